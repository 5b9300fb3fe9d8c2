% line 5: 桌子 + 椅子 is always one word here and always two in our row
% Product names in the furniture catalogue.
always_merge('办公', '家具').
always_merge('实木', '地板').
always_merge('桌子', '椅子').
