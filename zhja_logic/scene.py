"""One stage of the rules on one sentence, ready to be questioned."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import cast

from .logic.model import Model
from .logic.narration import Narrator
from .logic.program import Program
from .logic.proof import Prover
from .logic.reasoner import Reasoner
from .logic.syntax import Facts, Row, Value
from .logic.wording import Wording
from .pieces import Pieces
from .text import Token, span


def stage_goals(program: Program, *stages: str) -> list[str]:
    return [str(relation) for stage in stages for _, relation in program.table("stage").rows(stage)]


def scene_goals(program: Program, stage: str) -> list[str]:
    """What a stage concludes, what can be asked of it, and its invariants."""
    asked = [str(row[2]) for row in program.table("asks").all_rows if row[1] == stage]
    return [*stage_goals(program, stage), *asked, *(str(row[1]) for row in program.table("invariants").rows(stage))]


def solve(scenes: Sequence[Scene]) -> None:
    """Derives the whole models of scenes that share a reasoner, a stage at a time."""
    for stage, inputs in {(scene.stage, frozenset(scene.facts)) for scene in scenes}:
        group = [
            scene
            for scene in dict.fromkeys(scenes)
            if scene.stage == stage and scene.facts.keys() == inputs and scene._model is None
        ]
        reasoner = scenes[0].reasoner
        models = reasoner.solve(scene_goals(reasoner.program, stage), [scene.facts for scene in group], whole=True)
        for scene, model in zip(group, models, strict=True):
            scene._model = model


class Scene:
    """The whole model is derived only when something is asked. Position `n` is `tokens[n - 1]`."""

    def __init__(
        self,
        reasoner: Reasoner,
        stage: str,
        facts: Facts,
        text: str,
        tokens: Sequence[Token],
        fold: Callable[[str], str],
    ) -> None:
        self.reasoner, self.stage, self.facts = reasoner, stage, facts
        self.text, self.tokens, self.fold = text, tokens, fold
        self._model: Model | None = None

    @property
    def model(self) -> Model:
        if self._model is None:
            solve([self])
        return cast(Model, self._model)

    @cached_property
    def prover(self) -> Prover:
        return Prover(self.model)

    def given(self, name: str, row: Row) -> Scene:
        """The same scene with one more input fact."""
        return type(self)(self.reasoner, self.stage, {**self.facts, name: [row]}, self.text, self.tokens, self.fold)

    def narrator(self, lang: str, *, full: bool = False) -> Narrator:
        return Narrator(self.prover, Wording(self.reasoner.program, lang, self.name), full=full)

    def name(self, first: Value, last: Value) -> str | None:
        """A position, a run of positions or a lexicon word, in the user's own characters."""
        if isinstance(first, int) and isinstance(last, int):
            inside = 0 < first <= last <= len(self.tokens)
            return span(self.text, self.tokens[first - 1], self.tokens[last - 1]).text if inside else None
        return next((span(self.text, t).text for t in self.tokens if t.key == first and not t.key.isascii()), None)

    def find(self, words: str) -> list[tuple[int, int]]:
        """The runs of positions that cover each occurrence of some text; those that fit it exactly come first."""
        owners = [position for position, token in enumerate(self.tokens, 1) for _ in token.key]
        joined, key = "".join(token.key for token in self.tokens), self.fold(words).replace(" ", "")
        runs = [
            (owners[at], owners[at + len(key) - 1]) for at in range(len(joined)) if key and joined.startswith(key, at)
        ]
        exact = [run for run in runs if sum(len(t.key) for t in self.tokens[run[0] - 1 : run[1]]) == len(key)]
        return exact or runs

    def heads(self, first: int, last: int) -> Sequence[int]:
        """The positions that a question about some words may mean."""
        return range(first, last + 1)


class OutputScene(Scene):
    """A stage that builds a sentence. A question may name words of that sentence too."""

    _RELATIONS = ("zh_piece", "zh_child")

    @cached_property
    def pieces(self) -> Pieces:
        return Pieces(*(self.model.derived[name] for name in self._RELATIONS))

    def find(self, words: str) -> list[tuple[int, int]]:
        return super().find(words) or self._in_output(self.fold(words))

    def _in_output(self, key: str) -> list[tuple[int, int]]:
        characters = [
            (owner, character)
            for root in self.pieces.roots()
            for owner, _, text in self.pieces.walk(root)
            for character in self.fold(text)
        ]
        start = "".join(character for _, character in characters).find(key) if key else -1
        owners = [int(owner) for owner, _ in characters[start : start + len(key)] if start >= 0 and owner != 0]
        # A preposition belongs to the verb, and comes first; the phrase that is meant comes last.
        return [(owner, owner) for owner in dict.fromkeys(reversed(owners))]

    def heads(self, first: int, last: int) -> Sequence[int]:
        placed = {row[0] for row in self.model.derived.get("stands_at", ())}
        return [word for word in range(first, last + 1) if word in placed] or super().heads(first, last)
