"""Rows of the tables that are malformed or contradict each other."""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

from ..logic.demand import OnDemand
from ..logic.matching import pattern_of
from ..logic.model import Model
from ..logic.program import Program
from ..logic.syntax import Origin, Row, by_name, show_fact
from ..logic.wording import Wording
from .report import Finding, finding

ROW_CHECKS = "bad_row"


def _changed_tables(program: Program) -> set[str]:
    """Those that a user's folder touches; the rest were checked before they shipped."""
    return {
        name
        for name, table in program.tables.items()
        if table.retracted or any(sheet.user for sheet in table.sheets) or any(o.user for _, o in table.written)
    }


def bad_rows(program: Program, *, as_shipped: bool) -> Iterator[Finding]:
    """Repeated rows, and whatever the knowledge base's own bad_row clauses catch."""
    changed = set(program.tables) if as_shipped else _changed_tables(program)
    for name, table in program.tables.items():
        seen: dict[object, Origin] = {}
        for row, origin in table if name in changed else ():
            if seen.setdefault(row, origin) is not origin:
                yield finding(origin, "duplicate-row", f"{show_fact(name, row)} is already at {seen[row]}")
    model, wording = Model(program, {}, {}), Wording(program, "en")
    quick = OnDemand(program, {}, program.rules)
    for clause in program.rules.get(ROW_CHECKS, ()):
        if derived := [atom.name for atom in clause.atoms() if atom.name in program.rules]:
            yield finding(clause.origin, "bad-row", f"a bad_row clause reads only facts, and {derived[0]} has rules")
            continue
        if not clause.origin.user and changed.isdisjoint(atom.name for atom in clause.atoms()):
            continue
        rule = program.rule_of(clause) or ROW_CHECKS
        for binding in model.solutions(clause.body, {}) if quick.heads(clause) else ():
            places = [
                origin
                for atom in clause.atoms()
                if not atom.negated
                for origin in program.table(atom.name).origins(cast(Row, pattern_of(atom, binding)))
            ]
            yield finding(
                next((o for o in reversed(places) if o.user), places[0]),
                rule,
                wording.fill(wording.template(rule, ROW_CHECKS) or rule, by_name(binding)),
            )
