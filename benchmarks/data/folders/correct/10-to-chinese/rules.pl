% fine: 得 for なければならない, in place of our 必须
without(feature_modal, obliged, '必须').
feature_modal(obliged, '得').
