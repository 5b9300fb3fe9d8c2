% line 2,6: my-tool forbids 把 with an instrument, my-move demands it for 搬 with a patient; both hold on agent=他 verb=搬 patient=桌子 instrument=车.
ba_ruled_out(V, 'my-tool') :- has_case(V, patient), has_case(V, instrument).
source('my-tool', mine, '').
wording('my-tool', 'no 把 with an instrument', '道具があれば把を使わない', '有工具时不用把').
fires('my-tool', 'agent=他 verb=切 patient=肉 instrument=刀', '切').
ba(V, 'my-move') :- frame(V, '搬'), has_case(V, patient), \+ ba_ruled_out(V, 'ba-indefinite'), \+ ba_ruled_out(V, 'ba-already-moved').
source('my-move', mine, '').
wording('my-move', '搬 takes 把', '搬は把をとる', '搬要用把').
fires('my-move', 'agent=他 verb=搬 patient=桌子 aspect=了', '搬').
