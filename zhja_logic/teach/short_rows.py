"""Reads the short rows of a folder, `new_verb`, `new_liheci` and `new_pattern`, whose later cells may be left out."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace

from ..errors import KnowledgeBaseError, Message
from ..inputs.text import HAN, KANA
from ..japanese.morphemes import conjugation, morphemes
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.syntax import Clause, Origin, Row
from ..logic.table import Sheet
from .draft import Draft

VERB, LIHECI, PATTERN = SHORT_ROWS = "new_verb", "new_liheci", "new_pattern"
_REQUIRED = 2  # cells: the Chinese and the Japanese
_LONGEST = 40  # characters in a word


@dataclass(frozen=True)
class ShortRow:
    """A cell that was left out is empty."""

    separable: bool
    chinese: str
    japanese: str
    insertion_class: str
    particle: str
    properties: list[str]
    origin: Origin
    noun: str = ""


def columns(program: Program, form: str) -> list[str]:
    return str(program.table("table_header").rows(form)[0][1]).split()


def padded(sources: Sources, program: Program, forms: Iterable[str]) -> Sources:
    """The sources with an empty cell for each that a row of these forms leaves out."""
    wanted = {form: columns(program, form) for form in forms}

    def fact(clause: Clause) -> Clause:
        head = clause.head
        if head.name not in wanted or clause.body or len(head.args) < _REQUIRED:
            return clause
        return replace(clause, head=replace(head, args=head.args + ("",) * (len(wanted[head.name]) - len(head.args))))

    def sheet(given: Sheet) -> Sheet:
        header = given.header[0]
        if given.name not in wanted or not _REQUIRED <= len(header) < len(wanted[given.name]):
            return given
        absent = [name for name in wanted[given.name] if name not in map(str.casefold, header)]
        names = absent[len(header) - len(wanted[given.name]) :]
        return given.mapped(
            lambda cells: [*cells, *(names if list(cells) == header else "-" * len(names))] if cells[0] else cells
        )

    return replace(sources, clauses=list(map(fact, sources.clauses)), sheets=list(map(sheet, sources.sheets)))


def misshapen(sources: Sources, program: Program) -> Iterator[KnowledgeBaseError]:
    """A row with too few or too many cells makes the relation the folder's own. If no rule reads it, that is a slip."""
    read = {atom.name for clause in sources.clauses for atom in clause.atoms()}
    shapes = [(c.head.name, len(c.head.args), c.origin) for c in sources.clauses if not c.body]
    shapes += [(sheet.name, len(sheet.header[0]), sheet.header[1]) for sheet in sources.sheets]
    for name, cells, origin in shapes:
        if name in set(SHORT_ROWS) - read and not _REQUIRED <= cells <= program.arity[name]:
            names = columns(program, name)
            yield origin.error("short-row", Message("warning-row-cells", name, _REQUIRED, len(names), ", ".join(names)))


def read_row(draft: Draft, form: str, row: Row, origin: Origin) -> ShortRow:
    """Raises an error at the row's line if a cell cannot be used."""
    cells = {
        name: "" if cell == "-" else str(cell).strip()
        for name, cell in zip(columns(draft.program, form), row, strict=True)
    }
    chinese, japanese, separable = cells["chinese"], cells["japanese"], form == LIHECI
    properties = re.findall(r"[^\s,，、]+", cells.get("properties", ""))

    def error(key: str, *values: object) -> KnowledgeBaseError:
        return origin.error("short-row", Message(key, *values))

    def choose(column: str, value: str, known: Collection[str]) -> None:
        if value and value not in known:
            raise error("error-row-cell", column, repr(value[:_LONGEST]), ", ".join(known))

    if not re.fullmatch(f"[{HAN}]{{1,{_LONGEST}}}", chinese):
        raise error("error-row-chinese", repr(chinese[:_LONGEST]))
    if separable and len(chinese) < 2:
        raise error("error-row-one-part", chinese)
    if not is_dictionary_form(japanese, draft.program) and not draft.rows("conjugation", japanese):
        raise error("error-row-japanese", repr(japanese[:_LONGEST]))
    choose("class", cells.get("class", ""), draft.table("takes").first_column)
    choose("particle", cells["particle"], draft.table("particle_rank").first_column)
    known = sorted(name for _, names in draft.rows("set_lists", "property_name") for name in str(names).split())
    for name in properties:
        choose("properties", name, known)
    noun = cells.get("noun", "")
    if form == PATTERN and not re.fullmatch(rf"\w{{1,{_LONGEST}}}", noun):
        raise error("error-row-noun", repr(noun[:_LONGEST]))
    return ShortRow(separable, chinese, japanese, cells.get("class", ""), cells["particle"], properties, origin, noun)


def is_dictionary_form(japanese: str, program: Program) -> bool:
    """Is this a verb or adjective whose conjugation can be worked out?"""
    return (
        bool(re.fullmatch(rf"[\w・]{{0,{_LONGEST}}}[{KANA}]", japanese))
        and morphemes(japanese)[-1].surface not in program.table("polite_auxiliary")
        and conjugation(japanese, program) is not None
    )
