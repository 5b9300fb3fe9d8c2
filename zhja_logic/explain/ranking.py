"""Which decision a question is about: the one that its words and terms name best."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass

from ..logic.program import Program
from .choices import NONE, Choice, Rival, borne_out
from .question import Item, Question

# What a word of the question adds to a decision that it names, is a rival in, is part of, or is only a reason for.
_OWN, _RIVAL, _PART, _RELATED, _UNRELATED = 20.0, 14.0, 11.0, 8.0, -4.0
_SECOND, _BESIDE = 14.0, 8.0  # the most for a further word that it names, and for one that it only touches
_MERELY = 3.0  # lost where no word names it at all
_BORNE_OUT, _IN_FAMILY, _OFF_TOPIC = 18.0, 12.0, -6.0
_SALIENCE = 0.4
CLOSE = 3.0  # a decision within this of the best is offered beside it
STRONG = _PART  # under this, a score rests on nothing that the question said


@dataclass(frozen=True)
class Match:
    """`fit` is the part of the score that the question's own words and terms gave."""

    choice: Choice
    score: float
    fit: float


def overlap(key: str, texts: Iterable[str]) -> float:
    """1 for one of the texts; less for a part of one, or for a longer phrase that holds one."""
    best = 0.0
    for text in texts:
        short, long = sorted((key, text), key=len)
        if short and short in long:
            best = max(best, len(short) / len(long))
    return best


def salience_of(program: Program) -> dict[str, int]:
    return {str(kind): int(weight) for kind, weight in program.table("salience").all_rows}


def kinds_for(program: Program, terms: Iterable[str]) -> set[str]:
    return {str(kind) for term in terms for _, kind in program.table("about").rows(term)}


def bears_out(choice: Choice, term: str) -> bool:
    tests = [str(other) for _, other in choice.program.table("borne_out_by").rows(term)] or [term]
    return any(test in choice.terms for test in tests)


def rival_named(choice: Choice, item: Item, rivals: Sequence[Rival]) -> Rival | None:
    if item.is_term:
        return next((rival for rival in rivals if item.key in borne_out(choice.program, [rival.option])), None)
    fits = [(overlap(item.key, [choice.trace.fold(rival.option)]), rival) for rival in rivals if rival.option != NONE]
    fit, rival = max(fits, key=lambda pair: pair[0], default=(0.0, None))
    return rival if fit == 1 or (fit > 0.5 and len(item.key) > 1) else None


class Ranking:
    """`shown` tells whether a word stands on the screen, in the input or in what was made of it."""

    def __init__(self, program: Program, question: Question, shown: Callable[[str], bool]) -> None:
        self.program, self.question, self.shown = program, question, shown
        self._salience = salience_of(program)
        self._families = {term: kinds_for(program, [term]) for term in question.terms}

    def rank(self, choices: Iterable[Choice], handicap: float = 0.0) -> list[Match]:
        matches = []
        for choice in choices:
            fit = self._words(choice) + self._terms(choice)
            prior = _SALIENCE * self._salience.get(choice.kind, 0) + self._leaning(choice) - handicap
            matches.append(Match(choice, fit + prior, fit))
        return sorted(matches, key=lambda match: -match.score)

    def _words(self, choice: Choice) -> float:
        """The best word counts in full. A long phrase must not win for merely holding all the others."""
        best, *rest = sorted((self._word(choice, word) for word in self.question.words), reverse=True) or [0.0]
        if self.question.has("either"):  # of two that are set side by side, neither need touch the other
            rest = [score for score in rest if score > _BESIDE]
        best -= _MERELY * (best == _RELATED)
        return best + sum(_SECOND if score >= _OWN - 4 or score == _RIVAL else min(score, _BESIDE) for score in rest)

    def _word(self, choice: Choice, word: Item) -> float:
        fit = overlap(word.key, choice.words)
        if fit == 1:
            return _OWN - 4 * word.spurned
        if rival_named(choice, word, self._rivals(choice, word)):
            # A word that is on the screen is first of all a word of the decision that put it there.
            return _RIVAL - 4 * (self.shown(word.key) and not (word.spurned or self.question.negated))
        if fit and self.shown(word.key):
            return _PART - 2 + 5.9 * fit
        said = choice.trace.fold(choice.statement("en")) if self.shown(word.key) else ""
        related = any(part in said for part in (word.key[:2], word.key[-2:]))
        return _RELATED if related else _UNRELATED * (not word.spurned) if self.shown(word.key) or word.firm else 0.0

    def _rivals(self, choice: Choice, word: Item) -> Sequence[Rival]:
        if self.shown(word.key):
            return choice.known_rivals if word.spurned or self.question.negated else ()
        return choice.rivals({word.key, word.typed})

    def _terms(self, choice: Choice) -> float:
        scores = [self._term(choice, term) for term in self._families]
        # Two terms of one family ("a noun or a verb?") must not outweigh the word that they are about.
        best, *rest = sorted(scores, reverse=True) or [0.0]
        return best + sum(rest) / 3

    def _term(self, choice: Choice, term: str) -> float:
        """A vague term counts for less beside a precise one, and never means a decision that nothing happened."""
        vague = self.program.table("vague_term")
        if choice.kind not in self._families[term] or ((term in vague or term == "place") and choice.option == NONE):
            return _OFF_TOPIC
        if term == "translation" and choice.kind == "role" and not bears_out(choice, term):
            return _OFF_TOPIC
        weight = 0.5 if term in vague and any(other not in vague for other in self._families) else 1
        return weight * (_BORNE_OUT if bears_out(choice, term) else _IN_FAMILY)

    def _leaning(self, choice: Choice) -> float:
        """A negative question is more likely about something that is not there."""
        absent = choice.option in (NONE, "unused", "apart")
        leaning = (1.5 if absent else 0.0) if self.question.negated else (-1.5 if absent else 0.0)
        forms: Collection[str] = self.question.forms
        if "drop" in forms or "needed" in forms:
            leaning += 2 * any(rival.option == NONE for rival in choice.known_rivals)
        first = any(overlap(word.key, choice.words) == 1 for word in self.question.words[:1])
        used = [word.key for word in self.question.words if word.used]
        if choice.words.intersection(used):  # "why 的?" asks what it does, more than what class it has
            leaning += 4 if choice.kind not in self.program.table("generic_kind") else 0
        leaning += 0.3 * first - 2.5 * (not choice.listed) - 8 * (choice.rule in self.program.table("says_little"))
        return leaning - 0.5 * (choice.option == "inner_subject")
