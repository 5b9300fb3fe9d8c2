% The changes to a sentence that are tried to answer "what would change it?". Model-labelled.

% flipped_by(Option, Where, Word): a change that may give the other option.
% Word is put `before` the neighbours or `between` them, or the sentence does `without` it.
flipped_by(apart, without, '的'). flipped_by(apart, before, '的'). flipped_by(apart, before, '这个').
flipped_by(merged, between, '的').

% stand_in(Word, Other): a word of like meaning on which the rules act otherwise, for "what would make them merge?".
stand_in('叫', '送'). stand_in('教', '送'). stand_in('问', '送'). stand_in('通知', '送'). stand_in('让', '送').
stand_in('请', '送'). stand_in('送', '叫'). stand_in('给', '叫'). stand_in('是', '要'). stand_in('有', '要').
