"""Splits each separable verb by the functions of table 8 that it takes, and sees it rejoined and put into Japanese."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from zlib import crc32

from ...errors import InputError
from ...inputs import batches
from ...logic.program import Program
from ...logic.table import Entry
from ...pipeline.knowledge import Knowledge
from .trials import Status, Verdict


@dataclass(frozen=True)
class Split:
    """One row of the liheci table under one function, as the tokens of a sentence."""

    word: str
    function: str
    insertion: str
    tokens: tuple[str, ...]
    entry: Entry


def splits(program: Program, entries: Iterable[Entry]) -> Iterator[Split]:
    subjects = program.table("split_subject").first_column[:1]
    shapes = [
        (str(function), str(insertion), str(inside).split(), str(after).split())
        for function, inside, after in program.table("split_shape").all_rows
        for _, insertion in program.table("function_uses").rows(function)[:1]
        if function not in program.off
    ]
    for entry in entries:
        word, first, second, _, kind, _ = entry[0]
        taken = {row[1] for row in program.table("takes").rows(kind)}
        for function, insertion, inside, after in shapes:
            # A marker that is also a part makes a reduplication, which is another function.
            if insertion in taken and not {first, second} & {*inside, *after}:
                yield Split(
                    str(word), function, insertion, (*subjects, str(first), *inside, str(second), *after), entry
                )


def one_of_each_insertion(tried: Iterable[Split]) -> list[Split]:
    """Words differ in which function of an insertion they take, so that a long table tries them all."""
    alike: dict[tuple[Entry, str], list[Split]] = {}
    for split in tried:
        alike.setdefault((split.entry, split.insertion), []).append(split)
    return [group[crc32(group[0].word.encode()) % len(group)] for group in alike.values()]


def split_verdicts(knowledge: Knowledge, tried: Sequence[Split], jobs: int) -> Iterator[Verdict]:
    return batches.run(partial(_verdicts, knowledge), tried, jobs)


def _verdicts(knowledge: Knowledge, tried: list[Split]) -> list[Verdict]:
    """Where the weights read the bare tokens otherwise, the two parts are tagged as a verb and a noun."""
    verdicts = _read(knowledge, tried, {})
    missed = [number for number, verdict in enumerate(verdicts) if verdict.status == Status.MISSED]
    again = _read(knowledge, [tried[number] for number in missed], {1: "v", 2: "n"}) if missed else []
    for number, verdict in zip(missed, again, strict=True):
        if verdict.status == Status.CAME_OUT:
            verdicts[number] = replace(verdicts[number], status=Status.TAGGED)
    return verdicts


def _read(knowledge: Knowledge, tried: list[Split], tags: dict[int, str]) -> list[Verdict]:
    """`tags` are given to the words in these columns of the row."""
    endings = tuple(knowledge.program.table("finite_ending").first_column)
    verdicts = []
    given = [{split.entry[0][column]: tag for column, tag in tags.items()} for split in tried]
    analyses = knowledge.analyze_batch(
        [[(token, own.get(token, "?")) for token in split.tokens] for split, own in zip(tried, given, strict=True)]
    )
    for split, analysis in zip(tried, analyses, strict=True):
        finds = [] if isinstance(analysis, InputError) else analysis.liheci
        japanese = [found.ja for found in finds if found.word == split.word and split.function in found.rules]
        sentence, why = " ".join(f"{token}/?" for token in split.tokens), ""
        if not japanese:
            why = f"{sentence} is not rejoined by rule {split.function}"
        elif not any(text.endswith(endings) for text in japanese):
            why = f"{sentence} gives {japanese[0] or 'nothing'} by rule {split.function}, which is no predicate"
        status = Status.MISSED if why else Status.CAME_OUT
        verdicts.append(Verdict("liheci", split.entry, "splitting", status, why, sentence))
    return verdicts
