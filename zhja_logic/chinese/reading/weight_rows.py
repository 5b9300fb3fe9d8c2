"""The rows of weight/5 as arrays. Ours are many, so they are kept in the user's cache folder in that form."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import KnowledgeBaseError
from ...logic.cache import remembered
from ...logic.search.arrays import Array
from ...logic.search.weights import CODES, keys
from ...logic.syntax import Origin
from ...logic.table import Entry, Sheet, Table


class WeightRows(NamedTuple):
    """A row is the one at `line` of `files[file]`. Its table and its choice are codes."""

    table: Array
    key: Array
    choice: Array
    weight: Array
    file: Array
    line: Array
    files: list[tuple[str, bool]]

    def origin(self, row: int) -> Origin:
        file, user = self.files[self.file[row]]
        return Origin(file, int(self.line[row]), user)


def _malformed(origin: Origin, fault: str) -> KnowledgeBaseError:
    return origin.error("malformed-row", fault)


def compiled(entries: Iterable[Entry]) -> WeightRows:
    by_kind: dict[tuple[str, str], list[Entry]] = {}
    for row, origin in entries:
        if not isinstance(row[4], int):
            raise _malformed(origin, f"a weight is a whole number, not {row[4]}")
        if len(str(row[2]).split()) != len(str(row[1]).split()):
            raise _malformed(origin, f"expected one value for each of the attributes {row[1]}")
        by_kind.setdefault((str(row[0]), str(row[1])), []).append((row, origin))
    found = [np.zeros(0, np.uint64)]
    for (table, kind), group in by_kind.items():
        values = CODES.of(" ".join(str(row[2]) for row, _ in group).split())
        found.append(keys(table, kind, list(values.reshape(len(group), -1).T)))
    rows = [row for group in by_kind.values() for row, _ in group]
    origins = [origin for group in by_kind.values() for _, origin in group]
    files = {file: number for number, file in enumerate(dict.fromkeys((o.file, o.user) for o in origins))}
    return WeightRows(
        CODES.of([str(row[0]) for row in rows]),
        np.concatenate(found),
        CODES.of([str(row[3]) for row in rows]),
        np.array([row[4] for row in rows], np.int32),
        np.array([files[origin.file, origin.user] for origin in origins], np.int16),
        np.array([origin.line for origin in origins], np.int32),
        list(files),
    )


@lru_cache(maxsize=2)
def _shipped(path: Path, file: str) -> WeightRows:
    code = [Path(__file__), Path(keys.__code__.co_filename)]
    state = hashlib.sha256(b"".join(each.read_bytes() for each in (path, *code))).hexdigest()
    return remembered(path, "weights", state, WeightRows, lambda: compiled(Sheet(path, file)))


def weight_rows(table: Table) -> list[WeightRows]:
    """Ours, and then the user's. Weights of one evidence and choice add up."""
    if table.retracted:
        return [compiled(table)]
    own = [*(entry for sheet in table.sheets if sheet.user for entry in sheet), *table.written]
    return [*(_shipped(sheet.path, sheet.file) for sheet in table.sheets if not sheet.user), compiled(own)]
