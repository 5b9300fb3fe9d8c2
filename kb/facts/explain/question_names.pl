% The words by which a question may name a decision, even where the result does not show them. Model-labelled.

% askable(Word): a question may name this function word even where the sentence lacks it.
askable('里'). askable('了'). askable('着'). askable('过'). askable('把'). askable('被'). askable('不'). askable('没').
askable('没有'). askable('的'). askable('得'). askable('地'). askable('在'). askable('正在'). askable('有').
askable('是'). askable('很'). askable('个'). askable('只'). askable('吗'). askable('吧'). askable('呢'). askable('二').
askable('两'). askable('给'). askable('会'). askable('能'). askable('要'). askable('就'). askable('都'). askable('也').
askable('和'). askable('对'). askable('は'). askable('が'). askable('を'). askable('に'). askable('で'). askable('へ').
askable('と'). askable('の'). askable('も'). askable('か'). askable('た'). askable('から'). askable('まで').
askable('より'). askable('ている'). askable('てある'). askable('ない').

% closes_question(Word): at the end of "can I …?" it is the question's own particle.
closes_question('吗'). closes_question('吧'). closes_question('呢'). closes_question('不').

% question_mark_word(Word): the particles that make a yes-no question, in Chinese and in Japanese.
question_mark_word('吗'). question_mark_word('か').

% job_source(Job, Word): a word by which a question may name an added piece with this job.
job_source(yes_no, 'か'). job_source(request, 'ください'). job_source(also, 'も'). job_source(any, 'も').
job_source(only, 'だけ'). job_source(only, 'しか'). job_source(and, 'と'). job_source(and, 'や').
job_source(owner, 'の'). job_source(owner, '的').

% ending_name(Feature, Text): what a question may call an ending, whatever form it has here.
ending_name(past, 'た'). ending_name(progressive, 'ている'). ending_name(progressive, 'ていた').
ending_name(prepared, 'てある'). ending_name(experience, 'たことがある'). ending_name(experience, 'ことがある').
ending_name(negative, 'ない'). ending_name(want, 'たい'). ending_name(passive, 'られる'). ending_name(passive, 'れる').
ending_name(causative, 'させる'). ending_name(causative, 'せる'). ending_name(can, 'ことができる').
ending_name(must, 'なければならない').
