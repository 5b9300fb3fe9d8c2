% line liheci_sense.tsv:2,liheci_sense.tsv:4: two rows give sense 1 of 扫码 different Japanese
% 扫码 is in the TSV files.
