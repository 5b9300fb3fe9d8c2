% Which kinds of insertion each separable verb takes. The verbs and their classes are in facts/lexicon/liheci.tsv.
% The classes are the idea of Fan et al. 1994, section 5.1; their contents are model-labelled.

% takes(Class, Insertion): the verbs of this class can be split by this kind of insertion.
%   A activity (洗澡)   S state or feeling (生气)   C single event (毕业)   B verb with complement (超过)
%   D split by analogy (体检)   E subject with predicate (心慌)
takes('A', potential). takes('A', result). takes('A', direction). takes('A', le). takes('A', guo). takes('A', zhe).
takes('A', de). takes('A', quantity). takes('A', modifier). takes('A', person). takes('A', what).
takes('A', reduplication). takes('A', question). takes('A', fronting).
takes('S', potential). takes('S', result). takes('S', direction). takes('S', le). takes('S', guo). takes('S', zhe).
takes('S', de). takes('S', quantity). takes('S', modifier). takes('S', person). takes('S', what).
takes('S', question). takes('S', fronting).
takes('C', potential). takes('C', result). takes('C', direction). takes('C', le). takes('C', guo). takes('C', de).
takes('C', quantity). takes('C', modifier). takes('C', person). takes('C', what). takes('C', question).
takes('C', fronting).
takes('B', bare_potential).
takes('D', result). takes('D', le). takes('D', guo). takes('D', de). takes('D', quantity). takes('D', person).
takes('D', what). takes('D', question). takes('D', reduplication).
takes('E', adverb).

% also_takes(Word, Insertion): a condition of the word's own, beyond its class: 怀着孕.
also_takes('点头', reduplication). also_takes('幽默', modifier). also_takes('帮忙', reduplication).
also_takes('怀孕', zhe). also_takes('担心', potential). also_takes('放心', potential). also_takes('考试', potential).
also_takes('比赛', potential). also_takes('后悔', potential). also_takes('害怕', direction).
also_takes('关心', potential).
also_takes('出汗', reduplication). also_takes('发呆', reduplication). also_takes('发火', reduplication).
also_takes('发脾气', reduplication). also_takes('操心', reduplication). also_takes('尽心', reduplication).
also_takes('留神', reduplication). also_takes('省力', reduplication). also_takes('省心', reduplication).
also_takes('费心', reduplication). also_takes('安心', reduplication). also_takes('用劲', reduplication).
also_takes('下功夫', reduplication). also_takes('破例', reduplication). also_takes('沾光', reduplication).
also_takes('出头', reduplication). also_takes('开窍', reduplication). also_takes('改口', reduplication).
also_takes('排名', reduplication). also_takes('关机', zhe). also_takes('挂钩', zhe).
also_takes('负伤', zhe). also_takes('停电', zhe). also_takes('失眠', zhe).

% function_uses(Rule, Insertion): the kind of insertion that the word's class must take, for the rule to apply.
function_uses('function-1', bare_potential). function_uses('function-2', bare_potential).
function_uses('function-3', potential). function_uses('function-4', potential).
function_uses('function-5', potential). function_uses('function-6', potential).
function_uses('function-7', potential). function_uses('function-8', potential).
function_uses('function-9', potential). function_uses('function-10', potential).
function_uses('function-11', potential). function_uses('function-12', potential).
function_uses('function-13', potential). function_uses('function-14', potential).
function_uses('function-potential', potential).
function_uses('function-15', result). function_uses('function-16', result). function_uses('function-17', result).
function_uses('function-18', result). function_uses('function-19', result). function_uses('function-20', result).
function_uses('function-complement', result).
function_uses('function-21', direction). function_uses('function-22', direction).
function_uses('function-23', direction). function_uses('function-24', direction).
function_uses('function-25', direction).
function_uses('function-26', guo). function_uses('function-27', le). function_uses('function-28', zhe).
function_uses('function-29', de). function_uses('function-relative', de).
function_uses('function-reduplication', reduplication). function_uses('function-a-not-a', question).
function_uses('function-adverb', adverb). function_uses('insert-quantity', quantity).
function_uses('insert-person', person). function_uses('insert-what', what).
function_uses('insert-modifier', modifier).
