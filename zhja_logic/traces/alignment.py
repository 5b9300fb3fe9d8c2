"""Which stretch of a translation each word of the source has become."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..logic.syntax import Value
from ..results.spans import Span
from .pieces import Pieces

Stretch = tuple[int, int]
Places = dict[int, list[tuple[Stretch, Stretch]]]


def written(pieces: Pieces, owner: Value = 0, above: tuple[Value, ...] = ()) -> Iterator[tuple[int, Stretch, str]]:
    """Each piece in order: the word that it is written for, its rank and order, and its text.

    A preposition or a 的 has the rank of its phrase, and is written for that. A mark of the sentence has its position
    for its order.
    """
    items = pieces.items(owner)
    for rank, order, nested, value in items:
        if nested:
            yield from () if value in (owner, *above) else written(pieces, value, (*above, owner))
            continue
        place = int(rank), int(order)
        beside = (item[3] for item in items if item[2] and item[0] == rank and abs(int(item[1]) - place[1]) == 1)
        yield int(next(beside, owner) if owner else order), place, str(value)


def stretches(found: Iterable[tuple[int, Stretch, str]], start: int) -> Places:
    """For each word, the rank and order of its pieces, with their places in an output that has `start` characters."""
    places: Places = defaultdict(list)
    for word, place, text in found:
        places[word] += [(place, (start, start + len(text)))] if text else []
        start += len(text)
    return places


def joined(output: str, places: Iterable[Stretch]) -> list[Span]:
    """Stretches that touch are one."""
    runs: list[list[int]] = []
    for start, end in sorted(places):
        if runs and runs[-1][1] >= start:
            runs[-1][1] = end
        else:
            runs.append([start, end])
    return [Span(output[start:end], start, end) for start, end in runs]
