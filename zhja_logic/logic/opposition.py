"""Which rules oppose each other, and which of two overrides the other. kb/rules/annotations.pl has the declarations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, cast

from .loader import Sources
from .syntax import Atom, Clause, Origin, Row, Var
from .table import Entry, Table

DECLARATIONS = ("opposed", "prevails", "overrides")


class Side(NamedTuple):
    """A named rule, as far as it concludes one relation."""

    relation: str
    rule: str


class Pair(NamedTuple):
    """Two rules that cannot both stand at one place, which is the first `width` arguments of what they conclude."""

    one: Side
    other: Side
    width: int

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.one, self.other

    def turned(self) -> Pair:
        return Pair(self.other, self.one, self.width)


@dataclass(frozen=True)
class Ruling:
    """`pair.one` overrides `pair.other`. A `contested` ruling has another declaration against it, no less exact."""

    pair: Pair
    origin: Origin
    contested: Origin | None = None


class Oppositions:
    """Reads the declarations from the sources, since those of a user change the clauses that a program is made of."""

    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self.opposed, self._prevailing, self.overrides = (_rows(sources, name) for name in DECLARATIONS)

    @cached_property
    def _clauses(self) -> dict[str, list[Clause]]:
        found: dict[str, list[Clause]] = {}
        for clause in (clause for clause in self._sources.clauses if clause.body and clause.head.args):
            found.setdefault(clause.head.name, []).append(clause)
        return found

    def clauses(self, side: Side) -> list[Clause]:
        """Those that can conclude the rule: its own, and any that hands its id on."""
        return [c for c in self._clauses.get(side.relation, ()) if side.rule in self._ids(c, {side.relation})]

    def _ids(self, clause: Clause, above: set[str]) -> list[str]:
        last = clause.head.args[-1]
        if not isinstance(last, Var):
            return [str(last)]
        below = [a.name for a in clause.atoms() if a.args[-1:] == (last,) and not a.negated and a.name not in above]
        return [rule for name in below for c in self._clauses.get(name, ()) for rule in self._ids(c, above | {name})]

    def _sides(self, relation: str) -> list[Side]:
        clauses = self._clauses.get(relation, ())
        return list(dict.fromkeys(Side(relation, rule) for c in clauses for rule in self._ids(c, {relation})))

    def fits(self, row: Row) -> bool:
        """Has each relation of a row of opposed/3 room for the place and for a rule's id?"""
        widths = [len(clause.head.args) for name in row[:2] for clause in self._clauses.get(str(name), ())[:1]]
        return len(widths) == 2 and isinstance(row[2], int) and 0 < row[2] < min(widths) - (row[0] == row[1])

    @cached_property
    def pairs(self) -> list[Pair]:
        return [
            Pair(one, other, int(row[2]))
            for row, _ in self.opposed
            if self.fits(row)
            for others in [self._sides(str(row[1]))]
            for one in self._sides(str(row[0]))
            for other in others
            if one.relation != other.relation or one < other
        ]

    @cached_property
    def rulings(self) -> dict[Pair, Ruling | None]:
        """The most exact declaration settles a pair, and of two that are as exact, the user's."""
        declared = dict(self.overrides)
        rulings: dict[Pair, Ruling | None] = {}
        for pair in self.pairs:
            found = sorted((*self._grounds(pair, declared), *self._grounds(pair.turned(), declared)), reverse=True)
            against = [place for rank, place, way in found if rank == found[0][0] and way != found[0][2]]
            rulings[pair] = Ruling(found[0][2], found[0][1], next(iter(against), None)) if found else None
        return rulings

    def _grounds(self, pair: Pair, declared: dict[Row, Origin]) -> Iterator[tuple[tuple[int, bool], Origin, Pair]]:
        """What says that the first of a pair wins. A user's clause says so by negating the other relation.

        What we say of whole kinds was said without sight of a folder, and does not rank two of its own rules.
        """
        winner, loser = pair.one, pair.other
        own = self._is_users(winner) and self._is_users(loser)
        for named_winner, one in enumerate(winner):
            for named_loser, other in enumerate(loser):
                if (origin := declared.get((one, other))) and (origin.user or not own):
                    yield (named_winner + named_loser, origin.user), origin, pair
        if self._is_users(loser) and all(guards(clause, pair) for clause in self.clauses(loser)):
            yield (0, True), self.clauses(loser)[0].origin, pair

    def _is_users(self, side: Side) -> bool:
        return side in self._users_sides

    @cached_property
    def _users_sides(self) -> set[Side]:
        sides = {side for pair in self.pairs for side in pair.sides}
        return {side for side in sides if all(clause.origin.user for clause in self.clauses(side))}

    def unheeding(self, pair: Pair) -> list[Clause]:
        """The clauses that would keep the first of a pair from winning."""
        yielding = [clause for clause in self.clauses(pair.one) if guards(clause, pair.turned())]
        if not yielding and any(row == (pair.one.relation, pair.other.relation) for row, _ in self._prevailing):
            return []
        return [clause for clause in self.clauses(pair.other) if not guards(clause, pair)]

    def applied(self) -> tuple[Sources, list[Clause]]:
        """The sources with the user's overrides in force, and the clauses that had to change for that.

        The loser gets a condition: that the winner, less its own regard for the loser's kind, does not hold there.
        """
        if not any(origin.user for _, origin in self.overrides):
            return self._sources, []
        changed: dict[Clause, Clause] = {}
        helpers: dict[str, list[Clause]] = {}
        for ruling in (r for r in self.rulings.values() if r and r.origin.user and not r.contested):
            pair = ruling.pair
            number = self._sides(pair.one.relation).index(pair.one)
            name = f"prevailing_{pair.one.relation}_over_{pair.other.relation}_{number}"
            for clause in self.unheeding(pair):
                helpers[name] = [
                    Clause(Atom(name, (*c.head.args[: pair.width], pair.one.rule)), c.body, ruling.origin)
                    for c in (claim(c, pair.turned()) for c in self.clauses(pair.one))
                ]
                now = changed.get(clause, clause)
                guard = Atom(name, (*clause.head.args[: pair.width], pair.one.rule), negated=True)
                changed[clause] = replace(now, body=(*now.body, guard))
        clauses = [changed.get(clause, clause) for clause in self._sources.clauses]
        return replace(self._sources, clauses=clauses + [c for group in helpers.values() for c in group]), [
            *changed.values()
        ]


def guards(clause: Clause, pair: Pair) -> list[Atom]:
    """The conditions by which a clause of the second of a pair gives way to the first, at the same place."""
    return [
        atom
        for atom in clause.atoms()
        if atom.negated and atom.args[: pair.width] == clause.head.args[: pair.width]
        if atom.name == pair.one.relation or atom.name.startswith(f"prevailing_{pair.one.relation}_over_")
        if atom.args[-1] == pair.one.rule or (isinstance(last := atom.args[-1], Var) and last.anonymous)
    ]


def claim(clause: Clause, pair: Pair) -> Clause:
    """A clause of the second of a pair as it would be if it did not give way to the first."""
    dropped = guards(clause, pair)
    return (
        replace(clause, body=tuple(literal for literal in clause.body if literal not in dropped)) if dropped else clause
    )


def _rows(sources: Sources, name: str) -> list[Entry]:
    arity = 3 if name == "opposed" else 2
    written = [(cast(Row, c.head.args), c.origin) for c in sources.clauses if c.head.name == name and not c.body]
    retracted = [(pattern, origin) for relation, pattern, origin in sources.retracted if relation == name]
    table = Table(written, [sheet for sheet in sources.sheets if sheet.name == name], retracted)
    return [(row, origin) for row, origin in table if len(row) == arity]
