"""Opens a folder that was written for an earlier release: our relations have come and gone since.

A folder may have named a relation of its own as we later named one of ours, or may use one that we have dropped.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from importlib.resources import files

from ..errors import Message
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.reader import Directive
from ..logic.syntax import Atom, Clause, Row
from ..logic.table import Sheet

_ADDS_TO = "adds_to"
_STILL_DEFINED = "still_defined"  # the first condition of a clause that needs a relation that is gone; it has no rows
_DERIVING = ("asks", "stage", "invariants")  # a row of these has the relation that it names derived
_NAMING = ("wording", "asks", "stage", "invariants", "input", "read_by_python", "as_typed", "table_header")


@cache
def format_1() -> frozenset[str]:
    """The relations that every folder of format 1 could know of."""
    return frozenset(files(__package__).joinpath("format_1.txt").read_text(encoding="utf-8").split())


def kept_apart(sources: Sources, shipped: Program) -> Sources:
    """Puts `my_` before each newer name that the folder defines, but for a declaration or after `adds_to(Name).`"""
    newer = shipped.arity.keys() - format_1()
    wishes = [
        c for c in sources.clauses if c.head.name == _ADDS_TO and len(c.head.args) == 1 and c.head.args[0] in newer
    ]
    clauses = [clause for clause in sources.clauses if clause not in wishes]
    own = {clause.head.name for clause in clauses} | {sheet.name for sheet in sources.sheets}
    own |= {name for directive in sources.directives if directive.kind == "dynamic" for name, _ in directive.items}
    ours = {wish.head.args[0] for wish in wishes} | _declared_with(sources, shipped)
    names = {name: _free(f"my_{name}", own) for name in own & newer - ours}
    naming = set(shipped.table("names_relation").all_rows)
    return replace(
        sources,
        clauses=[_clause(clause, names, naming) for clause in clauses] if names else clauses,
        sheets=[_sheet(sheet, names) for sheet in sources.sheets],
        directives=[
            replace(d, items=tuple((names.get(n, n), arity) for n, arity in d.items)) for d in sources.directives
        ],
        retracted=[(names.get(name, name), row, origin) for name, row, origin in sources.retracted],
    )


def _declared_with(sources: Sources, shipped: Program) -> set[str]:
    """The names of `declaration/1` that the folder uses in our sense.

    A relation of its own would be read by one of its rules, or would differ from ours in its shape.
    """
    own = {atom.name for clause in sources.clauses for atom in clause.atoms()}
    own |= {str(arg) for clause in sources.clauses if clause.head.name in _DERIVING for arg in clause.head.args}
    own |= {clause.head.name for clause in sources.clauses if clause.body and clause.head.name in shipped.tables}
    shapes = {(clause.head.name, len(clause.head.args)) for clause in sources.clauses}
    shapes |= {(sheet.name, len(sheet.header[0])) for sheet in sources.sheets}
    shapes |= {item for directive in sources.directives for item in directive.items}
    own |= {name for name, arity in shapes if shipped.arity.get(name) != arity}
    return set(shipped.table("declaration").first_column) - own


def without_gone(sources: Sources, shipped: Program) -> Sources:
    """Warns at each line that uses a relation of format 1 which we no longer have. A clause that needs one never holds.

    That goes for a negated one too: with the relation merely empty, the clause would fire where it never did.
    """
    gone = format_1() - shipped.arity.keys()
    own = {clause.head.name: clause.origin for clause in reversed(sources.clauses)}
    own |= {sheet.name: sheet.header[1] for sheet in sources.sheets}
    changed = own | {name: origin for name, _, origin in sources.retracted}
    retired = changed.keys() & set(shipped.table("retired").first_column)
    warnings = [changed[name].error("gone", Message("warning-retired", name)) for name in sorted(retired)]
    warnings += [
        origin.error("gone", Message("warning-gone-defined", name)) for name, origin in own.items() if name in gone
    ]
    warnings += [
        origin.error("gone", Message("warning-gone-named", name))
        for name, _, origin in sources.retracted
        if name in gone
    ]
    missing, never = gone - own.keys(), _free(_STILL_DEFINED, {*own, *shipped.arity})
    clauses, empty = [], []
    for clause in sources.clauses:
        calls = [atom for atom in clause.atoms() if atom.name in missing]
        named = missing.intersection(clause.head.args) if clause.head.name in _DERIVING else ()
        warnings += [clause.origin.error("gone", Message("warning-gone-named", name)) for name in named]
        for name in dict.fromkeys(atom.name for atom in calls):
            warnings.append(clause.origin.error("gone", Message("warning-gone-called", name)))
        if calls:
            items = ((never, 1), *((atom.name, len(atom.args)) for atom in calls))
            empty.append(Directive("dynamic", items, clause.origin))
            clauses.append(replace(clause, body=(Atom(never, (calls[0].name,)), *clause.body)))
        elif not named:
            clauses.append(clause)
    return replace(
        sources,
        clauses=clauses,
        directives=sources.directives + empty,
        retracted=[retraction for retraction in sources.retracted if retraction[0] not in gone],
        warnings=sorted(warnings, key=lambda warning: (warning.file, warning.line)),
    )


def _free(name: str, taken: set[str]) -> str:
    return _free(f"my_{name}", taken) if name in taken else name


def _atom(atom: Atom, names: dict[str, str], naming: set[Row]) -> Atom:
    args = tuple(
        names.get(arg, arg) if isinstance(arg, str) and (atom.name in _NAMING or (atom.name, column) in naming) else arg
        for column, arg in enumerate(atom.args, 1)
    )
    return replace(atom, name=names.get(atom.name, atom.name), args=atom.args if atom.name in names else args)


def _clause(clause: Clause, names: dict[str, str], naming: set[Row]) -> Clause:
    body = tuple(_atom(literal, names, naming) if isinstance(literal, Atom) else literal for literal in clause.body)
    return replace(clause, head=_atom(clause.head, names, naming), body=body)


def _sheet(sheet: Sheet, names: dict[str, str]) -> Sheet:
    if sheet.name not in names:
        return sheet
    renamed = sheet.mapped(lambda cells: cells)
    renamed.name = names[sheet.name]
    return renamed
