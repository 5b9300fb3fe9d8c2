"""What a translation holds, in either direction."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .result import Result

if TYPE_CHECKING:
    from .chinese.analysis import Analysis
    from .chinese.slots import Slot
    from .knowledge import Knowledge


class Translation(Result):
    """`untranslated` and `guessed` list words of the source. `alternatives` holds the other readings' translations."""

    _FIELDS = ("to", "translation", "complete", "untranslated", "guessed", "alternatives", "notes", "rules")

    def __init__(self, knowledge: Knowledge, text: str, to: str) -> None:
        super().__init__(knowledge, text)
        self.to, self.translation = to, ""
        self.untranslated: list[str] = []
        self.guessed: list[str] = []
        self.alternatives: list[str] = []
        self.notes: list[str] = []
        self.rules: list[str] = []
        self.slots: list[Slot] = []
        self.source: Analysis | None = None  # of Chinese text

    @property
    def complete(self) -> bool:
        return not self.untranslated

    @property
    def outline(self) -> list[Slot]:
        return self.source.outline if self.source else []

    def _output(self) -> str:
        return self.translation

    def __str__(self) -> str:
        return self.translation
