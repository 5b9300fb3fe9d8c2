"""Relations that are only facts, indexed by their first column."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path

from ..decoding import read_text
from .syntax import Origin, Pattern, Row, Value

Entry = tuple[Row, Origin]
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,5}")


def _value(cell: str) -> Value:
    return "" if cell == "-" else int(cell) if _INTEGER.fullmatch(cell) else cell


def matches(pattern: Pattern, row: Row) -> bool:
    return all(wanted is None or wanted == value for wanted, value in zip(pattern, row, strict=False))


class Sheet:
    """One TSV file: `#` comments, a header line, then rows. Rows are split only when they are looked up."""

    def __init__(self, path: Path, file: str, *, user: bool = False, encoding: str | None = None) -> None:
        self.path, self.file, self.user, self.encoding = path, file, user, encoding

    @cached_property
    def _lines(self) -> list[str]:
        if not self.user:
            return self.path.read_text(encoding="utf-8").split("\n")
        return ["\t".join(map(_unquoted, line.rstrip().split("\t")))
                for line in read_text(self.path, self.encoding).split("\n")]

    @cached_property
    def header(self) -> tuple[list[str], Origin]:
        """The names of the columns, and the line that gives them."""
        with self.path.open(encoding="utf-8") as stream:
            for number, line in enumerate(self._lines if self.user else stream, 1):
                if line.strip() and not line.startswith("#"):
                    return line.rstrip("\n").split("\t"), Origin(self.file, number, self.user)
        raise Origin(self.file, 1).error("malformed-row", "the table has no header line")

    @cached_property
    def _index(self) -> dict[str, list[int]]:
        columns, origin = self.header
        index: dict[str, list[int]] = {}
        tabs = len(columns) - 1
        for number, line in enumerate(self._lines[origin.line:], origin.line + 1):
            if line and line[0] != "#":
                if line.count("\t") != tabs or "\t\t" in line or line[0] == "\t" or line[-1] == "\t":
                    raise Origin(self.file, number).error("malformed-row", (
                        f"expected {len(columns)} cells with tabs between them ({', '.join(columns)}); "
                        "write - for an empty one"))
                index.setdefault(line.partition("\t")[0], []).append(number)
        return index

    def _entry(self, number: int) -> Entry:
        return tuple(map(_value, self._lines[number - 1].split("\t"))), Origin(self.file, number, self.user)

    def lookup(self, key: Value) -> list[Entry]:
        entries = map(self._entry, self._index.get("-" if key == "" else str(key), ()))
        return [entry for entry in entries if entry[0][0] == key]

    def keys(self) -> Iterable[Value]:
        return map(_value, self._index)

    def __contains__(self, key: str) -> bool:
        return key in self._index


def _unquoted(cell: str) -> str:
    """A cell as typed, without the quotes and padding that a spreadsheet adds."""
    cell = cell.strip()
    return cell[1:-1].replace('""', '"').strip() if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


class Table:
    """The rows of one relation: those of its sheets and `.pl` facts, less the retracted ones."""

    def __init__(self, entries: Iterable[Entry] = (), sheets: Iterable[Sheet] = (),
                 retracted: Iterable[Pattern] = ()) -> None:
        self.written, self.sheets, self.retracted = list(entries), list(sheets), list(retracted)
        self._by_key: dict[Value | None, list[Entry]] = {}
        for entry in self.written:
            self._by_key.setdefault(entry[0][0] if entry[0] else None, []).append(entry)
        self._rows: dict[Value | None, list[Row]] = {}

    def entries(self, key: Value | None) -> list[Entry]:
        """The rows that start with this key, with their places. Retraction spares the user's own rows."""
        found = [entry for sheet in self.sheets if key is not None for entry in sheet.lookup(key)]
        return [(row, origin) for row, origin in found + self._by_key.get(key, [])
                if origin.user or not any(matches(pattern, row) for pattern in self.retracted)]

    def rows(self, key: Value | None) -> list[Row]:
        rows = self._rows.get(key)
        if rows is None:
            rows = [row for row, _ in self.entries(key)]
            if rows:  # misses are not kept, so that a corpus cannot grow the cache past the table
                self._rows[key] = rows
        return rows

    def __contains__(self, key: str) -> bool:
        if self.retracted:
            return bool(self.rows(key))
        return key in self._by_key or any(key in sheet for sheet in self.sheets)

    def keys(self) -> list[Value | None]:
        return list(dict.fromkeys([*(key for sheet in self.sheets for key in sheet.keys()), *self._by_key]))  # noqa: SIM118

    def __iter__(self) -> Iterator[Entry]:
        return (entry for key in self.keys() for entry in self.entries(key))

    @cached_property
    def all_rows(self) -> list[Row]:
        return [row for row, _ in self]
