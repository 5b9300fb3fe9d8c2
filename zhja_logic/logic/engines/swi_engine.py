"""Runs a plan on SWI-Prolog, bottom-up: each relation is computed once, after those that it reads.

A new row of a recursive relation at once tries the clauses that use it, so nothing is derived twice.
Each solver has a module of its own, and every relation's name is prefixed, so no rule can reach a built-in.
"""

from __future__ import annotations

import threading
import weakref
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count

import janus_swi as janus

from ..plan import Plan
from ..strata import is_recursive
from ..syntax import ARITHMETIC, Atom, Clause, Facts, Literal, Row, Sum, Term, Var, show_term, variables
from . import Relations

_LOCK = threading.RLock()  # SWI-Prolog is one per process
_FEW_USES = 2
_MODULES = count()
_UNUSED: list[str] = []  # modules of solvers that are gone, to be loaded anew
_DRIVER = """
:- style_check(-singleton). :- style_check(-discontiguous). :- style_check(-no_effect).
:- set_prolog_flag(optimise, true). :- set_prolog_gc_thread(false).
store(Relations) :- forall((member([Name, Rows], Relations), member(Row, Rows)), store(Name, Row)).
solve(Facts, Model) :- call_cleanup(once((store(Facts), run, collect(Model))), clear).
"""


class Solver:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.loaded: dict[str, set[Row]] = {name: set() for name in plan.tables}
        with _LOCK:
            self.module = _UNUSED.pop() if _UNUSED else f"zhja_{next(_MODULES)}"
            janus.consult(self.module, _DRIVER + "\n".join(_compile(plan)), self.module)
            janus.query_once(f"{self.module}:reset")
            self._load(plan.fixed)
        weakref.finalize(self, _UNUSED.append, self.module)

    def _load(self, tables: dict[str, set[Row]]) -> None:
        """Table rows are the same for every request, so each is sent once and stays."""
        new = {name: rows - self.loaded[name] for name, rows in tables.items()}
        if any(new.values()):
            janus.query_once(f"{self.module}:store(Rows)", {"Rows": _lists(new)})
            for name, rows in new.items():
                self.loaded[name] |= rows

    def solve(self, requests: Sequence[Facts]) -> list[Relations]:
        rows = self.plan.rows_for(requests)
        batch = [_lists({name: facts[name] for name in self.plan.inputs if name in facts}) for facts in requests]
        with _LOCK:
            self._load(rows)
            models = janus.query_once(f"maplist({self.module}:solve, Batch, Models)", {"Batch": batch})["Models"]
        return [
            {name: set(map(tuple, rows)) for name, rows in zip(self.plan.wanted, model, strict=True)}
            for model in models
        ]


def _lists(facts: Facts) -> list[object]:
    return [[name, [list(row) for row in rows]] for name, rows in facts.items() if rows]


def _views(plan: Plan) -> set[str]:
    """Relations that are cheaper to call than to store: those with few uses, each of which gives the first argument,
    and those whose only use opens a clause that runs once."""
    uses: Counter[str] = Counter()
    recursive = {name for part in plan.strata if is_recursive(plan.rules, part) for name in part}
    stored = {*plan.wanted, *recursive}
    for clause in plan.clauses():
        bound: set[Var] = set()
        for literal in clause.body:
            if isinstance(literal, Atom):
                uses[literal.name] += 1
                if not (literal.args and (literal.args[0] in bound or not isinstance(literal.args[0], Var))):
                    stored.add(literal.name)
            bound.update(variables(literal))
    derived = {name for name, clauses in plan.rules.items() if clauses} - recursive - {*plan.wanted}
    called = {name for name in derived - stored if uses[name] <= _FEW_USES}
    repeated = called | recursive
    run_once = (clause for clause in plan.clauses() if clause.head.name not in repeated)
    openers = {first.name for clause in run_once for first in clause.body[:1] if isinstance(first, Atom)}
    return called | {name for name in derived & openers if uses[name] == 1}


def _compile(plan: Plan) -> Iterator[str]:
    views = _views(plan)
    kept = {name: arity for name, arity in plan.arity.items() if name not in views}
    for clause in (clause for name in sorted(views) for clause in plan.rules[name]):
        yield f"{_literal(clause.head)} :- " + ",".join([*map(_literal, clause.body), "true"]) + "."
    general = {name: Atom(name, tuple(Var(f"X{i}") for i in range(arity))) for name, arity in kept.items()}
    heads = {name: _literal(atom) for name, atom in general.items()}
    rows = {name: "[" + ",".join(map(_term, atom.args)) + "]" for name, atom in general.items()}
    for name, arity in kept.items():
        yield f":- dynamic {show_term('p_' + name)}/{arity}."
        if name not in plan.rules:
            yield f"store({show_term(name)}, {rows[name]}) :- assertz({heads[name]})."
    steps: list[str] = []
    for component in (component for component in plan.strata if component[0] not in views):
        recursive = is_recursive(plan.rules, component)
        for name in component:
            step = f"step{len(steps)}"
            steps.append(step)
            for clause in plan.rules[name]:
                if not any(atom.name in component for atom in clause.atoms()):
                    yield _derive(step, clause.body, clause, recursive)
                for index, literal in enumerate(clause.body):
                    if isinstance(literal, Atom) and literal.name in component:
                        yield _derive(
                            _literal(literal, "new_"), clause.body[:index] + clause.body[index + 1 :], clause, recursive
                        )
            yield f"{step}."
        for name in component if recursive else ():
            yield _literal(general[name], "new_") + "."
    yield "run :- " + ",".join([*steps, "true"]) + "."
    finds = [f"findall({rows[name]}, {heads[name]}, R{i})" for i, name in enumerate(plan.wanted)]
    yield f"collect([{','.join(f'R{i}' for i in range(len(finds)))}]) :- " + ",".join([*finds, "true"]) + "."
    for goal, names in (("clear", [name for name in kept if name not in plan.tables]), ("reset", list(kept))):
        yield f"{goal} :- " + ",".join([*(f"retractall({heads[name]})" for name in names), "true"]) + "."


def _derive(trigger: str, body: tuple[Literal, ...], clause: Clause, recursive: bool) -> str:
    head = _literal(clause.head)
    follow = [_literal(clause.head, "new_")] if recursive else []
    return f"{trigger} :- " + ",".join([*map(_literal, body), f"\\+ {head}", f"assertz({head})", *follow, "fail"]) + "."


def _literal(literal: Literal, prefix: str = "p_") -> str:
    if isinstance(literal, Atom):
        args = f"({','.join(map(_term, literal.args))})" if literal.args else ""
        return ("\\+ " if literal.negated else "") + show_term(prefix + literal.name) + args
    operands = variables(literal)[1:] if literal.target else variables(literal)
    guards = [f"integer({_term(v)})," for v in operands] if literal.op in ARITHMETIC else []
    return "".join(guards) + f"{_sum(literal.left)} {literal.op} {_sum(literal.right)}"


def _sum(terms: Sum) -> str:
    return _term(terms[0][1]) + "".join(f" {'+' if sign > 0 else '-'} {_term(term)}" for sign, term in terms[1:])


def _term(term: Term) -> str:
    if isinstance(term, Var):
        return "_" if term.anonymous else "V" + term.name
    return f"({show_term(term)})"
