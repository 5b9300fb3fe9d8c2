"""Opposed rules that meet with no declared winner, and declarations that the clauses do not bear out."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from ..logic.meetings import Meeting, meetings
from ..logic.narration import proof_lines
from ..logic.opposition import Pair
from ..logic.program import Program, suggestion
from ..logic.strata import reachable
from ..logic.syntax import show_fact
from ..pipeline.examples import Example, places
from ..traces.trace import Trace, stage_goals
from ..traces.workings import Workings
from .report import Finding, finding
from .runs import own_runs

MEET_IN = " are opposed, and meet in "


def declaration_faults(program: Program) -> Iterator[Finding]:
    oppositions = program.oppositions
    for row, origin in oppositions.opposed:
        if not oppositions.fits(row):
            yield finding(
                origin,
                "override",
                f"{show_fact('opposed', row)} needs two relations with rules, which start with that many arguments "
                "for the place and end in a rule's id",
            )
    names = {(one, other) for pair in oppositions.pairs for one in pair.one for other in pair.other}
    known = {*program.named, *(name for pair in names for name in pair)}
    for (winner, loser), origin in oppositions.overrides:
        if unknown := [str(name) for name in (winner, loser) if name not in known]:
            message = f"{unknown[0]} is neither a rule nor an opposed relation{suggestion(unknown[0], known)}"
            yield finding(origin, "override", message)
        elif winner == loser or not {(winner, loser), (loser, winner)} & names:
            yield finding(origin, "override", f"{winner} and {loser} are not opposed, so neither overrides the other")
    for ruling in filter(None, oppositions.rulings.values()):
        winner, loser = ruling.pair.one.rule, ruling.pair.other.rule
        if ruling.contested:
            message = f"this makes {winner} override {loser}, and {ruling.contested} says the reverse"
            yield finding(ruling.origin, "override", message)
            continue
        for clause in oppositions.unheeding(ruling.pair):
            message = f"{ruling.origin} says that {ruling.pair.one.relation} overrides {loser}, but this clause "
            yield finding(clause.origin, "override", message + "does not give way to it")


def unsettled(workings: Workings) -> Iterator[Finding]:
    """The meetings without a ruling on one real input."""
    for run, trace in own_runs(workings):
        for relation in contested(trace.reasoner.program, run):
            yield from (met(found, trace, workings.text) for found in meetings(trace.model, relation, settled=False))


@lru_cache(maxsize=32)
def contested(program: Program, run: str) -> list[str]:
    """The relations of a run that have a rule in a pair without a ruling."""
    inside = reachable(program.rules, stage_goals(program, run))
    return list(
        dict.fromkeys(side.relation for pair in open_pairs(program) for side in pair.sides if side.relation in inside)
    )


def open_pairs(program: Program) -> list[Pair]:
    return [
        pair
        for pair, ruling in program.oppositions.rulings.items()
        if not ruling and program.off.isdisjoint(side.rule for side in pair.sides)
    ]


def met(found: Meeting, trace: Trace, text: str, note: str = "") -> Finding:
    """It stands at the user's clause, or at the later one."""
    later = max((0, 1), key=lambda side: (found.claims[side].clause.origin.user, found.claims[side].clause.origin))
    own, other, word = found.pair.sides[later], found.pair.sides[1 - later], found.place[0]
    return finding(
        found.claims[later].clause.origin,
        "opposed",
        f"{own.rule} and {other.rule}{MEET_IN}{text}{note} at {word and trace.name(word, word)}, "
        f"with no declared winner. Say {show_fact('overrides', (own.rule, other.rule))} or the reverse; "
        f"in place of a rule, {other.relation} stands for all of its kind",
        text,
        _proofs(found, trace),
    )


def _proofs(found: Meeting, trace: Trace) -> str:
    steps = [trace.prover.instance(claim.clause, claim.binding) for claim in found.claims]
    return "\n".join(line for step in steps for line in proof_lines(trace.narrator("en").proof([step])))


def overridden(program: Program, example: Example) -> Iterator[Finding]:
    """A `fires` example shows nothing where its rule loses at every place of its word."""
    relations = {clause.head.name for clause in program.clauses_of(example.rule)}
    losses = [
        next(
            (
                (found, case)
                for relation in relations
                for found in meetings(case.model, relation, word, settled=True)
                if found.pair.other.rule == example.rule
            ),
            None,
        )
        for case in example.cases
        for word in places(program, example.rule, case)
        if isinstance(word, int) and any(first <= word <= last for first, last in case.find(example.word))
    ]
    if example.fires and losses and all(losses) and losses[0]:
        found, case = losses[0]
        winner = found.pair.one.rule
        yield finding(
            max((claim.clause.origin for claim in found.claims[::-1]), key=lambda origin: origin.user),
            "overridden",
            f"rule {example.rule} loses to {winner} on its own example {example.text}",
            example.text,
            _proofs(found, case),
        )
