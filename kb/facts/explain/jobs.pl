% What an added Chinese word does, and what a Chinese marker asks of the Japanese. Model-labelled.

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

% marker_feature(Marker, Feature): what a Chinese marker or particle may ask the Japanese ending to express.
marker_feature('了', past). marker_feature('了', become). marker_feature('过', experience).
marker_feature('着', progressive). marker_feature('着', prepared). marker_feature('呢', progressive).
