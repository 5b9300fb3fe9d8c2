"""The language that the user reads, and the words for the library's names in it."""

from __future__ import annotations

import os
import re
from typing import Protocol

from zhja_logic import ZhjaError

from .options import Language


class Say(Protocol):
    """`Analyzer.say`."""

    def __call__(self, key: str, *values: object) -> str: ...


def locale_language() -> str:
    """The first of these variables that is set decides. LANGUAGE may list several choices, as in `fr:ja`."""
    setting = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return next((choice[:2] for choice in setting.lower().split(":") if choice[:2] in list(Language)), "en")


def label(say: Say, group: str, name: str) -> str:
    """A name's term in its group, such as kind, category or tag, or else its general term without the article."""
    key = f"repl-{group}-{name}"
    if (own := say(key)) != key:
        return own
    return re.sub("^an? ", "", say(name)).replace("_", " ")


def error_line(error: Exception, lang: str) -> str:
    """It needs no analyzer, since the error may be that none can be made."""
    if isinstance(error, OSError) and error.filename:
        error = ZhjaError.of("error-at", error.filename, error)
    return ZhjaError.of("error-line", error).worded(lang)
