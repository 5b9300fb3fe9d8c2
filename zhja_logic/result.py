"""What every result has: JSON, questions, and numbered decisions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar

from .errors import InputError
from .inquiry import Inquiry
from .logic.narration import Answer
from .logic.syntax import Row, Value, row_sort_key, show_fact
from .question import Question
from .scene import Scene
from .text import Span, plain

if TYPE_CHECKING:
    from .knowledge import Knowledge


@dataclass(frozen=True)
class Decision(Span):
    """One finding about a span, with the ids of the rules behind it."""

    kind: str
    rules: list[str]
    parts: list[str]
    _result: Result = field(repr=False, compare=False)
    _place: tuple[str, int, int, int] = field(repr=False, compare=False)  # stage, sentence, first and last position

    def explain(self, *, lang: str | None = None, full: bool = False) -> Answer:
        stage, sentence, first, last = self._place
        result = self._result
        topic = str(result._knowledge.program.table("decision_topic").rows(self.kind)[0][1])
        return result._inquiry(lang, full).about(topic, result._scenes(stage)[sentence], [(first, last)])


class Result:
    """The outcome of one input. Explanations are derived when asked for."""

    _FIELDS: ClassVar[tuple[str, ...]] = ()
    _STAGES: ClassVar[tuple[str, ...]] = ()

    def __init__(self, knowledge: Knowledge, text: str) -> None:
        self._knowledge, self.text = knowledge, text
        self.decisions: list[Decision] = []
        self._built: dict[str, Sequence[Scene]] = {}

    def to_dict(self) -> dict[str, Any]:
        return {name: plain(getattr(self, name)) for name in ("text", *self._FIELDS)}

    def why(self, question: str, *, lang: str | None = None, full: bool = False) -> Answer:
        """Answers in the language asked, unless this call or the analyzer names one. `full` shows every helper."""
        asked = self._knowledge.questions.read(question)
        inquiry = self._inquiry(lang or self._knowledge.lang or asked.lang, full)
        if asked.number is None:
            return self._special_answer(asked, inquiry.lang) or inquiry.answer(asked)
        if not 0 < asked.number <= len(self.decisions):
            raise InputError(inquiry.wording.message("no-decision", asked.number, len(self.decisions)))
        return self.decisions[asked.number - 1].explain(lang=inquiry.lang, full=full)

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

    def _special_answer(self, question: Question, lang: str) -> Answer | None:
        """An answer that is no proof of one goal."""
        return None

    def _decide(self, stage: str, sentence: int, rows: Iterable[Row], place: Callable[..., Span]) -> None:
        """Adds the decisions for rows of (kind, word, rule) or (kind, first, last, rule). `place` takes the words."""
        grouped: dict[tuple[int, tuple[int, ...], str], list[str]] = {}
        for kind, *words, rule in rows:
            key = self._knowledge.decision_rank.get(kind, 0), tuple(map(int, words)), str(kind)
            grouped.setdefault(key, []).append(str(rule))
        self.decisions += [
            Decision(
                **vars(place(*words)),
                kind=kind,
                rules=self._knowledge.in_order(rules),
                parts=[place(word).text for word in range(words[0], words[-1] + 1)],
                _result=self,
                _place=(stage, sentence, words[0], words[-1]),
            )
            for (_, words, kind), rules in sorted(grouped.items())
        ]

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
        return {**vars(self), "_built": {}}

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.text!r}>"


def _export(scene: Scene) -> Iterator[str]:
    program = scene.reasoner.program
    plan = scene.reasoner.plan(scene.model.derived, scene.facts)
    reached = plan.rows_for([scene.facts])
    sheets = {name: rows | reached.get(name, set()) for name, rows in plan.fixed.items() if program.tables[name].sheets}
    yield "% " + "".join(c for c in scene.name(1, len(scene.tokens)) or "" if c.isprintable())
    for name, rows in {**scene.facts, **sheets}.items():
        yield from (show_fact(name, row) + "." for row in sorted(set(rows), key=row_sort_key))
