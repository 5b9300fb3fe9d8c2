"""A learner's sentence under review: the faults that the rules found, and the sentence as they would order it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..logic.model import Model
from ..pieces import Pieces
from ..result import Result
from ..scene import Scene
from ..text import Span, span
from .analysis import Analysis
from .parse import parse
from .phrases import PhraseScene
from .slots import VERB_RANK, Slot

if TYPE_CHECKING:
    from ..knowledge import Knowledge

_ROUNDS = 3  # a correction may uncover a second fault


@dataclass(frozen=True)
class Fault(Span):
    rules: list[str]
    message: str


class Review(Result):
    """`corrected` is None where there is no fault, or no correction that itself passes review."""

    _FIELDS = ("faults", "corrected")
    _STAGES = ("review", *Analysis._OWN_STAGES, "to_japanese")
    _SORT = "review"

    def __init__(self, knowledge: Knowledge, analysis: Analysis, models: Sequence[Model]) -> None:
        super().__init__(knowledge, analysis.text)
        self.source = analysis
        self.faults: list[Fault] = []
        self.corrected: str | None = None
        self._edits: list[tuple[int, int, str]] = []
        for number, model in enumerate(models):
            if model.derived["fault"]:
                self._take(number, model)

    @property
    def outline(self) -> list[Slot]:
        return self.source.outline

    def _output(self) -> str:
        return self.corrected or ""

    def _take(self, number: int, model: Model) -> None:
        scene = self._scenes("review")[number]
        assert isinstance(scene, PhraseScene)

        def place(word: int) -> Span:
            first, last = (word, scene.leaf_end(word)) if scene.model.rows("frame", word) else scene.extent(word)
            return span(self.text, scene.tokens[first - 1], scene.tokens[last - 1])

        narrator = scene.narrator(self._knowledge.lang or "en")
        for word in sorted({int(row[0]) for row in model.derived["fault"]}):
            steps = scene.prover.proofs("fault", (word, None, None))
            message = narrator.wording.message("space").join(
                narrator.wording.sentence(narrator.rule_text(s)) for s in steps
            )
            self.faults.append(Fault(**vars(place(word)), rules=[str(step.args[2]) for step in steps], message=message))
        self._decide("review", number, [("fault", word, rule) for word, _, rule in model.derived["fault"]], place)
        for (verb,) in model.rows("rebuilt"):
            first, last = scene.extent(int(verb))
            start, end = scene.tokens[first - 1].start, span(self.text, scene.tokens[last - 1]).end
            if not any(start < other_end and other_start < end for other_start, other_end, _ in self._edits):
                self._edits.append((start, end, self._reordered(scene, model, int(verb))))

    def _reordered(self, scene: PhraseScene, model: Model, verb: int) -> str:
        """The verb's own pieces come from the rules; each phrase is the user's text, less the preposition."""
        anew = {row[0] for row in model.derived["as_written"]}
        phrases = [
            (
                phrase,
                0,
                0,
                "".join(
                    span(self.text, scene.tokens[word - 1]).text
                    for first, last in [scene.extent(int(phrase))]
                    for word in range(first, last + 1)
                    if word not in anew
                ),
            )
            for *_, phrase in model.rows("zh_child", verb)
        ]
        pieces = Pieces([*model.rows("zh_piece", verb), *phrases], model.rows("zh_child", verb))
        like = self._knowledge.chinese.script.like
        typed = span(self.text, scene.tokens[verb - 1], scene.tokens[scene.leaf_end(verb) - 1]).text
        return "".join(
            text
            if owner != verb
            else typed
            if rank == VERB_RANK and model.rows("verbatim", verb)
            else like(self.text, text)
            for owner, rank, text in pieces.walk(verb)
        )

    def _draft(self) -> str:
        text = self.text
        for start, end, new in sorted(self._edits, reverse=True):
            text = text[:start] + new + text[end:]
        return text

    def _build(self, stage: str) -> Sequence[Scene]:
        if stage != "review":
            return self.source._scenes(stage)
        return [PhraseScene(s.reasoner, stage, s.facts, s.text, s.tokens, s.fold) for s in self.source._scenes("order")]


def review(knowledge: Knowledge, analyses: Sequence[Analysis], rounds: int = _ROUNDS) -> list[Review]:
    parses = iter(
        parse(knowledge, [knowledge.parse_facts(s) for analysis in analyses for s in analysis._passage.sentences])
    )
    for analysis in analyses:
        analysis._parses = [next(parses) for _ in analysis._passage.sentences]
    models = iter(knowledge.solve("review", [found.as_facts() for analysis in analyses for found in analysis._parses]))
    reviews = [Review(knowledge, analysis, [next(models) for _ in analysis._parses]) for analysis in analyses]
    changed = [found for found in reviews if rounds and found._draft() != found.text]
    drafts = [
        (found, draft)
        for found, draft in zip(changed, knowledge.parsable([f._draft() for f in changed]), strict=True)
        if not isinstance(draft, InputError)
    ]
    for (found, _), again in zip(
        drafts, review(knowledge, [d for _, d in drafts], rounds - 1) if drafts else [], strict=True
    ):
        found.corrected = again.corrected if again.faults else again.text
    return reviews
