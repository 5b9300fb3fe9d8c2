"""The output of each run as one line of text, to set beside the one that is recorded.

Fields are parted by a bar. The first is the sentence or the words; the rest are the decisions behind it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any

from ...chinese.analysis import AnalysisWorkings
from ...chinese.review import ReviewWorkings
from ...explain.choices import Catalogue, Choice
from ...explain.reasons import tellings
from ...logic.program import Program
from ...logic.strata import reachable
from ...pipeline.shipped import shipped_program
from ...results.parts import Reading, Slot, Tree
from ...traces.trace import Trace, stage_goals
from ...traces.translation import TranslationWorkings
from ...traces.workings import Workings

BAR = " | "
WHY = "why "  # then a kind of decision
NOTHING = "none"
# The run that best shows each of the later stages.
FIRST_RUN = {"parsing": "tree", "order": "tree", "review": "review", "to_japanese": "to-ja", "to_chinese": "to-zh"}


def _listed(label: str, items: Iterable[object]) -> list[str]:
    return [f"{label}: {joined}"] if (joined := ", ".join(map(str, items))) else []


def _decisions(workings: Workings) -> list[str]:
    kinds: dict[str, list[str]] = {}
    for decision in workings.reported:
        kinds.setdefault(decision.kind, []).append(f"{decision.span.text} {' '.join(decision.rules)}")
    return [field for kind, told in kinds.items() for field in _listed(kind, told)]


def _fired(workings: Workings, *stages: str) -> list[str]:
    """Each named rule that fired, be it decisive or not, with the positions of its words."""
    program = workings.knowledge.program
    places: dict[str, set[int]] = {}
    for stage in stages:
        for trace in workings.traces(stage):
            for row in (row for name in _ruled(stage) for row in trace.model.derived[name]):
                if isinstance(row[0], int) and row[-1] in program.named:
                    places.setdefault(str(row[-1]), set()).add(row[0])
    return _listed("fired", (" ".join(map(str, [rule, *sorted(at)])) for rule, at in sorted(places.items())))


@cache
def _ruled(stage: str) -> list[str]:
    """The relations that named rules conclude in a stage, less those of the analysis that it builds on."""
    program = shipped_program()
    if stage == "cuts":  # the analysis of the readings that did not stand, of which only the cuts count
        return list(stage_goals(program, stage))
    earlier = reachable(program.rules, stage_goals(program, "analysis")) if stage != "analysis" else {}
    inside = reachable(program.rules, stage_goals(program, stage)).keys() - earlier.keys()
    return [name for name in inside if any(map(program.rule_of, program.rules.get(name, ())))]


def _answers(workings: Workings, stage: str) -> list[str]:
    """How many rows each relation has that only a question reads."""
    traces = workings.traces(stage)
    counts = ((name, sum(len(trace.model.derived[name]) for trace in traces)) for name in _asked_only(stage))
    return _listed("for questions", (f"{name} {count}" for name, count in counts if count))


@cache
def _asked_only(stage: str) -> list[str]:
    program = shipped_program()
    asked = {str(row[2]) for row in program.table("asks").all_rows if row[1] == stage}
    return sorted(asked - reachable(program.rules, stage_goals(program, stage)).keys())


def _slots(slots: Iterable[Slot]) -> list[str]:
    return _listed("slots", (f"{slot.text} {slot.case} {slot.slot}" for slot in slots))


def _cut(reading: Reading | AnalysisWorkings) -> str:
    return " ".join("+".join(part.text for part in word.parts) for word in reading.words)


def _analysis(found: AnalysisWorkings) -> list[str]:
    tags = (w.tag + (f"({'+'.join(p.tag for p in w.parts)})" if len(w.parts) > 1 else "") for w in found.words)
    return [
        _cut(found),
        " ".join(tags),
        *_listed("main", [found.main_predicate.text] if found.main_predicate else []),
        *_listed("candidates", (word.text for word in found.predicate_candidates)),
        *_decisions(found),
        *_listed("liheci", (f"{v.word} {v.ja}{' doubtful' * v.doubtful}" for v in found.liheci)),
        *_listed("refused", (f"{verb.word} {verb.exit}" for verb in found.liheci_refused)),
        *_listed(
            "copula",
            (
                f"{c.left.text if c.left else ''}={c.right.text} {c.score}{' tied' * (not c.certain)}"
                for c in found.copulas
            ),
        ),
        *_listed("or", (_cut(word.readings[1]) for word in found.ambiguities)),
        *_fired(found, "offers", "cuts", "analysis"),
        *_answers(found, "analysis"),
    ]


def _bracketed(tree: Tree) -> str:
    inside = f"[{' '.join(map(_bracketed, tree.children))}]" if tree.children else tree.text
    return inside if tree.relation in ("head", "clause") else f"{inside}/{tree.relation}"


def _tree(found: AnalysisWorkings) -> list[str]:
    leaves = (str(category) for parse in found.parses for *_, category in parse.tree["tree_leaf"])
    return [
        " ".join(map(_bracketed, found.trees)),
        " ".join(leaves),
        *_listed("links", (f"{link.text}<{link.head or ''} {link.relation}" for link in found.links)),
        *(field for trace in found.traces("parse") for field in _chart(trace)),
        *_slots(found.outline()),
        *_fired(found, "order"),
        *_answers(found, "order"),
    ]


def _chart(trace: Trace) -> list[str]:
    """The long leaves and the weights that the rules offer, the losers too: how many, and their sums."""
    offered = {name: trace.model.rows(name) for name in ("leaf", "affinity")}
    return _listed(
        "chart", (f"{len(rows)} {name} {sum(int(row[-1]) for row in rows)}" for name, rows in offered.items())
    )


def _order(found: Workings) -> list[str]:
    return [
        found.output,
        *_decisions(found),
        *_slots(found.outline()),
        *_fired(found, "order"),
        *_answers(found, "order"),
    ]


def _review(found: ReviewWorkings) -> list[str]:
    faults = _listed("faults", (f"{fault.text} {' '.join(fault.rules)}" for fault in found.faults))
    return [
        found.output or ("no correction" if faults else "no fault"),
        *faults,
        *_fired(found, "review"),
        *_answers(found, "review"),
    ]


def _translation(found: TranslationWorkings) -> list[str]:
    return [
        found.output or NOTHING,
        *_listed("untranslated", found.untranslated),
        *_listed("guessed", found.guessed),
        *_listed("or", found.alternatives),
        *_listed("rules", found.rules()),
    ]


RUNS: dict[str, tuple[str, str, Callable[[Any], list[str]]]] = {  # the input that it takes, its result, and its fields
    "analyze": ("chinese", "analysis", _analysis),
    "tree": ("chinese", "analysis", _tree),
    "review": ("chinese", "review", _review),
    "to-ja": ("chinese", "to_japanese", _translation),
    "to-zh": ("japanese", "to_chinese", _translation),
    "order": ("frame", "ordering", _order),
}


def plain_runs(kind_of_input: str) -> list[str]:
    return [run for run, (takes, _, _) in RUNS.items() if takes == kind_of_input]


def sort_for(program: Program, run: str, kind_of_input: str) -> str | None:
    """The sort of result that a run works out. None if there is no such run for such an input."""
    sorts = [RUNS[plain][1] for plain in plain_runs(kind_of_input) if run.startswith(WHY) or plain == run]
    if run.startswith(WHY):
        told = {(row[0], row[2]) for name in ("explains", "also_explains") for row in program.table(name).all_rows}
        sorts = [sort for sort in sorts if (sort, run.removeprefix(WHY)) in told]
    return next(iter(sorts), None)


def reasons(catalogue: Catalogue, kind: str, asked: list[str]) -> list[str]:
    """Each decision of a kind with its reason in English, and the rules behind its rivals, remarks and doubts."""
    choices = catalogue.of(kind)
    pairs = [*_pairs(choices), *_heads(choices), *_answers(catalogue.workings, "order")] if kind == "position" else []
    return [*(_reason(choice, asked) for choice in choices), *pairs]


def _reason(choice: Choice, asked: list[str]) -> str:
    further = [f"not {rival.option} {rival.verdict} {rival.telling.rule}" for rival in choice.rivals(asked)]
    further += [f"{name} {told.rule}" for name in ("remark", "doubt") for told in choice.further(name)]
    further += _listed("rivals", choice.losers if choice.kind == "predicate" else ())
    names = "/".join(sorted(choice.words)) + " {}-{}".format(*choice.extent)
    return f"{names} {choice.option} {choice.rule}: {choice.statement('en')}" + "".join(f"; {one}" for one in further)


def _pairs(choices: list[Choice]) -> Iterator[str]:
    for trace in dict.fromkeys(choice.trace for choice in choices):
        first: dict[tuple[object, ...], str] = {}
        for told in tellings(trace, trace.model, "in_order", (None, None, None)):
            first.setdefault(told.row[:2], told.rule)
        yield from _listed("in order", (f"{one}<{other} {rule}" for (one, other), rule in sorted(first.items())))


def _heads(choices: list[Choice]) -> list[str]:
    """The phrase that each word belongs to, by which a question about a word finds its place."""
    traces = dict.fromkeys(choice.trace for choice in choices)
    return _listed("heads", (f"{row[0]}>{row[1]}" for trace in traces for row in trace.model.rows("hangs_on")))


def line(fields: list[str]) -> str:
    """It has two fields or more, so that it can be told from an output of which a user gave only the first."""
    return " ".join(BAR.join([*fields, *[NOTHING] * (2 - len(fields))]).split())


def agrees(expected: str, output: str) -> bool:
    return expected == (output if BAR in expected else output.partition(BAR)[0])
