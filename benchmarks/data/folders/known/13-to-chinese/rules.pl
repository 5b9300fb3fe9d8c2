% line noun_sense.tsv:3: 病院 gets a second sense of rank 1 into Chinese, beside our 医院
% Medical nouns are in noun_sense.tsv.
