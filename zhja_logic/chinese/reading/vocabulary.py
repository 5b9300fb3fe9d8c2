"""What the rules say of a text alone, before it has a place in a sentence: its categories and its traits."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from ...inputs.text import HAN
from ...logic.demand import OnDemand
from ...logic.program import Program
from ...logic.syntax import Row

NOTHING = "none"  # the value of an attribute that does not apply
_NUMBER = r"[0-9]+(?:[.,:][0-9]+)*%?"
_LETTER = rf"[^\W_0-9{HAN}]"
RUNS = re.compile(
    rf"(?P<han>[{HAN}]+(?:[·•・‧][{HAN}]+)*)|(?P<latin>{_LETTER}(?:[.'’&_-]?(?:{_LETTER}|[0-9]))*)"
    rf"|(?P<digits>{_NUMBER})|(?P<mark>(?P<same>[^ ])(?P=same)*)"
)
_MOST_ENTRIES = 200_000


@lru_cache(maxsize=1 << 14)
def shape(key: str) -> str | None:
    """digits, latin or mark; None for a word in Chinese characters."""
    kinds = {found.lastgroup for found in RUNS.finditer(key)}
    return (
        next((kind for kind in ("han", "latin", "digits", "mark") if kind in kinds), "mark").replace("han", "") or None
    )


@lru_cache(maxsize=1 << 14)
def weighed_as(text: str) -> str:
    """Figures and Latin words are weighed by their form, as each is too rare to have weights of its own."""
    if shape(text) == "latin":
        return "Latin"
    if text in ("-", " "):  # either would make an empty cell
        return "dash" if text == "-" else "space"
    return re.sub("[0-9]", "N", re.sub(r"[0-9]{5,}|[0-9]+[.,:][0-9.,:]+", "N.N", text)).replace(" ", "_")


def doubling(text: str) -> tuple[str, str] | None:
    """The pattern of a short text that repeats a character, and its characters once each: AABB and 高兴."""
    once = "".join(dict.fromkeys(text))
    return ("".join("ABC"[once.index(each)] for each in text), once) if len(once) < len(text) < 5 else None


@dataclass
class Entry:
    """`offers` holds each category of a text with the rule that offers it. No tagger adds to a `settled` one."""

    offers: dict[str, str] = field(default_factory=dict)
    traits: dict[str, str] = field(default_factory=dict)
    partners: list[tuple[str, str]] = field(default_factory=list)
    settled: bool = False


class Vocabulary:
    """Texts recur so often that each is put to the rules once."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.numerals = {str(row[0]) for row in self.program.table("numeral_character").all_rows}
        self._suffixes = program.table("empty_suffix").first_column
        self._entries: dict[str, Entry] = {}

    def facts(self, texts: Iterable[str]) -> dict[str, list[Row]]:
        texts = list(texts)
        return {
            "rival_text": [(text, len(text), text[-1]) for text in texts],
            "rival_shape": [(text, found) for text in texts if (found := shape(text))],
            "rival_doubling": [(text, *twice) for text in texts if (twice := doubling(text))],
            "rival_stem": [(text, text[:-1]) for text in texts if text[1:] and text[-1] in self._suffixes],
            "numeral_text": [(text,) for text in texts if self.numerals.issuperset(text)],
        }

    def _derived(self, texts: Iterable[str]) -> OnDemand:
        facts = self.facts(texts)
        return OnDemand(self.program, facts, self.program.live(facts))

    def entries(self, texts: Iterable[str]) -> dict[str, Entry]:
        known = self._entries = self._entries if len(self._entries) < _MOST_ENTRIES else {}
        texts = dict.fromkeys(texts)
        if new := {text: Entry() for text in texts if text not in known}:
            derived = self._derived(new)
            for text, category, rule in sorted(
                derived["word_offer"], key=lambda row: (self._rank.get(row[2], 0), row[1])
            ):
                new[str(text)].offers.setdefault(str(category), str(rule))
            for text, trait, value in sorted(derived["word_trait"], key=lambda row: str(row[2])):
                traits = new[str(text)].traits
                traits[str(trait)] = f"{traits[str(trait)]}+{value}" if trait in traits else str(value)
            for text, other, kind in derived["word_partner"]:
                new[str(text)].partners += [(f"{other}{suffix}", str(kind)) for suffix in ("", *self._suffixes)]
            for (text,) in derived["settled_word"]:
                new[str(text)].settled = True
            known.update(new)
        return {text: known[text] for text in texts}

    @cached_property
    def _rank(self) -> dict[object, int]:
        return {rule: rank for rank, rule in enumerate(self.program.named)}

    def categories_by(self, relation: str) -> dict[str, list[str]]:
        """The rows of a relation between a tag and the categories that it stands for."""
        found: dict[str, list[str]] = {}
        order = {row[1]: -at for at, row in enumerate(reversed(self.program.table("class_category").all_rows))}
        for tag, category in sorted(self._derived(())[relation], key=lambda row: order.get(row[1], 0)):
            found.setdefault(str(tag), []).append(str(category))
        return found
