"""Weights by evidence. A kind of evidence names some attributes; a row gives their values, a choice and its weight."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from hashlib import blake2b

import numpy as np

from .arrays import Array, members, runs

Columns = Callable[[str], Array]  # the codes of one attribute, for each item of a table
_MOST_CODES = 400_000
_MIX = np.uint64(0x9E3779B97F4A7C15)


class Codes(dict[str, int]):
    """Each value as a number. With 64 bits, no two are to be expected to share one."""

    def __init__(self) -> None:
        self.values_of: dict[int, str] = {}

    def __missing__(self, value: str) -> int:
        if len(self) > _MOST_CODES:
            self.clear()
            self.values_of.clear()
        code = int.from_bytes(blake2b(value.encode("utf-8", "replace"), digest_size=8).digest(), "little")
        self[value], self.values_of[code] = code, value
        return code

    def of(self, values: Sequence[str]) -> Array:
        return np.fromiter(map(self.__getitem__, values), np.uint64, len(values))


CODES = Codes()


def keys(table: str, evidence: str, columns: Sequence[Array]) -> Array:
    """One number for the values that each item has for one kind of evidence."""
    key = columns[0] + np.uint64(CODES[f"{table} {evidence}"])
    for column in columns[1:]:
        key *= _MIX
        key += column
    key *= _MIX
    return key


def all_keys(table: str, kinds: Sequence[str], columns: Columns) -> Array:
    """A row for each kind of evidence, and a column for each item."""
    return np.stack([keys(table, kind, [columns(name) for name in kind.split()]) for kind in kinds])


class Index:
    """Finds the entries of keys. An entry is a key with a choice, and is known by its place in `order`."""

    def __init__(self, entry_keys: Array, choices: Array) -> None:
        self.order = np.argsort(entry_keys, kind="stable")
        self.choice = choices[self.order].astype(np.int32)
        first, _ = runs(entry_keys[self.order])
        self._ranges = np.stack([first, np.diff(first, append=len(entry_keys))], axis=1).astype(np.int32)
        self._keys = np.append(entry_keys[self.order][first], np.uint64(2**64 - 1))
        bits = len(self._keys).bit_length() + 1
        self._shift = np.uint64(64 - bits)
        counts = np.bincount((self._keys >> self._shift).view(np.int64), minlength=1 << bits)
        self._bucket = (np.cumsum(counts) - counts).astype(np.int32)

    def find(self, wanted: Array) -> tuple[Array, Array]:
        """For the keys of `all_keys`: each entry that one of them has, and the item that it is of."""
        flat = wanted.ravel()
        at = self._bucket[(flat >> self._shift).view(np.int64)]
        held = self._keys[at]
        further = np.flatnonzero(held < flat)
        while len(further):
            at[further] += 1
            held[further] = self._keys[at[further]]
            further = further[held[further] < flat[further]]
        hits = np.flatnonzero(held == flat)
        first, count = self._ranges[at[hits]].T
        return members(first, count), (hits % wanted.shape[1]).repeat(count)
