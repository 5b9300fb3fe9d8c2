"""Reads a question in English, Japanese or Chinese, by the cues in kb/wording/questions.pl."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from .errors import InputError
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

    @property
    def understood(self) -> bool:
        return self.topic is not None or self.number is not None


def _pattern(cue: str) -> str:
    """An English cue is a whole word; Chinese and Japanese have no spaces to go by."""
    return (
        rf"(?<![a-z-]){re.escape(cue)}(?![a-z-])"
        if cue[0].isascii() and "n'" not in cue and "n’" not in cue
        else re.escape(cue)
    )


class QuestionReader:
    def __init__(self, program: Program, fold: Callable[[str], str]) -> None:
        self.program, self.fold = program, fold
        self.openers = [(self._compile(cue), str(lang)) for cue, lang in program.table("opener").all_rows]
        self.cues = [(self._compile(cue), str(topic)) for cue, topic in program.table("cue").all_rows]
        self.last_cues = [(self._compile(cue), str(topic)) for cue, topic in program.table("last_cue").all_rows]
        self.denials = [self._compile(row[0]) for row in program.table("denial").all_rows]
        self.fillers = sorted((str(row[0]) for row in program.table("filler").all_rows), key=len, reverse=True)
        self.connectors = [str(row[0]) for row in program.table("connector").all_rows]

    def _compile(self, cue: object) -> re.Pattern[str]:
        return re.compile(_pattern(self.fold(str(cue))), re.IGNORECASE)

    def kind(self, text: str) -> str | None:
        """question or what-if, if the line is one. 你为什么不来 holds "why", but asks nothing of the grammar."""
        folded = self._folded(text)
        if self._supposed(text) or re.match("what if", folded, re.IGNORECASE):
            return "what-if"
        for opener, lang in self.openers:
            if opener.match(folded) if lang == "en" else opener.search(folded) and self._is_about_grammar(text):
                return "question"
        return None

    def _is_about_grammar(self, text: str) -> bool:
        """Everyday sentences hold the cues for order and translation too: 你为什么把门关了."""
        asked = self.read(text)
        if not any(
            row[1] in ("order", "to_japanese") for row in self.program.table("asks").rows(asked.topic or "")[:1]
        ):
            return asked.understood
        opens = any(opener.match(self._folded(text)) for opener, _ in self.openers)
        return opens and (asked.topic not in ("ba", "used") or len("".join(asked.readings[-1])) <= 2)

    def word_class(self, name: str) -> str | None:
        """The class that a name stands for: `n`, `a noun`, `名詞`."""

        def bare(text: object) -> str:
            return self.fold(re.sub("^an? ", "", str(text).strip()))

        classes = self.program.table("covers")
        return next(
            (
                str(row[0])
                for row in self.program.table("term").all_rows
                if row[0] in classes and bare(name) in map(bare, row)
            ),
            None,
        )

    def supposition(self, text: str) -> tuple[dict[str, str], dict[str, str], list[str]]:
        """The words to replace, the classes to give and the rules to switch off."""
        if found := self._supposed(text):
            return found
        raise InputError(
            "ask, for example: what if 叫 were 送? · what if 翻译 were a noun? · what if rule II were off?"
        )

    def _supposed(self, text: str) -> tuple[dict[str, str], dict[str, str], list[str]] | None:
        cues = {
            part: "|".join(_pattern(str(cue)) for cue, kind in self.program.table("supposing").all_rows if kind == part)
            for part in ("if", "were", "off", "end")
        }
        opened = re.fullmatch(
            rf"\s*(?:{cues['if']})[\s、,，]*(.+?)(?:{cues['end']}|[\s?？。,，、])*", text, re.IGNORECASE
        )
        if not opened:
            return None
        rest = re.sub('[「」“”"]', "", opened[1])
        if re.search(cues["off"], rest) and (rule := self._rule(rest, cued=True)):
            return {}, {}, [rule]
        pair = re.fullmatch(rf"(\S{{1,8}}?)\s*(?:(?:{cues['were']})\s*)+(\S.*)", rest)
        if pair and (name := self.word_class(pair[2])):
            return {}, {pair[1]: name}, []
        # In Chinese or Japanese, only a short line is a supposition: 如果他是老师，我就去 is a sentence to analyse.
        short = pair and (
            text.lstrip()[:1].isascii()
            or (
                re.fullmatch(f"[{HAN}]{{1,4}}", pair[2])
                and opened.end(1) < len(text)
                and not text.rstrip().endswith("。")
            )
        )
        return ({pair[1]: pair[2]}, {}, []) if pair and short else None

    def _folded(self, text: str) -> str:
        return " ".join(map(self.fold, text.split()))

    def read(self, text: str) -> Question:
        quoted = tuple(_QUOTED.findall(check_text(text)))
        rest, lang = self._folded(_QUOTED.sub(" ", text)), None
        for opener, language in self.openers:
            if lang is None and opener.search(rest):
                rest, lang = opener.sub(" ", rest, count=1), language
        lang = lang or (
            "ja" if re.search(f"[{KANA}]", rest) else "en" if re.search("[a-z]{2}|^[0-9 ]*$", rest) else "zh"
        )
        if number := re.fullmatch(r"\W*([0-9]{1,6})\W*", rest):
            return Question(lang, number=int(number[1]))
        if goal := _GOAL.search(text):
            return Question(lang, "goal", self._denied(text[: goal.start()]), goal=goal[0])
        rule = self._rule(rest)
        if rule:
            rest = re.sub(_pattern(rule), " ", rest, count=1)
        found = [
            (match.end(), len(match[0]), match, topic)
            for cue, topic in self.cues
            for match in cue.finditer(rest)
            if (topic == "rule") == bool(rule)
        ]
        if lang == "en":  # there, a Chinese or Japanese cue beside an English one is a word of the text
            found = [cue for cue in found if cue[2][0].isascii()] or found
        found = (
            found
            or [
                (match.end(), len(match[0]), match, topic)
                for cue, topic in self.last_cues
                for match in [cue.search(rest)]
                if match and not rule
            ][:1]
        )
        if not found and not rule:
            return Question(lang)
        topic = "rule" if rule else max(found, key=lambda cue: cue[:2])[3]
        for _, _, match, _ in sorted(found, key=lambda cue: cue[:2])[0 if rule else -1 :]:
            rest = rest[: match.start()] + " " * len(match[0]) + rest[match.end() :]
        readings = (quoted,) if quoted else tuple(dict.fromkeys(self._readings(rest, lang)))
        outside = rest if quoted or lang != "zh" else rest.replace("".join(readings[-1][:1]), " ", 1)
        denied = self._denied(re.sub(f"[{HAN}]", " ", outside) if lang != "zh" else outside)
        return Question(lang, topic, denied, readings, rule=rule)

    def _denied(self, text: str) -> bool:
        return any(denial.search(text) for denial in self.denials)

    def _rule(self, rest: str, *, cued: bool = False) -> str | None:
        """A rule's id, where the question names one. A bare `I` counts only after a word for "rule"."""
        cued = cued or any(cue.search(rest) for cue, topic in self.cues if topic == "rule")
        return next(
            (
                name
                for name in re.findall(r"[A-Za-z][A-Za-z0-9-]*", rest)
                if name in self.program.named and (cued or "-" in name or name == rest.strip(" ?"))
            ),
            None,
        )

    def _readings(self, rest: str, lang: str) -> Iterable[tuple[str, ...]]:
        runs = re.findall(f"[{HAN}0-9]+" if lang == "ja" else f"[{HAN}{KANA}ー0-9]+", rest)
        latin = [
            word
            for word in re.findall("[A-Za-z][A-Za-z0-9]*", rest)
            if word.lower() not in self.fillers and not self._denied(word)
        ]
        if lang == "zh":
            trimmed = [self._trimmed(run) for run in runs]
            runs = [versions[-1] for versions in trimmed[:1]] + [
                v[-1] for v in trimmed[1:] if v[-1] not in self.fillers
            ]
        if latin:
            yield tuple(
                word
                for word in re.findall(f"[A-Za-z][A-Za-z0-9]*|[{HAN}{KANA}ー0-9]+", rest)
                if word in latin or word in runs
            )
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
