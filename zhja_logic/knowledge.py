"""A loaded knowledge base on an engine, with the readers that feed it."""

from __future__ import annotations

import os
import re
from collections import deque
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, cached_property, partial
from itertools import compress
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

import zhja_kb

from .batches import Item, Outcome, each, together
from .chinese.analysis import Analysis
from .chinese.chart import Grammar
from .chinese.frames import Frame, FrameFacts, looks_like_frame
from .chinese.ordering import Ordering
from .chinese.parse import check_clauses, runs
from .chinese.reader import Passage, Reader, Sentence
from .chinese.review import Review, review
from .chinese.to_japanese import translate
from .chinese.tokenised import Source
from .chinese.user_words import Folding
from .comparison import supposing
from .errors import InputError
from .explain.choices import Catalogue
from .explain.examples import EXPLAINING, example_scenes
from .explain.hearing import LIKELY_QUESTION, LONGEST_QUESTION, NO_SCREEN, QUESTION, hear
from .explain.question import QuestionReader
from .explain.subject import Subject
from .explain.supposition import supposition
from .japanese.reader import JapaneseReader
from .japanese.to_chinese import ToChinese
from .logic.cache import load_cached
from .logic.headers import aligned
from .logic.loader import Sources
from .logic.model import Model
from .logic.names import kept_apart
from .logic.overlay import load_folder
from .logic.program import Program
from .logic.reasoner import DirectReasoner, Reasoner
from .logic.strata import live, reachable
from .logic.syntax import Clause, Facts, Row
from .result import Result
from .scene import LONGEST_ON_DEMAND, Scene, scene_goals, solve, stage_goals
from .text import HAN, check_text, is_japanese
from .translation import Translation

ROOT = Path(zhja_kb.__file__).parent


@cache
def shipped() -> Sources:
    return load_cached(ROOT)


def read_folder(folder: Path, encoding: str | None) -> Sources:
    program = Program(shipped())
    return Folding(program).sources(aligned(kept_apart(load_folder(folder, encoding), program), program))


def kind_of(line: str) -> str:
    return "frame" if looks_like_frame(line) else "japanese" if is_japanese(line) else "chinese"


def _chinese(source: Source) -> Source:
    if isinstance(source, str) and is_japanese(source):
        raise InputError.of("error-chinese-needed")
    if isinstance(source, str) and source.strip() and not re.search(f"[{HAN}]", source):
        raise InputError.of("error-no-chinese")
    return source


_LIVE: WeakValueDictionary[str, Knowledge] = WeakValueDictionary()
_RECENT: deque[Knowledge] = deque(maxlen=4)


def _restore(identity: str, changes: Sources, engine: str, lang: str | None) -> Knowledge:
    """Unpickling reuses a knowledge base that this process has already loaded, as a worker does for each task."""
    if (knowledge := _LIVE.get(identity)) is None:
        knowledge = Knowledge(changes, engine, lang, identity)
        _RECENT.append(knowledge)
    return knowledge


class Knowledge:
    """`changes` is what lies over the shipped knowledge base: a user's folder, or a what-if."""

    def __init__(
        self,
        changes: Sources,
        engine: str,
        lang: str | None,
        identity: str | None = None,
        program: Program | None = None,
    ) -> None:
        self.changes, self.lang, self.identity = changes, lang, identity or os.urandom(16).hex()
        self.program = program or Program(shipped() + changes).checked()
        self.reasoner = Reasoner(self.program, engine)
        self.decision_rank = {row[0]: rank for rank, row in enumerate(self.program.table("decision_topic").all_rows)}
        self._rule_rank = {rule: rank for rank, rule in enumerate(self.program.named)}
        self._stages: dict[tuple[str, frozenset[str]], Collection[Clause]] = {}
        _LIVE[self.identity] = self

    def changed(self, changes: Sources) -> Knowledge:
        return Knowledge(self.changes + changes, self.reasoner.engine, self.lang)

    def supposing(self, changes: Sources) -> Knowledge:
        """As `changed`, but quicker, for changes that only touch rows and switch rules off."""
        return Knowledge(self.changes + changes, self.reasoner.engine, self.lang, None, self.program.supposing(changes))

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.identity, self.changes, self.reasoner.engine, self.lang)

    @cached_property
    def chinese(self) -> Reader:
        return Reader(self.reasoner)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self.program)

    @cached_property
    def japanese(self) -> JapaneseReader:
        return JapaneseReader(self.program, self.chinese.script.key)

    @cached_property
    def questions(self) -> QuestionReader:
        return QuestionReader(self.program, self.chinese.script.fold)

    def fold(self, text: str) -> str:
        return self.chinese.script.key(text)

    def quickest_for(self, text: str) -> Knowledge:
        """The same knowledge base for one text: without its engine, if the text is short."""
        return self._direct if len(text) <= LONGEST_ON_DEMAND else self

    @cached_property
    def _direct(self) -> Knowledge:
        direct = object.__new__(Knowledge)
        vars(direct).update(vars(self), reasoner=DirectReasoner(self.reasoner), _direct=direct)
        direct.chinese = self.chinese.on(direct.reasoner)
        return direct

    def attempt(
        self, sort: str, text: str, classes: Mapping[str, str] | None = None, off: Sequence[str] = ()
    ) -> Subject:
        """Another text, or this one under other rules, as an explanation tries it."""
        knowledge = (supposing(self, classes or {}, off) if classes or off else self).quickest_for(text)
        works: dict[str, Callable[[list[str]], Sequence[Result | InputError]]] = {
            "review": knowledge.review_batch,
            "ordering": knowledge.order_batch,
            "to_chinese": knowledge.to_chinese_batch,
            "to_japanese": knowledge.to_japanese_batch,
        }
        return self.one(works.get(sort, knowledge.analyze_batch), text)._subject()

    def in_order(self, rules: Iterable[str]) -> list[str]:
        """Rule ids in the rule files' order, which puts the papers' own first. A last resort stands only alone."""
        ids = set(rules)
        firm = {rule for rule in ids if rule not in self.program.table("last_resort")}
        return sorted(firm or ids, key=lambda rule: (self._rule_rank.get(rule, len(self._rule_rank)), rule))

    def classify(self, line: str) -> str:
        """With no result for it to be about, a line is a question only if it shows that by itself."""
        if looks_like_frame(line):
            return "frame"
        if len(line) > LONGEST_QUESTION:
            return kind_of(line)
        if supposition(self.questions, line):
            return "what-if"
        heard = hear(line, self.questions.read(line), NO_SCREEN)
        return "question" if heard in (QUESTION, LIKELY_QUESTION) else kind_of(line)

    def cases(self, requests: Sequence[tuple[str, str]]) -> list[Sequence[Scene]]:
        """For each (example text, rule), the scenes of the first stage in which that rule can fire."""
        found: list[Sequence[Scene]] = [[] for _ in requests]
        # Chinese text is tried as an analysis first, and then as a review and a translation.
        for kind, work in (
            ("frame", self.order_batch),
            ("japanese", self.to_chinese_batch),
            ("chinese", self.analyze_batch),
            ("chinese", self.review_batch),
            ("chinese", self.to_japanese_batch),
        ):
            open_ = [n for n, (text, _) in enumerate(requests) if not found[n] and kind_of(text) == kind]
            texts = list(dict.fromkeys(requests[n][0] for n in open_))
            results = dict(zip(texts, work(texts), strict=True))
            for n in open_:
                found[n] = self._first_stage(results[requests[n][0]], requests[n][1])
        solve([scene for scenes in found for scene in scenes if scene.stage != EXPLAINING])
        return found

    def _first_stage(self, result: Result | InputError, rule: str) -> Sequence[Scene]:
        if isinstance(result, InputError):
            return []
        if self.program.only_explains(rule):
            return example_scenes(Catalogue(result._subject(), self.program), rule)
        for stage in (stage for stage in result._STAGES if self._runs(stage, self.program.inputs, rule)):
            if (scenes := result._scenes(stage)) and self._runs(stage, scenes[0].facts, rule):
                return scenes
        return []

    def _runs(self, stage: str, inputs: Iterable[str], rule: str) -> bool:
        """Judged on the rules as written, so that the answer is the same with the rule switched off."""
        key = stage, frozenset(inputs)
        if key not in self._stages:
            written: dict[str, list[Clause]] = {}
            for clause in self.program.sources.clauses:
                if clause.head.name in self.program.rules:
                    written.setdefault(clause.head.name, []).append(clause)
            rules = live(written, self.program.inputs - key[1])
            self._stages[key] = {
                clause for name in reachable(rules, scene_goals(self.program, stage)) for clause in rules.get(name, ())
            }
        return self.program.clauses_of(rule)[0] in self._stages[key]

    def analyze(self, source: Source) -> Analysis:
        return self.one(self.analyze_batch, source)

    @staticmethod
    def one(work: Callable[[list[Item]], Sequence[Outcome | InputError]], source: Item) -> Outcome:
        (result,) = work([source])
        if isinstance(result, InputError):
            raise result
        return result

    def order_batch(self, sources: Sequence[Frame | InputError]) -> list[Ordering | InputError]:
        frames = each(partial(FrameFacts, self.program, self.chinese.script), sources)
        models = iter(self.solve("order", [frame.facts for frame in frames if isinstance(frame, FrameFacts)]))
        return each(lambda frame: Ordering(self, frame, next(models)), frames)

    def to_chinese_batch(self, texts: Sequence[str | InputError]) -> list[Translation | InputError]:
        read = each(lambda text: (text, self.japanese.read(text)), texts)
        models = iter(self.solve("order", [s.facts for item in read if isinstance(item, tuple) for s in item[1]]))
        return each(lambda item: ToChinese(self, *item, [next(models) for _ in item[1]]), read)

    def parsable(self, sources: Sequence[Source | InputError]) -> list[Analysis | InputError]:
        def checked(analysis: Analysis) -> Analysis:
            for sentence in analysis._passage.sentences:
                check_clauses(self, sentence.tokens)
            return analysis

        return each(checked, self.analyze_batch(sources, finer=True))

    def review_batch(self, sources: Sequence[Source | InputError]) -> list[Review | InputError]:
        return together(partial(review, self), self.parsable(each(_chinese, sources)))

    def to_japanese_batch(
        self, sources: Sequence[Source | InputError], polite: bool = False
    ) -> list[Translation | InputError]:
        return together(lambda analyses: translate(self, analyses, polite), self.parsable(each(_chinese, sources)))

    def translate_batch(
        self,
        to: str | None,
        polite: bool,
        sources: Sequence[Source | InputError],
    ) -> list[Translation | InputError]:
        into_chinese = [to == "zh" or (to is None and isinstance(text, str) and is_japanese(text)) for text in sources]
        chinese = iter(self.to_chinese_batch(each(check_text, compress(sources, into_chinese))))
        japanese = iter(
            self.to_japanese_batch([s for s, zh in zip(sources, into_chinese, strict=True) if not zh], polite)
        )
        return [next(chinese if zh else japanese) for zh in into_chinese]

    def solve(self, stage: str, requests: Sequence[Facts]) -> list[Model]:
        return self.reasoner.solve(stage_goals(self.program, stage), requests)

    def parse_facts(self, sentence: Sentence) -> dict[str, list[Row]]:
        check_clauses(self, sentence.tokens)
        return {**self.chinese.sentence_facts(sentence), "run": runs(sentence.tokens)}

    def analyze_batch(
        self,
        sources: Sequence[Source | InputError],
        network: Mapping[tuple[str, str], int] | None = None,
        *,
        finer: bool = False,
    ) -> list[Analysis | InputError]:
        """Many inputs in one call of the engine. A bad input gives its error and spares the rest."""
        passages = each(self._passage, sources)
        sentences = [s for passage in passages if isinstance(passage, Passage) for s in passage.sentences]
        for sentence in sentences:
            sentence.finer = finer
        self.chinese.revise(sentences)
        for sentence in sentences if network else ():
            keys = {token.key for token in sentence.tokens}
            sentence.learned = [(*pair, count) for pair, count in (network or {}).items() if keys.issuperset(pair)]
        solved = self.solve("analysis", list(map(self.chinese.sentence_facts, sentences)))
        split = [any(row[3] == "done" for row in model.derived["liheci_exit"]) for model in solved]
        glosses = iter(
            self.solve("liheci_japanese", list(map(self.chinese.japanese_facts, compress(sentences, split))))
        )
        models = iter([(model, next(glosses) if found else None) for model, found in zip(solved, split, strict=True)])
        return each(lambda passage: Analysis(self, passage, [next(models) for _ in passage.sentences]), passages)

    def _passage(self, source: Source) -> Passage:
        passage = self.chinese.read(source)
        if not passage.sentences:
            raise InputError.of("error-empty-text")
        return passage
