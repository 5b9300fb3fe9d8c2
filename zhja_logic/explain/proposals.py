"""Questions that offer other words: "why not 做饭在厨房?" and "can I say 道歉我?"."""

from __future__ import annotations

from dataclasses import replace

from . import rewrites
from .asking import Asking
from .choices import NONE, Choice
from .pairs import named_pair
from .question import Item, Question
from .reply import Reply

_OF_A_VERB = ("split", "wrapped", "aspect")


def on_proposal(asking: Asking) -> Reply | None:
    """A stretch of the sentence in another order, or another sentence that shares words with it."""
    question, finder = asking.question, asking.finder
    offered = [
        word for word in question.words if len(word.key) > 1 and not word.has_kana and not finder.knows(word.key)
    ]
    for word in offered:
        if reply := _reordered(asking, word):
            return reply
    proposes = question.has("could", "check", "same", "either", "replace") or (question.has("why") and question.negated)
    return _rewritten(asking, offered[0]) if proposes and offered == question.words != [] else None


def _reordered(asking: Asking, word: Item) -> Reply | None:
    question, written = asking.question, asking.finder.written
    text = written.workings.text
    folded = written.knowledge.fold(text)
    if len(folded) != len(text) or (found := rewrites.reordering(word.key, folded)) is None:
        return None
    start, one, other = found
    proposed = text[:start] + word.typed + text[start + len(word.key) :]
    asking.pair = named_pair(written, (one, other), question.lang)
    if asking.pair:
        reply = rewrites.judged(written, asking.pair, proposed, asking.words)
        reply.opening = reply.opening if reply.holds or not question.has("why", "either") else []
        return reply
    match = written.named(asking.item(one + other), _OF_A_VERB, question.lang)
    return (
        _beside_review(asking, match.choice, *rewrites.reviewed(written, proposed, asking.words))
        if match and match.choice.option != NONE
        else _rewritten(asking, word)
    )


def _rewritten(asking: Asking, word: Item) -> Reply | None:
    """The decision on a function word that only one of the two has, or else on the longest part that they share."""
    key, written = word.key, asking.finder.written
    parts = (key[start : start + size] for size in range(len(key) - 1, 0, -1) for start in range(len(key) - size + 1))
    shared = next((part for part in parts if written.shows(part)), None)
    if len(key) == 2 and shared == key[1] and key[0] in written.program.table("askable"):  # 不有 asks about 不
        asking.question = replace(asking.question, items=(Item(key[0], word.typed[0], firm=True),))
    if len(key) < 3 or shared is None:
        return None
    text = written.knowledge.fold(written.workings.text)
    whole = 2 * len(key) > len(text)
    differing = [
        c
        for c in text + key
        if (whole or c not in text) and (c in text) != (c in key) and c in written.program.table("askable")
    ]
    for name in (*differing[:1], shared):
        matches = written.search(Question(asking.question.lang, items=(Item(name, name),)))
        if matches and (matches[0].choice.option != NONE or name == shared):
            return _beside_review(asking, matches[0].choice, *rewrites.reviewed(written, word.typed, asking.words))
    return None


def _beside_review(asking: Asking, choice: Choice, faulty: Choice | None, said: str) -> Reply:
    """A fault settles the question. Without one, the reason for the sentence as it is comes first."""
    if not faulty:
        return Reply(choice, closing=[said])
    question = asking.question
    verdict = "needed-yes" if question.has("needed") else "could-no" if question.has("could") else ""
    refusal = [asking.say(verdict)] if verdict and not question.has("why") else []
    mute = choice.kind in choice.program.table("generic_kind")
    return Reply(
        faulty if mute else choice, question.has("needed"), [*refusal, said], brief=True, sweeping=True, mute=mute
    )


def with_trial(asking: Asking, reply: Reply) -> Reply:
    """Where no rule speaks of a word that the question would drop or put in place of another, review may."""
    question, written = asking.question, asking.finder.written
    dropping = question.has("drop", "needed") and reply.choice.kind != "ba"  # without 把 the object moves too
    if not dropping and (reply.rivals or not question.has("could", "replace")):
        return reply
    text = written.workings.text
    new = [word.typed for word in asking.finder.absent(question) if not word.has_kana]
    old = [word.typed for word in question.words if word.typed in text]
    exchanges = question.has("replace", "rather", "rather_last") and new
    if old and (dropping or exchanges):
        proposed = text.replace(old[-1], "", 1) if dropping else text.replace(old[0], new[0], 1)
    elif new and old and old[0] in new[0]:
        proposed = new[0]
    else:
        return reply
    faulty, said = rewrites.reviewed(written, proposed, asking.words)
    if faulty:
        return _beside_review(asking, reply.choice, faulty, said)
    if not dropping:
        reply.holds, reply.opening, reply.closing = False, [], [said]
    return reply
