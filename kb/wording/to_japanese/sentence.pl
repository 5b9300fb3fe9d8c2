% How rules/to_japanese/sentence.pl reads in English, Japanese and Chinese.

wording(verb_ending_of,
    '{1} [has|has no] the form {2:raw}{3:raw}',
    '{1}は「{2:raw}{3:raw}」の形を[とる|とらない]',
    '{1}[用|不用]“{2:raw}{3:raw}”的形式').
wording(ja_word, '{1:raw} [is|is not] used here', 'ここでは「{1:raw}」を[使う|使わない]', '这里[用|不用]“{1:raw}”').
