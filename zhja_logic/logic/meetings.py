"""Where opposed rules meet in one model. A rule that gives way by a negation meets the other all the same."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from .matching import Binding, pattern_of, unify
from .model import Model
from .opposition import Pair, Ruling, Side, claim, guards
from .program import Program
from .syntax import Clause, Pattern


@dataclass(frozen=True)
class Claim:
    """What a rule concludes, or would if it did not give way."""

    clause: Clause
    binding: Binding

    @property
    def row(self) -> Pattern:
        return pattern_of(self.clause.head, self.binding)


@dataclass(frozen=True)
class Meeting:
    """`claims` are those of `pair.one` and `pair.other`. Under a ruling, the first is the winner."""

    pair: Pair
    ruling: Ruling | None
    claims: tuple[Claim, Claim]

    @property
    def place(self) -> Pattern:
        return self.claims[0].row[: self.pair.width]


def meetings(model: Model, relation: str, word: int | None = None, *, settled: bool) -> Iterator[Meeting]:
    """Those with a ruling, or those without, in which a rule of the relation stands. `word` starts their place."""
    opponents = _opponents(model.program, relation, settled)
    for row in model.rows(relation, word) if opponents else ():
        for pair, ruling, rival in opponents.get(str(row[-1]), ()):
            place = row[: pair.width]
            if rival is None or any(other[-1] == rival.rule for other in model.rows(rival.relation, *place)):
                yield from meeting(model, pair, ruling, place)


def meeting(model: Model, pair: Pair, ruling: Ruling | None, place: Pattern) -> list[Meeting]:
    """The first at a place that starts so, if any. Two rules for one relation meet only where they differ."""
    return [
        Meeting(pair, ruling, (one, other))
        for other in _claims(model, pair, place)
        for one in _claims(model, pair.turned(), other.row[: pair.width])
        if pair.one.relation != pair.other.relation or one.row[:-1] != other.row[:-1]
    ][:1]


def _claims(model: Model, pair: Pair, place: Pattern) -> Iterator[Claim]:
    """Of the second of a pair."""
    for clause in _claiming(model.program, pair):
        row = (*place, *[None] * (len(clause.head.args) - len(place) - 1), pair.other.rule)
        if (start := unify(clause.head, row, {})) is not None:
            yield from (Claim(clause, binding) for binding in model.solutions(clause.body, start))


@lru_cache(maxsize=2048)
def _claiming(program: Program, pair: Pair) -> list[Clause]:
    return [] if pair.other.rule in program.off else [claim(c, pair) for c in program.oppositions.clauses(pair.other)]


@lru_cache(maxsize=64)
def _opponents(
    program: Program, relation: str, settled: bool
) -> dict[str, list[tuple[Pair, Ruling | None, Side | None]]]:
    """For each rule, its pairs. With each comes the other rule, unless that gives way, and so has no row to show."""
    found: dict[str, list[tuple[Pair, Ruling | None, Side | None]]] = {}
    for pair, ruling in program.oppositions.rulings.items():
        for way in (pair, pair.turned()):
            if way.one.relation == relation and bool(ruling) == settled:
                hidden = any(guards(clause, way) for clause in program.oppositions.clauses(way.other))
                entry = ruling.pair if ruling else pair, ruling, None if hidden else way.other
                found.setdefault(way.one.rule, []).append(entry)
    return found
