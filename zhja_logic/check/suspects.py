"""The lines of a user's folder that may bear on one input, and that input worked out without one of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from pathlib import PurePath

from ..errors import InputError, KnowledgeBaseError
from ..inputs.text import HAN
from ..logic.demand import OnDemand
from ..logic.loader import Sources
from ..logic.strata import reachable
from ..logic.syntax import Clause, Origin, Pattern, Row
from ..logic.table import Table
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace, stage_goals
from ..traces.workings import Workings
from .runs import analysis_of, runs

_MOST = 12  # each costs a reading of the whole program
_WORD = re.compile(f"[{HAN}\u3040-\u30ff]")


def suspects(knowledge: Knowledge, workings: Workings) -> list[Origin]:
    """Clauses that fire, then rules switched off, then rows that name a word of the input or no word at all."""
    if knowledge.changes == Sources():
        return []
    return list(islice(dict.fromkeys(_suspects(knowledge, workings)), _MOST))


def _suspects(knowledge: Knowledge, workings: Workings) -> Iterator[Origin]:
    program, changes = knowledge.program, knowledge.changes
    traces = list(dict.fromkeys(trace for _, trace in runs(knowledge, workings)))
    rules = [clause for clause in changes.clauses if clause.body or clause.head.name in program.rules]
    for clause in rules:
        if any(_fires(clause, trace) for trace in traces):
            yield clause.origin
    yield from (origin for _, origin in changes.off)
    text = f"{workings.text} {knowledge.fold(workings.text)} {workings.output}"
    read = reachable(program.rules, stage_goals(program, *workings.stages))
    rows: list[tuple[Pattern, Origin]] = [(pattern, origin) for _, pattern, origin in changes.retracted]
    rows += [
        (tuple(arg if isinstance(arg, str) else None for arg in clause.head.args), clause.origin)
        for clause in changes.clauses
        if not clause.body and clause.head.name in read
    ]
    rows += Table([], changes.sheets, [])
    words = [([word for word in row if isinstance(word, str) and _WORD.search(word)], origin) for row, origin in rows]
    yield from (origin for named, origin in words if any(word in text for word in named))
    yield from (origin for named, origin in words if not named)
    yield from (clause.origin for clause in rules)  # it may fire only on a sentence that a comparison tries


def caused_rows(knowledge: Knowledge, trace: Trace, relation: str) -> Iterator[tuple[Row, Origin]]:
    """The rows that hold only by a user's clause for a relation of the same stage, each with that clause."""
    program, model = knowledge.program, trace.model
    rules = program.live(trace.facts)
    for clause in _additions(knowledge, relation):
        name = clause.head.name
        if clause in rules[name] and _fires(clause, trace) and (rows := model.rows(relation)):
            rest = OnDemand(program, trace.facts, {**rules, name: [c for c in rules[name] if c is not clause]})
            yield from ((row, clause.origin) for row in rows if row not in rest[relation])


@lru_cache(maxsize=8)
def _additions(knowledge: Knowledge, relation: str) -> list[Clause]:
    """The user's clauses for relations to which the folder that holds this one gives clauses too."""
    rules = knowledge.program.rules
    stage = {PurePath(clause.origin.file).parent for clause in rules.get(relation, ())[:1]}
    return [
        clause
        for clause in knowledge.changes.clauses
        if clause.body and any(PurePath(c.origin.file).parent in stage for c in rules.get(clause.head.name, ()))
    ]


def _fires(clause: Clause, trace: Trace) -> bool:
    return next(trace.model.solutions(clause.body, {}), None) is not None


def without(knowledge: Knowledge, origin: Origin, workings: Workings) -> tuple[Knowledge, Workings] | None:
    """None where the rules cannot do without the line."""
    try:
        other = _without(knowledge, origin)
        analysis = analysis_of(workings)
        return other, other.work_out(workings.sort, analysis.edited() if analysis else workings.text)
    except (InputError, KnowledgeBaseError):
        return None


@lru_cache(maxsize=_MOST)
def _without(knowledge: Knowledge, origin: Origin) -> Knowledge:
    changes = knowledge.changes
    rest = Sources(
        [clause for clause in changes.clauses if clause.origin != origin],
        changes.directives,
        [sheet.without_line(origin.line) if sheet.file == origin.file else sheet for sheet in changes.sheets],
        [entry for entry in changes.retracted if entry[2] != origin],
        [entry for entry in changes.off if entry[1] != origin],
    )
    return Knowledge(rest, knowledge.reasoner.asked, knowledge.lang).direct
