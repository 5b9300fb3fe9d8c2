"""A phrase grammar, numbered for the search."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..syntax import Row
from .arrays import offsets

TOP = "top"  # the category of a whole lattice
PIECE = "piece"  # the relation that strings together what no rule joins, so that every lattice has a tree


class Join(NamedTuple):
    parent: str
    left: str
    right: str
    head_is_left: bool
    relation: str
    score: int

    @property
    def step(self) -> str:
        """The relation, and the side of the head that the dependent is on."""
        return f"{self.relation} {'after' if self.head_is_left else 'before'}"

    @property
    def name(self) -> str:
        return f"{self.left} {self.right} {self.parent} {self.relation}"


class Promotion(NamedTuple):
    """A phrase counts as a larger one. `path` runs from its own category to that one, and may be that one alone."""

    path: tuple[str, ...]
    score: int

    @property
    def name(self) -> str:
        return f"{self.path[0]} {self.path[-1]}"


def _promotions(categories: Iterable[str], steps: list[Row], piece_cost: int) -> list[Promotion]:
    found: list[Promotion] = []
    for category in categories:
        best = {category: Promotion((category,), 0)}
        pending = [best[category]]
        while pending:
            path, score = pending.pop(0)
            for parent, _, cost in (step for step in steps if step[1] == path[-1] and step[0] not in path):
                further = Promotion((*path, str(parent)), score + int(cost))
                if parent not in best or best[str(parent)].score < further.score:
                    best[str(parent)] = further
                    pending.append(further)
        best.setdefault(TOP, Promotion((category, TOP), piece_cost))
        found += best.values()
    return found


class Grammar:
    """`joins` are rows of (parent, left, right, head side, relation, score), and `steps` of (parent, child, score)."""

    def __init__(self, joins: list[Row], steps: list[Row], leaves: Iterable[str], piece_cost: int) -> None:
        written = [
            Join(str(parent), str(left), str(right), side == "left", str(relation), int(score))
            for parent, left, right, side, relation, score in joins
        ]
        named = {name for join in written for name in join[:3]} | {str(name) for step in steps for name in step[:2]}
        self.categories = sorted({*named, *leaves, TOP})
        self.number = {name: index for index, name in enumerate(self.categories)}
        written += [Join(TOP, TOP, name, True, PIECE, piece_cost) for name in self.categories if name != TOP]
        self.joins = sorted(written, key=lambda join: (join.left, join.right, join))
        self.promotions = _promotions(self.categories, steps, piece_cost)
        self.relations = sorted({join.relation for join in self.joins})
        self.steps = sorted({join.step for join in self.joins})

        number, size = self.number, len(self.categories)
        pairs = [number[join.left] * size + number[join.right] for join in self.joins]
        self.joins_of = np.bincount(pairs, minlength=size * size)
        self.first_join = offsets(self.joins_of)
        self.parent = np.array([number[join.parent] for join in self.joins])
        self.head_is_left = np.array([join.head_is_left for join in self.joins])
        self.relation = np.array([self.relations.index(join.relation) for join in self.joins])
        self.step = np.array([self.steps.index(join.step) for join in self.joins])
        self.promotions_of = np.bincount([number[found.path[0]] for found in self.promotions], minlength=size)
        self.first_promotion = offsets(self.promotions_of)
        self.promoted = np.array([number[found.path[-1]] for found in self.promotions])
        self.linkable = self._linkable()

    def _linkable(self) -> np.ndarray:
        """Whether a relation can hold, by the categories of the head's leaf and the other's, and by whether the head
        comes first."""
        number, size = self.number, len(self.categories)
        heads = np.eye(size, dtype=bool)  # of a phrase's category, the leaves that can head it
        grown = [(number[join.parent], number[join.left if join.head_is_left else join.right]) for join in self.joins]
        grown += [(number[found.path[-1]], number[found.path[0]]) for found in self.promotions]
        for _ in range(size // 4):
            for parent, child in grown:
                heads[parent] |= heads[child]
        linkable = np.zeros((size, size, 2, len(self.relations)), bool)
        for join, relation in zip(self.joins, self.relation, strict=True):
            if join.relation != PIECE:
                head, other = (join.left, join.right) if join.head_is_left else (join.right, join.left)
                linkable[:, :, int(join.head_is_left), relation] |= np.outer(heads[number[head]], heads[number[other]])
        return linkable
