"""Why a fact holds and why it does not, from the model and the parsed rules alone."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count, islice
from typing import Literal as OneOf
from typing import cast

from .matching import Binding, pattern_of, unify
from .model import Model
from .syntax import Atom, Clause, Literal, Origin, Pattern, Row, Test, Var, variables

Fact = tuple[str, Row]
Kind = OneOf["derived", "listed", "given", "absent", "test", "missing", "attempt", "blocked", "false"]

WEAK_COST = 1000  # a proof through a weak rule is the last resort
_RIVALS = 3  # attempts or blockers shown for one failure
_BINDINGS = 200  # partial bindings followed through one clause
_DEPTH = 7


@dataclass(frozen=True, eq=False)
class Step:
    """One node of a proof, or of a failure.

    Holding: `derived` by `clause` (a child for each condition), `listed` in a table, `given` as input,
    `absent` (a negation), `test`. Failing: `missing` (children are the closest attempts), `attempt` (a clause with
    its true and false conditions), `blocked` (a negation; children prove the blockers), `false` (a test).
    """

    kind: Kind
    name: str
    args: Pattern
    children: tuple[Step, ...] = ()
    clause: Clause | None = None
    binding: Binding = field(default_factory=dict)
    origin: Origin | None = None

    @property
    def holds(self) -> bool:
        return self.kind in ("derived", "listed", "given", "absent", "test")

    def walk(self, *, firm: bool = False) -> Iterator[Step]:
        """Every step below and including this one, once. With `firm`, only the true steps that the verdict needs."""
        seen, pending = set(), [self]
        while pending:
            step = pending.pop()
            if step not in seen:
                seen.add(step)
                if step.holds or not firm:
                    yield step
                if firm and step.kind == "blocked":
                    pending += step.children[:1]
                else:
                    pending += [c for c in reversed(step.children) if not firm or step.holds or not c.holds]


class Prover:
    """Builds steps on demand over one whole model."""

    def __init__(self, model: Model) -> None:
        self.model, self.program = model, model.program
        self._steps: dict[Fact, Step] = {}
        self._costs: dict[Fact, int] = {}
        self._leaves: dict[Fact, Step] = {}

    def explain(self, name: str, pattern: Pattern) -> list[Step]:
        """The proofs of the rows that match, or else one step that tells why there is none."""
        return self.proofs(name, pattern) or [self._missing(name, pattern, ())]

    def proofs(self, name: str, pattern: Pattern) -> list[Step]:
        """The smallest proof through each named rule that gives a matching row, in the order of the rule files."""
        facts = [(name, row) for row in self.model.rows(name, *pattern)[:_BINDINGS]]
        steps = [self.why(fact) for fact in facts]
        best: dict[tuple[str, ...], Step] = {}
        for fact, step in sorted(zip(facts, steps, strict=True), key=lambda pair: self._costs.get(pair[0], 0)):
            best.setdefault(tuple(str(value) for value in fact[1] if value in self.program.named), step)
        fallbacks = self.program.table("last_resort")
        best = {rules: step for rules, step in best.items() if not any(rule in fallbacks for rule in rules)} or best
        rank = {rule: number for number, rule in enumerate(self.program.named)}
        return sorted(
            best.values(),
            key=lambda step: (
                self._costs.get((name, cast(Row, step.args)), 0) >= WEAK_COST,
                [rank[value] for value in step.args if value in rank],
            ),
        )[:_RIVALS]

    def why(self, fact: Fact) -> Step:
        """The smallest proof of a fact of the model."""
        if fact[0] not in self.program.rules:
            return self._leaf(fact)
        if fact not in self._steps:
            self._settle(fact)
        return self._steps[fact]

    def _leaf(self, fact: Fact) -> Step:
        name, row = fact
        if fact not in self._leaves:
            places = self.program.table(name).origins(row)
            self._leaves[fact] = Step("listed", name, row, origin=places[-1]) if places else Step("given", name, row)
        return self._leaves[fact]

    def _instances(self, fact: Fact) -> Iterator[tuple[Clause, Binding, list[Fact]]]:
        for clause in self.model.rules[fact[0]]:
            start = unify(clause.head, fact[1], {})
            for binding in self.model.solutions(clause.body, start) if start is not None else ():
                yield (
                    clause,
                    binding,
                    [
                        (atom.name, cast(Row, pattern_of(atom, binding)))
                        for atom in clause.atoms()
                        if not atom.negated and atom.name in self.program.rules
                    ],
                )

    def _settle(self, goal: Fact) -> None:
        """Knuth's shortest derivation: facts are settled cheapest first, so no proof leans on itself."""
        heap: list[tuple[int, int, Fact, Clause, Binding]] = []
        waiting: dict[Fact, list[tuple[int, Fact, Clause, Binding, list[Fact]]]] = {}
        order, pending, seen = count(), [goal], {goal}

        def offer(number: int, fact: Fact, clause: Clause, binding: Binding, premises: list[Fact]) -> None:
            if (open_ := next((p for p in premises if p not in self._steps), None)) is not None:
                waiting.setdefault(open_, []).append((number, fact, clause, binding, premises))
                return
            weak = self.program.rule_of(clause) or ""
            cost = 1 + len(clause.body) + sum(self._costs[p] for p in premises)
            heapq.heappush(
                heap, (cost + WEAK_COST * (weak in self.program.table("weak")), number, fact, clause, binding)
            )

        while pending:
            fact = pending.pop()
            for clause, binding, premises in self._instances(fact):
                offer(next(order), fact, clause, binding, premises)
                new = [p for p in premises if p not in seen and p not in self._steps]
                seen.update(new)
                pending += new
        while heap:
            cost, _, fact, clause, binding = heapq.heappop(heap)
            if fact not in self._steps:
                self._steps[fact] = self.instance(clause, binding)
                self._costs[fact] = cost
                for instance in waiting.pop(fact, ()):
                    offer(*instance)

    def instance(self, clause: Clause, binding: Binding) -> Step:
        """The proof through one clause, whose conditions hold under the binding."""
        children = tuple(self._condition(literal, binding) for literal in clause.body)
        head = clause.head
        return Step("derived", head.name, pattern_of(head, binding), children, clause, binding, clause.origin)

    def _condition(self, literal: Literal, binding: Binding) -> Step:
        if isinstance(literal, Test):
            return Step("test", _show_test(literal, binding), ())
        args = pattern_of(literal, binding)
        return Step("absent", literal.name, args) if literal.negated else self.why((literal.name, cast(Row, args)))

    def alternatives(self, step: Step, literal: Literal, binding: Binding) -> list[Step]:
        """For a condition that leaves its rule id open (`_`), the proof through each rule that meets it."""
        if isinstance(literal, Atom) and step.kind == "derived":
            pattern = tuple(
                None if isinstance(arg, Var) and arg.anonymous and value in self.program.named else value
                for arg, value in zip(literal.args, step.args, strict=True)
            )
            if None in pattern:
                return self.proofs(step.name, pattern)
        return [step]

    def _missing(self, name: str, pattern: Pattern, above: tuple[tuple[str, Pattern], ...]) -> Step:
        if (name, pattern) in above or len(above) >= _DEPTH:
            return Step("missing", name, pattern)
        tries = [
            (*self._closest(clause, start), clause)
            for clause in self.model.rules.get(name, ())
            if (start := unify(clause.head, pattern, {})) is not None
        ]
        fallbacks = self.program.table("last_resort")
        tries = [attempt for attempt in tries if self.program.rule_of(attempt[3]) not in fallbacks] or tries
        least = min((distance for distance, *_ in tries), default=None)
        above += ((name, pattern),)
        close = islice(((c, b, v) for distance, b, v, c in tries if distance == least), 12 if len(above) < 4 else 2)
        attempts = [self._attempt(clause, binding, verdicts, above) for clause, binding, verdicts in close]
        gap = min(map(_gap, attempts), default=0)
        return Step("missing", name, pattern, tuple([step for step in attempts if _gap(step) == gap][:_RIVALS]))

    def _closest(self, clause: Clause, start: Binding) -> tuple[tuple[int, ...], Binding, list[bool | None]]:
        """The binding that gets furthest through a clause, and the verdict on each condition under it."""
        bindings, reached = [start], 0
        for literal in clause.body:
            extended = [new for binding in bindings for new in self.model.extend(literal, binding)][:_BINDINGS]
            if not extended:
                break
            bindings, reached = extended, reached + 1
        return min((self._judge(clause, binding, reached) for binding in bindings), key=lambda found: found[0])

    def _judge(
        self, clause: Clause, binding: Binding, reached: int
    ) -> tuple[tuple[int, ...], Binding, list[bool | None]]:
        verdicts: list[bool | None] = [True] * reached
        unknown: set[Var] = set()
        for literal in clause.body[reached:]:
            free = {v for v in variables(literal) if v not in binding}
            found = [] if free & unknown else self.model.extend(literal, binding)
            verdicts.append(None if free & unknown else bool(found))
            binding = found[0] if found else binding
            unknown |= set() if found else free
        negations = [isinstance(literal, Atom) and literal.negated for literal in clause.body]
        unmet = sum(not verdict and not negated for verdict, negated in zip(verdicts, negations, strict=True))
        met = sum(bool(verdict) and not negated for verdict, negated in zip(verdicts, negations, strict=True))
        return (unmet, -met if unmet else 0), binding, verdicts

    def _attempt(
        self, clause: Clause, binding: Binding, verdicts: list[bool | None], above: tuple[tuple[str, Pattern], ...]
    ) -> Step:
        children = []
        first_failure = verdicts.index(False) if False in verdicts else len(verdicts)
        for index, (literal, verdict) in enumerate(zip(clause.body, verdicts, strict=True)):
            if verdict:
                children.append(self._condition(literal, binding))
            elif verdict is None:
                continue
            elif isinstance(literal, Test):
                children.append(Step("false", _show_test(literal, binding), ()))
            elif literal.negated:
                args = pattern_of(literal, binding)
                children.append(Step("blocked", literal.name, args, tuple(self.proofs(literal.name, args))))
            elif index == first_failure:
                children.append(self._missing(literal.name, pattern_of(literal, binding), above))
            else:
                children.append(Step("missing", literal.name, pattern_of(literal, binding)))
        return Step(
            "attempt",
            clause.head.name,
            pattern_of(clause.head, binding),
            tuple(children),
            clause,
            binding,
            clause.origin,
        )


def _gap(step: Step) -> int:
    """How many facts are lacking, all the way down. A blocked clause lacks none."""
    if step.kind == "missing":
        return _gap(step.children[0]) if step.children else 1
    blocked = any(child.kind == "blocked" for child in step.children)
    return (step.kind == "false") + (sum(map(_gap, step.children)) if step.kind == "attempt" and not blocked else 0)


def _show_test(test: Test, binding: Binding) -> str:
    left, right = (
        tuple((sign, binding.get(term, term) if isinstance(term, Var) else term) for sign, term in side)
        for side in (test.left, test.right)
    )
    return str(Test(test.op, left, right))
