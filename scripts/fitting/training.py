"""Fits the weights: a conditional random field over the packed trees, in which a tree's errors count in its favour,
so that the labelled tree must win by a margin. The labels allow several trees, and the fit may favour any of them."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from zhja_logic.chinese.reading.demands import Text
from zhja_logic.chinese.reading.evidence import Evidence
from zhja_logic.chinese.reading.rivals import Proposer
from zhja_logic.chinese.reading.weighing import TABLES, UNIT, Scheme
from zhja_logic.logic.search.arrays import NEVER, Array
from zhja_logic.logic.search.forest import Forest
from zhja_logic.logic.search.lattice import Lattices, Slots
from zhja_logic.logic.search.trees import Outcome

from .costs import labels, slot_costs
from .gold import Gold
from .inventory import Inventory

_BINDING = 7 * UNIT  # what one error costs the trees that stand for the labels
_FAR_FETCHED = ("conversion", "tagger-guess", "liheci-part")  # where the labels allow a listed category, it is meant
_BATCH = 700  # characters


@dataclass(frozen=True)
class Settings:
    seed: int = 1
    word_passes: int = 2
    passes: int = 4
    rate: float = 0.3  # of AdaGrad, in units
    margin: float = 1.5  # by which the labelled tree should win, in units for each error
    sparsity: float = 2.0  # the L1 penalty: what the gradients of a weight must add up to
    dropout: float = 0.2  # the share of the weights that is left out of each step, so that none is relied on alone
    words_alone: float = 0.3  # the share of the fit in which words are weighed with no tree, as they are for pruning
    least_seen: int = 2
    least_weight: int = 5  # smaller weights are dropped


class Descent:
    """Follow-the-regularised-leader: AdaGrad's steps, but a weight stays at 0 until its gradients add up to enough."""

    def __init__(self, size: int, rate: float, threshold: float) -> None:
        self.weights, self._sums, self._roots = np.zeros(size), np.zeros(size), np.full(size, 0.7)
        self._rate, self._threshold = rate * UNIT, threshold

    def step(self, entries: Array, gradient: Array) -> None:
        roots = np.hypot(self._roots[entries], gradient)
        sums = self._sums[entries] + gradient + (roots - self._roots[entries]) * self.weights[entries] / self._rate
        self._roots[entries], self._sums[entries] = roots, sums
        self.weights[entries] = np.sign(sums) * np.maximum(np.abs(sums) - self._threshold, 0) * self._rate / roots


class Terms:
    """Which weights add to which slots, in one batch."""

    def __init__(self, entry: Array, slot: Array) -> None:
        present = np.bincount(entry) > 0
        self.entries = np.flatnonzero(present)
        self._entry, self._slot = (np.cumsum(present) - 1).astype(np.int32)[entry], slot.astype(np.int32)

    def scores(self, weights: Array, size: int) -> Array:
        return np.bincount(self._slot, weights[self.entries][self._entry], size)

    def gradient(self, of_slots: Array) -> Array:
        return np.bincount(self._entry, of_slots[self._slot], len(self.entries))


def _path_gradient(lattices: Lattices, scores: Array, costs: Array, margin: float) -> Array:
    def shares(bias: Array) -> Array:
        through, whole = lattices.path_totals((scores + bias) / UNIT, summed=True)
        found: Array = np.exp(through - whole[lattices.of_leaf])
        return found

    return np.subtract(shares(-_BINDING * costs), shares(margin * UNIT * costs))


class Batch:
    def __init__(self, scheme: Scheme, proposer: Proposer, golds: Sequence[Gold]) -> None:
        sentences, entries = proposer.propose([Text(gold.text) for gold in golds])
        self.scheme, self.golds = scheme, golds
        self.evidence = Evidence(scheme.program, scheme.grammar, sentences, entries)
        self.labels = labels(scheme.grammar, golds, sentences)
        lattices = self.evidence.lattices
        through, best = lattices.path_totals(-self.labels.cost)
        self.fitting = through >= best[lattices.of_leaf] - 0.35  # the leaves that the labels allow
        self.stated_words = scheme.stated_of_words(self.evidence)
        self._narrow(np.array([leaf[3] in _FAR_FETCHED for rivals in sentences for leaf in rivals.leaves]))

    def _narrow(self, far_fetched: Array) -> None:
        """A label such as "verb" allows several categories. Those that no tree near the labels has are errors too."""
        allowed = np.flatnonzero(self.fitting)
        self._keep(allowed)
        behind, _ = self._nearest(self.stated_words - far_fetched * _BINDING / 3).behind(_BINDING)
        unused = allowed[self.slots.table("word", behind)[:, 0] > _BINDING / 4]
        self.fitting[unused] = False
        self.labels.cost[unused] += 0.5

    def _keep(self, leaves: Array) -> None:
        self.leaves, self.kept = leaves, self.evidence.kept(leaves)
        self.slots = Slots(self.scheme.grammar, self.kept.lattices)
        self.costs = slot_costs(self.labels, leaves, self.slots)

    def _nearest(self, words: Array) -> Outcome:
        stated = self.scheme.stated(self.slots)
        self.slots.table("word", stated)[:, 0] = words[self.leaves]
        return Outcome(Forest(self.slots, self._bound(stated), UNIT))

    def find_words(self, words: Inventory) -> None:
        self.words = Terms(*words.index.find(self.scheme.keys("word", self.evidence)))

    def word_scores(self, weights: Array) -> Array:
        return np.add(self.stated_words, self.words.scores(weights, len(self.stated_words)))

    def word_gradient(self, scores: Array, margin: float) -> Array:
        return _path_gradient(self.evidence.lattices, scores, self.labels.cost, margin)

    def prune(self, weights: Array) -> Array:
        """Keeps the likely leaves and the labelled ones. Returns the slots of the tree nearest to the labels."""
        scores = self.word_scores(weights)
        self._keep(np.union1d(self.scheme.likely(self.evidence, scores), np.flatnonzero(self.fitting)))
        return self._nearest(scores).chosen_slots()

    def _bound(self, scores: Array) -> Array:
        bound: Array = scores - _BINDING * self.costs
        self.slots.table("word", bound)[~self.fitting[self.leaves]] = NEVER
        return bound

    def find_links(self, inventories: dict[str, Inventory], firsts: dict[str, int]) -> None:
        entries, slots = [], []
        for table in TABLES[1:]:
            index = inventories[table].index
            entry, item = index.find(self.scheme.keys(table, self.kept, self.slots))
            choice = index.choice[entry]
            if table == "link":
                category, found = self.kept.lattices.category, self.slots
                possible = self.scheme.grammar.linkable[
                    category[found.head], category[found.dependent], found.head_leads * 1
                ][item, choice]
                entry, item, choice = entry[possible], item[possible], choice[possible]
            entries.append(entry + firsts[table])
            slots.append(self.slots.at(table, item, choice))
        self.links = Terms(np.concatenate(entries), np.concatenate(slots))

    def gradient(self, weights: Array, settings: Settings) -> Iterator[tuple[Array, Array]]:
        words = self.word_scores(weights)
        scores = self.scheme.stated(self.slots) + self.links.scores(weights, self.slots.size)
        self.slots.table("word", scores)[:, 0] = words[self.leaves]
        once = np.ones(len(self.kept.lattices.first))
        wanted, feared = (
            Outcome(Forest(self.slots, biased, UNIT, summed=True)).expected(once)
            for biased in (self._bound(scores), scores + settings.margin * UNIT * self.costs)
        )
        of_slots = wanted - feared
        of_words = settings.words_alone * self.word_gradient(words, settings.margin)
        of_words[self.leaves] += self.slots.table("word", of_slots)[:, 0]
        yield self.words.entries, self.words.gradient(of_words)
        yield self.links.entries, self.links.gradient(of_slots)


class Fit:
    def __init__(self, scheme: Scheme, proposer: Proposer, golds: Sequence[Gold], settings: Settings) -> None:
        self.scheme, self.settings, self.random = scheme, settings, np.random.default_rng(settings.seed)
        order = self.random.permutation(len(golds))
        ends = np.cumsum([len(golds[index].text) for index in order]) // _BATCH
        groups = np.split(order, np.flatnonzero(np.diff(ends)) + 1)
        self.batches = [Batch(scheme, proposer, [golds[index] for index in group]) for group in groups]
        self.inventories = {table: Inventory(scheme, table) for table in TABLES}
        self.firsts: dict[str, int] = {}

    def _shuffled(self) -> list[Batch]:
        return [self.batches[index] for index in self.random.permutation(len(self.batches))]

    def fit_words(self) -> Array:
        """The weights of words alone, which only serve to prune the leaves for the fit proper."""
        words = self.inventories["word"]
        for batch in self.batches:
            leaves = np.arange(len(batch.fitting))
            words.see(batch.evidence.columns("word"), leaves, np.zeros_like(leaves), np.where(batch.fitting, 1, 0.4))
        words.close(self.settings.least_seen)
        for batch in self.batches:
            batch.find_words(words)
        descent = Descent(len(words), self.settings.rate / 2, 0)
        for _ in range(self.settings.word_passes):
            for batch in self._shuffled():
                of_leaves = batch.word_gradient(batch.word_scores(descent.weights), 0)
                descent.step(batch.words.entries, batch.words.gradient(of_leaves))
        return descent.weights

    def take_stock(self, word_weights: Array) -> None:
        for batch in self.batches:
            chosen = batch.prune(word_weights)
            for table in TABLES[1:]:
                rows, columns = batch.slots.shapes[table]
                item, choice = np.divmod(chosen - batch.slots.begins[table], columns)
                inside = (item >= 0) & (item < rows - (table == "link"))
                columns_of = batch.kept.columns(table, batch.slots)
                self.inventories[table].see(columns_of, item[inside], choice[inside], np.ones(inside.sum()))
        for table in TABLES[1:]:
            self.inventories[table].close(self.settings.least_seen)
        sizes = np.cumsum([0, *map(len, self.inventories.values())]).tolist()
        self.firsts, self.size = dict(zip(TABLES, sizes, strict=False)), sizes[-1]
        for batch in self.batches:
            batch.find_links(self.inventories, self.firsts)

    def passes(self) -> Iterator[Array]:
        """The weights after each pass, as their mean over that pass."""
        descent = Descent(self.size, self.settings.rate, self.settings.sparsity)
        for number in range(self.settings.passes):
            samples = []
            for count, batch in enumerate(self._shuffled()):
                thinned = np.zeros(self.size)
                for entries in (batch.words.entries, batch.links.entries):
                    thinned[entries] = self.random.random(len(entries)) >= self.settings.dropout
                weights = descent.weights * thinned / (1 - self.settings.dropout)
                for entries, gradient in batch.gradient(weights, self.settings):
                    descent.step(entries, gradient * thinned[entries])
                if count % (len(self.batches) // 8 + 1) == 0:
                    samples.append(descent.weights.copy())
            print(f"pass {number + 1} of {self.settings.passes}", file=sys.stderr)
            yield np.mean([*samples[1:], descent.weights], axis=0)

    def rows(self, weights: Array) -> list[tuple[str, str, str, str, int]]:
        rounded = np.where(np.abs(weights) < self.settings.least_weight, 0, np.round(weights))
        return [
            row
            for table, inventory in self.inventories.items()
            for row in sorted(inventory.rows(rounded[self.firsts[table] : self.firsts[table] + len(inventory)]))
        ]
