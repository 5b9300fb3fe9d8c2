% The word classes of rules/order/frames.pl. Model-labelled.

duration_ending('年'). duration_ending('月'). duration_ending('天'). duration_ending('周'). duration_ending('期').
duration_ending('时'). duration_ending('钟').
