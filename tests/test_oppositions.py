"""Rules that oppose each other need a declared winner, who then wins and is named."""

import pytest
from conftest import shared_analyzer
from planting import ONLY_MINE, named

from zhja_logic import Analyzer, check_kb
from zhja_logic.check.oppositions import declaration_faults
from zhja_logic.logic.loader import Sources, changes_of
from zhja_logic.logic.program import Program
from zhja_logic.logic.reader import read_clauses

AFTER_PLEASE = "token(B, '麻烦'), next(B, W), dual(W)."
VERB = named(f"predicate(W, my_verb) :- {AFTER_PLEASE}", "'麻烦翻译文献。', '翻译'", "my_verb")
NOUN = named(f"noun_sign(W, my_noun) :- {AFTER_PLEASE}", "'麻烦翻译文献。', '翻译'", "my_noun")
SELL = named("ba(V, my_ba) :- frame(V, '卖'), has_case(V, patient).", "'agent=他 verb=卖 patient=书', '卖'", "my_ba")
FIRST = named("moved(P, V, 110, my_first) :- case_of(P, V, adverb), says(P, '已经').", rule="my_first")


@pytest.fixture(scope="module")
def undeclared(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    merge = named(
        "fits(L, R, my_fit) :- next(L, R), token(L, '常常'). makes(my_fit, n9). priority(my_fit, 'B').",
        "'他常常看书。', '常常'",
        "my_fit",
    )
    for name, text in {"verb": VERB, "xnoun": NOUN, "ba": SELL, "merge": merge, "ours": ONLY_MINE}.items():
        (kb / f"{name}.pl").write_text(text, encoding="utf-8")
    findings = check_kb(kb, only=["examples", "proof"], bound=3).findings
    return {(f.file.rsplit("/")[-1], f.line, f.code, *f.message.split()[:3]): f for f in findings}


@pytest.mark.xdist_group("undeclared")
def test_two_rules_that_meet_on_an_example_are_shown_with_both_proofs(undeclared):
    found = undeclared["xnoun.pl", 1, "opposed", "my_noun", "and", "my_verb"]
    assert found.sentence == "麻烦翻译文献。"
    assert "overrides(my_noun, my_verb)" in found.message
    assert "rule my_noun" in found.detail
    assert "rule my_verb" in found.detail


@pytest.mark.xdist_group("undeclared")
def test_the_prover_finds_the_shortest_meeting_that_no_example_shows(undeclared):
    found = undeclared["ba.pl", 1, "opposed", "my_ba", "and", "ba-indefinite"]
    assert sorted(pair.partition("=")[0] for pair in found.sentence.split()) == ["patient", "verb"]
    assert len(undeclared["verb.pl", 1, "opposed", "my_verb", "and", "suffix-noun"].sentence.split()) == 3


@pytest.mark.xdist_group("undeclared")
def test_a_rule_that_loses_on_its_own_example(undeclared):
    assert "exclusion-" in undeclared["merge.pl", 1, "overridden", "rule", "my_fit", "loses"].message


def test_an_override_takes_effect_and_is_named(folder):
    declared = "overrides(my_noun, my_verb).\noverrides(my_ba, ba_ruled_out). overrides(my_first, moved)."
    analyzer = Analyzer(kb=folder("\n".join([declared, VERB, NOUN, SELL, FIRST])))
    analysis = analyzer.analyze("麻烦翻译文献。")
    assert analysis.query("predicate(2, Rule)") == []
    assert "rule my_noun overrides rule my_verb, as you declared" in analysis.why("why is 翻译 a noun?").answer
    sold = analyzer.order("agent=他 verb=卖 patient=一本书 aspect=了")
    assert sold.sentence.startswith("他把一本书卖")
    assert ": mine. Here rule my_ba overrides rule ba-indefinite" in sold.why("why 把?").answer
    assert sold.query("ba_ruled_out(_, Rule)") == []
    assert analyzer.order("agent=他 verb=走 adverb=已经").sentence == "已经他走"


@pytest.mark.parametrize(
    ("lang", "told"),
    [
        ("en", "rule ba-indefinite overrides rule ba-1"),
        ("ja", "規則ba-indefiniteが規則ba-1に優先する"),
        ("zh", "规则ba-indefinite优先于规则ba-1"),
    ],
)
def test_an_answer_names_the_loser_that_a_negation_hides(lang, told):
    ordering = shared_analyzer().order("agent=他 verb=放 patient=一本书 place=桌子上")
    assert told in ordering.why("why not 把?", lang=lang).answer


def test_an_answer_names_no_override_where_nothing_was_against_it():
    assert "overrides" not in shared_analyzer().order("agent=他 verb=停 patient=车 place=门口").why("why 把?").answer


OURS = """:- dynamic token/1. input(token). opposed(yes, no, 1). source(a, me, ''). source(b, me, '').
source(c, me, ''). no(W, b) :- token(W). yes(W, c) :- token(W), \\+ no(W, _).
yes(W, a) :- token(W).
"""


def program(ours="", yours=""):
    items = read_clauses(OURS + ours, "kb/rules.pl")
    return Program(Sources(items[1:], items[:1]) + changes_of(read_clauses(yours, "mine.pl", user=True))).checked()


def winners(found):
    return {pair.one.rule + pair.other.rule: r and r.pair.one.rule for pair, r in found.oppositions.rulings.items()}


@pytest.mark.parametrize(
    ("ours", "yours", "expected"),
    [
        ("", "", {"cb": None, "ab": None}),
        ("overrides(no, yes).", "overrides(a, b).", {"cb": "b", "ab": "a"}),
        ("overrides(b, c).", "overrides(yes, no).", {"cb": "b", "ab": "a"}),
        ("", "yes(W, d) :- token(W), \\+ no(W, _).", {"db": "b"}),
        ("overrides(no, yes).", "yes(W, d) :- token(W). no(W, e) :- token(W).", {"db": "b", "ae": "e", "de": None}),
        ("", "yes(W, R) :- mine(W, R). mine(W, d) :- token(W). overrides(d, no).", {"db": "d"}),
    ],
)
def test_the_most_exact_declaration_wins(ours, yours, expected):
    assert winners(program(ours, yours)).items() >= expected.items()


@pytest.mark.parametrize(
    ("ours", "yours", "place", "told"),
    [
        ("overrides(no, yes).", "", ("kb/rules.pl", 3), "does not give way"),
        ("", "overrides(a, b).\noverrides(b, a).", ("mine.pl", 2), "mine.pl:1 says the reverse"),
        ("", "overrides(a, c).", ("mine.pl", 1), "not opposed"),
        ("", "overrides(a, noo).", ("mine.pl", 1), "did you mean no"),
        ("", "opposed(yes, token, 1).", ("mine.pl", 1), "two relations with rules"),
        ("", "opposed(no, no, wide).", ("mine.pl", 1), "two relations with rules"),
    ],
)
def test_a_declaration_that_is_not_borne_out(ours, yours, place, told):
    (found,) = declaration_faults(program(ours, yours))
    assert (found.file, found.line) == place
    assert told in found.message
