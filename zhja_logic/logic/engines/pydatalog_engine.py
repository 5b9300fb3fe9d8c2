"""Runs a plan on pyDatalog, a stratum at a time: a finished relation goes on as facts."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from pyDatalog import Logic, pyEngine

from ..matching import evaluate, holds
from ..plan import Plan
from ..syntax import Atom, Clause, Facts, Row, Term, Test, Value, Var, variables
from . import Relations

_LOCK = threading.RLock()  # pyDatalog's parser keeps global state
_Rows = dict[str, frozenset[Row]]
# A stratum's rows by its clauses and what they read. The stages of one sentence have most of their strata in common.
_RECENT: OrderedDict[tuple[object, ...], _Rows] = OrderedDict()
_MOST_RECENT = 5_000


class Solver:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._fixed = {name: frozenset(rows) for name, rows in plan.fixed.items()}

    def solve(self, requests: Sequence[Facts]) -> list[Relations]:
        with _LOCK:
            return [self._solve(facts) for facts in requests]

    def _solve(self, facts: Facts) -> Relations:
        plan = self.plan
        callers = Logic(True)
        Logic()
        try:
            rows = plan.rows_for([facts])
            known = {name: fixed.union(rows[name]) if name in rows else fixed for name, fixed in self._fixed.items()}
            known |= {name: frozenset(facts.get(name, ())) for name in plan.inputs}
            database = _Database(known)
            for component in plan.strata:
                database.derive({name: plan.rules[name] for name in component}, plan.arity)
            return {name: set(known[name]) for name in plan.wanted}
        finally:
            Logic(callers)


class _Database:
    """Names are prefixed and a relation without arguments gets a 0, as pyDatalog trips on some names and on arity 0."""

    def __init__(self, known: _Rows) -> None:
        self.known = known
        self.stored: set[str] = set()
        self._values: dict[tuple[str, int], set[Value]] = {}

    def derive(self, rules: dict[str, Sequence[Clause]], arity: dict[str, int]) -> None:
        clauses = tuple(
            clause
            for clauses in rules.values()
            for clause in clauses
            if all(atom.negated or atom.name in rules or self._may_hold(atom) for atom in clause.atoms())
        )
        if not clauses:
            self.known |= dict.fromkeys(rules, frozenset())
            return
        read = [self.known[atom.name] for clause in clauses for atom in clause.atoms() if atom.name not in rules]
        key = (*rules, clauses, *read)
        found = _RECENT.pop(key, None) or self._ask(rules, clauses, arity)
        _RECENT[key] = found
        if len(_RECENT) > _MOST_RECENT:
            _RECENT.popitem(last=False)
        self.known |= found

    def _may_hold(self, atom: Atom) -> bool:
        """Has the finished relation a row, and each constant of the atom in its column?"""
        rows = self.known[atom.name]
        for column, term in enumerate(atom.args) if rows else ():
            if not isinstance(term, Var):
                if (atom.name, column) not in self._values:
                    self._values[atom.name, column] = {row[column] for row in rows}
                if term not in self._values[atom.name, column]:
                    return False
        return bool(rows)

    def _ask(self, rules: Collection[str], clauses: Iterable[Clause], arity: dict[str, int]) -> _Rows:
        for name in rules:
            pyEngine.insert(pyEngine.Pred("open_" + name, arity[name] or 1))
        for clause in clauses:
            body = [
                self._test(literal) if isinstance(literal, Test) else self._atom(literal, rules)
                for literal in clause.body
            ]
            pyEngine.assert_(pyEngine.Clause(_literal("open_" + clause.head.name, clause.head.args), body))
        found = {}
        for name in rules:
            answers = _literal("open_" + name, [Var(f"X{i}") for i in range(arity[name])]).ask()
            found[name] = frozenset(answers if arity[name] else [() for _ in answers])
        return found

    def _atom(self, atom: Atom, open_names: Iterable[str]) -> Any:
        if atom.name in open_names:
            return _literal("open_" + atom.name, atom.args)
        name = "p_" + atom.name
        if name not in self.stored:
            self.stored.add(name)
            pyEngine.insert(pyEngine.Pred(name, len(atom.args) or 1))
            for row in self.known[atom.name]:
                pyEngine.assert_(pyEngine.Clause(_literal(name, row), []))
        return _literal("~" + name if atom.negated else name, atom.args)

    def _test(self, test: Test) -> Any:
        """A primitive of its own, since pyDatalog's comparisons raise where ours fail."""
        names = list(dict.fromkeys(variables(test)))
        literal = _literal(f"test_{len(self.stored)}", names)
        self.stored.add(literal.pred.name)

        def primitive(goal: Any, subgoal: Any) -> None:
            binding = {v: term.id for v, term in zip(names, goal.terms, strict=False) if term.is_const()}
            if test.target and test.target not in binding and (value := evaluate(test, binding)) is not None:
                binding[test.target] = value
            if len(binding) == len(names) and holds(test, binding):
                subgoal.fact(_literal(goal.pred.name, [binding[v] for v in names]))

        pyEngine.insert(literal.pred).prim = primitive
        return literal


def _literal(name: str, args: Sequence[Term] | Row) -> Any:
    terms = [pyEngine.Var(arg.name) if isinstance(arg, Var) else pyEngine.Const(arg) for arg in args or (0,)]
    return pyEngine.Literal(name, terms)
