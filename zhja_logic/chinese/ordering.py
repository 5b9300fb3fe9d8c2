"""A Chinese sentence as the ordering rules made it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ..errors import InputError
from ..inputs.batches import each
from ..logic.model import Model
from ..logic.wording import Wording
from ..results.parts import Slot
from ..traces.built_chinese import BuiltTrace, chinese_pieces
from ..traces.slots import slots
from ..traces.trace import Trace, span
from ..traces.workings import Workings
from .frames import Frame, FrameFacts
from .rules import ChineseRules


class OrderingWorkings(Workings):
    sort = "ordering"
    stages = ("order",)
    knowledge: ChineseRules

    def __init__(self, knowledge: ChineseRules, frame: FrameFacts, model: Model) -> None:
        super().__init__(knowledge, frame.text)
        for verb, case in model.rows("impossible_frame"):
            words = Wording(knowledge.program, knowledge.lang or "en")
            raise InputError(
                words.message("impossible-frame", span(frame.words, frame.tokens[int(verb) - 1]), words.term(case))
            )
        self._facts, self._words, self._tokens = frame.facts, frame.words, frame.tokens
        self._root = frame.root
        pieces = chinese_pieces(model)

        def spell(root: int) -> str:
            return "".join(self._spell(int(owner), text) for owner, _, text in pieces.walk(root))

        self.output = spell(frame.root)
        self.slots = slots(model, frame.root, spell, span(frame.words, frame.tokens[frame.root - 1]).text)
        self.report("order", 0, model.derived["order_decision"], lambda word: span(frame.words, frame.tokens[word - 1]))

    def outline(self) -> list[Slot]:
        (trace,) = self.traces("order")
        assert isinstance(trace, BuiltTrace)
        return trace.outline(self._root, self._spell)

    def _spell(self, owner: int, text: str) -> str:
        """A phrase is written as it was typed, and what the rules add follows its script."""
        token = self._tokens[owner - 1]
        return (
            span(self._words, token).text
            if text == token.key
            else self.knowledge.chinese.script.like(self._words, text)
        )

    def build(self, stage: str) -> Sequence[Trace]:
        knowledge = self.knowledge
        return [
            BuiltTrace(knowledge.reasoner, stage, self._facts, self._words, self._tokens, knowledge.chinese.script.key)
        ]


def order(knowledge: ChineseRules, sources: Sequence[Frame | InputError]) -> list[OrderingWorkings | InputError]:
    frames = each(partial(FrameFacts, knowledge.program, knowledge.chinese.script), sources)
    models = iter(knowledge.solve("order", [frame.facts for frame in frames if isinstance(frame, FrameFacts)]))
    return each(lambda frame: OrderingWorkings(knowledge, frame, next(models)), frames)
