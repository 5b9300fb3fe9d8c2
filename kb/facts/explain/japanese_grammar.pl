% The word classes of rules/explain/japanese_grammar.pl. Model-labelled.

case_particle('は'). case_particle('が'). case_particle('を'). case_particle('に'). case_particle('で').
case_particle('へ'). case_particle('と'). case_particle('から'). case_particle('まで'). case_particle('より').
case_particle('も').

confused_particle('で', 'に'). confused_particle('に', 'で'). confused_particle('に', 'を').
confused_particle('が', 'を'). confused_particle('を', 'が'). confused_particle('を', 'に').
confused_particle('は', 'が'). confused_particle('が', 'は'). confused_particle('に', 'へ').
confused_particle('へ', 'に'). confused_particle('と', 'に').

marker_feature('了', past). marker_feature('了', become). marker_feature('过', experience).
marker_feature('着', progressive). marker_feature('着', prepared). marker_feature('呢', progressive).

% ending_name(Feature, Text): what a question may call an ending, whatever form it has here.
ending_name(past, 'た'). ending_name(progressive, 'ている'). ending_name(progressive, 'ていた').
ending_name(prepared, 'てある'). ending_name(experience, 'たことがある'). ending_name(experience, 'ことがある').
ending_name(negative, 'ない'). ending_name(want, 'たい'). ending_name(passive, 'られる'). ending_name(passive, 'れる').
ending_name(causative, 'させる'). ending_name(causative, 'せる'). ending_name(can, 'ことができる').
ending_name(must, 'なければならない').
