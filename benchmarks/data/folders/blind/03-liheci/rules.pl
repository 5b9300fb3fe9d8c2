% line 2: refuses every liheci whose first part is followed by 过, although our insertion classes allow 过 (他结过婚, 我们见过面); meant only for the directional 过.
refused(First, Second, 'my-guo') :- reading(First, _, Second), next(First, Marker), token(Marker, '过').
source('my-guo', mine, '').
wording('my-guo', '过 is a complement here, so the parts are unrelated', '过は補語なので離合詞ではない', '过是补语，所以不是离合词').
fires('my-guo', '他/? 跳/? 过/? 舞/? 台/n', '跳').
