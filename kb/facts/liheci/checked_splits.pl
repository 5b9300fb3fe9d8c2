% The sentences in which `zhja check --only lexicon` tries each separable verb.

% split_subject(Text): the word that opens each of them.
split_subject('他').

% split_shape(Function, Inside, After): the words that the function puts between the parts, and after the second.
split_shape('function-1', '得', ''). split_shape('function-2', '不', ''). split_shape('function-3', '得 了', '').
split_shape('function-4', '不 了', ''). split_shape('function-5', '得 着', ''). split_shape('function-6', '不 着', '').
split_shape('function-7', '得 开', ''). split_shape('function-8', '不 开', ''). split_shape('function-9', '得 住', '').
split_shape('function-10', '不 住', ''). split_shape('function-11', '得 上', '').
split_shape('function-12', '不 上', ''). split_shape('function-13', '得 下', '').
split_shape('function-14', '不 下', ''). split_shape('function-15', '完', ''). split_shape('function-16', '完', '了').
split_shape('function-17', '好', ''). split_shape('function-18', '好', '了'). split_shape('function-19', '开', '').
split_shape('function-20', '开', '了'). split_shape('function-21', '上', '了'). split_shape('function-22', '起', '来').
split_shape('function-23', '起', '来 了'). split_shape('function-24', '下', '来').
split_shape('function-25', '下', '来 了'). split_shape('function-26', '过', ''). split_shape('function-27', '了', '').
split_shape('function-28', '着', ''). split_shape('function-29', '的', '').

% finite_ending(Text): how a Japanese predicate in the plain style can end.
finite_ending('た'). finite_ending('だ'). finite_ending('う'). finite_ending('く'). finite_ending('ぐ').
finite_ending('す'). finite_ending('つ'). finite_ending('ぬ'). finite_ending('ぶ'). finite_ending('む').
finite_ending('る'). finite_ending('い').
