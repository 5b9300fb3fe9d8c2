"""The rival words of a sentence: every stretch that a tokeniser, the lexicon or a pattern takes for one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, combinations, pairwise

from .. import tagger
from .demands import BREAK, Cut, Pin, Stretch, Text
from .vocabulary import RUNS, Entry, Vocabulary, doubling

_LONGEST_WORD = 8
_REPEATS = re.compile(r"(.).{0,2}\1")
_LONGEST_LATTICE = 160  # characters; a longer clause is searched in parts
_POSSIBLE = 0.05  # the chance from which a cut or a tag of the tagger's is tried


@dataclass
class Rivals:
    """Each of `clauses` is a lattice; `breaks` are the marks between them. A leaf is a stretch, a category, and the
    rule that offers it."""

    key: str
    guesses: tagger.Guesses
    jieba: list[int]
    clauses: list[Stretch] = field(default_factory=list)
    breaks: list[Stretch] = field(default_factory=list)
    stretches: list[Stretch] = field(default_factory=list)
    leaves: list[tuple[int, int, str, str]] = field(default_factory=list)


class Proposer:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, program = vocabulary, vocabulary.program
        self._lexicons = [program.table(name) for name in program.table("word_source").first_column]
        self._suffixes = set(program.table("empty_suffix").first_column)
        self._breaks = program.table("clause_break")
        own = [str(row[0]) for row in program.table("word_class").users_rows]
        own += [text for name in program.table("whole_words").first_column for text in program.table(name).first_column]
        longest_first = sorted({text for text in own if len(text) > 1}, key=lambda text: (-len(text), text))
        self._whole = re.compile("|".join(map(re.escape, longest_first)) or "$^")
        self._numbers = re.compile(f"[{''.join(map(re.escape, sorted(vocabulary.numerals)))}]{{2,}}")
        self._guessable, self._givable = map(vocabulary.categories_by, ("guessed_category", "given_category"))
        self._last_resort = program.table("unknown_category").first_column

    def propose(self, texts: Sequence[Text]) -> tuple[list[Rivals], dict[str, Entry]]:
        """The rivals of each sentence, and what the rules say of each of their texts."""
        found = [self._stretches(text) for text in texts]
        entries = self.vocabulary.entries(r.key[start:end] for r, _ in found for start, end in r.stretches)
        for text, (rivals, guessed) in zip(texts, found, strict=True):
            tags = {(start, end): tag for start, end, tag in text.words or () if tag}
            pins: dict[Stretch, list[Pin]] = {}
            for demand in text.demands:
                if isinstance(demand, Pin):
                    pins.setdefault(demand.word, []).append(demand)
            for stretch in rivals.stretches:
                entry = entries[rivals.key[stretch[0] : stretch[1]]]
                offers = self._offers(rivals, stretch, entry, stretch in guessed)
                if given := self._givable.get(tags.get(stretch, "")):
                    allowed = {name: offers[name] for name in given if name in offers}
                    closed = {name: rule for name, rule in offers.items() if rule == "function-word"}
                    offers = allowed or closed or {given[0]: "given-tag"}
                for pin in pins.get(stretch, ()):
                    added = pin.categories if pin.offers else pin.categories[: offers.keys().isdisjoint(pin.categories)]
                    offers = dict.fromkeys(added, "demanded") | offers
                rivals.leaves += [(*stretch, category, rule) for category, rule in offers.items()]
        return [rivals for rivals, _ in found], entries

    def categories_of_word(self, text: str) -> list[str]:
        """What a word may be, whatever its tag."""
        offers = self.vocabulary.entries([text])[text].offers
        return [BREAK] if text in self._breaks else list(offers or self._last_resort)

    def categories_of_tag(self, tag: str, *, given: bool) -> list[str]:
        """What a word may be for its tag alone."""
        return (self._givable if given else self._guessable).get(tag, [])

    def only_breaks(self, text: Text) -> list[Stretch] | None:
        """The marks of a text that has nothing else, and so no clause to search."""
        words = (run.span() for run in RUNS.finditer(text.key)) if text.words is None else (w[:2] for w in text.words)
        marks = []
        for start, end in words:
            if text.key[start:end] not in self._breaks:
                return None
            marks.append((start, end))
        return marks

    def _offers(self, rivals: Rivals, stretch: Stretch, entry: Entry, guessed: bool) -> dict[str, str]:
        if (entry.settled and entry.offers) or not guessed:
            return entry.offers
        guesses, offers = rivals.guesses, dict(entry.offers)
        for at in (stretch[0], stretch[1] - 1):
            for tag in (guesses.tags[at], guesses.second_tags[at])[: 1 + (guesses.second_chances[at] > _POSSIBLE)]:
                for category in self._guessable.get(tag, ()):
                    offers.setdefault(category, "tagger-guess")
        return offers if entry.offers else dict.fromkeys(self._last_resort, "unknown-word") | offers

    def _stretches(self, text: Text) -> tuple[Rivals, set[Stretch]]:
        """The rivals without their leaves, and the stretches that are words whether or not a rule knows them."""
        key = text.key
        rivals = Rivals(key, tagger.guess(key), list(accumulate(map(len, tagger.cut(key)), initial=0)))
        guessed: set[Stretch] = set()
        listed: set[Stretch] = set()
        units = self._units(key) if text.words is None else [(start, end, False) for start, end, _ in text.words]
        opened = True
        for start, end, to_cut in units:
            if key[start:end] in self._breaks:
                rivals.breaks.append((start, end))
                opened = True
                continue
            if opened or end - rivals.clauses[-1][0] > _LONGEST_LATTICE:
                rivals.clauses.append((start, end))
            rivals.clauses[-1], opened = (rivals.clauses[-1][0], end), False
            if to_cut:
                known = set(self._listed(key, start, end))
                guessed.update(self._guessed(rivals, start, end, known))
                listed |= known
            else:
                guessed.add((start, end))
        for demand in text.demands if text.words is None else ():
            if isinstance(demand, (Cut, Pin)) and any(
                a <= demand.word[0] and demand.word[1] <= b for a, b in rivals.clauses
            ):
                edges = (demand.word[0], demand.at, demand.word[1]) if isinstance(demand, Cut) else demand.word
                guessed.update(pairwise(edges))
        rivals.stretches = sorted(guessed | listed)
        return rivals, guessed

    def _units(self, key: str) -> Iterator[tuple[int, int, bool]]:
        """Runs of one script, each with whether it may be cut. The user's own words, and terms, never are."""
        wholes = [found.span() for found in self._whole.finditer(key)]
        at = 0
        for start, end in [*wholes, (len(key), len(key))]:
            for run in RUNS.finditer(key, at, start):
                if run.lastgroup != "han":
                    yield *run.span(), False
                    continue
                cuts = [cut for cut in tagger.guess(key).cuts if run.start() < cut < run.end()]
                first = run.start()
                for cut, following in pairwise([*cuts, run.end()]):
                    if following - first > _LONGEST_LATTICE // 2 and run.end() - run.start() > _LONGEST_LATTICE:
                        yield first, cut, True
                        first = cut
                for part in range(first, run.end(), _LONGEST_LATTICE):
                    yield part, min(part + _LONGEST_LATTICE, run.end()), True
            if start < end:
                yield start, end, False
            at = end

    def _listed(self, key: str, first: int, last: int) -> Iterator[Stretch]:
        texts = {
            (start, end): key[start:end]
            for start in range(first, last - 1)
            for end in range(start + 2, min(start + _LONGEST_WORD, last) + 1)
        }
        distinct = set(texts.values())
        words = set[str]().union(*(lexicon.among(distinct) for lexicon in self._lexicons))
        if _REPEATS.search(key, first, last):
            words.update(filter(doubling, distinct))
        for (start, end), text in texts.items():
            if text in words:
                yield start, end
                if key[end : end + 1] in self._suffixes and end < last:
                    yield start, end + 1
        yield from ((at - 1, at + 1) for at in range(first + 1, last) if key[at] in self._suffixes)
        for found in self._numbers.finditer(key, first, last):
            start, end = found.span()
            yield from {(start, end), (start + 1, end), (start, end - 1)}

    def _guessed(self, rivals: Rivals, first: int, last: int, known: set[Stretch]) -> Iterator[Stretch]:
        """Each character, jieba's words, the tagger's likely words, and what a listed word leaves of a long one."""
        yield from ((at, at + 1) for at in range(first, last))
        yield from pairwise([first, *(cut for cut in rivals.jieba if first < cut < last), last])
        starts = rivals.guesses.starts
        firm = [first, *(at for at in range(first + 1, last) if starts[at] > 1 - _POSSIBLE), last]
        for one, other in pairwise(firm):
            cuts = [one, *(at for at in range(one + 1, other) if starts[at] > _POSSIBLE), other]
            for start, end in combinations(cuts, 2) if len(cuts) < _LONGEST_WORD else pairwise(cuts):
                yield start, end
                for cut in range(start + 2, end - 1):
                    if (start, cut) in known or (cut, end) in known:
                        yield from ((start, cut), (cut, end))
