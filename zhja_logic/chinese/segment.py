"""A line to sentences, and a sentence to short units. The rules in cuts.pl then revise the cuts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise

from ..errors import InputError
from ..inputs.text import HAN, LONGEST_SENTENCE, Token
from ..logic.program import Program
from . import tagger

_NUMBER = r"[0-9]+(?:[.,:][0-9]+)*%?"
_LETTER = rf"[^\W_0-9{HAN}]"
_RUNS = re.compile(
    rf"(?P<han>[{HAN}]+(?:[·•・‧][{HAN}]+)*)|(?P<latin>{_LETTER}(?:[.'’&_-]?(?:{_LETTER}|[0-9]))*)"
    rf"|(?P<digits>{_NUMBER})|(?P<mark>(?P<same>[^ ])(?P=same)*)"
)
_SHORT = 3  # characters in the longest unit that needs no entry in a lexicon


@lru_cache(maxsize=1 << 14)
def shape(key: str) -> str | None:
    """digits, latin or mark; None for a word in Chinese characters."""
    kinds = {found.lastgroup for found in _RUNS.finditer(key)}
    return (
        next((kind for kind in ("han", "latin", "digits", "mark") if kind in kinds), "mark").replace("han", "") or None
    )


class Segmenter:
    def __init__(self, program: Program) -> None:
        self.listed, self.derived = program.table("word_class"), program.table("dictionary_class")
        self.ends, self.closers = program.table("sentence_end"), program.table("closing_mark")
        self.names = {tag for tag, found in program.table("tag_class").all_rows if found in ("nr", "ns")}
        self.rejoined = {row[0] for row in program.table("content_tag").all_rows}
        self.masked = {*program.table("glossary").first_column, *program.table("set_phrase").first_column}
        own = [*(str(row[0]) for row in self.listed.users_rows), *sorted(self.masked)]
        self.own = re.compile("|".join(re.escape(w) for w in sorted(own, key=len, reverse=True) if len(w) > 1) or "$^")

    def sentences(self, line: Token) -> list[Token]:
        ends = [
            index + 1
            for index, character in enumerate(line.key)
            if not character.isalnum() and self.ends_sentence(line.key, index)
        ]
        found = [line.piece(start, end, None) for start, end in pairwise([0, *ends, len(line.key)]) if start < end]
        for sentence in found:
            check_length(len(sentence.key))
        return found

    def ends_sentence(self, keys: str | list[str], index: int) -> bool:
        """Is this the last of a run of closing marks that holds a full stop?"""
        following = keys[index + 1][:1] if index + 1 < len(keys) else " "
        if following in self.ends or following in self.closers:
            return False
        while index > 0 and keys[index][:1] in self.closers:
            index -= 1
        return keys[index][:1] in self.ends

    def tokens(self, sentence: Token) -> list[Token]:
        key = sentence.key
        guessed = tagger.tag(key)
        tags = [tag for piece, tag in guessed for _ in piece]
        cuts = set(accumulate(len(piece) for piece, _ in guessed))
        for start, end in pairwise(accumulate(map(len, tagger.cut(key)), initial=0)):
            if {start, end} <= cuts | {0} and self._known(key[start:end]) and self.rejoined.issuperset(tags[start:end]):
                cuts.difference_update(range(start + 1, end))  # a dictionary word that the tagger broke up
        whole = set()
        for found in self.own.finditer(key):  # the user's own words, terms and set phrases are never cut
            cuts = cuts.difference(range(*found.span())).union(found.span())
            whole.add(found.span())
        tokens = []
        for run in _RUNS.finditer(key):
            if run.lastgroup != "han":
                tokens.append(sentence.piece(*run.span(), None))
                continue
            for start, end in pairwise(
                [run.start(), *sorted(c for c in cuts if run.start() < c < run.end()), run.end()]
            ):
                keep = (start, end) in whole or tags[start] in self.names
                sizes = [end - start] if keep else map(len, self._units(key[start:end]))
                tag = None if key[start:end] in self.masked else tags[start]
                tokens += [sentence.piece(a, b, tag) for a, b in pairwise(accumulate(sizes, initial=start))]
        return tokens

    def _known(self, word: str) -> bool:
        return word in self.listed or word in self.derived

    def _units(self, piece: str) -> Iterator[str]:
        """A long piece is cut again, since the rules need 机器 + 翻译 and not 机器翻译."""
        if len(piece) <= _SHORT or self._known(piece):
            yield piece
            return
        stray = ""
        for word in (unit for part in tagger.cut(piece) for unit in self._shorter(part)):
            if len(word) == 1:
                stray += word
                continue
            yield from filter(None, (stray, word))
            stray = ""
        if stray:
            yield stray

    def _shorter(self, word: str) -> list[str]:
        if len(word) <= _SHORT or self._known(word):
            return [word]
        best: list[list[str]] = [[]]
        for end in range(1, len(word) + 1):
            options = [
                [*best[end - size], word[end - size : end]]
                for size in range(1, min(end, 4) + 1)
                if size == 1 or self._known(word[end - size : end])
            ]
            best.append(min(options, key=lambda units: len(units) + sum(len(unit) == 1 for unit in units)))
        return best[-1]


def check_length(characters: int) -> None:
    if characters > LONGEST_SENTENCE:
        raise InputError.of("error-long-sentence", f"{characters:,}", f"{LONGEST_SENTENCE:,}")
