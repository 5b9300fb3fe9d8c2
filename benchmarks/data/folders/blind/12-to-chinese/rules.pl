% line 2: gives 过 to any past verb with 昨日, where our finished-event gives 了: one verb gets two aspect markers.
aspect_for(Verb, '过', 'my-yesterday') :- feature(Verb, past), depends(Word, Verb), entry(Word, '昨日').
source('my-yesterday', mine, '').
wording('my-yesterday', 'what was done yesterday takes 过', '昨日のことには过を付ける', '昨天做的事用过').
fires('my-yesterday', '私は昨日本を買った。', '買っ').
