"""A sentence, from its text to its one reading."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise

from ..inputs.text import Token
from ..logic.syntax import Row
from . import tagger
from .reading.chosen import Reading
from .reading.demands import Text
from .reading.vocabulary import RUNS, shape


@dataclass
class Sentence:
    """`whole` is its folded text. Cuts that came with the input are in `cuts`, and the tags among them in `given`.

    `text` holds what the rules have demanded so far, and `overruled` each reading that they turned down.
    """

    whole: Token
    text: Text
    cuts: list[Token] | None = None
    given: dict[int, str] | None = None
    reading: Reading = field(default_factory=lambda: Reading([], [], []))
    tokens: list[Token] = field(default_factory=list)
    overruled: list[Sentence] = field(default_factory=list)
    learned: list[Row] = field(default_factory=list)  # the pairs of the 是 network that earlier input has added
    two_way: list[Row] = field(default_factory=list)  # the characters with two simplified forms, by their offsets
    assumed: list[Row] = field(default_factory=list)  # the ambiguous word that is taken for a noun

    def take(self, reading: Reading) -> None:
        self.reading, self.tokens = reading, self.cuts or [self._token(*word) for word in reading.words]

    def _token(self, start: int, end: int) -> Token:
        key = self.whole.key
        return self.whole.piece(start, end, None if shape(key[start:end]) else tagger.guess(key).tags[start])

    def on_tagger_cut(self) -> Sentence:
        """The same text, to be read in the words that the tagger alone would have made of it."""
        key, cuts = self.whole.key, tagger.guess(self.whole.key).cuts
        words = tuple(
            (start, end, None)
            for run in RUNS.finditer(key)
            for start, end in pairwise(
                [run.start(), *(c for c in cuts if run.lastgroup == "han" and run.start() < c < run.end()), run.end()]
            )
        )
        return Sentence(self.whole, Text(key, words))

    def assuming_noun(self, word: int) -> Sentence:
        """The same words, to be read again with an ambiguous one as a noun."""
        words = self.text.words or tuple((*stretch, None) for stretch in self.reading.words)
        return replace(self, text=Text(self.text.key, words), cuts=self.tokens, overruled=[], assumed=[(word,)])


@dataclass
class Passage:
    text: str
    sentences: list[Sentence]
    sent_id: str = ""  # of an input that came as CoNLL-U
