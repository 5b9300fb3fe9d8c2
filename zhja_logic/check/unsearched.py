"""Tests that a searched rule makes, and that no input of the proof's space can pass.

The space is derived backwards, from each test to a value. This goes forwards, from the facts of the finished space.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache

from ..chinese.frames import INPUTS as FRAME_INPUTS
from ..logic.loader import Sources
from ..logic.plan import Column, Plan
from ..logic.program import Program
from ..logic.syntax import Atom, Clause, Row, Term, Test, Value, Var, show_term
from ..pipeline.knowledge import Knowledge
from .frame_space import Frames
from .report import Finding, finding
from .search_space import Space, invariant_relations
from .sentence_space import INPUTS as SENTENCE_INPUTS
from .sentence_space import Sentences

Values = frozenset[Value] | None  # None stands for any value
_LENGTH = "characters", 1  # the one number of an input that is no position
# A frame takes few marks and markers. Another stage may state others, so a rule that tests one is not at fault.
_CLOSED = ("frame_mark", "frame_aspect")


def left_out(program: Program, *, as_shipped: bool = True) -> Iterator[Finding]:
    """Under a user's folder, a stage is looked at only if the folder has a clause in it."""
    knowledge = Knowledge(Sources(), "clingo", "en", program=program)
    for stage, inputs in (("analysis", SENTENCE_INPUTS), ("order", FRAME_INPUTS)):
        plan = knowledge.reasoner.plan(invariant_relations(program, stage), inputs)
        if not as_shipped and not any(clause.origin.user for clause in plan.clauses()):
            continue
        if stage == "order":
            space = Frames(knowledge, plan).space()
        else:
            sentences = Sentences(knowledge, plan, with_examples=False)
            space = sentences.space(sentences.all_words(), sentences.all_tags(), 2)
        yield from unreached(plan, space, only_users=not as_shipped)


def unreached(plan: Plan, space: Space, *, only_users: bool = False) -> Iterator[Finding]:
    """What could pass with some input, and cannot with those of the space."""
    offered: dict[Column, Values] = {}
    for name in plan.inputs:
        for index in range(plan.arity[name]):
            values = frozenset(row[index] for row in space.offered.get(name, ()))
            is_position = (name, index) != _LENGTH and any(isinstance(value, int) for value in values)
            offered[name, index] = None if is_position else values
    reached = _Flow(plan, offered)
    failing = [(c, what) for c in plan.clauses() if c.origin.user or not only_users for what in reached.failures(c)]
    if failing:
        anything = _Flow(plan, {column: values if column[0] in _CLOSED else None for column, values in offered.items()})
        for clause, what in failing:
            if what not in anything.failures(clause):
                yield finding(clause.origin, "unsearched", f"no input that the proof searches has {what}")


class _Flow:
    """The values that each column can hold, given those of the inputs. It errs on the side of too many."""

    def __init__(self, plan: Plan, inputs: Mapping[Column, Values]) -> None:
        self.plan, self.columns = plan, dict(inputs)
        self._rows = cache(self._find_rows)
        for stratum in plan.strata:
            clauses = [clause for name in stratum for clause in plan.rules[name]]
            recursive = any(name in stratum for clause in clauses for name in clause.needs)
            while sum(map(self._conclude, clauses)) and recursive:
                pass

    def _column(self, name: str, index: int) -> Values:
        return self.columns.get((name, index), frozenset())

    def _find_rows(self, name: str, wanted: tuple[Values, ...]) -> list[Row]:
        table = self.plan.tables[name]
        keys = [(index, values) for index, values in enumerate(wanted) if values is not None]
        rows = table.rows_of(set(keys[0][1]), keys[0][0]) if keys else table.all_rows
        return [row for row in rows if all(row[i] in values for i, values in keys)] if keys[1:] else rows

    def _listed(self, atom: Atom, bound: Mapping[Term, Values]) -> list[Row]:
        return self._rows(atom.name, tuple(_values(arg, bound) for arg in atom.args))

    def _given(self, clause: Clause) -> dict[Term, Values]:
        """The values of the variables that an input or a derived relation binds."""
        bound: dict[Term, Values] = {}
        for atom in (atom for atom in clause.atoms() if not atom.negated and atom.name not in self.plan.tables):
            for index, arg in enumerate(atom.args):
                if isinstance(arg, Var):
                    bound[arg] = _either(bound.get(arg, frozenset()), self._column(atom.name, index))
        return bound

    def _bound(self, clause: Clause) -> dict[Term, Values]:
        bound = self._given(clause)
        for atom in (atom for atom in clause.atoms() if not atom.negated and atom.name in self.plan.tables):
            new = [(i, a) for i, a in enumerate(atom.args) if isinstance(a, Var) and not a.anonymous and a not in bound]
            rows = self._listed(atom, bound) if new else []
            bound.update({arg: frozenset([row[index] for row in rows]) for index, arg in new})
        for test in clause.body:
            if isinstance(test, Test) and test.op == "=" and test.target:
                bound.setdefault(test.target, _values(test.right[0][1], bound))
        return bound

    def _conclude(self, clause: Clause) -> bool:
        bound, grown = self._bound(clause), False
        for index, term in enumerate(clause.head.args):
            old = self._column(clause.head.name, index)
            new = self.columns[clause.head.name, index] = _either(old, _values(term, bound))
            grown |= new != old
        return grown

    def failures(self, clause: Clause) -> list[str]:
        """The constants and tables of a clause that no value can match."""
        bound, given = self._bound(clause), self._given(clause)
        tested: list[tuple[Term, Values, object]] = []
        failures = []
        for literal in clause.body:
            if isinstance(literal, Test):
                one, other = literal.left[0][1], literal.right[0][1]
                if literal.op in ("=", "\\="):
                    tested += [(one, _values(other, bound), literal), (other, _values(one, bound), literal)]
            elif literal.name not in self.plan.tables:
                tested += [(arg, self._column(literal.name, i), literal) for i, arg in enumerate(literal.args)]
            elif not given.keys().isdisjoint(literal.args) and not self._listed(literal, given):
                failures.append(f"a member of {literal.name} for {literal}")
        return failures + [
            f"{show_term(term)} for {literal}"
            for term, values, literal in tested
            if not isinstance(term, Var) and term != "" and values is not None and term not in values
        ]


def _values(term: Term, bound: Mapping[Term, Values]) -> Values:
    return bound.get(term) if isinstance(term, Var) else frozenset([term])


def _either(one: Values, other: Values) -> Values:
    return None if one is None or other is None else one | other
