"""Reads a correction in plain English, Japanese or Chinese, by the phrases in kb/wording/interface/teaching.pl."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from ..chinese.analysis import AnalysisWorkings
from ..inputs.text import Token
from ..logic.syntax import Row
from ..pipeline.knowledge import Knowledge
from .short_rows import is_dictionary_form

_LONGEST = 120  # characters; every way to divide a correction is tried
_SLOT = re.compile(r"\{(\w+)\}")
_CHOICE = re.compile(r"\(([^()]*)\)")
_QUOTES = '「」『』“”"`'
_STOPS = ".。!,、"


@dataclass(frozen=True)
class Correction:
    """`words` are what the phrase's slots hold, as typed."""

    kind: str
    words: list[str]


def read_correction(knowledge: Knowledge, analysis: AnalysisWorkings, text: str) -> Correction | None:
    """The reading that suits the analysed text best: in 共和国是一个词, 和 is no "and"."""
    if len(text) > _LONGEST:
        return None
    fold = knowledge.fold
    tokens = {fold(part.text) for word in analysis.words for part in (word, *word.parts)}

    def fitness(reading: tuple[str, list[tuple[str, str]]]) -> tuple[bool, bool, int, bool, int]:
        slots = reading[1]
        words = [fold(value) for name, value in slots if name == "word"]
        return (
            all(knowledge.questions.word_class(value.lower()) for name, value in slots if name == "class"),
            bool(analysis.occurrences("".join(words))),
            sum(word in tokens for word in words),
            all(is_dictionary_form(value, knowledge.program) for name, value in slots if name == "japanese"),
            -sum(len(value) for _, value in slots),
        )

    best = max(
        _readings(knowledge, text, knowledge.program.table("teaching_phrase").all_rows), key=fitness, default=None
    )
    return best and Correction(best[0], [value for _, value in best[1]])


def word_pairs(knowledge: Knowledge, text: str) -> list[tuple[str, str]]:
    """Each way to read a correction as a word and its translation."""
    phrases = [("", *row) for row in knowledge.program.table("translation_phrase").all_rows]
    readings = _readings(knowledge, text, phrases, trimmed=False) if len(text) <= _LONGEST else ()
    return [(slots[0][1], slots[1][1].rstrip(_STOPS)) for _, slots in readings]


def _readings(
    knowledge: Knowledge, text: str, phrases: Sequence[Row], *, trimmed: bool = True
) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """Each kind that the text may be of, with the name and the text of each slot."""
    program, script = knowledge.program, knowledge.chinese.script

    def key(phrase: object) -> str:
        return _bare(script.fold(str(phrase))).key

    asides = [key(row[0]) for row in program.table("teaching_aside").all_rows]
    lines = _without_asides(_bare(script.fold(text)), asides) if trimmed else [_bare(script.fold(text))]
    for kind, phrase in phrases:
        for variant in _variants(str(phrase)):
            parts = _SLOT.split(variant)
            fixed, names = list(map(key, parts[::2])), parts[1::2]
            for line in lines:
                for spans in _fillings(line.key, fixed, 0):
                    typed = [text[line.offsets[start] : line.offsets[end - 1] + 1] for start, end in spans]
                    yield str(kind), list(zip(names, typed, strict=True))


def _bare(token: Token) -> Token:
    """In lower case, and without spaces or quotes."""
    kept = [index for index, character in enumerate(token.key) if character not in f" {_QUOTES}"]
    key = "".join(token.key[index].lower()[0] for index in kept).replace("’", "'")
    return Token(key, tuple(token.offsets[index] for index in kept))


def _without_asides(line: Token, asides: Sequence[str]) -> list[Token]:
    """The line, and what is left as its asides and stops go one by one. An aside may also be the word in question."""
    lines = {line.key: line}
    for aside in (*sorted(asides, key=len, reverse=True), *_STOPS):
        for whole in list(lines.values())[:32]:
            if aside and (start := whole.key.rfind(aside)) >= 0:
                end = start + len(aside)
                rest = Token(whole.key[:start] + whole.key[end:], whole.offsets[:start] + whole.offsets[end:])
                lines.setdefault(rest.key, rest)
    return list(lines.values())


def _variants(phrase: str) -> Iterator[str]:
    parts = _CHOICE.split(phrase)
    return map("".join, product(*(part.split("|") if index % 2 else [part] for index, part in enumerate(parts))))


def _fillings(line: str, fixed: Sequence[str], at: int) -> Iterator[list[tuple[int, int]]]:
    """Each way to take the line from `at` as the fixed texts with something between each two."""
    if not line.startswith(fixed[0], at) or not line.endswith(fixed[-1]):
        return
    start = at + len(fixed[0])
    if len(fixed) == 1:
        yield from [[]] if start == len(line) else []
        return
    for end in range(start + 1, len(line) + 1):
        yield from ([(start, end), *rest] for rest in _fillings(line, fixed[1:], end))
