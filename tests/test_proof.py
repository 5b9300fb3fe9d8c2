"""Planted faults that only the bounded proof can show."""

import pytest
from planting import named, plant

from zhja_logic import Analyzer, check_kb

HIDDEN = {
    "noun-or-predicate": named(
        "joined(L, R, mine) :- next(L, R), token(L, '学'), role(R, r). makes(mine, n9). priority(mine, 'D').",
        "'学/n 者/r', '学'",
    ),
    "one-class": named(
        "fits(L, R, mine) :- next(L, R), token(L, '某'), token(R, _). makes(mine, n9). priority(mine, 'B').",
        "'某/r 学校/n', '某'",
    ),
    "no-overlap": named(
        "word(L, R, n9) :- duo(L, R, _). duo(L, R, mine) :- next(L, R), token(L, '阿'), role(R, n).",
        "'阿/y 姨/n', '阿'",
    ),
    "one-head": named(
        "clause_predicate(W, mine) :- next(B, W), token(B, '竟然'), predicate(W, _).", "'他竟然来了。', '来'"
    ),
    "verb-or-noun": named("noun_use(W, mine) :- next(W, A), token(A, '部门'), dual(W).", "'这是管理部门。', '管理'"),
}
FRAME = "'agent=我 verb=看 patient=书 aspect=过 quantity=两次', '看书'"
ORDERING = {
    "ba-consistent": named("ba(V, mine) :- has_case(V, patient), has_aspect(V, '过').", FRAME),
    "no-phrase-doubled": named("moved(P, V, 405, mine) :- case_of(P, V, patient), has_case(V, quantity).", FRAME),
}
NEVER = named("predicate(W, mine) :- aspect(W), possible_verb(W).", "'他正在翻译文献。', '翻译'")


@pytest.fixture(scope="module")
def hidden(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    files = plant(kb, HIDDEN.values())
    return files, check_kb(kb, only=["lint", "examples", "proof"], bound=3).findings


@pytest.fixture(scope="module")
def proved(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    files = plant(kb, [*ORDERING.values(), NEVER])
    return files, check_kb(kb, only=["proof"], bound=3).findings


@pytest.mark.xdist_group("hidden")
@pytest.mark.parametrize(
    ("invariant", "length"),
    [("noun-or-predicate", 2), ("one-class", 2), ("no-overlap", 2), ("one-head", 3), ("verb-or-noun", 2)],
)
def test_faults_that_only_the_proof_catches(hidden, folder, invariant, length):
    files, findings = hidden
    assert {finding.code for finding in findings} == {"invariant"}
    (finding,) = [f for f in findings if f.message.startswith(invariant)]
    assert (finding.file, finding.line) == (files[HIDDEN[invariant]], 1)
    assert len(finding.sentence.split()) <= length
    assert "✓" in finding.detail
    alone = Analyzer("clingo", folder(HIDDEN[invariant]))
    assert alone.analyze(finding.sentence).query(f"violation(_, '{invariant}')") == [{}]


@pytest.mark.xdist_group("proved")
@pytest.mark.parametrize("invariant", ORDERING)
def test_the_proof_catches_a_contradictory_ordering_rule(proved, invariant):
    files, findings = proved
    found = [(f.file, f.line, "verb=" in f.sentence) for f in findings if f.message.startswith(invariant)]
    assert (files[ORDERING[invariant]], 1, True) in found


@pytest.mark.xdist_group("proved")
def test_a_rule_that_can_never_fire(proved):
    files, findings = proved
    others = [files[text] for text in ORDERING.values()]
    assert [(f.file, f.line, f.code) for f in findings if f.file not in others] == [(files[NEVER], 1, "never-fires")]
