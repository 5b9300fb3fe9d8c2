"""Simplified, traditional and Japanese character forms, folded into one."""

from __future__ import annotations

from functools import cache
from typing import Any

import opencc

from ..logic.program import Program
from .text import Token, clean

_LONGEST_KEPT = 300
_MOST_KEYS = 10_000


@cache
def _converter(direction: str = "t2s") -> Any:
    return opencc.OpenCC(direction)


class Script:
    def __init__(self, program: Program) -> None:
        self.forms = {ord(str(old)): str(new) for old, new in program.table("character_form").all_rows}
        self.other_readings = {str(old): str(new) for old, new in program.table("other_reading").all_rows}
        self.kept = program.table("kept_character").first_column
        self.listed, self.derived = program.table("word_class"), program.table("dictionary_class")
        self._keys: dict[str, str] = {}  # an explanation folds the same few texts again and again

    def fold(self, text: str) -> Token:
        """The text in simplified characters, each still tied to its place in the original."""
        token = clean(text)
        key = str(_converter().convert(token.key))
        if len(key) != len(token.key):
            key = "".join(str(_converter().convert(character))[:1] or character for character in token.key)
        if any(character in token.key for character in self.kept):
            key = "".join(old if old in self.kept else new for old, new in zip(token.key, key, strict=True))
        key = key.translate(self.forms)
        if any(old in key for old in self.other_readings):
            key = "".join(self._read(key, index) for index in range(len(key)))
        return Token(key, token.offsets)

    def key(self, text: str) -> str:
        if len(text) > _LONGEST_KEPT:
            return self.fold(text).key
        if (key := self._keys.get(text)) is None:
            if len(self._keys) > _MOST_KEYS:
                self._keys.clear()
            key = self._keys[text] = self.fold(text).key
        return key

    def is_simplified(self, text: str) -> bool:
        return self.key(text) == clean(text).key

    def like(self, model: str, simplified: str) -> str:
        """Some simplified text in the characters that `model` is written in."""
        folded = self.fold(model)
        typed = {key: model[offset] for key, offset in zip(folded.key, folded.offsets, strict=False) if key > "\u2e7f"}
        japanese = any(ord(character) in self.forms for character in model)
        traditional = not japanese and any(key != character for key, character in typed.items())
        rest = str(_converter("s2tw").convert(simplified)) if traditional else simplified
        return "".join(typed.get(old, new) for old, new in zip(simplified, rest, strict=False))

    def _read(self, key: str, index: int) -> str:
        """著 stays in 著名 and 显著, and is 着 in 看著."""
        character = key[index]
        pairs = [pair for pair in (key[max(index - 1, 0) : index + 1], key[index : index + 2]) if len(pair) == 2]
        in_word = any(pair in self.listed or pair in self.derived for pair in pairs)
        return character if in_word else self.other_readings.get(character, character)
