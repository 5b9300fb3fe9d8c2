"""Users may write Chinese words in any script: their facts are folded as the text is."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TypeVar

from ..inputs.script import Script
from ..inputs.text import HAN
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.syntax import Atom, Clause
from ..logic.table import Sheet

T = TypeVar("T")


class Folding:
    """`as_typed(Relation, Column)` names the columns that hold Japanese or prose; column 0 stands for all."""

    def __init__(self, shipped: Program) -> None:
        self.script, self.exempt = Script(shipped), set(shipped.table("as_typed").all_rows)
        self.declarations = shipped.table("declaration")

    def sources(self, sources: Sources) -> Sources:
        return replace(
            sources,
            clauses=list(map(self._clause, sources.clauses)),
            sheets=list(map(self._sheet, sources.sheets)),
            retracted=[(name, self._row(name, row), origin) for name, row, origin in sources.retracted],
        )

    def _row(self, name: str, row: tuple[T, ...]) -> tuple[T | str, ...]:
        return tuple(
            self._text(name, value)
            if isinstance(value, str) and re.search(f"[{HAN}]", value) and not {(name, 0), (name, column)} & self.exempt
            else value
            for column, value in enumerate(row, 1)
        )

    def _text(self, name: str, text: str) -> str:
        """Folding drops spaces, which part the words of a declaration."""
        return " ".join(map(self.script.key, text.split())) if name in self.declarations else self.script.key(text)

    def _atom(self, atom: Atom) -> Atom:
        return replace(atom, args=self._row(atom.name, atom.args))

    def _clause(self, clause: Clause) -> Clause:
        body = tuple(self._atom(literal) if isinstance(literal, Atom) else literal for literal in clause.body)
        return replace(clause, head=self._atom(clause.head), body=body)

    def _sheet(self, sheet: Sheet) -> Sheet:
        return sheet.mapped(lambda cells: self._row(sheet.name, cells))
