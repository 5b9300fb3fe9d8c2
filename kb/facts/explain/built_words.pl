% The word classes of rules/explain/built_words.pl. Model-labelled.

% added_for(Rank, Text, Job): what a piece at this rank does. Rank 0 is for a word that is added as a phrase.
added_for(990, '吗', yes_no). added_for(990, '好吗', request). added_for(990, '吧', mood). added_for(50, '请', request).
added_for(399, '是', focus). added_for(965, '的', focus). added_for(499, '被', passive). added_for(699, '变', becoming).
added_for(469, '又', both). added_for(5, '和', and). added_for(995, '地', manner). added_for(1, '地', manner).
added_for(87, '得', complement). added_for(708, '得', able). added_for(708, '不', unable). added_for(831, '的', person).
added_for(474, '给我', favour). added_for(950, '来', direction). added_for(950, '去', direction).
added_for(80, '那儿', at_person). added_for(2, '以前', deadline). added_for(85, '以前', deadline).
added_for(2, '起', start). added_for(65, '第', ordinal). added_for(72, '个', pointer). added_for(84, '左右', about).
added_for(84, '等', and_so_on). added_for(85, '的', the_one). added_for(414, '有', comparison).
added_for(449, '正', in_progress). added_for(961, '了', up_to_now). added_for(960, '了', new_state).
added_for(40, '如果', link). added_for(40, '即使', link). added_for(40, '因为', link). added_for(40, '所以', link).
added_for(40, '但是', link). added_for(0, '会', skill). added_for(0, '能', can). added_for(0, '也', also).
added_for(0, '都', any). added_for(0, '只', only). added_for(0, '就', link). added_for(0, '一边', link).

% job_source(Job, Word): a word by which a question may name the piece.
job_source(yes_no, 'か'). job_source(request, 'ください'). job_source(also, 'も'). job_source(any, 'も').
job_source(only, 'だけ'). job_source(only, 'しか'). job_source(and, 'と'). job_source(and, 'や').
job_source(owner, 'の'). job_source(owner, '的').

contrast(added, '吗', '吧', differs). contrast(added, '吗', '呢', differs). contrast(added, '吧', '吗', differs).
contrast(added, '的', '得', no). contrast(added, '的', '地', no). contrast(added, '地', '的', no).
contrast(added, '地', '得', no). contrast(added, '得', '的', no).

contrast(number, '两', '二', no).

contrast(use, '的', '得', no). contrast(use, '的', '地', no). contrast(use, '得', '的', no).
contrast(use, '得', '地', no). contrast(use, '地', '的', no). contrast(use, '地', '得', no).
contrast(use, '吗', '吧', differs). contrast(use, '吗', '呢', differs). contrast(use, '吧', '吗', differs).
contrast(use, '吧', '呢', differs). contrast(use, '呢', '吗', differs). contrast(use, '呢', '吧', differs).

% contrast(Kind, Option, Rival, Verdict): `differs` where the rival is good Chinese with another meaning.
contrast(aspect, '了', '过', differs). contrast(aspect, '了', '着', differs). contrast(aspect, '了', '在', differs).
contrast(aspect, '过', '了', differs). contrast(aspect, '过', '着', differs). contrast(aspect, '着', '了', differs).
contrast(aspect, '着', '在', differs). contrast(aspect, '着', '正在', differs). contrast(aspect, '着', '过', differs).
contrast(aspect, '在', '着', differs). contrast(aspect, '正在', '着', differs). contrast(aspect, none, '了', differs).
contrast(aspect, none, '过', differs). contrast(aspect, none, '着', differs). contrast(aspect, none, '在', differs).
contrast(aspect, none, '正在', differs). contrast(aspect, '在', '了', no). contrast(aspect, '正在', '了', no).
contrast(aspect, '在', '正在', yes). contrast(aspect, '正在', '在', yes). contrast(negation, '不', '没', differs).
contrast(negation, '没', '不', differs).

omissible(added, '吗', differs). omissible(added, '吧', differs). omissible(added, '很', differs).
omissible(added, '的', differs).

omissible(use, '吗', differs). omissible(use, '吧', differs). omissible(use, '呢', differs).
omissible(use, '很', differs). omissible(use, '的', differs). omissible(use, '地', open). omissible(use, '得', no).

% omissible(Kind, Option, Verdict)
omissible(aspect, '了', differs). omissible(aspect, '过', differs). omissible(aspect, '着', differs).
omissible(aspect, '在', differs). omissible(aspect, '正在', differs). omissible(negation, '不', differs).
omissible(negation, '没', differs).

question_mark_word('吗'). question_mark_word('か').
