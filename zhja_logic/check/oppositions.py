"""Opposed rules that meet with no declared winner, and declarations that the clauses do not bear out."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from ..logic.loader import Sources
from ..logic.meetings import Meeting, meeting, meetings
from ..logic.narration import proof_lines
from ..logic.opposition import Pair, claim
from ..logic.program import Program, suggestion
from ..logic.strata import reachable
from ..logic.syntax import Atom, Clause, Literal, Origin, Test, Var, show_fact
from ..pipeline.examples import Example, places
from ..traces.trace import Trace, stage_goals
from ..traces.workings import Workings
from .report import Finding, finding
from .runs import own_runs

MEET_IN = " are opposed, and meet in "
_PROVED_RUNS = ("analysis", "order")
_HERE = Origin("kb/rules/annotations.pl", 0)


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
        for relation in _contested(trace.reasoner.program, run):
            yield from (_met(found, trace, workings.text) for found in meetings(trace.model, relation, settled=False))


@lru_cache(maxsize=32)
def _contested(program: Program, run: str) -> list[str]:
    inside = reachable(program.rules, stage_goals(program, run))
    return list(
        dict.fromkeys(side.relation for pair in _open(program) for side in pair.sides if side.relation in inside)
    )


def _open(program: Program) -> list[Pair]:
    return [
        pair
        for pair, ruling in program.oppositions.rulings.items()
        if not ruling and program.off.isdisjoint(side.rule for side in pair.sides)
    ]


def _met(found: Meeting, trace: Trace, text: str) -> Finding:
    """It stands at the user's clause, or at the later one."""
    later = max((0, 1), key=lambda side: (found.claims[side].clause.origin.user, found.claims[side].clause.origin))
    own, other, word = found.pair.sides[later], found.pair.sides[1 - later], found.place[0]
    return finding(
        found.claims[later].clause.origin,
        "opposed",
        f"{own.rule} and {other.rule}{MEET_IN}{text} at {word and trace.name(word, word)}, with no declared winner. "
        f"Say {show_fact('overrides', (own.rule, other.rule))} or the reverse; "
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


def as_invariants(program: Program) -> tuple[Sources, dict[str, Pair]]:
    """For the prover: a relation for each pair without a ruling, which holds where the two rules meet."""
    clauses: list[Clause] = []
    pairs: dict[str, Pair] = {}
    for run in _PROVED_RUNS:
        for pair in _open(program):
            if pair.one.relation in _contested(program, run) and pair not in pairs.values():
                name = f"meeting_{len(pairs)}"
                pairs[name] = pair
                clauses += [*_meeting_clauses(program, name, pair), Clause(Atom("invariants", (run, name)), (), _HERE)]
    return Sources(clauses), pairs


def _meeting_clauses(program: Program, name: str, pair: Pair) -> Iterator[Clause]:
    """No head holds a rule's id, which would make the clause a part of that rule."""
    place = tuple(Var(f"Place{number}") for number in range(pair.width))
    atoms = []
    for label, against in (("one", pair.turned()), ("other", pair)):
        relation, rule = against.other
        values = tuple(Var(f"Value{label}{n}") for n in range(pair.width, program.arity[relation] - 1))
        atoms.append(Atom(f"{name}_{label}", place + values))
        for clause in program.oppositions.clauses(against.other):
            own = Test("=", ((1, clause.head.args[-1]),), ((1, rule),))
            yield Clause(Atom(atoms[-1].name, clause.head.args[:-1]), (*claim(clause, against).body, own), _HERE)
    differing: list[tuple[Literal, ...]] = [
        (Test("\\=", ((1, one),), ((1, other),)),)
        for one, other in zip(atoms[0].args, atoms[1].args, strict=False)
        if one != other
    ]
    for tests in differing if pair.one.relation == pair.other.relation else [()]:
        yield Clause(Atom(name, place[:1]), (*atoms, *tests), _HERE)


def described(pair: Pair, word: object, trace: Trace, text: str) -> Finding:
    """The finding for an input that the prover found."""
    assert isinstance(word, int)
    return _met(meeting(trace.model, pair, None, (word,))[0], trace, text)
