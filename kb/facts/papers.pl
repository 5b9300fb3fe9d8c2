% paper(Key, Citation): what source/3 refers to. The key zhja marks the rules that this project adds.

paper(fan1992, 'Fan et al. 1992').
paper(fan1994, 'Fan et al. 1994').
paper(shieh, 'Shieh et al.').
paper(yang_valency, 'Yang, Murakami et al.').
paper(yang_parser, 'Yang, Nishida and Doshita').
paper(zhja, 'zhja-logic').
