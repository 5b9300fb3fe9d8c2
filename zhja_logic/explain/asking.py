"""One question in its setting: the result, the last answer, and what the search has turned up."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..logic.wording import Wording
from .choices import Choice
from .finder import Finder
from .pairs import Pair
from .question import Item, Question
from .ranking import Match, bears_out, kinds_for
from .reply import Reply


@dataclass(frozen=True)
class Thread:
    """What a follow-up goes on from."""

    finder: Finder
    question: Question
    reply: Reply
    pair: Pair | None = None


class Asking:
    def __init__(self, finder: Finder, question: Question, words: Wording, last: Thread | None = None) -> None:
        self.finder, self.words, self.last = finder, words, last
        self.question = self._located(self._continued(question, last) if last else question)
        if self.question.has("swap") and finder.absent(self.question):  # "swap 过 for 了"
            self.question = replace(self.question, forms=self.question.forms - {"swap"} | {"replace"})
        self.question = self._placed(self._focused(self._referred(self.question)))
        self.matches: list[Match] = []
        self.pair: Pair | None = None
        self.partial = False  # a word or a term of the question found nothing to stand for
        self.obstacle = ""  # why there may be no answer
        self.guessed = False  # the question named no topic, and was taken to ask for a meaning
        self.unlinked: list[str] = []  # two words that the question takes to be linked

    def say(self, key: str, *values: object) -> str:
        return self.words.message(key, *values)

    def item(self, name: str) -> Item:
        return Item(self.finder.knowledge.fold(name), name)

    def thread(self, reply: Reply) -> Thread:
        return Thread(self.finder, self.question, reply, self.pair)

    def runners_up(self, reply: Reply, margin: float) -> list[Choice]:
        best = next((match for match in self.matches if match.choice is reply.choice), None)
        close = [m.choice for m in self.matches if best and m.fit >= best.fit - margin and m.choice.listed]
        return [choice for choice in close if choice is not reply.choice and choice not in reply.also]

    def _continued(self, question: Question, last: Thread) -> Question:
        """A question such as "and 在家?" keeps the last one's terms, and "is it a noun?" its word."""
        bare = question.forms <= {"again", "which", "whether", "same", "not"} and not question.terms
        if (question.has("again") or (question.has("same") and len(question.words) == 1)) and question.words and bare:
            terms = (Item("position"),) if last.pair else tuple(item for item in last.question.items if item.is_term)
            return replace(question, items=(*question.items, *terms), forms=frozenset({"again"}))
        contests = (
            question.has("why")
            and question.negated
            and last.reply.choice.kind in kinds_for(self.finder.program, question.terms)
        )
        if (
            (question.has("it") or contests)
            and not question.words
            and question.terms
            and not question.has("fault", "order")
        ):
            return replace(question, items=(self.item(last.reply.choice.name), *question.items))
        return question

    def _located(self, question: Question) -> Question:
        """In "the noun after 把" the word only shows where to look."""
        items = []
        for index, item in enumerate(question.items):
            if not item.follows:
                items.append(item)
            elif all(later.is_term for later in question.items[index + 1 :]) and (name := self._after(item)):
                items.append(self.item(name))
        located = any(item.follows for item in question.items) and question.lang == "en"
        return replace(question, items=tuple(items), forms=question.forms - ({"after"} if located else set()))

    def _referred(self, question: Question) -> Question:
        """In "what does the particle do?" the name of a class stands for the word that has it."""
        classes = [term for term in question.terms if term in self.finder.program.table("names_a_word")]
        if len(classes) != 1 or question.has("class", "role", "merged"):
            return question
        placing = question.has("before", "after", "position") and classes[0] not in ("verb", "noun", "adjective")
        if question.words and not placing:
            return question.without(*classes) if question.has("which") and question.has("use") else question
        if not (
            placing
            or question.has("job", "drop", "meaning", "translation")
            or (question.has("use") and question.has("why") and not question.negated)
        ):
            return question
        finder = self.finder.written
        found = [choice.name for choice in finder.choices(["class"]) if bears_out(choice, classes[0])]
        name = found[-1 if classes[0] == "particle" else 0] if found else None
        items = tuple(self.item(name) if name and item.key == classes[0] else item for item in question.items)
        return replace(question, items=items)

    def _focused(self, question: Question) -> Question:
        """Drops the terms that only set the scene: "which noun is acted on?", "the subject of this 把 sentence"."""
        table = self.finder.program.table
        if question.has("simple") and question.words:  # "不怎么 in plain English?"
            return replace(question.without("more", "simple"), items=(*question.items, Item("meaning")))
        if question.words:
            return question
        setting = [term for term in question.terms if term in table("incidental_term") or term in table("vague_term")]
        asks_which = question.has("which", "could") and not question.has(
            "either", "before", "after", "position", "order"
        )
        if asks_which and len(setting) < len(question.terms):
            return question.without(*setting)
        return question.without("translation") if question.has("ba") else question

    def _placed(self, question: Question) -> Question:
        """Settles what "the question word", "between" and "where does it go?" mean in this sentence."""
        finder, items = self.finder, question.items
        if question.has("question_word"):
            asking = sorted(filter(finder.shows, finder.program.table("question_word").first_column), key=len)
            items = tuple(self.item(asking[-1]) if asking and i.key == "question_word" else i for i in items)
        if question.has("split") and not question.has("liheci") and (shown := finder.shown(question)):
            verbs = finder.written.choices(["split", "not_split"])
            if not any(word.key in choice.words for choice in verbs for word in shown):  # of a noun: is it two words?
                items = tuple(Item("apart") if item.key == "split" else item for item in items)
        takes_object = question.has("object") and question.has("could") and len(question.words) == 1
        if question.has("inside", "add") or takes_object or (question.has("move") and finder.absent(question)):
            verbs = [c for c in finder.written.choices(["split", "not_split"]) if c.option != "not_split"]
            separable = any(word.key in choice.words for choice in verbs for word in question.words)
            if question.has("add") and verbs and not finder.shown(question):
                return replace(question, items=(self.item(verbs[0].name), Item("inside")))
            if separable and takes_object:
                return replace(question, items=(*question.words, Item("inside")), forms=frozenset({"why"}))
            if separable:
                items = items if question.has("inside") else (*question.words, Item("inside"))
            elif len(finder.shown(question)) > 2 and not finder.absent(question) and question.has("move"):
                items = (*question.words[:1], Item("position"))
        return replace(question, items=items)

    def _after(self, item: Item) -> str | None:
        roles = [c for c in self.finder.choices(["role"]) if c.listed and c.option != "part"]
        led = [c for c in roles if any(word.startswith(item.key) and word != item.key for word in c.words)]
        text = self.finder.knowledge.fold(self.finder.workings.text)
        later = [c for c in roles if any(item.key + word in text for word in c.words)]
        return next((choice.name for choice in (*led, *later)), None)
