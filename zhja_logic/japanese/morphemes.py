"""Sudachi, loaded when first needed. Nothing else imports it."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ..logic.program import Program

_LOCK = threading.Lock()  # a Sudachi tokenizer serves one thread at a time


@dataclass(frozen=True)
class Morpheme:
    surface: str
    lemma: str
    normal: str
    part: tuple[str, ...]  # four levels of part of speech, the conjugation class, and the form
    is_piece: bool = False  # of a longer word that was not known


@cache
def _tokenizer() -> Any:
    from sudachipy import Dictionary

    return Dictionary().tokenizer()


def _morpheme(found: Any) -> Morpheme:
    return Morpheme(found.surface(), found.dictionary_form(), found.normalized_form(), tuple(found.part_of_speech()))


def morphemes(text: str, known: Callable[[Morpheme], bool] = lambda morpheme: True) -> list[Morpheme]:
    """A compound that is not `known` comes in its shortest parts."""
    from sudachipy import SplitMode

    with _LOCK:
        long, short = (
            [(m.begin(), m.end(), _morpheme(m)) for m in _tokenizer().tokenize(text, mode) if m.surface()]
            for mode in (SplitMode.C, SplitMode.A)
        )
    found = []
    for start, end, whole in long:
        parts = [] if known(whole) else [part for begin, _, part in short if start <= begin < end]
        parts = [replace(part, is_piece=len(parts) > 1) for part in parts]
        found += parts if "".join(part.surface for part in parts) == whole.surface else [whole]
    return found


def normalised(word: str) -> str:
    """The word with each morpheme in Sudachi's normal spelling; する and だ at its end stay."""
    found = morphemes(word)
    return "".join(
        m.surface if m is found[-1] and len(found) > 1 and m.surface in ("する", "だ") else m.normal for m in found
    )


def conjugation(word: str, program: Program) -> tuple[str, str] | None:
    """The stem and class, as kb/facts/lexicon/inflection.tsv names them, of a verb or adjective in dictionary form."""
    last = morphemes(word)[-1]
    for row in sorted(program.table("conjugation_sign").all_rows):
        morpheme, kind, ending, name = map(str, row[1:])
        if morpheme in ("", last.surface, last.normal) and last.part[4].startswith(kind) and word.endswith(ending):
            return word.removesuffix(ending), name
    return None
