"""A frame of semantic cases, as a mapping, as JSON or as `key=value` pairs, to facts."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ..errors import InputError, Message
from ..inputs.script import Script
from ..inputs.text import HAN, LONGEST_SENTENCE, Token, check_text, is_japanese
from ..logic.program import Program, suggestion
from ..logic.syntax import Row

Frame = str | Mapping[str, Any]
INPUTS = ("frame_verb", "frame_case", "frame_text", "frame_aspect", "frame_mark", "frame_character", "frame_ending")
MARKS = ("negated", "passive", "emphasis")
_NESTING = ("patient", "then", "state")
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_MOST_PHRASES = 200
_USAGE = Message("error-frame-usage")


def looks_like_frame(line: str) -> bool:
    return bool(re.match(r'\s*(\{\s*"|[a-z_.]+=)', line))


def _unique(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    frame: dict[str, Any] = {}
    for key, value in pairs:
        if key in frame:
            raise InputError.of("error-frame-twice", key)
        frame[key] = value
    return frame


def _parse(line: str) -> object:
    """In pairs, `then.verb=买` stands for a frame inside the frame."""
    if check_text(line).lstrip().startswith(("{", "[")):
        try:
            return json.loads(line, object_pairs_hook=_unique)
        except (ValueError, RecursionError) as error:
            raise InputError.of("error-frame-json", error) from None
    frame: dict[str, Any] = {}
    for item in re.split(r"\s+(?=[\w.]+[=＝])", line.strip()):
        path, *value = re.split("[=＝]", item, maxsplit=1)
        if not value:
            raise InputError.of("error-frame-pair", item[:40] or Message("error-empty-line"), _USAGE)
        *outer, key = path.split(".")
        inner = frame
        for name in outer:
            inner = inner.setdefault(name, {})
            if not isinstance(inner, dict):
                raise InputError.of("error-frame-twice", name)
        inner.update(_unique([*inner.items(), (key, value[0])]))
    return frame


def pairs(frame: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    for key, value in frame.items():
        if isinstance(value, Mapping):
            yield from pairs(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}={str(value).lower() if isinstance(value, bool) else value}"


class FrameFacts:
    """`words` holds the verbs and phrases in the order given, and `tokens` places each in it."""

    def __init__(self, program: Program, script: Script, source: Frame) -> None:
        self._program, self._script = program, script
        self.facts: dict[str, list[Row]] = {name: [] for name in INPUTS}
        self.words = ""
        self.tokens: list[Token] = []
        frame = _parse(source) if isinstance(source, str) else source
        self.root = self._frame(frame, 0)
        self.text = source if isinstance(source, str) else " ".join(pairs(source))

    def _frame(self, frame: object, depth: int, inside: str = "") -> int:
        if not isinstance(frame, Mapping) or "verb" not in frame:
            raise InputError.of("error-inner-verb", inside) if inside else InputError.of("error-frame-verb", _USAGE)
        if depth > 10:
            raise InputError.of("error-frame-depth")
        cases = self._program.table("case_rank").first_column
        verb, phrases, marks = 0, [], []
        for key, value in frame.items():
            if key == "verb":
                verb = self._word(key, value)
                if not re.search(f"[{HAN}]", self.tokens[-1].key) or is_japanese(self.tokens[-1].key):
                    raise InputError.of("error-frame-verb-chinese", _quoted(value))
            elif key in MARKS:
                marks += [("frame_mark", key)] * _truth(key, value)
            elif key == "aspect":
                marks += [("frame_aspect", self._aspect(value))] if value else []
            elif key not in cases:
                close = suggestion(str(key), [*cases, *MARKS, "verb", "aspect"])
                raise InputError.of("error-frame-key", repr(key), close)
            elif key == "then" or (key in _NESTING and isinstance(value, Mapping)):
                phrases.append((self._frame({"verb": value} if isinstance(value, str) else value, depth + 1, key), key))
            else:
                phrases += [(self._phrase(key, one), key) for one in (value if isinstance(value, list) else [value])]
        self.facts["frame_verb"].append((verb, self.tokens[verb - 1].key))
        self.facts["frame_case"] += [(phrase, verb, case) for phrase, case in phrases]
        for name, mark in marks:
            self.facts[name].append((verb, mark))
        return verb

    def _aspect(self, value: object) -> str:
        known = self._program.table("frame_aspect_word").first_column
        marker = self._script.key(check_text(str(value)))
        if marker not in known:
            raise InputError.of("error-frame-aspect", ", ".join(known), value)
        return marker

    def _word(self, key: str, value: object) -> int:
        token = self._script.fold(check_text(value)) if isinstance(value, str) else None
        if not (token and token.key) or re.search("[\x00-\x1f\x7f-\x9f]", str(value)):
            raise InputError.of("error-frame-text", key, _quoted(value))
        if len(self.tokens) >= _MOST_PHRASES or len(token.key) > LONGEST_SENTENCE:
            raise InputError.of("error-frame-size", _MOST_PHRASES, f"{LONGEST_SENTENCE:,}")
        self.tokens.append(Token(token.key, tuple(len(self.words) + offset for offset in token.offsets)))
        self.words += f"{value} "
        return len(self.tokens)

    def _phrase(self, key: str, value: object) -> int:
        phrase = self._word(key, value)
        text = self.tokens[-1].key
        self.facts["frame_text"].append((phrase, text))
        self.facts["frame_ending"].append((phrase, text[-1]))
        digits = re.sub("[0-9]+", str(self._program.table("chinese_digit").rows(1)[0][1]), text)
        self.facts["frame_character"] += [(phrase, index, character) for index, character in enumerate(digits[:3], 1)]
        return phrase


def _quoted(value: object) -> str:
    return repr(str(value)[:40])


def _truth(key: str, value: object) -> bool:
    word = str(value).lower()
    if word not in _TRUTH and (key, word) != ("emphasis", "patient"):
        raise InputError.of("error-frame-truth", key, "patient" if key == "emphasis" else "true", _quoted(value))
    return _TRUTH.get(word, True)
