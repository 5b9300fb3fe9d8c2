% line conjugation.tsv:3: 帰る is godan_r with the stem 帰 in our table; this row makes it ichidan as well (帰った against 帰た).
