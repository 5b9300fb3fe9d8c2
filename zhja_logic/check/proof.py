"""The bounded proof: clingo searches every input of a space, over the real rules, for a violated invariant."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import clingo

from ..logic.asp import Symbols, Translator
from ..logic.narration import proof_lines
from ..logic.projection import compact_rules
from ..logic.strata import reachable
from ..logic.syntax import Row
from ..pipeline.examples import rules_that_fire
from ..pipeline.knowledge import Knowledge
from ..traces.trace import stage_goals
from .frame_space import frame_space
from .report import Finding, Report, finding
from .search_space import Choice, Space
from .sentence_space import sentence_space

_FIRST_EFFORT = 100  # conflicts that the solver may spend on one question in the first round


class Search:
    """One grounding of the rules over a space. Questions are then put to it as assumptions."""

    def __init__(self, knowledge: Knowledge, space: Space, probes: Sequence[str]) -> None:
        self.program, self.space = knowledge.program, space
        self.relations = [str(row[1]) for row in self.program.table("invariants").rows(space.stage)]
        self.invariants = list(
            dict.fromkeys(
                rule
                for name in self.relations
                for clause in self.program.rules.get(name, ())
                if (rule := self.program.rule_of(clause))
            )
        )
        self.probes = [*self.invariants, *probes]
        clauses = [
            (number, clause) for number, rule in enumerate(self.probes) for clause in self.program.clauses_of(rule)
        ]
        symbols = Symbols()
        translator = Translator(symbols)
        offered: dict[str, list[Row]] = {}
        for name, row in (fact for slot in space.slots for group in slot for choice in group for fact in choice.facts):
            offered.setdefault(name, []).append(row)
        plan = knowledge.reasoner.plan({clause.head.name for _, clause in clauses}, offered)
        clauses = [(number, clause) for number, clause in clauses if clause in plan.rules[clause.head.name]]
        lines = [*self._choices(symbols), *compact_rules(plan.clauses(), translator)]
        lines += [
            f"fired({number},{translator.term(clause.head.args[0])}) :- {translator.literal(clause.head)}."
            for number, clause in clauses
        ]
        lines.append("fired(Rule) :- fired(Rule,_).")
        lines += [
            symbols.fact(name, row)
            for tables in (plan.fixed, plan.rows_for([offered]))
            for name, rows in tables.items()
            for row in rows
        ]
        self.control = clingo.Control(["--warn=none"])
        self.control.add("base", [], "\n".join([*lines, "#show. #show pick/3."]))
        self.control.ground([("base", [])])

    def _choices(self, symbols: Symbols) -> Iterator[str]:
        size = len(self.space.slots)
        yield f"{{filled(0..{size - 1})}}. longer(N) :- N=0..{size}, N+1 {{filled(S)}}."
        yield from (f"filled({slot})." for slot in range(self.space.required))
        if self.space.ordered:
            yield ":- filled(S), S > 0, not filled(S-1)."
        for s, slot in enumerate(self.space.slots):
            for g, group in enumerate(slot):
                yield f"1 {{pick({s},{g},0..{len(group) - 1})}} 1 :- filled({s})."
                for c, choice in enumerate(group):
                    yield from (f"{symbols.atom(name, row)} :- pick({s},{g},{c})." for name, row in choice.facts)
                    if choice.final:
                        yield f":- pick({s},{g},{c}), filled({s + 1})."
                    if g > 0 and c > 0:
                        yield f"adorned :- pick({s},{g},{c})."

    def witness(self, rule: str, limit: int | None = None, *, plain: bool = False) -> list[list[Choice]] | None:
        """An input of at most `limit` slots on which the rule fires. A plain one takes each slot's defaults."""
        wanted = [(clingo.Function("fired", [clingo.Number(self.probes.index(rule))]), True)]
        if wanted[0][0] not in self.control.symbolic_atoms:
            return None
        barred = [clingo.Function("longer", [clingo.Number(limit)])] if limit is not None else []
        barred += [clingo.Function("adorned")] * plain
        wanted += [(symbol, False) for symbol in barred if symbol in self.control.symbolic_atoms]
        with self.control.solve(assumptions=wanted, yield_=True) as handle:
            for model in handle:
                chosen: dict[int, list[Choice]] = {}
                for s, g, c in sorted([n.number for n in pick.arguments] for pick in model.symbols(shown=True)):
                    chosen.setdefault(s, []).append(self.space.slots[s][g][c])
                return list(chosen.values())
        return None

    def _broken(self) -> set[str]:
        """Takes each invariant at each place by itself, easy ones first. What is proved then helps with the rest."""
        control, broken, effort = self.control, set(), _FIRST_EFFORT
        pending = [
            (self.probes[atom.symbol.arguments[0].number], atom.literal)
            for atom in control.symbolic_atoms.by_signature("fired", 2)
        ]
        limits: Any = control.configuration.solve
        while pending := [
            (rule, literal) for rule, literal in pending if rule in self.invariants and rule not in broken
        ]:
            limits.solve_limit = str(effort)
            for rule, literal in list(pending):
                result = control.solve(assumptions=[literal]) if rule not in broken else None
                if result and result.satisfiable:
                    broken.add(rule)
                elif result and result.unsatisfiable:
                    pending.remove((rule, literal))
                    with control.backend() as backend:
                        backend.add_rule([], [literal])
            effort *= 5
        limits.solve_limit = "umax"
        return broken

    def violations(self) -> Iterator[Finding]:
        """The shortest counter-example to each invariant, replayed on the ordinary engine for its proof."""
        for rule in sorted(self._broken()):
            chosen = self.witness(rule) or []
            while (shorter := self.witness(rule, len(chosen) - 1) if chosen else None) is not None:
                chosen = shorter
            yield self._replay(rule, self.witness(rule, len(chosen), plain=True) or chosen)

    def _replay(self, rule: str, chosen: list[list[Choice]]) -> Finding:
        facts: dict[str, list[Row]] = {}
        for name, row in (fact for slot in chosen for choice in slot for fact in choice.facts):
            facts.setdefault(name, []).append(row)
        sentence, case = self.space.show([[choice.label for choice in slot] for slot in chosen], facts)
        clause = self.program.clauses_of(rule)[0]
        steps = case.prover.proofs(clause.head.name, tuple(rule if arg == rule else None for arg in clause.head.args))
        if not steps:
            return finding(
                clause.origin, "engines-disagree", f"the prover breaks {rule} on {sentence}; the engine does not"
            )
        proof = case.narrator("en", full=False).answer(steps[:1]).proof
        culprit = next((step.origin for step in steps[0].walk() if step.origin and step.origin.user), clause.origin)
        return finding(
            culprit,
            "invariant",
            f"{rule} is broken by {sentence}: {proof.children[0].text}",
            sentence,
            "\n".join(proof_lines(proof)),
        )

    def never_firing(self, rules: Iterable[str]) -> Iterator[Finding]:
        for rule in rules:
            if self.witness(rule) is None:
                yield finding(
                    self.program.clauses_of(rule)[0].origin,
                    "never-fires",
                    f"rule {rule} fires on none of {self.space.description}",
                )


def prove(knowledge: Knowledge, bound: int) -> Report:
    """A rule that fires on an example has shown that it can. Each other is probed."""
    report = Report()
    for space in (sentence_space(knowledge, bound), frame_space(knowledge)):
        searched = _searched(knowledge, space)
        fired = rules_that_fire(knowledge, searched)
        probes = [rule for rule in searched if rule not in fired]
        search = Search(knowledge, space, probes)
        violations = list(search.violations())
        report.findings += [*violations, *search.never_firing(probes)]
        if kept := [
            rule for rule in search.invariants if not any(f.message.startswith(f"{rule} ") for f in violations)
        ]:
            report.proved.append(f"{', '.join(kept)} hold on all {space.description}")
    return report


def _searched(knowledge: Knowledge, space: Space) -> list[str]:
    """The named rules that can take part in a search of the space."""
    program = knowledge.program
    offered = {name for slot in space.slots for group in slot for choice in group for name, _ in choice.facts}
    rules = program.live(offered)
    inside = reachable(rules, stage_goals(program, space.stage))
    return [
        rule
        for rule in program.named
        if any(clause.head.name in inside and clause in rules[clause.head.name] for clause in program.clauses_of(rule))
    ]
