"""A loaded knowledge base on an engine, with the readers that feed it."""

from __future__ import annotations

import os
import re
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from itertools import compress
from typing import Any
from weakref import WeakValueDictionary

from ..chinese.analysis import AnalysisWorkings, analyze, parsable
from ..chinese.frames import Frame, looks_like_frame
from ..chinese.ordering import OrderingWorkings, order
from ..chinese.reader import Reader
from ..chinese.review import ReviewWorkings, review
from ..chinese.to_japanese import ToJapanese, to_japanese
from ..errors import InputError
from ..explain.question import QuestionReader
from ..explain.question_or_sentence import LIKELY_QUESTION, LONGEST_QUESTION, NO_SCREEN, QUESTION, hear
from ..explain.supposition import supposition
from ..inputs.batches import each, one, together
from ..inputs.text import HAN, check_text, is_japanese
from ..inputs.tokenised import Source
from ..japanese.reader import JapaneseReader
from ..japanese.to_chinese import ToChinese, to_chinese
from ..logic.loader import Sources, changes_of
from ..logic.model import Model
from ..logic.program import Program, suggestion
from ..logic.reader import RETRACTION
from ..logic.reasoner import DirectReasoner, Reasoner
from ..logic.syntax import Atom, Clause, Facts, Origin
from ..traces.trace import LONGEST_ON_DEMAND, stage_goals
from ..traces.translation import TranslationWorkings
from ..traces.workings import Workings
from .shipped import shipped_program, shipped_reasoner


def kind_of(line: str) -> str:
    return "frame" if looks_like_frame(line) else "japanese" if is_japanese(line) else "chinese"


def _chinese(source: Source) -> Source:
    if isinstance(source, str) and is_japanese(source):
        raise InputError.of("error-chinese-needed")
    if isinstance(source, str) and source.strip() and not re.search(f"[{HAN}]", source):
        raise InputError.of("error-no-chinese")
    return source


_SUPPOSED = Origin("what-if", 0, True)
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
        if program or changes != Sources():
            self.reasoner = Reasoner(program or shipped_program().changed(changes).checked(), engine)
        else:
            self.reasoner = shipped_reasoner(engine)
        self.program = self.reasoner.program
        _LIVE[self.identity] = self

    def changed(self, changes: Sources) -> Knowledge:
        program = self.program.changed(changes).checked()
        return Knowledge(self.changes + changes, self.reasoner.asked, self.lang, program=program)

    def supposing(self, classes: Mapping[str, str], off: Iterable[str]) -> Knowledge:
        """With some words of another class, and some rules switched off."""
        facts = [fact for word, name in classes.items() for fact in self.class_facts(word, [name])]
        for rule in off:
            if rule not in self.program.named:
                raise InputError.of("error-no-rule", rule, suggestion(rule, self.program.named))
            facts.append(Atom("off", (rule,)))
        return self.changed(changes_of(Clause(fact, (), _SUPPOSED) for fact in facts)) if facts else self

    def class_facts(self, word: str, classes: Iterable[str]) -> list[Atom]:
        """The facts that give a word these classes and no other."""
        program, key = self.program, self.fold(word)
        known = program.table("covers").first_column
        found = [self.questions.word_class(name) or name for name in classes]
        for name in found:
            if name not in known:
                raise InputError.of("error-unknown-class", repr(name), ", ".join(known))
        retractions = [Atom(RETRACTION, ("word_class", key))] if key in program.table("word_class") else []
        return retractions + [Atom("word_class", (key, name, "user")) for name in found]

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.identity, self.changes, self.reasoner.asked, self.lang)

    @cached_property
    def chinese(self) -> Reader:
        return Reader(self.reasoner)

    @cached_property
    def japanese(self) -> JapaneseReader:
        return JapaneseReader(self.program, self.chinese.script.key)

    @cached_property
    def questions(self) -> QuestionReader:
        return QuestionReader(self.program, self.chinese.script.fold)

    def fold(self, text: str) -> str:
        return self.chinese.script.key(text)

    def quickest_for(self, text: str) -> Knowledge:
        return self.direct if len(text) <= LONGEST_ON_DEMAND else self

    @cached_property
    def direct(self) -> Knowledge:
        """The same knowledge base without its engine, which spares compiling the rules for a few short texts."""
        return self.on(DirectReasoner(self.program, self.reasoner.asked))

    def on(self, reasoner: Reasoner) -> Knowledge:
        """The same tables and readers under another reasoner, whose program may differ from ours in a clause."""
        other = object.__new__(Knowledge)
        vars(other).update(vars(self), reasoner=reasoner, program=reasoner.program)
        if isinstance(reasoner, DirectReasoner):
            vars(other).update(direct=other)
        other.chinese = self.chinese.on(reasoner)
        return other

    def attempt(
        self, sort: str, text: str, classes: Mapping[str, str] | None = None, off: Sequence[str] = ()
    ) -> Workings:
        """Another text, or this one under other rules, as an explanation tries it."""
        return self.supposing(classes or {}, off).quickest_for(text).work_out(sort, text)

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

    def solve(self, stage: str, requests: Sequence[Facts]) -> list[Model]:
        return self.reasoner.solve(stage_goals(self.program, stage), requests)

    def analyze(self, source: Source) -> AnalysisWorkings:
        return one(self.analyze_batch, source)

    def work_out(self, sort: str, source: Source) -> Workings:
        """One input as a result of this sort."""
        works: dict[str, Callable[[list[Any]], Sequence[Workings | InputError]]] = {
            "analysis": self.analyze_batch,
            "review": self.review_batch,
            "ordering": self.order_batch,
            "to_chinese": self.to_chinese_batch,
            "to_japanese": self.to_japanese_batch,
        }
        return one(works[sort], source)

    def analyze_batch(
        self, sources: Sequence[Source | InputError], network: Mapping[tuple[str, str], int] | None = None
    ) -> list[AnalysisWorkings | InputError]:
        return analyze(self, sources, network)

    def order_batch(self, frames: Sequence[Frame | InputError]) -> list[OrderingWorkings | InputError]:
        return order(self, frames)

    def review_batch(self, sources: Sequence[Source | InputError]) -> list[ReviewWorkings | InputError]:
        return together(partial(review, self), parsable(self, each(_chinese, sources)))

    def to_chinese_batch(self, texts: Sequence[str | InputError]) -> list[ToChinese | InputError]:
        return to_chinese(self, self.japanese, texts) if texts else []

    def to_japanese_batch(
        self, sources: Sequence[Source | InputError], polite: bool = False
    ) -> list[ToJapanese | InputError]:
        return together(lambda analyses: to_japanese(self, analyses, polite), parsable(self, each(_chinese, sources)))

    def translate_batch(
        self, to: str | None, polite: bool, sources: Sequence[Source | InputError]
    ) -> list[TranslationWorkings | InputError]:
        into_chinese = [to == "zh" or (to is None and isinstance(text, str) and is_japanese(text)) for text in sources]
        chinese = iter(self.to_chinese_batch(each(check_text, compress(sources, into_chinese))))
        japanese = iter(
            self.to_japanese_batch([s for s, zh in zip(sources, into_chinese, strict=True) if not zh], polite)
        )
        return [next(chinese) if zh else next(japanese) for zh in into_chinese]
