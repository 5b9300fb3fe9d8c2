% Lessons, oldest first. You may edit or delete them; undo removes the last.

% lesson: merge 警察调查
always_merge('警察', '调查').
