"""What the Chinese side needs of a loaded knowledge base."""

from __future__ import annotations

from typing import Protocol

from ..inputs.tokenised import Source
from ..traces.workings import LoadedRules, Workings
from .reader import Reader


class ChineseRules(LoadedRules, Protocol):
    @property
    def chinese(self) -> Reader: ...
    def quickest_for(self, text: str) -> ChineseRules: ...
    def work_out(self, sort: str, source: Source) -> Workings:
        """One input as a result of this sort, for a question that leads on to its review or its translation."""
