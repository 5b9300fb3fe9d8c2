"""Relations that are only facts, indexed by whichever column is looked up."""

from __future__ import annotations

import gc
import re
from collections.abc import Callable, Collection, Container, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from functools import cached_property
from itertools import chain, count
from operator import itemgetter
from pathlib import Path

from .syntax import Origin, Pattern, Row, Value

Entry = tuple[Row, Origin]
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,5}")


@contextmanager
def collector_paused() -> Iterator[None]:
    """Building many small objects at once would set the garbage collector off again and again, for nothing."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _value(cell: str) -> Value:
    if cell >= ":":  # most cells are words, which sort after any number
        return cell
    return "" if cell == "-" else int(cell) if _INTEGER.fullmatch(cell) else cell


def matches(pattern: Pattern, row: Row) -> bool:
    for wanted, value in zip(pattern, row, strict=False):  # noqa: SIM110 (a generator takes three times as long)
        if wanted is not None and wanted != value:
            return False
    return True


class Sheet:
    """One TSV file: `#` comments, a header line, then rows. Rows are split only when they are looked up.

    A user's sheet comes with its `text`. Ours are read from `path` when first needed.
    """

    def __init__(self, path: Path, file: str, text: str | None = None) -> None:
        self.path, self.file, self.text, self.user = path, file, text, text is not None
        self.name = path.stem
        self._indexes: dict[int, dict[str, list[int]]] = {}

    def mapped(self, change: Callable[[tuple[str, ...]], Iterable[str]]) -> Sheet:
        """The same sheet, with the cells of each line changed."""
        other = Sheet(self.path, self.file, self.text)
        other.name = self.name
        other._lines = ["\t".join(change(tuple(line.split("\t")))) for line in self._lines]
        return other

    def without_line(self, number: int) -> Sheet:
        """The same sheet with one line left blank, so that the others keep their numbers."""
        numbers = count(1)
        return self.mapped(lambda cells: () if next(numbers) == number else cells)

    @cached_property
    def _lines(self) -> list[str]:
        if self.text is None:
            return self.path.read_text(encoding="utf-8").split("\n")
        return ["\t".join(map(_unquoted, line.rstrip().split("\t"))) for line in self.text.split("\n")]

    @cached_property
    def header(self) -> tuple[list[str], Origin]:
        """The names of the columns, and the line that gives them."""
        with nullcontext(self._lines) if self.user else self.path.open(encoding="utf-8") as lines:
            for number, line in enumerate(lines, 1):
                if line.strip() and not line.startswith("#"):
                    return line.rstrip("\n").split("\t"), Origin(self.file, number, self.user)
        raise Origin(self.file, 1).error("malformed-row", "the table has no header line")

    @cached_property
    def _numbers(self) -> list[int]:
        columns, origin = self.header
        tabs = len(columns) - 1
        numbers = []
        for number, line in enumerate(self._lines[origin.line :], origin.line + 1):
            if line and line[0] != "#":
                if line.count("\t") != tabs or "\t\t" in line or line[0] == "\t" or line[-1] == "\t":
                    raise Origin(self.file, number).error(
                        "malformed-row",
                        (
                            f"expected {len(columns)} cells with tabs between them ({', '.join(columns)}); "
                            "write - for an empty one"
                        ),
                    )
                numbers.append(number)
        return numbers

    def index(self, column: int = 0) -> dict[str, list[int]]:
        """Our own sheets are indexed without a check of each line; `zhja check` makes that."""
        if column not in self._indexes:
            lines, index = self._lines, dict[str, list[int]]()
            with collector_paused():
                for number in self._numbers if self.user else range(self.header[1].line + 1, len(lines) + 1):
                    if (line := lines[number - 1]) and line[0] != "#":
                        index.setdefault(line.split("\t", column + 1)[column], []).append(number)
            self._indexes[column] = index
        return self._indexes[column]

    def _entry(self, number: int) -> Entry:
        return tuple(map(_value, self._lines[number - 1].split("\t"))), Origin(self.file, number, self.user)

    def lookup(self, key: Value, column: int = 0) -> list[Entry]:
        numbers = self.index(column).get("-" if key == "" else str(key))
        return [entry for entry in map(self._entry, numbers) if entry[0][column] == key] if numbers else []

    def __iter__(self) -> Iterator[Entry]:
        return iter(self._entries)

    @cached_property
    def _entries(self) -> list[Entry]:
        with collector_paused():
            return list(map(self._entry, self._numbers))


def _unquoted(cell: str) -> str:
    """A cell as typed, without the quotes and padding that a spreadsheet adds."""
    cell = cell.strip()
    return cell[1:-1].replace('""', '"').strip() if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def _reaches(retraction: Origin, row: Origin) -> bool:
    """A retraction takes our rows, and those of the user's that stand above it in its file or that it supposes away."""
    return not row.user or (row.line < retraction.line if row.file == retraction.file else retraction.line == 0)


class Table:
    """The rows of one relation: those of its sheets and `.pl` facts, less the retracted ones."""

    def __init__(
        self,
        entries: Iterable[Entry] = (),
        sheets: Iterable[Sheet] = (),
        retracted: Iterable[tuple[Pattern, Origin]] = (),
    ) -> None:
        self.written, self.sheets, self.retracted = list(entries), list(sheets), list(retracted)
        self._indexes: dict[int, dict[Value, list[Entry]]] = {}
        self._rows: dict[tuple[Value, int], list[Row]] = {}
        self._keyed: dict[tuple[int, ...], dict[object, list[Row]]] = {}

    def by_columns(self, columns: tuple[int, ...]) -> dict[object, list[Row]]:
        """Every row, by its value in one column or its values in several. It reads all, so it suits a small table."""
        if columns not in self._keyed:
            keyed: dict[object, list[Row]] = {}
            for row in self.all_rows:
                keyed.setdefault(itemgetter(*columns)(row), []).append(row)
            self._keyed[columns] = keyed
        return self._keyed[columns]

    def _index(self, column: int) -> dict[Value, list[Entry]]:
        if column not in self._indexes:
            index: dict[Value, list[Entry]] = {}
            for entry in self.written:
                index.setdefault(entry[0][column], []).append(entry)
            self._indexes[column] = index
        return self._indexes[column]

    def _kept(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        return (
            (row, origin)
            for row, origin in entries
            if not any(matches(pattern, row) and _reaches(place, origin) for pattern, place in self.retracted)
        )

    def entries(self, key: Value, column: int = 0) -> list[Entry]:
        """The rows that have this value in a column, with their places."""
        found = [entry for sheet in self.sheets for entry in sheet.lookup(key, column)] + self._index(column).get(
            key, []
        )
        return list(self._kept(found)) if self.retracted else found

    def rows(self, key: Value, column: int = 0) -> list[Row]:
        rows = self._rows.get((key, column))
        if rows is None:
            rows = [row for row, _ in self.entries(key, column)]
            if rows:  # misses are not kept, so that a corpus cannot grow the cache past the table
                self._rows[key, column] = rows
        return rows

    def rows_of(self, keys: set[Value], column: int) -> list[Row]:
        """The rows for many keys at once, most of which have none."""
        found = self._index(column).keys() & keys
        if not (found or self.sheets):
            return []
        for sheet in self.sheets:
            index = sheet.index(column)
            found.update([key for key in keys if (key if isinstance(key, str) and key else str(key) or "-") in index])
        return [row for key in found for row in self.rows(key, column)]

    def origins(self, row: Row) -> list[Origin]:
        return [origin for found, origin in (self.entries(row[0]) if row else self) if found == row]

    def __contains__(self, key: object) -> bool:
        """Does a row start with this text?"""
        if self.retracted:
            return isinstance(key, str) and bool(self.rows(key))
        return key in self._first_keys

    def among(self, texts: Iterable[str]) -> Iterator[str]:
        """Those that start a row."""
        return filter(self.__contains__ if self.retracted else self._first_keys.__contains__, texts)

    @cached_property
    def _first_keys(self) -> Container[object]:
        indexes: list[Collection[object]] = [sheet.index() for sheet in self.sheets]
        indexes += [self._index(0)] if self.written else []
        return indexes[0] if len(indexes) == 1 else frozenset().union(*indexes)

    def __iter__(self) -> Iterator[Entry]:
        entries = chain(*self.sheets, self.written)
        return self._kept(entries) if self.retracted else entries

    @cached_property
    def all_rows(self) -> list[Row]:
        return [row for row, _ in self]

    @property
    def first_column(self) -> list[str]:
        return list(dict.fromkeys(str(row[0]) for row in self.all_rows))

    @property
    def users_rows(self) -> list[Row]:
        return [
            row for row, origin in chain(*(sheet for sheet in self.sheets if sheet.user), self.written) if origin.user
        ]
