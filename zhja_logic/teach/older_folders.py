"""A folder may have named a relation of its own as a later release names one of ours. The folder keeps its own."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from importlib.resources import files

from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.syntax import Atom, Clause
from ..logic.table import Sheet

_ADDS_TO = "adds_to"
_NAMING = ("wording", "asks", "stage", "invariants", "input", "read_by_python", "as_typed", "table_header")


@cache
def _format_1() -> frozenset[str]:
    """The relations that every folder of format 1 could know of."""
    return frozenset(files(__package__).joinpath("format_1.txt").read_text(encoding="utf-8").split())


def kept_apart(sources: Sources, shipped: Program) -> Sources:
    """Puts `my_` before each newer name that the folder defines, unless it says `adds_to(Name).`"""
    newer = shipped.arity.keys() - _format_1()
    wishes = [
        c for c in sources.clauses if c.head.name == _ADDS_TO and len(c.head.args) == 1 and c.head.args[0] in newer
    ]
    clauses = [clause for clause in sources.clauses if clause not in wishes]
    own = {clause.head.name for clause in clauses} | {sheet.name for sheet in sources.sheets}
    own |= {name for directive in sources.directives if directive.kind == "dynamic" for name, _ in directive.items}
    names = {name: _free(f"my_{name}", own) for name in own & newer - {wish.head.args[0] for wish in wishes}}
    return replace(
        sources,
        clauses=[_clause(clause, names) for clause in clauses] if names else clauses,
        sheets=[_sheet(sheet, names) for sheet in sources.sheets],
        directives=[
            replace(d, items=tuple((names.get(n, n), arity) for n, arity in d.items)) for d in sources.directives
        ],
        retracted=[(names.get(name, name), row, origin) for name, row, origin in sources.retracted],
    )


def _free(name: str, taken: set[str]) -> str:
    return _free(f"my_{name}", taken) if name in taken else name


def _atom(atom: Atom, names: dict[str, str]) -> Atom:
    args = tuple(names.get(arg, arg) if isinstance(arg, str) else arg for arg in atom.args)
    return replace(atom, name=names.get(atom.name, atom.name), args=args if atom.name in _NAMING else atom.args)


def _clause(clause: Clause, names: dict[str, str]) -> Clause:
    body = tuple(_atom(literal, names) if isinstance(literal, Atom) else literal for literal in clause.body)
    return replace(clause, head=_atom(clause.head, names), body=body)


def _sheet(sheet: Sheet, names: dict[str, str]) -> Sheet:
    if sheet.name not in names:
        return sheet
    renamed = sheet.mapped(lambda cells: cells)
    renamed.name = names[sheet.name]
    return renamed
