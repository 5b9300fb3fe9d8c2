"""A loaded knowledge base on an engine, with the readers that feed it."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cache, cached_property, partial
from itertools import compress
from pathlib import Path
from typing import Any, cast
from weakref import WeakValueDictionary

import zhja_kb

from .chinese.analysis import Analysis
from .batches import Item, Outcome, each
from .chinese.frames import Frame, FrameFacts, looks_like_frame
from .chinese.ordering import Ordering
from .japanese.reader import JapaneseReader
from .japanese.to_chinese import ToChinese
from .logic.model import Model
from .logic.syntax import Facts
from .translation import Translation
from .chinese.reader import Passage, Reader
from .chinese.tokenised import Source
from .errors import InputError
from .logic.loader import Sources, load
from .logic.program import Program
from .logic.reasoner import Reasoner
from .question import QuestionReader
from .result import Result
from .scene import Scene, scene_goals, solve, stage_goals
from .text import is_japanese
from .logic.overlay import load_folder
from .logic.strata import reachable
from .chinese.user_words import Folding

ROOT = Path(zhja_kb.__file__).parent


@cache
def shipped() -> Sources:
    return load(ROOT)


def read_folder(folder: Path, encoding: str | None) -> Sources:
    return Folding(Program(shipped())).sources(load_folder(folder, encoding))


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

    def __init__(self, changes: Sources, engine: str, lang: str | None, identity: str | None = None) -> None:
        self.changes, self.lang, self.identity = changes, lang, identity or os.urandom(16).hex()
        self.program = Program(shipped() + changes).checked()
        self.reasoner = Reasoner(self.program, engine)
        self.decision_rank = {row[0]: rank for rank, row in enumerate(self.program.table("decision_topic").all_rows)}
        self._rule_rank = {rule: rank for rank, rule in enumerate(self.program.named)}
        self._stages: dict[tuple[str, frozenset[str]], Collection[str]] = {}
        _LIVE[self.identity] = self

    def changed(self, changes: Sources) -> Knowledge:
        return Knowledge(self.changes + changes, self.reasoner.engine, self.lang)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.identity, self.changes, self.reasoner.engine, self.lang)

    @cached_property
    def chinese(self) -> Reader:
        return Reader(self.reasoner)

    @cached_property
    def japanese(self) -> JapaneseReader:
        return JapaneseReader(self.program, self.chinese.script.key)

    @cached_property
    def questions(self) -> QuestionReader:
        return QuestionReader(self.program, self.chinese.script.key)

    def in_order(self, rules: Iterable[str]) -> list[str]:
        """Rule ids in the order of the rule files, which puts the papers' own first. A last resort stands only alone."""
        ids = set(rules)
        firm = {rule for rule in ids if rule not in self.program.table("last_resort")}
        return sorted(firm or ids, key=lambda rule: (self._rule_rank.get(rule, len(self._rule_rank)), rule))

    def classify(self, line: str) -> str:
        return "frame" if looks_like_frame(line) else self.questions.kind(line) or (
            "japanese" if is_japanese(line) else "chinese")

    def cases(self, requests: Sequence[tuple[str, str]]) -> list[Sequence[Scene]]:
        """For each (example text, relation), the scenes of the first stage that derives the relation."""
        texts = list(dict.fromkeys(text for text, _ in requests))
        results: dict[str, Result | InputError] = {}
        for work, group in ((self.order_batch, list(filter(looks_like_frame, texts))),
                            (self.to_chinese_batch, list(filter(is_japanese, texts))),
                            (self.analyze_batch, [t for t in texts if not (looks_like_frame(t) or is_japanese(t))])):
            results.update(zip(group, work(group), strict=True))
        found = [self._first_stage(results[text], relation) for text, relation in requests]
        solve([scene for scenes in found for scene in scenes])
        return found

    def _first_stage(self, result: Result | InputError, relation: str) -> Sequence[Scene]:
        for stage in result._STAGES if isinstance(result, Result) else ():
            scenes = cast(Result, result)._scenes(stage)
            if scenes and self.derives(stage, scenes[0].facts, relation):
                return scenes
        return []

    def derives(self, stage: str, inputs: Iterable[str], relation: str) -> bool:
        rules = self.reasoner.rules(inputs)
        key = stage, frozenset(inputs)
        if key not in self._stages:
            self._stages[key] = reachable(rules, scene_goals(self.program, stage))
        return relation in self._stages[key] and bool(rules.get(relation))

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

    def translate_batch(self, to, polite, texts):
        return self.to_chinese_batch(texts)

    def solve(self, stage: str, requests: Sequence[Facts]) -> list[Model]:
        return self.reasoner.solve(stage_goals(self.program, stage), requests)

    def analyze_batch(self, sources: Sequence[Source | InputError]) -> list[Analysis | InputError]:
        """Many inputs in one call of the engine. A bad input gives its error and spares the rest."""
        passages = [self._passage(source) for source in sources]
        sentences = [s for passage in passages if isinstance(passage, Passage) for s in passage.sentences]
        self.chinese.revise(sentences)
        requests = [self.chinese.facts(sentence.tokens, sentence.given) for sentence in sentences]
        solved = self.reasoner.solve(stage_goals(self.program, "analysis"), requests)
        split = [any(row[3] == "done" for row in model.derived["liheci_exit"]) for model in solved]
        glosses = iter(self.reasoner.solve(stage_goals(self.program, "liheci_japanese"),
                                           list(map(self.chinese.japanese_facts, compress(sentences, split)))))
        models = iter([(model, next(glosses) if found else None) for model, found in zip(solved, split, strict=True)])
        return [Analysis(self, passage, [next(models) for _ in passage.sentences])
                if isinstance(passage, Passage) else passage for passage in passages]

    def _passage(self, source: Source | InputError) -> Passage | InputError:
        if isinstance(source, InputError):
            return source
        try:
            passage = self.chinese.read(source)
        except InputError as error:
            return error
        return passage if passage.sentences else InputError("the text is empty; give a sentence")
