"""Goes deeper into the last answer: "why?", "which rule?", "another example?"."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..logic.narration import Proof
from ..logic.wording import Wording
from .asking import Asking
from .choices import NONE, Rival
from .pairs import pair_of
from .positions import SIDES, tried
from .question import Item, Question
from .reply import Reply
from .verdicts import reply_to

DEEPER = ("rule", "more", "example")
_MOST = 2


def follow_up(asking: Asking) -> Reply | None:
    """A question with no word and no term of its own is about the last answer."""
    question, last, finder = asking.question, asking.last, asking.finder
    named = finder.shown(question) or finder.absent(question) or question.without("translation").terms
    if last is None or named or question.has("check"):
        return None
    choice = last.reply.choice
    if question.has("swap", "move", *SIDES, "start", "end"):
        asking.pair = last.pair or pair_of(choice, None)
        return tried(asking, asking.pair) if asking.pair else None
    if question.has("fix") and choice.kind not in ("fault", "verdict"):
        return None
    if question.has("which") and choice.kind == "predicate" and not question.has(*DEEPER, "why"):
        asking.question = replace(question, items=(Item("main_predicate"),))
        return None
    if question.has("flip", "fix") or (question.has("drop", "needed") and choice.kind != "fault"):
        return reply_to(finder, choice, question, asking.words)
    asking.pair = last.pair
    return deepened(last.reply, question, asking.words) if question.has("why", "whether", *DEEPER) else None


def deepened(last: Reply, question: Question, words: Wording) -> Reply:
    reply = replace(
        last,
        opening=[],
        aside="",
        mute=False,
        surprise=False,
        supposing=False,
        closing=[] if last.choice.kind == "fault" else last.closing[:],
    )
    answer = replace(reply, closing=[]).answer(words.lang)
    deciding = _nodes(answer.proof, answer.rules)
    if question.has("rule"):
        reply.opening = [
            words.message("by-rule", words.message("rule-named", node.rule), node.source, node.where, node.text)
            for node in deciding[:_MOST]
        ]
        reply.brief = True
    elif question.has("example") or (last.choice.kind == "fault" and not question.has("why", "simple")):
        examples = list(_examples(reply, words))[:_MOST] or [words.message("no-example")]
        reply.closing = last.closing * (last.choice.kind == "fault") + examples
    elif question.has("simple") and len(last.text(words.lang)) > len(last.choice.statement(words.lang)):
        reply.brief, reply.rivals, reply.also = True, [], []
    else:
        told = words.program.only_explains
        grounds = [node.text for node in deciding if not told(str(node.rule)) and node.text not in answer.answer]
        reply.rivals = reply.rivals or ([] if reply.telling else _real_rivals(reply))
        reply.closing += [] if last.choice.kind == "fault" else grounds[:_MOST]
    return reply


def _real_rivals(reply: Reply) -> list[Rival]:
    """Those of a predicate or a role are only what learners mix it up with, and are told when asked for."""
    return (
        []
        if reply.choice.kind in ("predicate", "role")
        else [r for r in reply.choice.known_rivals if r.option == NONE] or reply.choice.known_rivals[:_MOST]
    )


def _nodes(proof: Proof, rules: list[str]) -> list[Proof]:
    """For each rule, the first line of the proof that cites it."""
    lines = [node for _, node in proof.lines() if node.holds]
    return [node for rule in rules if (node := next((node for node in lines if node.rule == rule), None))]


def _examples(reply: Reply, words: Wording) -> Iterator[str]:
    """The rules' own examples, but for tagged lines and frames, which no teacher would write on a board."""
    own, fires = (reply.telling or reply.choice.telling).rules[-1], words.program.table("fires")
    for _, text, word in fires.rows(own):
        if text != reply.choice.trace.text and not set("/=") & set(str(text)):
            yield words.message("for-example", str(text).rstrip("。"), word)
