% fine: festivals as times take に
my_festival('元旦'). my_festival('中秋节'). my_festival('国庆节').

%% A festival is fixed on the calendar: 元旦に.
takes_ni(Word) :-
    leaf_text(Word, Text),
    my_festival(Text).

pronoun_japanese('鄙人', '小生').
