"""A scene over a parsed sentence, in which a head stands for its whole phrase."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from ..logic.syntax import Value
from ..scene import Scene


class PhraseScene(Scene):
    @cached_property
    def _heads(self) -> dict[int, int]:
        return {int(word): int(head) for word, head, _ in self.facts["attached"]}

    @cached_property
    def _ends(self) -> dict[int, int]:
        return {int(first): int(last) for first, last, _ in self.facts["tree_leaf"]}

    def _above(self, word: int) -> list[int]:
        chain = [max((first for first in self._ends if first <= word), default=word)]
        while chain[-1] in self._heads:
            chain.append(self._heads[chain[-1]])
        return chain

    def leaf_end(self, word: int) -> int:
        return self._ends.get(word, word)

    def extent(self, head: int) -> tuple[int, int]:
        inside = [first for first in self._ends if head in self._above(first)] or [head]
        return min(inside), self._ends.get(max(inside), head)

    def phrase(self, head: int) -> str:
        return super().name(*self.extent(head)) or ""

    def name(self, first: Value, last: Value) -> str | None:
        if first != last or not isinstance(first, int) or first not in self._ends:
            return super().name(first, last)
        is_phrase = self.model.rows("case_of", first) and not self.model.rows("frame", first)
        return self.phrase(first) if is_phrase else super().name(first, self._ends[first])

    def heads(self, first: int, last: int) -> Sequence[int]:
        """The phrases that hold some words, innermost first."""
        placed = {row[0] for row in self.model.derived.get("stands_at", ())}
        chains = [[head for head in self._above(word) if head in placed][:1] for word in range(last, first - 1, -1)]
        return list(dict.fromkeys(head for chain in chains for head in chain)) or super().heads(first, last)
