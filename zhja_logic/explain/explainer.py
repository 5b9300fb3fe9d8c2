"""Answers the questions about one result."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import islice

from ..errors import InputError, NotInText, check_language
from ..inputs.text import check_text
from ..logic.narration import Answer, thread_of, with_thread
from ..logic.table import collector_paused
from ..logic.wording import Wording
from ..traces.workings import Workings
from .answering import reply_for
from .asking import Asking, Thread
from .choices import Choice
from .faults import with_correction
from .finder import Finder
from .from_proof import Probe, ProofAnswers
from .other_texts import OtherTexts
from .question import Item, Question, QuestionReader
from .question_or_sentence import LONGEST_QUESTION, QUESTION, SENTENCE, Screen, hear
from .ranking import CLOSE, salience_of
from .relevance import owned_up, question_on
from .reply import Reply
from .rewrites import reordering
from .smallest_change import supposed
from .supposition import supposition

_MOST_OTHERS = 3
_SUGGESTED = 4


class Explainer:
    def __init__(self, workings: Workings, knowledge: OtherTexts, reader: QuestionReader) -> None:
        self.workings, self.program, self.reader = workings, knowledge.program, reader
        self.finder = Finder(workings, knowledge)
        self.catalogue = self.finder.catalogue

    def hear(self, line: str) -> str:
        if len(line) > LONGEST_QUESTION:
            return SENTENCE
        if supposition(self.reader, line):
            return QUESTION
        question = self.reader.read(line, self.finder.knows)
        return hear(
            line, question, Screen(self._is_familiar, self._is_small, lambda w: self._is_foreign(w, question.lang))
        )

    def _is_small(self, word: Item) -> bool:
        """A function word or a measure word, which is no sentence alone. Pronouns are listed too, and are."""
        uses = [row[1] for name in ("word_use", "measure_use") for row in self.program.table(name).rows(word.key)]
        return word.key in self.reader.vocabulary.askable or (bool(uses) and "pron" not in uses)

    def _is_known(self, word: Item) -> bool:
        return self.finder.knows(word.key) or word.key in self.reader.vocabulary.askable

    def _is_familiar(self, word: Item) -> bool:
        """Known, or the characters of a stretch of the sentence in another order."""
        text = self.finder.knowledge.fold(self.finder.chinese_text)
        return self._is_known(word) or (len(word.key) > 2 and reordering(word.key, text) is not None)

    def _is_foreign(self, word: Item, lang: str) -> bool:
        """Kana in a Chinese question, or in a Japanese one a word that only Chinese has."""
        table = self.program.table
        if lang != "ja" or word.has_kana:
            return word.has_kana and lang == "zh" and self._is_known(word)
        japanese = any(word.typed in table(name) for name in ("noun_sense", "guessed_word", "adverb_sense"))
        named = word.typed in self.finder.chinese_text or word.key in self.reader.vocabulary.askable
        own = self.workings.sort == "to_chinese" and word.typed in self.workings.text
        simplified = any(character in table("japanese_form") for character in word.typed)
        return simplified or (named and word.firm and not own and not (japanese and len(word.typed) > 1))

    def numbered(self, number: int) -> Choice | None:
        if 0 < number <= len(self.workings.reported):
            return self.catalogue.behind(self.workings.reported[number - 1])
        return self._numbered.get(number)

    @cached_property
    def _numbered(self) -> dict[int, Choice]:
        return dict(self.catalogue.numbered())

    def about(self, number: int, lang: str, *, full: bool = False, rival: str | None = None) -> Answer:
        """The answer on a decision that is known by its id."""
        words, choice = Wording(self.program, lang), self.numbered(number)
        if choice is not None:
            reply = Reply(choice, choice.option not in ("apart", "not_split"))
            reply.rivals = [known for known in choice.known_rivals if known.option == rival]
            reply.also = [c for c in self.catalogue.of(choice.kind) if rival in c.words and c.kind == "predicate"][:1]
            asking = Asking(self.finder, Question(lang), words)
            return self._finished(asking, with_correction(asking, reply), full)
        if not 0 < number <= len(self.workings.reported):
            raise InputError(words.message("no-decision", number, max([len(self.workings.reported), *self._numbered])))
        place = self.workings.reported[number - 1]
        topic, trace = self.program.table("decision_topic").rows(place.kind)[0][1], self.workings.traces(place.stage)
        return self._proof_answers(lang, full).about(str(topic), trace[place.sentence], [(place.first, place.last)])

    @collector_paused()
    def answer(self, text: str, fixed: str | None, usual: str, *, full: bool, after: Answer | None) -> Answer:
        """`fixed` is the language of the answer, and `usual` that of a question that shows none."""
        if len(check_text(text)) > LONGEST_QUESTION:
            raise InputError(
                Wording(self.program, check_language(fixed or usual)).message("long-question", LONGEST_QUESTION)
            )
        question = self.reader.read(text, self.finder.knows, usual)
        words = Wording(self.program, check_language(fixed or question.lang))
        if question.number is not None:
            return self.about(question.number, words.lang, full=full)
        if said := supposition(self.reader, text):
            named, fold = (*said.replace, *said.classes), self.finder.knowledge.fold
            if absent := [word for word in named if not self.finder.shows(fold(word))]:
                raise NotInText(words.message("not-in-text", words.series(absent)))
            return supposed(self.finder, said, words)
        if question.has("beyond"):
            raise self._refusal(question, words)
        if answer := self._from_proof(question, words, full):
            return answer
        thread = thread_of(after) if after else None
        last = thread if isinstance(thread, Thread) and thread.finder is self.finder else None
        asking = Asking(self.finder, question, words, last)
        if (reply := reply_for(asking)) and (fitting := owned_up(asking, reply)):
            return self._beside_rival_tree(self._finished(asking, fitting, full), asking)
        if not asking.obstacle and (answer := self._unsplit(question, words, full)):
            return answer
        raise self._refusal(
            question, words, [*asking.runners_up(reply, CLOSE)[:1], reply.choice] if reply else [], asking.obstacle
        )

    def _unsplit(self, question: Question, words: Wording, full: bool) -> Answer | None:
        """No decision speaks of a liheci whose two characters only happen to be there: 开会 in 开了一家会计公司."""
        if not question.has("split", "liheci", "apart") or len(question.words) != 1:
            return None
        with suppress(NotInText):
            return self._proof_answers(words.lang, full).answer(
                Probe("split", (question.words[0].typed,), question.negated)
            )
        return None

    def _refusal(
        self, question: Question, words: Wording, near: Sequence[Choice] = (), obstacle: str = ""
    ) -> InputError:
        absent = [word.typed for word in question.words if word.firm and not self._is_known(word)]
        elsewhere = absent and not any(map(self._is_known, question.words))  # so another input may be meant
        lead = (
            words.message("not-in-text", words.series(absent))
            if elsewhere
            else obstacle or words.message("not-understood")
        )
        lead = words.message("out-of-scope") if question.has("beyond") else lead
        offer = words.message("you-can-ask", " · ".join(self.suggestions(words, near)))
        return (NotInText if elsewhere else InputError)(words.paragraph([lead]) + offer)

    def _proof_answers(self, lang: str, full: bool) -> ProofAnswers:
        return ProofAnswers(self.program, self.workings.traces, lang, full=full)

    def _from_proof(self, question: Question, words: Wording, full: bool) -> Answer | None:
        """A question about a rule, a goal, the rival tree, or a topic that no decision covers."""
        named = tuple(word.typed for word in question.words if word.firm or self.finder.shows(word.key))
        topics = [term for term in question.terms if term not in self.program.table("about")]
        if (
            question.terms == ["merged"]
            and len(named) == 1
            and (cut := self._crossing(named[0], question, words, full))
        ):
            return cut
        if not (question.goal or question.rule or (topics and len(topics) == len(question.terms))):
            return None
        if any(row[3] == "rival" for topic in topics for row in self.program.table("asks").rows(topic)):
            return self.workings.rival_tree(named, words.lang)
        if topics[:1] == ["cut"] and len(named) == 1 and (cut := self._cut(named[0], question, words, full)):
            return cut
        topic = None if question.goal or question.rule else topics[0]
        if question.rule and self.program.only_explains(question.rule):
            return None
        return self._proof_answers(words.lang, full).answer(
            Probe(topic, named, question.negated, question.rule, question.goal)
        )

    def _crossing(self, word: str, question: Question, words: Wording, full: bool) -> Answer | None:
        """ "Why is it not one word?", of a listed word whose characters the reading gives to other words."""
        return self._cut(word, question, words, full) if self.workings.crosses(word) else None

    def _cut(self, word: str, question: Question, words: Wording, full: bool) -> Answer | None:
        """A cut that a rule asks for has that rule's proof. Any other cut, and a word that stays whole, is weighed."""
        weighed = None if question.goal or question.rule else self.workings.rival_cut(word, words.lang)
        ruled = (
            self._proof_answers(words.lang, full).answer(Probe("cut", (word,))) if weighed and weighed.holds else None
        )
        return ruled if ruled and ruled.holds else weighed

    def _beside_rival_tree(self, answer: Answer, asking: Asking) -> Answer:
        """Where two words are not linked, the proof sets the best tree beside the one that would link them."""
        rival = asking.unlinked and self.workings.rival_tree(asking.unlinked, answer.lang)
        return replace(answer, holds=rival.holds, proof=rival.proof) if rival and not rival.holds else answer

    def _finished(self, asking: Asking, reply: Reply, full: bool) -> Answer:
        numbered = ((self.catalogue.number(choice), choice) for choice in asking.runners_up(reply, CLOSE))
        offered = {question_on(choice, asking.words): number for number, choice in numbered if number}
        others = tuple((number, text) for text, number in islice(offered.items(), _MOST_OTHERS))
        answer = self._with_evidence(reply, reply.answer(asking.words.lang, full=full), asking.words)
        return with_thread(replace(answer, others=others), asking.thread(reply))

    def _with_evidence(self, reply: Reply, answer: Answer, words: Wording) -> Answer:
        """Where the weights decided, or nearly decided otherwise, the answer says what tipped them."""
        choice = reply.choice
        cited = [*answer.rules, choice.rule, *(remark.rule for remark in choice.remarks)]
        if (
            reply.telling
            or reply.mute
            or "read_as" not in choice.trace.facts
            or choice.trace.text != self.workings.text
        ):
            return answer
        if choice.sure and not any(rule in self.program.table("by_weights") for rule in cited):
            return answer
        first, last = choice.extent if choice.kind != "role" else (choice.word, choice.word)
        found = self.workings.weighed(choice.kind, choice.sentence, first, last, words.lang)
        if found is None:
            return answer
        said = words.message("space").join([answer.answer, words.sentence(found.verdict)])
        return replace(answer, answer=said, proof=replace(answer.proof, children=(*answer.proof.children, found.proof)))

    def suggestions(self, words: Wording, near: Sequence[Choice] = ()) -> list[str]:
        """Questions about this very result: those `near` the one asked, and then its most telling decisions."""
        salience = salience_of(self.program)
        reported, unasked = self.finder.reported, self.program.table("listed_if_reported")
        listed = [c for c in self.finder.choices(self.catalogue.listed) if c.listed and c.kind not in unasked]
        kinds: dict[str, Choice] = {}
        for choice in sorted([*reported, *listed], key=lambda c: (c not in reported[:2], -salience.get(c.kind, 0))):
            kinds.setdefault(choice.kind, choice)
        return list(dict.fromkeys(question_on(choice, words) for choice in (*near[-2:], *kinds.values())))[:_SUGGESTED]
