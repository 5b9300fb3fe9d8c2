"""Chooses the readings of sentences, by one knowledge base."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...logic.program import Program
from .chosen import Reading, readings
from .demands import BREAK, Text
from .rivals import Proposer
from .searching import Search
from .vocabulary import Vocabulary
from .weighing import Scales, Scheme

_TOGETHER = 3000  # characters in one search; more would only outgrow the processor's caches


class Chooser:
    def __init__(self, program: Program) -> None:
        self.vocabulary = Vocabulary(program)
        self.proposer, self.scales = Proposer(self.vocabulary), Scales(Scheme(program))

    def search(self, texts: Sequence[Text]) -> Search:
        """At least one text must have a word in it."""
        return Search(self.proposer, self.scales, texts)

    def choose(self, texts: Sequence[Text]) -> list[Reading]:
        return [reading for group in _groups(texts) for reading in self._choose(group)]

    def _choose(self, texts: Sequence[Text]) -> list[Reading]:
        marks = [self.proposer.only_breaks(text) for text in texts]
        worded = [text for text, found in zip(texts, marks, strict=True) if found is None]
        chosen = iter(readings(self.search(worded)) if worded else ())
        return [next(chosen) if found is None else Reading(found, [BREAK] * len(found), []) for found in marks]


def _groups(texts: Sequence[Text]) -> Iterator[list[Text]]:
    group: list[Text] = []
    for text in texts:
        if group and sum(len(other.key) for other in group) + len(text.key) > _TOGETHER:
            yield group
            group = []
        group.append(text)
    yield group


chooser_of = lru_cache(maxsize=8)(Chooser)
