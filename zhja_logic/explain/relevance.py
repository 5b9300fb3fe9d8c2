"""Is the answer to the question that was meant? If it may not be, it says how the question was taken or is withheld."""

from __future__ import annotations

from functools import cached_property

from ..logic.wording import Wording
from .asking import Asking
from .choices import Choice
from .question import Item
from .ranking import bears_out, kinds_for, overlap
from .reply import Reply
from .verdicts import claims


def question_on(choice: Choice, words: Wording) -> str:
    """A question that this decision answers."""
    option = choice.name if choice.option.isascii() else choice.option
    return words.message(f"ask-{choice.kind}", choice.name, option) or words.message("ask-any", choice.name, option)


def owned_up(asking: Asking, reply: Reply) -> Reply | None:
    """None for an answer that leaves a word or the topic of the question untouched."""
    if not asking.question.items or reply.supposing or reply.choice.kind in ("fault", "verdict"):
        return reply
    fit = _Fit(asking, reply)
    if fit.swallowed:
        asking.obstacle = fit.swallowed
        reply.closing = [*reply.closing, fit.swallowed]
    if fit.is_beside_the_point():
        return None
    if fit.is_loose():
        pair = asking.pair
        names = pair.names[:: 1 if pair.first_asked else -1] if pair else ()
        taken = asking.say("ask-pair", *names) if pair else question_on(reply.choice, asking.words)
        reply.aside = asking.say("taken-as", taken)
    return reply


class _Fit:
    def __init__(self, asking: Asking, reply: Reply) -> None:
        self.asking, self.question, self.reply, self.choice = asking, asking.question, reply, reply.choice
        self.table = asking.finder.program.table
        self.generic = self.choice.kind in self.table("generic_kind") and not reply.telling
        said = self.choice.trace.fold(reply.text(asking.words.lang))
        untouched = [word for word in self.question.words if not self._touches(word, said)]
        self.missed = [word for word in untouched if asking.finder.shows(word.key)]
        self.strangers = [word for word in untouched if word.firm and word not in self.missed]
        self.topics = [term for term in self.question.terms if term != "fault"]
        self.unmet = [term for term in self.topics if not self._covers(term)]

    def _touches(self, word: Item, said: str) -> bool:
        """A part of the word will do where a term or a rival shows that this is the decision meant."""
        choice, question = self.choice, self.question
        if word.key in said or word.key in choice.words or self.reply.sweeping:
            return True
        if self.asking.pair and not self.asking.partial and len(question.items) == 2:
            return True  # each of the two found its phrase, which the reason may name by its head
        if choice.kind in ("merged", "kept_apart") and question.has("merged", "apart"):
            return True
        precise = [term for term in question.terms if term not in self.table("vague_term")]
        confirmed = bool(self.reply.rivals or self.asking.pair) or any(bears_out(choice, term) for term in precise)
        confirmed = confirmed or (len(self.asking.finder.shown(question)) > 1 and not self.generic)
        return bool((confirmed or (word.has_kana and len(word.key) > 1)) and overlap(word.key, choice.words))

    def _covers(self, term: str) -> bool:
        choices = [self.choice, *self.reply.also]
        family = kinds_for(self.choice.program, [term])
        placed = self.asking.pair is not None and not self.asking.partial
        return placed or self.reply.sweeping or any(c.kind in family or bears_out(c, term) for c in choices)

    @cached_property
    def swallowed(self) -> str:
        """What to say of a word that is only a part of the token that the answer speaks of."""
        choice, words = self.choice, self.question.words
        if (
            not self.generic
            or choice.kind == "whole"
            or len(words) != 1
            or self.asking.finder.workings.sort == "to_chinese"
        ):
            return ""
        at = choice.extent[0]
        inside = words[0].key in choice.trace.tokens[at - 1].key != words[0].key
        return self.asking.say("inside-word", words[0].typed, choice.trace.typed(at, at)) if inside else ""

    def is_beside_the_point(self) -> bool:
        question, reply, finder = self.question, self.reply, self.asking.finder
        if any(word.key in self.choice.words and not finder.shows(word.key) for word in question.words):
            return False  # the decision speaks of a word that is not there, and so does the question
        compares = question.has("either", "same", "rather", "rather_last") or any(w.spurned for w in question.words)
        precise = [term for term in self.topics if term not in self.table("vague_term")]
        confirmed = any(bears_out(self.choice, term) for term in precise) or bool(claims(self.choice, question))
        if self.missed and (self.missed == finder.shown(question) or not (compares or confirmed)):
            return True
        named = any(overlap(word.key, self.choice.words) for word in question.words)
        if self.generic and finder.shown(question) and not (named or confirmed or reply.sweeping):
            return True
        lacking = [term for term in precise if term in self.unmet and term not in self.table("incidental_term")]
        if (
            lacking
            and not question.words
            and not reply.rivals
            and question.has("could", "whether")
            and not reply.opening
        ):
            return True
        answered = reply.rivals or reply.opening or (question.words and not self.generic)
        if self.unmet == self.topics != [] and (not answered or question.has("inside")):
            return True
        if reply.holds and any(t in self.table("must_be_met") and not bears_out(self.choice, t) for t in self.topics):
            return True
        if self.asking.partial and not reply.sweeping and (self.strangers or (self.generic and not reply.holds)):
            return True
        return self.generic and not reply.sweeping and self._is_too_general()

    def _is_too_general(self) -> bool:
        """Every word has a class and a role. Those answer a question that has more in it only if it asks for them."""
        question, reply, choice, vague = self.question, self.reply, self.choice, self.table("vague_term")
        if choice.rule in self.table("says_little"):
            return self.is_loose() or question.has("job", "meaning")
        if choice.kind == "class" and not question.has("class") and self._only_mentions_a_class():
            return True
        met = [t for t in self.topics if t not in self.unmet and (t not in vague or bears_out(choice, t))]
        if self.unmet and not question.words and all(term in self.table("incidental_term") for term in met):
            return True
        if self.swallowed and (self.unmet or not reply.holds or reply.opening):
            return True
        if reply.rivals or reply.opening or (reply.closing and not self.swallowed):
            return False
        more = self.is_loose() or question.has("could", "replace", "move", "before", "after", "needed", "drop")
        return more and self.asking.guessed if met else more or bool(self.topics)

    def _only_mentions_a_class(self) -> bool:
        """As "which verb goes with 戴?" and "which of the two verbs?" do, without asking for a word's class."""
        question, shown = self.question, self.asking.finder.shown(self.question)
        if question.has("why") and question.lang != "en":  # 根拠を教えて is a why, and no which
            return False
        one = len([term for term in question.terms if term in self.table("yes_or_no")]) == 1
        return one and (
            (question.has("which") and bool(shown) and not question.has("whether"))
            or (not shown and question.has("either", "could"))
        )

    def is_loose(self) -> bool:
        """Did the question hold a word, a term or a request that the answer may not touch?"""
        question, reply = self.question, self.reply
        unanswered = not (reply.opening or reply.rivals or reply.closing)
        proposes = question.has("replace") or (question.has("could") and not self.topics)
        off_topic = self.unmet == self.topics != []
        unread = question.unread > 0 and not reply.rivals
        return bool(
            self.asking.partial or self.missed or self.strangers or off_topic or unread or (proposes and unanswered)
        )
