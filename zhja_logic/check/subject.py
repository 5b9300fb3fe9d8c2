"""What the checks need from the side that knows a language."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from ..logic.loader import Sources
from ..logic.model import Model
from ..logic.narration import Narrator
from ..logic.program import Program
from ..logic.proof import Prover
from ..logic.reasoner import Reasoner
from ..logic.syntax import Facts, Row


class Case(Protocol):
    """One stage of the rules on one sentence."""

    stage: str
    facts: Facts

    @property
    def model(self) -> Model: ...
    @property
    def prover(self) -> Prover: ...
    def find(self, words: str) -> list[tuple[int, int]]: ...
    def narrator(self, lang: str, *, full: bool = False) -> Narrator: ...


class Subject(Protocol):
    """A knowledge base under check."""

    program: Program
    reasoner: Reasoner

    def changed(self, changes: Sources) -> Subject: ...
    def cases(self, requests: Sequence[tuple[str, str]]) -> Sequence[Sequence[Case]]:
        """For each (text, rule), the cases in which that rule can fire on the text."""


@dataclass(frozen=True)
class Choice:
    """One way to fill a slot of the search: what it adds to the input, and to the sentence that is printed."""

    label: str
    facts: tuple[tuple[str, Row], ...]
    final: bool = False  # nothing may come after it


@dataclass(frozen=True)
class Space:
    """The inputs that a proof covers.

    Each slot is empty or takes one choice from each of its groups; a group that allows none holds an empty choice.
    In an `ordered` space the filled slots come first. `show` turns the chosen labels into an input that replays.
    """

    stage: str
    slots: Sequence[Sequence[Sequence[Choice]]]
    ordered: bool
    description: str
    show: Callable[[list[list[str]], Facts], tuple[str, Case]]
    required: int = 0  # this many slots, from the first, are never empty
