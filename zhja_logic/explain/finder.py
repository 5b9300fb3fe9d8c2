"""Looks among the decisions of a result, and then among those of the sentence that it made."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property

from ..errors import InputError
from ..traces.workings import Workings
from .choices import Catalogue, Choice
from .other_texts import OtherTexts
from .question import Item, Question
from .ranking import STRONG, Match, Ranking, kinds_for

_BESIDE, _OF_OUTPUT = 3.0, 5.0  # what a decision loses for lying outside the result's own list
_ENOUGH = 17.0  # for a word, and for a term; with this, the search need not go on
_TOUCHED = 6.0  # for each further word


class Finder:
    def __init__(self, workings: Workings, knowledge: OtherTexts) -> None:
        self.workings, self.knowledge, self.program = workings, knowledge, knowledge.program
        self.catalogue = Catalogue(workings, self.program)
        typed = re.sub("[ -~]+", ",", workings.text) if workings.sort == "ordering" else workings.text  # no case names
        self._texts = [knowledge.fold(text).lower() for text in (typed, workings.output)]

    def shows(self, key: str) -> bool:
        """Does a folded word stand in the input or the output, in any of its forms?"""
        return any(key.lower() in text for text in self._texts) or key in self._other_forms

    def shown(self, question: Question) -> list[Item]:
        return [word for word in question.words if self.shows(word.key)]

    def absent(self, question: Question) -> list[Item]:
        """The words that the question surely means as words, and that the screen lacks."""
        return [word for word in question.words if word.firm and not self.shows(word.key)]

    @cached_property
    def _other_forms(self) -> set[str]:
        """Dictionary forms and rejoined liheci."""
        kinds = [kind for kind in self.program.table("has_other_forms").first_column if kind in self.catalogue.listed]
        return {word for kind in kinds for choice in self.catalogue.of(kind) for word in choice.words}

    def knows(self, key: str) -> bool:
        """Is it shown, or a rival of a word sense?"""
        return self.shows(key) or key in self._rival_senses

    @cached_property
    def _rival_senses(self) -> set[str]:
        kinds = kinds_for(self.program, ["translation"]) & set(self.program.table("has_other_forms").first_column)
        choices = [choice for kind in kinds if kind in self.catalogue.listed for choice in self.catalogue.of(kind)]
        return {self.knowledge.fold(rival.option) for choice in choices for rival in choice.known_rivals}

    @cached_property
    def reported(self) -> list[Choice]:
        return list(filter(None, map(self.catalogue.behind, self.workings.reported)))

    @cached_property
    def chinese(self) -> Finder | None:
        """The same for the Chinese that the result made: a translation, a built sentence or a correction."""
        if self.workings.sort in ("analysis", "to_japanese") or not self.workings.output:
            return None
        return self.tried("analysis", self.workings.output)

    @property
    def written(self) -> Finder:
        """The finder whose text is the Chinese sentence on the screen."""
        return self.chinese or self if self.workings.sort in ("to_chinese", "ordering") else self

    @property
    def chinese_text(self) -> str:
        return self.workings.output if self.workings.sort in ("to_chinese", "ordering") else self.workings.text

    def tried(self, sort: str, text: str) -> Finder | None:
        try:
            return Finder(self.knowledge.attempt(sort, text), self.knowledge)
        except InputError:
            return None

    def choices(self, kinds: Collection[str]) -> list[Choice]:
        known = self.catalogue.listed | self.catalogue.beside
        return [choice for kind in known if kind in kinds for choice in self._of(kind)]

    def _of(self, kind: str) -> list[Choice]:
        try:
            return self.catalogue.of(kind)
        except InputError:  # a clause past the parser's limit has no decisions about its tree
            return []

    def _groups(self, kinds: Collection[str] | None, japanese: bool) -> Iterator[tuple[list[Choice], float]]:
        own = [kind for kind in self.catalogue.listed if kinds is None or kind in kinds]
        yield self.choices(own), 0.0
        asked = [kind for kind in self.catalogue.beside if (kind in kinds if kinds else kind != "meaning")]
        skipped = {*own, *(() if japanese else self.program.table("asked_in_kana").first_column)}
        yield self.choices([kind for kind in asked if kind not in skipped]), _BESIDE
        if self.chinese:
            listed = self.chinese.catalogue.listed
            yield self.chinese.choices([kind for kind in listed if kinds is None or kind in kinds]), _OF_OUTPUT

    def search(self, question: Question, kinds: Collection[str] | None = None) -> list[Match]:
        """The decisions that fit, best first. With terms, only the kinds that they are about are derived."""
        ranking = Ranking(self.program, question, self.shows)
        kinds = kinds or kinds_for(self.program, question.terms) or None
        wanted = _ENOUGH * (bool(self.shown(question)) + bool(question.terms))
        wanted = (wanted or STRONG) + _TOUCHED * max(len(self.shown(question)) - 1, 0)
        matches: list[Match] = []
        for choices, handicap in self._groups(
            kinds, any(word.has_kana for word in question.words) and not question.has("meaning")
        ):
            matches = sorted(matches + ranking.rank(choices, handicap), key=lambda match: -match.score)
            if matches and matches[0].fit >= wanted and not question.has("meaning", "translation"):
                break
        return matches

    def named(self, item: Item, kinds: Collection[str], lang: str) -> Match | None:
        """The best decision of some kinds for one word or term alone."""
        found = self.search(Question(lang, items=(replace(item, spurned=False),)), kinds)
        return found[0] if found and found[0].fit > 0 else None
