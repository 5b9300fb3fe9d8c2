% line 4,9: 数据 + 分析 is listed as always one word and, in traditional characters, as always two
% From the Beijing style sheet.
always_merge('质量', '管理').
always_merge('数据', '分析').
always_merge('软件', '测试').

% From the Taipei style sheet.
always_apart('鉛筆', '橡皮').
always_apart('數據', '分析').
