"""Reads a question in English, Japanese or Chinese, by the cues in kb/wording/questions.pl."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from .logic.program import Program
from .text import HAN, KANA, check_text

_QUOTED = re.compile(r"[「『“\"`]([^「」『』“”\"`]+)[」』”\"`]")
_GOAL = re.compile(r"\b[a-z]\w*\(.*\)")


@dataclass(frozen=True)
class Question:
    """`readings` are the ways to take the rest of the question as words of a text, likeliest first."""

    lang: str
    topic: str | None = None
    negated: bool = False
    readings: tuple[tuple[str, ...], ...] = ((),)
    number: int | None = None
    rule: str | None = None
    goal: str | None = None


def _pattern(cue: str) -> str:
    """An English cue is a whole word; Chinese and Japanese have no spaces to go by."""
    return rf"(?<![a-z-]){re.escape(cue)}(?![a-z-])" if cue[0].isascii() and "n'" not in cue and "n’" not in cue \
        else re.escape(cue)


class QuestionReader:
    def __init__(self, program: Program, fold: Callable[[str], str]) -> None:
        self.program, self.fold = program, fold
        self.openers = [(self._compile(cue), str(lang)) for cue, lang in program.table("opener").all_rows]
        self.cues = [(self._compile(cue), str(topic)) for cue, topic in program.table("cue").all_rows]
        self.denials = [self._compile(row[0]) for row in program.table("denial").all_rows]
        self.fillers = sorted((str(row[0]) for row in program.table("filler").all_rows), key=len, reverse=True)
        self.connectors = [str(row[0]) for row in program.table("connector").all_rows]

    def _compile(self, cue: object) -> re.Pattern[str]:
        return re.compile(_pattern(self.fold(str(cue))), re.IGNORECASE)

    def opens(self, text: str) -> bool:
        """Does the line hold a word for "why"? In English it must come first."""
        folded = self._folded(text)
        return any(opener.match(folded) if lang == "en" else opener.search(folded) for opener, lang in self.openers)

    def _folded(self, text: str) -> str:
        return " ".join(map(self.fold, text.split()))

    def read(self, text: str) -> Question:
        quoted = tuple(_QUOTED.findall(check_text(text)))
        rest, lang = self._folded(_QUOTED.sub(" ", text)), None
        for opener, language in self.openers:
            if lang is None and opener.search(rest):
                rest, lang = opener.sub(" ", rest, count=1), language
        lang = lang or ("ja" if re.search(f"[{KANA}]", rest) else "en" if re.search("[a-z]{2}|^[0-9 ]*$", rest) else "zh")
        if number := re.fullmatch(r"\W*([0-9]{1,6})\W*", rest):
            return Question(lang, number=int(number[1]))
        if goal := _GOAL.search(text):
            return Question(lang, "goal", self._denied(text[:goal.start()]), goal=goal[0])
        rule = self._rule(rest)
        if rule:
            rest = re.sub(_pattern(rule), " ", rest, count=1)
        found = [(match.end(), len(match[0]), match, topic) for cue, topic in self.cues for match in cue.finditer(rest)
                 if (topic == "rule") == bool(rule)]
        if not found and not rule:
            return Question(lang)
        topic = "rule" if rule else max(found, key=lambda cue: cue[:2])[3]
        for _, _, match, _ in sorted(found, key=lambda cue: cue[:2])[0 if rule else -1:]:
            rest = rest[:match.start()] + " " * len(match[0]) + rest[match.end():]
        readings = (quoted,) if quoted else tuple(dict.fromkeys(self._readings(rest, lang)))
        outside = rest if quoted or lang != "zh" else rest.replace("".join(readings[-1][:1]), " ", 1)
        denied = self._denied(re.sub(f"[{HAN}]", " ", outside) if lang != "zh" else outside)
        return Question(lang, topic, denied, readings, rule=rule)

    def _denied(self, text: str) -> bool:
        return any(denial.search(text) for denial in self.denials)

    def _rule(self, rest: str) -> str | None:
        """A rule's id, where the question names one. A bare `I` counts only after a word for "rule"."""
        cued = any(cue.search(rest) for cue, topic in self.cues if topic == "rule")
        return next((name for name in re.findall(r"[A-Za-z][A-Za-z0-9-]*", rest)
                     if name in self.program.named and (cued or "-" in name or name == rest.strip(" ?"))), None)

    def _readings(self, rest: str, lang: str) -> Iterable[tuple[str, ...]]:
        runs = re.findall(f"[{HAN}0-9]+" if lang == "ja" else f"[{HAN}{KANA}ー0-9]+", rest)
        latin = [word for word in re.findall("[A-Za-z][A-Za-z0-9]*", rest)
                 if word.lower() not in self.fillers and not self._denied(word)]
        if lang == "zh":
            trimmed = [self._trimmed(run) for run in runs]
            runs = [versions[-1] for versions in trimmed[:1]] + [v[-1] for v in trimmed[1:] if v[-1] not in self.fillers]
        if latin:
            yield tuple(word for word in re.findall(f"[A-Za-z][A-Za-z0-9]*|[{HAN}{KANA}ー0-9]+", rest)
                        if word in latin or word in runs)
        if lang == "zh" and runs:
            yield (*runs,)
            yield from ((*filter(None, re.split(connector, runs[0])), *runs[1:]) for connector in self.connectors)
        yield (*runs,)

    def _trimmed(self, run: str) -> list[str]:
        """A run of Chinese with the question's own words peeled off its end, one by one."""
        versions = [run]
        while filler := next((f for f in self.fillers if run.endswith(f) and len(run) > len(f)), None):
            run = run.removesuffix(filler)
            versions.append(run)
        return versions
