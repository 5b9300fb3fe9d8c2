"""Questions on where a phrase stands: "why is the time before the place?" and "can I put it at the end?"."""

from __future__ import annotations

from . import rewrites
from .asking import Asking
from .choices import Choice
from .pairs import Pair, anchors, named_pair, pair_of
from .question import Item, Question
from .reply import Reply
from .verdicts import term_name

SIDES = ("before", "after")
_PLACES = (*SIDES, "start", "end", "swap", "position")
_OTHER_TOPICS = ("inside", "drop", "job", "meaning", "role", "class", "liheci", "merged", "apart")


def _is_on_order(question: Question) -> bool:
    ordering = question.has("order") and bool(question.words or len(question.terms) > 1)
    moving = question.has("move") and question.has("why", "could")
    contrast = any(word.spurned for word in question.words) and not question.has("move")
    adding = any(word.used and len(word.key) < 3 for word in question.words)  # 后面为什么要加上
    adding = adding and not question.has("move", "order", "position", "swap")
    adding = adding or (question.has("needed") and not question.has("move", "order", "position"))
    placing = question.has(*_PLACES) or ordering or moving
    return placing and not contrast and not adding and not question.has(*_OTHER_TOPICS)


def on_position(asking: Asking) -> Reply | None:
    question = asking.question
    askable = asking.finder.program.table("askable")
    offered = [
        word
        for word in question.words
        if word.key in askable and not word.has_kana and not asking.finder.shows(word.key)
    ]
    if (
        not _is_on_order(question)
        or offered
        or any(not w.has_kana or len(w.key) > 1 for w in asking.finder.absent(question))
    ):
        return None
    trial = question.has("could") and not question.has("why", "either", "which")
    finder = asking.finder.written if trial else asking.finder
    chinese = finder.knowledge.fold(finder.workings.text)
    in_japanese = question.has("translation", "end") or not all(word.key in chinese for word in question.words)
    if finder.workings.sort == "to_japanese" and in_japanese and not trial:
        small = any(len(word.key) < 2 and word.has_kana for word in question.words)  # 猫の後はなぜ「が」
        return None if small else next((Reply(c, sweeping=True) for c in finder.choices(["ja_order"])), None)
    if not (found := anchors(finder, question)):
        return None
    asking.partial = len(found) < min(len(question.without("position", "order", "translation").items), 2)
    if split := next((choice for choice in finder.choices(["split"]) if _is_inside(found[0], choice)), None):
        return Reply(split)
    other = found[1] if len(found) > 1 and not (trial and question.has("start", "end")) else None
    asking.pair = pair_of(found[0], other)
    seen = _seen_first(asking)
    if asking.pair and asking.partial and question.terms:
        asking.pair = None
        return _without_part(asking, found[0])
    if asking.pair is None or seen == (not asking.pair.first_asked):
        asking.pair = None
        return _on_small_word(asking, found, seen)
    return tried(asking, asking.pair) if trial else _on_pair(asking, asking.pair)


def _without_part(asking: Asking, found: Choice) -> Reply | None:
    """The question sets a phrase beside a time or a place that the sentence lacks."""
    question, finder = asking.question, asking.finder
    lacking = [
        t for t in question.terms if t in ("time", "place") and not anchors(finder, Question("", items=(Item(t),)))
    ]
    if not lacking or question.words:
        return None
    return Reply(found, False, [asking.say("none-found", term_name(lacking[0], asking.words))], sweeping=True)


def _seen_first(asking: Asking) -> bool | None:
    """Does the first of two named words come first on the screen? None unless each stands there once."""
    text = asking.finder.knowledge.fold(asking.finder.chinese_text)
    keys = [word.key for word in asking.question.words]
    if len(keys) != 2 or any(text.count(key) != 1 for key in keys) or keys[0] in keys[1] or keys[1] in keys[0]:
        return None
    return text.index(keys[0]) < text.index(keys[1])


def _on_small_word(asking: Asking, found: list[Choice], seen: bool | None) -> Reply | None:
    """A marker that the rules added has no place of its own among the phrases, so its own reason answers."""
    small = [choice for choice in found if choice.kind not in ("role", "order", "position", "translated", "given")]
    if seen is None:
        return Reply(small[0]) if small else None
    one, other = (word.typed for word in asking.question.words)
    order = asking.say("stands-before", *((one, other) if seen else (other, one)))
    sides = [side for side in SIDES if asking.question.has(side)]
    return Reply((small or found)[-1], len(sides) != 1 or (sides[0] == "before") == seen, [order])


def _is_inside(part: Choice, split: Choice) -> bool:
    return part.trace.text == split.trace.text and split.extent[0] < part.word <= split.extent[1]


def _on_pair(asking: Asking, pair: Pair) -> Reply:
    """The reason for the order, and whether it is the order that the question has in mind."""
    question = asking.question
    sides = [side for side in SIDES if question.has(side)]
    reply = Reply(pair.choice, telling=pair.telling)
    if len(sides) == 1 and not question.has("either", "which"):
        reply.holds = (sides[0] == "before") == pair.first_asked
        reply.surprise = question.has("why") and not question.has("could") and reply.holds == question.negated
        if question.has("whether") and not question.has("why"):
            reply.opening = [asking.say("reply-yes" if reply.holds else "reply-no")]
    return reply


def tried(asking: Asking, pair: Pair) -> Reply:
    """A move is tried on the Chinese sentence on the screen, also where that is a translation."""
    written = asking.finder.written
    again = pair if pair.trace.text == written.workings.text else named_pair(written, pair.names, asking.words.lang)
    if again is None:
        return Reply(pair.choice, telling=pair.telling)
    return rewrites.judged(written, again, rewrites.moved(again, asking.question), asking.words)
