"""Text or tokens to the facts of each sentence."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from ..errors import InputError
from ..inputs.script import Script
from ..inputs.text import Token, check_text
from ..inputs.tokenised import Source, Tagged, as_tagged
from ..logic.program import suggestion
from ..logic.reasoner import Reasoner
from ..logic.syntax import Row
from ..traces.trace import stage_goals
from . import tagger
from .segment import Segmenter, check_length, shape

_CUT_ROUNDS = 4
_LONGEST_CUT = 5


@dataclass
class Sentence:
    """`given` holds the tags that came with the input; `drafts` the tokens before each round of cuts."""

    tokens: list[Token]
    given: dict[int, str] | None = None
    drafts: list[list[Token]] = field(default_factory=list)
    finer: bool = False  # cut for the bilingual lexicon too
    learned: list[Row] = field(default_factory=list)  # the pairs of the 是 network that earlier input has added


@dataclass
class Passage:
    text: str
    sentences: list[Sentence]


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

    def read(self, source: Source) -> Passage:
        """The first cut of one input. `revise` finishes it."""
        tagged = as_tagged(source)
        if tagged is not None:
            return self._respect(tagged)
        text = check_text(source)
        return Passage(
            text,
            [
                Sentence(self.segmenter.tokens(sentence))
                for sentence in self.segmenter.sentences(self.script.fold(text))
            ],
        )

    def revise(self, sentences: Sequence[Sentence]) -> None:
        """Applies the rules' cuts until they ask for no more. Cuts that came with the input are left alone."""
        pending = [sentence for sentence in sentences if sentence.given is None]
        for _ in range(_CUT_ROUNDS):
            models = self.reasoner.solve(
                stage_goals(self.program, "cuts"), [self.cut_facts(s.tokens, s.finer) for s in pending]
            )
            changed = []
            for sentence, model in zip(pending, models, strict=True):
                sentence.drafts.append(sentence.tokens)
                cuts: dict[int, set[int]] = {}
                for word, offset, _rule in model.derived["cut"]:
                    cuts.setdefault(int(word), set()).add(int(offset))
                sentence.tokens = [
                    token.piece(start, end, token.tag)
                    for word, token in enumerate(sentence.tokens, 1)
                    for start, end in pairwise(sorted({0, len(token.key), *cuts.get(word, ())}))
                ]
                if any(
                    len(sentence.drafts[-1][int(word) - 1].key) > 2 or rule in self.program.table("cuts_again")
                    for word, _, rule in model.derived["cut"]
                ):
                    changed.append(sentence)
            pending = changed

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
            if 1 < second - first < 8 and one + two in self.script.listed
        ]
        return {**self.facts(sentence.tokens, sentence.given), "rejoined": rejoined, "learned_pair": sentence.learned}

    def cut_facts(self, tokens: Sequence[Token], finer: bool) -> dict[str, list[Row]]:
        facts = self.facts(tokens)
        facts.update({"finer": [()]} if finer else {})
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

    def translating_facts(self, sentence: Sentence) -> dict[str, list[Row]]:
        halves, forms = _halves(sentence.tokens), self.japanese_forms
        return {
            "translating": [()],
            "ja_spelling": self._spellings(sentence),
            "halves": list(halves),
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

    def _respect(self, words: Tagged) -> Passage:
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
        return Passage(text, [self._guessed(tokens[a:b]) for a, b in pairwise([0, *ends, len(tokens)]) if a < b])

    def _guessed(self, tokens: list[Token]) -> Sentence:
        """The tagger guesses for the words that came without a tag. `?v` is a guess of the user's, and `?` none."""
        key = "".join(token.key for token in tokens)
        check_length(len(key))
        tags = iter(key if all(t.tag for t in tokens) else [tag for piece, tag in tagger.tag(key) for _ in piece])
        guesses = [[next(tags) for _ in token.key][-1] for token in tokens]
        return Sentence(
            [
                Token(token.key, token.offsets, (token.tag or guess).removeprefix("?") or None)
                for token, guess in zip(tokens, guesses, strict=True)
            ],
            {word: token.tag for word, token in enumerate(tokens, 1) if token.tag and token.tag[0] != "?"},
        )
