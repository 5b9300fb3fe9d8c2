"""The Japanese that the rules made of parsed Chinese text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ..logic.model import Model
from ..logic.syntax import Facts, Row, Value
from ..logic.wording import Wording
from ..output_scene import OutputScene
from ..pieces import Pieces
from ..scene import Scene
from ..text import Span, Token, span
from ..translation import Translation
from .analysis import Analysis
from .parse import Parse, parse
from .phrases import PhraseScene
from .reader import Sentence

if TYPE_CHECKING:
    from ..knowledge import Knowledge


_VERB_RANKS = range(80, 200)  # of the pieces that make a verb's own form
_WORD_RANKS = range(40, 70)


@dataclass
class _Reading:
    """One reading of one sentence of a text. `second` is True for the other reading of an ambiguous word."""

    number: int
    sentence: Sentence
    second: bool
    parse: Parse
    model: Model

    @cached_property
    def japanese(self) -> Pieces:
        return Pieces(self.model.derived["ja_piece"], self.model.derived["ja_child"])


def _leaf(text: str, tokens: Sequence[Token], facts: Facts, word: int) -> Span:
    last = next((int(row[1]) for row in facts["tree_leaf"] if row[0] == word and row[2] != "n"), word)
    return span(text, tokens[word - 1], tokens[last - 1])


class _ChineseScene(OutputScene, PhraseScene):
    """`output` is a word's own Japanese, and `form` a verb with its endings."""

    _RELATIONS = ("ja_piece", "ja_child")
    _WROTE = "wrote_japanese"

    def view(self, form: str, value: Value, lang: str = "en") -> str | None:
        if form not in ("output", "form") or not isinstance(value, int):
            return super().view(form, value, lang)
        if form == "output" and (verb := self.model.first("ja_verb", value)):
            return str(verb[1])
        ranks = _VERB_RANKS if form == "form" else _WORD_RANKS
        items = [item for item in self.pieces.items(value) if item[0] in ranks]
        own = "".join(self.pieces.text(part) if nested else str(part) for _, _, nested, part in items)
        return own or self.pieces.text(value) or super().view("word", value)

    def name(self, first: Value, last: Value) -> str | None:
        if first == last and isinstance(first, int) and 0 < first <= len(self.tokens):
            return _leaf(self.text, self.tokens, self.facts, first).text
        return Scene.name(self, first, last)


def translate(knowledge: Knowledge, analyses: Sequence[Analysis], polite: bool) -> list[ToJapanese]:
    asked: list[tuple[int, int, Sentence, list[Row]]] = [
        (index, number, sentence, [(word,)] if word else [])
        for index, analysis in enumerate(analyses)
        for number, sentence in enumerate(analysis._passage.sentences)
        for word in [0, *analysis._ambiguous[number]]
    ]
    parses = parse(
        knowledge,
        [
            {**knowledge.parse_facts(sentence), "assume_noun": assumed, "translating": [()]}
            for _, _, sentence, assumed in asked
        ],
    )
    style: list[Row] = [()] * polite
    requests = [
        {**found.as_facts(), **knowledge.chinese.translating_facts(sentence), "polite": style}
        for (_, _, sentence, _), found in zip(asked, parses, strict=True)
    ]
    readings: list[list[_Reading]] = [[] for _ in analyses]
    for (index, number, sentence, assumed), found, model in zip(
        asked, parses, knowledge.solve("to_japanese", requests), strict=True
    ):
        readings[index].append(_Reading(number, sentence, bool(assumed), found, model))
    return [ToJapanese(knowledge, *pair) for pair in zip(analyses, readings, strict=True)]


class ToJapanese(Translation):
    _STAGES = ("to_japanese", *Analysis._OWN_STAGES)
    _SORT = "to_japanese"

    def __init__(self, knowledge: Knowledge, analysis: Analysis, readings: Sequence[_Reading]) -> None:
        super().__init__(knowledge, analysis.text, "ja")
        preferred = [reading for reading in readings if not reading.second]
        self.source, self._facts = analysis, [reading.model.facts for reading in preferred]
        analysis._parses = [reading.parse for reading in preferred]
        texts = [reading.japanese.text(0) for reading in preferred]
        self.translation = "".join(texts)
        others = (
            "".join([*texts[: r.number], r.japanese.text(0), *texts[r.number + 1 :]]) for r in readings if r.second
        )
        self.alternatives = [text for text in dict.fromkeys(others) if text != self.translation]
        for reading in preferred:
            self._take(reading)
        self.rules = self._rules()

    def _take(self, reading: _Reading) -> None:
        program, tokens, model = self._knowledge.program, reading.sentence.tokens, reading.model
        leaf = partial(_leaf, self.text, tokens, reading.model.facts)
        # A word with a Japanese of its own that the sentence never reaches would otherwise vanish.
        reached = {owner for owner, _, _ in reading.japanese.walk(0)}
        lost = {row[1] for row in model.rows("japanese_decision", "japanese")} - reached
        self.untranslated += [
            leaf(int(word)).text for word in sorted({row[0] for row in model.rows("untranslated")} | lost)
        ]
        self.guessed += [
            leaf(int(word)).text
            for _, word, rule in model.rows("japanese_decision", "japanese")
            if rule in program.table("weak")
        ]
        self.notes += [
            Wording(program, self._knowledge.lang or "en").message(
                "no-full-parse", span(self.text, tokens[pieces[0].first - 1], tokens[pieces[-1].last - 1])
            )
            for pieces in reading.parse.clauses
            if len(pieces) > 1
        ]
        self._decide("to_japanese", reading.number, model.derived["japanese_decision"], leaf)

    def _build(self, stage: str) -> Sequence[Scene]:
        if stage != "to_japanese" and self.source:
            return self.source._scenes(stage)
        knowledge, sentences = self._knowledge, self.source._passage.sentences if self.source else []
        return [
            _ChineseScene(knowledge.reasoner, stage, facts, self.text, sentence.tokens, knowledge.chinese.script.key)
            for sentence, facts in zip(sentences, self._facts, strict=True)
        ]
