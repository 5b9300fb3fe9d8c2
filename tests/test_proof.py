"""Planted faults that only the bounded proof can show."""

from dataclasses import replace

import pytest
from conftest import shared_knowledge
from planting import named, plant

from zhja_logic import Analyzer, check_kb
from zhja_logic.check.frame_space import Frames
from zhja_logic.check.proof import prove_frames, prove_sentences
from zhja_logic.check.report import Finding
from zhja_logic.check.unsearched import unreached
from zhja_logic.chinese.frames import INPUTS
from zhja_logic.logic.loader import changes_of
from zhja_logic.logic.reader import read_clauses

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
# Each names a word, tag, case or table that no list of ours has. The values are the invariant and its shortest input.
DERIVED = {
    named("ba(V, mine) :- has_case(V, patient), frame(V, '卖').", FRAME): ("ba-consistent", 2),
    named("placed(P, V, 405, mine) :- case_of(P, V, closer), says(P, '罢了').", FRAME): ("no-phrase-doubled", 2),
    "adverb_rank('快', 411).": ("no-phrase-doubled", 2),
    "adverb_rank('早', 411).": ("no-phrase-doubled", 2),
    named("fits(L, R, mine) :- next(L, R), guess(L, 'ORG'), noun(R).\nmakes(mine, ns). priority(mine, 'B')."): (
        "one-class",
        2,
    ),
    named("noun_use(W, mine) :- given(W, 'VV'), characters(W, 5)."): ("verb-or-noun", 1),
    named(
        "clause_predicate(W, mine) :- token(W, T), list_mine(T), can_be(W, n).\nlist_mine('跑'). list_mine('电脑')."
    ): ("one-head", 2),
}
HARMLESS = "adverb_rank('赶紧', 411)."
NEVER = named("predicate(W, mine) :- aspect(W), possible_verb(W).", "'他正在翻译文献。', '翻译'")
MISSPELT = named("predicate(W, mine) :- guess(W, 'ORGG').")


@pytest.fixture(scope="module")
def hidden(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    files = plant(kb, HIDDEN.values())
    return files, check_kb(kb, only=["proof"], bound=3).findings


@pytest.fixture(scope="module")
def proved(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    files = plant(kb, [*DERIVED, HARMLESS, NEVER, MISSPELT])
    return files, check_kb(kb, only=["lint", "proof"], bound=2)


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
    assert len(finding.sentence.split()) <= length + 1  # a longer input is taken if it replays as typed
    assert "✓" in finding.detail
    alone = Analyzer("clingo", folder(HIDDEN[invariant]))
    replays = alone.analyze(finding.sentence).query(f"violation(_, '{invariant}')") == [{}]
    assert replays != ("if the weights read it as" in finding.message)


@pytest.mark.xdist_group("proved")
@pytest.mark.parametrize("fault", DERIVED, ids=range(len(DERIVED)))
def test_each_fault_is_found_at_its_own_line(proved, fault):
    files, report = proved
    invariant, length = DERIVED[fault]
    (found,) = [f for f in report.findings if f.file == files[fault] and f.message.startswith(invariant)]
    assert (found.line, found.code, len(found.sentence.split())) == (1, "invariant", length)
    assert not any(invariant in line for line in report.proved)


@pytest.mark.xdist_group("proved")
def test_rules_that_no_input_can_fire(proved):
    files, report = proved
    codes = {
        text: {f.code for f in report.findings if f.file == file} & {"never-fires", "unsearched", "invariant"}
        for text, file in files.items()
    }
    assert [codes[text] for text in (NEVER, MISSPELT, HARMLESS)] == [
        {"never-fires"},
        {"never-fires", "unsearched"},
        set(),
    ]
    assert all(codes[text] == {"invariant"} for text in DERIVED)
    assert any(f"{files[NEVER]}:1" in line for line in report.limits)


@pytest.mark.xdist_group("proved")
def test_the_report_sets_apart_what_holds_by_construction(proved):
    (line,) = [line for line in proved[1].proved if line.startswith("by construction")]
    assert "merged-or-apart" in line
    assert "one-liheci" not in line


def test_lint_notices_a_case_and_a_table_that_the_space_lacks():
    knowledge = shared_knowledge()
    plan = knowledge.reasoner.plan(["order_violation"], INPUTS)
    space = Frames(knowledge, plan).space()
    assert not list(unreached(plan, space))
    lacking = ("direction=", *(f"verb={verb}" for verb in knowledge.program.table("marking_verb").first_column))
    slots = [[[choice for choice in group if not choice.label[5:].startswith(lacking)]] for (group,) in space.slots]
    messages = [finding.message for finding in unreached(plan, replace(space, slots=slots))]
    assert any("direction for case_of" in message for message in messages)
    assert any("a member of marking_verb" in message for message in messages)


def test_each_row_of_a_relation_gets_its_shortest_input():
    text = """
        invariants(analysis, meeting).
        meeting(W, one, two) :- token(W, '甲').
        meeting(W, one, three) :- token(W, '甲'), next(W, N), token(N, '乙').
        meeting(W, two, three) :- token(W, '甲'), token(W, '乙').
    """
    knowledge = shared_knowledge().changed(changes_of(read_clauses(text, "mine.pl", user=True)))

    def describe(found):
        return Finding("", 0, found.relation, " ".join(found.row[1:]), found.sentence)

    findings = prove_sentences(knowledge, 2, {"meeting": describe}).findings
    assert {f.message: f.sentence for f in findings} == {"one two": "甲/?", "one three": "甲/? 乙/?"}
    assert prove_frames(knowledge).limits[0].startswith("frames were not searched")
