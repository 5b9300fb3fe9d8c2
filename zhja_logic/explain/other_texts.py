"""What an answer needs of the knowledge base, to try another sentence or other rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Protocol

from ..logic.program import Program
from ..traces.workings import Workings


class OtherTexts(Protocol):
    program: Program

    def fold(self, text: str) -> str: ...
    def attempt(
        self, sort: str, text: str, classes: Mapping[str, str] | None = ..., off: Sequence[str] = ...
    ) -> Workings:
        """The text as a result of this sort, perhaps with some words of another class or some rules off."""
