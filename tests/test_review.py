"""Learners' faults, their corrections, and good sentences that must pass."""

import json
from pathlib import Path

import pytest
from command import zhja
from conftest import shared_analyzer
from score import read_rows

from zhja_logic import Analyzer

PAIRS = read_rows([Path(__file__).parents[1] / "benchmarks" / "data" / "review.tsv"])


@pytest.mark.parametrize(
    ("text", "rule", "corrected"),
    [
        ("我看电影跟朋友。", "adverbial-after-verb", "我跟朋友看电影。"),
        ("她正在看报纸在客厅。", "place-side", "她正在客厅看报纸。"),
        ("但是他吃饭在食堂。", "place-side", "但是他在食堂吃饭。"),
        ("我八点明天去机场。", "adverbial-order", "我明天八点去机场。"),
        ("我不也喝咖啡。", "adverb-before-negation", "我也不喝咖啡。"),
        ("妈妈切土豆成小块。", "ba-missing", "妈妈把土豆切成小块。"),
        ("他把书在桌子上放了。", "place-too-early", "他把书放在桌子上了。"),
        ("你把话应该说清楚。", "before-ba", "你应该把话说清楚。"),
        ("我把这本书看。", "ba-needs-outcome", "我看这本书。"),
        ("妈妈叫了好几次她。", "count-side", "妈妈叫了她好几次。"),
        ("请帮忙我。", "liheci-object", "请帮我的忙。"),
        ("我复了两个小时习。", "cannot-split", "我复习了两个小时。"),
        ("我昨天見面了老師。", "liheci-object", "我昨天跟老師見面了。"),
        ("他結婚過兩次。你呢？", "liheci-unsplit", "他結過兩次婚。你呢？"),
    ],
)
def test_faults(analyzer, text, rule, corrected):
    review = analyzer.review(text)
    assert (rule in review.faults[0].rules, review.corrected) == (True, corrected)
    assert all(text[fault.start : fault.end] == fault.text for fault in review.faults)


@pytest.mark.parametrize(
    "text",
    [
        "会议定在下星期三。",
        "你把问题想得太简单了。",
        "这本书我看过。",
        "他生活在农村。",
        "我打电话给他。",
        "他送孩子到学校。",
        "我陪了她一个下午。",
        "你不也喜欢他吗？",
        "他把我当朋友。",
        "我们在北京住了三年。",
    ],
)
def test_less_usual_is_no_fault(analyzer, text):
    assert analyzer.review(text).faults == []


def test_good_sentences_pass_and_so_does_every_correction(analyzer):
    corrections = [r.corrected for r in analyzer.review_many(row[0] for row in PAIRS) if r.corrected]
    assert len(corrections) > len(PAIRS) * 0.8
    good = dict.fromkeys([*corrections, *(row[1] for row in PAIRS)])
    assert [r.text for r in analyzer.review_many(good) if r.faults] == []


@pytest.mark.parametrize(("lang", "words"), [("en", "before the verb"), ("ja", "動詞の前"), ("zh", "动词前面")])
def test_messages(lang, words):
    assert words in Analyzer(shared_analyzer().engine, lang=lang).review("他吃饭在食堂。").faults[0].message


def test_a_fault_fails_the_command():
    status, output, _ = zhja("review", "--json", "--file", "-", stdin="他在食堂吃饭。\n他吃饭在食堂。\n")
    assert (status, [json.loads(line)["corrected"] for line in output.splitlines()]) == (1, [None, "他在食堂吃饭。"])
