"""The analysis of Chinese text: what the rules concluded, as spans of the user's line."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from itertools import compress

from ..errors import InputError
from ..inputs.batches import each
from ..inputs.tokenised import Source
from ..logic.model import Model
from ..logic.narration import Answer
from ..logic.syntax import Row, Value
from ..results.parts import Ambiguity, Copula, Liheci, Link, Part, Reading, Refusal, Slot, Tree, Word
from ..results.spans import Span
from ..traces.slots import slots
from ..traces.trace import Trace, span
from ..traces.workings import Weighed, Workings
from .liheci import finds
from .links import TokenLinks, token_links, word_links
from .parse import Parse, check_clauses, copulas
from .phrases import PhraseTrace
from .reader import Reader
from .rival_trees import RivalReadings
from .rules import ChineseRules
from .sentence import Passage, Sentence
from .settling import settle

OWN_STAGES = ("analysis", "cuts", "liheci_japanese", "offers", "order", "parse")


class AnalysisWorkings(Workings):
    """`parses` and `sentences` hold the one reading; most other lists are those of `Analysis`."""

    sort = "analysis"
    stages = (*OWN_STAGES, "review", "to_japanese")  # a question may lead on to the review or the translation
    knowledge: ChineseRules

    def __init__(self, knowledge: ChineseRules, passage: Passage, models: Sequence[tuple[Model, Model | None]]) -> None:
        super().__init__(knowledge, passage.text)
        self.sentences, self.sent_id = passage.sentences, passage.sent_id
        self.links: list[Link] = []
        self.token_links: list[TokenLinks] = []
        self.words: list[Word] = []
        self.main_predicate: Span | None = None
        self.predicate_candidates: list[Span] = []
        self.ambiguities: list[Ambiguity] = []
        self.liheci: list[Liheci] = []
        self.liheci_refused: list[Refusal] = []
        self.copulas: list[Copula] = []
        self.parses = [Parse.of(sentence, model) for sentence, (model, _) in zip(self.sentences, models, strict=True)]
        self.second_readings: list[tuple[int, Sentence]] = []  # each with the number of its sentence
        self.head_pairs: list[tuple[str, str]] = []  # of each 是 with a single best reading
        for number, (sentence, (model, glossed)) in enumerate(zip(passage.sentences, models, strict=True)):
            reading = self._reading(sentence, model)
            self.words += reading.words
            self.token_links.append(token_links(model, len(sentence.tokens)))
            self.links += word_links(self.token_links[-1], reading.words)
            self.main_predicate = reading.main_predicate if number == 0 else self.main_predicate
            self.predicate_candidates += [
                self._span(sentence, word) for (word,) in sorted(model.derived["predicate_candidate"])
            ]
            self.ambiguities += [self._ambiguity(number, reading, row) for row in sorted(model.derived["ambiguous"])]
            found, refused = finds(model, glossed, partial(self._span, sentence))
            self.liheci += found
            self.liheci_refused += refused
            self.report("analysis", number, model.derived["decision"], partial(self._span, sentence), model)
            for copula, (right, _, left, _) in copulas(model, partial(self._word_at, sentence, reading)):
                self.copulas.append(copula)
                if copula.certain and left:
                    self.head_pairs.append((sentence.tokens[int(left) - 1].key, sentence.tokens[int(right) - 1].key))

    @cached_property
    def trees(self) -> list[Tree]:
        self.check_clauses()
        return [
            tree
            for sentence, found in zip(self.sentences, self.parses, strict=True)
            for tree in found.trees(partial(self._span, sentence))
        ]

    def slots(self) -> list[Slot]:
        return [
            slot
            for trace in self.traces("order")
            for (root,) in trace.facts["tree_root"]
            if trace.model.rows("frame", root) and isinstance(trace, PhraseTrace)
            for slot in slots(trace.model, int(root), trace.phrase, trace.name(root, root) or "")
        ]

    def outline(self) -> list[Slot]:
        return [
            slot
            for trace in self.traces("order")
            if isinstance(trace, PhraseTrace)
            for (root,) in trace.facts["tree_root"]
            for slot in trace.outline(int(root))
        ]

    def check_clauses(self) -> None:
        check_clauses(self.sentences, self.knowledge.program.table("clause_break").__contains__)

    def _rivals(self, number: int, lang: str) -> RivalReadings:
        chooser = self.knowledge.chinese.chooser
        return RivalReadings(chooser, self.sentences[number], self.traces("analysis")[number], lang)

    def rival_tree(self, words: Sequence[str], lang: str) -> Answer | None:
        for number, trace in enumerate(self.traces("analysis")):
            runs = [found[0] for word in words if (found := trace.find(word))]
            if len(runs) == len(words) and (answer := self._rivals(number, lang).on_links(runs)):
                return answer
        return None

    def crosses(self, word: str) -> bool:
        key, table = self.knowledge.fold(word), self.knowledge.program.table
        if not any(key in table(name) for name in table("word_source").first_column):
            return False
        for sentence, trace in zip(self.sentences, self.traces("analysis"), strict=True):
            if (start := sentence.whole.key.find(key)) >= 0:
                first, last = (sentence.reading.word_at(at) for at in (start, start + len(key) - 1))
                is_whole = sentence.reading.words[first - 1][0] == start
                is_whole &= sentence.reading.words[last - 1][1] == start + len(key)
                could_merge = trace.model.rows("fits", first) and len(key) > 2
                return first < last and not (is_whole and (could_merge or trace.model.rows("joined", first)))
        return False

    def rival_cut(self, word: str, lang: str) -> Answer | None:
        key = self.knowledge.fold(word)
        for number, sentence in enumerate(self.sentences):
            if sentence.cuts is None and key and (start := sentence.whole.key.find(key)) >= 0:
                return self._rivals(number, lang).on_cut((start, start + len(key)))
        return None

    def weighed(self, kind: str, sentence: int, first: int, last: int, lang: str) -> Weighed | None:
        return self._rivals(sentence, lang).on_decision(kind, first, last)

    def _word_at(self, sentence: Sentence, reading: Reading, position: int) -> Span:
        start = sentence.tokens[position - 1].start
        word = next(word for word in reversed(reading.words) if word.start <= start)
        return Span(word.text, word.start, word.end)

    def occurrences(self, words: str, *, whole: bool = True) -> list[tuple[int, int]]:
        """Where some text stands, in any script. With `whole`, the places where it is whole tokens, if it has any."""
        script = self.knowledge.chinese.script
        line, key = script.fold(self.text), script.key(words)
        found = [
            (line.offsets[m.start()], line.offsets[m.end() - 1] + 1)
            for m in re.finditer(re.escape(key), line.key)
            if key
        ]
        edges = {edge for word in self.words for part in word.parts for edge in (part.start, part.end)}
        return [place for place in found if whole and edges.issuperset(place)] or found

    def edited(self, edits: Sequence[tuple[int, int, str]] = ()) -> Source:
        """The input again, with some spans replaced."""

        def edit(start: int, end: int) -> str:
            text = self.text[start:end]
            for first, last, new in reversed(edits):
                if start <= first and last <= end:
                    text = text[: first - start] + new + text[last - start :]
            return text

        sentences = self.sentences
        if sentences[0].given is None:
            return edit(0, len(self.text))
        return [
            (edit(token.start, token.end), (sentence.given or {}).get(word) or f"?{token.tag or ''}")
            for sentence in sentences
            for word, token in enumerate(sentence.tokens, 1)
        ]

    def positions(self, start: int, end: int) -> tuple[Trace, tuple[int, int]] | None:
        """The first and last position under a span of the text, with the trace of their sentence."""
        for trace in self.traces("analysis"):
            if inside := [
                word for word, token in enumerate(trace.tokens, 1) if token.start < end and start < token.end
            ]:
                return trace, (inside[0], inside[-1])
        return None

    def _span(self, sentence: Sentence, first: Value, last: Value | None = None) -> Span:
        return span(self.text, sentence.tokens[int(first) - 1], sentence.tokens[int(last or first) - 1])

    def _reading(self, sentence: Sentence, model: Model) -> Reading:
        tags = {row[0]: str(row[1]) for row in sorted(model.derived["tag"])}
        words = []
        for first, last, tag in sorted(model.derived["word"]):
            parts = [
                Part(**vars(self._span(sentence, position)), tag=tags.get(position, ""))
                for position in range(int(first), int(last) + 1)
            ]
            words.append(Word(**vars(self._span(sentence, first, last)), tag=str(tag), parts=parts))
        main = min(model.derived["main_predicate"], default=None)
        return Reading(words, self._span(sentence, main[0]) if main else None)

    def _ambiguity(self, number: int, preferred: Reading, row: Row) -> Ambiguity:
        sentence = self.sentences[number].assuming_noun(int(row[0]))
        other = self._reading(sentence, settle(self.knowledge, [sentence])[0])
        self.second_readings.append((number, sentence))
        return Ambiguity(**vars(self._span(sentence, row[0])), rules=[str(row[1])], readings=[preferred, other])

    def trace_of(self, sentence: Sentence, stage: str) -> Trace:
        """The word rules on one of its readings, chosen or not."""
        reader = self.knowledge.chinese
        facts = reader.japanese_facts(sentence) if stage == "liheci_japanese" else reader.sentence_facts(sentence)
        return Trace(self.knowledge.reasoner, stage, facts, self.text, sentence.tokens, reader.script.key)

    def _as_tagged(self, sentence: Sentence) -> Sentence:
        """The best reading of the tagger's own cut, of which the rules can say why it does not stand."""
        draft = sentence.on_tagger_cut()
        draft.take(self.knowledge.chinese.chooser.choose([draft.text])[0])
        return draft

    def build(self, stage: str) -> Sequence[Trace]:
        reader, reasoner = self.knowledge.chinese, self.knowledge.reasoner
        if stage == "cuts":
            return [
                self.trace_of(draft, stage)
                for sentence in self.sentences
                if sentence.cuts is None
                for draft in (self._as_tagged(sentence), *sentence.overruled, sentence)
            ]
        if stage == "offers":
            rivals, _ = reader.chooser.proposer.propose([sentence.text for sentence in self.sentences])
            return [
                Trace(reasoner, stage, facts, self.text, sentence.tokens, reader.script.key)
                for sentence, found in zip(self.sentences, rivals, strict=True)
                for facts in [reader.chooser.vocabulary.facts({found.key[a:b]: 0 for a, b in found.stretches})]
            ]
        if stage not in OWN_STAGES:
            try:
                further = self.knowledge.quickest_for(self.text).work_out(stage, self.edited())
            except InputError:
                return []
            return further.traces(stage)
        if stage == "order":
            self.check_clauses()
            return [
                PhraseTrace(reasoner, stage, found.as_facts(), self.text, s.tokens, reader.script.key)
                for s, found in zip(self.sentences, self.parses, strict=True)
            ]
        return [self.trace_of(sentence, stage) for sentence in self.sentences]


class OnAnalysis(Workings):
    """A result that is made from an analysis, and leaves the questions about the reading to that."""

    source: AnalysisWorkings

    def outline(self) -> list[Slot]:
        return self.source.outline()

    def rival_tree(self, words: Sequence[str], lang: str) -> Answer | None:
        return self.source.rival_tree(words, lang)

    def crosses(self, word: str) -> bool:
        return self.source.crosses(word)

    def rival_cut(self, word: str, lang: str) -> Answer | None:
        return self.source.rival_cut(word, lang)

    def weighed(self, kind: str, sentence: int, first: int, last: int, lang: str) -> Weighed | None:
        return self.source.weighed(kind, sentence, first, last, lang)


def analyze(
    knowledge: ChineseRules,
    sources: Sequence[Source | InputError],
    network: Mapping[tuple[str, str], int] | None = None,
) -> list[AnalysisWorkings | InputError]:
    """Many inputs in one call of the engine. A bad input gives its error and spares the rest."""
    reader = knowledge.chinese
    passages = each(partial(_passage, reader), sources)
    sentences = [s for passage in passages if isinstance(passage, Passage) for s in passage.sentences]
    for sentence in sentences if network else ():
        key = sentence.whole.key
        sentence.learned = [(*pair, n) for pair, n in (network or {}).items() if pair[0] in key and pair[1] in key]
    solved = settle(knowledge, sentences)
    split = [any(row[3] == "done" for row in model.derived["liheci_exit"]) for model in solved]
    glosses = iter(knowledge.solve("liheci_japanese", list(map(reader.japanese_facts, compress(sentences, split)))))
    models = iter([(model, next(glosses) if found else None) for model, found in zip(solved, split, strict=True)])
    return each(
        lambda passage: AnalysisWorkings(knowledge, passage, [next(models) for _ in passage.sentences]), passages
    )


def _passage(reader: Reader, source: Source) -> Passage:
    passage = reader.read(source)
    if not passage.sentences:
        raise InputError.of("error-empty-text")
    return passage


def parsable(knowledge: ChineseRules, sources: Sequence[Source | InputError]) -> list[AnalysisWorkings | InputError]:
    """Analyses for review and translation: refused if a clause is too long."""

    def checked(analysis: AnalysisWorkings) -> AnalysisWorkings:
        analysis.check_clauses()
        return analysis

    return each(checked, analyze(knowledge, sources))
