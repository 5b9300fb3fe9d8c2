"""docs/relations.md is a promise: what it lists exists, and the rules that it names can call it."""

import re
from pathlib import Path

from zhja_logic.logic.strata import reachable
from zhja_logic.pipeline.shipped import shipped_program
from zhja_logic.teach.older_folders import format_1

PAGE = (Path(__file__).parents[1] / "docs" / "relations.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", PAGE, re.MULTILINE))
ROW = re.compile(r"^\| `(\w+)(?:\(([^)]*)\))?` \|(.*)", re.MULTILINE)
STAGES = ("words", "liheci", "parsing", "order", "review")
# What those stages are given or offer only to pass work between themselves. The rest belongs on the page.
PLUMBING = """
action_alone as_marker asked_word aspect_text assume_noun attribute_class bare_recipient_verb built_from calls_verb
can_predicate candidate category closed complement_form complement_text complemented content_after corrected_to_this
counted_by counts cut_short cuts_given dependent_clause doubled doubled_word doubtful draft_of ends_up_at erhua
fixed_class plain_run
forbidden frame_aspect frame_case frame_character frame_ending frame_mark frame_text frame_verb framed grades in_doubt
in_idiom inner_modifier inner_negation inner_person inner_quantity inserted le_at_end learned_pair liheci_exit
liheci_first liheci_second locating loose lost_word modified modifier_end nominal_leaf object_before_state objects_to
opened_by opening_relation order_decision ordered_as_this other_order own_draft own_preposition parsed_apart
partner_preposition phrase_end pivot_word plain_infix plain_negation plain_scope potential_pair predicate_candidate
presents quartet read_head read_phrase read_seam read_under reading receiver rejoined rival_doubling rival_shape
rival_stem rival_text run scene_only sent_on showing special_preposition split_span subject_like subject_pair
surface_place tagged_name tagged_noun taught_noun time_unit trailing translating turned_into unsure verb_ending
verbatim whole_idiom with_lai wraps wrongly_split zh_child zh_piece
"""


def listed(text):
    return ROW.findall(text) if "| Relation |" in text else []


def promised():
    return {name: len(args.split(",")) if args else 0 for text in SECTIONS.values() for name, args, _ in listed(text)}


def test_each_relation_exists_with_its_arguments():
    assert len(promised()) > 100
    assert {name: shipped_program().arity.get(name) for name in promised()} == promised()


def test_what_a_stage_offers_is_promised_or_plumbing():
    offered = {
        row[0]
        for kind in ("input", "offers", "accepts")
        for row, origin in shipped_program().table(kind)
        if origin.file in [f"kb/rules/{stage}/index.pl" for stage in STAGES]
    }
    assert offered - promised().keys() - set(PLUMBING.split()) == set()
    assert promised().keys() & set(PLUMBING.split()) == set()


def test_the_rules_named_can_call_each_relation_without_a_cycle():
    calls = set()
    for text in SECTIONS.values():
        opening = re.match(r"\nFor ([^.]*)\.", text)
        for name, _, rest in listed(text):
            callers = opening[1] if opening else rest.partition("|")[2]
            calls |= {(head, name) for head in re.findall(r"`(\w+)`", callers)}
    assert len(calls) > 300
    below = {name: reachable(shipped_program().rules, [name]) for name in promised()}
    assert {(head, name) for head, name in calls if head in below[name]} == set()


def test_a_folder_can_conclude_each_kind_of_rule_under_its_own_name():
    assert {name for name, *_ in listed(SECTIONS["What a rule concludes"])} <= format_1()


def test_the_semantic_classes_and_ranks_are_ours():
    table = shipped_program().table
    classes = re.findall(r"^\| `(\w+)` \| (.*) \|", SECTIONS["Classes"], re.MULTILINE)
    ranks = re.findall(r"^\| (\d+) \| `(\w+)` \|", SECTIONS["Ranks"], re.MULTILINE)
    assert classes
    assert ranks
    for parent, children in classes:
        assert set(re.findall(r"\w+", children)) == {child for _, child in table("subclass").rows(parent)}
    assert {(case, int(rank)) for rank, case in ranks} <= set(table("case_rank").all_rows)
