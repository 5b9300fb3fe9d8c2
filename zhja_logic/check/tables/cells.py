"""Cells that hold what their column does not take, in rows and in clauses, and words that their parts do not spell."""

from __future__ import annotations

from collections.abc import Iterator

from ...logic.syntax import Origin, Row, Value, show_fact, show_term
from ..report import Finding, finding
from .conflicts import shown
from .constants import constants, own_values
from .declarations import Declarations, Membership, Spelling


def bad_cells(declared: Declarations, *, as_shipped: bool) -> Iterator[Finding]:
    columns: dict[tuple[str, int], list[Membership]] = {}
    for rule in declared.memberships:
        if len(rule.cells.columns) == 1 and not rule.cells.filters and not rule.cells.linked:
            columns.setdefault((rule.cells.relation.name, rule.cells.columns[0]), []).append(rule)
    judge = _Judge(declared, own_values(declared.program, columns))
    for rule in declared.memberships:
        yield from judge.rows(rule, whole=as_shipped or rule.origin.user)
        if rule.needed:
            yield from judge.retractions(rule)
    for clause in declared.program.sources.clauses:
        for atom, column, value in constants(clause) if clause.body and (as_shipped or clause.origin.user) else ():
            for rule in columns.get((atom.name, column), ()):
                if judge.refuses(rule, (value,)):
                    yield judge.unknown(rule, (value,), show_fact(atom.name, atom.args), clause.origin)
    for spelling in declared.spellings:
        yield from _misspelt(spelling, whole=as_shipped or spelling.origin.user)


class _Judge:
    def __init__(self, declared: Declarations, own: set[tuple[Value, Value]]) -> None:
        self.declared, self.own = declared, own

    def refuses(self, rule: Membership, values: Row) -> bool:
        cells = zip(rule.cells.columns, values, strict=True)
        if any(value == "" and (rule.cells.relation.name, c) in self.declared.optional for c, value in cells):
            return False
        return values not in rule.values and (rule.values.name, values[0]) not in self.own

    def rows(self, rule: Membership, *, whole: bool) -> Iterator[Finding]:
        for values, entries in rule.cells.suspects(whole=whole):
            for row, origin in entries if self.refuses(rule, values) else ():
                yield self.unknown(rule, values, shown(rule.cells.relation.name, row), origin)

    def unknown(self, rule: Membership, values: Row, where: str, origin: Origin) -> Finding:
        held, names = " with ".join(map(show_term, values)), " and ".join(rule.cells.names)
        columns = f"columns {names} hold" if len(values) > 1 else f"column {names} holds"
        message = f"in {where}, the {columns} {held}, which is not {rule.values}{rule.values.hint(values)}"
        return finding(origin, self._code(rule), message)

    def retractions(self, rule: Membership) -> Iterator[Finding]:
        """One finding for each retraction that takes what some row or rule of ours needs."""
        name, left = rule.cells.relation.name, dict[Origin, list[str]]()
        for source in rule.values.sources:
            for gone, place in source.relation.retracted:
                for values in (values for values in source.tuples(gone) if values not in rule.values):
                    needing = [f"{shown(name, row)} at {at}" for row, at in rule.cells.having(values) if not at.user]
                    needing += [f"the clause at {at}" for at in rule.cells.concluded.get(values, ()) if not at.user]
                    left.setdefault(place, []).extend(needing)
        for place, needing in left.items():
            if needing:
                more = f", as do {len(set(needing)) - 1} more" if len(set(needing)) > 1 else ""
                names = " and ".join(rule.cells.names)
                message = f"this takes away what {needing[0]} needs for the column {names}{more}"
                yield finding(place, self._code(rule), message)

    def _code(self, rule: Membership) -> str:
        codes = self.declared.program.table("reported_as").rows(rule.values.name)
        return str(codes[-1][1]) if codes else "unknown-value"


def _misspelt(rule: Spelling, *, whole: bool) -> Iterator[Finding]:
    """A part whose link leads nowhere spells nothing: it is for its own column to refuse it."""
    relation = rule.word.relation
    for row, origin in relation.table if whole else relation.users:
        spelt = dict.fromkeys("".join(map(str, parts)) for parts in rule.parts.tuples(row))
        for word, *_ in rule.word.tuples(row):
            if spelt and str(word) not in spelt:
                parts, name = " and ".join(rule.parts.names), rule.word.names[0]
                message = f"the columns {parts} spell {' or '.join(spelt)}, but the column {name} holds {word}"
                yield finding(origin, "spelling", f"in {shown(relation.name, row)}, {message}")
