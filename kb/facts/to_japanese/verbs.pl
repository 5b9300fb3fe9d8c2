% The word classes of rules/to_japanese/verbs.pl. Model-labelled.

roundabout('いただく'). roundabout('頂く'). roundabout('召し上がる'). roundabout('取る'). roundabout('とる').
roundabout('差し上げる'). roundabout('伺う'). roundabout('拝見する'). roundabout('ご覧になる'). roundabout('くださる').
roundabout('食う'). roundabout('つける'). roundabout('やる').

being_verb('有'). being_verb('没有'). being_verb('没'). being_verb('在').

light_for(v, 'する'). light_for(a, 'だ').
