% The word classes of rules/to_chinese/classes.pl. Model-labelled.

relative_time('前', '以前'). relative_time('後', '以后'). relative_time('あと', '以后'). relative_time('時', '的时候').
relative_time('とき', '的时候'). relative_time('間', '的时候'). relative_time('頃', '的时候').
relative_time('ころ', '的时候').
