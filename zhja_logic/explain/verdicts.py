"""Turns the best match into a reply in the form that the question had: why, yes or no, which, could I."""

from __future__ import annotations

from collections.abc import Sequence

from ..logic.wording import Wording
from .choices import NONE, Choice, Rival
from .finder import Finder
from .question import Item, Question
from .ranking import Match, bears_out, kinds_for, overlap, rival_named
from .reply import Reply, left_out

_NEEDED = {"no": "needed-yes", "yes": "needed-no", "differs": "needed-differs"}
_MOST_RIVALS = 2
_OF_A_CHOICE = {"translation", "measure_word", "particle", "preposition", "aspect", "negation"}


def claims(choice: Choice, question: Question) -> list[str]:
    """The terms of the question that are true or false of this decision."""
    table = choice.program.table("yes_or_no")
    wanted = [item.key for item in question.items if item.is_term and not item.spurned and item.key in table]
    return [term for term in wanted if choice.kind in kinds_for(choice.program, [term])]


def reply_to(finder: Finder, choice: Choice, question: Question, words: Wording) -> Reply:
    reply = Reply(choice, terms=question.terms)
    rivals = choice.rivals({text for word in question.words for text in (word.key, word.typed)})
    strangers = [word for word in question.words if not _is_own(choice, word)]
    asked = {item: rival_named(choice, item, rivals) for item in (*strangers, *_terms(question))}
    reply.rivals = list(dict.fromkeys(filter(None, asked.values())))[:_MOST_RIVALS]
    absent = [word for word in strangers if not asked[word] and not finder.shows(word.key) and word.firm]
    wanted = [word for word in question.words if not word.spurned]
    claimed = claims(choice, question)
    if question.has("could") and choice.kind == "not_split":  # "can it be split?" asks whether it is separable
        claimed = ["liheci"] * bool(claimed)
    present = choice.option not in (NONE, "unused")
    if claimed:
        reply.holds = (any if question.has("either") else all)(bears_out(choice, term) for term in claimed)
    else:
        reply.holds = present and not any(asked.get(word) or word in absent for word in wanted)
    could_not = question.has("could") and question.negated and not question.has("why")
    if question.has("drop", "needed") or (could_not and present and not reply.rivals and not claimed):
        _on_leaving_out(reply, question, rivals, words)
    elif question.has("could", "replace") and claimed in ([], ["ba"]):
        _on_using(reply, question, rivals, words)
    elif question.has("why") and not question.has("either", "when", "job"):
        definite = len(claimed) == 1 or (len(wanted) == 1 and any(asked.values()) and not claimed)
        reply.surprise = definite and reply.holds == question.negated and not absent
    elif len({bears_out(choice, term) for term in claimed}) == 1 and _is_polar(question):
        reply.opening = [words.message("reply-yes" if reply.holds else "reply-no")]
    offers = question.has("could", "replace", "rather", "rather_last", "either") or question.negated
    if offers and not set(question.terms) - _OF_A_CHOICE and choice.kind != "fault" and not reply.rivals:
        reply.closing += [
            words.message("not-offered", word.typed)
            for word in absent[:1]
            if len(word.key) < 5 and word.typed not in choice.statement("en")
        ]
    if not reply.rivals:
        reply.rivals = [rival for rival in rivals if rival.telling.rule in finder.program.table("volunteered")][:1]
    reply.holds = reply.holds != question.has("rejected")
    return reply


def _is_polar(question: Question) -> bool:
    """Will yes or no do? To a negative question in Chinese or Japanese, either could be taken both ways."""
    return not question.has("either", "which", "same", "when", "replace") and (
        question.lang == "en" or not question.negated
    )


def _terms(question: Question) -> list[Item]:
    return [item for item in question.items if item.is_term]


def _is_own(choice: Choice, word: Item) -> bool:
    return overlap(word.key, choice.words) == 1 and (choice.option != "unused" or choice.kind != "ba")


def _on_leaving_out(reply: Reply, question: Question, rivals: Sequence[Rival], words: Wording) -> None:
    """Is the word needed, and may it go? If it is not there, the question is whether it should be."""
    if reply.choice.option in (NONE, "unused") or reply.rivals:
        return
    rival = left_out(rivals)
    if rival is None:
        reply.closing.append(words.message("may-not-know-drop"))
        return
    reply.rivals = [rival]
    dropping = not question.has("needed")
    reply.holds = (rival.verdict == "yes") == dropping
    said_already = not dropping and rival.telling.rule == reply.choice.rule
    if not question.has("why", "how") and not said_already and rival.verdict != "open":
        reply.opening = [words.message(f"could-{rival.verdict}" if dropping else _NEEDED.get(rival.verdict, ""))]


def _on_using(reply: Reply, question: Question, rivals: Sequence[Rival], words: Wording) -> None:
    """Could the other word stand here? Only a rival's own verdict says so."""
    if not reply.rivals and question.has("ba") and reply.choice.kind == "ba":
        reply.rivals = [rival for rival in rivals if rival.option != NONE]
    for rival in reply.rivals[:1]:
        reply.holds = rival.verdict == "yes"
        if rival.verdict != "open" and not question.has("why", "either", "how"):
            reply.opening = [words.message(f"could-{rival.verdict}")]


def listing(matches: Sequence[Match], question: Question, words: Wording) -> Reply | None:
    """For "which is the subject?": the decisions that bear the term out, the likeliest first."""
    table = matches[0].choice.program.table("yes_or_no") if matches else ()
    terms = [term for term in question.terms if term in table or term in ("particle", "negation", "aspect")]
    found = [match for match in matches if any(bears_out(match.choice, term) for term in terms)]
    found = [match for match in found if match.choice.kind != "whole" and match.choice.option != NONE]
    if not found:
        return None
    found.sort(key=lambda match: -sum(bears_out(match.choice, term) for term in terms))
    best = found[0].choice
    several = question.has("same", "each") and best.kind == "predicate"
    same = [m.choice for m in found if m.choice.kind == best.kind and (m.fit >= found[0].fit or several)]
    same = same if several or best.kind != "predicate" else [best]
    same = [choice for choice in same if choice.trace.text == best.trace.text and choice.option != "inner_subject"]
    names = list(dict.fromkeys(choice.name for choice in sorted(same, key=lambda c: (c.sentence, c.word))))
    reply = Reply(best, terms=question.terms)
    if len(names) > 1:
        reply.also = [choice for choice in same if choice.name != best.name][:1] if len(names) == 2 else []
        reply.closing = (
            [] if reply.also else [words.message("several-found", term_name(terms[0], words), words.series(names))]
        )
    return reply


def term_name(term: str, words: Wording) -> str:
    names = (words.lookup("term", f"{form}{term}") for form in ("name:", "link:", "kind:", ""))
    return next(filter(None, names), term)
