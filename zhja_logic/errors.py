"""Every error that the library raises on purpose, worded by kb/wording/interface/errors.pl."""

from __future__ import annotations

import errno
import re
from functools import cache
from importlib.resources import files
from typing import Self

LANGUAGES = ("en", "ja", "zh")
_BLANK = re.compile(r"\{(\d)\}")
_QUOTED = r"\s*'((?:[^'\\]|\\')*)'"
_MESSAGE = re.compile(rf"^message\({_QUOTED},{_QUOTED},{_QUOTED},{_QUOTED}\)", re.MULTILINE)


class ZhjaError(Exception):
    """The root of the library's errors. Its message is fit to show to a user."""

    @classmethod
    def of(cls, key: str, *values: object) -> Self:
        """The error that a message of errors.pl words. The values fill its `{1}`, `{2}` and so on."""
        return cls(Message(key, *values))

    def worded(self, lang: str) -> str:
        """The message in en, ja or zh. `str()` gives it in English."""
        wording = self._wording
        return wording if isinstance(wording, str) else wording.worded(lang)

    @property
    def _wording(self) -> Message | str:
        return self.args[0] if self.args and isinstance(self.args[0], Message) else str(self)


class InputError(ZhjaError):
    """A text, file, frame, question or option cannot be used."""


class NotInText(InputError):
    """A question names words that the text does not hold."""


class EngineError(ZhjaError):
    """An engine is unknown or not installed."""


class KnowledgeBaseError(ZhjaError):
    """A rule file, table or query is malformed."""

    def __init__(self, file: str, line: int, code: str, message: Message | str) -> None:
        super().__init__(file, line, code, message)
        self.file, self.line, self.code, self.message = file, line, code, str(message)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.code}: {self.message}"

    @property
    def _wording(self) -> Message:
        if isinstance(message := self.args[-1], Message):
            return Message("error-at", f"{self.file}:{self.line}", message)
        return Message("error-in-query" if self.file == "query" else "error-in-rules", str(self))


class KnowledgeBaseWarning(UserWarning):
    """A line of the user's folder has no effect in this release. The rest of the folder works."""


def check_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise InputError.of("error-unknown-language", repr(lang), ", ".join(LANGUAGES))
    return lang


@cache
def _catalogue() -> dict[str, dict[str, str]]:
    """Read without the rule reader, since an error may say why the rules cannot be loaded."""
    text = files("zhja_kb").joinpath("wording/interface/errors.pl").read_text(encoding="utf-8")
    return {
        key: dict(zip(LANGUAGES, (text.replace("\\'", "'") for text in texts), strict=True))
        for key, *texts in _MESSAGE.findall(text)
    }


class Message:
    """A key with its values, to be worded once the language is known. `str()` is its English.

    A value may be another message or an error. An `OSError` stands for its reason, and anything else for its text.
    """

    def __init__(self, key: str, *values: object) -> None:
        self.key, self.values = key, tuple(map(_kept, values))

    def worded(self, lang: str) -> str:
        texts = [value if isinstance(value, str) else value.worded(lang) for value in self.values]
        return _BLANK.sub(lambda found: texts[int(found[1]) - 1], _catalogue()[self.key][check_language(lang)])

    def __str__(self) -> str:
        return self.worded("en")

    def __repr__(self) -> str:
        return repr(str(self))


def _kept(value: object) -> Message | str:
    if isinstance(value, OSError) and value.errno and value.strerror:
        key = f"error-{errno.errorcode.get(value.errno)}"
        return Message(key, value.strerror) if key in _catalogue() else value.strerror
    if isinstance(value, ZhjaError):
        return value._wording  # noqa: SLF001
    return value if isinstance(value, Message) else str(value)
