"""The facts of each sentence and the table rows that they reach, for plain swipl."""

from __future__ import annotations

from collections.abc import Iterator

from ..logic.syntax import row_sort_key, show_fact
from ..traces.trace import Trace
from ..traces.workings import Workings


def prolog(workings: Workings) -> str:
    return "\n".join(line for trace in workings.traces(workings.stages[0]) for line in _lines(trace))


def _lines(trace: Trace) -> Iterator[str]:
    program = trace.reasoner.program
    plan = trace.reasoner.plan(trace.relations, trace.facts)
    reached = plan.rows_for([trace.facts])
    sheets = {name: rows | reached.get(name, set()) for name, rows in plan.fixed.items() if program.tables[name].sheets}
    yield "% " + "".join(c for c in trace.name(1, len(trace.tokens)) or "" if c.isprintable())
    for name, rows in {**trace.facts, **sheets}.items():
        yield from (show_fact(name, row) + "." for row in sorted(set(rows), key=row_sort_key))
