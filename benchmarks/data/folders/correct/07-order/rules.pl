% fine: a rank for 顺便, and 把 for 解压
adverb_rank('顺便', 419).
