"""Reads "what if X were Y", by the words of supposing/2."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..inputs.text import HAN
from .question import QuestionReader


@dataclass(frozen=True)
class Supposition:
    """The words to replace, the classes to give and the rules to switch off."""

    replace: dict[str, str] = field(default_factory=dict)
    classes: dict[str, str] = field(default_factory=dict)
    off: list[str] = field(default_factory=list)


def _pattern(cue: str) -> str:
    """An English cue is a whole word; Chinese and Japanese have no spaces to go by."""
    return rf"(?<![a-z-]){re.escape(cue)}(?![a-z-])" if cue[0].isascii() else re.escape(cue)


def supposition(reader: QuestionReader, text: str) -> Supposition | None:
    cues = {
        part: "|".join(_pattern(str(cue)) for cue, _ in reader.program.table("supposing").rows(part, 1))
        for part in ("if", "were", "off", "end")
    }
    opened = re.fullmatch(rf"[\s?？]*(?:{cues['if']})[\s、,，]*(.+?)(?:{cues['end']}|[\s?？。,，、])*", text, re.I)
    if not opened:
        return None
    rest = re.sub('[「」“”"]', "", opened[1])
    if re.search(cues["off"], rest) and (rule := reader.rule_in(rest, cued=True)):
        return Supposition(off=[rule])
    pair = re.fullmatch(rf"(\S{{1,8}}?)\s*(?:(?:{cues['were']})\s*)+(\S.*)", rest)
    if pair and (name := reader.word_class(pair[2])):
        return Supposition(classes={pair[1]: name})
    if not pair or pair[1].isascii():
        return None
    if text.lstrip()[:1].isascii():
        return None if re.search("[a-z]{2} |^[a-z]+$", pair[2]) else Supposition(replace={pair[1]: pair[2]})
    # In Chinese or Japanese, only a short line is a supposition: 如果他是老师，我就去 is a sentence to analyse.
    short = re.fullmatch(f"[{HAN}]{{1,4}}", pair[2]) and opened.end(1) < len(text) and not text.rstrip().endswith("。")
    return Supposition(replace={pair[1]: pair[2]}) if short else None
