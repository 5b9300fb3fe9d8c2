"""The analysis of Chinese text: what the rules concluded, as spans of the user's line."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ..comparison import Change, what_if
from ..errors import InputError
from ..explain.supposition import Supposition, supposition
from ..logic.model import Model
from ..logic.narration import Answer
from ..logic.syntax import Row, Value
from ..logic.wording import Wording
from ..result import Result
from ..scene import Scene
from ..text import Record, Span, span
from .conllu import conllu_sentence
from .liheci import Liheci, Refusal, finds
from .parse import Copula, Parse, Tree, clause_spans, copulas, parse
from .phrases import PhraseScene
from .reader import Passage, Sentence
from .rivals import compare_readings
from .slots import Slot, slots
from .tokenised import Source

if TYPE_CHECKING:
    from ..knowledge import Knowledge


@dataclass(frozen=True)
class Part(Span):
    tag: str


@dataclass(frozen=True)
class Word(Part):
    """A word after merging. `parts` are its tokens; a simple word has one."""

    parts: list[Part]


@dataclass(frozen=True)
class Reading(Record):
    words: list[Word]
    main_predicate: Span | None


@dataclass(frozen=True)
class Ambiguity(Span):
    """A word with two readings of its sentence, the preferred one first."""

    rules: list[str]
    readings: list[Reading]


class Analysis(Result):
    _FIELDS = (
        "words",
        "main_predicate",
        "predicate_candidates",
        "liheci",
        "liheci_refused",
        "copulas",
        "ambiguities",
        "decisions",
    )
    _OWN_STAGES = ("analysis", "cuts", "liheci_japanese", "order", "parse")
    _STAGES = (*_OWN_STAGES, "review", "to_japanese")  # a question may lead on to the review or the translation
    _SORT = "analysis"

    def __init__(self, knowledge: Knowledge, passage: Passage, models: Sequence[tuple[Model, Model | None]]) -> None:
        super().__init__(knowledge, passage.text)
        self._passage = passage
        self.words: list[Word] = []
        self.main_predicate: Span | None = None
        self.predicate_candidates: list[Span] = []
        self.ambiguities: list[Ambiguity] = []
        self.liheci: list[Liheci] = []
        self.liheci_refused: list[Refusal] = []
        self.copulas: list[Copula] = []
        self._ambiguous = [sorted(int(row[0]) for row in model.derived["ambiguous"]) for model, _ in models]
        self._head_pairs: list[tuple[str, str]] = []  # of each 是 with a single best reading
        for number, (sentence, (model, glossed)) in enumerate(zip(passage.sentences, models, strict=True)):
            reading = self._reading(sentence, model)
            self.words += reading.words
            self.main_predicate = reading.main_predicate if number == 0 else self.main_predicate
            self.predicate_candidates += [
                self._span(sentence, word) for (word,) in sorted(model.derived["predicate_candidate"])
            ]
            self.ambiguities += [self._ambiguity(sentence, reading, row) for row in sorted(model.derived["ambiguous"])]
            found, refused = finds(model, glossed, partial(self._span, sentence))
            self.liheci += found
            self.liheci_refused += refused
            self._decide("analysis", number, model.derived["decision"], partial(self._span, sentence), model)
            for copula, (right, _, left, _) in copulas(model, partial(self._word_at, sentence, reading)):
                self.copulas.append(copula)
                if copula.certain and left:
                    self._head_pairs.append((sentence.tokens[int(left) - 1].key, sentence.tokens[int(right) - 1].key))

    @cached_property
    def tree(self) -> list[Tree]:
        """The best tree of each clause. The text is parsed when this is first asked for."""
        return [
            tree
            for sentence, found in zip(self._passage.sentences, self._parses, strict=True)
            for tree in found.trees(partial(self._span, sentence))
        ]

    @property
    def slots(self) -> list[Slot]:
        """The semantic case and slot of each phrase of the main verbs, in the order that the rules give them."""
        return [
            slot
            for scene in self._scenes("order")
            for (root,) in scene.facts["tree_root"]
            if scene.model.rows("frame", root) and isinstance(scene, PhraseScene)
            for slot in slots(scene.model, int(root), scene.phrase, scene.name(root, root) or "")
        ]

    @property
    def outline(self) -> list[Slot]:
        return [
            slot
            for scene in self._scenes("order")
            if isinstance(scene, PhraseScene)
            for (root,) in scene.facts["tree_root"]
            for slot in scene.outline(int(root))
        ]

    @cached_property
    def _parses(self) -> list[Parse]:
        return self._parse(self._knowledge)

    def _parse(self, knowledge: Knowledge) -> list[Parse]:
        return parse(knowledge, [knowledge.parse_facts(sentence) for sentence in self._passage.sentences])

    def _rival_tree(self, words: Sequence[str], lang: str) -> Answer | None:
        for scene in self._scenes("parse"):
            runs = [found[0] for word in words if (found := scene.find(word))]
            clauses = clause_spans(self._knowledge, (token.key for token in scene.tokens))
            if len(runs) == len(words) and (
                answer := compare_readings(self._knowledge.grammar, scene, clauses, runs, lang)
            ):
                return answer
        return None

    def _word_at(self, sentence: Sentence, reading: Reading, position: int) -> Span:
        start = sentence.tokens[position - 1].start
        word = next(word for word in reversed(reading.words) if word.start <= start)
        return Span(word.text, word.start, word.end)

    def to_conllu(self) -> str:
        """Each sentence as CoNLL-U, with its merges and the links between the parts of each liheci."""
        return "".join(
            conllu_sentence(self, sentence.tokens, self._knowledge.program) for sentence in self._passage.sentences
        )

    def what_if(
        self,
        question: str | None = None,
        *,
        replace: Mapping[str, str] | None = None,
        classes: Mapping[str, str] | None = None,
        off: Iterable[str] = (),
    ) -> list[Change]:
        """The decisions that change with a word replaced, a word of another class, or a rule off. Nothing is stored."""
        said = Supposition() if question is None else supposition(self._knowledge.questions, question)
        if said is None:
            raise InputError(Wording(self._knowledge.program, self._knowledge.lang or "en").message("supposed-how"))
        return what_if(
            self,
            {**said.replace, **(replace or {})},
            {**said.classes, **(classes or {})},
            [*said.off, *([off] if isinstance(off, str) else off)],
        )

    def _occurrences(self, words: str, *, whole: bool = True) -> list[tuple[int, int]]:
        """Where some text stands, in any script. With `whole`, the places where it is whole tokens, if it has any."""
        script = self._knowledge.chinese.script
        line, key = script.fold(self.text), script.key(words)
        found = [
            (line.offsets[m.start()], line.offsets[m.end() - 1] + 1)
            for m in re.finditer(re.escape(key), line.key)
            if key
        ]
        edges = {edge for word in self.words for part in word.parts for edge in (part.start, part.end)}
        return [place for place in found if whole and edges.issuperset(place)] or found

    def _edited(self, edits: Sequence[tuple[int, int, str]]) -> Source:
        """The input again, with some spans replaced."""

        def edit(start: int, end: int) -> str:
            text = self.text[start:end]
            for first, last, new in reversed(edits):
                if start <= first and last <= end:
                    text = text[: first - start] + new + text[last - start :]
            return text

        sentences = self._passage.sentences
        if sentences[0].given is None:
            return edit(0, len(self.text))
        return [
            (edit(token.start, token.end), (sentence.given or {}).get(word) or f"?{token.tag or ''}")
            for sentence in sentences
            for word, token in enumerate(sentence.tokens, 1)
        ]

    def _run(self, start: int, end: int) -> tuple[Scene, tuple[int, int]] | None:
        for scene in self._scenes("analysis"):
            if inside := [
                word for word, token in enumerate(scene.tokens, 1) if token.start < end and start < token.end
            ]:
                return scene, (inside[0], inside[-1])
        return None

    def _about(self, kind: str, start: int, end: int, *, lang: str | None) -> Answer | None:
        topic, found = self._knowledge.program.table("decision_topic").rows(kind)[0][1], self._run(start, end)
        return self._inquiry(lang, False).about(str(topic), found[0], [found[1]]) if found else None

    def _rule_at(self, rule: str, start: int, end: int, *, lang: str | None) -> Answer | None:
        found = self._run(start, end)
        return self._inquiry(lang, False).about_rule(rule, *found) if found else None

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

    def _ambiguity(self, sentence: Sentence, preferred: Reading, row: Row) -> Ambiguity:
        facts = {**self._knowledge.chinese.sentence_facts(sentence), "assume_noun": [row[:1]]}
        other = self._reading(sentence, self._knowledge.solve("analysis", [facts])[0])
        return Ambiguity(**vars(self._span(sentence, row[0])), rules=[str(row[1])], readings=[preferred, other])

    def _build(self, stage: str) -> Sequence[Scene]:
        reader, reasoner = self._knowledge.chinese, self._knowledge.reasoner
        if stage == "cuts":
            return [
                Scene(reasoner, stage, reader.cut_facts(tokens, sentence.finer), self.text, tokens, reader.script.key)
                for sentence in self._passage.sentences
                for tokens in sentence.drafts
            ]
        if stage not in self._OWN_STAGES:
            knowledge = self._knowledge.quickest_for(self.text)
            work = knowledge.review_batch if stage == "review" else knowledge.to_japanese_batch
            (further,) = work([self._edited([])])
            return further._scenes(stage) if isinstance(further, Result) else []
        if stage in ("order", "parse"):
            if "_parses" not in vars(self):
                self._parses = self._parse(self._knowledge.quickest_for(self.text))
            return [
                PhraseScene(reasoner, stage, found.as_facts(), self.text, s.tokens, reader.script.key)
                if stage == "order"
                else Scene(reasoner, stage, found.facts, self.text, s.tokens, reader.script.key)
                for s, found in zip(self._passage.sentences, self._parses, strict=True)
            ]
        return [
            Scene(
                reasoner,
                stage,
                reader.sentence_facts(s) if stage == "analysis" else reader.japanese_facts(s),
                self.text,
                s.tokens,
                reader.script.key,
            )
            for s in self._passage.sentences
        ]
