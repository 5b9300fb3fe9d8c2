"""The Japanese that the rules made of parsed Chinese text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from ..inputs.text import Token
from ..logic.model import Model
from ..logic.syntax import Facts, Row, Value
from ..logic.wording import Wording
from ..results.spans import Span
from ..traces.alignment import Places, stretches, written
from ..traces.output import OutputTrace
from ..traces.pieces import Pieces
from ..traces.trace import Trace, span
from ..traces.translation import TranslationWorkings
from .analysis import OWN_STAGES, AnalysisWorkings, OnAnalysis
from .parse import Parse
from .phrases import PhraseTrace
from .rules import ChineseRules
from .sentence import Sentence

_VERB_RANKS = range(80, 200)  # of the pieces that make a verb's own form
_WORD_RANKS = range(40, 70)
_STEM = 100, 0  # the rank and order of a stem, after which come endings and particles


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


class _ChineseTrace(OutputTrace, PhraseTrace):
    """`output` is a word's own Japanese, and `form` a verb with its endings."""

    relations_of_pieces = ("ja_piece", "ja_child")
    relation_of_writing = "wrote_japanese"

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
        return Trace.name(self, first, last)


def to_japanese(knowledge: ChineseRules, analyses: Sequence[AnalysisWorkings], polite: bool) -> list[ToJapanese]:
    asked = [
        (index, number, sentence, bool(sentence.assumed))
        for index, analysis in enumerate(analyses)
        for number, sentence in [*enumerate(analysis.sentences), *analysis.second_readings]
    ]
    # The reading is the analysis's own. Only what the bilingual tables have whole may be one leaf here.
    facts: list[Facts] = [knowledge.chinese.regrouping_facts(sentence) for _, _, sentence, _ in asked]
    models = knowledge.solve("transfer", facts)
    parses = [Parse.of(one[2], model, regrouped=True) for one, model in zip(asked, models, strict=True)]
    style: list[Row] = [()] * polite
    requests = [
        {**found.as_facts(), **knowledge.chinese.translating_facts(sentence), "polite": style}
        for (_, _, sentence, _), found in zip(asked, parses, strict=True)
    ]
    readings: list[list[_Reading]] = [[] for _ in analyses]
    for (index, number, sentence, second), found, model in zip(
        asked, parses, knowledge.solve("to_japanese", requests), strict=True
    ):
        readings[index].append(_Reading(number, sentence, second, found, model))
    return [ToJapanese(knowledge, *pair) for pair in zip(analyses, readings, strict=True)]


class ToJapanese(OnAnalysis, TranslationWorkings):
    sort, to = "to_japanese", "ja"
    stages = ("to_japanese", *OWN_STAGES)

    def __init__(self, knowledge: ChineseRules, analysis: AnalysisWorkings, readings: Sequence[_Reading]) -> None:
        super().__init__(knowledge, analysis.text)
        preferred = [reading for reading in readings if not reading.second]
        self.source, self._facts = analysis, [reading.model.facts for reading in preferred]
        self._second_facts = [(reading.number, reading.model.facts) for reading in readings if reading.second]
        texts = [reading.japanese.text(0) for reading in preferred]
        self.output = "".join(texts)
        others = (
            "".join([*texts[: r.number], r.japanese.text(0), *texts[r.number + 1 :]]) for r in readings if r.second
        )
        self.alternatives = [text for text in dict.fromkeys(others) if text != self.output]
        for reading in preferred:
            self._take(reading, len("".join(texts[: reading.number])))

    def _take(self, reading: _Reading, start: int) -> None:
        program, tokens, model = self.knowledge.program, reading.sentence.tokens, reading.model
        leaf = partial(_leaf, self.text, tokens, reading.model.facts)
        self.untranslated += [leaf(int(word)).text for (word,) in model.rows("untranslated")]
        self.guessed += [leaf(int(word)).text for (word,) in model.rows("guessed_japanese")]
        self.weigh(model.rows("japanese_doubt"), leaf)
        self.notes += [
            Wording(program, self.knowledge.lang or "en").message(
                "no-full-parse", span(self.text, tokens[clause.first - 1], tokens[clause.last - 1])
            )
            for clause in reading.parse.broken()
        ]
        self.report("to_japanese", reading.number, model.derived["japanese_decision"], leaf)
        self._align(reading, stretches(written(reading.japanese), start), leaf)

    def _align(self, reading: _Reading, places: Places, leaf: Callable[[int], Span]) -> None:
        """A function word shares the ending or the particle that says it with the word that carries that."""
        carriers = {int(word): int(owner) for word, owner in reading.model.rows("ending_on")}
        end = 0
        for word in range(1, len(reading.sentence.tokens) + 1):
            source, own = leaf(word), [place for _, place in places.get(word, ())]
            if source.start < end and not own:
                continue
            end = max(end, source.end)
            if own or word not in carriers:
                self.align(source, own, source)
            else:
                endings = [place for rank, place in places.get(carriers[word], ()) if rank > _STEM]
                self.align(source, endings, leaf(carriers[word]), ("ending", "particle"))

    def build(self, stage: str) -> Sequence[Trace]:
        if stage != "to_japanese":
            return self.source.traces(stage)
        return [self._trace(*reading) for reading in enumerate(self._facts)]

    def second_readings(self) -> list[Trace]:
        """The traces of the `alternatives`."""
        return [self._trace(*reading) for reading in self._second_facts]

    def _trace(self, number: int, facts: Facts) -> Trace:
        knowledge, tokens = self.knowledge, self.source.sentences[number].tokens
        return _ChineseTrace(knowledge.reasoner, self.sort, facts, self.text, tokens, knowledge.fold)
