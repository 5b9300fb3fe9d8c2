% line 4: なければならない is 得 here and 必须 in our row
% Spoken style for subtitles.
expression(obliged, 'なきゃいけない').
feature_modal(obliged, '得').
