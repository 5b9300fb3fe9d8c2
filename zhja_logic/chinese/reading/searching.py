"""One search over some sentences, with what is demanded of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...logic.search.arrays import Array
from ...logic.search.forest import Forest
from ...logic.search.grammar import TOP
from ...logic.search.lattice import Slots
from ...logic.search.trees import Outcome
from .demands import BINDING, ROOT, Cut, Demand, Pin, Pull, Seam, Stretch, Text
from .evidence import Evidence
from .rivals import Proposer
from .weighing import UNIT, Scales

_CLOSE = 5  # characters; over so few, what stands between the two words of a demanded link is read anew too


class Search:
    """`evidence` is of the leaves that were worth a tree. `weighed` is each slot's score before any demand."""

    def __init__(self, proposer: Proposer, scales: Scales, texts: Sequence[Text]) -> None:
        self.texts, self.scales, self.scheme = texts, scales, scales.scheme
        self.sentences, entries = proposer.propose(texts)
        self.evidence = Evidence(self.scheme.program, self.scheme.grammar, self.sentences, entries)
        words = scales.of_words(self.evidence)
        demanded = self._on_words()
        leaves = np.union1d(self.scheme.likely(self.evidence, words + demanded), self._pulled(demanded))
        self.evidence = self.evidence.kept(leaves)
        self.slots = Slots(self.scheme.grammar, self.evidence.lattices)
        self.weighed = scales.of_slots(self.evidence, self.slots, words[leaves])
        self.scores = self.weighed.copy()
        self.slots.table("word", self.scores)[:, 0] += demanded[leaves]
        for base, demand in self._demands():
            if isinstance(demand, (Pull, Seam)):
                self.scores[self.slots_of(base, demand)] += demand.weight

    @cached_property
    def outcome(self) -> Outcome:
        return Outcome(Forest(self.slots, self.scores, UNIT))

    def _demands(self) -> Iterator[tuple[int, Demand]]:
        bases = self.evidence.bases.tolist()
        return ((base, demand) for base, text in zip(bases, self.texts, strict=False) for demand in text.demands)

    def _over(self, base: int, word: Stretch | None) -> Array:
        """The leaves of a word, or all of its sentence."""
        evidence = self.evidence
        following = evidence.bases[np.searchsorted(evidence.bases, base) + 1]
        over: Array = (
            (evidence.start == base + word[0]) & (evidence.end == base + word[1])
            if word
            else (evidence.start >= base) & (evidence.start < following)
        )
        return over

    def _on_words(self) -> Array:
        start, end, number = self.evidence.start, self.evidence.end, self.scheme.grammar.number
        weights = np.zeros(len(start))
        for base, demand in self._demands():
            if isinstance(demand, Cut):
                weights[(start < base + demand.at) & (base + demand.at < end)] -= demand.weight
            elif isinstance(demand, Pin):
                named = np.isin(self.evidence.lattices.category, [number.get(name, -1) for name in demand.categories])
                overlapping = (start < base + demand.word[1]) & (base + demand.word[0] < end)
                weights[overlapping & ~(named & self._over(base, demand.word))] -= BINDING
        return weights

    def _pulled(self, demanded: Array) -> Array:
        """The leaves that a demanded link may need, however unlikely they are as words."""
        wanted = np.zeros(len(demanded), bool)
        for base, demand in self._demands():
            if isinstance(demand, Pull):
                words = [word for word in (demand.head, demand.dependent) if word]
                first, last = min(words, default=(0, 0))[0], max(words, default=(0, 0))[1]
                if last - first <= _CLOSE:
                    wanted |= (self.evidence.start >= base + first) & (self.evidence.end <= base + last)
                for word in words:
                    wanted |= self._over(base, word)
        return np.flatnonzero(wanted & (demanded > -BINDING / 2))

    def slots_of(self, base: int, demand: Pull | Seam) -> Array:
        slots, grammar = self.slots, self.scheme.grammar
        if isinstance(demand, Seam):
            rows = np.flatnonzero(self.evidence.lattices.offset == base + demand.at)
            return slots.at("middle", rows[:, None], np.flatnonzero(self.scheme.binding_steps)).ravel()
        dependent = self._over(base, demand.dependent)
        if demand.relation == ROOT:
            tops = np.flatnonzero(grammar.promoted == grammar.number[TOP])
            return slots.at("phrase", np.flatnonzero(dependent)[:, None], tops).ravel()
        rows = np.flatnonzero(self._over(base, demand.head)[slots.head] & dependent[slots.dependent])
        relations = [at for at, name in enumerate(grammar.relations) if demand.relation in (name, "")]
        return slots.at("link", rows[:, None], np.array(relations, int)).ravel()
