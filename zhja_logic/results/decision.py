"""One decision of a result as users see it, and how one changes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol

from ..errors import InputError
from ..logic.narration import Answer
from .spans import Span, plain


@dataclass(frozen=True)
class Option:
    """What a decision came to. The fields are those of `Decision`."""

    subject: str
    chosen: str
    output: list[str]


class Reasons(Protocol):
    """What a decision asks of its result, by its `id`. Nothing of it is derived before that."""

    def option(self, number: int) -> Option | None: ...
    def rivals(self, number: int) -> list[str]: ...
    def sure(self, number: int) -> bool: ...
    def explain(self, number: int, lang: str | None, *, full: bool, rival: str | None) -> Answer: ...


@dataclass(frozen=True)
class Decision(Span):
    """One finding about a span, with the ids of the rules behind it. `why("why 3")` explains the one with `id` 3."""

    kind: str
    rules: list[str]
    parts: list[str]
    _reasons: Reasons = field(repr=False, compare=False)
    id: int = field(default=0, compare=False)

    @property
    def subject(self) -> str:
        """Its words in their dictionary form: 置く where `text` is 置い."""
        return self._option.subject

    @property
    def chosen(self) -> str:
        """The option that won, in words: 放, a verb, subject."""
        return self._option.chosen

    @property
    def output(self) -> list[str]:
        """The words of a translation or a built sentence that this decision put there."""
        return self._option.output

    @property
    def rivals(self) -> list[str]:
        """The options that lost. `none` stands for leaving the word out."""
        return self._reasons.rivals(self.id)

    @property
    def sure(self) -> bool:
        """False where a rival came close, or where the decision rests on a guess."""
        return self._reasons.sure(self.id)

    def explain(self, *, lang: str | None = None, full: bool = False, rival: str | None = None) -> Answer:
        """Why it is so or, with one of its `rivals`, why not that."""
        if rival is not None and rival not in self.rivals:
            raise InputError(f"{rival} is no rival of this decision; choose from {', '.join(self.rivals) or 'none'}")
        return self._reasons.explain(self.id, lang, full=full, rival=rival)

    def to_dict(self, *, reasons: bool = False) -> dict[str, Any]:
        """With `reasons`, also what was chosen and why, what it put in the output, and why each rival lost."""
        told = {**super().to_dict(), "sure": self.sure, "rivals": self.rivals}
        if reasons:
            against = {rival: self.explain(rival=rival).answer for rival in self.rivals}
            told |= {"chosen": self.chosen, "output": self.output, "reason": self.explain().answer, "against": against}
        return told

    @property
    def _option(self) -> Option:
        return self._reasons.option(self.id) or Option(self.text, self.kind, [])


@dataclass(frozen=True)
class Change:
    """A decision that appears, goes, or rests on other rules. `why()` explains the new state.

    `text` is the whole text, as it stands after the change.
    """

    before: Decision | None
    after: Decision | None
    text: str = field(repr=False, compare=False)
    _why: Callable[[str | None], str] = field(repr=False, compare=False)

    def why(self, *, lang: str | None = None) -> str:
        return self._why(lang)

    def to_dict(self) -> dict[str, Any]:
        return {"before": plain(self.before), "after": plain(self.after)}
