"""The clean form of the user's text that the rules see, with each character tied to its place."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from ..errors import InputError
from .decoding import LONGEST_LINE

HAN = "\u3005\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
KANA = "\u3041-\u3096\u30a1-\u30fa\uff66-\uff9d"
LONGEST_SENTENCE = 1000
_INVISIBLE = re.compile("[\ufe00-\ufe0f\U000e0100-\U000e01ef\u180b-\u180d\u034f]")
_VOICING = {"\u3099": "\u3099", "\u309a": "\u309a", "\uff9e": "\u3099", "\uff9f": "\u309a"}


@dataclass(frozen=True)
class Token:
    """A piece of a line: `key` is its clean form, and `offsets` places each character of the key, then its end."""

    key: str
    offsets: tuple[int, ...]
    tag: str | None = None

    @property
    def start(self) -> int:
        return self.offsets[0]

    @property
    def end(self) -> int:
        return self.offsets[-1]

    def piece(self, start: int, end: int, tag: str | None) -> Token:
        return Token(self.key[start:end], self.offsets[start : end + 1], tag)


def check_text(text: object) -> str:
    if not isinstance(text, str):
        raise InputError.of("error-not-text", type(text).__name__)
    if len(text) > LONGEST_LINE:
        raise InputError.of("error-long-text", f"{LONGEST_LINE:,}")
    if re.search("[\ud800-\udfff]", text):
        raise InputError.of("error-not-utf8")
    return text


def clean(text: str) -> Token:
    """The text with widths and compatibility forms folded, and without what cannot be seen.

    A space is kept only between two words of a spaced script; a line break or a control character counts as one.
    """
    characters: list[str] = []
    offsets: list[int] = []
    spaced = False
    for offset, character in enumerate(text):
        if not "\u4e00" <= character <= "\u9fff":
            category = unicodedata.category(character)
            if character.isspace() or category == "Cc":
                spaced = True
                continue
            if category == "Cf" or _INVISIBLE.match(character):
                continue
            if characters and (category == "Mn" or character in _VOICING):
                characters[-1] = unicodedata.normalize("NFC", characters[-1] + _VOICING.get(character, character))[0]
                continue
            folded = unicodedata.normalize("NFKC", character)
            character = folded if len(folded) == 1 else character
            if spaced and characters and all(c.isalnum() and c < "\u2e80" for c in (characters[-1], character)):
                characters.append(" ")
                offsets.append(offset - 1)
        spaced = False
        characters.append(character)
        offsets.append(offset)
    return Token("".join(characters), (*offsets, len(text)))


def is_japanese(text: str) -> bool:
    """Has it kana, beyond a quoted or borrowed word in Chinese text?"""
    hiragana = len(re.findall("[\u3041-\u3096]", text))
    kana, han = (len(re.findall(f"[{script}]", text)) for script in (KANA, HAN))
    return hiragana * 7 >= max(han, 1) or kana > 2 * han
