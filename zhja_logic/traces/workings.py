"""How one input was worked out. The library's rooms pass this round; users get the result that is made of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol

from ..logic.model import Model
from ..logic.narration import Answer, Proof
from ..logic.program import Program
from ..logic.reasoner import Reasoner
from ..logic.syntax import Facts, Row
from ..results.parts import Slot
from ..results.spans import Span
from .trace import Trace


class LoadedRules(Protocol):
    """A knowledge base on an engine. `lang` is the language that the user fixed, if any."""

    program: Program
    reasoner: Reasoner
    lang: str | None

    def fold(self, text: str) -> str: ...
    def solve(self, stage: str, requests: Sequence[Facts]) -> list[Model]: ...


@dataclass(frozen=True)
class Reported:
    """A decision that the result shows unasked, about the positions from `first` to `last` of one sentence.

    `rivals` and `sure` are None where only an explanation can tell them.
    """

    kind: str
    stage: str
    sentence: int
    first: int
    last: int
    span: Span
    rules: tuple[str, ...]
    parts: tuple[str, ...]
    rivals: tuple[str, ...] | None
    sure: bool | None


@dataclass(frozen=True)
class Weighed:
    """Why the weights preferred a reading to its best rival: in a sentence, and clue by clue."""

    verdict: str
    proof: Proof


class Workings:
    """The decisions that one input shows, and the traces of its `stages`, which are built when first asked for."""

    sort: ClassVar[str]  # as explains/3 names it: analysis, ordering, to_chinese, to_japanese or review
    stages: ClassVar[tuple[str, ...]]

    def __init__(self, knowledge: LoadedRules, text: str) -> None:
        self.knowledge, self.text = knowledge, text
        self.output = ""  # the sentence that was made of the input, if any
        self.reported: list[Reported] = []
        self._built: dict[str, Sequence[Trace]] = {}

    def traces(self, stage: str | None) -> Sequence[Trace]:
        """One for each sentence; with None, those of every stage."""
        if stage is None:
            return [trace for name in self.stages for trace in self.traces(name)]
        if stage not in self._built:
            self._built[stage] = self.build(stage) if stage in self.stages else []
        return self._built[stage]

    def build(self, stage: str) -> Sequence[Trace]:
        raise NotImplementedError

    def outline(self) -> list[Slot]:
        raise NotImplementedError

    def rival_tree(self, words: Sequence[str], lang: str) -> Answer | None:
        """The best tree beside one that links these words otherwise."""
        return None

    def crosses(self, word: str) -> bool:
        """Is it a listed word of the text, and neither a word of the reading nor one that a merge could make?"""
        return False

    def rival_cut(self, word: str, lang: str) -> Answer | None:
        """Why some Chinese text is one word here or, if the answer holds, why it is cut."""
        return None

    def weighed(self, kind: str, sentence: int, first: int, last: int, lang: str) -> Weighed | None:
        """The evidence behind a decision on some positions of a Chinese sentence."""
        return None

    def report(
        self, stage: str, sentence: int, rows: Iterable[Row], place: Callable[..., Span], model: Model | None = None
    ) -> None:
        """Adds the decisions for rows of (kind, word, rule) or (kind, first, last, rule). `place` takes the words.

        A `model` that holds lost/3 and unsure/3 gives rivals and doubts at once, so that JSON needs no explanation.
        """
        program = self.knowledge.program
        ranks = program.table("decision_topic").first_column
        grouped: dict[tuple[int, tuple[int, ...], str], list[str]] = {}
        for kind, *places, rule in rows:
            key = ranks.index(str(kind)) if kind in ranks else 0, tuple(map(int, places)), str(kind)
            grouped.setdefault(key, []).append(str(rule))
        for (_, words, kind), rules in sorted(grouped.items()):
            first, last = words[0], words[-1]
            parts = tuple(place(word).text for word in range(first, last + 1))
            rivals = None if model is None else _rivals(model, kind, first)
            firmest = tuple(program.in_order(rules))
            sure = None if model is None else (kind, first, last) not in model.derived["unsure"]
            self.reported.append(
                Reported(kind, stage, sentence, first, last, place(*words), firmest, parts, rivals, sure)
            )

    def rules(self) -> list[str]:
        return self.knowledge.program.in_order(rule for decision in self.reported for rule in decision.rules)

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_built": {}}


def _rivals(model: Model, kind: str, word: int) -> tuple[str, ...]:
    opposite = [str(row[1]) for row in model.program.table("other_outcome").rows(kind)]
    close = {row[2] for row in model.facts.get("in_doubt", ())}
    lost = {str(row[2]) for row in model.derived["lost"] if row[:2] == (kind, word)}
    return *opposite, *sorted(lost, key=lambda option: (option not in close, option))
