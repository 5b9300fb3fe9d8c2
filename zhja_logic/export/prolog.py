"""What stock swipl needs beside kb/rules.pl to derive each sentence. kb/swipl.pl describes the directives."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from ..logic.plan import Plan
from ..logic.program import Program
from ..logic.reasoner import Reasoner
from ..logic.syntax import Pattern, Var, row_sort_key, show_fact, show_term
from ..traces.trace import Trace, trace_goals
from ..traces.workings import Workings

# The way leads from the rules that are loaded, so that the output names no place on this machine.
_LOAD = (
    ":- predicate_property(read_by_python(_), file(F)), absolute_file_name('../swipl.pl', P, [relative_to(F)]),\n"
    "   use_module(P).  % load kb/rules.pl first"
)


def prolog(workings: Workings) -> str:
    return "\n".join([_LOAD, *(line for trace in workings.traces(workings.stages[0]) for line in _lines(trace))])


def _lines(trace: Trace) -> Iterator[str]:
    plan, folder = _prepared(trace.reasoner, trace.stage, frozenset(trace.facts))
    reached = plan.rows_for([trace.facts])
    unloaded = {}  # swipl reads neither a TSV file nor the user's folder
    for name, table in plan.tables.items():
        rows = plan.fixed[name] | reached.get(name, set())
        unloaded[name] = rows if table.sheets else rows.intersection(table.users_rows)
    yield f":- zhja:begin({show_term(trace.name(1, len(trace.tokens)) or '')})."
    yield from folder
    for name, found in {**trace.facts, **unloaded}.items():
        yield from (show_fact(name, row) + "." for row in sorted(set(found), key=row_sort_key))
    yield ":- zhja:end."


@lru_cache(maxsize=8)
def _prepared(reasoner: Reasoner, stage: str, inputs: frozenset[str]) -> tuple[Plan, list[str]]:
    """What is the same for all sentences with these inputs."""
    plan = reasoner.plan(trace_goals(reasoner.program, stage), inputs)
    return plan, list(_folder(reasoner.program, plan))


def _folder(program: Program, plan: Plan) -> Iterator[str]:
    """How a user's folder changes what kb/rules.pl holds, but for the rows that it adds."""
    sources = program.sources
    ours = {clause.head.name for clause in sources.clauses if not clause.origin.user}
    ours |= {name for directive in sources.directives if not directive.origin.user for name, _ in directive.items}
    for name in sorted(plan.arity.keys() - ours):
        yield f":- zhja:own(({show_term(name)})/{plan.arity[name]})."
    changed = {rule for clause in program.overridden if (rule := program.rule_of(clause))}
    for name, pattern in dict.fromkeys(_taken_out(program, plan, changed)):
        yield f":- zhja:without({show_fact(name, pattern)})."
    for clause in plan.clauses():
        if clause.origin.user or program.rule_of(clause) in changed:
            yield f":- zhja:with(({str(clause).removesuffix('.')}))."


def _taken_out(program: Program, plan: Plan, changed: set[str]) -> Iterator[tuple[str, Pattern]]:
    for rule in sorted({*map(str, program.off), *changed}):
        for clause in program.clauses_of(rule):
            if not clause.origin.user:
                yield clause.head.name, tuple(None if isinstance(arg, Var) else arg for arg in clause.head.args)
    for name, table in plan.tables.items():
        for row, origin in table.written if table.retracted else ():
            if not origin.user and not table.origins(row):
                yield name, row
