"""Joins the pieces that the rules yield. Which pieces, and in what order, is decided in kb/."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

from ..logic.syntax import Row, Value


class Pieces:
    """Rows of (owner, rank, order, text), and of (owner, rank, order, child) for a phrase inside another.

    Pieces for one and the same place are synonyms, and the first is taken.
    """

    def __init__(self, pieces: Iterable[Row], children: Iterable[Row] = ()) -> None:
        self._items: dict[Value, list[tuple[Value, Value, bool, Value]]] = {}
        for nested, rows in ((False, pieces), (True, children)):
            for owner, rank, order, value in rows:
                self._items.setdefault(owner, []).append((rank, order, nested, value))

    def items(self, owner: Value) -> list[tuple[Value, Value, bool, Value]]:
        """(rank, order, is it a phrase, text or phrase) of what an owner holds, in order."""
        items = sorted(self._items.get(owner, ()), key=lambda item: (*item[:3], str(item[3])))
        return [next(group) for _, group in groupby(items, lambda item: item[:3])]

    def walk(self, owner: Value, above: tuple[Value, ...] = ()) -> Iterator[tuple[Value, Value, str]]:
        """(owner, rank, text) of each piece under an owner, in order. Every owner reached yields at least ''."""
        yield owner, 0, ""
        for rank, _, nested, value in self.items(owner):
            if not nested:
                yield owner, rank, str(value)
            elif value != owner and value not in above:
                yield from self.walk(value, (*above, owner))

    def roots(self) -> list[Value]:
        inner = {value for items in self._items.values() for *_, nested, value in items if nested}
        return sorted(self._items.keys() - inner, key=lambda owner: (owner != 0, str(owner)))

    def text(self, owner: Value) -> str:
        return "".join(text for _, _, text in self.walk(owner))
