"""The score of each choice: what the grammar states, plus the rows of weight.tsv whose evidence is there."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...logic.program import Program
from ...logic.search.arrays import Array
from ...logic.search.grammar import Grammar
from ...logic.search.lattice import Slots
from ...logic.search.weights import CODES, Index, all_keys
from ...logic.syntax import Origin
from .evidence import Evidence
from .weight_rows import WeightRows, weight_rows

UNIT = 100  # the weight that makes a reading e times as likely
TABLES = ("word", "phrase", "link", "start", "middle", "end", "join")


def _setting(program: Program, name: str) -> int:
    return min((int(row[0]) for row in program.table(name).all_rows), default=0)


class Scheme:
    """All of the weighing but the weights: the grammar, its stated scores, and the kinds of evidence."""

    def __init__(self, program: Program) -> None:
        self.program = program
        leaves = [str(row[1]) for name in ("function_leaf", "class_category") for row in program.table(name).all_rows]
        joins, steps = (program.table(name).all_rows for name in ("grammar", "promote"))
        self.grammar = grammar = Grammar(joins, steps, leaves, _setting(program, "piece_cost"))
        self.point, self.word_beam = _setting(program, "point_weight"), _setting(program, "word_beam")
        self.partner_credit = _setting(program, "partner_credit")
        self.kinds = {table: [str(row[1]) for row in program.table("weighs").rows(table)] for table in TABLES}
        self.choices = {
            "word": ["word"],
            "phrase": [promotion.name for promotion in grammar.promotions],
            "link": grammar.relations,
            **dict.fromkeys(("start", "middle", "end"), grammar.steps),
            "join": [join.name for join in grammar.joins],
        }
        self.sure_margins = {str(what): int(margin) for what, margin in program.table("sure_margin").all_rows}
        self.binding_relations = set(program.table("binding_relation").first_column)
        self.binding_steps = np.array([step.split()[0] in self.binding_relations for step in grammar.steps])
        self._listed = {
            (text, category): int(score) for text, category, score in program.table("function_leaf").all_rows
        }

    def keys(self, table: str, evidence: Evidence, slots: Slots | None = None) -> Array:
        return all_keys(table, self.kinds[table], evidence.columns(table, slots))

    def stated_of_words(self, evidence: Evidence) -> Array:
        listed = self._listed.get
        scores = [listed((s.key[start:end], name), 0) for s in evidence.sentences for start, end, name, _ in s.leaves]
        found: Array = np.array(scores, float)[evidence.leaf] * self.point
        return found

    def stated(self, slots: Slots) -> Array:
        """The scores that the grammar states for its rules, with none yet for the words."""
        scores = np.zeros(slots.size)
        slots.table("phrase", scores)[:] = [promotion.score * self.point for promotion in self.grammar.promotions]
        slots.table("join", scores)[:] = [join.score * self.point for join in self.grammar.joins]
        return scores

    def likely(self, evidence: Evidence, words: Array) -> Array:
        """The leaves that are worth a tree: those on a path that is not far behind the best, by their own scores.

        Those scores know nothing of a partner further on, so a path with both partners gets a second chance.
        """
        lattices, near = evidence.lattices, np.zeros(len(words), bool)
        for scores in (words, words + self.partner_credit * evidence.partnered()):
            through, best = lattices.path_totals(scores)
            near |= through >= best[lattices.of_leaf] - self.word_beam // (1 if scores is words else 3)
        return np.flatnonzero(near)


class Weights:
    """The weights of one table, for the choices that the grammar has."""

    def __init__(self, table: str, choices: Sequence[str], parts: Sequence[WeightRows]) -> None:
        names = CODES.of(choices)
        by_code = np.argsort(names)
        self._parts = parts
        picked = [np.flatnonzero((part.table == CODES[table]) & np.isin(part.choice, names)) for part in parts]
        key, choice, weight = (
            np.concatenate([getattr(part, column)[rows] for part, rows in zip(parts, picked, strict=True)])
            for column in ("key", "choice", "weight")
        )
        self.index = Index(key, by_code[np.searchsorted(names[by_code], choice)])
        self.weight = weight[self.index.order].astype(float)
        self._rows = np.concatenate(picked)[self.index.order]
        self._part = np.repeat(np.arange(len(parts)), list(map(len, picked)))[self.index.order]

    def origin(self, entry: int) -> Origin:
        """The row that gives an entry."""
        return self._parts[int(self._part[entry])].origin(int(self._rows[entry]))


class Scales:
    def __init__(self, scheme: Scheme, rows: Sequence[WeightRows] | None = None) -> None:
        self.scheme = scheme
        rows = weight_rows(scheme.program.table("weight")) if rows is None else rows
        self.weights = {table: Weights(table, scheme.choices[table], rows) for table in TABLES}

    def of_words(self, evidence: Evidence) -> Array:
        weights = self.weights["word"]
        entry, leaf = weights.index.find(self.scheme.keys("word", evidence))
        return self.scheme.stated_of_words(evidence) + np.bincount(leaf, weights.weight[entry], len(evidence.leaf))

    def found(self, evidence: Evidence, slots: Slots, tables: Sequence[str]) -> Iterator[tuple[Weights, Array, Array]]:
        """For each table, the entries whose evidence is there, and the slot that each adds to."""
        for table in tables:
            weights = self.weights[table]
            entry, item = weights.index.find(self.scheme.keys(table, evidence, slots))
            yield weights, entry, slots.at(table, item, weights.index.choice[entry])

    def of_slots(self, evidence: Evidence, slots: Slots, words: Array) -> Array:
        scores = self.scheme.stated(slots)
        slots.table("word", scores)[:, 0] = words
        for weights, entry, slot in self.found(evidence, slots, TABLES[1:]):
            np.add.at(scores, slot, weights.weight[entry])
        return scores
