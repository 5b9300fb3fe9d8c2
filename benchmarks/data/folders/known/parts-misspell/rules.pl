% line 2: A liheci row whose parts (喝, 汤) do not spell its word (品汤).
liheci('品汤', '喝', '汤', 'v+n', 'A', mine).
liheci_use('品汤', '', '', '').
liheci_sense('品汤', 1, '', '', '', '怠ける').
