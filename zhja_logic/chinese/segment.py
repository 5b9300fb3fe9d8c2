"""A line to sentences."""

from __future__ import annotations

from itertools import pairwise

from ..errors import InputError
from ..inputs.text import LONGEST_SENTENCE, Token
from ..logic.program import Program


class Segmenter:
    def __init__(self, program: Program) -> None:
        self.ends, self.closers = program.table("sentence_end"), program.table("closing_mark")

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


def check_length(characters: int) -> None:
    if characters > LONGEST_SENTENCE:
        raise InputError.of("error-long-sentence", f"{characters:,}", f"{LONGEST_SENTENCE:,}")
