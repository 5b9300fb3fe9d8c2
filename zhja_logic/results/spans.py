"""A stretch of the user's text, and how any part of a result becomes JSON."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

_SIMPLE = (str, int)


class Record:
    """A part of a result, whose public attributes are its JSON fields."""

    def to_dict(self) -> dict[str, Any]:
        return {
            name: value if type(value) in _SIMPLE else plain(value)
            for name, value in vars(self).items()
            if name[0] != "_"
        }


@dataclass(frozen=True)
class Span(Record):
    """A stretch of the line as typed, counted in code points."""

    text: str
    start: int
    end: int

    def __str__(self) -> str:
        return self.text


def plain(value: Any) -> Any:
    """A result as JSON data."""
    if isinstance(value, Record):
        return value.to_dict()
    if isinstance(value, _SIMPLE):
        return value
    if isinstance(value, (list, tuple)):
        return list(map(plain, value))
    return value.to_dict() if hasattr(value, "to_dict") else value
