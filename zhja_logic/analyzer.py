"""The entry point of the library."""

from __future__ import annotations

import os
import threading
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Literal, TypeVar, cast, overload

from .check.report import Report
from .chinese.analysis import AnalysisWorkings
from .chinese.frames import Frame
from .errors import InputError, KnowledgeBaseWarning, Message, check_language
from .inputs import batches
from .inputs.batches import one
from .inputs.tokenised import Source
from .logic.loader import Sources
from .logic.program import suggestion
from .logic.wording import Wording
from .pipeline.knowledge import Knowledge, kind_of
from .pipeline.publishing import as_analysis, as_ordering, as_review, as_translation, changes_between
from .results.decision import Change
from .results.result import Analysis, Ordering, Review, Translation, input_of
from .teach.folder import read_folder
from .teach.folder_writing import add_lesson, add_pairs, remove_last_lesson
from .teach.lessons import Lesson, propose, propose_translation
from .traces.translation import TranslationWorkings

R = TypeVar("R")
W = TypeVar("W")
_Batch = Callable[[list[Any]], list[R | InputError]]  # inputs to their outcomes, in order
_LEARNING = threading.Lock()
Errors = Literal["raise", "return"]


@dataclass(frozen=True)
class Rule:
    """A named rule: `clauses` pairs each `file:line` with the text there; examples are (sentence, word)."""

    id: str
    source: str
    wording: list[str]
    clauses: list[tuple[str, str]]
    fires: list[tuple[str, str]]
    spares: list[tuple[str, str]]
    enabled: bool


class Analyzer:
    """The knowledge base on one engine. It may be shared by threads, and it pickles.

    `engine` is auto, swi, clingo or pydatalog. `kb` is a folder of the user's own facts and rules; `encoding` is
    for those of its files that are not Unicode. `lang` fixes the language of answers: en, ja or zh.
    With `learning`, each 是 with a single best reading adds its head words to a network that later analyses use.
    """

    def __init__(
        self,
        engine: str = "auto",
        kb: str | os.PathLike[str] | None = None,
        lang: str | None = None,
        *,
        encoding: str | None = None,
        learning: bool = False,
    ) -> None:
        self._network: Counter[tuple[str, str]] | None = Counter() if learning else None
        self._folder, self._encoding = None if kb is None else Path(kb), encoding
        self._knowledge = self._load(engine, lang and check_language(lang))

    @property
    def engine(self) -> str:
        return self._knowledge.reasoner.engine

    @property
    def rule_ids(self) -> list[str]:
        return list(self._knowledge.program.named)

    def analyze(self, text: Source) -> Analysis:
        """Raw Chinese text in any script, a `word/TAG` line, or a list of tokens or of (token, tag)."""
        return one(self._analyze_batch, text)

    @overload
    def analyze_many(self, lines: Iterable[Source], jobs: int = 1) -> Iterator[Analysis]: ...
    @overload
    def analyze_many(
        self, lines: Iterable[Source | InputError], jobs: int = 1, *, errors: Literal["return"]
    ) -> Iterator[Analysis | InputError]: ...
    @overload
    def analyze_many(self, lines: Iterable[Source], jobs: int = 1, *, then: Callable[[Analysis], R]) -> Iterator[R]: ...
    @overload
    def analyze_many(
        self,
        lines: Iterable[Source | InputError],
        jobs: int = 1,
        *,
        errors: Literal["return"],
        then: Callable[[Analysis], R],
    ) -> Iterator[R | InputError]: ...
    def analyze_many(
        self,
        lines: Iterable[Source | InputError],
        jobs: int = 1,
        *,
        errors: str = "raise",
        then: Callable[[Analysis], object] | None = None,
    ) -> Iterator[object]:
        """Lazy and in order. With `errors="return"`, a bad line yields its error and the rest go on.

        `then` runs on each analysis in the process that made it, and what it returns is yielded instead.
        """
        if self._network is not None and jobs != 1:
            raise InputError("learning takes the sentences in order, so it needs jobs=1")
        work = partial(_then, self._analyze_batch, then) if then else self._analyze_batch
        return _raising(batches.run(work, lines, jobs), errors)

    @property
    def _analyze_batch(self) -> _Batch[Analysis]:
        learning = self._network is not None
        return self._published(self._learn_batch if learning else self._knowledge.analyze_batch, as_analysis)

    def _learn_batch(self, sources: Sequence[Source | InputError]) -> list[AnalysisWorkings | InputError]:
        results: list[AnalysisWorkings | InputError] = []
        for source in sources:
            results += self._knowledge.analyze_batch([source], Counter(self._network))
            with _LEARNING:
                if isinstance(results[-1], AnalysisWorkings) and self._network is not None:
                    self._network.update(results[-1].head_pairs)
        return results

    def _published(self, work: _Batch[W], publish: Callable[[Knowledge, W], R]) -> _Batch[R]:
        return partial(_then, work, partial(publish, self._knowledge))

    def _translate_batch(self, to: str | None, polite: bool) -> _Batch[Translation]:
        if to not in (None, "zh", "ja"):
            raise InputError(f"a translation goes to zh or ja, not {to!r}")
        return self._published(partial(self._knowledge.translate_batch, to, polite), as_translation)

    def save_network(self) -> int:
        """Adds what `learning` has gathered to the user's folder. Returns the number of pairs."""
        self.reload()
        with _LEARNING:
            pairs = Counter(self._network)
            add_pairs(self._own_folder(), pairs)
            (self._network or Counter()).clear()
        self.reload()
        return len(pairs)

    def order(self, frame: Frame) -> Ordering:
        """A frame of semantic cases, as a mapping, JSON or `key=value` pairs, made into a Chinese sentence."""
        return one(self._published(self._knowledge.order_batch, as_ordering), frame)

    def order_many(
        self, frames: Iterable[Frame | InputError], jobs: int = 1, *, errors: Errors = "raise"
    ) -> Iterator[Ordering | InputError]:
        return _raising(batches.run(self._published(self._knowledge.order_batch, as_ordering), frames, jobs), errors)

    def translate(self, text: Source, to: str | None = None, *, polite: bool = False) -> Translation:
        """Into `zh` or `ja`; by default, into the language that the text is not in."""
        return one(self._translate_batch(to, polite), text)

    def translate_many(
        self,
        lines: Iterable[Source | InputError],
        to: str | None = None,
        jobs: int = 1,
        *,
        polite: bool = False,
        errors: Errors = "raise",
    ) -> Iterator[Translation | InputError]:
        return _raising(batches.run(self._translate_batch(to, polite), lines, jobs), errors)

    def review(self, text: Source) -> Review:
        """The faults of order, 把 and liheci in a learner's Chinese, with a correction."""
        return one(self._published(self._knowledge.review_batch, as_review), text)

    def review_many(
        self, lines: Iterable[Source | InputError], jobs: int = 1, *, errors: Errors = "raise"
    ) -> Iterator[Review | InputError]:
        return _raising(batches.run(self._published(self._knowledge.review_batch, as_review), lines, jobs), errors)

    def rule(self, rule: str) -> Rule:
        program = self._knowledge.program
        if rule not in program.named:
            raise InputError.of("error-no-rule", rule, suggestion(rule, program.named))
        wording, clauses = Wording(program, self._knowledge.lang or "en"), program.clauses_of(rule)
        texts = [wording.template(rule, clause.head.name) for clause in clauses]
        fires, spares = (
            [(str(row[1]), str(row[2])) for row in program.table(name).rows(rule)] for name in ("fires", "spares")
        )
        return Rule(
            rule,
            wording.source(rule),
            list(dict.fromkeys(filter(None, texts))),
            [(str(c.origin), f"{c.comment}\n{c}".strip()) for c in clauses],
            fires,
            spares,
            rule not in program.off,
        )

    def examples(self, question: str) -> list[str]:
        """The rules' own example sentences that hold the words of a question."""
        knowledge = self._knowledge
        words = [word.key for word in knowledge.questions.read(question).words]
        texts = dict.fromkeys(
            str(row[1]) for name in ("fires", "spares") for row in knowledge.program.table(name).all_rows
        )
        fold = knowledge.fold
        return [
            text
            for text in texts
            if words and "/" not in text and all(word in fold(text) for word in words) and kind_of(text) == "chinese"
        ]

    def say(self, key: str, *values: object, lang: str | None = None) -> str:
        """A message or a term of kb/wording, in this analyzer's language; any other key comes back as it is."""
        wording = Wording(self._knowledge.program, lang or self._knowledge.lang or "en")
        return wording.message(key, *values) or wording.term(key)

    def classify(self, line: str, *, questions: bool = True) -> str:
        """What a typed line looks like: frame, japanese, chinese and, with `questions`, question or what-if."""
        return self._knowledge.classify(line) if questions else kind_of(line)

    def diff(self, lines: Iterable[Source | InputError]) -> Iterator[list[Change] | InputError]:
        """For each input, the decisions that the user's folder changes."""
        ours, theirs = Knowledge(Sources(), self._knowledge.reasoner.asked, None), self._knowledge

        def work(batch: list[Source | InputError]) -> list[list[Change] | InputError]:
            pairs = zip(ours.analyze_batch(batch), theirs.analyze_batch(batch), strict=True)
            return [
                a
                if isinstance(a, InputError)
                else b
                if isinstance(b, InputError)
                else changes_between(ours, a, theirs, b)
                for a, b in pairs
            ]

        return batches.run(work, lines, 1)

    def teach(self, text: Source | Analysis | Translation, correction: str) -> Lesson:
        """Proposes the smallest facts that make an analysis or a translation follow a correction. Nothing is stored."""
        if isinstance(text, Translation):
            sort, source = ("to_japanese", input_of(text.source)) if text.source else ("to_chinese", text.text)
            again = cast("TranslationWorkings", self._knowledge.work_out(sort, source))
            return propose_translation(self._knowledge, again, correction)
        work = self._knowledge.analyze_batch if self._network is None else self._learn_batch
        return propose(self._knowledge, one(work, input_of(text) if isinstance(text, Analysis) else text), correction)

    def learn(self, lesson: Lesson) -> None:
        """Writes a lesson to the user's folder, and takes it into use."""
        self.reload()  # a folder that was broken in the meantime is reported before it is touched
        add_lesson(self._own_folder(), lesson.correction, lesson.facts)
        self.reload()

    def undo(self) -> str:
        """Removes the latest lesson from the user's folder, and returns its correction."""
        title = remove_last_lesson(self._own_folder())
        self.reload()
        return title

    def reload(self) -> None:
        """Reads the user's folder again. If it is broken, the loaded rules stay in place."""
        self._knowledge = self._load(self._knowledge.reasoner.asked, self._knowledge.lang)

    def _load(self, engine: str, lang: str | None) -> Knowledge:
        changes = Sources() if self._folder is None else read_folder(self._folder, self._encoding)
        knowledge = Knowledge(changes, engine, lang)
        for warning in changes.warnings:
            warnings.warn(Message("warning-line", warning).worded(lang or "en"), KnowledgeBaseWarning, stacklevel=3)
        return knowledge

    def _own_folder(self) -> Path:
        if self._folder is None:
            raise InputError.of("error-no-own-folder")
        return self._folder


def check_kb(
    kb: str | os.PathLike[str] | None = None,
    *,
    engine: str = "auto",
    bound: int = 8,
    only: Iterable[str] | None = None,
    corpus: Iterable[Source | InputError] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    mutate: int = 0,
    seed: int = 0,
    stages: Iterable[str] | None = None,
    record: bool = False,
) -> Report:
    """Checks the shipped knowledge base, with the user's folder on top if one is given.

    `only` picks from lint, examples, engines, proof, lexicon and swipl; the last two run only where they are named.
    `bound` is the number of tokens that the proof reaches. `mutate` plants so many faults, drawn by `seed`, in the
    clauses of the folder, or else in ours of some `stages`. `record` first writes down what the examples give now.
    """
    from .check.run import Request, record_outputs, run_check  # it loads clingo, which an analysis may not need

    folder, read = None if kb is None else Path(kb), partial(read_folder, encoding=encoding)
    request = Request(folder, read, engine, bound, set(only or ()), corpus, jobs, mutate, seed, set(stages or ()))
    recorded = [f"{record_outputs(request):,} new or changed outputs were recorded"] if record else []
    report = run_check(request)
    report.proved[:0] = recorded
    return report


def _then(work: _Batch[W], step: Callable[[W], R], batch: list[Any]) -> list[R | InputError]:
    return batches.each(step, work(batch))


def _raising(outcomes: Iterator[R | InputError], errors: str) -> Iterator[R | InputError]:
    if errors not in ("raise", "return"):
        raise InputError(f'errors is "raise" or "return", not {errors!r}')
    for outcome in outcomes:
        if isinstance(outcome, InputError) and errors == "raise":
            raise outcome
        yield outcome
