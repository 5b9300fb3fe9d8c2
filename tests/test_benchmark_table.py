"""The command behind docs/accuracy.md, on a folder small enough to score on paper."""

import subprocess
import sys

import accuracy
import pytest
from measures.analysis import treebank
from measures.systems import Product, System, installed_command
from measures.translation import chrf

# Each word is form/class/head/relation. The last tree of GSD is labelled against the product on purpose: it calls a
# verb and its object a compound, and does not link the halves of 见面.
GSD = [
    "环境/NOUN/2/compound 保护/NOUN/4/nsubj 很/ADV/4/advmod 重要/ADJ/0/root",
    "学生/NOUN/2/nsubj 学习/VERB/0/root 汉语/NOUN/2/obj",
    "见/VERB/2/dep 了/AUX/0/root 面/NOUN/2/dep ，/PUNCT/2/punct 他/PRON/2/dep 喜欢/VERB/7/amod 音乐/NOUN/2/dep",
]
BEGINNER = [
    "我/PRON/2/nsubj 喝/VERB/0/root 茶/NOUN/2/obj",
    "他/PRON/2/nsubj 吃饭/VERB/0/root 在/ADP/4/case 食堂/NOUN/2/obl",
]
LEARNERS = [
    "他吃饭在食堂。\t他在食堂吃饭。\torder",
    "我去医院明天下午。\t我明天下午去医院。\torder",
    "他在食堂吃饭。\t他吃饭在食堂。\torder",  # the wrong way round: a miss and a false alarm
    "我有三本书。\t我有三本书。\tmeasure",  # the same on both sides, so never told apart
]
# 83.3 is for exact translations too short to hold a 6-gram.
TABLES = """\
## Analysis

| Set | Measure | Size | zhja | LAC |
|---|---|---|---|---|
| GSD | Compounds merged, % | 2 compounds | 50.0 | 50.0 |
| GSD | Merge noise, per 100 compounds | 2 compounds | 0.0 | 0.0 |
| GSD | Verb-like balance, % | 3 pairs | 50.0 | 50.0 |
| GSD | Pairs decided with no doubt, % | 4 pairs | 100.0 |  |
| GSD | Right among those, % | 4 pairs | 75.0 |  |
| GSD | Main predicate, % | 2 sentences | 100.0 | 100.0 |
| GSD | Subject and object links, % | 3 links | 100.0 |  |
| GSD | False liheci, per 1,000 sentences | 3 sentences | 333.3 |  |
| Beginner | Main predicate, % | 2 sentences | 100.0 | 100.0 |
| Beginner | Subject and object links, % | 3 links | 100.0 |  |
| Beginner | False liheci, per 1,000 sentences | 2 sentences | 0.0 |  |

## Translation

| Set | Direction | Sentences | zhja, chrF | Copy of the source, chrF | Called complete, % |
|---|---|---|---|---|---|
| Tatoeba | Japanese to Chinese | 1 | 100.0 | 10.2 | 100.0 |
| Tatoeba | Chinese to Japanese | 1 | 100.0 | 7.5 | 100.0 |
| JEC | Japanese to Chinese | 2 | 83.3 | 6.4 | 100.0 |
| JEC | Chinese to Japanese | 2 | 100.0 | 4.6 | 100.0 |

## Review

| Set | Measure | Size | zhja, % |
|---|---|---|---|
| Learners | Told apart, all kinds | 4 pairs | 50.0 |
| Learners | Told apart, `order` | 3 pairs | 66.7 |
| Learners | Told apart, `measure` | 1 pair | 0.0 |
| Learners | False alarms on the corrections | 4 clauses | 25.0 |
| GSD | False alarms on native text | 3 sentences | 0.0 |
| Beginner | False alarms on native text | 2 sentences | 50.0 |"""


def conllu(sentences):
    row = "{}\t{}\t_\t{}\t_\t_\t{}\t{}\t_\t_\n".format
    return "\n".join(
        "# a comment\n" + "".join(row(i, *word.split("/")) for i, word in enumerate(sentence.split(), 1))
        for sentence in sentences
    )


@pytest.fixture
def data(tmp_path):
    files = {
        "gsd.conllu": conllu(GSD),
        "beginner.conllu": conllu(BEGINNER),
        "tatoeba.tsv": "私は経済を勉強する。\t我学习经济。\n",
        "jec.tsv": "彼は牛乳を飲む。\t他喝牛奶。\n私はお茶を飲む。\t我喝茶。\n",
        "learners.tsv": "\n".join(LEARNERS),
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path


class InProcess(System):
    """The product without its twelve launches."""

    def __init__(self, analyzer):
        self.analyzer = analyzer

    def run(self, command, *options, lines):
        target = options[1:]  # what follows --to
        results = list(getattr(self.analyzer, f"{command}_many")(lines, **({"to": target[0]} if target else {})))
        if "--tree" in options:
            return [{"tree": [node.to_dict() for node in result.tree]} for result in results]
        return [result.to_dict() for result in results]


def test_the_tables(analyzer, data, capsys):
    assert accuracy.tables(InProcess(analyzer), data) == TABLES
    assert capsys.readouterr() == ("", "")


def test_the_real_command_is_scored_and_no_miss_is_shown(data, capfd):
    figures = treebank(Product(installed_command()), [data / "gsd.conllu"])
    assert (figures["merge_correct"], figures["main_predicate"]) == (50.0, 100.0)
    assert capfd.readouterr() == ("", "")


def test_chrf_weighs_recall_above_precision():
    assert chrf([("abcdef", "abc def")]) == 100.0
    assert chrf([("abc", "abcdef")]) == 21.9  # precision 3/6, recall (3/6 + 2/5 + 1/4) / 6
    assert chrf([("abcdef", "abc")]) == 37.8


def refusal(*args):
    done = subprocess.run([sys.executable, accuracy.__file__, *args], capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout) == (2, "")
    assert "Traceback" not in done.stderr
    return done.stderr


def test_what_is_missing_is_named(data):
    assert "nowhere: no such folder" in refusal(data / "nowhere")
    assert "cannot run" in refusal(data, "--zhja", data / "nothing")
    assert "unrecognized arguments: --show" in refusal(data, "--show")
    (data / "jec.tsv").unlink()
    assert "lacks jec.tsv" in refusal(data)


@pytest.mark.parametrize(
    ("name", "content", "complaint"),
    [
        ("jec.tsv", "猫\t猫\n秘密\n".encode(), "jec.tsv:2: expected 2 filled columns"),
        ("jec.tsv", "秘密\t秘密\n".encode("gbk"), "jec.tsv: not UTF-8"),
        ("learners.tsv", b"# nothing\n", "learners.tsv: holds no data"),
        ("gsd.conllu", "秘密\n".encode(), "gsd.conllu:1: not a row of CoNLL-U"),
        ("gsd.conllu", conllu(["秘密/NOUN/1/dep"]).encode(), "gsd.conllu:2: the sentence's heads make no tree"),
    ],
    ids=["columns", "encoding", "empty", "row", "cycle"],
)
def test_a_bad_file_is_placed_but_not_quoted(data, name, content, complaint):
    (data / name).write_bytes(content)
    message = refusal(data)
    assert complaint in message
    assert "秘密" not in message
