% line 3: 数据 + 中心 is listed as never merging, while the folder's glossary makes 数据中心 one technical term.
always_apart('用户', '需求').
always_apart('数据', '中心').
