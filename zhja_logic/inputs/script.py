"""Simplified, traditional and Japanese character forms, folded into one."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import Any

import opencc

from ..logic.demand import OnDemand
from ..logic.program import Program
from ..logic.syntax import Clause, Row
from .text import Token, clean

_LONGEST_KEPT = 300
_MOST_KEYS = 10_000


@cache
def _converter(direction: str = "t2s") -> Any:
    return opencc.OpenCC(direction)


class Script:
    def __init__(self, program: Program) -> None:
        self.forms = {ord(str(old)): str(new) for old, new in program.table("character_form").all_rows}
        self.program, self._two_way = program, program.table("other_reading").first_column
        self.kept = program.table("kept_character").first_column
        self._keys: dict[str, str] = {}  # an explanation folds the same few texts again and again

    def fold(self, text: str) -> Token:
        """The text in simplified characters, each still tied to its place in the original."""
        token = self._converted(text)
        if not (facts := self._two_way_in(token.key)):
            return token
        key = list(token.key)
        for place, _, simplified, _ in sorted(
            OnDemand(self.program, {"two_way": facts}, self._rules)["character_read"]
        ):
            key[int(place)] = str(simplified)
        return Token("".join(key), token.offsets)

    def two_way(self, text: str) -> list[Row]:
        """The facts on which `character_read` decides, each at its offset in the text."""
        if not any(character in text for character in self._two_way):
            return []
        token = self._converted(text)
        return [(token.offsets[int(place)], *rest) for place, *rest in self._two_way_in(token.key)]

    @cached_property
    def _rules(self) -> Mapping[str, Sequence[Clause]]:
        return self.program.live(["two_way"])

    def _two_way_in(self, key: str) -> list[Row]:
        places = [found.start() for character in self._two_way for found in re.finditer(re.escape(character), key)]
        return [
            (at, key[at], key[start : start + 2] if 0 <= start < len(key) - 1 else "")
            for at in places
            for start in (at - 1, at)
        ]

    def _converted(self, text: str) -> Token:
        token = clean(text)
        key = str(_converter().convert(token.key))
        if len(key) != len(token.key):
            key = "".join(str(_converter().convert(character))[:1] or character for character in token.key)
        if any(character in token.key for character in self.kept):
            key = "".join(old if old in self.kept else new for old, new in zip(token.key, key, strict=True))
        return Token(key.translate(self.forms), token.offsets)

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
