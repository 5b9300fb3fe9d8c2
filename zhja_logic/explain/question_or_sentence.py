"""Is a line a question about the last result, or a new sentence? 你为什么不来 asks nothing of it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from ..inputs.text import HAN, KANA
from .question import Item, Question

QUESTION, LIKELY_QUESTION, LIKELY_SENTENCE, SENTENCE = "question", "likely-question", "likely-sentence", "sentence"
LONGEST_QUESTION = 300  # characters
_POINTED = ("why", "could", "needed", "fix", "check", "rule", "more", "example", "flip", "when")
_LOOSE = ("whether", "which", "either", "same", "again")
_REQUESTS = ("why", "whether", "which", "either", "fix", "rule", "more", "example", "check")
_PAIRING = ("either", "rather", "rather_last", "before", "after", "swap", "replace", "same", "translation", "move")
_FRAME = 7  # the most characters round a content word, as in 为什么是打？
_EVERYDAY = {
    "fault",
    "time",
    "place",
    "meaning",
    "inside",
    "job",
    "translation",
    "apart",
}  # terms that people also talk of


@dataclass(frozen=True)
class Screen:
    """Tests on a word: is it one of the result's, a function word, or not of the question's language?"""

    is_known: Callable[[Item], bool]
    is_small: Callable[[Item], bool]
    is_foreign: Callable[[Item], bool]


NO_SCREEN = Screen(lambda word: word.firm, lambda word: False, lambda word: False)


def hear(line: str, question: Question, screen: Screen) -> str:
    line = line.strip()
    if line[:1] in ("?", "？") or question.number is not None or question.goal:
        return QUESTION
    if re.search(rf"[{HAN}]/[?A-Za-z]\w*(?:\s|$)", line):
        return SENTENCE
    asks = question.has(*_POINTED, *_LOOSE) or question.rule is not None or question.marked
    words, stated = question.words, line.endswith("。") and not line.endswith("か。")
    if question.lang == "en" and re.search("[A-Za-z]{2}|=", line):
        known = all(map(screen.is_known, words)) or question.has("either", "rather")
        framed = not re.match(rf"\W*[{HAN}{KANA}]", line) or question.marked or known
        return QUESTION if framed and (asks or question.terms or not words) and not stated else SENTENCE
    if not asks or (stated and not question.has(*_REQUESTS)):
        fragment = question.technical and not question.unread and not stated
        return QUESTION if fragment and (len(words) < 3 or any(map(screen.is_foreign, words))) else SENTENCE
    quoted = re.search('[「『“"]', line) and any(word.firm and _is_touched(word, screen) for word in words)
    if quoted or any(map(screen.is_foreign, words)):
        return QUESTION
    if question.has("beyond") or (stated and question.unread > 1):
        return SENTENCE
    if question.technical and set(question.terms) - _EVERYDAY:
        return QUESTION if question.unread < 2 or any(map(screen.is_known, words)) else LIKELY_QUESTION
    return _in_technical_words(question, screen) if question.technical else _in_plain_words(line, question, screen)


def _is_touched(word: Item, screen: Screen) -> bool:
    """A quoted proposal such as 毕业大学 starts or ends with a word of the result."""
    return any(screen.is_known(Item(part, part)) for part in (word.key, word.key[:2], word.key[-2:]))


def _in_technical_words(question: Question, screen: Screen) -> str:
    """Cues such as 意思 and 必要 are also everyday words, so the rest of the line must be about the screen."""
    words = question.words
    known = [word for word in words if screen.is_known(word)]
    if question.has("person") and (question.unread or not (known or question.has("fix", "check", "fault", "why"))):
        return SENTENCE
    if not question.unread and len(words) < 4:
        plain = (
            not words
            or any(map(screen.is_small, words))
            or question.has("meaning", "translation", "job")
            or question.has(*_PAIRING, "rule")
        )
        return QUESTION if plain else LIKELY_QUESTION
    if question.has("replace") and question.unread < 3 and any(map(screen.is_small, known)):
        return LIKELY_QUESTION
    if question.unread == 1 and known and (question.has(*_PAIRING, "meaning") or any(map(screen.is_small, known))):
        return LIKELY_QUESTION
    return _or_sentence(question)


def _in_plain_words(line: str, question: Question, screen: Screen) -> str:
    words, pointed = question.words, question.has(*_POINTED)
    if question.has("person"):
        return _or_sentence(question)
    if not words:
        return (
            (QUESTION if pointed else LIKELY_QUESTION)
            if not question.unread and (pointed or question.terms)
            else SENTENCE
        )
    small, paired = all(map(screen.is_small, words)), question.has(*_PAIRING)
    if question.has("rather", "rather_last") and len(words) == 1 and screen.is_known(words[0]) and pointed:
        return QUESTION if small else LIKELY_QUESTION
    if question.unread or len(words) > 1 + paired + small:
        return _or_sentence(question)
    if small and (pointed or paired or not question.forms):
        return QUESTION
    if small and question.has("which"):
        return LIKELY_QUESTION
    short = paired or (len(words[0].key) < 4 and len(line) - len(words[0].key) <= _FRAME)
    return LIKELY_QUESTION if short and (pointed or paired or question.forms <= {"again"}) else _or_sentence(question)


def _or_sentence(question: Question) -> str:
    """A line that is all about the words on the screen might be a question after all."""
    return LIKELY_SENTENCE if question.words and not question.unread and question.has(*_POINTED) else SENTENCE
