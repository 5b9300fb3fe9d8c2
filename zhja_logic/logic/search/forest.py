"""Every good tree of some lattices, packed: a bottom-up chart with a head in each phrase, built a width at a time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import NEVER, Array, Growing, crossed, runs, spread
from .grammar import TOP
from .lattice import SIZES, Slots

_HEADS = 3  # that are kept for one category over one stretch
_PHRASES = 10  # that are kept over one stretch
_BEAM = 9  # how far a phrase may be behind the best over its stretch, in units
_LONGEST = 28  # positions in a phrase that touches neither end of its lattice
_NO_SLOTS = 5


class Layer(NamedTuple):
    """Ways to make some phrases, sorted by `phrase`. Phrase 0 stands for no part.

    `how` is the rule that joins `left` and `right`, the promotion of `left`, or, with neither, the leaf.
    """

    phrase: Array
    left: Array
    right: Array
    how: Array
    total: Array
    slots: Array  # a row for each score that the way adds

    def picked(self, ways: Array) -> Layer:
        return Layer(*(column[..., ways] for column in self))


def _among_best(groups: Array, totals: Array, count: int) -> Array:
    """Which totals are among the best few of their group. The groups are sorted."""
    firsts, of = runs(groups)
    best = np.zeros(len(totals), bool)
    best[np.lexsort((-totals, groups))[np.arange(len(totals)) - firsts[of] < count]] = True
    return best


class Forest:
    """`unit` is the score that makes a tree e times as likely. With `summed`, a phrase totals all its trees."""

    def __init__(self, slots: Slots, scores: Array, unit: float, *, summed: bool = False) -> None:
        self.slots, self.scores, self.unit, self.summed = slots, scores, unit, summed
        self.grammar, self.lattices = slots.grammar, slots.lattices
        self.layers: list[Layer] = []
        self.total, self.head = Growing(float), Growing(int)
        self.total.add(np.zeros(1))
        self.head.add(np.zeros(1))
        # The phrases of one category over one stretch are a group. A stretch is known by its width and its start.
        self._category, self._first, self._count = Growing(int), Growing(int), Growing(int)
        lattices = self.lattices
        self._room = lattices.last[lattices.of_position] - np.arange(len(lattices.offset))
        self._opens = lattices.first[lattices.of_position] == np.arange(len(lattices.offset))
        widest = int(self._room.max())
        self._first_group, self._groups = np.zeros((2, widest + 1, len(lattices.offset)), int)
        self._size = np.searchsorted(SIZES, np.arange(int(lattices.offset.max()) + 1), "right") - 1
        self.roots = np.zeros(len(lattices.first), int)  # the phrases that are whole lattices: the first of each
        self.root_counts = np.zeros(len(lattices.first), int)
        widths = np.where(slots.table("word", scores)[:, 0] > NEVER / 2, lattices.end - lattices.start, 0)
        for width in range(1, widest + 1):
            self._fill(width, np.flatnonzero(widths == width))

    def _fill(self, width: int, leaves: Array) -> None:
        grammar, lattices, top = self.grammar, self.lattices, self.grammar.number[TOP]
        start, category, head, ways = self._joined(width)
        if len(leaves):
            none = np.zeros(len(leaves), int)
            bare = self._ways(none, none, leaves, self.slots.at("word", leaves, 0))
            ways = Layer(*(np.concatenate(pair, axis=-1) for pair in zip(ways, bare, strict=True)))
            start, head = np.concatenate([start, lattices.start[leaves]]), np.concatenate([head, leaves])
            category = np.concatenate([category, lattices.category[leaves]])
        if not len(start):
            return
        first, start, category = self._gather(start, category, head, ways, every_head=True)
        child, promotion = spread(grammar.first_promotion[category], grammar.promotions_of[category])
        wanted = (grammar.promoted[promotion] != top) | self._opens[start[child]]
        child, promotion = child[wanted], promotion[wanted]
        head = self.head.values[first + child]
        ways = self._ways(first + child, np.zeros_like(child), promotion, self.slots.at("phrase", head, promotion))
        first, start, category = self._gather(start[child], grammar.promoted[promotion], head, ways, every_head=False)
        self._file(width, first, start, category)

    def _ways(self, left: Array, right: Array, how: Array, slot: Array) -> Layer:
        slots = np.zeros((_NO_SLOTS, len(slot)), int)
        slots[0] = slot
        return Layer(how, left, right, how, self.total.values[left] + self.scores[slot], slots)

    def _joined(self, width: int) -> tuple[Array, Array, Array, Layer]:
        """The ways to join two phrases into one of this width, with the start, category and head of each."""
        grammar, slots, scores, offset = self.grammar, self.slots, self.scores, self.lattices.offset
        starts = np.flatnonzero(
            self._room >= width if width <= _LONGEST else (self._room == width) | (self._opens & (self._room > width))
        )
        sizes = np.arange(1, width)[:, None]
        size, start = np.nonzero(self._groups[sizes, starts] * self._groups[width - sizes, starts + sizes])
        size, start = size + 1, starts[start]
        split, one, other = crossed(
            self._first_group[size, start],
            self._groups[size, start],
            self._first_group[width - size, start + size],
            self._groups[width - size, start + size],
        )
        pair = self._category.values[one] * len(grammar.categories) + self._category.values[other]
        fitting, join = spread(grammar.first_join[pair], grammar.joins_of[pair])
        split, one, other = split[fitting], one[fitting], other[fitting]
        start, middle, step, leads = start[split], (start + size)[split], grammar.step[join], grammar.head_is_left[join]
        length = np.where(leads, offset[start + width] - offset[middle], offset[middle] - offset[start])
        shared = np.stack(
            [
                slots.at("start", start, step),
                slots.at("middle", middle, step),
                slots.at("end", start + width, step),
                slots.at("join", self._size[length], join),
            ]
        )
        first, count = self._first.values, self._count.values
        of, left, right = crossed(first[one], count[one], first[other], count[other])
        left_head, right_head, leads = self.head.values[left], self.head.values[right], leads[of]
        head = np.where(leads, left_head, right_head)
        link = slots.at("link", slots.pair(head, left_head + right_head - head), grammar.relation[join][of])
        total = self.total.values[left] + self.total.values[right] + scores[link] + scores[shared].sum(axis=0)[of]
        # A whole lattice is measured against its own kind only, so that one always stays.
        rivalry = (2 * start + (grammar.parent[join] == grammar.number[TOP]))[of]
        best = np.full(2 * len(offset), 2 * NEVER)
        np.maximum.at(best, rivalry, total)
        good = np.flatnonzero(total >= best[rivalry] - _BEAM * self.unit)
        of = of[good]
        ways = Layer(of, left[good], right[good], join[of], total[good], np.vstack([link[good], shared[:, of]]))
        return start[of], grammar.parent[join[of]], head[good], ways

    def _gather(
        self, start: Array, category: Array, head: Array, ways: Layer, *, every_head: bool
    ) -> tuple[int, Array, Array]:
        """Makes one phrase of the ways that agree. Returns the first new phrase, and the start and category of each."""
        group = start * len(self.grammar.categories) + category
        key = group * len(self.lattices.start) + head
        order = np.argsort(key, kind="stable")
        begins, phrase = runs(key[order])
        totals = ways.total[order]
        total = np.maximum.reduceat(totals, begins)
        if self.summed:
            total += self.unit * np.log(np.add.reduceat(np.exp((totals - total[phrase]) / self.unit), begins))
        sample = order[begins]
        if not every_head:
            kept = _among_best(group[sample], total, _HEADS)
            whole = category[sample] == self.grammar.number[TOP]
            kept &= whole | _among_best(start[sample], np.where(kept & ~whole, total, NEVER), _PHRASES)
            order, phrase = order[kept[phrase]], (np.cumsum(kept) - 1)[phrase[kept[phrase]]]
            sample, total = sample[kept], total[kept]
        first = self.total.add(total)
        self.head.add(head[sample])
        self.layers.append(Layer(first + phrase, *(column[..., order] for column in ways[1:])))
        return first, start[sample], category[sample]

    def _file(self, width: int, first: int, start: Array, category: Array) -> None:
        """Enters the new phrases in the chart, by groups."""
        begins, _ = runs(start * len(self.grammar.categories) + category)
        counts = np.diff(begins, append=len(start))
        start, category = start[begins], category[begins]
        group = self._category.add(category)
        self._first.add(first + begins)
        self._count.add(counts)
        cells, _ = runs(start)
        self._first_group[width, start[cells]] = group + cells
        self._groups[width, start[cells]] = np.diff(cells, append=len(start))
        whole = (category == self.grammar.number[TOP]) & (self._room[start] == width)
        lattice = self.lattices.of_position[start[whole]]
        self.roots[lattice], self.root_counts[lattice] = first + begins[whole], counts[whole]
