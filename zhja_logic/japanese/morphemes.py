"""Sudachi, loaded when first needed. Nothing else imports it."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

_LOCK = threading.Lock()  # a Sudachi tokenizer serves one thread at a time
_GODAN = {
    "カ行": "k",
    "ガ行": "g",
    "サ行": "s",
    "タ行": "t",
    "ナ行": "n",
    "バ行": "b",
    "マ行": "m",
    "ラ行": "r",
    "ワア行": "w",
}

_ENDINGS = {
    "い": "i",
    "る": "ichidan",
    "く": "godan_k",
    "ぐ": "godan_g",
    "す": "godan_s",
    "つ": "godan_t",
    "ぶ": "godan_b",
    "む": "godan_m",
    "う": "godan_w",
}


@dataclass(frozen=True)
class Morpheme:
    surface: str
    lemma: str
    normal: str
    part: tuple[str, ...]  # four levels of part of speech, the conjugation class, and the form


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
        found += parts if "".join(part.surface for part in parts) == whole.surface else [whole]
    return found


def normalised(word: str) -> str:
    """The word with each morpheme in Sudachi's normal spelling; する and だ at its end stay."""
    found = morphemes(word)
    return "".join(
        m.surface if m is found[-1] and len(found) > 1 and m.surface in ("する", "だ") else m.normal for m in found
    )


def conjugation(word: str) -> tuple[str, str] | None:
    """The stem and class, as kb/facts/inflection.tsv names them, of a verb or adjective in dictionary form."""
    last = morphemes(word)[-1]
    kind = last.part[4]
    if word.endswith("する") and not kind.startswith("五段"):
        return word[:-2], "suru"
    if word.endswith("だ"):
        return word[:-1], "na"
    if last.surface in ("いい", "来る", "くる", "ある") and not kind.startswith("五段-カ"):
        return word[:-2], {"いい": "ii", "ある": "aru"}.get(last.surface, "kuru")
    if kind.startswith("五段"):
        irregular = {
            "行く": "iku",
            "問う": "tou",
            "下さる": "aru_polite",
            "いらっしゃる": "aru_polite",
            "為さる": "aru_polite",
            "仰る": "aru_polite",
        }
        return word[:-1], irregular.get(last.normal, "godan_" + _GODAN[kind.partition("-")[2]])
    by_ending = _ENDINGS.get(word[-1])
    return (word[:-1], by_ending) if by_ending else None
