"""Runs a plan on clingo. A batch of requests shares one grounding, told apart by an extra first argument."""

from __future__ import annotations

from collections.abc import Sequence

from ..asp import Symbols, Translator
from ..plan import Plan
from ..strata import live
from ..syntax import Facts
from . import Relations
from .clingo_process import RUNNER


class Solver:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.symbols = Symbols()
        translator = Translator(self.symbols, per_request=plan.arity.keys() - plan.tables.keys())
        self.rules = {clause: translator.rule(clause) for clause in plan.clauses()}
        lines = [self.symbols.fact(name, row) for name, rows in plan.fixed.items() for row in rows]
        lines += ["#show.", *(f"#show p_{name}/{plan.arity[name] + 1}." for name in plan.wanted)]
        self.text = "\n".join(lines)

    def solve(self, requests: Sequence[Facts]) -> list[Relations]:
        symbols = self.symbols.copy()
        lines = [f"request(0..{len(requests) - 1})."]
        plan, reached = self.plan, self.plan.rows_for(requests)
        # Reading the rules is most of the cost of a small batch, so those that lack a table or an input are left out.
        empty = [name for name in plan.tables if not (plan.fixed[name] or name in reached)]
        empty += [name for name in plan.inputs if not any(facts.get(name) for facts in requests)]
        lines += [self.rules[clause] for clauses in live(plan.rules, empty).values() for clause in clauses]
        lines += [symbols.fact(name, row) for name, rows in reached.items() for row in rows]
        for number, facts in enumerate(requests):
            lines += [symbols.fact(name, (number, *row)) for name in self.plan.inputs for row in facts.get(name, ())]
        models: list[Relations] = [{name: set() for name in self.plan.wanted} for _ in requests]
        for name, row in symbols.read(RUNNER.solve("\n".join(lines) + self.text, len(requests))):
            models[int(row[0])][name].add(row[1:])
        return models
