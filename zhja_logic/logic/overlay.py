"""A user's folder: facts and rules to lay over the shipped knowledge base."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..decoding import read_text
from ..errors import InputError, KnowledgeBaseError
from .loader import Loader, Sources
from .reader import RETRACTION
from .syntax import Clause, Origin, Var

FORMAT = 1
FORMAT_FILE = "FORMAT"


def load_folder(folder: Path, encoding: str | None = None) -> Sources:
    """Every `.pl` and `.tsv` file under the folder. A file that does not read adds a fault and nothing else."""
    if not folder.is_dir():
        raise InputError.of("error-no-folder", folder)
    loader = Loader(folder, folder.as_posix(), user=True, encoding=encoding)
    faults = [*_format_faults(folder)]
    for path in loader.files(".pl"):
        try:
            loader.read(path)
        except KnowledgeBaseError as fault:
            faults.append(fault)
    loader.read_sheets()
    sources = loader.sources
    for sheet in list(sources.sheets):
        try:
            sheet.index()
        except KnowledgeBaseError as fault:
            faults.append(fault)
            sources.sheets.remove(sheet)
    return Sources(directives=sources.directives, sheets=sources.sheets, faults=faults) + changes_of(sources.clauses)


def changes_of(clauses: Iterable[Clause]) -> Sources:
    """Sorts `off(Rule)` and `without(Relation, Value, ...)` from the clauses to add."""
    changes = Sources()
    for clause in clauses:
        name, args = clause.head.name, clause.head.args
        if name not in ("off", RETRACTION):
            changes.clauses.append(clause)
        elif clause.body or not args or not isinstance(args[0], str) or (name == "off") != (len(args) == 1):
            changes.faults.append(
                clause.origin.error("syntax", "write off('RULE'). or without(relation, 'value', ...).")
            )
        elif name == "off":
            changes.off.append((args[0], clause.origin))
        else:
            changes.retracted.append(
                (args[0], tuple(None if isinstance(a, Var) else a for a in args[1:]), clause.origin)
            )
    return changes


def _format_faults(folder: Path) -> Iterable[KnowledgeBaseError]:
    """A folder without the file is of format 1."""
    path = folder / FORMAT_FILE
    version = read_text(path).strip() if path.exists() else "1"
    if version != str(FORMAT):
        advice = "upgrade zhja-logic to read it" if version.isdigit() else "the file holds only the version number"
        yield Origin(path.as_posix(), 1).error(
            "format", f"the folder is of format {version[:20]!r}, and this release reads format {FORMAT}; {advice}"
        )
