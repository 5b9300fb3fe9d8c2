"""The wording of errors, from kb/wording/errors.pl. That one file is read when an error is first shown."""

from __future__ import annotations

import errno
from functools import cache
from pathlib import Path


@cache
def _catalogue() -> dict[str, dict[str, str]]:
    """Apart from the rest of the knowledge base, since an error may say why that cannot be loaded."""
    import zhja_kb

    from .logic.reader import read_clauses
    from .logic.syntax import Clause
    from .logic.wording import LANGUAGES

    text = (Path(zhja_kb.__file__).parent / "wording" / "interface" / "errors.pl").read_text(encoding="utf-8")
    rows = [item.head.args for item in read_clauses(text, "kb/wording/errors.pl") if isinstance(item, Clause)]
    return {str(key): dict(zip(LANGUAGES, map(str, texts), strict=True)) for key, *texts in rows}


class Message:
    """A key with its values, to be worded once the language is known. `str()` is its English.

    A value may be another message or an error. An `OSError` stands for its reason, and anything else for its text.
    """

    def __init__(self, key: str, *values: object) -> None:
        self.key, self.values = key, tuple(map(_kept, values))

    def worded(self, lang: str) -> str:
        from .logic.wording import PLACEHOLDER, check_language

        texts = [value if isinstance(value, str) else value.worded(lang) for value in self.values]
        return PLACEHOLDER.sub(lambda found: texts[int(found[1]) - 1], _catalogue()[self.key][check_language(lang)])

    def __str__(self) -> str:
        return self.worded("en")

    def __repr__(self) -> str:
        return repr(str(self))


def _kept(value: object) -> Message | str:
    if isinstance(value, OSError) and value.errno and value.strerror:
        key = f"error-{errno.errorcode.get(value.errno)}"
        return Message(key, value.strerror) if key in _catalogue() else value.strerror
    value = getattr(value, "_wording", value)
    return value if isinstance(value, Message) else str(value)
