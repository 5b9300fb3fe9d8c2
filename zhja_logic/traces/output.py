"""A trace whose stage builds a sentence."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from .pieces import Pieces
from .trace import Trace


class OutputTrace(Trace):
    """A question may name words of the built sentence too."""

    relations_of_pieces = ("zh_piece", "zh_child")
    relation_of_writing = "wrote"

    @cached_property
    def pieces(self) -> Pieces:
        return Pieces(*(self.model.derived[name] for name in self.relations_of_pieces))

    @cached_property
    def _walk(self) -> list[tuple[int, int, str]]:
        """The owner, rank and text of each piece, in order. A frame has no owner 0, and one root."""
        return [(int(owner), int(rank), text) for owner, rank, text in self.pieces.walk(self.pieces.roots()[0])]

    def written(self, kind: str) -> Sequence[tuple[int, str]]:
        return [
            (int(row[3]), text)
            for owner, rank, text in self._walk
            if text
            for row in self.model.rows(self.relation_of_writing, owner, rank, text, None, kind)
        ]

    def find(self, words: str) -> list[tuple[int, int]]:
        return super().find(words) or self._in_output(self.fold(words))

    def _in_output(self, key: str) -> list[tuple[int, int]]:
        characters = [(owner, character) for owner, _, text in self._walk for character in self.fold(text)]
        start = "".join(character for _, character in characters).find(key) if key else -1
        owners = [owner for owner, _ in characters[start : start + len(key)] if start >= 0 and owner != 0]
        # A preposition belongs to the verb, and comes first; the phrase that is meant comes last.
        return [(owner, owner) for owner in dict.fromkeys(reversed(owners))]

    def heads(self, first: int, last: int) -> Sequence[int]:
        placed = {row[0] for row in self.model.derived.get("stands_at", ())}
        return [word for word in range(first, last + 1) if word in placed] or super().heads(first, last)
