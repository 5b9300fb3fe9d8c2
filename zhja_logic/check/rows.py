"""Rows of the tables that are malformed or contradict each other."""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

from ..logic.demand import OnDemand
from ..logic.matching import Binding, pattern_of, unify
from ..logic.model import Model
from ..logic.program import Program
from ..logic.syntax import Clause, Origin, Row, by_name, show_fact
from ..logic.table import collector_paused, matches
from ..logic.wording import Wording
from .report import Finding, finding
from .tables.cells import bad_cells
from .tables.conflicts import conflicts, shown
from .tables.declarations import Declarations
from .tables.relations import Relation, Relations

ROW_CHECKS = "bad_row"


def bad_rows(program: Program, *, as_shipped: bool) -> list[Finding]:
    """Repeated rows, those that break a declaration, and whatever the knowledge base's own bad_row clauses catch.

    With a user's folder, only what the folder changes is checked: the rest was checked before it shipped.
    """
    relations = Relations(program)
    with collector_paused():
        declared = Declarations(program, relations)
        found = [
            *declared.faults,
            *(f for name in program.tables for f in _repeated(relations[name], whole=as_shipped)),
            *conflicts(declared, as_shipped=as_shipped),
            *bad_cells(declared, as_shipped=as_shipped),
            *_caught_by_clauses(relations, as_shipped=as_shipped),
        ]
    return [fault for fault in dict.fromkeys(found) if fault.code not in program.off]


def _repeated(relation: Relation, *, whole: bool) -> Iterator[Finding]:
    table, seen = relation.table, dict[Row, Origin]()
    if not whole:
        for first in {row[0] for row, _ in relation.users if row}:
            seen.update(entry for entry in table.entries(first) if not entry[1].user)
    for row, origin in table if whole else relation.users:
        if row in seen:
            yield finding(origin, "duplicate-row", f"{show_fact(relation.name, row)} is already at {seen[row]}")
        seen.setdefault(row, origin)


def _caught_by_clauses(relations: Relations, *, as_shipped: bool) -> Iterator[Finding]:
    program = relations.program
    model, quick = Model(program, {}, {}), OnDemand(program, {}, program.rules)
    for clause in program.rules.get(ROW_CHECKS, ()):
        if derived := [atom.name for atom in clause.atoms() if atom.name in program.rules]:
            if as_shipped or clause.origin.user:
                message = f"a bad_row clause reads only facts, and {derived[0]} has rules"
                yield finding(clause.origin, "bad-row", message)
            continue
        if as_shipped or clause.origin.user:
            starts: list[Binding] = [{}] if quick.heads(clause) else []
        else:
            starts = list(_changes(relations, clause))
        for start in starts:
            yield from (_caught(relations, clause, binding) for binding in model.solutions(clause.body, start))


def _changes(relations: Relations, clause: Clause) -> Iterator[Binding]:
    """How a folder may have made a clause hold: by adding a row that it needs, or retracting one that it denies."""
    for atom in clause.atoms():
        relation = relations[atom.name]
        for row, _ in relation.retracted if atom.negated else relation.users:
            if (binding := unify(atom, row, {})) is not None:
                yield {variable: value for variable, value in binding.items() if not variable.anonymous}


def _caught(relations: Relations, clause: Clause, binding: Binding) -> Finding:
    """It stands at the user's last row, or else at the retraction that brought it about."""
    program, rows, retractions = relations.program, dict[Origin, str](), list[Origin]()
    for atom in clause.atoms():
        pattern = pattern_of(atom, binding)
        if atom.negated:
            retractions += [place for row, place in relations[atom.name].retracted if matches(pattern, row)]
        else:
            row = cast(Row, pattern)
            rows |= dict.fromkeys(program.table(atom.name).origins(row), shown(atom.name, row))
    place = max((origin for origin in rows if origin.user), default=[*retractions, *rows, clause.origin][0])
    rule, wording = program.rule_of(clause) or ROW_CHECKS, Wording(program, "en")
    message = wording.fill(wording.template(rule, ROW_CHECKS) or rule, by_name(binding))
    others = [f"{row} at {origin}" for origin, row in sorted(rows.items()) if origin != place]
    return finding(place, rule, message + (f"; see {', '.join(others)}" if others else ""))
