"""How far each leaf and link of a search is from the labels. One wrong word or head costs 1."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from zhja_logic.chinese.reading.rivals import Rivals
from zhja_logic.logic.search.arrays import Array
from zhja_logic.logic.search.grammar import PIECE, Grammar
from zhja_logic.logic.search.lattice import Slots

from .gold import FREE, NEARLY, Gold

_RELATION = 0.7  # of a link to the right head by a wrong relation


@dataclass
class Labels:
    """For each proposed leaf: its cost, and the labelled words that it covers, with the one that heads them."""

    cost: Array
    first: Array
    last: Array
    word: Array
    head: Array  # for each labelled word, as `wrong` is
    wrong: Array  # by relation


def labels(grammar: Grammar, golds: Sequence[Gold], sentences: Sequence[Rivals]) -> Labels:
    rows: list[tuple[float, int, int, int]] = []
    heads: list[int] = []
    wrong: list[list[bool]] = []
    for gold, rivals in zip(golds, sentences, strict=True):
        base = len(heads)
        edges = list(accumulate((len(word.text) for word in gold.words), initial=0))
        owner = [index for index, word in enumerate(gold.words) for _ in word.text]
        for start, end, category, _ in rivals.leaves:
            first, last = owner[start], owner[end - 1]
            cost, word = _leaf_cost(gold, edges, first, last, start, end, category)
            rows.append((cost, base + first, base + last, base + word))
        heads += [word.head + base * (word.head >= 0) for word in gold.words]
        wrong += [[bool(w.relations and name not in w.relations) for name in grammar.relations] for w in gold.words]
    costs, firsts, lasts, words = (np.array(column) for column in zip(*rows, strict=True))
    return Labels(costs, firsts, lasts, words, np.array(heads), np.array(wrong))


def _leaf_cost(
    gold: Gold, edges: list[int], first: int, last: int, start: int, end: int, name: str
) -> tuple[float, int]:
    words = gold.words
    outer = [index for index in range(first, last + 1) if not first <= words[index].head <= last] or [last]
    word = words[outer[-1]]
    category = 0.0 if word.categories is None else word.categories.get(name, 1.0)
    ragged = [(first, start - edges[first])] * (start > edges[first])
    ragged += [(last, end - edges[last])] * (end < edges[last + 1])
    if first == last and ragged:
        allowed = all(at in word.cuts for _, at in ragged)
        return (0.0 if allowed else 0.6 + category / 2), first
    swallowed = sum(not words[index].bound for index in range(first + 1, last + 1))
    # An affix belongs to its word, where the two are offered as one.
    cut_off = NEARLY * (words[first].bound and len(words[first].text) == 1 and first == last)
    return category + swallowed + len(ragged) + (len(outer) - 1) / 2 + cut_off, outer[-1]


def slot_costs(found: Labels, leaves: Array, slots: Slots) -> Array:
    """`leaves` are the proposed leaves that the search has kept."""
    costs = np.zeros(slots.size, np.float32)
    slots.table("word", costs)[:, 0] = found.cost[leaves]
    head, other = leaves[slots.head], leaves[slots.dependent]
    word = found.word[other]
    wanted = found.head[word]
    astray = (wanted != FREE) & ((wanted < found.first[head]) | (wanted > found.last[head]))
    links = np.where(astray[:, None], 1.0, _RELATION * found.wrong[word])
    links[word == found.word[head]] = 0
    links[:, slots.grammar.relations.index(PIECE)] = 0
    slots.table("link", costs)[:-1] = links
    slots.table("join", costs)[:, [join.relation == PIECE for join in slots.grammar.joins]] = 1.2
    return costs
