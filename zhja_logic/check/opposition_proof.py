"""Has the prover look, beside the invariants, for an input on which two opposed rules meet with no declared winner."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ..logic.loader import Sources
from ..logic.meetings import meeting
from ..logic.opposition import Pair, claim
from ..logic.program import Program
from ..logic.syntax import Atom, Clause, Literal, Origin, Test, Var
from ..pipeline.knowledge import Knowledge
from .counterexamples import Counterexample
from .oppositions import contested, met, open_pairs
from .proof import prove
from .report import Finding, Report

_RUNS = ("analysis", "order")
_HERE = Origin("kb/rules/annotations.pl", 0)


def prove_with_oppositions(knowledge: Knowledge, bound: int) -> Report:
    """Each pair without a ruling becomes an invariant of its own."""
    program = knowledge.program
    pairs = open_pairs(program)
    runs = {pair: run for run in reversed(_RUNS) for pair in pairs if pair.one.relation in contested(program, run)}
    names = {f"meeting_of_pair_{number}": pair for number, pair in enumerate(runs)}
    # An invariant of the user's has the whole space searched, and so must a pair of our rules that they have opened.
    opened = [place for _, place in (*program.oppositions.opposed, *program.table("overrides").retracted) if place.user]
    origin = next(iter(opened), _HERE)
    clauses = [Clause(Atom("invariants", (runs[pair], name)), (), origin) for name, pair in names.items()]
    clauses += [clause for name, pair in names.items() for clause in _meeting_clauses(program, name, pair)]
    describers = {name: partial(_described, pair) for name, pair in names.items()}
    report = prove(knowledge.changed(Sources(clauses)), bound, describers)
    if not any(found.code == "opposed" for found in report.findings):
        ruled = sum(map(bool, program.oppositions.rulings.values()))
        report.proved.append(
            f"of the pairs of opposed rules, {ruled:,} have a declared winner, {len(names):,} meet on no input that "
            f"was searched, and {len(pairs) - len(names):,} belong to stages that are not searched"
        )
    return report


def _described(pair: Pair, example: Counterexample) -> Finding:
    (found,) = meeting(example.trace.model, pair, None, example.row)
    return met(found, example.trace, example.sentence, example.note)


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
            yield Clause(
                Atom(atoms[-1].name, clause.head.args[:-1]), (*claim(clause, against).body, own), clause.origin
            )
    differing: list[tuple[Literal, ...]] = [
        (Test("\\=", ((1, one),), ((1, other),)),)
        for one, other in zip(atoms[0].args, atoms[1].args, strict=False)
        if one != other
    ]
    for tests in differing if pair.one.relation == pair.other.relation else [()]:
        yield Clause(Atom(name, place[:1]), (*atoms, *tests), _HERE)
