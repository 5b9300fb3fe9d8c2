"""The attributes that weights look at, for the leaves, pairs and positions of some sentences.

facts/parsing/evidence.pl says what each attribute means, and which are weighed together.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from copy import copy
from functools import cache
from itertools import pairwise

import numpy as np

from ...logic.program import Program
from ...logic.search.arrays import Array, offsets, spread
from ...logic.search.grammar import Grammar
from ...logic.search.lattice import SIZES, Lattices, Slots
from ...logic.search.weights import CODES, Columns, keys
from .rivals import Rivals
from .vocabulary import NOTHING, Entry, weighed_as

_CHANCES = np.array([0.001, 0.02, 0.15, 0.5, 0.85, 0.98, 0.999])
_CHANCE_NAMES = ("0%", "0-2%", "2-15%", "15-50%", "50-85%", "85-98%", "98-100%", "100%")
_DISTANCES = np.array([1, 2, 3, 4, 6, 9, 14])
_DISTANCE_NAMES = ("0", "1", "2", "3", "4-5", "6-8", "9-13", "14+")
_SIZE_NAMES = ("1", "2", "3", "4-5", "6-7", "8-11", "12-17", "18+")
_COUNT_NAMES = ("0", "1", "2+")
_FITS = ("across", "tail", "head", "several", "inside", "tail", "head", "same")
_SECOND = 0.05  # the chance from which the tagger's second tag is told
_BEFORE = ("word_before", "tag_before", "tag_two_before", "character_before")
_AFTER = ("word_after", "tag_after", "tag_two_after", "character_after")


def _named(names: Sequence[str], numbers: Array) -> Array:
    found: Array = CODES.of(names)[numbers]
    return found


def _chance(chances: Array) -> Array:
    return _named(_CHANCE_NAMES, np.searchsorted(_CHANCES, chances))


def _count(counts: Array) -> Array:
    return _named(_COUNT_NAMES, np.clip(counts, 0, 2))


def _fit(cuts: Array, start: Array, end: Array) -> Array:
    """How a stretch lies among the words of a tokeniser, which start where `cuts` is true."""
    so_far = np.cumsum(cuts)
    return _named(_FITS, 4 * (so_far[end - 1] == so_far[start]) + 2 * cuts[start] + cuts[end])


class Evidence:
    """The sentences are laid end to end, with one spare place after each. A place lies before its character."""

    def __init__(
        self, program: Program, grammar: Grammar, sentences: Sequence[Rivals], entries: Mapping[str, Entry]
    ) -> None:
        self.sentences = sentences
        self.bases = np.cumsum([0, *(len(sentence.key) + 1 for sentence in sentences)])
        self._places: dict[str, Array] = {}
        self._tallies: dict[str, Array] = {}
        self._take_places(program)
        rows = [(base, *leaf) for base, s in zip(self.bases.tolist(), sentences, strict=False) for leaf in s.leaves]
        self.start = np.array([base + start for base, start, *_ in rows], int)
        self.end = np.array([base + end for base, _, end, *_ in rows], int)
        self.leaf = np.arange(len(rows))  # of each leaf that is kept, its number among all that were proposed
        self.lattices = self._lattices(np.array([grammar.number[row[3]] for row in rows], int))
        self.leaves = {"category": CODES.of([row[3] for row in rows]), "offer": CODES.of([row[4] for row in rows])}
        self._take_texts(program, entries)
        self._take_surroundings()

    def kept(self, leaves: Array) -> Evidence:
        other = copy(self)
        other.lattices, other.leaf = self.lattices.kept(leaves), self.leaf[leaves]
        other.start, other.end = self.start[leaves], self.end[leaves]
        other.leaves = {name: column[leaves] for name, column in self.leaves.items()}
        return other

    def _lattices(self, category: Array) -> Lattices:
        clauses = [
            (base + start, base + end)
            for base, sentence in zip(self.bases.tolist(), self.sentences, strict=False)
            for start, end in sentence.clauses
        ]
        starts, ends = np.array(clauses, int).reshape(-1, 2).T
        last = np.cumsum(ends - starts + 1) - 1
        first = last - (ends - starts)
        shift = first - starts
        offset = np.arange(int((ends - starts + 1).sum())) - np.repeat(shift, ends - starts + 1)
        clause = np.searchsorted(starts, self.start, "right") - 1
        # A space between two Latin words belongs to the first.
        following = np.append(self.start, ends[-1:])[np.searchsorted(self.start, self.end)]
        end = np.minimum(np.maximum(following, self.end), ends[clause])
        return Lattices(first, last, offset, self.start + shift[clause], end + shift[clause], category)

    def _take_places(self, program: Program) -> None:
        spelled_out = set(program.table("tag_shown_as_word").first_column)
        texts: dict[str, list[str]] = {name: [] for name in (*_BEFORE, *_AFTER, "tag", "second_tag")}
        chances: list[float] = []
        starts: list[float] = []
        jieba = np.zeros(self.bases[-1], bool)
        for base, sentence in zip(self.bases.tolist(), self.sentences, strict=False):
            key, guesses, cuts = sentence.key, sentence.guesses, sentence.guesses.cuts
            tags = [
                weighed_as(key[start:end]) if guesses.tags[start] in spelled_out else guesses.tags[start]
                for start, end in pairwise(cuts)
            ] + [NOTHING] * 3
            characters = [*map(weighed_as, key), NOTHING]
            for at in range(len(key) + 1):
                before, after = bisect_left(cuts, at) - 1, bisect_right(cuts, at) - 1
                texts["word_before"].append(weighed_as(key[cuts[before] : at]) if at else NOTHING)
                texts["word_after"].append(weighed_as(key[at : cuts[after + 1]]) if at < len(key) else NOTHING)
                texts["tag_before"].append(tags[before])
                texts["tag_two_before"].append(tags[before - 1])
                texts["tag_after"].append(tags[after])
                texts["tag_two_after"].append(tags[after + 1])
            texts["character_before"] += [NOTHING, *characters[:-1]]
            texts["character_after"] += characters
            texts["tag"] += [*guesses.tags, NOTHING]
            seconds = zip(guesses.second_tags, guesses.second_chances, strict=True)
            texts["second_tag"] += [*(tag if chance > _SECOND else NOTHING for tag, chance in seconds), NOTHING]
            chances += [*guesses.chances, 1]
            starts += [1, *guesses.starts[1:], 1]
            jieba[base + np.array(sentence.jieba)] = True
        self._places = {name: CODES.of(values) for name, values in texts.items()}
        self._places["tag_chance"] = _chance(np.array(chances))
        self._starts, self._jieba = np.array(starts), jieba
        opens = self._starts > 0.5
        self._words: Array = np.cumsum(opens) - opens
        for name in program.table("tally").first_column:
            wanted = CODES.of([str(row[1]) for row in program.table("tally").rows(name)])
            counted = opens & np.isin(self._places["tag_after"], wanted)
            self._tallies[name] = np.cumsum(counted) - counted

    def _take_texts(self, program: Program, entries: Mapping[str, Entry]) -> None:
        number = {text: index for index, text in enumerate(entries)}
        of = np.array([number[s.key[start:end]] for s in self.sentences for start, end, *_ in s.leaves], int)
        forms = list(map(weighed_as, entries))
        columns = {
            "text": forms,
            "first": [form[0] for form in forms],
            "last": [form[-1] for form in forms],
            "length": [str(len(text)) if len(text) < 5 else "5+" for text in entries],
            **{
                trait: [entry.traits.get(trait, NOTHING) for entry in entries.values()]
                for trait in program.table("trait_name").first_column
            },
        }
        self.leaves |= {name: CODES.of(values)[of] for name, values in columns.items()}
        partners = [(text, *partner) for text, entry in entries.items() for partner in entry.partners]
        heads, others, kinds = (CODES.of([row[column] for row in partners]) for column in range(3))
        pairs, self._partners = keys("", "", [heads, others]), (heads, others)
        order = np.lexsort((kinds, pairs))
        self._pairs = np.append(pairs[order], np.uint64(2**64 - 1))
        self._pair_kinds = np.append(kinds[order], np.uint64(CODES[NOTHING]))

    def _take_surroundings(self) -> None:
        start, end, places, lattices = self.start, self.end, self._places, self.lattices
        first, last = (lattices.offset[edge][lattices.of_leaf] for edge in (lattices.first, lattices.last))
        inner = np.zeros(len(start))
        for step in range(1, int((end - start).max(initial=0))):
            longer = np.flatnonzero(start + step < end)
            inner[longer] = np.maximum(inner[longer], self._starts[start[longer] + step])
        self.leaves |= {
            **{name: places[name][start] for name in _BEFORE},
            **{name: places[name][end] for name in _AFTER},
            **{name: places[name][end - 1] for name in ("tag", "second_tag", "tag_chance")},
            **{f"{name}_before": _count(so_far[start] - so_far[first]) for name, so_far in self._tallies.items()},
            **{f"{name}_after": _count(so_far[last] - so_far[end]) for name, so_far in self._tallies.items()},
            "first_tag": places["tag"][start],
            "cut_before": _chance(self._starts[start]),
            "cut_after": _chance(self._starts[end]),
            "cut_inside": _chance(inner),
            "tagger_fit": _fit(self._starts > 0.5, start, end),
            "jieba_fit": _fit(self._jieba, start, end),
            "opening": places["character_before"][first],
            "closing": places["character_after"][last],
            "first_word": places["word_after"][first],
            "last_word": places["word_before"][last],
        }

    def partnered(self) -> Array:
        """Which leaves are known to go with a later or an earlier leaf of their clause."""
        lattices, text = self.lattices, self.leaves["text"]
        heads, others = (np.flatnonzero(np.isin(text, side)) for side in self._partners)
        counts = np.bincount(lattices.of_leaf[others], minlength=len(lattices.first))
        of, other = spread(offsets(counts)[lattices.of_leaf[heads]], counts[lattices.of_leaf[heads]])
        head, other = heads[of], others[other]
        pairs = keys("", "", [text[head], text[other]])
        known = (self._pairs[np.searchsorted(self._pairs, pairs)] == pairs) & (self.end[head] < self.start[other])
        found = np.zeros(len(text), bool)
        found[head[known]] = found[other[known]] = True
        return found

    def columns(self, table: str, slots: Slots | None = None) -> Columns:
        """The attributes of the items of one table of `slots`. Those of words need none."""
        if table == "link" and slots:
            return cache(lambda name: self._of_pairs(slots, name))
        if table == "join":
            return {"size": CODES.of(_SIZE_NAMES[: len(SIZES)])}.__getitem__
        if table in ("word", "phrase"):
            return self.leaves.__getitem__
        return cache(lambda name: self._places[name][self.lattices.offset])

    def _of_pairs(self, slots: Slots, name: str) -> Array:
        head, other, leaves = slots.head, slots.dependent, self.leaves
        whose, _, attribute = name.partition("_")
        if whose in ("head", "dependent"):
            found: Array = leaves[attribute][head if whose == "head" else other]
            return found
        if name == "side":
            return _named(("before", "after"), slots.head_leads * 1)
        if name == "alike":
            same = [leaves[part][head] == leaves[part][other] for part in ("text", "last", "length")]
            return _named(("text", "last", "length", NOTHING), np.select(same, [0, 1, 2], 3))
        if name == "pair":
            pairs = keys("", "", [leaves["text"][head], leaves["text"][other]])
            at = np.searchsorted(self._pairs, pairs)
            return self._pair_kinds[np.where(self._pairs[at] == pairs, at, -1)]
        start, end = np.minimum(self.end[head], self.end[other]), np.maximum(self.start[head], self.start[other])
        if name == "distance":
            words = np.maximum(self._words[end] - self._words[start], end > start)
            return _named(_DISTANCE_NAMES, np.searchsorted(_DISTANCES, words, "right"))
        so_far = self._tallies[name.removesuffix("_between")]
        return _count(so_far[end] - so_far[start])
