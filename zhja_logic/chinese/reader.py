"""Text or tokens to the facts of each sentence."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Container, Iterator, Sequence
from copy import copy
from functools import cached_property
from itertools import accumulate, groupby, pairwise

from ..errors import InputError
from ..inputs.script import Script
from ..inputs.text import HAN, Token, check_text
from ..inputs.tokenised import NamedWords, Source, Tagged, as_tagged
from ..logic.program import suggestion
from ..logic.reasoner import Reasoner
from ..logic.syntax import Row
from . import tagger
from .reading.chooser import Chooser, chooser_of
from .reading.demands import Text
from .reading.vocabulary import shape
from .segment import Segmenter, check_length
from .sentence import Passage, Sentence

_LONGEST_CUT = 5
_LONGEST_RUN = 5
_FOUR = re.compile(f"[{HAN}]{{4}}")


def _runs(tokens: Sequence[Token], breaks: Container[str]) -> Iterator[tuple[int, int, str]]:
    """Neighbours of one clause, joined."""
    keys = [None if token.key in breaks else token.key for token in tokens]
    for first, text in enumerate(keys, 1):
        for last, key in enumerate(keys[first : first + _LONGEST_RUN - 1], first + 1):
            if text is None or key is None:
                break
            text += key
            yield first, last, text


def _quartets(tokens: Sequence[Token], runs: Sequence[tuple[int, int, str]]) -> list[Row]:
    stretches = [*((word, word, token.key) for word, token in enumerate(tokens, 1)), *runs]
    return [(first, last, *text) for first, last, text in stretches if len(text) == 4 and _FOUR.fullmatch(text)]


def _halves(tokens: Sequence[Token]) -> list[tuple[int, int, str, str]]:
    return [
        (word, offset, token.key[:offset], token.key[offset:])
        for word, token in enumerate(tokens, 1)
        if token.tag and len(token.key) <= _LONGEST_CUT
        for offset in range(1, len(token.key))
    ]


class Reader:
    def __init__(self, reasoner: Reasoner) -> None:
        self.reasoner, self.program = reasoner, reasoner.program
        self.script, self.segmenter = Script(self.program), Segmenter(self.program)
        self.numerals = {str(row[0]) for row in self.program.table("numeral_character").all_rows}

    def on(self, reasoner: Reasoner) -> Reader:
        """The same reader, with another way to run the same rules."""
        other = copy(self)
        other.reasoner = reasoner
        return other

    @cached_property
    def chooser(self) -> Chooser:
        return chooser_of(self.program)

    def read(self, source: Source) -> Passage:
        """The sentences of one input, which have no reading until they are settled."""
        tagged = as_tagged(source)
        if tagged is not None:
            return self._respect(tagged, source.sent_id if isinstance(source, NamedWords) else "")
        text = check_text(source)
        two_way = self.script.two_way(text)
        sentences = [
            Sentence(whole, Text(whole.key), two_way=[row for row in two_way if whole.start <= int(row[0]) < whole.end])
            for whole in self.segmenter.sentences(self.script.fold(text))
        ]
        return Passage(text, sentences)

    def facts(self, tokens: Sequence[Token], given: dict[int, str] | None = None) -> dict[str, list[Row]]:
        numbered = list(enumerate(tokens, 1))
        return {
            "token": [(word, token.key) for word, token in numbered],
            "characters": [(word, len(token.key)) for word, token in numbered],
            "ending": [(word, token.key[-1]) for word, token in numbered],
            "shape": [(word, found) for word, token in numbered if (found := shape(token.key))],
            "numeral_text": [(key,) for key in dict.fromkeys(t.key for t in tokens) if self.numerals.issuperset(key)],
            "guess": [(word, token.tag) for word, token in numbered if token.tag and word not in (given or ())],
            "rejoined": [],
            "asked_word": [],
            "given": list((given or {}).items()),
        }

    def sentence_facts(self, sentence: Sentence) -> dict[str, list[Row]]:
        single = [(word, token.key) for word, token in enumerate(sentence.tokens, 1) if len(token.key) == 1]
        rejoined: list[Row] = [
            (first, second, one + two)
            for index, (first, one) in enumerate(single)
            for second, two in single[index + 1 : index + 8]
            if 1 < second - first < 8 and one + two in self.program.table("word_class")
        ]
        runs = list(_runs(sentence.tokens, self.program.table("clause_break")))
        return {
            **self.cut_facts(sentence.tokens, sentence.given),
            **sentence.reading.facts(sentence.whole.key),
            "rejoined": rejoined,
            "two_way": [
                (bisect_right(sentence.tokens, int(at), key=lambda token: token.start), *rest)
                for at, *rest in sentence.two_way
            ],
            "run": list(runs),
            "quartet": _quartets(sentence.tokens, runs),
            "cuts_given": [()] * (sentence.cuts is not None),
            "learned_pair": sentence.learned,
            "assume_noun": sentence.assumed,
        }

    def cut_facts(self, tokens: Sequence[Token], given: dict[int, str] | None = None) -> dict[str, list[Row]]:
        facts = self.facts(tokens, given)
        halves = _halves(tokens)
        facts["numeral_text"] += [(left,) for _, _, left, _ in halves if self.numerals.issuperset(left)]
        characters = [
            (word, index, character)
            for word, token in enumerate(tokens, 1)
            if token.tag and 1 < len(token.key) <= _LONGEST_CUT
            for index, character in enumerate(token.key, 1)
        ]
        return {**facts, "halves": list(halves), "character": list(characters)}

    def japanese_facts(self, sentence: Sentence) -> dict[str, list[Row]]:
        return {**self.sentence_facts(sentence), "ja_spelling": self._spellings(sentence)}

    def _spellings(self, sentence: Sentence) -> list[Row]:
        return [(word, token.key.translate(self.japanese_forms)) for word, token in enumerate(sentence.tokens, 1)]

    def regrouping_facts(self, sentence: Sentence) -> dict[str, list[Row]]:
        """A clause of any length is a run too, as it may be a set saying."""
        facts, breaks = self.sentence_facts(sentence), self.program.table("clause_break")
        for is_break, group in groupby(enumerate(sentence.tokens, 1), key=lambda item: item[1].key in breaks):
            clause = list(group)
            if not is_break and len(clause) > _LONGEST_RUN:
                facts["run"].append((clause[0][0], clause[-1][0], "".join(token.key for _, token in clause)))
        return {**facts, "translating": [()]}

    def translating_facts(self, sentence: Sentence) -> dict[str, list[Row]]:
        halves, forms = _halves(sentence.tokens), self.japanese_forms
        return {
            "translating": [()],
            "ja_spelling": self._spellings(sentence),
            "ja_halves": [
                (word, at, left.translate(forms), right.translate(forms)) for word, at, left, right in halves
            ],
        }

    @cached_property
    def japanese_forms(self) -> dict[int, str]:
        return {
            ord(str(old)): str(new)
            for name in ("japanese_form", "numeral_form")
            for old, new in self.program.table(name).all_rows
        }

    def _respect(self, words: Tagged, sent_id: str) -> Passage:
        text = ""
        tokens: list[Token] = []
        known = self.program.table("tag_class")
        for word, tag in words:
            folded = self.script.fold(word)
            if not folded.key:
                raise InputError.of("error-empty-token", len(tokens) + 1)
            if tag not in (None, "?") and str(tag).removeprefix("?") not in known:
                raise InputError.of("error-unknown-tag", repr(tag), word, suggestion(str(tag), known.first_column))
            text += " " * (text[-1:].isascii() and text[-1:].isalnum() and word[0].isascii() and word[0].isalnum())
            tokens.append(Token(folded.key, tuple(len(text) + offset for offset in folded.offsets), tag))
            text += word
        keys = [token.key for token in tokens]
        ends = [index + 1 for index in range(len(keys)) if self.segmenter.ends_sentence(keys, index)]
        ends = [] if sent_id else ends  # a treebank has said where its sentence ends
        sentences = [self._guessed(tokens[a:b]) for a, b in pairwise([0, *ends, len(tokens)]) if a < b]
        return Passage(text, sentences, sent_id)

    def _guessed(self, tokens: list[Token]) -> Sentence:
        """The tagger guesses for the words that came without a tag. `?v` is a guess of the user's, and `?` none."""
        key = "".join(token.key for token in tokens)
        check_length(len(key))
        tags = iter(key if all(t.tag for t in tokens) else [tag for piece, tag in tagger.tag(key) for _ in piece])
        guesses = [[next(tags) for _ in token.key][-1] for token in tokens]
        cuts = [
            Token(token.key, token.offsets, (token.tag or guess).removeprefix("?") or None)
            for token, guess in zip(tokens, guesses, strict=True)
        ]
        given = {word: token.tag for word, token in enumerate(tokens, 1) if token.tag and token.tag[0] != "?"}
        edges = pairwise(accumulate((len(token.key) for token in tokens), initial=0))
        words = tuple((*stretch, given.get(word)) for word, stretch in enumerate(edges, 1))
        offsets = (*(offset for token in tokens for offset in token.offsets[:-1]), tokens[-1].end)
        return Sentence(Token(key, offsets), Text(key, words), cuts, given)
