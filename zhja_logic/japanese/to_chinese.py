"""The Chinese that the rules made of Japanese text."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from ..chinese.ordering import VERB_RANK, chinese_pieces, slots
from ..logic.model import Model
from ..logic.syntax import Value
from ..scene import OutputScene, Scene
from ..text import Span, Token, span
from ..translation import Translation
from .reader import JapaneseSentence

if TYPE_CHECKING:
    from ..knowledge import Knowledge


def _unit(text: str, tokens: Sequence[Token], model: Model, word: int) -> Span:
    last = next((int(row[1]) for row in model.rows("unit", word)), word)
    return span(text, tokens[word - 1], tokens[last - 1])


class _JapaneseScene(OutputScene):
    def name(self, first: Value, last: Value) -> str | None:
        if not isinstance(first, int):
            return None  # a Chinese word, even where the Japanese has the same characters
        if 0 < first <= len(self.tokens):
            return _unit(self.text, self.tokens, self.model, first).text
        return self.pieces.text(first)


class ToChinese(Translation):
    _STAGES = ("order",)

    def __init__(
        self, knowledge: Knowledge, text: str, sentences: Sequence[JapaneseSentence], models: Sequence[Model]
    ) -> None:
        super().__init__(knowledge, text, "zh")
        self._sentences = sentences
        weak = knowledge.program.table("weak")
        for number, (sentence, model) in enumerate(zip(sentences, models, strict=True)):
            pieces, unit = chinese_pieces(model), partial(_unit, text, sentence.tokens, model)
            self.translation += pieces.text(0)
            self.untranslated += [unit(int(word)).text for (word,) in model.rows("lacking")]
            self.guessed += [
                unit(int(word)).text for _, word, rule in model.rows("order_decision", "translated") if rule in weak
            ]
            self._decide(
                "order", number, [row for row in model.derived["order_decision"] if model.rows("unit", row[1])], unit
            )
            for verb in (int(row[3]) for row in model.rows("zh_child", 0) if model.rows("placed", None, row[3])):
                said = "".join(
                    text for owner, rank, text in pieces.walk(verb) if owner == verb and rank in (VERB_RANK, 890)
                )
                self.slots += slots(model, verb, pieces.text, said)
        self.rules = self._rules()

    def _build(self, stage: str) -> Sequence[Scene]:
        knowledge = self._knowledge
        return [
            _JapaneseScene(knowledge.reasoner, stage, s.facts, self.text, s.tokens, knowledge.chinese.script.key)
            for s in self._sentences
        ]
