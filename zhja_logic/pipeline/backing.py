"""What stands behind a public result: it takes each of its calls to the room that answers it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from ..chinese.analysis import AnalysisWorkings
from ..errors import InputError, NotInText
from ..explain.explainer import Explainer
from ..explain.supposition import Supposition, supposition
from ..export.conllu import conllu
from ..export.page import fragment
from ..export.prolog import prolog
from ..inputs.tokenised import Source
from ..logic.narration import Answer
from ..logic.syntax import Value
from ..logic.wording import Wording
from ..results.decision import Change, Decision, Option
from ..results.parts import Link, Slot, Tree
from ..results.result import Result
from ..traces.workings import Workings
from .changes import compare
from .knowledge import Knowledge


class ResultBacking:
    """Meets `Backing` for a result, and `Reasons` for its decisions."""

    def __init__(self, knowledge: Knowledge, workings: Workings) -> None:
        self.knowledge, self.workings = knowledge, workings

    @property
    def lang(self) -> str:
        return self.knowledge.lang or "en"

    @cached_property
    def _explainer(self) -> Explainer:
        return Explainer(self.workings, self.knowledge, self.knowledge.questions)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_explainer"}

    def decisions(self) -> list[Decision]:
        return [
            Decision(d.span.text, d.span.start, d.span.end, d.kind, list(d.rules), list(d.parts), self, number)
            for number, d in enumerate(self.workings.reported, 1)
        ]

    def further_decisions(self) -> list[Decision]:
        return [
            Decision(c.span.text, c.span.start, c.span.end, c.kind, c.telling.rules, [c.name], self, number)
            for number, c in self._explainer.catalogue.numbered()
            if number > len(self.workings.reported)
        ]

    def option(self, number: int) -> Option | None:
        choice = self._explainer.numbered(number)
        return Option(choice.name, choice.chosen(self.lang), choice.produced) if choice else None

    def rivals(self, number: int) -> list[str]:
        reported = self.workings.reported
        if number <= len(reported) and (known := reported[number - 1].rivals) is not None:
            return list(known)
        choice = self._explainer.numbered(number)
        return choice.losers if choice else []

    def sure(self, number: int) -> bool:
        reported = self.workings.reported
        if number <= len(reported) and (known := reported[number - 1].sure) is not None:
            return known
        choice = self._explainer.numbered(number)
        return choice is None or choice.sure

    def explain(self, number: int, lang: str | None, *, full: bool, rival: str | None) -> Answer:
        return self._explainer.about(number, lang or self.lang, full=full, rival=rival)

    def why(self, question: str, lang: str | None, *, full: bool, after: Answer | None) -> Answer:
        fixed = None if lang == "auto" else lang or self.knowledge.lang
        return self._explainer.answer(question, fixed, self.lang, full=full, after=after)

    def hears(self, line: str) -> str:
        return self._explainer.hear(line)

    def outline(self) -> list[Slot]:
        return self.workings.outline()

    def query(self, goal: str) -> list[dict[str, Value]]:
        traces = self.workings.traces(self.workings.stages[0])
        return [answer for trace in traces for answer in self.knowledge.reasoner.query(goal, trace.model)]

    def wording(self, lang: str) -> Wording:
        return Wording(self.knowledge.program, lang)

    def is_simplified(self) -> bool:
        return self.knowledge.chinese.script.is_simplified(self.workings.text)

    def prolog(self) -> str:
        return prolog(self.workings)

    def html(self, result: Result) -> str:
        return fragment([result])


class AnalysisResultBacking(ResultBacking):
    workings: AnalysisWorkings

    def trees(self) -> list[Tree]:
        return self.workings.trees

    def slots(self) -> list[Slot]:
        return self.workings.slots()

    def links(self) -> list[Link]:
        return self.workings.links

    def conllu(self, name: str) -> str:
        return conllu(self.workings, name)

    def given(self) -> Source:
        return self.workings.edited()

    def what_if(
        self, question: str | None, replace: Mapping[str, str], classes: Mapping[str, str], off: Iterable[str]
    ) -> list[Change]:
        analysis = self.workings
        said = Supposition() if question is None else supposition(self.knowledge.questions, question)
        if said is None:
            raise InputError(self.wording(self.lang).message("supposed-how"))
        replace, classes = {**said.replace, **replace}, {**said.classes, **classes}
        supposed = self.knowledge.supposing(classes, [*said.off, *off]).quickest_for(analysis.text)
        for word in (*replace, *classes):
            if not analysis.occurrences(word):
                raise NotInText.of("error-not-in-text", word)
        edits = sorted((start, end, new) for old, new in replace.items() for start, end in analysis.occurrences(old))
        after = supposed.analyze(analysis.edited(edits))
        return compare(
            self.decisions(),
            ResultBacking(supposed, after).decisions(),
            after,
            lambda offset: offset + sum(len(new) - end + start for start, end, new in edits if end <= offset),
        )
