% How rules/order/words.pl reads in English, Japanese and Chinese.

wording('liheci-wraps',
    '{Verb} is a liheci, so its {Inside} stands between {First} and {Second}',
    '{Verb}は離合詞なので、{Inside}は{First}と{Second}の間に入る',
    '{Verb}是离合词，{Inside}要放在{First}和{Second}之间').
wording('verb-copy',
    '得 must follow {Verb} directly, so the verb is said again after {Patient}',
    '得は{Verb}の直後に来るので、{Patient}の後で動詞を繰り返す',
    '得必须紧跟{Verb}，所以在{Patient}后面重复动词').
wording('negation-mei',
    '没 denies that {Verb} took place; it replaces 了, and stands before 把 or 被',
    '{Verb}の実現の否定には没を使う。没は了に代わり、把や被の前に立つ',
    '否定{Verb}的发生用没；没取代了，放在把或被前面').
wording('negation-bu',
    '不 denies a will, a habit or a quality of {Verb}, and stands before a modal, 把 or 被',
    '{Verb}の意志・習慣・性質の否定には不を使い、助動詞や把・被の前に置く',
    '否定{Verb}的意愿、习惯或性质用不，放在能愿动词、把或被前面').
wording(negated_by, '{1} [is|is not] negated with {2}', '{1}は{2}で否定[される|されない]', '{1}[用|不用]{2}否定').
wording(wraps, '{1} [is|is not] split', '{1}は[分離する|分離しない]', '{1}[要|不]拆开').
