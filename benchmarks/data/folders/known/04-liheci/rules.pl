% line liheci.tsv:3: 离婚 is given class A, which takes 着, while our row has class C, which does not
% Separable verbs for lesson 12 are in the TSV files.
