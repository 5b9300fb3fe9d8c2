% line 4: 条 is marked to go into Japanese as 匹, and our row marks it to go as 本
% Counters for the pet shop.
counter('羽', '羽', yes).
counter('匹', '条', yes).
