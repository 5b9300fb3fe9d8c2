% line conjugation.tsv:3: 走る is ichidan here and godan_r in our table
% Conjugations are in conjugation.tsv.
