"""What holds for one request: its input, the derived relations and the tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import cast

from .matching import Binding, evaluate, holds, pattern_of, unify
from .program import Program
from .strata import Rules
from .syntax import Facts, Literal, Pattern, Row, Test, Value, row_sort_key
from .table import matches


class Model:
    """Rows come back sorted, so that whatever is built on a model is the same on every engine."""

    def __init__(self, program: Program, facts: Facts, derived: Facts, rules: Rules | None = None) -> None:
        self.program, self.facts, self.derived = program, facts, derived
        self.rules = rules or {}  # the clauses that were run
        self._indexes: dict[tuple[str, tuple[int, ...]], dict[Pattern, list[Row]]] = {}
        self._own: set[str] = set()  # inputs that the shared indexes do not hold

    def rows(self, name: str, *pattern: Value | None) -> list[Row]:
        """The rows of a relation that start with these values; None matches anything."""
        program = self.program
        listed = name in program.tables and name not in program.inputs
        bound = tuple([i for i, value in enumerate(pattern) if value is not None])
        if listed and bound:
            return [
                row
                for row in program.tables[name].rows(cast(Value, pattern[bound[0]]), bound[0])
                if matches(pattern, row)
            ]
        if name in self._own:
            return [row for row in self.facts[name] if matches(pattern, row)]
        index = self._indexes.get((name, bound))
        if index is None:
            index = {}
            rows = (
                program.tables[name].all_rows
                if listed
                else self.derived[name]
                if name in program.rules
                else self.facts.get(name, ())
            )
            for row in sorted(set(rows), key=row_sort_key):
                index.setdefault(tuple([row[i] for i in bound]), []).append(row)
            self._indexes[name, bound] = index
        return index.get(tuple([pattern[i] for i in bound]), [])

    def beside(self, facts: Facts, rules: Rules) -> Model:
        """The same derived rows with other inputs, for clauses whose conditions are tried one by one."""
        other = Model(self.program, facts, self.derived, rules)
        other._indexes = self._indexes
        other._own = {name for name in facts if facts[name] is not self.facts.get(name)}
        return other

    def first(self, name: str, *pattern: Value | None) -> Row | None:
        return next(iter(self.rows(name, *pattern)), None)

    def extend(self, literal: Literal, binding: Binding) -> list[Binding]:
        """Every way in which one condition holds under a binding."""
        if isinstance(literal, Test):
            if literal.target and literal.target not in binding:
                value = evaluate(literal, binding)
                return [] if value is None else [{**binding, literal.target: value}]
            return [binding] if holds(literal, binding) else []
        rows = self.rows(literal.name, *pattern_of(literal, binding))
        if literal.negated:
            return [] if rows else [binding]
        return [found for row in rows if (found := unify(literal, row, binding)) is not None]

    def solutions(self, body: Sequence[Literal], binding: Binding) -> Iterator[Binding]:
        if not body:
            yield binding
            return
        for extended in self.extend(body[0], binding):
            yield from self.solutions(body[1:], extended)
