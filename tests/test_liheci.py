"""Split verbs: the check of every table entry, and the faults met in real sentences."""

import re

import pytest
from conftest import shared_knowledge

from zhja_logic import Analyzer
from zhja_logic.check.lexicon.splits import split_verdicts, splits


def table(name):
    return shared_knowledge().program.table(name)


def test_the_check_tries_every_entry_under_every_function_of_its_class():
    """CI runs them all, with `zhja check --only lexicon`."""
    knowledge = shared_knowledge()
    tried = list(splits(knowledge.program, table("liheci")))
    assert len(tried) > 20_000
    assert len({split.word for split in tried}) > 1300
    one_each = list({split.function: split for split in tried}.values())
    assert len(one_each) == 29
    assert [verdict.why for verdict in split_verdicts(knowledge, one_each, 1)] == [""] * 29


def test_the_table_is_wide():
    assert len(table("liheci").first_column) >= 1000


@pytest.mark.parametrize(
    ("text", "word", "japanese"),
    [
        ("他游完泳了。", "游泳", "泳ぎ終わった"),
        ("他结过三次婚。", "结婚", "三回結婚したことがある"),
        ("他吃了一个大亏。", "吃亏", "大きな損をした"),
        ("孩子睡不着觉。", "睡觉", "できない"),
        ("他叹了口气。", "叹气", "た"),
        ("这个婚我不结了。", "结婚", "結婚しない"),
        ("咱俩打个赌。", "打赌", ""),
        ("我加点儿油。", "加油", "少し"),
        ("穷人看不起病。", "看病", "できない"),
        ("常来串串门儿。", "串门", "ちょっと"),
        ("连澡都没洗。", "洗澡", "なかった"),
        ("他开着车会很累。", "开车", "^車を運転している$"),
        ("他畢不了業。", "毕业", "卒業することができない"),
    ],
)
def test_found(analyzer, text, word, japanese):
    (found,) = analyzer.analyze(text).liheci
    assert found.word == word
    assert re.search(japanese, found.ja)


@pytest.mark.parametrize(
    ("text", "exits"),
    [
        ("他劳了动。", ["no_liheci"]),
        ("他/? 结/? 着/? 婚/?", ["no_function"]),
        ("他开了一家会计公司。", []),
        ("我看见对面了。", []),
    ],
)
def test_refused(analyzer, text, exits):
    analysis = analyzer.analyze(text)
    assert (analysis.liheci, [refusal.exit for refusal in analysis.liheci_refused]) == ([], exits)


@pytest.mark.parametrize(
    ("verb", "form", "expected"),
    [
        ("行く", "past", "行った"),
        ("問う", "past", "問うた"),
        ("ある", "negative", "ない"),
        ("来る", "negative", "来ない"),
        ("する", "potential", "でき"),
        ("泳ぐ", "te", "泳いで"),
        ("死ぬ", "past", "死んだ"),
        ("買う", "negative", "買わない"),
        ("待つ", "polite", "待ちます"),
        ("食べる", "negative_past", "食べなかった"),
        ("いい", "past", "よかった"),
    ],
)
def test_conjugation(verb, form, expected):
    ((_, stem, kind),) = table("conjugation").rows(verb)
    assert [stem + ending for _, name, ending in table("inflection").rows(kind) if name == form] == [expected]


def test_why_and_why_not(analyzer):
    assert "function-4" in analyzer.analyze("他毕不了业。").why("why was 毕业 split?").rules
    refusal = analyzer.analyze("他/? 上/? 了/? 车/? 顶/n").why("why was 上车 not split?")
    assert (refusal.holds, "second-not-head" in refusal.rules) == (False, True)


@pytest.mark.parametrize(
    ("text", "correction"), [("他劳了动。", "liheci 劳动 働く"), ("他/? 结/? 着/? 婚/?", "liheci 结婚")]
)
def test_teaching_a_word_or_an_insertion(folder, text, correction):
    analyzer = Analyzer(kb=folder())
    analyzer.learn(analyzer.teach(text, correction))
    assert [found.word for found in Analyzer(kb=folder()).analyze(text).liheci] == [correction.split()[1]]
