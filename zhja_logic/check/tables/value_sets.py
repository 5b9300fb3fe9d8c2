"""Named sets of values, or of tuples of them. A set of pairs serves as a link from its first column to its second."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from ...logic.program import suggestion
from ...logic.syntax import Row, Value, show_term
from .selections import Selection

_MOST_SHOWN = 40
SHAPES: dict[Value, tuple[str, Callable[[str], bool]]] = {
    "one_character": ("one character", lambda text: len(text) == 1),
    "not_latin": ("a Chinese or Japanese word", lambda text: not text.isascii()),
}


@dataclass(eq=False)
class ValueSet:
    """The union of its parts."""

    name: Value
    width: int = 1
    listed: list[Value] = field(default_factory=list)
    ranges: list[tuple[int, int]] = field(default_factory=list)
    shapes: list[Value] = field(default_factory=list)
    sources: list[Selection] = field(default_factory=list)
    _steps: dict[Value, list[Value]] = field(default_factory=dict)
    _reached: dict[Value, list[Value]] = field(default_factory=dict)

    def __contains__(self, values: Row) -> bool:
        value = values[0]
        if isinstance(value, int):
            fits = any(low <= value <= high for low, high in self.ranges)
        else:
            fits = any(SHAPES[shape][1](value) for shape in self.shapes)
        return (
            fits
            or value in self.listed
            or any(source.having(values) or values in source.concluded or source.unbounded for source in self.sources)
        )

    def step(self, value: Value) -> list[Value]:
        """The values that this one is paired with."""
        if value not in self._steps:
            pairs = (pair for source in self.sources for pair in source.starting(value))
            self._steps[value] = list(dict.fromkeys(pair[1] for pair in pairs))
        return self._steps[value]

    def reach(self, value: Value) -> list[Value]:
        """The value, and all that any number of steps lead to."""
        if value not in self._reached:
            reached = [value]
            for known in reached:
                reached += [other for other in self.step(known) if other not in reached]
            self._reached[value] = reached
        return self._reached[value]

    def __str__(self) -> str:
        parts = [f"in {source.relation.name}{_where(source)}" for source in self.sources]
        parts += [f"an integer from {low} to {high}" for low, high in self.ranges]
        parts += [SHAPES[shape][0] for shape in self.shapes]
        if self.listed:
            parts.append(("one of " if len(self.listed) > 1 else "the value ") + ", ".join(map(show_term, self.listed)))
        return ", nor ".join(dict.fromkeys(parts))

    def hint(self, values: Row) -> str:
        """What may have been meant by a tuple that is not in the set."""
        value = values[-1]
        if value == "-":
            return "; outside a TSV file, an empty cell is ''"
        if isinstance(value, str) and value.isascii() and value.isdigit() and (*values[:-1], int(value[:9])) in self:
            return "; write a number without quotes"
        if isinstance(value, int) or not value.isascii():
            return ""
        known = {str(member[-1]) for member in self._members(values) if member[:-1] == values[:-1]}
        same = [member for member in known if member.casefold() == value.casefold()]
        if close := suggestion(min(same, default=value), known):
            return str(close)
        return f"; it may be {', '.join(sorted(known))}" if self.sources and 0 < len(known) <= _MOST_SHOWN else ""

    def _members(self, like: Row) -> Iterable[Row]:
        """All of them; of tuples, at least those that begin as this one does."""
        yield from ((value,) for value in self.listed)
        for source in self.sources:
            yield from source.starting(like[0]) if self.width > 1 else source.index
            yield from source.concluded


def _where(source: Selection) -> str:
    columns = source.relation.columns
    filters = [f"{columns[c]} {' or '.join(sorted(map(show_term, values)))}" for c, values in source.filters.items()]
    return f" with {' and '.join(filters)}" if filters else ""
