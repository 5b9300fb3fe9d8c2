% line 2,7: my-dept merges any noun with a following 部门, my-firm keeps 公司 apart from any following noun; they disagree on 公司部门, which neither example shows.
fits(L, R, 'my-dept') :- next(L, R), noun(L), token(R, '部门').
makes('my-dept', n). priority('my-dept', 'A').
source('my-dept', mine, '').
wording('my-dept', 'a noun and 部门 form a compound', '名詞と部门は複合語になる', '名词和部门构成复合词').
fires('my-dept', '这是技术部门。', '技术部门').
kept_apart(L, R, 'my-firm') :- next(L, R), token(L, '公司'), noun(R).
source('my-firm', mine, '').
wording('my-firm', '公司 never merges with the next noun', '公司は次の名詞と結合しない', '公司不与后面的名词合并').
fires('my-firm', '这是公司电脑。', '公司电脑').
