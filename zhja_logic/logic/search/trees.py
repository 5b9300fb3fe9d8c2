"""What a forest says: its best trees, how far behind each other choice is, and how often each is to be expected."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .arrays import NEVER, Array, runs, spread
from .forest import Forest, Layer


class Node(NamedTuple):
    """A phrase, from the leaf `first` to the leaf `last`. Of two children, one hangs on the other by `relation`."""

    first: int
    last: int
    head: int
    category: str
    children: tuple[Node, ...] = ()
    relation: str = ""

    def walk(self) -> Iterator[Node]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.children)

    @property
    def link(self) -> tuple[int, int, str] | None:
        """The dependent, its head and their relation."""
        if len(self.children) < 2:
            return None
        return sum(child.head for child in self.children) - self.head, self.head, self.relation


class Outcome:
    """Reads a finished forest from the top down."""

    def __init__(self, forest: Forest) -> None:
        self.forest = forest
        self._total = forest.total.values[: forest.total.size]
        self._lattice, self._roots = spread(forest.roots, forest.root_counts)
        self.best = np.full(len(forest.roots), 2 * NEVER)  # the score of each lattice's best tree
        np.maximum.at(self.best, self._lattice, self._total[self._roots])

    @cached_property
    def _best_ways(self) -> Layer:
        """The first of the best ways to make each phrase but phrase 0."""
        layers = []
        for layer in self.forest.layers:
            best = np.flatnonzero(layer.total == self._total[layer.phrase])
            layers.append(layer.picked(best[runs(layer.phrase[best])[0]]))
        return Layer(*(np.concatenate(columns, axis=-1) for columns in zip(*layers, strict=True)))

    @cached_property
    def _best_roots(self) -> Array:
        best = np.flatnonzero(self._total[self._roots] == self.best[self._lattice])
        roots = np.zeros(len(self.best), int)
        roots[self._lattice[best[::-1]]] = self._roots[best[::-1]]
        return roots

    @cached_property
    def _chosen(self) -> Layer:
        ways, found, phrases = self._best_ways, [], self._best_roots
        while len(phrases := phrases[phrases > 0]):
            found.append(phrases - 1)
            phrases = np.concatenate([ways.left[phrases - 1], ways.right[phrases - 1]])
        return ways.picked(np.sort(np.concatenate(found)))

    def chosen_slots(self) -> Array:
        """The slots of the best trees, each as often as it counts."""
        slots: Array = self._chosen.slots[self._chosen.slots > 0]
        return slots

    def trees(self) -> list[Node]:
        grammar, leaf_category = self.forest.grammar, self.forest.lattices.category
        nodes: dict[int, Node] = {}
        for phrase, left, right, how in zip(*(column.tolist() for column in self._chosen[:4]), strict=True):
            if right:
                join, parts = grammar.joins[how], (nodes[left], nodes[right])
                head = parts[not join.head_is_left].head
                node = Node(parts[0].first, parts[1].last, head, join.parent, parts, join.relation)
            elif left:
                node = nodes[left]
                for category in grammar.promotions[how].path[1:]:
                    node = Node(node.first, node.last, node.head, category, (node,))
            else:
                node = Node(how, how, how, grammar.categories[leaf_category[how]])
            nodes[phrase] = node
        return [nodes[root] for root in self._best_roots.tolist()]

    def behind(self, within: float) -> tuple[Array, Array]:
        """How far the best tree with each slot is behind the best tree of all, and the best with each leaf as head.

        A figure is exact if it is less than `within`.
        """
        phrases, slots = np.full(len(self._total), -NEVER), np.full(self.forest.slots.size, -NEVER)
        phrases[self._roots] = self.best[self._lattice] - self._total[self._roots]
        for layer in reversed(self.forest.layers):
            used = np.flatnonzero(phrases[layer.phrase] < within)
            phrase = layer.phrase[used]
            gap = phrases[phrase] + self._total[phrase] - layer.total[used]
            np.minimum.at(phrases, layer.left[used], gap)
            np.minimum.at(phrases, layer.right[used], gap)
            np.minimum.at(slots, layer.slots[:, used].ravel(), np.tile(gap, len(layer.slots)))
        heads = np.full(len(self.forest.lattices.start), -NEVER)
        heads[self.forest.head.values[self._roots]] = phrases[self._roots]
        return slots, heads

    def expected(self, counts: Array) -> Array:
        """Of a summed forest: how often each slot is used, if each lattice counts so many times."""
        unit, mass, slots = self.forest.unit, np.zeros(len(self._total)), np.zeros(self.forest.slots.size)
        share = np.exp((self._total[self._roots] - self.best[self._lattice]) / unit)
        mass[self._roots] = share * (counts[self._lattice] / np.bincount(self._lattice, share)[self._lattice])
        for layer in reversed(self.forest.layers):
            used = np.flatnonzero(mass[layer.phrase] > 1e-5)
            phrase = layer.phrase[used]
            flow = mass[phrase] * np.exp((layer.total[used] - self._total[phrase]) / unit)
            np.add.at(mass, layer.left[used], flow)
            np.add.at(mass, layer.right[used], flow)
            np.add.at(slots, layer.slots[:, used].ravel(), np.tile(flow, len(layer.slots)))
        return slots
