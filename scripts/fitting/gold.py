"""A labelled sentence as the fitting sees it: what each word may be in our tree, and what it costs to differ."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from zhja_logic.logic.program import Program

from .brackets import Labelled, numbered_lines, read_tree

ROOT, FREE = -1, -2  # in place of a head: the word heads its clause; the labels do not settle its head
_PLAIN = {
    "n": "n", "nr": "n", "ns": "n", "x": "n", "s": "n", "t": "t closer", "h": "loc closer det", "r": "pron det self",
    "m": "num amount extra inf", "q": "cl dcl unit", "i": "a v n adv", "v": "v aux comp dir copy", "a": "a comp",
    "b": "a n", "d": "adv inf", "p": "p pv bei", "c": "conj link", "u": "asp de deg di suf inf fin adv", "y": "fin",
    "w": "mark conj",
}  # fmt: skip
_TOLERATED = {
    "n": "t unit extra dcl cl closer loc self", "s": "loc", "t": "n unit adv dcl loc", "h": "n extra t",
    "r": "adv num a amount n link", "m": "det a adv n self", "q": "n amount t", "v": "pv", "a": "adv extra",
    "b": "adv det", "d": "link aux a pron fin", "p": "comp conj", "c": "adv", "y": "asp de",
}  # fmt: skip
_ALSO = {
    "conjunction": "link adverb mark", "link": "adverb conjunction", "adverb": "link", "setting": "means",
    "modal": "adverb",
    "numeral": "measure", "measure": "numeral", "counted": "count", "result": "direction preposition",
    "direction": "result", "preposition": "result", "again": "clause",
    "theme": "subject",
}  # fmt: skip
NEARLY = 0.3  # the cost of a category that is tolerated


@dataclass
class Word:
    """`relations` is None where any will do. A `bound` word may share a leaf with the one before it."""

    text: str
    categories: dict[str, float] | None
    head: int
    relations: set[str] | None
    bound: bool = False
    cuts: set[int] = field(default_factory=set)  # the offsets at which it may be cut


@dataclass
class Gold:
    words: list[Word]
    own: bool

    @property
    def text(self) -> str:
        return "".join(word.text for word in self.words)


def categories(plain: str, tolerated: str = "") -> dict[str, float]:
    return dict.fromkeys(tolerated.split(), NEARLY) | dict.fromkeys(plain.split(), 0.0)


def own_sentences(path: Path, fold: Callable[[str], str], program: Program) -> Iterator[Gold]:
    for _, line in numbered_lines(path):
        labelled = _please(read_tree(line))
        words = []
        for index, word in enumerate(labelled):
            relations = {word.relation, *_ALSO.get(word.relation, "").split()}
            if word.tag in ("v", "a", "i") and word.head < index and word.relation in ("conjunct", "clause", "then"):
                joined = any(other.head == index and other.relation == "conjunction" for other in labelled)
                follows = any(other.head == word.head and other.relation == "object" for other in labelled[:index])
                relations |= {"then"} if word.relation == "conjunct" or follows else {"clause"}
                relations |= {"conjunct"} if joined else set()
            found = categories(_PLAIN[word.tag], _TOLERATED.get(word.tag, ""))
            free = word.tag == "w" or word.relation == "root"
            words.append(
                Word(fold(word.text), found, FREE if word.tag == "w" else word.head, None if free else relations)
            )
        yield Gold(by_clause(whole_liheci(words, program), program), own=True)


def _please(words: list[Labelled]) -> list[Labelled]:
    """请 with no subject only makes a request polite, so the verb after it heads the clause."""
    for index, word in enumerate(words):
        below = {other.relation: at for at, other in reversed(list(enumerate(words))) if other.head == index}
        verb = below.get("then", below.get("clause"))
        if (
            word.text == "请"
            and verb is not None
            and not below.keys() & {"subject", "modal"}
            and word.relation != "then"
        ):
            if any(other.tag == "w" for other in words[index:verb]):
                continue
            for at, other in enumerate(words):
                other.head = verb if other.head == index and (at < index or at > verb) else other.head
            words[verb].head, words[verb].relation, word.head, word.relation = word.head, word.relation, verb, "means"
    return words


def whole_liheci(words: list[Word], program: Program) -> list[Word]:
    """A separable verb that is not split is one word, however it was labelled."""
    for index in reversed(range(1, len(words))):
        one, other = words[index - 1 : index + 1]
        plain = other.head == index - 1 and "object" in (other.relations or ())
        doubled = "again" in (one.relations or ())
        listed = len(one.text) == 1 and one.text + other.text in program.table("liheci")
        if plain and listed and not doubled and not any(word.head == index for word in words):
            one.text += words.pop(index).text
            for word in words:
                word.head -= word.head > index
    return words


def by_clause(words: list[Word], program: Program) -> list[Word]:
    """Trees are searched a clause at a time. What hangs outside its clause is hung on the clause's last predicate."""
    breaks = [index for index, word in enumerate(words) if word.text in program.table("clause_break")]
    for before, after in pairwise([-1, *breaks, len(words)]):
        inside = range(before + 1, after)
        loose = [index for index in inside if words[index].head != FREE and words[index].head not in inside]
        verbs = [index for index in loose if (words[index].categories or {}).get("v", 1) == 0]
        root = (verbs or [index for index in loose if "a" in (words[index].categories or {})] or loose or [FREE])[-1]
        for index in loose:
            word = words[index]
            if index == root:
                word.head, word.relations = ROOT, None
            elif index < root and not {"clause", "then", "conjunct", "object"} & (word.relations or set()):
                word.head = root
            else:
                word.head, word.relations = FREE, None
    return words
