"""The manual's recipe for stock swipl, and the check that compares it with our engines."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import need, shared_knowledge

from zhja_logic.check import stock_prolog
from zhja_logic.check.stock_prolog import differences
from zhja_logic.export.prolog import prolog
from zhja_logic.pipeline.knowledge import Knowledge
from zhja_logic.pipeline.shipped import ROOT
from zhja_logic.teach.folder import read_folder

FOLDER = """
always_apart('产品', '开发').
without(word_class, '会计', n, _).
without(aspect_marker, '了').
off('plain-verb').
:- dynamic shell/1.
last(Word, Unused) :- token(Word, Unused), \\+ next(Word, _), \\+ shell('true').
predicate(Word, 'my-late') :- token(Word, Text), my_rank(Text, Rank), Rank > 1, \\+ last(Word, _), next(Word, Lone).
source('my-late', mine, '').
"""


@pytest.fixture(autouse=True)
def _swipl():
    need(shutil.which("swipl"), "swipl")


def test_the_recipe_keeps_sentences_apart_and_text_as_data(analyzer, tmp_path):
    manual = (Path(__file__).parents[1] / "docs" / "cli.md").read_text(encoding="utf-8")
    recipe = re.search(r"swipl -g '(.*)' -t halt kb/rules.pl facts.pl", manual)[1]
    lines = ["他结过婚。老师叫我们翻译文献。", "他/r 是/v 学生/n", "他说'). :- halt(3). %\\"]
    results = list(map(analyzer.analyze, lines))
    (tmp_path / "facts.pl").write_text("".join(result.to_prolog() + "\n" for result in results), encoding="utf-8")
    goal = f"{recipe}, forall(found(A, B, _), writeln(A-B))"
    command = ["swipl", "-g", goal, "-t", "halt", ROOT / "rules.pl", tmp_path / "facts.pl"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, timeout=60)
    assert (done.returncode, done.stderr) == (0, "")
    traces = [trace for line in lines for trace in shared_knowledge().analyze(line).traces("analysis")]
    expected = [f"{n}-{w}-{r}" for n, trace in enumerate(traces, 1) for w, r in trace.model.rows("predicate")]
    assert {line[0] for line in expected} >= {"1", "2", "3", "4"}
    assert sorted(done.stdout.splitlines()) == sorted([*expected, "2-4"])


def test_a_folder_reaches_swipl_and_a_difference_is_found(tmp_path, monkeypatch):
    (tmp_path / "rules.pl").write_text(FOLDER, encoding="utf-8")
    (tmp_path / "my_rank.tsv").write_text("word\trank\n他们\t2\n讨论\thigh\n", encoding="utf-8")
    knowledge = Knowledge(read_folder(tmp_path, None), "auto", "en")
    texts = ["他们讨论产品开发。会计买了三本书。", "他结过婚。", "他见过面。", "他是学生。", "他们来了。"]
    results = knowledge.analyze_batch(texts)
    assert results[0].traces("analysis")[0].model.rows("predicate", 1, "my-late")
    spoilers = {
        texts[1]: lambda export: re.sub(r"(?m)^liheci\(.*\n", "", export),
        texts[2]: lambda export: export + "\n:- fail.",
        texts[3]: lambda export: export.replace(":- zhja:end.", ":- zhja:end.\n:- halt."),
    }
    monkeypatch.setattr(stock_prolog, "prolog", lambda result: spoilers.get(result.text, str)(prolog(result)))
    report = differences(knowledge, results)
    assert [(found.sentence, found.message.split()[2]) for found in report.findings if found.sentence] == [
        (texts[1], "lacks"),
        (texts[2], "reports"),
        (texts[3], "stops"),
    ]
    assert ({found.code for found in report.findings}, report.proved) == ({"engines-disagree"}, [])


def test_the_report_says_when_there_is_no_swipl(monkeypatch):
    monkeypatch.setenv("PATH", "")
    report = stock_prolog.stock_prolog(shared_knowledge())
    assert (report.findings, report.limits) == ([], ["stock swipl is not installed, and was not compared"])
