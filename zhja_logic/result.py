"""What every result has: JSON, questions, and numbered decisions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from .decision import Decision, reported, unreported
from .explain.explainer import Explainer
from .explain.inquiry import Inquiry
from .explain.subject import Reported, Subject
from .logic.model import Model
from .logic.narration import Answer
from .logic.syntax import Row, Value, row_sort_key, show_fact
from .scene import Scene
from .text import Span, plain

if TYPE_CHECKING:
    from .chinese.slots import Slot
    from .knowledge import Knowledge


class Result:
    """The outcome of one input. Explanations are derived when asked for."""

    _FIELDS: ClassVar[tuple[str, ...]] = ()
    _STAGES: ClassVar[tuple[str, ...]] = ()
    _SORT: ClassVar[str]  # as explains/3 names this kind of result

    def __init__(self, knowledge: Knowledge, text: str) -> None:
        self._knowledge, self.text = knowledge, text
        self.decisions: list[Decision] = []
        self._built: dict[str, Sequence[Scene]] = {}

    def to_dict(self) -> dict[str, Any]:
        return {name: plain(getattr(self, name)) for name in ("text", *self._FIELDS)}

    def why(self, question: str, *, lang: str | None = None, full: bool = False, after: Answer | None = None) -> Answer:
        """Answers in the language asked, unless this call or the analyzer names one; `auto` overrules the analyzer.

        `full` shows every helper. `after` is the last answer, which a follow-up such as "which rule?" goes on from.
        """
        fixed = None if lang == "auto" else lang or self._knowledge.lang
        return self._explainer.answer(question, fixed, self._knowledge.lang or "en", full=full, after=after)

    def hears(self, line: str) -> str:
        """Is a line a question about this result? One of question, likely-question, likely-sentence and sentence."""
        return self._explainer.hear(line)

    @property
    def all_decisions(self) -> list[Decision]:
        """`decisions`, and then every other: each word of the result belongs to one. Chinese text is parsed for it."""
        rest = self._explainer.catalogue.numbered()
        return [*self.decisions, *(unreported(self, n, choice) for n, choice in rest if n > len(self.decisions))]

    @property
    def outline(self) -> list[Slot]:
        """The Chinese sentence in its own order and with all its words, as phrases with their cases and slots."""
        raise NotImplementedError

    def query(self, goal: str) -> list[dict[str, Value]]:
        """The answers to a goal, sentence after sentence. A word is its position there, counted from 1."""
        return [
            answer
            for scene in self._scenes(self._STAGES[0])
            for answer in self._knowledge.reasoner.query(goal, scene.model)
        ]

    def to_prolog(self) -> str:
        """The facts of each sentence and the table rows that they reach, to load beside kb/rules.pl in swipl."""
        return "\n".join(line for scene in self._scenes(self._STAGES[0]) for line in _export(scene))

    def _repr_html_(self) -> str:
        from .page import fragment

        return fragment([self])

    @cached_property
    def _explainer(self) -> Explainer:
        return Explainer(self._subject(), self._knowledge, self._knowledge.questions)

    def _subject(self) -> Subject:
        shown = [decision._place for decision in self.decisions]
        return Subject(self._SORT, self.text, self._scenes, shown, self._output(), self._rival_tree)

    def _output(self) -> str:
        """The sentence that was made of the input, if any."""
        return ""

    def _rival_tree(self, words: Sequence[str], lang: str) -> Answer | None:
        return None

    def _decide(
        self, stage: str, sentence: int, rows: Iterable[Row], place: Callable[..., Span], model: Model | None = None
    ) -> None:
        """Adds the decisions for rows of (kind, word, rule) or (kind, first, last, rule). `place` takes the words.

        A `model` that holds lost/3 gives the rivals at once, so that JSON needs no explanation derived.
        """
        grouped: dict[tuple[int, tuple[int, ...], str], list[str]] = {}
        for kind, *places, rule in rows:
            key = self._knowledge.decision_rank.get(kind, 0), tuple(map(int, places)), str(kind)
            grouped.setdefault(key, []).append(str(rule))
        for (_, words, kind), rules in sorted(grouped.items()):
            where = Reported(kind, stage, sentence, words[0], words[-1])
            parts = [place(word).text for word in range(words[0], words[-1] + 1)]
            self.decisions.append(reported(self, where, place(*words), self._knowledge.in_order(rules), parts, model))

    def _rules(self) -> list[str]:
        return self._knowledge.in_order(rule for decision in self.decisions for rule in decision.rules)

    def _inquiry(self, lang: str | None, full: bool) -> Inquiry:
        return Inquiry(self._knowledge.program, self._scenes, lang or self._knowledge.lang or "en", full=full)

    def _scenes(self, stage: str | None) -> Sequence[Scene]:
        if stage is None:
            return [scene for name in self._STAGES for scene in self._scenes(name)]
        if stage not in self._built:
            self._built[stage] = self._build(stage) if stage in self._STAGES else []
        return self._built[stage]

    def _build(self, stage: str) -> Sequence[Scene]:
        raise NotImplementedError

    def __getstate__(self) -> dict[str, Any]:
        return {**{name: value for name, value in vars(self).items() if name != "_explainer"}, "_built": {}}

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.text!r}>"


def _export(scene: Scene) -> Iterator[str]:
    program = scene.reasoner.program
    plan = scene.reasoner.plan(scene.relations, scene.facts)
    reached = plan.rows_for([scene.facts])
    sheets = {name: rows | reached.get(name, set()) for name, rows in plan.fixed.items() if program.tables[name].sheets}
    yield "% " + "".join(c for c in scene.name(1, len(scene.tokens)) or "" if c.isprintable())
    for name, rows in {**scene.facts, **sheets}.items():
        yield from (show_fact(name, row) + "." for row in sorted(set(rows), key=row_sort_key))
