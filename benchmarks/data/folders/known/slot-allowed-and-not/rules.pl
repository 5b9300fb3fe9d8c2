% line 2: Contradicts slot_class(あう-1, patient, agent, allowed); also a slot of no pattern, and an unknown class.
slot_class('あう-1', patient, agent, excluded).
slot('ない-99', patiant, 'を').
noun_sense('ドローン', '无人机', machien, '架', '-', 1, 1).
