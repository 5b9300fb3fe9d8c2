"""Splits each separable verb by the functions of table 8 that it takes, and sees it rejoined and put into Japanese."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ..errors import InputError
from ..inputs import batches
from ..logic.program import Program
from ..logic.syntax import Origin
from ..pipeline.knowledge import Knowledge
from .report import Finding, Report, finding


@dataclass(frozen=True)
class Split:
    """One row of the liheci table under one function, as the tokens of a sentence."""

    word: str
    function: str
    tokens: tuple[str, ...]
    origin: Origin


def sweep(knowledge: Knowledge, jobs: int) -> Report:
    tried = list(splits(knowledge.program))
    lost = list(lost_splits(knowledge, tried, jobs))
    words = len({split.word for split in tried})
    claim = f"{words:,} separable verbs come back from each function of table 8 that they take, {len(tried):,} splits"
    return Report(lost, proved=[] if lost else [claim])


def splits(program: Program) -> Iterator[Split]:
    subjects = program.table("split_subject").first_column[:1]
    shapes = [
        (str(function), insertion, str(inside).split(), str(after).split())
        for function, inside, after in program.table("split_shape").all_rows
        for _, insertion in program.table("function_uses").rows(function)[:1]
        if function not in program.off
    ]
    for (word, first, second, _, kind, _), origin in program.table("liheci"):
        taken = {row[1] for row in program.table("takes").rows(kind)}
        for function, insertion, inside, after in shapes:
            # A marker that is also a part (开开会, 上上课) makes a reduplication, which is another function.
            if insertion in taken and not {first, second} & {*inside, *after}:
                yield Split(str(word), function, (*subjects, str(first), *inside, str(second), *after), origin)


def lost_splits(knowledge: Knowledge, tried: list[Split], jobs: int) -> Iterator[Finding]:
    for split, fault in zip(tried, batches.run(partial(_faults, knowledge), tried, jobs), strict=True):
        if fault:
            sentence = " ".join(f"{token}/?" for token in split.tokens)
            yield finding(split.origin, "lexicon", f"{split.word} {fault}", sentence)


def _faults(knowledge: Knowledge, tried: list[Split]) -> list[str | None]:
    endings = tuple(knowledge.program.table("finite_ending").first_column)
    faults: list[str | None] = []
    analyses = knowledge.analyze_batch([[(token, "?") for token in split.tokens] for split in tried])
    for split, analysis in zip(tried, analyses, strict=True):
        finds = [] if isinstance(analysis, InputError) else analysis.liheci
        japanese = [found.ja for found in finds if found.word == split.word and split.function in found.rules]
        if not japanese:
            faults.append(f"is not rejoined by rule {split.function}")
        elif not any(text.endswith(endings) for text in japanese):
            faults.append(f"gives {japanese[0]!r} by rule {split.function}, which does not end as a predicate")
        else:
            faults.append(None)
    return faults
