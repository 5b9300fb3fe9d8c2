"""A Chinese sentence as the ordering rules made it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..errors import InputError
from ..logic.model import Model
from ..logic.wording import Wording
from ..pieces import Pieces
from ..result import Result
from ..scene import Scene
from ..text import span
from .built import BuiltScene
from .frames import FrameFacts
from .slots import Slot, slots

if TYPE_CHECKING:
    from ..knowledge import Knowledge


def chinese_pieces(model: Model) -> Pieces:
    return Pieces(model.derived["zh_piece"], model.derived["zh_child"])


class Ordering(Result):
    _FIELDS = ("sentence", "rules", "slots")
    _STAGES = ("order",)
    _SORT = "ordering"

    def __init__(self, knowledge: Knowledge, frame: FrameFacts, model: Model) -> None:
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

        self.sentence = spell(frame.root)
        self.slots = slots(model, frame.root, spell, span(frame.words, frame.tokens[frame.root - 1]).text)
        self._decide(
            "order", 0, model.derived["order_decision"], lambda word: span(frame.words, frame.tokens[word - 1])
        )
        self.rules = self._rules()

    @property
    def outline(self) -> list[Slot]:
        (scene,) = self._scenes("order")
        assert isinstance(scene, BuiltScene)
        return scene.outline(self._root, self._spell)

    def _spell(self, owner: int, text: str) -> str:
        """A phrase is written as it was typed, and what the rules add follows its script."""
        token = self._tokens[owner - 1]
        return (
            span(self._words, token).text
            if text == token.key
            else self._knowledge.chinese.script.like(self._words, text)
        )

    def _output(self) -> str:
        return self.sentence

    def __str__(self) -> str:
        return self.sentence

    def _build(self, stage: str) -> Sequence[Scene]:
        knowledge = self._knowledge
        return [
            BuiltScene(knowledge.reasoner, stage, self._facts, self._words, self._tokens, knowledge.chinese.script.key)
        ]
