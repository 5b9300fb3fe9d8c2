"""The chosen reading of a sentence against a rival: how far behind the rival is, and which evidence makes it so."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...logic.search.arrays import Array
from ...logic.search.weights import CODES
from ...logic.syntax import Origin
from .chooser import Chooser
from .chosen import Reading, Rival, readings
from .demands import BINDING, ROOT, Cut, Demand, Pin, Pull, Seam, Stretch, Text
from .searching import Search
from .weighing import TABLES, Scheme


class Clue(NamedTuple):
    """A row of weight.tsv as it bears on a sentence: in `table`, these attributes have these values, for `choice`.

    `word` is the leaf that it weighs, with its `category`, or the dependent of `head`; for a place between words, it
    is empty. A score that the grammar states has no attributes, and no `origin`.
    """

    table: str
    attributes: tuple[tuple[str, str], ...]
    choice: str
    word: Stretch
    category: str
    head: Stretch | None
    weight: int
    origin: Origin | None


@dataclass
class Contest:
    """`ours` and `theirs` hold the clues that only one of the two readings has, the weightiest first."""

    rival: Reading
    ours: list[Clue]
    theirs: list[Clue]

    @property
    def margin(self) -> int:
        """By the weights alone. It is below 0 where only a rule's demand has kept the rival from winning."""
        return sum(clue.weight for clue in self.ours) - sum(clue.weight for clue in self.theirs)


def demand_for(rival: Rival, reading: Reading, scheme: Scheme) -> Demand:
    """What makes a search find the best tree with this rival."""
    word = reading.words[rival.word - 1]
    if rival.what == ROOT:
        return Pull(ROOT, None, rival.other, BINDING)
    if rival.what == "link":
        return Pull(rival.option, rival.other, word, BINDING)
    if rival.what == "seam":
        return Seam(word[1], BINDING if rival.option in scheme.binding_relations else -BINDING)
    return Pin(rival.other, (rival.option,))


def contest(chooser: Chooser, text: Text, demands: Sequence[Demand]) -> Contest | None:
    """None if no tree meets the demands, or if the chosen one does already.

    The rival is free of what the rules demanded of the chosen reading, so that it shows what they ruled out.
    """
    if chooser.proposer.only_breaks(text) is not None:
        return None
    chosen, other = (chooser.search([each]) for each in (text, replace(text, demands=tuple(demands))))
    (reading,), (rival,) = readings(chosen), readings(other)
    if (rival.words, rival.trees) == (reading.words, reading.trees) or not _met(other, demands):
        return None
    ours, theirs = Counter(_clues(chosen)), Counter(_clues(other))
    return Contest(
        rival, *(sorted(c.elements(), key=lambda clue: -clue.weight) for c in (ours - theirs, theirs - ours))
    )


def _met(search: Search, demands: Sequence[Demand]) -> bool:
    slots = search.outcome.chosen_slots()
    gained = (search.scores - search.weighed)[slots].sum()
    wanted = sum(d.weight for d in demands if not isinstance(d, (Pin, Cut)) and d.weight >= BINDING)
    return bool(gained > wanted - BINDING / 2)


def _clues(search: Search) -> Iterator[Clue]:
    evidence, slots, scheme = search.evidence, search.slots, search.scheme
    chosen, stated = search.outcome.chosen_slots(), scheme.stated(slots)
    slots.table("word", stated)[:, 0] = scheme.stated_of_words(evidence)
    for table in TABLES:
        rows, width = slots.shapes[table]
        item, choice = np.divmod(chosen - slots.begins[table], width)
        inside = (item >= 0) & (item < rows - (table == "link"))
        item, choice, weights = item[inside], choice[inside], search.scales.weights[table]
        places = [_place(search, table, each) for each in item.tolist()]
        for at, score in enumerate(slots.table(table, stated)[item, choice].tolist()):
            if score:
                yield Clue(table, (), scheme.choices[table][choice[at]], *places[at], int(score), None)
        columns, keys = evidence.columns(table, slots), scheme.keys(table, evidence, slots)
        for kind, kind_keys in zip(scheme.kinds[table], keys, strict=True):
            for entry, at in _entries(weights.index.find(kind_keys[None, item]), weights.index.choice, choice):
                values = tuple((name, CODES.values_of.get(int(columns(name)[item[at]]), "")) for name in kind.split())
                name, weight = scheme.choices[table][choice[at]], int(weights.weight[entry])
                yield Clue(table, values, name, *places[at], weight, weights.origin(entry))


def _entries(found: tuple[Array, Array], offered: Array, chosen: Array) -> Iterator[tuple[int, int]]:
    entry, at = found
    taken = offered[entry] == chosen[at]
    return zip(entry[taken].tolist(), at[taken].tolist(), strict=True)


def _place(search: Search, table: str, item: int) -> tuple[Stretch, str, Stretch | None]:
    evidence, slots = search.evidence, search.slots

    def leaf(number: int) -> tuple[Stretch, str]:
        category = search.scheme.grammar.categories[evidence.lattices.category[number]]
        return (int(evidence.start[number]), int(evidence.end[number])), category

    if table in ("word", "phrase"):
        return *leaf(item), None
    if table == "link":
        return *leaf(slots.dependent[item]), leaf(slots.head[item])[0]
    at = 0 if table == "join" else int(evidence.lattices.offset[item])
    return (at, at), "", None
