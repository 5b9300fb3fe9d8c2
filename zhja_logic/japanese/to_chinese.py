"""The Chinese that the rules made of Japanese text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from ..errors import InputError
from ..inputs.batches import each
from ..inputs.text import Token
from ..logic.model import Model
from ..logic.syntax import Value
from ..results.parts import Slot
from ..results.spans import Span
from ..traces.alignment import Places, stretches, written
from ..traces.built_chinese import BuiltTrace, chinese_pieces
from ..traces.slots import VERB_RANK, slots
from ..traces.trace import Trace, span
from ..traces.translation import TranslationWorkings
from ..traces.workings import LoadedRules
from .reader import JapaneseReader, JapaneseSentence


def _unit(text: str, tokens: Sequence[Token], model: Model, word: int) -> Span:
    last = next((int(row[1]) for row in model.rows("unit", word)), word)
    return span(text, tokens[word - 1], tokens[last - 1])


class _JapaneseTrace(BuiltTrace):
    """A predicate is named in its dictionary form. `source` is a word as typed, with its particles or endings."""

    def name(self, first: Value, last: Value) -> str | None:
        if not isinstance(first, int):
            return None  # a Chinese word, even where the Japanese has the same characters
        if not 0 < first <= len(self.tokens):
            return self.pieces.text(first)
        entry = self.model.first("entry", first) if self.model.rows("predicate_word", first) else None
        return str(entry[1]) if entry else self.typed(*self.stretch("leaf", first))

    def view(self, form: str, value: Value, lang: str = "en") -> str | None:
        return self.name(value, value) if form == "plain" else super().view(form, value, lang)

    def stretch(self, form: str, word: int) -> tuple[int, int]:
        word = super().stretch(form, word)[0]
        tail = [word]
        if form in ("source", "phrase"):
            tail += [int(row[1]) for name in ("with_suffix", "particle_run") for row in self.model.rows(name, word)]
            tail += [int(row[0]) for row in self.model.rows("ending_of", None, word)]
        return word, max([word, *(int(row[1]) for row in self.model.rows("unit", max(tail)))])


class ToChinese(TranslationWorkings):
    sort, to = "to_chinese", "zh"
    stages = ("order",)

    def __init__(
        self, knowledge: LoadedRules, text: str, sentences: Sequence[JapaneseSentence], models: Sequence[Model]
    ) -> None:
        super().__init__(knowledge, text)
        self._sentences = sentences
        for number, (sentence, model) in enumerate(zip(sentences, models, strict=True)):
            self._take(number, sentence.tokens, model)

    def _take(self, number: int, tokens: Sequence[Token], model: Model) -> None:
        pieces, unit, start = chinese_pieces(model), partial(_unit, self.text, tokens, model), len(self.output)
        self.output += pieces.text(0)
        self.untranslated += [unit(int(word)).text for (word,) in model.rows("lacking")]
        self.guessed += [unit(int(word)).text for (word,) in model.rows("guessed_chinese")]
        self.weigh(model.rows("chinese_doubt"), unit)
        self.report(
            "order", number, [row for row in model.derived["order_decision"] if model.rows("unit", row[1])], unit
        )
        self._align(model, stretches(written(pieces), start), unit)
        for verb in (int(row[3]) for row in model.rows("zh_child", 0) if model.rows("placed", None, row[3])):
            said = "".join(
                text for owner, rank, text in pieces.walk(verb) if owner == verb and rank in (VERB_RANK, 890)
            )
            self.slots += slots(model, verb, pieces.text, said)

    def _align(self, model: Model, places: Places, unit: Callable[[int], Span]) -> None:
        """A word goes with its suffixes, particles and endings."""
        words = [int(row[0]) for row in model.rows("unit")]
        whole = {int(part): int(word) for part, word in model.rows("part_of_word")}
        for word in sorted(word for word in words if whole.get(word, word) == word):
            parts = {word, *(part for part, owner in whole.items() if owner == word)}
            start, end = unit(word).start, unit(max(parts.intersection(words))).end
            source = Span(self.text[start:end], start, end)
            self.align(source, [place for part in parts for _, place in places.get(part, ())], source)

    def outline(self) -> list[Slot]:
        return [
            slot
            for trace in self.traces("order")
            if isinstance(trace, BuiltTrace)
            for _, _, nested, part in trace.pieces.items(0)
            if nested
            for slot in (
                trace.outline(int(part))
                if trace.model.rows("frame", part)
                else [Slot(trace.pieces.text(part), "phrase", 0)]
            )
            if slot.text
        ]

    def build(self, stage: str) -> Sequence[Trace]:
        knowledge = self.knowledge
        return [
            _JapaneseTrace(knowledge.reasoner, stage, s.facts, self.text, s.tokens, knowledge.fold)
            for s in self._sentences
        ]


def to_chinese(
    knowledge: LoadedRules, reader: JapaneseReader, texts: Sequence[str | InputError]
) -> list[ToChinese | InputError]:
    read = each(lambda text: (text, reader.read(text)), texts)
    models = iter(knowledge.solve("order", [s.facts for item in read if isinstance(item, tuple) for s in item[1]]))
    return each(lambda item: ToChinese(knowledge, *item, [next(models) for _ in item[1]]), read)
