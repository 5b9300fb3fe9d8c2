"""The part of a program that some goals need, and the table rows that a request can reach."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from .strata import components, reachable
from .syntax import Atom, Clause, Facts, Row, Term, Test, Value, Var
from .table import Table

Column = tuple[str, int]
_ANYTHING: Column = ("", 0)


@dataclass(frozen=True)
class _Constant:
    value: Value


_Source = Column | _Constant


class Plan:
    """What an engine runs: `rules` in `strata`, over `inputs` and `tables`, giving the relations in `wanted`."""

    def __init__(
        self,
        rules: Mapping[str, Sequence[Clause]],
        tables: Mapping[str, Table],
        arity: Mapping[str, int],
        wanted: Iterable[str],
        *,
        whole: bool = False,
    ) -> None:
        needed = reachable(rules, sorted(wanted))
        wanted = needed if whole else wanted
        self.rules = {name: rules[name] for name in needed if name in rules}
        self.wanted = sorted(name for name in wanted if name in rules)
        self.tables = {name: tables[name] for name in needed if name in tables}
        self.inputs = [name for name in needed if name not in rules and name not in tables]
        self.arity = {name: arity[name] for name in needed}
        self.strata = components(self.rules)
        self._feeds: dict[str, list[tuple[int, Column]]] = {}
        self.fixed: dict[str, set[Row]] = {name: set() for name in self.tables}
        self._trace_keys()

    def clauses(self) -> list[Clause]:
        return [clause for component in self.strata for name in component for clause in self.rules[name]]

    def rows_for(self, requests: Iterable[Facts]) -> dict[str, set[Row]]:
        """The rows beyond `fixed` that any rule could look up, given these inputs."""
        merged: dict[str, list[Row]] = {}
        for name, rows in (item for facts in requests for item in facts.items() if item[0] in self._feeds):
            merged.setdefault(name, []).extend(rows)
        return self._follow(list(merged.items()))

    def _follow(self, pending: list[tuple[str, Iterable[Row]]]) -> dict[str, set[Row]]:
        found: dict[str, set[Row]] = {}
        while pending:
            name, rows = pending.pop()
            keys: dict[int, set[Value]] = {}
            for column, (target, place) in self._feeds.get(name, ()):
                if column not in keys:
                    keys[column] = {row[column] for row in rows}
                new = set(self.tables[target].rows_of(keys[column], place)) - self.fixed[target]
                new.difference_update(found.get(target, ()))
                if new:
                    found.setdefault(target, set()).update(new)
                    pending.append((target, new))
        return found

    def _trace_keys(self) -> None:
        """Finds which columns and constants can flow into the key of each table: its first bound argument.

        A table that some rule reads with every argument free is needed whole.
        """
        flows: dict[Column, set[_Source]] = {}
        keys: dict[Column, set[_Source]] = {}
        for component in self.strata:
            size = -1
            while size != (size := sum(len(flows.get((n, i), ())) for n in component for i in range(self.arity[n]))):
                for name in component:
                    for clause in self.rules[name]:
                        self._trace_clause(clause, flows, keys)
        for (name, place), sources in keys.items():
            if _ANYTHING in sources:
                self.fixed[name].update(self.tables[name].all_rows)
                continue
            for source in sources:
                if isinstance(source, _Constant):
                    self.fixed[name].update(self.tables[name].rows(source.value, place))
                else:
                    self._feeds.setdefault(source[0], []).append((source[1], (name, place)))
        for name, rows in self._follow([(name, list(rows)) for name, rows in self.fixed.items()]).items():
            self.fixed[name] |= rows

    def _trace_clause(
        self, clause: Clause, flows: dict[Column, set[_Source]], keys: dict[Column, set[_Source]]
    ) -> None:
        bound: dict[Var, set[_Source]] = {}

        def sources(term: Term) -> set[_Source]:
            return bound.get(term, {_ANYTHING}) if isinstance(term, Var) else {_Constant(term)}

        for literal in clause.body:
            if isinstance(literal, Test):
                if literal.target:
                    bound.setdefault(literal.target, sources(literal.right[0][1]) if literal.op == "=" else {_ANYTHING})
                continue
            if literal.name in self.tables:
                usable = [i for i, arg in enumerate(literal.args) if _ANYTHING not in sources(arg)]
                place = min(usable, key=lambda i: (i > 0 and not isinstance(literal.args[i], Var), i), default=None)
                found = {_ANYTHING} if place is None else sources(literal.args[place])
                keys.setdefault((literal.name, place or 0), set()).update(found)
            self._bind(literal, bound, flows)
        for index, term in enumerate(clause.head.args):
            flows.setdefault((clause.head.name, index), set()).update(sources(term))

    def _bind(self, atom: Atom, bound: dict[Var, set[_Source]], flows: dict[Column, set[_Source]]) -> None:
        for index, term in enumerate(atom.args):
            if isinstance(term, Var) and term not in bound and not atom.negated:
                column = (atom.name, index)
                bound[term] = flows.setdefault(column, set()) if atom.name in self.rules else {column}
