"""Rows that cannot stand together: two for one key, two that exclude each other, and those that close a cycle."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from pathlib import PurePath
from typing import NamedTuple

from ...logic.reader import RETRACTION
from ...logic.syntax import Origin, Row, Value, show_fact, show_term
from ..report import Finding, finding
from .declarations import Declarations, Exclusion, Key
from .relations import Relation
from .selections import Selection
from .value_sets import ValueSet

CONTRADICTION = "contradictory-rows"
_LESSONS = "taught.pl"
_LONGEST_CELL = 30


class Placed(NamedTuple):
    relation: Relation
    row: Row
    origin: Origin

    @property
    def lateness(self) -> tuple[bool, str, int, str]:
        """Of rows in conflict, the last by this measure gets the finding."""
        return self.origin.user, self.origin.file, self.origin.line, str(self)

    def __str__(self) -> str:
        return shown(self.relation.name, self.row)


Conflict = tuple[Placed, Placed, str]  # the later row, the earlier one, and why they conflict


def shown(name: str, row: Row) -> str:
    """A row, with its prose cut short."""
    return show_fact(name, tuple(f"{str(c)[:_LONGEST_CELL]}…" if len(str(c)) > _LONGEST_CELL else c for c in row))


def conflicts(declared: Declarations, *, as_shipped: bool) -> Iterator[Finding]:
    found: list[Conflict] = []
    for key in declared.keys:
        found += _against_key(key, whole=as_shipped or key.origin.user)
    for exclusion in declared.exclusions:
        found += _excluded(exclusion, whole=as_shipped or exclusion.origin.user)
    for links, origin in declared.hierarchies:
        found += _cycles(links, whole=as_shipped or origin.user)
    reasons = {(later, earlier): why for later, earlier, why in reversed(found)}
    for (later, earlier), why in reasons.items():
        message = f"{later} contradicts {earlier} at {earlier.origin}: {why}"
        if later.origin.user and not earlier.origin.user:
            message += f". To replace ours, add {show_fact(RETRACTION, (earlier.relation.name, *earlier.row))}."
        yield finding(later.origin, CONTRADICTION, message)


def _cells(relation: Relation, row: Row, columns: list[int]) -> str:
    return " and ".join(f"{relation.columns[column]} {show_term(row[column])}" for column in columns)


def _against_key(declared: Key, *, whole: bool) -> Iterator[Conflict]:
    key, relation = declared.key, declared.key.relation
    folder_wins = relation.name in relation.program.table("folder_wins")
    for values, entries in key.suspects(whole=whole):
        rivals = entries if whole else key.having(values)
        if len(rivals) == 1:
            continue
        for later in (Placed(relation, *entry) for entry in entries):
            for earlier in (Placed(relation, *entry) for entry in rivals):
                differing = [relation.columns[c] for c in declared.fixed if later.row[c] != earlier.row[c]]
                overridden = folder_wins and later.origin.user and not earlier.origin.user
                if differing and not overridden and earlier.lateness < later.lateness:
                    same = _cells(relation, later.row, list(dict.fromkeys([*key.columns, *key.filters])))
                    yield later, earlier, f"both have {same}, but they differ in the column {' and '.join(differing)}"
                    break


def _excluded(declared: Exclusion, *, whole: bool) -> Iterator[Conflict]:
    """A lesson was tried on its sentence before it was stored, so it is known to win over our row."""
    for side, other in ((declared.one, declared.other), (declared.other, declared.one)):
        for values, entries in side.suspects(whole=whole):
            if not (rivals := other.having(values)):
                continue
            for later in (Placed(side.relation, *entry) for entry in entries):
                lesson = later.origin.user and PurePath(later.origin.file).name == _LESSONS
                for earlier in (Placed(other.relation, *entry) for entry in rivals):
                    if earlier.lateness < later.lateness and (earlier.origin.user or not lesson):
                        yield later, earlier, f"{_what(side, later.row)} rules out {_what(other, earlier.row)}"
                        break


def _what(side: Selection, row: Row) -> str:
    """The cells of a row that take part in an exclusion."""
    linked = [column for column, link in zip(side.columns, side.links, strict=True) if link]
    if side.filters:
        return _cells(side.relation, row, [*side.filters, *linked])
    cells = _cells(side.relation, row, side.columns) if side.relation.arity > 1 else show_term(row[0])
    return f"{cells} in {side.relation.name}"


def _cycles(links: ValueSet, *, whole: bool) -> Iterator[Conflict]:
    for source in links.sources:
        for (start, end), entries in source.suspects(whole=whole):
            if start in links.reach(end):
                path = [start, *_path(links, end, start)]
                steps = pairwise(path)
                rows = [Placed(s.relation, *e) for pair in steps for s in links.sources for e in s.having(pair)]
                later = Placed(source.relation, *entries[0])
                if later == max(rows, key=lambda row: row.lateness):
                    cycle = " → ".join(map(show_term, path))
                    earlier = next((row for row in rows if row != later), later)
                    yield later, earlier, f"the columns {' and '.join(source.names)} lead in a circle, {cycle}"


def _path(links: ValueSet, start: Value, end: Value) -> list[Value]:
    """The shortest one."""
    paths = {start: [start]}
    for value in links.reach(start):
        for other in links.step(value):
            paths.setdefault(other, [*paths[value], other])
    return paths[end]
