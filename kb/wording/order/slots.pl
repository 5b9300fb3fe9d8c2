% How rules/order/slots.pl reads in English, Japanese and Chinese.

wording('slot-of-case',
    '{Phrase} is the {Case}, which belongs {Slot:slot}',
    '{Phrase}は{Case}で、{Slot:slot}に置く',
    '{Phrase}是{Case}，放在{Slot:slot}').
wording('source-order',
    '{Phrase} is the {Case}, which may open the sentence, and it comes before {Subject} in the source',
    '{Phrase}は文頭にも立てる{Case}で、もとの文でも{Subject}より前にある',
    '{Phrase}是可以放在句首的{Case}，原文中也在{Subject}前面').
wording('slot-of-order',
    '{Order:raw} gives the {Case} {Phrase} another place',
    '{Order:raw}により{Case}の{Phrase}は別の位置に移る',
    '{Order:raw}把{Case}{Phrase}移到另一个位置').
wording('pronoun-before-count',
    '{Phrase} is a pronoun, so it comes before the count',
    '{Phrase}は代名詞なので数量より前に置く',
    '{Phrase}是代词，要放在数量前面').
wording('place-required',
    '{Verb} is a verb of {Kind} and requires the place {Place}',
    '{Verb}は{Kind}の動詞で、場所の{Place}を必須とする',
    '{Verb}是{Kind}动词，处所{Place}是必需的').
wording(scene_only,
    '{1} [only sets|does more than set] the scene',
    '{1}は動作の場を示す[だけである|だけではない]',
    '{1}[只是|不只是]动作发生的场所').
wording(locating,
    '{1} [is|is not] a verb of posture, appearing or placing',
    '{1}は姿勢・出現・設置の動詞[である|ではない]',
    '{1}[是|不是]姿态、出现或放置动词').
wording('place-after-verb',
    '在 and {Place} follow {Verb}',
    '在と{Place}は{Verb}の後に置く',
    '在和{Place}放在{Verb}后面').
wording('first-object',
    '{Verb} takes two objects, and {Person} is the first',
    '{Verb}は目的語を二つとり、{Person}はその第一である',
    '{Verb}带两个宾语，{Person}是第一个').
wording('slot-6',
    '{Phrase} speaks of the object, so it follows the phrase with 把',
    '{Phrase}は目的語について述べるので、把の句の後に置く',
    '{Phrase}说明的是宾语，要放在把字短语后面').
wording('adverb-position',
    'the adverb {Adverb} stands before the verb, among the adverbs of its kind',
    '副詞の{Adverb}は動詞の前の、同類の副詞の位置に置く',
    '副词{Adverb}放在动词前面，跟同类副词的位置相同').
wording('liheci-partner',
    '{Verb} already holds an object, so {Person} cannot follow it',
    '{Verb}はすでに目的語を含むので、{Person}を後に置けない',
    '{Verb}本身已含宾语，{Person}不能放在它后面').
wording(precedes, '{1} [comes|does not come] before {2}', '{1}は{2}の前に[来る|来ない]', '{1}[在|不在]{2}前面').
wording(follows, '{1} [comes|does not come] after {2}', '{1}は{2}の後に[来る|来ない]', '{1}[在|不在]{2}后面').
wording(position_in,
    '{1} [has a|has no] place in the clause of {2}',
    '{1}は{2}の節に位置を[もつ|もたない]',
    '{1}在{2}的小句中[有|没有]位置').

% Where each slot is.
term('slot:0', 'ahead of the clause that it opens', '節の先頭', '小句的最前面').
term('slot:1', 'first of all', '文頭', '句首').
term('slot:2', 'before the subject', '主語の前', '主语前面').
term('slot:3', 'in the place of the subject', '主語の位置', '主语的位置').
term('slot:4', 'between the subject and the verb', '主語と動詞の間', '主语和动词之间').
term('slot:5', 'with 把 or 被', '把や被の位置', '把或被的位置').
term('slot:6', 'right before the verb', '動詞の直前', '紧靠动词的前面').
term('slot:7', 'with the verb', '動詞のすぐ後', '紧跟动词的位置').
term('slot:8', 'after the verb', '動詞の後', '动词后面').
term('slot:9', 'at the end of the clause', '節の終わり', '小句的末尾').
