"""Finds the two phrases whose order a question is about."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from ..traces.trace import Trace
from .choices import Choice
from .finder import Finder
from .question import Item, Question
from .ranking import bears_out, kinds_for, overlap
from .reasons import Telling, tellings


@dataclass(frozen=True)
class Pair:
    """Two phrases of one head, with the reason for their order. `first_asked`: the earlier one was named first."""

    choice: Choice
    telling: Telling
    first_asked: bool

    @property
    def trace(self) -> Trace:
        return self.choice.trace

    @property
    def words(self) -> tuple[int, int]:
        """The phrase that the question is about, and the other."""
        first, second = map(int, self.telling.row[:2])
        return (first, second) if self.first_asked else (second, first)

    @property
    def names(self) -> list[str]:
        """The two, by words that find them in another sentence."""
        trace = self.trace
        return [trace.view("word" if trace.model.rows("frame", word) else "phrase", word) or "" for word in self.words]


def anchors(finder: Finder, question: Question) -> list[Choice]:
    """For each word or term that names a part of the sentence, a decision about that part."""
    program, found = finder.program, list[Choice]()
    kinds = [str(row[0]) for row in program.table("places_words").all_rows]
    for item in question.without(*program.table("vague_term").first_column).items:
        choice = _by_term(finder, item, kinds, found) if item.is_term else _by_word(finder, item, kinds)
        if choice and all((choice.trace, choice.word) != (other.trace, other.word) for other in found):
            found.append(choice)
    return found


def named_pair(finder: Finder, names: Iterable[str], lang: str) -> Pair | None:
    items = tuple(Item(finder.knowledge.fold(name), name) for name in names)
    found = anchors(finder, Question(lang, items=items))
    return pair_of(*found) if len(found) == 2 else None


def _by_word(finder: Finder, item: Item, kinds: list[str]) -> Choice | None:
    """A verb with its markers, such as 放在了, names the verb."""
    choices = [choice for kind in kinds for choice in finder.choices([kind])]
    verbs = [c for c in choices if c.trace.model.rows("frame", c.word) and c.kind in ("role", "order")]
    fits = [(overlap(item.key, choice.words), choice) for choice in choices]
    names = ((verb, verb.trace.view("word", verb.word) or verb.name) for verb in verbs)
    fits += [(0.99, verb) for verb, name in names if item.key.startswith(verb.trace.fold(name))]
    fit, choice = max(fits, key=lambda pair: pair[0], default=(0.0, None))
    return choice if fit and finder.shows(item.key) else None


def _by_term(finder: Finder, item: Item, kinds: list[str], earlier: list[Choice]) -> Choice | None:
    """In a question on order, "the verb" is the verb of the phrase already named, or else the predicate."""
    if item.key in finder.program.table("names_head"):
        heads = [c for c in finder.choices(["order", "aspect"]) if c.trace.model.rows("frame", c.word)]
        above = [word for other in earlier for word in _chain(other.trace, other.word)[1:]]
        return min(heads, key=lambda c: above.index(c.word) if c.word in above else len(above), default=None)
    family = [kind for kind in kinds if kind in kinds_for(finder.program, [item.key]) and kind != item.key]
    own = [kind for kind in kinds if kind == item.key and kind not in ("position", "role")]
    choices = (choice for kind in (*own, *family) for choice in finder.choices([kind]))
    return next((choice for choice in choices if choice.listed and bears_out(choice, item.key)), None)


def _chain(trace: Trace, word: int) -> list[int]:
    chain = [word]
    while (row := trace.model.first("hangs_on", chain[-1])) and row[1] not in chain:
        chain.append(int(row[1]))
    return chain


def pair_of(one: Choice, other: Choice | None) -> Pair | None:
    """The order of the two phrases that hold the words, under their lowest common head. One word is set by its head."""
    trace, ours = one.trace, _chain(one.trace, one.word)
    if other is None or other.trace is not trace:
        steps = list(pairwise(ours))
        placed = [step for step in steps if trace.model.rows("choice", step[0], "position")]
        marker = steps and trace.model.rows("attached", *steps[0], "aspect")
        tries = steps[:1] if marker else placed[:1] or steps[:1]
    else:
        theirs = _chain(trace, other.word)
        top = next((word for word in ours if word in theirs), None)
        tries = [] if top is None else [(ours[max(ours.index(top) - 1, 0)], theirs[max(theirs.index(top) - 1, 0)])]
    for mine, yours in tries:
        for pattern, first_asked in (((mine, yours, None), True), ((yours, mine, None), False)):
            for telling in tellings(trace, trace.model, "in_order", pattern):
                return Pair(one, telling, first_asked)
    return None
