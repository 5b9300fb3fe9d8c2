% line liheci_use.tsv:2: 帮忙 already has a row whose person takes を; this second row gives the same person に.
