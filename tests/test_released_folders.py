"""What users stored with a released version opens whole. Everything under tests/folders is frozen."""

from functools import cache
from pathlib import Path

import pytest

from zhja_logic import Analyzer, KnowledgeBaseError, KnowledgeBaseWarning, check_kb
from zhja_logic.pipeline.shipped import shipped_program
from zhja_logic.teach import older_folders

FOLDERS = Path(__file__).parent / "folders"
ENGINEER = FOLDERS / "format-1-engineer"
pytestmark = pytest.mark.filterwarnings("error::zhja_logic.KnowledgeBaseWarning")


@cache
def engineer():
    return Analyzer(kb=ENGINEER)


def promised(kind):
    lines = [line.split() for line in (FOLDERS / "format-1.txt").read_text(encoding="utf-8").splitlines()]
    return [rest for first, *rest in lines if first == kind]


def words(analyzer, text):
    return [word.text for word in analyzer.analyze(text).words]


def test_every_sheet_keeps_its_columns():
    columns = {sheet.name: sheet.header[0] for sheet in shipped_program().sources.sheets}
    assert len(promised("sheet")) == 18
    assert [[name, *columns.get(name, ())] for name, *_ in promised("sheet")] == promised("sheet")


def test_every_table_rule_and_documented_relation_is_kept():
    arity = shipped_program().arity
    present = {
        "table": {f"{name}/{arity[name]}" for name in shipped_program().tables},
        "relation": {f"{name}/{count}" for name, count in arity.items()},
        "rule": {rule for rule in shipped_program().named if shipped_program().clauses_of(rule)},
    }
    for kind, names in present.items():
        wanted = {name for line in promised(kind) for name in line}
        assert len(wanted) > 50
        assert sorted(wanted - names) == []


def test_a_folder_of_format_1_opens_whole():
    analyzer = Analyzer(kb=FOLDERS / "format-1")
    assert "量子纠缠态" in words(analyzer, "他研究量子纠缠态。")
    assert "桌子椅子" in words(analyzer, "他买了桌子椅子。")
    assert "警察调查" in words(analyzer, "警察调查原因。")[0]
    assert not analyzer.rule("compound-14").enabled
    assert "after-please" in analyzer.analyze("劳驾翻译文献。").why("why is 翻译 a predicate?").rules


def test_the_engineers_compound_rule(analyzer):
    assert "USB接口" not in words(analyzer, "这是USB接口。")
    assert "USB接口" in words(engineer(), "这是USB接口。")
    assert "T恤衫" in words(engineer(), "他买了一件T恤衫。")
    assert words(engineer(), "这是他的接口。") == ["这", "是", "他", "的", "接口", "。"]
    answer = engineer().analyze("这是USB接口。").why("why was USB接口 merged?")
    assert "my-letter-noun" in answer.rules
    assert "USB is a letter word naming a kind of 接口" in str(answer)


def test_the_engineers_liheci(analyzer):
    assert analyzer.analyze("他破过两次防。").liheci == []
    (found,) = engineer().analyze("他破过两次防。").liheci
    assert (found.word, found.ja) == ("破防", "二回動揺したことがある")


def test_the_engineers_review_rule():
    review = engineer().review("我不有时间。")
    assert [(f.text, f.rules, f.message) for f in review.faults] == [
        ("不", ["my-bu-you"], "有 is denied with 没, not 不.")
    ]
    assert review.corrected == "我没有时间。"
    assert engineer().review("我没有时间。").faults == []


def test_the_engineers_lexicon():
    assert engineer().translate("彼はタピオカをググる。").translation == "他搜索珍珠奶茶。"
    assert engineer().translate("彼はググった。").translation == "他搜索了。"
    assert engineer().translate("他喝了一杯珍珠奶茶。").translation == "彼はタピオカを一杯飲んだ。"


def test_the_engineers_folder_passes_lint_though_it_reads_across_stages():
    assert check_kb(ENGINEER, only=["lint"]).findings == []


GONE = """\
always_apart('技术', '文献').
kept_apart(Left, Right, 'my-calls') :- next(Left, Right), old_helper(Left).
kept_apart(Left, Right, 'my-denies') :- next(Left, Right), \\+ old_helper(Left).
old_list('词').
without(old_table, '词').
asks(mine, analysis, old_helper, word).
"""


@pytest.fixture
def dropped(monkeypatch):
    """As if format 1 had had three more relations."""
    names = older_folders.format_1() | {"old_helper", "old_list", "old_table"}
    monkeypatch.setattr(older_folders, "format_1", lambda: names)


def test_a_relation_that_is_gone_gives_a_warning_at_its_line_and_the_rest_works(folder, dropped):
    with pytest.warns(KnowledgeBaseWarning) as caught:
        analyzer = Analyzer(kb=folder(GONE))
    assert [str(warning.message).split("rules.pl:")[1].split(" is gone")[0] for warning in caught] == [
        "2: old_helper",
        "3: old_helper",
        "4: old_list",
        "5: old_table",
        "6: old_helper",
    ]
    assert words(analyzer, "这是技术文献。") == ["这", "是", "技术", "文献", "。"]
    assert "木头椅子" in words(analyzer, "他买了木头椅子。"), "a negated call must not start to hold"


def test_the_warning_is_in_the_users_language(folder, dropped):
    with pytest.warns(KnowledgeBaseWarning, match=r"^警告：.*rules\.pl:1: old_helper はこのリリースにはない"):
        Analyzer(kb=folder("mine(Word) :- old_helper(Word)."), lang="ja")


def test_a_check_lists_what_is_gone(folder, dropped):
    findings = check_kb(folder(GONE), only=["lint"]).findings
    assert [finding.line for finding in findings if finding.code == "gone"] == [2, 3, 4, 5, 6]


def test_a_relation_that_never_was_is_still_an_error(folder):
    with pytest.raises(KnowledgeBaseError, match="undefined: old_helper/1"):
        Analyzer(kb=folder("mine(Word) :- old_helper(Word)."))
