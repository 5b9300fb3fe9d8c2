"""The reading that a search chose for each sentence, and the rivals that came close."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...logic.search.arrays import Array
from ...logic.search.trees import Node
from ...logic.syntax import Row
from .demands import BREAK, ROOT, Stretch
from .searching import Search


class Rival(NamedTuple):
    """Another way to read a word, in the best tree that has it. That tree is `margin` behind.

    `what` is cut, category, root, link or seam. The rival is about the characters of `other`: another word, another
    head of the clause or of this word, or the next word. `option` is its category or relation.
    """

    word: int
    what: str
    other: Stretch
    option: str
    margin: int


@dataclass
class Reading:
    """Words are numbered from 1, in the `trees` of the clauses too.

    `cut_margins` tells how far behind the best tree is that has a cut before a character, where any is near enough.
    """

    words: list[Stretch]
    categories: list[str]
    trees: list[Node]
    rivals: list[Rival] = field(default_factory=list)
    cut_margins: dict[int, int] = field(default_factory=dict)

    def word_at(self, character: int) -> int:
        return bisect_right(self.words, (character, float("inf")))

    def facts(self, key: str) -> dict[str, list[Row]]:
        joins = [node for tree in self.trees for node in tree.walk() if len(node.children) == 2]
        return {
            "read_as": list(enumerate(self.categories, 1)),
            "read_root": [(tree.head,) for tree in self.trees],
            "read_link": [node.link for node in joins if node.link],
            "read_phrase": [(node.first, node.last, node.category) for node in joins],
            "read_seam": [(node.children[0].last, node.relation) for node in joins],
            "in_doubt": sorted({(r.word, r.what, self._told(r, key)) for r in self.rivals}),
        }

    def _told(self, rival: Rival, key: str) -> str:
        return key[rival.other[0] : rival.other[1]] if rival.what in ("cut", ROOT) else rival.option


def readings(search: Search) -> list[Reading]:
    evidence = search.evidence
    bases, start, end = evidence.bases.tolist(), evidence.start.tolist(), evidence.end.tolist()
    trees, found = iter(search.outcome.trees()), []
    for base, sentence in zip(bases, search.sentences, strict=False):
        own = [next(trees) for _ in sentence.clauses]
        leaves = [node for tree in own for node in tree.walk() if not node.children]
        words = [((start[leaf.head] - base, end[leaf.head] - base), leaf.category, leaf.head) for leaf in leaves]
        words = sorted(words + [(stretch, BREAK, -1) for stretch in sentence.breaks])
        number = {leaf: position for position, (_, _, leaf) in enumerate(words, 1)}
        found.append(Reading([w[0] for w in words], [w[1] for w in words], [_numbered(tree, number) for tree in own]))
    close = _Rivals(search, found)
    for index, rival in close.all():
        found[index].rivals.append(rival)
    for index, at, margin in close.cuts():
        found[index].cut_margins[at] = min(margin, found[index].cut_margins.get(at, margin))
    for reading in found:
        nearest: dict[object, Rival] = {}
        for rival in sorted(reading.rivals, key=lambda rival: (rival.margin, rival)):
            nearest.setdefault(rival[:4], rival)
        reading.rivals = list(nearest.values())
    return found


def _numbered(tree: Node, number: dict[int, int]) -> Node:
    made: dict[int, Node] = {}
    for node in reversed(list(tree.walk())):
        children = tuple([made[id(child)] for child in node.children])
        first, last, head = number[node.first], number[node.last], number[node.head]
        made[id(node)] = Node(first, last, head, node.category, children, node.relation)
    return made[id(tree)]


class _Rivals:
    """Finds the choices whose best trees are within their `sure_margin` of the best of all."""

    def __init__(self, search: Search, found: list[Reading]) -> None:
        self.search, self.found, self.close = search, found, search.scheme.sure_margins
        self.within = max([search.scheme.word_beam, *self.close.values()])
        self.behind, self.heads = search.outcome.behind(self.within)
        evidence = search.evidence
        self.bases = evidence.bases.tolist()
        sentence = np.searchsorted(evidence.bases, evidence.start, "right") - 1
        stretches = zip(
            *((edge - evidence.bases[sentence]).tolist() for edge in (evidence.start, evidence.end)), strict=True
        )
        self.leaves: list[tuple[int, Stretch]] = list(zip(sentence.tolist(), stretches, strict=True))
        self.joins = [[n for tree in reading.trees for n in tree.walk() if len(n.children) == 2] for reading in found]

    def all(self) -> Iterator[tuple[int, Rival]]:
        for rivals in (self._words(), self._roots(), self._links(), self._seams()):
            yield from ((sentence, rival) for sentence, rival in rivals if rival.margin < self._limit(rival))

    def _limit(self, rival: Rival) -> int:
        joins = rival.what == "seam" and rival.option in self.search.scheme.binding_relations
        return self.close.get("compound" if joins else rival.what, 0)

    def cuts(self) -> Iterator[tuple[int, int, int]]:
        margins = self.search.slots.table("word", self.behind)[:, 0]
        for leaf in np.flatnonzero(margins < self.within).tolist():
            yield self.leaves[leaf][0], self.leaves[leaf][1][0], int(margins[leaf])

    def _near(self, margins: Array, *whats: str) -> Iterator[tuple[int, ...]]:
        """The places of a table that are close enough for any of these kinds of rival, each with its margin last."""
        places = np.nonzero(margins < max(self.close.get(what, 0) for what in whats))
        return zip(*(axis.tolist() for axis in places), margins[places].astype(int).tolist(), strict=True)

    def _words(self) -> Iterator[tuple[int, Rival]]:
        names, category = self.search.scheme.grammar.categories, self.search.evidence.lattices.category.tolist()
        for leaf, _, margin in self._near(self.search.slots.table("word", self.behind), "cut", "category"):
            (sentence, stretch), name = self.leaves[leaf], names[category[leaf]]
            reading = self.found[sentence]
            for word in range(reading.word_at(stretch[0]), reading.word_at(stretch[1] - 1) + 1):
                if reading.words[word - 1] != stretch:
                    yield sentence, Rival(word, "cut", stretch, name, margin)
                elif reading.categories[word - 1] != name:
                    yield sentence, Rival(word, "category", stretch, name, margin)

    def _roots(self) -> Iterator[tuple[int, Rival]]:
        for leaf, margin in self._near(self.heads, ROOT):
            sentence, stretch = self.leaves[leaf]
            reading = self.found[sentence]
            word = reading.word_at(stretch[0])
            head = next(tree.head for tree in reading.trees if tree.first <= word <= tree.last)
            if reading.words[head - 1] != stretch:
                yield sentence, Rival(head, ROOT, stretch, ROOT, margin)

    def _links(self) -> Iterator[tuple[int, Rival]]:
        slots, chosen = self.search.slots, [{node.link for node in joins} for joins in self.joins]
        heads, others = slots.head.tolist(), slots.dependent.tolist()
        for pair, relation, margin in self._near(slots.table("link", self.behind)[:-1], "link"):
            (sentence, stretch), (_, head) = self.leaves[others[pair]], self.leaves[heads[pair]]
            reading, name = self.found[sentence], slots.grammar.relations[relation]
            word = reading.word_at(stretch[0])
            if (
                reading.words[word - 1] == stretch
                and (word, reading.word_at(head[1] - 1), name) not in chosen[sentence]
            ):
                yield sentence, Rival(word, "link", head, name, margin)

    def _seams(self) -> Iterator[tuple[int, Rival]]:
        search, offset = self.search, self.search.evidence.lattices.offset.tolist()
        seams = [{node.children[0].last: node.relation for node in joins} for joins in self.joins]
        steps, binding = search.scheme.grammar.steps, search.scheme.binding_relations
        for position, step, margin in self._near(search.slots.table("middle", self.behind), "seam", "compound"):
            sentence = bisect_right(self.bases, offset[position]) - 1
            reading, at, name = self.found[sentence], offset[position] - self.bases[sentence], steps[step].split()[0]
            word = reading.word_at(at) - 1
            if reading.words[word][0] == at and (name in binding) != (seams[sentence].get(word) in binding):
                yield sentence, Rival(word, "seam", reading.words[word], name, margin)
