"""The result of each command: its fields, and the questions that it hands on to its backing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol

from ..logic.narration import Answer
from ..logic.syntax import Value
from ..logic.wording import Wording
from .decision import Change, Decision
from .parts import Alignment, Ambiguity, Copula, Doubt, Fault, Liheci, Link, Refusal, Slot, Tree, Word
from .spans import Span, plain


class Backing(Protocol):
    """What a result needs from the rooms above. Each call may derive more than the result's fields did."""

    @property
    def lang(self) -> str:
        """The analyzer's language, or else English."""

    def wording(self, lang: str) -> Wording: ...
    def is_simplified(self) -> bool: ...
    def why(self, question: str, lang: str | None, *, full: bool, after: Answer | None) -> Answer: ...
    def hears(self, line: str) -> str: ...
    def further_decisions(self) -> list[Decision]: ...
    def outline(self) -> list[Slot]: ...
    def query(self, goal: str) -> list[dict[str, Value]]: ...
    def prolog(self) -> str: ...
    def html(self, result: Result) -> str: ...


class AnalysisBacking(Backing, Protocol):
    def trees(self) -> list[Tree]: ...
    def slots(self) -> list[Slot]: ...
    def links(self) -> list[Link]: ...
    def conllu(self, name: str) -> str: ...
    def given(self) -> str | Sequence[str | tuple[str, str | None]]:
        """The input again, with any cuts and tags that came with it."""

    def what_if(
        self, question: str | None, replace: Mapping[str, str], classes: Mapping[str, str], off: Iterable[str]
    ) -> list[Change]: ...


@dataclass(eq=False, repr=False)
class Result:
    """The outcome of one input. Explanations are derived when asked for."""

    _JSON: ClassVar[tuple[str, ...]] = ()

    _backing: Backing
    text: str
    decisions: list[Decision]

    def to_dict(self) -> dict[str, Any]:
        return {name: plain(getattr(self, name)) for name in ("text", *self._JSON)}

    def why(self, question: str, *, lang: str | None = None, full: bool = False, after: Answer | None = None) -> Answer:
        """Answers in the language asked, unless this call or the analyzer names one; `auto` overrules the analyzer.

        `full` shows every helper. `after` is the last answer, which a follow-up such as "which rule?" goes on from.
        """
        return self._backing.why(question, lang, full=full, after=after)

    def hears(self, line: str) -> str:
        """Is a line a question about this result? One of question, likely-question, likely-sentence and sentence."""
        return self._backing.hears(line)

    @property
    def all_decisions(self) -> list[Decision]:
        """`decisions`, and then every other: each word of the result belongs to one."""
        return [*self.decisions, *self._backing.further_decisions()]

    @property
    def outline(self) -> list[Slot]:
        """The Chinese sentence in its own order and with all its words, as phrases with their cases and slots."""
        return self._backing.outline()

    def query(self, goal: str) -> list[dict[str, Value]]:
        """The answers to a goal, sentence after sentence. A word is its position there, counted from 1."""
        return self._backing.query(goal)

    def to_prolog(self) -> str:
        """The facts of each sentence and the table rows that they reach, to load beside kb/rules.pl in swipl."""
        return self._backing.prolog()

    def _repr_html_(self) -> str:
        return self._backing.html(self)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.text!r}>"


@dataclass(eq=False, repr=False)
class Analysis(Result):
    """What the rules concluded of Chinese text, as spans of the user's line."""

    _JSON = (
        "words",
        "main_predicate",
        "predicate_candidates",
        "links",
        "liheci",
        "liheci_refused",
        "copulas",
        "ambiguities",
        "decisions",
    )

    _backing: AnalysisBacking
    words: list[Word]
    main_predicate: Span | None
    predicate_candidates: list[Span]
    liheci: list[Liheci]
    liheci_refused: list[Refusal]
    copulas: list[Copula]
    ambiguities: list[Ambiguity]

    @property
    def links(self) -> list[Link]:
        """One for each of `words`. Those of a sentence make one tree, across its commas."""
        return self._backing.links()

    @property
    def tree(self) -> list[Tree]:
        """The best tree of each clause."""
        return self._backing.trees()

    @property
    def slots(self) -> list[Slot]:
        """The semantic case and slot of each phrase of the main verbs, in the order that the rules give them."""
        return self._backing.slots()

    def to_conllu(self, sent_id: str = "1") -> str:
        """Each sentence as CoNLL-U. An input that came from CoNLL-U keeps its own `sent_id`."""
        return self._backing.conllu(sent_id)

    def what_if(
        self,
        question: str | None = None,
        *,
        replace: Mapping[str, str] | None = None,
        classes: Mapping[str, str] | None = None,
        off: Iterable[str] = (),
    ) -> list[Change]:
        """The decisions that change with a word replaced, a word of another class, or a rule off. Nothing is stored."""
        return self._backing.what_if(question, replace or {}, classes or {}, [off] if isinstance(off, str) else off)


@dataclass(eq=False, repr=False)
class Ordering(Result):
    """A Chinese sentence as the ordering rules made it of a frame."""

    _JSON = ("sentence", "rules", "slots")

    sentence: str
    rules: list[str]
    slots: list[Slot]

    def __str__(self) -> str:
        return self.sentence


@dataclass(eq=False, repr=False)
class Translation(Result):
    """`untranslated` and `guessed` list words of the source. `alternatives` holds the other readings' translations.

    `sure` says that few signs speak against it. Where it is not, `doubts` has the weightiest of them.
    """

    _JSON = (
        "to",
        "translation",
        "complete",
        "sure",
        "doubts",
        "untranslated",
        "guessed",
        "alternatives",
        "notes",
        "rules",
        "alignment",
    )

    to: str
    translation: str
    untranslated: list[str]
    guessed: list[str]
    alternatives: list[str]
    notes: list[str]
    rules: list[str]
    slots: list[Slot]
    source: Analysis | None  # of Chinese text
    sure: bool
    doubts: list[Doubt]
    alignment: list[Alignment]

    @property
    def complete(self) -> bool:
        return not self.untranslated

    @property
    def doubted(self) -> list[Span]:
        """The spans of the translation that its `doubts` are about."""
        return [
            target
            for word in self.alignment
            if any(word.start <= doubt.start < word.end for doubt in self.doubts)
            for target in word.target
        ]

    def __str__(self) -> str:
        return self.translation


@dataclass(eq=False, repr=False)
class Review(Result):
    """`corrected` is None where there is no fault, or no correction that itself passes review."""

    _JSON = ("faults", "corrected")

    source: Analysis
    faults: list[Fault]
    corrected: str | None


def backing_of(result: Result) -> Backing:
    """For the library's own rooms. It is a function, so that a result shows users no more than its public members."""
    return result._backing  # noqa: SLF001


def input_of(analysis: Analysis) -> str | Sequence[str | tuple[str, str | None]]:
    return analysis._backing.given()  # noqa: SLF001
