"""Questions that are answered by the decision that their words and terms name best."""

from __future__ import annotations

from dataclasses import replace

from .asking import Asking
from .choices import Choice
from .followups import DEEPER, deepened
from .proposals import with_trial
from .question import Item
from .ranking import STRONG, Match, bears_out, kinds_for, overlap, rival_named
from .reply import Reply
from .verdicts import listing, reply_to, term_name

_LEAST = 5.0  # the fit under which a decision has nothing to do with a word on the screen
_PLAIN_FORMS = {"it", "here", "whether", "why", "could", "not", "person", "use"}


def on_whole(asking: Asking) -> Reply | None:
    """The class or the role of every word; or the meaning of the whole sentence, which is its translation."""
    question, finder = asking.question, asking.finder
    if (
        question.terms in (["class"], ["role"])
        and not question.words
        and (each := finder.written.choices(question.terms))
    ):
        parts = [
            asking.say("outline-part", c.name, c.chosen(asking.words.lang))
            for c in each
            if c.option not in ("part", "head")
        ]
        heads = finder.written.choices(["order"]) if question.has("role") else []
        return Reply((heads or each)[0], opening=[asking.words.series(parts)], brief=True, sweeping=True)
    if question.words or not question.terms or not set(question.terms) <= {"meaning", "translation"}:
        return None
    translated = finder.workings.sort in ("to_chinese", "to_japanese")
    other = finder if translated else finder.written.tried("to_japanese", finder.written.workings.text)
    if other is None or not (orders := other.choices(["ja_order", "order"])):
        return None
    return Reply(
        orders[0], opening=[asking.say("whole-meaning", other.workings.output.rstrip("。"))], brief=True, sweeping=True
    )


def on_best(asking: Asking) -> Reply | None:
    if not asking.question.items:
        return _on_nothing_named(asking)
    _search(asking)
    question, shown = asking.question, asking.finder.shown(asking.question)
    if reply := _on_which(asking, shown):
        return reply
    if not asking.matches or asking.matches[0].fit < (_LEAST if shown else STRONG):
        return None
    best = asking.matches[0].choice
    if not shown and not _has_place(asking, best):
        return None
    named = shown or asking.finder.absent(question) or _has_rival(asking, best)
    named = named or any(word.key in best.words for word in question.words)
    if not named and not any(bears_out(best, term) for term in question.terms):
        return _none_found(asking) or (
            reply_to(asking.finder, best, question, asking.words) if question.has("ba") else None
        )
    reply = reply_to(asking.finder, best, question, asking.words)
    reply.also = _twins(asking, asking.matches[0], compared=question.has("same", "class") and len(shown) > 1)
    if reply.also and question.has("same"):
        reply.opening, reply.rivals = [], []
    if question.has("more"):
        reply = deepened(reply, question, asking.words)
    if question.has("modify") and len(shown) == 2 and not question.has("which"):
        asking.unlinked = [word.typed for word in shown]
    return with_trial(asking, reply)


def _search(asking: Asking) -> None:
    """Where the terms find nothing on the words, the words alone do. "Is 想 'to miss'?" asks what a word means."""
    question, finder = asking.question, asking.finder
    shown = finder.shown(question)
    asking.matches = finder.search(question)
    named = shown or finder.absent(question)
    met = any(_names(m, word) or _has_rival(asking, m.choice) for m in asking.matches[:1] for word in named)
    if named and question.terms and not met:
        wider = finder.search(question, list(finder.catalogue.listed))
        asking.matches = sorted(asking.matches + wider, key=lambda match: -match.score)
    open_form = question.forms <= {"it", "here", "person", "again", "not", "use", "whether", "which", "either", "same"}
    general = asking.matches and asking.matches[0].choice.kind in finder.program.table("about_its_word")
    if len(shown) == 1 and not question.terms and open_form and general:
        meant = replace(question, items=(*shown, Item("meaning")))
        if (found := finder.search(meant)) and overlap(shown[0].key, found[0].choice.words) == 1:
            asking.question, asking.matches, asking.guessed = meant, [found[0], *asking.matches], True


def _names(match: Match, word: Item) -> bool:
    choice = match.choice
    return bool(overlap(word.key, choice.words)) or word.key in choice.trace.fold(choice.statement("en"))


def _twins(asking: Asking, best: Match, *, compared: bool) -> list[Choice]:
    """The same word elsewhere in the sentence, or the other of two that the question compares."""
    choice = best.choice
    alike = [m.choice for m in asking.matches if m.choice.kind == choice.kind and abs(m.fit - best.fit) < 1]
    if asking.question.has("same"):  # the two may be of different kinds, as a marker and a verb are
        alike += [m.choice for m in asking.matches if m.choice.name == choice.name and m.choice.word != choice.word]
    alike = [twin for twin in alike if twin.listed or not choice.listed]
    others = [twin for twin in alike if twin is not choice and twin.trace.text == choice.trace.text]
    return [twin for twin in others if compared or twin.name == choice.name][:1]


def _on_which(asking: Asking, shown: list[Item]) -> Reply | None:
    """Answers "which is the subject?" and "is there a separable verb?"."""
    question = asking.question
    open_form = question.has("which", "again") or question.forms <= _PLAIN_FORMS
    if not question.terms or not (question.has("which") and not question.has("either") if shown else open_form):
        return None
    if not shown and asking.finder.absent(question):
        return None
    related = [match for match in asking.matches if all(_names(match, word) for word in shown)]
    if question.negated and question.has("merged") and not question.words:
        apart = [choice for choice in asking.finder.reported if choice.kind == "kept_apart"]
        if apart:
            return Reply(apart[0], False)
    if reply := listing(related, question, asking.words):
        if question.has("whether") and not question.has("which") and not question.negated:
            reply.opening = [asking.say("reply-yes")]
        return reply
    return None if shown else _none_found(asking)


def _has_rival(asking: Asking, choice: Choice) -> bool:
    words = asking.question.words
    rivals = choice.rivals({word.key for word in words})
    return any(rival_named(choice, word, rivals) for word in words)


def _has_place(asking: Asking, choice: Choice) -> bool:
    """Can a word that the text lacks be what this decision is asked about? Not if the question is about the word."""
    firm = [word for word in asking.question.words if word.firm]
    if not firm or choice.kind not in asking.finder.program.table("about_its_word"):
        return True
    return _has_rival(asking, choice) or any(overlap(word.key, choice.words) for word in firm)


def _none_found(asking: Asking) -> Reply | None:
    """The sentence has nothing of the kind. The next best thing is told beside that."""
    question, finder, table = asking.question, asking.finder, asking.finder.program.table
    wanted = next((term for term in question.terms if term in table("yes_or_no")), None)
    why_not = question.has("why") and question.negated and not question.has("verb")
    if wanted is None or question.has("ba") or why_not:
        return None
    telling = kinds_for(finder.program, [wanted]) & set(table("tells_absence").first_column)
    replies = [Reply(match.choice) for match in asking.matches if match.choice.kind in telling][:1]
    for term in (*(str(row[1]) for row in table("failing").rows(wanted)), "predicate"):
        other = replace(question, items=(Item(term),))
        replies = replies or list(filter(None, [listing(finder.search(other), other, asking.words)]))
    if not replies:
        return None
    asking.matches = []
    return replace(
        replies[0], holds=False, sweeping=True, opening=[asking.say("none-found", term_name(wanted, asking.words))]
    )


def _on_nothing_named(asking: Asking) -> Reply | None:
    """A bare "why?" is about the result's most telling decision."""
    question, finder = asking.question, asking.finder
    if question.unread or not question.has("why", *DEEPER, "flip"):
        return None
    verdicts = finder.choices(["fault", "verdict"])
    asking.matches = [Match(c, 0, 0) for c in verdicts or finder.reported or finder.choices(finder.catalogue.listed)]
    if not asking.matches:
        return None
    reply = Reply(asking.matches[0].choice)
    return deepened(reply, question, asking.words) if question.has(*DEEPER) else reply
