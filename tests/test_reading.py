"""One reading of each sentence: who shares it, what binds it, how sure it is, and how it is told."""

import subprocess
import sys
from pathlib import Path

import pytest
from command import zhja
from conftest import shared_analyzer
from hypothesis import given
from hypothesis import strategies as st

from zhja_logic import Analyzer

ROOT = Path(__file__).parent.parent
PIECES = (
    ["", "他", "我們", "老師", "这个问题", "会议中"],
    ["", "下午三点", "在门口", "别再", "把门", "没", "高高兴兴地", "在", "将"],
    ["写信", "锁上", "生妈妈的气", "踢足球", "认过错", "翻訳文献", "排了半天队", "研究", "是学生", "给我翻译文献"],
    ["", "了", "吗", "的人很多", "，我看著他"],
    ["。", ""],
)
SENTENCES = st.tuples(*map(st.sampled_from, PIECES)).map("".join)
CLASSES_OF_LEAF = {"v": {"v", "v1", "vn", "av", "i"}, "p": {"p"}, "pron": {"r"}, "adv": {"d", "a", "av", "an", "i"}}


def leaves(tree):
    return [leaf for child in tree.children for leaf in leaves(child)] or [tree]


def rows(analysis):
    return [line.split("\t") for line in analysis.to_conllu().splitlines() if line[:1].isdigit()]


def words(analysis):
    return [word.text for word in analysis.words]


@given(SENTENCES)
def test_every_command_uses_the_same_reading(text):
    analyzer = shared_analyzer()
    analysis, goal = analyzer.analyze(text), "token(Word, Text), read_as(Word, Category)."
    for other in (analyzer.translate(text, "ja"), analyzer.review(text)):
        assert other.source.to_dict() == analysis.to_dict()
        assert other.source.tree == analysis.tree
        assert other.query(goal) == analysis.query(goal) != []
    parts = {(part.start, part.end): part for word in analysis.words for part in word.parts}
    assert [row[1] for row in rows(analysis)] == [part.text for part in parts.values()]
    assert [link.text for link in analysis.links] == words(analysis)
    for leaf in (leaf for tree in analysis.tree for leaf in leaves(tree)):
        assert {leaf.start, leaf.end} <= {edge for span in parts for edge in span}
        if (part := parts.get((leaf.start, leaf.end))) and leaf.category in CLASSES_OF_LEAF:
            assert part.tag in CLASSES_OF_LEAF[leaf.category], part


@pytest.mark.parametrize(
    ("text", "cut", "main"),
    [
        ("他把门锁上了。", "他 把 门 锁 上 了 。", "锁"),
        ("别再生妈妈的气。", "别 再 生 妈妈 的 气 。", "生"),
        ("孩子们高高兴兴地回家了。", "孩子 们 高高兴兴 地 回家 了 。", "回家"),
        ("我们对学习有兴趣。", "我们 对 学习 有 兴趣 。", "有"),
        ("这里山青水秀。", "这里 山青水秀 。", None),
    ],
)
def test_the_tree_settles_the_cut(analyzer, text, cut, main):
    analysis = analyzer.analyze(text)
    assert " ".join(words(analysis)) == cut
    assert main is None or analysis.main_predicate.text == main


@pytest.mark.parametrize(("text", "tag"), [("他在看书。", "d"), ("他在家看书。", "p"), ("他在家。", "v")])
def test_a_word_has_the_class_of_its_place(analyzer, text, tag):
    assert [word.tag[0] for word in analyzer.analyze(text).words if word.text == "在"] == [tag]


def test_given_cuts_and_tags_bind(analyzer):
    analysis = analyzer.analyze([("他", "r"), ("把", "p"), ("门锁", "n"), ("上", "v"), ("了", "u")])
    assert (words(analysis), analysis.main_predicate.text) == (["他", "把", "门锁", "上", "了"], "上")


def test_a_taught_word_binds(analyzer, folder):
    own = Analyzer(kb=folder(**{"word_class.tsv": "word\tclass\tsource\n马上山\tns\tuser\n"}))
    assert "马上山" in words(own.analyze("他骑着马上山了。"))
    assert "马上山" not in words(analyzer.analyze("他骑着马上山了。"))


def test_a_weight_of_ones_own_changes_the_reading(analyzer, folder):
    rules = "adds_to(weight).\nweight(word, 'category text', 'adv 马上', word, 3000).\n"
    assert "马上" in words(Analyzer(kb=folder(rules)).analyze("他骑着马上山了。"))


def test_the_learned_network_can_change_the_main_predicate(analyzer, folder):
    text = "这是老师的书很贵。"
    pairs = "left\tright\tcount\n这\t老师\t9\n"
    assert analyzer.analyze(text).main_predicate.text == "是"
    assert Analyzer(kb=folder(**{"head_pair.tsv": pairs})).analyze(text).main_predicate.text == "贵"


def test_a_decision_is_unsure_where_a_rival_is_within_the_margin(folder):
    def sure(margin):
        rules = f"adds_to(sure_margin).\nwithout(sure_margin, root, _).\nsure_margin(root, {margin}).\n"
        analysis = Analyzer(kb=folder(rules)).analyze("他去商店买东西。")
        return [decision["sure"] for decision in analysis.to_dict()["decisions"] if decision["kind"] == "predicate"]

    assert (sure(0), sure(5000)) == ([True], [False])


@pytest.mark.parametrize(
    ("question", "evidence"),
    [
        ("why is 门锁 not one word?", "chiefly because"),
        ("なぜ門锁は一語ではないの？", "読み"),
        ("门锁为什么不是一个词？", "分析"),
    ],
)
def test_an_answer_names_the_evidence_against_the_rival(analyzer, question, evidence):
    answer = analyzer.analyze("他把门锁上了。").why(question, full=True)
    assert evidence in answer.answer
    assert "kb/facts/parsing/weight.tsv:" in str(answer)


@pytest.mark.parametrize(("text", "key"), [("他看著我。", "着"), ("他是著名的作家。", "著名"), ("著", "着")])
def test_a_rule_reads_a_character_with_two_simplified_forms(analyzer, text, key):
    assert {"Text": key} in analyzer.analyze(text).query("token(_, Text).")


def test_that_rule_can_be_asked_about(analyzer):
    assert "traditional form of 着" in analyzer.analyze("他看著我。").why("why is 著 a particle?").answer


def test_links_make_one_tree_across_commas(analyzer):
    links = analyzer.analyze("如果明天下雨，我就不去公园。").links
    heads = {link.text: (link.head and link.head.text, link.relation) for link in links}
    assert [heads[word] for word in ("去", "下雨", "我", "公园")] == [
        (None, "root"),
        ("去", "advcl"),
        ("去", "nsubj"),
        ("去", "obj"),
    ]


def test_conllu_passes_the_validator_and_keeps_the_inputs_ids(tmp_path):
    lines = [
        "他结过婚。",
        "如果明天下雨，我就不去；他也不来！",
        "的把他了从",
        "。",
        "他说：“USB 3.0 很快。”好。",
        "他們在看書",
    ]
    status, output, _ = zhja("analyze", "--conllu", "--file", "-", stdin="\n".join(lines))
    first = tmp_path / "first.conllu"
    first.write_text(output.replace("# sent_id = 1\n", "# sent_id = mine-7\n"), encoding="utf-8")
    again = zhja("analyze", "--conllu", "--file", first)[1]
    assert (status, "# sent_id = mine-7\n" in again) == (0, True)
    for text in (output, again):
        first.write_text(text, encoding="utf-8")
        command = [Path(sys.executable).with_name("udvalidate"), "--lang", "zh", "--level", "2", first]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr


def fit(*args):
    command = [sys.executable, ROOT / "scripts/fit_weights.py", *map(str, args)]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_the_fit_is_seeded_and_learns_its_trees(tmp_path):
    trees = tmp_path / "trees.txt"
    lines = (ROOT / "scripts/trees/constructions.txt").read_text(encoding="utf-8").splitlines()
    trees.write_text("\n".join(lines[:60]) + "\n", encoding="utf-8")
    outputs = [tmp_path / name for name in ("one.tsv", "two.tsv")]
    assert [fit("--trees", trees, "--passes", 2, "--out", out).returncode for out in outputs] == [0, 0]
    one, two = (out.read_text(encoding="utf-8") for out in outputs)
    assert one == two
    weights = {tuple(cells[:4]): int(cells[4]) for line in one.splitlines()[3:] for cells in [line.split("\t")]}
    assert any(choice == "subject" and weight > 0 for (_, _, _, choice), weight in weights.items())


def test_the_fit_names_a_file_that_it_cannot_read(tmp_path):
    done = fit(tmp_path / "none.conllu", "--out", tmp_path / "out.tsv")
    assert (done.returncode, "none.conllu: cannot be read" in done.stderr) == (1, True)


def test_the_labelled_trees_are_well_formed():
    command = [sys.executable, ROOT / "scripts/fitting/brackets.py", *(ROOT / "scripts/trees").glob("*.txt")]
    assert subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip().endswith("0 faults")
