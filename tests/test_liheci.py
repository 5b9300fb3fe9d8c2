"""Split verbs: every table entry under every function that its class takes, and the faults met in real sentences."""

import re

import pytest
from conftest import shared_knowledge

from zhja_logic import Analyzer

# What each function inserts between the parts, and what follows the second.
SHAPES = {
    1: "得|",
    2: "不|",
    3: "得 了|",
    4: "不 了|",
    5: "得 着|",
    6: "不 着|",
    7: "得 开|",
    8: "不 开|",
    9: "得 住|",
    10: "不 住|",
    11: "得 上|",
    12: "不 上|",
    13: "得 下|",
    14: "不 下|",
    15: "完|",
    16: "完|了",
    17: "好|",
    18: "好|了",
    19: "开|",
    20: "开|了",
    21: "上|了",
    22: "起|来",
    23: "起|来 了",
    24: "下|来",
    25: "下|来 了",
    26: "过|",
    27: "了|",
    28: "着|",
    29: "的|",
}
ENDING = re.compile("(た|だ|ない|[うくぐすつぬぶむるい])$")


def table(name):
    return shared_knowledge().program.table(name)


def splits():
    for word, first, second, _, kind, _ in table("liheci").all_rows:
        taken = {row[1] for row in table("takes").rows(kind)}
        for number, shape in SHAPES.items():
            inside, after = (side.split() for side in shape.split("|"))
            # A marker that is also a part (开开会, 上上课) makes a reduplication, which is another function.
            if table("function_uses").rows(f"function-{number}")[0][1] in taken and not {first, second} & {
                *inside,
                *after,
            }:
                yield word, f"function-{number}", [(token, "?") for token in ("他", first, *inside, second, *after)]


@pytest.mark.parametrize("share", range(4))
def test_every_entry_comes_back_from_every_function_of_its_class(analyzer, share):
    cases = list(splits())[share::4]
    results = analyzer.analyze_many(tokens for *_, tokens in cases)
    misses = [
        (word, function)
        for (word, function, _), result in zip(cases, results, strict=True)
        if not any(f.word == word and function in f.rules and ENDING.search(f.ja) for f in result.liheci)
    ]
    assert len(cases) > 5000
    assert misses == []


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
