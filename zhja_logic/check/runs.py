"""Every run of the rules behind one result, by the names that invariants/2 gives them."""

from __future__ import annotations

from collections.abc import Iterator

from ..chinese.analysis import AnalysisWorkings
from ..chinese.ordering import OrderingWorkings
from ..chinese.review import ReviewWorkings
from ..chinese.to_japanese import ToJapanese
from ..japanese.to_chinese import ToChinese
from ..logic.program import Program
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace
from ..traces.workings import Workings
from .comparisons import of_frame, of_review
from .report import Finding, finding

Runs = Iterator[tuple[str, Trace]]
RUNS = ("cuts", "analysis", "liheci_japanese", "parse", "order", "review", "comparison", "to_chinese", "to_japanese")


def never_checked(program: Program) -> Iterator[Finding]:
    """A declaration that names no run or no relation would pass in silence."""
    for (run, relation), origin in program.table("invariants"):
        if run not in RUNS:
            yield finding(origin, "declaration", f"{run} is no run of the rules; those are {', '.join(RUNS)}")
        if relation not in program.arity:
            yield finding(origin, "declaration", f"no clause concludes {relation}, so it would never be broken")


def analysis_of(workings: Workings) -> AnalysisWorkings | None:
    source = workings.source if isinstance(workings, ReviewWorkings | ToJapanese) else workings
    return source if isinstance(source, AnalysisWorkings) else None


def runs(knowledge: Knowledge, workings: Workings) -> Runs:
    """The runs that gave the result, and then those that compare it with other sentences."""
    yield from own_runs(workings)
    if isinstance(workings, ReviewWorkings):
        yield from (("comparison", trace) for trace in of_review(knowledge, workings))
    elif isinstance(workings, OrderingWorkings):
        yield from (("comparison", trace) for trace in of_frame(knowledge, workings))


def own_runs(workings: Workings) -> Runs:
    """A trace derives nothing until it is asked, so a run that has no invariant costs little."""
    analysis = analysis_of(workings)
    if analysis:
        yield from _analysed(analysis)
    if isinstance(workings, ReviewWorkings):
        yield from _named(workings, "review", "order", "review")
    elif isinstance(workings, ToJapanese):
        yield from _named(workings, "to_japanese", "to_japanese")
        yield from (("to_japanese", trace) for trace in workings.second_readings())
    elif isinstance(workings, ToChinese):
        yield from _named(workings, "order", "order", "to_chinese")
    elif isinstance(workings, OrderingWorkings):
        yield from _named(workings, "order", "order")


def _analysed(analysis: AnalysisWorkings) -> Runs:
    for stage in ("cuts", "analysis", *["liheci_japanese"] * bool(analysis.liheci), "parse"):
        yield from _named(analysis, stage, stage)
    yield from (("analysis", analysis.trace_of(sentence, "analysis")) for _, sentence in analysis.second_readings)


def _named(workings: Workings, stage: str, *names: str) -> Runs:
    return ((name, trace) for trace in workings.traces(stage) for name in names)
