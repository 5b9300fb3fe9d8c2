% line 3: 道歉 already takes its partner with 向; this row says 跟, so the correction of 我道歉他 has two rival prepositions.
partner_verb('碰面', '跟').
partner_verb('道歉', '跟').
