% The word classes of rules/to_japanese/moods.pl. Model-labelled.

paired_adverb('一边', stem, 'ながら'). paired_adverb('一', plain, 'と').

% force_ending(Force, Style, Text)
force_ending(question, plain, 'か'). force_ending(question, polite, 'か'). force_ending(request, plain, 'ください').
force_ending(request, polite, 'ください'). force_ending(guess, plain, 'だろう').
force_ending(guess, polite, 'でしょう').

speaker('我'). speaker('我们'). speaker('咱们'). speaker('咱').

noun_ending(statement, plain, 'だ'). noun_ending(statement, polite, 'です'). noun_ending(question, plain, 'か').
noun_ending(question, polite, 'ですか').
