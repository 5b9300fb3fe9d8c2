"""One decision of a result, as users see it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .errors import InputError
from .explain.choices import Choice
from .explain.subject import Reported
from .logic.model import Model
from .logic.narration import Answer
from .text import Span

if TYPE_CHECKING:
    from .result import Result


@dataclass(frozen=True)
class Decision(Span):
    """One finding about a span, with the ids of the rules behind it. `why("why 3")` explains the one with `id` 3."""

    kind: str
    rules: list[str]
    parts: list[str]
    _result: Result = field(repr=False, compare=False)
    _place: Reported = field(repr=False, compare=False)
    id: int = field(default=0, compare=False)
    _rivals: list[str] | None = field(default=None, repr=False, compare=False)

    @property
    def subject(self) -> str:
        """Its words in their dictionary form: 置く where `text` is 置い."""
        choice = self._choice
        return choice.name if choice else self.text

    @property
    def chosen(self) -> str:
        """The option that won, in words: 放, a verb, subject."""
        choice = self._choice
        return choice.chosen(self._lang(None)) if choice else self.kind

    @property
    def output(self) -> list[str]:
        """The words of a translation or a built sentence that this decision put there."""
        choice = self._choice
        return choice.produced if choice else []

    @property
    def rivals(self) -> list[str]:
        """The options that lost. `none` stands for leaving the word out."""
        if self._rivals is not None:
            return self._rivals
        choice = self._choice
        return choice.losers if choice else []

    def explain(self, *, lang: str | None = None, full: bool = False, rival: str | None = None) -> Answer:
        """Why it is so or, with one of its `rivals`, why not that."""
        if rival is not None and rival not in self.rivals:
            raise InputError(f"{rival} is no rival of this decision; choose from {', '.join(self.rivals) or 'none'}")
        return self._result._explainer.about(self.id, self._lang(lang), full=full, rival=rival)

    def to_dict(self, *, reasons: bool = False) -> dict[str, Any]:
        """With `reasons`, also what was chosen and why, what it put in the output, and why each rival lost."""
        told = {**super().to_dict(), "rivals": self.rivals}
        if reasons:
            against = {rival: self.explain(rival=rival).answer for rival in self.rivals}
            told |= {"chosen": self.chosen, "output": self.output, "reason": self.explain().answer, "against": against}
        return told

    @property
    def _choice(self) -> Choice | None:
        return self._result._explainer.numbered(self.id)

    def _lang(self, lang: str | None) -> str:
        return lang or self._result._knowledge.lang or "en"


def reported(
    result: Result, place: Reported, where: Span, rules: list[str], parts: list[str], model: Model | None
) -> Decision:
    """The next of the decisions that a result shows unasked."""
    rivals = None
    if model is not None:
        rivals = [str(row[1]) for row in model.program.table("other_outcome").rows(place.kind)]
        rivals += sorted(str(row[2]) for row in model.derived["lost"] if row[:2] == (place.kind, place.first))
    return Decision(
        where.text, where.start, where.end, place.kind, rules, parts, result, place, len(result.decisions) + 1, rivals
    )


def unreported(result: Result, number: int, choice: Choice) -> Decision:
    where, place = choice.span, Reported(choice.kind, choice.scene.stage, choice.sentence, *choice.extent)
    return Decision(
        where.text, where.start, where.end, choice.kind, choice.telling.rules, [choice.name], result, place, number
    )
