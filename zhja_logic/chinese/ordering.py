"""A Chinese sentence as the ordering rules made it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..logic.model import Model
from ..logic.wording import Wording
from ..pieces import Pieces
from ..result import Result
from ..scene import OutputScene, Scene
from ..text import Record, span
from .frames import FrameFacts

if TYPE_CHECKING:
    from ..knowledge import Knowledge

VERB_RANK = 700  # the rank that the rules give the verb itself


@dataclass(frozen=True)
class Slot(Record):
    """A phrase, or the verb, of a clause: its semantic case and which of the nine slots it has."""

    text: str
    case: str
    slot: int


def chinese_pieces(model: Model) -> Pieces:
    return Pieces(model.derived["zh_piece"], model.derived["zh_child"])


def slots(model: Model, verb: int, text: Callable[[int], str], verb_text: str) -> list[Slot]:
    placed = [
        (int(rank), int(phrase), str(case))
        for phrase, _, rank, _ in model.rows("placed", None, verb)
        for _, _, case in model.rows("case_of", phrase, verb)
    ]
    return [
        Slot(verb_text if case == "verb" else text(phrase), case, rank // 100)
        for rank, phrase, case in sorted({*placed, (VERB_RANK, verb, "verb")})
    ]


class Ordering(Result):
    _FIELDS = ("sentence", "rules", "slots")
    _STAGES = ("order",)

    def __init__(self, knowledge: Knowledge, frame: FrameFacts, model: Model) -> None:
        super().__init__(knowledge, frame.text)
        for verb, case in model.rows("impossible_frame"):
            words = Wording(knowledge.program, knowledge.lang or "en")
            raise InputError(
                words.message("impossible-frame", span(frame.words, frame.tokens[int(verb) - 1]), words.term(case))
            )
        self._facts, self._words, self._tokens = frame.facts, frame.words, frame.tokens
        pieces, typed = chinese_pieces(model), [span(frame.words, token).text for token in frame.tokens]

        def spell(root: int) -> str:
            """A phrase is written as it was typed, and what the rules add follows its script."""
            return "".join(
                typed[int(owner) - 1]
                if text == frame.tokens[int(owner) - 1].key
                else knowledge.chinese.script.like(frame.words, text)
                for owner, _, text in pieces.walk(root)
            )

        self.sentence = spell(frame.root)
        self.slots = slots(model, frame.root, spell, typed[frame.root - 1])
        self._decide(
            "order", 0, model.derived["order_decision"], lambda word: span(frame.words, frame.tokens[word - 1])
        )
        self.rules = self._rules()

    def __str__(self) -> str:
        return self.sentence

    def _build(self, stage: str) -> Sequence[Scene]:
        knowledge = self._knowledge
        return [
            OutputScene(knowledge.reasoner, stage, self._facts, self._words, self._tokens, knowledge.chinese.script.key)
        ]
