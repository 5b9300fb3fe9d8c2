% Which rules of this stage oppose each other, and which win. annotations.pl describes the declarations.

% A word has one Chinese, measure word and word of position, and a verb one omitted subject. Our rules never differ on
% these, so none needs to override another.
opposed(chinese_of, chinese_of, 1). opposed(verb_chinese, verb_chinese, 1). opposed(measure_for, measure_for, 1).
opposed(position_word, position_word, 1). opposed(omitted, omitted, 1).
% So too a verb has one aspect marker, and a phrase one case.
opposed(aspect_for, aspect_for, 1). opposed(has_role, has_role, 2).

told_with(chinese_of, translated). told_with(verb_chinese, translated). told_with(measure_for, measure).
told_with(position_word, position_word). told_with(omitted, omitted). told_with(aspect_for, aspect).
told_with(has_role, role).
