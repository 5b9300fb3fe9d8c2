% The word classes of rules/explain/roles.pl. Model-labelled.

% appearing_verb(Verb): a person after it is the one who comes or goes: 来了几位客人.
appearing_verb('来'). appearing_verb('走'). appearing_verb('死'). appearing_verb('出现'). appearing_verb('走来').
appearing_verb('进来'). appearing_verb('出来').
