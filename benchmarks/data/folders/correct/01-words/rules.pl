% fine: two compounds and one pair that never merges
always_merge('数据', '挖掘').
always_merge('质量', '管理').
always_apart('铅笔', '橡皮').
