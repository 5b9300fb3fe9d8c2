"""A loaded knowledge base on an engine, with the readers that feed it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import zhja_kb

from .chinese.analysis import Analysis
from .chinese.reader import Passage, Reader
from .chinese.tokenised import Source
from .errors import InputError
from .logic.loader import Sources, load
from .logic.program import Program
from .logic.reasoner import Reasoner
from .question import QuestionReader
from .scene import stage_goals

ROOT = Path(zhja_kb.__file__).parent


@cache
def shipped() -> Sources:
    return load(ROOT)


class Knowledge:
    """`changes` is what lies over the shipped knowledge base: a user's folder, or a what-if."""

    def __init__(self, changes: Sources, engine: str, lang: str | None) -> None:
        self.changes, self.lang = changes, lang
        self.program = Program(shipped() + changes).checked()
        self.reasoner = Reasoner(self.program, engine)
        self.decision_rank = {row[0]: rank for rank, row in enumerate(self.program.table("decision_topic").all_rows)}
        self._rule_rank = {rule: rank for rank, rule in enumerate(self.program.named)}

    def changed(self, changes: Sources) -> Knowledge:
        return Knowledge(self.changes + changes, self.reasoner.engine, self.lang)

    def __reduce__(self) -> tuple[Any, ...]:
        return Knowledge, (self.changes, self.reasoner.engine, self.lang)

    @cached_property
    def chinese(self) -> Reader:
        return Reader(self.reasoner)

    @cached_property
    def questions(self) -> QuestionReader:
        return QuestionReader(self.program, self.chinese.script.key)

    def in_order(self, rules: Iterable[str]) -> list[str]:
        """Rule ids in the order of the rule files, which puts the papers' own first. A last resort stands only alone."""
        ids = set(rules)
        firm = {rule for rule in ids if rule not in self.program.table("last_resort")}
        return sorted(firm or ids, key=lambda rule: (self._rule_rank.get(rule, len(self._rule_rank)), rule))

    def analyze(self, source: Source) -> Analysis:
        (result,) = self.analyze_batch([source])
        if isinstance(result, InputError):
            raise result
        return result

    def analyze_batch(self, sources: Sequence[Source | InputError]) -> list[Analysis | InputError]:
        """Many inputs in one call of the engine. A bad input gives its error and spares the rest."""
        passages = [self._passage(source) for source in sources]
        sentences = [s for passage in passages if isinstance(passage, Passage) for s in passage.sentences]
        self.chinese.revise(sentences)
        requests = [self.chinese.facts(sentence.tokens, sentence.given) for sentence in sentences]
        models = iter(self.reasoner.solve(stage_goals(self.program, "analysis"), requests))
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
