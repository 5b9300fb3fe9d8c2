"""A user's folder: facts and rules to lay over the shipped knowledge base."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from ..errors import InputError, KnowledgeBaseError
from ..inputs.decoding import read_text
from ..logic.loader import Loader, Sources, changes_of
from ..logic.program import Program
from ..logic.syntax import Origin
from ..pipeline.shipped import shipped_program
from .columns import aligned
from .folding import Folding
from .full_rows import expanded
from .older_folders import kept_apart, without_gone
from .short_rows import SHORT_ROWS, misshapen, padded

FORMAT = 1
FORMAT_FILE = "FORMAT"


def read_folder(folder: Path, encoding: str | None) -> Sources:
    """The folder over our rules: its own names kept, its columns in order, its words folded, its rows full."""
    program = shipped_program()
    written = load_folder(folder, encoding)
    sources = without_gone(kept_apart(_with_all_cells(written, program), program), program)
    sources += Sources(warnings=list(misshapen(written, program)))
    return expanded(Folding(program).sources(aligned(sources, program)), program)


def _with_all_cells(sources: Sources, program: Program) -> Sources:
    """Pads the short rows. A relation of the folder's own that has the name of one keeps its shape."""
    forms = set(SHORT_ROWS) & _defined(sources)
    if not forms:
        return sources
    return padded(sources, program, forms & _defined(kept_apart(padded(sources, program, forms), program)))


def _defined(sources: Sources) -> set[str]:
    return {clause.head.name for clause in sources.clauses} | {sheet.name for sheet in sources.sheets}


def load_folder(folder: Path, encoding: str | None = None) -> Sources:
    """Every `.pl` and `.tsv` file under the folder. A file that does not read adds a fault and nothing else."""
    if not folder.is_dir():
        raise InputError.of("error-no-folder", folder)
    loader = Loader(folder, folder.as_posix(), partial(read_text, legacy=encoding))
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


def _format_faults(folder: Path) -> Iterable[KnowledgeBaseError]:
    """A folder without the file is of format 1."""
    path = folder / FORMAT_FILE
    version = read_text(path).strip() if path.exists() else "1"
    if version != str(FORMAT):
        advice = "upgrade zhja-logic to read it" if version.isdigit() else "the file holds only the version number"
        yield Origin(path.as_posix(), 1).error(
            "format", f"the folder is of format {version[:20]!r}, and this release reads format {FORMAT}; {advice}"
        )
