"""Planted faults: each must be caught at its own line, for its own cause."""

import json

import pytest
from command import zhja
from conftest import shared_knowledge
from planting import ONLY_MINE, named, plant

from zhja_logic import check_kb
from zhja_logic.check.examples.telling import badly_told
from zhja_logic.pipeline.examples import examples
from zhja_logic.teach.folder import read_folder

VERB = "'他正在翻译文献。', '翻译'"
FINE = "predicate(W, mine) :- dual(W), called_as_verb(W)."
RUNNABLE = [
    ("\n\nlonely('甲').", 3, "unused"),
    (named("predicate(W, mine) :- dual(W), next(W, Typo).", VERB), 1, "lone-variable"),
    ("\nverb(X) :- possible_verb(X), predicate(X, _), \\+ adjective_predicate(X).", 2, "duplicate"),
    ("\nverb(X) :- predicate(X, _), possible_verb(X), dual(X), \\+ adjective_predicate(X).", 2, "subsumed"),
    (FINE, 1, "no-source"),
    (named(FINE), 1, "no-example"),
    (named(FINE, VERB).replace("'私の'", "''"), 1, "no-wording"),
    (named(FINE, VERB).replace("'mine',", "'{Verb}',"), 1, "wording"),
    ("\nword_class('甲', nuon, user).", 2, "unknown-class"),
    ("\nusual_class('翻译', a).", 2, "contradictory-rows"),
    ("\npivot_verb('叫').", 2, "duplicate-row"),
    ("\noff('XII').", 2, "idle-change"),
]


@pytest.fixture(scope="module")
def linted(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    files = plant(kb, [text for text, _, _ in RUNNABLE])
    return files, check_kb(kb, only=["lint"]).findings


@pytest.mark.xdist_group("linted")
@pytest.mark.parametrize(("text", "line", "code"), RUNNABLE, ids=[code for _, _, code in RUNNABLE])
def test_lint(linted, text, line, code):
    files, findings = linted
    assert (files[text], line, code) in [(f.file, f.line, f.code) for f in findings]


@pytest.mark.parametrize(
    ("text", "line", "code"),
    [
        ("\nalways_merge('甲' '乙').", 2, "syntax"),
        (named("predicate(W, mine) :- dual(W), nonesuch(W).", VERB), 1, "undefined"),
        (named("predicate(W, mine) :- dual(W, W).", VERB), 1, "arity"),
        (named("predicate(W, mine) :- \\+ dual(W).", VERB), 1, "unsafe-variable"),
        (named("predicate(W, mine) :- dual(W), \\+ joined(W, _, _).", VERB), 1, "negation-cycle"),
    ],
)
def test_lint_of_rules_that_cannot_run(folder, text, line, code):
    findings = check_kb(folder(text), only=["lint"]).findings
    assert (str(folder() / "rules.pl"), line, code) in [(f.file, f.line, f.code) for f in findings]


def test_a_clean_folder_passes_lint(folder):
    assert check_kb(folder(named(FINE, VERB)), only=["lint"]).findings == []


def test_examples(folder):
    text = (
        named(FINE, "'那是翻译文献。', '翻译'")
        + f"\nspares(mine, {VERB}).\n"
        + named("\noutranked(L, R, idle) :- next(L, R), \\+ offered(L, R, _).", "'这是技术文献。', '这'", "idle")
    )
    kb = folder(text, **{"only_mine.pl": ONLY_MINE})
    report = check_kb(kb, only=["examples"], corpus=["他正在翻译文献。", "他也研究历史。"])
    assert {(4, "example"), (5, "example"), (7, "not-needed")} <= {(f.line, f.code) for f in report.findings}
    (mine,) = [entry for entry in report.coverage if entry.rule == "mine"]
    assert (mine.conditions, mine.true, mine.corpus) == (2, 2, 2)


def test_the_command_prints_findings_and_fails(folder):
    status, output, _ = zhja("check", "--kb", folder("lonely(1)."), "--only", "lint")
    assert status == 1
    assert output.startswith(f"{folder()}/rules.pl:1: unused: ")
    _, output, _ = zhja("check", "--kb", folder(), "--only", "lint", "--json")
    assert json.loads(output)["findings"][0]["code"] == "unused"


@pytest.mark.parametrize(
    ("rule", "wording", "fault"),
    [
        ("IV", "'{Word} {', '{Word}', '{Word}'", "leaves { in its proof in en"),
        ("say-listed-word", "'the same', 'the same', '一样'", "is not told in each language"),
        ("say-listed-word", "'a raw_term', '語', '词'", "is told as 'a raw_term'"),
    ],
)
def test_a_rule_that_is_badly_told_on_its_example(folder, rule, wording, fault):
    """`zhja check` holds every shipped rule to this."""

    def faults(knowledge):
        found = examples(knowledge.direct, lambda _, name: name == rule, shipped=True)
        return {finding.message for finding in badly_told(knowledge.program, found)}

    changes = read_folder(folder(f"without(wording, '{rule}'). \nwording('{rule}', {wording})."), None)
    assert faults(shared_knowledge()) == set()
    assert faults(shared_knowledge().changed(changes)) == {f"rule {rule} {fault}"}
