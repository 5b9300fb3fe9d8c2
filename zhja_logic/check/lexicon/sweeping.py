"""The sweep of all rows, and of a user's alone."""

from __future__ import annotations

from ...logic.table import collector_paused
from ...pipeline.knowledge import Knowledge
from ..report import Report
from .classes import class_verdicts
from .forms import form_verdicts
from .patterns import Patterns
from .splits import one_of_each_insertion, split_verdicts, splits
from .tally import tally
from .trials import Rows, Verdict, verdicts
from .verbs import verb_trials
from .words import word_trials

_FEW = 200  # trials that take less time with no engine than the engine takes to compile the rules


def sweep(knowledge: Knowledge, jobs: int) -> Report:
    rows = Rows(knowledge.program, own=False)
    return tally(rows, swept(knowledge, rows, jobs))


def sweep_own(knowledge: Knowledge) -> Report:
    rows = Rows(knowledge.program, own=True)
    return tally(rows, swept(knowledge, rows, 1))


def swept(knowledge: Knowledge, rows: Rows, jobs: int) -> list[Verdict]:
    with collector_paused():
        patterns = Patterns(rows)
        trials = [*word_trials(rows, patterns, knowledge.fold), *patterns.trials(), *verb_trials(rows)]
        tried = one_of_each_insertion(splits(rows.program, rows.of("liheci")))
    if len(trials) + len(tried) <= _FEW:
        knowledge, jobs = knowledge.direct, 1
    return [
        *verdicts(knowledge, trials, jobs),
        *split_verdicts(knowledge, tried, jobs),
        *class_verdicts(knowledge, rows),
        *form_verdicts(knowledge, rows),
    ]
