"""Trials for the valency patterns and their slots, in sentences whose nouns come from the lexicon."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import chain, islice, zip_longest
from typing import TypeVar

from ...inputs.tokenised import as_tagged
from ...logic.syntax import Row, Value
from ...logic.table import Entry
from .trials import Carrier, Rows, Trial, behind, serves

_FILLINGS = 3  # of the slots of one pattern, since a noun may happen to suit a rival better
Item = TypeVar("Item")
Phrase = tuple[Value, Value]  # a Japanese noun and its particle


def _across(choices: list[list[Item]]) -> list[Item]:
    """The first of each list, then the second of each, and so on, without repeats."""
    return list(dict.fromkeys(item for alike in zip_longest(*choices) for item in alike if item is not None))


class Patterns:
    def __init__(self, rows: Rows) -> None:
        self.rows, self.table = rows, rows.program.table
        self._nouns: dict[Value, list[Value]] = {}

    def trials(self) -> Iterator[Trial]:
        for entry in self.rows.of("pattern"):
            yield from [self._into_chinese(entry)] if serves(entry, 3) else ()
            yield from [self._into_japanese(entry)] if serves(entry, 4) else ()
        for entry in self.rows.of("slot"):
            pattern, case, particle = entry[0]
            phrases = [(noun, particle) for noun in self._fillers(pattern, case)]
            yield from self._slot_trial("slot", entry, "allowed", phrases)
        for entry in self.rows.of("slot_class"):
            pattern, case, name, verdict = entry[0]
            phrases = [
                (noun, mark) for noun in self._of_class(case, name) for mark in self._slots(pattern).get(case, [])
            ]
            yield from self._slot_trial("slot_class", entry, verdict, phrases)

    def calling_for(self, sense: Row) -> list[str]:
        """Sentences with a slot that asks for this sense of a noun, and for no sense that is preferred to it."""
        noun, _, own, _, _, rank, _ = sense
        others = [row[2] for row in self.table("noun_sense").rows(noun) if str(row[5]) < str(rank)]
        telling = [name for name in self._above(own) if all(name not in self._above(other) for other in others)]
        sentences = (
            sentence
            for name in telling
            for pattern, case, _, verdict in self.table("slot_class").rows(name, 2)
            if verdict == "allowed"
            for mark in self._slots(pattern).get(case, [])[:1]
            for sentence in self._japanese(pattern, 0, {case: (noun, mark)})[:1]
        )
        return list(islice(sentences, 2 * _FILLINGS))

    def _into_chinese(self, entry: Entry) -> Trial:
        pattern, japanese, chinese, _, _ = entry[0]
        needs = (("pattern", pattern), ("word", japanese, chinese))
        sentences = _across([self._japanese(pattern, turn, {}) for turn in range(_FILLINGS)])
        sentences += self.rows.sentences("to_chinese", "predicate", word=japanese)
        carriers = [Carrier(sentence, needs, str(chinese)) for sentence in sentences]
        rivals = self.table("pattern").entries(japanese, 1)
        loses = behind(entry, rivals, 3)
        return Trial("pattern", entry, "to_chinese", str(japanese), carriers, loses, _FILLINGS, rivals=rivals)

    def _into_japanese(self, entry: Entry) -> Trial:
        """Only the agent and the patient have a say in this direction."""
        pattern, japanese, chinese, _, _ = entry[0]
        kind = "transitive" if "patient" in self._slots(pattern) else "intransitive"
        agents, patients = (self._chinese(pattern, case) for case in ("agent", "patient"))
        fillings = [
            self.rows.sentences(
                "to_japanese",
                kind,
                word=chinese,
                agent=agents[turn % len(agents)],
                patient=patients[turn % len(patients)],
            )
            for turn in range(2)
        ]
        stem = min((str(row[1]) for row in self.table("conjugation").rows(japanese)), default=str(japanese))
        needs = (("pattern", pattern), ("word", chinese, japanese))
        sentences = _across(fillings) + self.rows.sentences("to_japanese", "predicate", word=chinese)
        sentences.sort(key=lambda sentence: bool(as_tagged(sentence)))
        rivals = self.table("pattern").entries(chinese, 2)
        loses = behind(entry, rivals, 4)
        carriers = [Carrier(sentence, needs, stem) for sentence in sentences]
        own = len(carriers) if entry[1].user else 1  # it matters only for a user's row whether it can ever win
        return Trial("pattern", entry, "to_japanese", str(chinese), carriers, loses, own, rivals=rivals)

    def _slot_trial(self, table: str, entry: Entry, verdict: Value, phrases: list[Phrase]) -> Iterator[Trial]:
        """The noun must take the slot, or be barred from it, whichever pattern then wins."""
        pattern, case = entry[0][:2]
        carriers = _across(
            [
                [
                    Carrier(text, ((verdict, pattern, case, phrase[0]),))
                    for text in self._japanese(pattern, turn, {case: phrase})
                ]
                for turn, phrase in enumerate((phrases * _FILLINGS)[:_FILLINGS])
            ]
        )
        if carriers and serves(self.table("pattern").entries(pattern)[0], 3):
            yield Trial(table, entry, "to_chinese", str(self.table("pattern").rows(pattern)[0][1]), carriers)

    def _japanese(self, pattern: Value, turn: int, fixed: Mapping[Value, Phrase]) -> list[str]:
        """The pattern with a noun in every slot. Each turn takes other nouns, and reverses their order."""
        phrases, slots = "", list(self._slots(pattern).items())
        for case, particles in slots[::-1] if turn % 2 else slots:
            nouns = self._fillers(pattern, case)
            noun, particle = fixed.get(case) or (nouns[turn % len(nouns)] if nouns else "", particles[0])
            phrases += f"{noun}{particle}" if noun else ""
        verbs = [row[1] for row in self.table("pattern").rows(pattern)[:1]]
        return [s for verb in verbs for s in self.rows.sentences("to_chinese", "pattern", phrases=phrases, word=verb)]

    def _chinese(self, pattern: Value, case: str) -> list[Value]:
        """The Chinese nouns for a slot that are translated back as the Japanese ones."""
        senses = self.table("noun_sense")
        for nouns in (self._fillers(pattern, case), self._of_class(case, "any")):
            if found := [row[1] for noun in nouns for row in senses.rows(noun) if row[6] == 1]:
                return found
        return [""]

    def _slots(self, pattern: Value) -> dict[Value, list[Value]]:
        slots: dict[Value, list[Value]] = {}
        for _, case, particle in self.table("slot").rows(pattern):
            slots.setdefault(case, []).append(particle)
        return slots

    def _fillers(self, pattern: Value, case: Value) -> list[Value]:
        names = [row[2] for row in self.table("slot_class").rows(pattern) if (row[1], row[3]) == (case, "allowed")]
        return _across([self._of_class(case, name) for name in names or ["any"]])[:_FILLINGS]

    def _of_class(self, case: Value, name: Value) -> list[Value]:
        """Some nouns of a class. A name that is no class is itself the noun."""
        if name == "any":
            usual = self.table("carrier_class")
            classes = [row[1] for row in usual.rows(case) or usual.rows("any") if row[1] != "any"]
            return _across([self._of_class(case, other) for other in classes])[:_FILLINGS]
        if not self.table("subclass").rows(name, 1):
            return [name]
        if name not in self._nouns:
            senses = [row for below in self._below(name) for row in self.table("noun_sense").rows(below, 2)]
            self._nouns[name] = [row[0] for row in islice(chain(filter(self._plain, senses), senses), _FILLINGS)]
        return self._nouns[name]

    def _plain(self, sense: Row) -> bool:
        """Is it the only sense of two common nouns, which no pattern names?"""
        senses = self.table("noun_sense")
        return (
            sense[5:] == (1, 1)
            and len(senses.rows(sense[0])) == 1
            and len(str(sense[0])) > 1
            and [row[1] for row in self.table("word_class").rows(sense[1])] in (["n"], ["t"], ["ns"], ["h"])
            and not self.table("slot_class").rows(sense[0], 2)
            and str(sense[0]) not in self.table("adverb_sense")
        )

    def _below(self, name: Value) -> list[Value]:
        found = [name]
        for parent in found:
            found += [child for _, child in self.table("subclass").rows(parent) if child not in found]
        return found

    def _above(self, name: Value) -> list[Value]:
        found = [name]
        for child in found:
            parents = [row[0] for row in self.table("subclass").rows(child, 1)]
            parents += [row[1] for row in self.table("also_class").rows(child)]
            found += [parent for parent in parents if parent not in found]
        return found
