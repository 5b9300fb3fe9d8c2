"""The few array idioms that the search is written in."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
NEVER = -1e9  # the score of what is forbidden


def offsets(counts: Array) -> Array:
    """Where each run starts, if runs of these lengths are laid end to end."""
    starts: Array = counts.cumsum() - counts
    return starts


def members(first: Array, counts: Array) -> Array:
    """The members of the ranges that start at `first`, one range after another."""
    found: Array = (first - offsets(counts)).repeat(counts)
    found += np.arange(len(found))
    return found


def spread(first: Array, counts: Array) -> tuple[Array, Array]:
    """Which range each of the `members` belongs to, and the member itself."""
    return np.arange(len(counts)).repeat(counts), members(first, counts)


def crossed(first: Array, counts: Array, other_first: Array, other_counts: Array) -> tuple[Array, Array, Array]:
    """Every pair from two ranges: which pair of ranges it is from, and its two members."""
    owner, one = spread(first, counts)
    inner, other = spread(other_first[owner], other_counts[owner])
    return owner[inner], one[inner], other


def runs(keys: Array) -> tuple[Array, Array]:
    """Of sorted keys: where each run of equal ones starts, and the run that each key is in."""
    opens = np.ones(len(keys), bool)
    opens[1:] = keys[1:] != keys[:-1]
    return opens.nonzero()[0], opens.cumsum() - 1


class Growing:
    """An array that is appended to."""

    def __init__(self, kind: type) -> None:
        self.values: Array = np.zeros(256, kind)
        self.size = 0

    def add(self, values: Array) -> int:
        """Returns the index of the first new value."""
        first, self.size = self.size, self.size + len(values)
        if self.size > len(self.values):
            self.values = np.resize(self.values, 2 * self.size)
        self.values[first : self.size] = values
        return first
