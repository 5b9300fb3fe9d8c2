"""Lint holds each stage to its index."""

import pytest

from zhja_logic.check.stages import Stages
from zhja_logic.logic.loader import load
from zhja_logic.logic.program import Program

FILES = {
    "rules.pl": """:- discontiguous source/3, stage/2, offers/1, offers_to/2, accepts/1, builds_on/2, promises/1.
        :- include('rules/shared/index.pl'). :- include('rules/first/index.pl').
        :- include('rules/second/index.pl').""",
    "rules/shared/index.pl": "open_stage(shared). :- include('../../facts/shared/words.pl').",
    "facts/shared/words.pl": "listed(a).",
    "rules/first/index.pl": """:- dynamic token/1. input(token). stage(run, word).
        offers(word). accepts(cut). offers_to(second, inner). invariants(run, broken). promises(whole).
        :- include('rules.pl').""",
    "rules/first/rules.pl": """word(W) :- helper(W). helper(W) :- token(W), listed(W). inner(W) :- token(W).
        cut(W) :- token(W). broken(W, whole) :- cut(W), word(W). source(whole, mine, '').""",
    "rules/second/index.pl": "builds_on(second, first). stage(run, cut). :- include('rules.pl').",
    "rules/second/rules.pl": "phrase(W) :- word(W), inner(W), token(W), listed(W). cut(W) :- phrase(W).",
}


def faults(root, added=None):
    for name, text in FILES.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text.replace("\n", " ") + "\n" + (added or {}).get(name, ""), encoding="utf-8")
    return [(f.file, f.line, f.message) for f in Stages(Program(load(root)).checked()).faults()]


def test_stages_that_keep_to_their_indexes_pass(tmp_path):
    assert faults(tmp_path) == []


@pytest.mark.parametrize(
    ("file", "line", "message"),
    [
        (
            "second/rules",
            "other(W) :- helper(W).",
            "helper is a helper of first: kb/rules/first/index.pl does not offer",
        ),
        ("second/rules", "other(W) :- token(W), \\+ helper(W).", "helper is a helper of first"),
        ("second/rules", "word(W) :- token(W).", "kb/rules/first/index.pl lacks accepts(word)"),
        ("second/rules", "listed(b).", "kb/rules/shared/index.pl lacks accepts(listed)"),
        ("shared/index", "other(W) :- inner(W).", "inner is a helper of first"),
        ("shared/index", "other(W) :- word(W).", "kb/rules/shared/index.pl lacks builds_on(shared, first)"),
        ("shared/index", "other(W) :- token(W).", "lacks builds_on(shared, first)"),
        ("second/index", "offers(helper).", "second does not conclude helper"),
        ("second/index", "stage(run, nothing).", "second does not conclude nothing"),
        ("first/index", "builds_on(first, second).", "first uses nothing of second"),
        ("first/index", "offers_to(second, helper).", "second does not read helper"),
        ("first/index", "promises(more).", "first promises more, but has no invariant of that name"),
        ("first/rules", "broken(W, more) :- cut(W). source(more, mine, '').", "lacks promises('more')"),
    ],
)
def test_a_breach_is_found_at_its_line(tmp_path, file, line, message):
    ((where, number, said),) = faults(tmp_path, {f"rules/{file}.pl": line})
    assert (where, number) == (f"kb/rules/{file}.pl", 2)
    assert message in said
