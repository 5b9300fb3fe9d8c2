"""Chooses how to answer one question. Each way declines a question that is not of its form."""

from __future__ import annotations

from .asking import Asking
from .faults import on_faults, with_correction
from .followups import follow_up
from .gaps import on_gap
from .naming import on_best, on_whole
from .positions import on_position
from .proposals import on_proposal
from .ranking import bears_out
from .reply import Reply
from .smallest_change import flipped

_WAYS = (follow_up, on_faults, on_proposal, on_position, on_gap, on_whole, on_best)


def reply_for(asking: Asking) -> Reply | None:
    reply = next(filter(None, (way(asking) for way in _WAYS)), None)
    return reply and with_correction(asking, _flipped(asking, _with_job(asking, reply)))


def _with_job(asking: Asking, reply: Reply) -> Reply:
    """That a word is a particle says little, so what it does follows. A phrase names its head if asked."""
    choice = reply.choice
    if choice.kind == "class" and "particle" in choice.terms and not reply.also:
        jobs = asking.finder.choices(["use", "aspect"])
        reply.also = [job for job in jobs if job.trace is choice.trace and job.word == choice.word and job.listed][:1]
    if choice.kind == "role" and asking.question.has("head"):
        reply.opening.append(asking.say("head-is", choice.name, choice.trace.view("word", choice.word)))
    return reply


def _flipped(asking: Asking, reply: Reply) -> Reply:
    question, choice, table = asking.question, reply.choice, asking.finder.program.table
    if not question.has("flip") or choice.kind not in table("can_flip"):
        return reply
    terms = [term for term in question.terms if term in table("yes_or_no")]
    if terms and all(bears_out(choice, term) for term in terms) != question.negated:
        return Reply(choice, True, [asking.say("flip-already")])
    return flipped(asking.finder.written, choice, asking.words)
