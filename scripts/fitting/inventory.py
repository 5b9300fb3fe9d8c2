"""The rows that may get a weight: each piece of evidence that was seen often enough for some choice."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from zhja_logic.chinese.reading.weighing import Scheme
from zhja_logic.logic.search.arrays import Array
from zhja_logic.logic.search.weights import CODES, Columns, Index, keys


class Inventory:
    """Of one table. First `see` its items, then `close` it; `index` then finds its entries."""

    def __init__(self, scheme: Scheme, table: str) -> None:
        self.table, self.kinds, self.choices = table, scheme.kinds[table], scheme.choices[table]
        self._names = sorted({name for kind in self.kinds for name in kind.split()})
        self._seen: list[tuple[Array, Array, Array]] = []

    def see(self, columns: Columns, items: Array, choices: Array, counts: Array) -> None:
        self._seen.append((np.stack([columns(name)[items] for name in self._names]), choices, counts))

    def close(self, least: float) -> None:
        values, choices, counts = (np.concatenate(part, axis=-1) for part in zip(*self._seen, strict=True))
        self._values, self._seen = dict(zip(self._names, values, strict=True)), []
        entries = []
        for number, kind in enumerate(self.kinds):
            key = keys(self.table, kind, [self._values[name] for name in kind.split()])
            _, sample, of = np.unique(key + choices.astype(np.uint64), return_index=True, return_inverse=True)
            sample = sample[np.bincount(of, counts) >= least]
            entries.append((key[sample], choices[sample], sample, np.full(len(sample), number)))
        key, choice, sample, kind_of = map(np.concatenate, zip(*entries, strict=True))
        self.index = Index(key, choice)
        self._sample, self._kind = sample[self.index.order], kind_of[self.index.order]

    def __len__(self) -> int:
        return len(self._sample)

    def rows(self, weights: Array) -> Iterator[tuple[str, str, str, str, int]]:
        """The entries whose weight is not 0, as rows of weight.tsv."""
        for entry in np.flatnonzero(weights).tolist():
            kind = self.kinds[self._kind[entry]]
            values = " ".join(CODES.values_of[int(self._values[name][self._sample[entry]])] for name in kind.split())
            yield self.table, kind, values, self.choices[self.index.choice[entry]], int(weights[entry])
