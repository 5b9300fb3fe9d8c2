"""Cuts a question into cues and words of the sentence, by the phrases of kb/wording/explain/phrasing.tsv.

In Chinese and Japanese the same character may be either: the 在 of 为什么在放在住后面 is once a word of the
sentence and once part of a cue. Each cut gets a score, and the best one stands.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from ..inputs.text import HAN, KANA
from ..logic.program import Program

_LONGEST_WORD = 24
_LATIN = re.compile(r"[a-z][a-z0-9']*")
_QUOTED = re.compile(r"[「『“\"`‘]([^「」『』“”\"`‘’]+)[」』”\"`’]|(?<![a-z])'([^' ]+)'")
_IN_PLACE = 0.4  # for each side on which a word has the neighbour that it should; two outweigh a cue
FILLER, WORD, MARK, STRAY = "filler", "word", "mark", "stray"
_OLDER_FACTS = {"opener": "why", "denial": "not", "filler": FILLER, "connector": FILLER}


@dataclass(frozen=True)
class Piece:
    """A stretch of a question. `meanings` are those of its cue, or else one of WORD, MARK and STRAY."""

    start: int
    end: int
    meanings: tuple[str, ...]
    opens: bool = False  # a word of the sentence often follows it
    closes: bool = False
    technical: bool = False
    quoted: bool = False


@dataclass(frozen=True)
class _Cue:
    text: str
    meanings: tuple[str, ...]
    neighbour: str
    technical: bool


class Vocabulary:
    def __init__(self, program: Program, fold: Callable[[str], str]) -> None:
        self._program, self._fold = program, fold
        self._cues: dict[str, dict[str, list[_Cue]]] = {}
        self.askable = {fold(word) for word in program.table("askable").first_column}

    def _of(self, lang: str) -> dict[str, list[_Cue]]:
        """The cues of a language by their first character. They are folded in one go, as each call has its cost."""
        if lang not in self._cues:
            cues: dict[str, list[_Cue]] = {}
            for phrases, meaning, neighbour, technical in self._rows(lang):
                for text in (phrases if phrases.isascii() else self._fold(phrases)).lower().split("|"):
                    cue = _Cue(text, tuple(meaning.split("+")), neighbour, technical)
                    cues.setdefault(text.lstrip("^")[:1], []).append(cue)
            self._cues[lang] = cues
        return self._cues[lang]

    def _rows(self, lang: str) -> Iterator[tuple[str, str, str, bool]]:
        table = self._program.table
        for name in ("cue", "last_cue", *_OLDER_FACTS):
            for text, *topic in table(name).all_rows:
                if str(text).isascii() == (lang == "en"):
                    yield str(text), _OLDER_FACTS.get(name) or str(topic[0]), "previous", name not in _OLDER_FACTS
        for meaning, _, neighbour, technical, phrases in table("phrasing").rows(lang, 1):
            yield str(phrases), str(meaning), str(neighbour), bool(technical)

    def meanings(self, text: str, lang: str) -> tuple[str, ...]:
        return next((cue.meanings for cue in self._of(lang).get(text[:1], ()) if cue.text == text), ())

    def cut(self, key: str, lang: str, is_word: Callable[[str], bool]) -> tuple[float, list[Piece]]:
        """The best cut of a folded question and its score. `is_word` knows the words of the result."""
        best: list[dict[tuple[bool, bool], tuple[float, list[Piece]]]] = [{} for _ in range(len(key) + 1)]
        best[0][False, True] = 0.0, []
        for start in range(len(key)):
            for score, piece in self._pieces(key, start, lang, is_word) if best[start] else ():
                word = WORD in piece.meanings
                for (after_word, opened), (total, path) in best[start].items():
                    placed = (word and opened) + (after_word and piece.closes)
                    state, reached = (word, piece.opens), total + score + _IN_PLACE * placed
                    if state not in best[piece.end] or best[piece.end][state][0] < reached:
                        best[piece.end][state] = reached, [*path, piece]
        ends = [(total + _IN_PLACE * word, path) for (word, _), (total, path) in best[-1].items()]
        return max(ends, key=lambda end: end[0])

    def _pieces(self, key: str, start: int, lang: str, is_word: Callable[[str], bool]) -> Iterable[tuple[float, Piece]]:
        if quoted := _QUOTED.match(key, start):
            yield 4.0 * len(quoted[0]), Piece(start, quoted.end(), (WORD,), quoted=True)
            return
        for cue in self._of(lang).get(key[start], ()):
            if end := _match(cue.text, key, start):
                sides = cue.neighbour in ("next", "both"), cue.neighbour in ("previous", "both")
                spaced = lang == "en"  # there, every Chinese or Japanese word is a word of the sentence
                worth = 3.0 * (end - start) - 1 - 0.1 * (FILLER in cue.meanings) + 0.2 * (cue.text[0] == "^")
                yield worth, Piece(start, end, cue.meanings, sides[0] or spaced, sides[1] or spaced, cue.technical)
        latin = _LATIN.match(key, start)
        for end in range(latin.end() if latin else start + 1, min(start + _LONGEST_WORD, len(key)) + 1):
            word = key[start:end]
            if word[0].isalnum() and word[-1].isalnum() and (is_word(word) or word in self.askable):
                yield 3.0 * len(word) - (1.5 if is_word(word) else 1.75), Piece(start, end, (WORD,))
        if latin:
            yield 0.0, Piece(start, latin.end(), (FILLER, STRAY), True, True)
        elif re.match(f"[{HAN}{KANA}ー0-9]", key[start]):
            yield 0.0, Piece(start, start + 1, (STRAY,))
        else:
            yield 0.0, Piece(start, start + 1, (MARK,), True, True)


def _match(cue: str, key: str, start: int) -> int:
    """Where a cue that stands at `start` ends, or 0. An English cue is whole words."""
    if cue[0] == "^":
        return _match(cue[1:], key, start) if not re.search(r"[a-z]\W*$|\w$", key[:start]) else 0
    stem = cue.removesuffix("*")
    if not key.startswith(stem, start):
        return 0
    end = start + len(stem)
    rest = _LATIN.match(key, end) if stem[-1].isascii() and stem[-1].isalpha() else None
    return end if rest is None else rest.end() if stem != cue else 0


def is_ending(piece: Piece, key: str, lang: str) -> bool:
    """Kana that no cue lists, in a Japanese question: its own endings and particles."""
    return (
        lang == "ja" and piece.meanings == (STRAY,) and bool(re.fullmatch("[ぁ-ゖー]+", key[piece.start : piece.end]))
    )


def joined(pieces: Iterable[Piece], key: str, lang: str, is_word: Callable[[str], bool]) -> Iterator[Piece]:
    """Words and unknown characters with no cue between them are one word. A function word that the text lacks, before
    one that it has, stays apart: 不吃 asks about 不."""

    def sort(piece: Piece) -> object:
        plain = piece.meanings in ((WORD,), (STRAY,)) and not piece.quoted
        return is_ending(piece, key, lang) if plain else piece

    for _, group in groupby(pieces, sort):
        run = list(group)
        known = [is_word(key[piece.start : piece.end]) for piece in run]
        if len(run) == 1 or (known == [False, True] and run[0].meanings == (WORD,)):
            yield from run
        else:
            yield Piece(run[0].start, run[-1].end, (WORD,) if is_word(key[run[0].start : run[-1].end]) else (STRAY,))
