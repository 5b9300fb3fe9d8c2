"""Bytes to text: the one place where files are decoded."""

from __future__ import annotations

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError, Message

LONGEST_LINE = 100_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 1 << 16
_UNDECODED = re.compile("[\ud800-\udfff]")
codecs.register_error("zhja-mark", lambda error: ("\udcff", getattr(error, "end", 0)))

# Each legacy code page, with the byte ranges of its punctuation, kana and everyday (first-level) characters.
_LEGACY = {
    "gb18030": ("GB18030", ((0xA1A1, 0xA1FE), (0xA3A1, 0xA3FE), (0xB0A1, 0xD7F9))),
    "cp950": ("Big5", ((0xA140, 0xA2FE), (0xA440, 0xC67E))),
    "cp932": ("Shift_JIS", ((0x8140, 0x8396), (0x889F, 0x9872))),
    "euc_jp": ("EUC-JP", ((0xA1A1, 0xA5F6), (0xB0A1, 0xCFD3))),
}
_ADVICE = Message("error-name-encoding")


def detect(sample: bytes, name: str) -> str:
    """The encoding of a file that starts with these bytes; an error where it is in doubt."""
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    utf8 = _decoded(sample, "utf-8", "zhja-mark") or ""
    damage = len(_UNDECODED.findall(utf8))
    if b"\0" not in sample and damage * 4 <= sum(c > "\x7f" for c in utf8) - damage:
        return "utf-8"
    scores = sorted(
        ((_plausibility(sample, e), e) for e in (*_LEGACY, "utf-16-le", "utf-16-be", "utf-8")), reverse=True
    )
    best = scores[0][0]
    if best < 0.7:
        raise InputError.of("error-encoding-unknown", name, _ADVICE)
    close = [e for score, e in scores if score >= best - 0.12]
    if len({_decoded(sample, e) for e in close}) > 1:
        names: list[object] = [_LEGACY[e][0] if e in _LEGACY else e.upper() for e in close]
        either = reduce(lambda one, other: Message("error-or", one, other), names)
        raise InputError.of("error-encoding-in-doubt", name, either, _ADVICE)
    return close[0]


def _decoded(sample: bytes, encoding: str, errors: str = "strict") -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)(errors).decode(sample)
    except UnicodeError:
        return None


def _plausibility(sample: bytes, encoding: str) -> float:
    """The share of the decoded characters that everyday Chinese or Japanese text would hold."""
    text = _decoded(sample[:8192], encoding)
    wide = encoding.startswith("utf-16")
    if not text or text.count("\0") * 20 > len(text) or (wide and len(sample) % 2):
        return 0.0
    if wide:
        return sum(c.isascii() or _everyday(c, *_LEGACY) for c in text) / len(text) - 0.15 * (b"\0" not in sample)
    marked = [c for c in text if not c.isascii()]
    if encoding == "utf-8" or not marked:
        return 1.2 if encoding == "utf-8" else 0.0
    share = sum(1 if _everyday(c, encoding) else 0.6 * _everyday(c, *_LEGACY) for c in marked) / len(marked)
    # Japanese prose has kana, and East Asian prose has CJK punctuation; a wrong code page loses both.
    kana = any("HIRAGANA" in unicodedata.name(c, "") for c in marked)
    punctuated = any(c in "\u3001\u3002\uff0c\uff01\uff1f" for c in marked)
    return share - 0.15 * (encoding in ("cp932", "euc_jp") and not kana) + 0.2 * punctuated


def _everyday(character: str, *encodings: str) -> bool:
    codes = ((e, int.from_bytes(character.encode(e, "ignore"))) for e in encodings)
    return any(low <= code <= high for e, code in codes for low, high in _LEGACY[e][1])


class _Replay(io.RawIOBase):
    """A stream with its first bytes put back."""

    def __init__(self, head: bytes, rest: BinaryIO) -> None:
        self.head, self.rest = head, rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: bytearray) -> int:  # type: ignore[override]
        data, self.head = self.head[: len(buffer)], self.head[len(buffer) :]
        data = data or _some(self.rest, len(buffer))
        buffer[: len(data)] = data
        return len(data)


def _some(stream: BinaryIO, size: int) -> bytes:
    """What the stream has ready, so that a pipe is answered line by line."""
    return bytes(getattr(stream, "read1", stream.read)(size))


def read_lines(stream: BinaryIO, name: str, encoding: str | None = None) -> Iterator[str | InputError]:
    """The lines of a stream, without their ends. A line that is too long or does not decode comes as its error."""
    head = _some(stream, _SAMPLE)
    if encoding is None:
        while (
            head.isascii()
            and b"\0" not in head
            and stream.seekable()
            and len(head) < 64 * _SAMPLE
            and (more := _some(stream, _SAMPLE))
        ):
            head += more
        encoding = detect(head, name)
    try:
        raw: io.RawIOBase = _Replay(head, stream)
        text = io.TextIOWrapper(io.BufferedReader(raw), encoding, "zhja-mark")
        line = text.readline(LONGEST_LINE + 1)
    except (LookupError, ValueError) as error:
        raise InputError.of("error-unreadable-as", name, encoding, error) from None
    while line:
        if len(line) > LONGEST_LINE and not line.endswith("\n"):
            while line and not line.endswith("\n"):
                line = text.readline(LONGEST_LINE)
            yield InputError.of("error-long-line", f"{LONGEST_LINE:,}")
        elif _UNDECODED.search(line):
            yield InputError.of("error-undecoded-line", encoding.removesuffix("-sig"), _ADVICE)
        else:
            yield line.removesuffix("\n").removeprefix("\ufeff")
        line = text.readline(LONGEST_LINE + 1)


def open_binary(path: Path) -> BinaryIO:
    try:
        return path.open("rb")
    except (OSError, ValueError) as error:
        raise InputError.of("error-at", path, error) from None


def read_text(path: Path, legacy: str | None = None) -> str:
    """A whole file with `\\n` line ends, read as `legacy` unless it is Unicode. Any bad line is an error."""
    lines = []
    with open_binary(path) as stream:
        data = stream.read()
        marked = data.startswith(tuple(mark for mark, _ in _MARKS))
        encoding = None if marked or (b"\0" not in data and _decoded(data, "utf-8") is not None) else legacy
        stream.seek(0)
        for number, line in enumerate(read_lines(stream, str(path), encoding), 1):
            if isinstance(line, InputError):
                raise InputError.of("error-at", f"{path}:{number}", line)
            lines.append(line)
    return "\n".join(lines) + "\n"
