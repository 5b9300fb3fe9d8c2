"""Reads the declarations of tables. One that makes no sense is a finding, and is left out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations

from ...logic.program import Program, suggestion
from ...logic.syntax import Origin, Value
from ..report import Finding, finding
from .relations import Malformed, Relations
from .selections import Link, Selection, value_of
from .value_sets import SHAPES, ValueSet


@dataclass(frozen=True)
class Key:
    """Rows that agree in `key` agree in the columns `fixed`."""

    key: Selection
    fixed: list[int]
    origin: Origin


@dataclass(frozen=True)
class Membership:
    """A reference is not `needed`: where its target is retracted, the row is idle and does no harm."""

    cells: Selection
    values: ValueSet
    needed: bool
    origin: Origin


@dataclass(frozen=True)
class Exclusion:
    one: Selection
    other: Selection
    origin: Origin


@dataclass(frozen=True)
class Spelling:
    word: Selection
    parts: Selection
    origin: Origin


class Declarations:
    def __init__(self, program: Program, relations: Relations) -> None:
        self.program, self.relations = program, relations
        self.faults: list[Finding] = []
        self.sets: dict[Value, ValueSet] = {}
        self.keys: list[Key] = []
        self.memberships: list[Membership] = []
        self.exclusions: list[Exclusion] = []
        self.spellings: list[Spelling] = []
        self.hierarchies: list[tuple[ValueSet, Origin]] = []
        self.optional: set[tuple[str, int]] = set()
        self._first_columns: dict[tuple[Value, int], ValueSet] = {}
        readers: dict[str, Callable[..., None]] = {
            "table_columns": self._table_columns,
            "set_lists": self._set_lists,
            "set_range": self._set_range,
            "set_shape": self._set_shape,
            "set_from": self._set_from,
            "table_key": self._table_key,
            "table_fixes": self._table_fixes,
            "folder_wins": self._folder_wins,
            "column_values": self._column_values,
            "column_refers": self._column_refers,
            "list_of": self._list_of,
            "may_be_empty": self._may_be_empty,
            "rows_exclude": self._rows_exclude,
            "exclusive_values": self._exclusive_values,
            "disjoint_lists": self._disjoint_lists,
            "spelled_by": self._spelled_by,
            "no_cycle": self._no_cycle,
        }
        for name, read in readers.items():
            for row, origin in program.table(name):
                self._origin = origin
                try:
                    read(*row)
                except Malformed as fault:
                    self.faults.append(finding(origin, "declaration", f"{name}: {fault}"))

    def _select(self, table: Value, columns: Value) -> Selection:
        return Selection(self.relations[table], columns, self._link)

    def _link(self, name: str, repeated: bool) -> Link:
        pairs = self._set(name, 2)
        if any(source.linked for source in pairs.sources):
            raise Malformed(f"{name} is read through a link, and so cannot be one")
        return pairs.reach if repeated else pairs.step

    def _set(self, name: Value, width: int) -> ValueSet:
        """A declared set, or else the first columns of the table of that name."""
        if name in self.sets:
            return self._part_of(name, width)
        if name not in self.program.arity:
            known = map(str, (*self.sets, *self.program.tables))
            raise Malformed(f"there is no set or table {name}{suggestion(str(name), known)}")
        if self.program.arity[str(name)] < width:
            raise Malformed(f"{name} has fewer than {width} columns")
        if (name, width) not in self._first_columns:
            first = self._select(name, " ".join(map(str, range(1, width + 1))))
            self._first_columns[name, width] = ValueSet(name, width, sources=[first])
        return self._first_columns[name, width]

    def _part_of(self, name: Value, width: int = 1) -> ValueSet:
        values = self.sets.setdefault(name, ValueSet(name, width))
        if values.width != width:
            raise Malformed(f"the set {name} has {values.width} column(s), not {width}")
        return values

    def _table_columns(self, table: Value, names: Value) -> None:
        relation, words = self.relations[table], str(names).split()
        if len(words) != relation.arity or len(set(words)) != len(words):
            raise Malformed(f"{table} has {relation.arity} column(s), and each needs a name of its own")
        if words != relation.columns:
            raise Malformed(f"the columns of {table} are already named {', '.join(relation.columns)}")

    def _set_lists(self, name: Value, words: Value) -> None:
        self._part_of(name).listed += map(value_of, str(words).split())

    def _set_range(self, name: Value, low: Value, high: Value) -> None:
        if not (isinstance(low, int) and isinstance(high, int) and low <= high):
            raise Malformed("give two integers, the lower one first")
        self._part_of(name).ranges.append((low, high))

    def _set_shape(self, name: Value, shape: Value) -> None:
        if shape not in SHAPES:
            raise Malformed(f"the shapes are {', '.join(map(str, SHAPES))}")
        self._part_of(name).shapes.append(shape)

    def _set_from(self, name: Value, table: Value, columns: Value) -> None:
        source = self._select(table, columns)
        if source.linked and len(source.columns) == 2 and self._is_link(name):
            raise Malformed(f"{name} serves as a link, and so cannot be read through one")
        self._part_of(name, source.width).sources.append(source)

    def _is_link(self, name: Value) -> bool:
        """In the definition of a set, where links that lead to each other would never end."""
        words = (word for row in self.program.table("set_from").all_rows for word in str(row[2]).split())
        return any(word.endswith(f">{name}") for word in words)

    def _table_key(self, table: Value, columns: Value) -> None:
        key = self._select(table, columns)
        if rest := [column for column in range(key.relation.arity) if column not in key.columns]:
            self.keys.append(Key(key, rest, self._origin))

    def _table_fixes(self, table: Value, columns: Value, fixed: Value) -> None:
        self.keys.append(Key(self._select(table, columns), self._select(table, fixed).columns, self._origin))

    def _folder_wins(self, table: Value) -> None:
        self._select(table, 1)

    def _column_values(self, table: Value, columns: Value, name: Value, *, needed: bool = True) -> None:
        cells = self._select(table, columns)
        self.memberships.append(Membership(cells, self._set(name, cells.width), needed, self._origin))

    def _column_refers(self, table: Value, columns: Value, name: Value) -> None:
        self._column_values(table, columns, name, needed=False)

    def _list_of(self, table: Value, name: Value) -> None:
        self._column_values(table, 1, name, needed=False)

    def _may_be_empty(self, table: Value, columns: Value) -> None:
        self.optional |= {(str(table), column) for column in self._select(table, columns).columns}

    def _rows_exclude(self, table: Value, columns: Value, other_table: Value, other_columns: Value) -> None:
        one, other = self._select(table, columns), self._select(other_table, other_columns)
        if one.width != other.width:
            raise Malformed("name as many columns on each side")
        self.exclusions.append(Exclusion(one, other, self._origin))

    def _exclusive_values(self, table: Value, column: Value, words: Value) -> None:
        relation = self.relations[table]
        rest = " ".join(str(other + 1) for other in range(relation.arity) if other != relation.column(str(column)))
        if not rest or len(str(words).split()) < 2:
            raise Malformed("this takes a table of several columns, and two values or more")
        for one, other in combinations(str(words).split(), 2):
            self._rows_exclude(table, f"{rest} {column}={one}", table, f"{rest} {column}={other}")

    def _disjoint_lists(self, one: Value, other: Value) -> None:
        self._rows_exclude(one, 1, other, 1)

    def _spelled_by(self, table: Value, column: Value, parts: Value) -> None:
        self.spellings.append(Spelling(self._select(table, column), self._select(table, parts), self._origin))

    def _no_cycle(self, name: Value) -> None:
        self._link(str(name), repeated=True)
        self.hierarchies.append((self._set(name, 2), self._origin))
