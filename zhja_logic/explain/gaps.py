"""Are some words one word? The gap that stays open among them answers, or else the compound that holds them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..traces.trace import Trace
from .asking import Asking
from .choices import Choice
from .ranking import overlap
from .reply import Reply
from .verdicts import reply_to

_GAPS = ("merged", "kept_apart", "whole")


def on_gap(asking: Asking) -> Reply | None:
    question, written = asking.question, asking.finder.written
    if not question.has("merged", "apart") or question.has("liheci") or not question.words:
        return None
    for choice in written.choices(["split"]):
        if (shown := written.shown(question)) and all(overlap(word.key, choice.words) == 1 for word in shown):
            return Reply(choice)
    keys = [word.key for word in question.words]
    whole = [key for key in keys if not any(key in other != key for other in keys)]  # 牛奶, not its 牛 and 奶
    for trace in written.workings.traces("analysis"):
        if runs := sorted(found[0] for key in whole if (found := trace.find(key))):
            return _on_runs(asking, trace, runs)
    return None


def _on_runs(asking: Asking, trace: Trace, runs: Sequence[tuple[int, int]]) -> Reply | None:
    question, first, last = asking.question, runs[0][0], max(run[1] for run in runs)
    if (choice := _choice(asking, trace, first, last, alone=len(runs) == 1 and first == last)) is None:
        return None
    terms = tuple(item for item in question.items if item.key in ("merged", "apart"))
    reply = reply_to(asking.finder.written, choice, replace(question, items=terms), asking.words)
    if choice.kind == "merged" and first == last:  # one part of a compound may itself be what is asked about
        reply.also = [c for c in asking.finder.written.choices(["whole"]) if c.trace is trace and c.word == first]
    named = {word for start, end in runs for word in range(start, end + 1)}
    if choice.kind == "kept_apart" and len(named) <= last - first:
        reply.opening.append(asking.say("not-neighbours", trace.typed(*runs[0]), trace.typed(*runs[-1])))
    return reply


def _choice(asking: Asking, trace: Trace, first: int, last: int, *, alone: bool) -> Choice | None:
    """Of one short word, "why is it not merged?" asks about its neighbour."""
    question, written = asking.question, asking.finder.written
    own = [choice for choice in written.choices(_GAPS) if choice.trace is trace]
    gaps = [choice for choice in own if choice.kind == "kept_apart"]
    found = [gap for gap in gaps if first <= gap.word < last]
    if alone and len(trace.tokens[first - 1].key) < 3 and (question.negated or question.has("apart", "flip")):
        found = [gap for gap in gaps if first in gap.extent and written.catalogue.number(gap)]
    whole = [c for c in own if c.kind != "kept_apart" and c.extent[0] <= first and last <= c.extent[1]]
    return next(iter(found or whole), None)
