"""The constants that clauses put in the columns of relations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...logic.program import Program
from ...logic.syntax import Atom, Clause, Term, Test, Value, Var
from .declarations import Membership


def constants(clause: Clause) -> Iterator[tuple[Atom, int, Value]]:
    """Each with its atom and column. One that a variable is compared with counts as standing in its place."""
    compared: dict[Term, list[Value]] = {}
    for test in clause.body:
        if isinstance(test, Test) and test.op in ("=", "\\="):
            one, other = test.left[0][1], test.right[0][1]
            for variable, value in ((one, other), (other, one)):
                if isinstance(variable, Var) and not isinstance(value, Var):
                    compared.setdefault(variable, []).append(value)
    for atom in (clause.head, *clause.atoms()):
        for column, arg in enumerate(atom.args):
            if not isinstance(arg, Var):
                yield atom, column, arg
            elif atom is not clause.head and not atom.negated:
                yield from ((atom, column, value) for value in compared.pop(arg, ()))


def own_values(program: Program, columns: Mapping[tuple[str, int], list[Membership]]) -> set[tuple[Value, Value]]:
    """Values that a folder both gives and tests, each with our listed set that it thereby extends.

    A property of one's own, with a rule that reads it, is no misspelling.
    """
    given: set[tuple[Value, Value]] = set()
    tested: set[tuple[Value, Value]] = set()
    clauses = [clause for clause in program.sources.clauses if clause.origin.user]

    def members(name: str, column: int, value: Value) -> set[tuple[Value, Value]]:
        rules = columns.get((name, column), ())
        return {(rule.values.name, value) for rule in rules if rule.values.listed and not rule.origin.user}

    for clause in clauses:
        for atom, column, value in constants(clause):
            (given if atom is clause.head else tested).update(members(atom.name, column, value))
        tested.update(*(members(*place) for place in _joined(program, clause)))
    for sheet in program.sources.sheets if tested else ():
        for row, _ in sheet if sheet.user else ():
            given.update(*(members(sheet.name, column, value) for column, value in enumerate(row)))
    return given & tested


def _joined(program: Program, clause: Clause) -> Iterator[tuple[str, int, Value]]:
    """The values of a folder's own list, at each column that the clause looks them up in."""
    for source in clause.atoms():
        table = program.table(source.name)
        if len(source.args) == 1 and isinstance(source.args[0], Var):
            for atom in clause.atoms():
                if atom is not source and source.args[0] in atom.args:
                    yield from ((atom.name, atom.args.index(source.args[0]), row[0]) for row in table.users_rows)
