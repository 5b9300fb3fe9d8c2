% line 5: the partner of 道歉 takes 跟 here and 向 in our row
% Partners, as our textbook teaches them.
partner_verb('碰头', '跟').
partner_verb('敬酒', '向').
partner_verb('道歉', '跟').
