% How rules/explain/output_words.pl reads in English, Japanese and Chinese.

wording(zh_word, '{1} [is|is not] used here', 'ここでは{1}を[使う|使わない]', '这里[用|不用]{1}').
wording(joint,
    '{3} [joins|does not join] {1} to {2}',
    '{3}が{1}を{2}に[つなぐ|つながない]',
    '{3}[连接|不连接]{1}和{2}').
wording(passed_over, '{1:raw} [was|was not] rejected', '{1:raw}は[棄却された|棄却されていない]', '{1:raw}[被|没有被]排除').
