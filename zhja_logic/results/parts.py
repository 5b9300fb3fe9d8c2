"""The parts that results are made of."""

from __future__ import annotations

from dataclasses import dataclass

from .spans import Record, Span


@dataclass(frozen=True)
class Part(Span):
    tag: str


@dataclass(frozen=True)
class Word(Part):
    """A word after merging. `parts` are its tokens; a simple word has one."""

    parts: list[Part]


@dataclass(frozen=True)
class Link(Span):
    """A word with its head and its Universal Dependencies relation. The root of a sentence has no head."""

    head: Span | None
    relation: str


@dataclass(frozen=True)
class Reading(Record):
    words: list[Word]
    main_predicate: Span | None


@dataclass(frozen=True)
class Ambiguity(Span):
    """A word with two readings of its sentence, the preferred one first."""

    rules: list[str]
    readings: list[Reading]


@dataclass(frozen=True)
class LiheciParts(Record):
    """`word` is the rejoined word, in simplified characters."""

    word: str
    first: Span
    second: Span


@dataclass(frozen=True)
class Liheci(LiheciParts):
    """`untranslated` lists inserted words that `ja` lacks."""

    inserted: str
    ja: str
    rules: list[str]
    doubtful: bool
    untranslated: list[str]


@dataclass(frozen=True)
class Refusal(LiheciParts):
    """Two parts that were not rejoined. `exit` is no_liheci, or no_function if the liheci takes no such insertion."""

    exit: str


@dataclass(frozen=True)
class Tree(Span):
    """A phrase. `relation` ties it to the head of its parent; `head` marks the child that holds that head.

    At the top stands one tree for each clause or, where `relation` is `piece`, the pieces of one that has no parse.
    """

    category: str
    relation: str
    children: list[Tree]


@dataclass(frozen=True)
class Copula(Record):
    """What a 是 links. `left` is None where it is not said; `certain` is False where rival readings tie."""

    copula: Span
    left: Span | None
    right: Span
    score: int
    certain: bool


@dataclass(frozen=True)
class Slot(Record):
    """A phrase, or the verb, of a clause: its semantic case and which of the nine slots it has."""

    text: str
    case: str
    slot: int


@dataclass(frozen=True)
class Alignment(Span):
    """A word of the source. `target` holds spans of the translation, and `decisions` the ids of those about it."""

    target: list[Span]
    decisions: list[int]


@dataclass(frozen=True)
class Doubt(Span):
    """A word of the source that keeps its translation from being sure, by this rule."""

    rule: str
    message: str


@dataclass(frozen=True)
class Fault(Span):
    rules: list[str]
    message: str
