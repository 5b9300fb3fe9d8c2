"""What a rule, a lesson or a question asks of a reading. Places are counted in characters, so they outlast a cut."""

from __future__ import annotations

from dataclasses import dataclass

Stretch = tuple[int, int]
BINDING = 100_000  # a weight that no evidence makes up for
BREAK = "mark"  # the category of a mark between clauses, which is in no tree
ROOT = "root"  # in place of a relation: the word heads its clause


@dataclass(frozen=True)
class Cut:
    """A word that runs across `at` loses this weight. `word` is the one that did."""

    at: int
    word: Stretch
    weight: int
    rule: str = ""


@dataclass(frozen=True)
class Pin:
    """The stretch is one word, of one of these categories. It is offered in the first if it was in none, and with
    `offers`, in them all."""

    word: Stretch
    categories: tuple[str, ...]
    offers: bool = False


@dataclass(frozen=True)
class Pull:
    """A link gains this weight. None stands for any word, and no relation for any."""

    relation: str
    head: Stretch | None
    dependent: Stretch | None
    weight: int


@dataclass(frozen=True)
class Seam:
    """The phrases that meet at `at` gain this weight if they are joined as parts of one compound."""

    at: int
    weight: int


Demand = Cut | Pin | Pull | Seam


@dataclass(frozen=True)
class Text:
    """A sentence to be read. `words` are its cuts where they are given, each with any tag."""

    key: str
    words: tuple[tuple[int, int, str | None], ...] | None = None
    demands: tuple[Demand, ...] = ()
