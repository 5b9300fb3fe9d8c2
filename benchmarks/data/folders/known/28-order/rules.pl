% line 3: an early cause gets rank 140, and our row still gives it 220, so the phrase is said twice
% A cause that opens the sentence goes before the time.
early_rank(cause, 140).
