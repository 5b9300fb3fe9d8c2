"""A learner's sentence under review: the faults that the rules found, and the sentence as they would order it."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..logic.model import Model
from ..results.parts import Fault
from ..results.spans import Span
from ..traces.pieces import Pieces
from ..traces.slots import VERB_RANK
from ..traces.trace import Trace, span
from .analysis import OWN_STAGES, AnalysisWorkings, OnAnalysis, parsable
from .phrases import PhraseTrace
from .rules import ChineseRules

_ROUNDS = 3  # a correction may uncover a second fault


class ReviewWorkings(OnAnalysis):
    """`output` is the correction, where there is one that itself passes review. `again` is the review of the draft."""

    sort = "review"
    stages = ("review", *OWN_STAGES, "to_japanese")
    knowledge: ChineseRules

    def __init__(self, knowledge: ChineseRules, analysis: AnalysisWorkings, models: Sequence[Model]) -> None:
        super().__init__(knowledge, analysis.text)
        self.source = analysis
        self.faults: list[Fault] = []
        self.again: ReviewWorkings | None = None
        self._edits: list[tuple[int, int, str]] = []
        for number, model in enumerate(models):
            if model.derived["fault"]:
                self._take(number, model)

    def _take(self, number: int, model: Model) -> None:
        trace = self.traces("review")[number]
        assert isinstance(trace, PhraseTrace)

        def place(word: int) -> Span:
            first, last = (word, trace.leaf_end(word)) if trace.model.rows("frame", word) else trace.extent(word)
            return span(self.text, trace.tokens[first - 1], trace.tokens[last - 1])

        narrator = trace.narrator(self.knowledge.lang or "en")
        for word in sorted({int(row[0]) for row in model.derived["fault"]}):
            steps = trace.prover.proofs("fault", (word, None, None))
            message = narrator.wording.message("space").join(
                narrator.wording.sentence(narrator.rule_text(s)) for s in steps
            )
            self.faults.append(Fault(**vars(place(word)), rules=[str(step.args[2]) for step in steps], message=message))
        self.report("review", number, [("fault", word, rule) for word, _, rule in model.derived["fault"]], place)
        for (verb,) in model.rows("rebuilt"):
            first, last = trace.extent(int(verb))
            start, end = trace.tokens[first - 1].start, span(self.text, trace.tokens[last - 1]).end
            if not any(start < other_end and other_start < end for other_start, other_end, _ in self._edits):
                self._edits.append((start, end, self._reordered(trace, model, int(verb))))

    def _reordered(self, trace: PhraseTrace, model: Model, verb: int) -> str:
        """The verb's own pieces come from the rules; each phrase is the user's text, less the preposition."""
        anew = {row[0] for row in model.derived["as_written"]}
        phrases = [
            (
                phrase,
                0,
                0,
                "".join(
                    span(self.text, trace.tokens[word - 1]).text
                    for first, last in [trace.extent(int(phrase))]
                    for word in range(first, last + 1)
                    if word not in anew
                ),
            )
            for *_, phrase in model.rows("zh_child", verb)
        ]
        pieces = Pieces([*model.rows("zh_piece", verb), *phrases], model.rows("zh_child", verb))
        like = self.knowledge.chinese.script.like
        typed = span(self.text, trace.tokens[verb - 1], trace.tokens[trace.leaf_end(verb) - 1]).text
        return "".join(
            text
            if owner != verb
            else typed
            if rank == VERB_RANK and model.rows("verbatim", verb)
            else like(self.text, text)
            for owner, rank, text in pieces.walk(verb)
        )

    def draft(self, part: Span | None = None) -> str:
        """The text, or one sentence of it, with its faulty clauses written anew."""
        text, offset = (part.text, part.start) if part else (self.text, 0)
        for start, end, new in sorted(self._edits, reverse=True):
            if not part or part.start <= start < part.end:
                text = text[: start - offset] + new + text[end - offset :]
        return text

    def build(self, stage: str) -> Sequence[Trace]:
        if stage != "review":
            return self.source.traces(stage)
        return [PhraseTrace(s.reasoner, stage, s.facts, s.text, s.tokens, s.fold) for s in self.source.traces("order")]


def review(
    knowledge: ChineseRules, analyses: Sequence[AnalysisWorkings], rounds: int = _ROUNDS
) -> list[ReviewWorkings]:
    models = iter(knowledge.solve("review", [found.as_facts() for analysis in analyses for found in analysis.parses]))
    reviews = [ReviewWorkings(knowledge, analysis, [next(models) for _ in analysis.parses]) for analysis in analyses]
    changed = [found for found in reviews if rounds and found.draft() != found.text]
    drafts = [
        (found, draft)
        for found, draft in zip(changed, parsable(knowledge, [f.draft() for f in changed]), strict=True)
        if not isinstance(draft, InputError)
    ]
    for (found, _), again in zip(
        drafts, review(knowledge, [d for _, d in drafts], rounds - 1) if drafts else [], strict=True
    ):
        found.again = again
        found.output = again.output if again.faults else again.text
    return reviews
