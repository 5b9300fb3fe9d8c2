"""Rival leaves over the positions of some lattices, and the slots in which each choice among them has its score."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import NEVER, Array, crossed, offsets
from .grammar import Grammar

SIZES = np.array([1, 2, 3, 4, 6, 8, 12, 18])  # the lengths of a dependent that are told apart


@dataclass
class Lattices:
    """Positions are numbered through all the lattices; one runs from its `first` to its `last`.

    Leaves are in the order of their lattices. `offset` is the place of each position in the text.
    """

    first: Array
    last: Array
    offset: Array
    start: Array
    end: Array
    category: Array

    @cached_property
    def of_position(self) -> Array:
        return np.repeat(np.arange(len(self.first)), self.last - self.first + 1)

    @cached_property
    def of_leaf(self) -> Array:
        owner: Array = self.of_position[self.start]
        return owner

    def kept(self, leaves: Array) -> Lattices:
        """The lattices of some leaves only, over the positions that these still use."""
        used = np.zeros(len(self.offset), bool)
        used[self.start[leaves]] = used[self.end[leaves]] = used[self.first] = used[self.last] = True
        new = np.cumsum(used) - 1
        start, end = new[self.start[leaves]], new[self.end[leaves]]
        return Lattices(new[self.first], new[self.last], self.offset[used], start, end, self.category[leaves])

    def path_totals(self, scores: Array, *, summed: bool = False) -> tuple[Array, Array]:
        """Taking leaves alone, with no tree: the best path through each leaf, and the best path of each lattice.

        With `summed`, these are the logarithms of the sums over all such paths.
        """
        gather = np.logaddexp if summed else np.maximum
        before, after = np.full(len(self.offset), NEVER), np.full(len(self.offset), NEVER)
        before[self.first] = after[self.last] = 0
        step = self.start - self.first[self.of_leaf]
        order = np.argsort(step, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(step[order])) + 1)
        for leaves in groups:
            gather.at(before, self.end[leaves], before[self.start[leaves]] + scores[leaves])
        for leaves in reversed(groups):
            gather.at(after, self.start[leaves], after[self.end[leaves]] + scores[leaves])
        return before[self.start] + scores + after[self.end], after[self.first]


class Slots:
    """One vector holds every score of a search. Its parts are tables, with a row for an item and a column for a choice:

    word: a leaf.   phrase: a leaf, by each promotion of a phrase that it heads.   link: two leaves, by their relation.
    start, middle, end: a position, by the step that joins two phrases from, at or up to it.
    join: a length of the dependent, by the rule of the grammar.
    """

    def __init__(self, grammar: Grammar, lattices: Lattices) -> None:
        self.grammar, self.lattices = grammar, lattices
        leaves, positions = len(lattices.start), len(lattices.offset)
        counts = np.bincount(lattices.of_leaf, minlength=len(lattices.first))
        _, head, other = crossed(offsets(counts), counts, offsets(counts), counts)
        leads: Array = lattices.end[head] <= lattices.start[other]
        apart = leads | (lattices.end[other] <= lattices.start[head])
        linkable: Array = np.asarray(grammar.linkable.any(axis=3))
        linked = apart & linkable[lattices.category[head], lattices.category[other], leads * 1]
        self.head, self.dependent, self.head_leads = head[linked], other[linked], leads[linked]
        self._pair = np.where(linked, np.cumsum(linked) - 1, linked.sum())  # the others share one last row
        self._first_pair = offsets(counts[lattices.of_leaf]) - offsets(counts)[lattices.of_leaf]
        self.shapes = {
            "word": (leaves, 1),
            "phrase": (leaves, len(grammar.promotions)),
            "link": (len(self.head) + 1, len(grammar.relations)),
            **dict.fromkeys(("start", "middle", "end"), (positions, len(grammar.steps))),
            "join": (len(SIZES), len(grammar.joins)),
        }
        sizes = np.array([rows * columns for rows, columns in self.shapes.values()])
        self.begins = dict(zip(self.shapes, (1 + offsets(sizes)).tolist(), strict=True))
        self.size = 1 + int(sizes.sum())  # slot 0 always scores nothing

    def pair(self, head: Array, dependent: Array) -> Array:
        """The row of two leaves of one lattice in the table of links."""
        rows: Array = self._pair[self._first_pair[head] + dependent]
        return rows

    def at(self, table: str, row: Array, column: Array | int) -> Array:
        slots: Array = self.begins[table] + row * self.shapes[table][1] + column
        return slots

    def table(self, name: str, vector: Array) -> Array:
        """A view of one table in a vector of scores."""
        rows, columns = self.shapes[name]
        return vector[self.begins[name] : self.begins[name] + rows * columns].reshape(rows, columns)
