"""Planted faults: each must be caught at its own line, for its own cause."""

import json

import pytest
from command import zhja

from zhja_logic import Analyzer, check_kb


def named(clause, example="", rule="mine"):
    """A well-formed named rule, whose clause is on line 1."""
    return f"{clause}\nsource({rule}, me, '').\nwording({rule}, 'mine', '私の', '我的').\n" + (
        f"fires({rule}, {example})." if example else ""
    )


VERB = "'他正在翻译文献。', '翻译'"
FINE = "predicate(W, mine) :- dual(W), called_as_verb(W)."


@pytest.mark.parametrize(
    ("text", "line", "code"),
    [
        ("\nalways_merge('甲' '乙').", 2, "syntax"),
        (named("predicate(W, mine) :- dual(W), nonesuch(W).", VERB), 1, "undefined"),
        ("\n\nlonely('甲').", 3, "unused"),
        (named("predicate(W, mine) :- dual(W, W).", VERB), 1, "arity"),
        (named("predicate(W, mine) :- \\+ dual(W).", VERB), 1, "unsafe-variable"),
        (named("predicate(W, mine) :- dual(W), next(W, Typo).", VERB), 1, "lone-variable"),
        (named("predicate(W, mine) :- dual(W), \\+ joined(W, _, _).", VERB), 1, "negation-cycle"),
        ("\nverb(X) :- possible_verb(X), predicate(X, _), \\+ adjective_use(X).", 2, "duplicate"),
        ("\nverb(X) :- predicate(X, _), possible_verb(X), dual(X), \\+ adjective_use(X).", 2, "subsumed"),
        (FINE, 1, "no-source"),
        (named(FINE), 1, "no-example"),
        (named(FINE, VERB).replace("'私の'", "''"), 1, "no-wording"),
        (named(FINE, VERB).replace("'mine',", "'{Verb}',"), 1, "wording"),
        ("\nword_class('甲', nuon, user).", 2, "unknown-class"),
        ("\nusual_class('翻译', a).", 2, "contradictory-rows"),
        ("\npivot_verb('叫').", 2, "duplicate-row"),
        ("\noff('XII').", 2, "idle-change"),
    ],
)
def test_lint(folder, text, line, code):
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
    report = check_kb(folder(text), only=["examples"], corpus=["他正在翻译文献。", "他也研究历史。"])
    assert {(4, "example"), (5, "example"), (7, "not-needed")} <= {(f.line, f.code) for f in report.findings}
    (mine,) = [entry for entry in report.coverage if entry.rule == "mine"]
    assert (mine.conditions, mine.true, mine.corpus) == (2, 2, 2)


@pytest.mark.parametrize(
    ("clause", "example", "invariant", "length"),
    [
        (
            "joined(L, R, mine) :- next(L, R), token(L, '学'), role(R, r). makes(mine, n9). priority(mine, 'D').",
            "'学/n 者/r', '学'",
            "noun-or-predicate",
            2,
        ),
        (
            "fits(L, R, mine) :- next(L, R), token(L, '某'), token(R, _). makes(mine, n9). priority(mine, 'B').",
            "'某/r 学校/n', '某'",
            "one-class",
            2,
        ),
        (
            "word(L, R, n9) :- duo(L, R, _). duo(L, R, mine) :- next(L, R), token(L, '阿'), role(R, n).",
            "'阿/y 姨/n', '阿'",
            "no-overlap",
            2,
        ),
        (
            "clause_predicate(W, mine) :- next(B, W), token(B, '竟然'), predicate(W, _).",
            "'他竟然来了。', '来'",
            "one-head",
            3,
        ),
        ("noun_use(W, mine) :- next(W, A), token(A, '部门'), dual(W).", "'这是管理部门。', '管理'", "verb-or-noun", 2),
    ],
)
def test_faults_that_only_the_proof_catches(folder, clause, example, invariant, length):
    kb = folder(named(clause, example))
    report = check_kb(kb, only=["lint", "examples", "proof"], bound=4)
    assert {finding.code for finding in report.findings} == {"invariant"}
    (finding,) = [f for f in report.findings if f.message.startswith(invariant)]
    assert (finding.file, finding.line) == (str(kb / "rules.pl"), 1)
    assert len(finding.sentence.split()) <= length
    assert "✓" in finding.detail
    assert Analyzer("clingo", kb).analyze(finding.sentence).query(f"violation(_, '{invariant}')") == [{}]


def test_a_rule_that_can_never_fire(folder):
    kb = folder(named("predicate(W, mine) :- aspect(W), possible_verb(W).", VERB))
    assert [(f.line, f.code) for f in check_kb(kb, only=["proof"], bound=3).findings] == [(1, "never-fires")]


def test_the_command_prints_findings_and_fails(folder):
    status, output, _ = zhja("check", "--kb", folder("lonely(1)."), "--only", "lint")
    assert status == 1
    assert output.startswith(f"{folder()}/rules.pl:1: unused: ")
    _, output, _ = zhja("check", "--kb", folder(), "--only", "lint", "--json")
    assert json.loads(output)["findings"][0]["code"] == "unused"
