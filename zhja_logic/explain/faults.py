"""Answers "what is wrong?", "is it right?" and "how do I fix it?"."""

from __future__ import annotations

from .asking import Asking
from .choices import Choice
from .finder import Finder
from .ranking import overlap
from .reply import Reply

_ABOUT_FAULTS = {"fault", "position", "order", "ba", "liheci", "object", "split", "inside"}


def _review(finder: Finder) -> Finder | None:
    written = finder.written
    return written if written.workings.sort == "review" else written.tried("review", written.workings.text)


def on_faults(asking: Asking) -> Reply | None:
    """Under a review, any question on a faulty part is one of these."""
    question, finder = asking.question, asking.finder
    reviewed = finder.workings.sort == "review"
    proposes = (
        finder.absent(question)
        or (question.has("could") and not question.has("fix"))
        or (question.has("either") and question.words)
    )
    pointed = question.has("fault", "fix", "check") and not proposes
    pointed = pointed or (reviewed and question.has("fault") and not finder.absent(question))
    pointed = pointed or (reviewed and not question.items and question.has("which") and not question.unread)
    if not (reviewed and finder.workings.reported) and not (pointed and (reviewed or set(question.terms) <= {"fault"})):
        return None
    if (review := _review(finder)) is None:
        return None
    if not (faults := review.choices(["fault"])):
        verdicts = review.choices(["verdict"]) if reviewed or not question.words else []
        return Reply(verdicts[0], not question.has("fault") and verdicts[0].option == "sound") if verdicts else None
    best = review.search(question.without("fault"), ["fault"])[0].choice
    if not question.has("fault", "fix", "check") and not _touches(asking, review, best):
        return None
    others = [] if question.words else [choice for choice in faults if choice is not best]
    return Reply(best, not question.has("check"), also=others[:2])


def _touches(asking: Asking, review: Finder, fault: Choice) -> bool:
    question, corrected = asking.question, review.knowledge.fold(review.workings.output)
    near = all(overlap(word.key, fault.words) or word.key in corrected or not word.firm for word in question.words)
    asks_part = question.has("which") and question.terms and not question.has("position", "order")
    understood = (
        not question.unread
        or question.has("rule", "more", "example")
        or bool(asking.finder.shown(question) or question.terms)
    )
    return understood and near and set(question.terms) <= _ABOUT_FAULTS and not asks_part


def with_correction(asking: Asking, reply: Reply) -> Reply:
    """An answer about a fault ends in the correction, or opens with it where that was asked for."""
    if reply.choice.kind == "fault" and not reply.closing and not reply.mute:
        review, question = _review(asking.finder), asking.question
        fixed = review.workings.output if review else ""
        said = asking.say("corrected-to", fixed.rstrip("。")) if fixed else asking.say("no-correction")
        (reply.opening if fixed and question.has("fix") and not question.has("why") else reply.closing).append(said)
    return reply
