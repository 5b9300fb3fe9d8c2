% The word classes of rules/to_japanese/nouns.pl. Model-labelled.

plain_suffix('们', 'たち'). plain_suffix('儿', ''). plain_suffix('子', ''). plain_suffix('里', 'の中').
plain_suffix('上', 'の上'). plain_suffix('下', 'の下'). plain_suffix('中', 'の中'). plain_suffix('前', 'の前').
plain_suffix('边', 'のそば'). plain_suffix('外', 'の外'). plain_suffix('人', '人'). plain_suffix('语', '語').

silent_position('里'). silent_position('上'). silent_position('中'). silent_position('内').

roomy(place, '里'). roomy(place, '上'). roomy(place, '中'). roomy(organization, '里'). roomy(abstract, '上').
roomy(abstract, '中'). roomy(fixture, '上'). roomy(picture, '上'). roomy(document, '上').
