"""What an explanation needs of a result."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ..logic.narration import Answer
from ..logic.program import Program
from ..scene import Scene


@dataclass(frozen=True)
class Reported:
    """A decision that the result shows unasked."""

    kind: str
    stage: str
    sentence: int
    first: int
    last: int


@dataclass
class Subject:
    """`sort` is analysis, ordering, to_chinese, to_japanese or review. `output` is the sentence that it made, if any.

    `scenes` gives the scenes of a stage, or with None those of every stage. `rival_tree` compares the best tree with
    one that links some words otherwise.
    """

    sort: str
    text: str
    scenes: Callable[[str | None], Sequence[Scene]]
    reported: Sequence[Reported] = ()
    output: str = ""
    rival_tree: Callable[[Sequence[str], str], Answer | None] = field(default=lambda words, lang: None)


class Workshop(Protocol):
    """The knowledge base, for the other sentences that an answer tries."""

    program: Program

    def fold(self, text: str) -> str: ...
    def attempt(
        self, sort: str, text: str, classes: Mapping[str, str] | None = ..., off: Sequence[str] = ...
    ) -> Subject:
        """The text as a result of this sort, perhaps with some words of another class or some rules off."""
