"""The sentences that the prover searches: every sequence of the words and tags that the rules tell apart."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial

from ..chinese.reading.demands import Text
from ..chinese.reading.vocabulary import shape
from ..chinese.settling import settle
from ..errors import InputError
from ..inputs.text import Token
from ..logic.plan import Plan
from ..logic.syntax import Row, Value
from ..pipeline.knowledge import Knowledge, kind_of
from ..traces.trace import Trace
from . import reading_space
from .search_space import Choice, Replay, Space
from .tested_values import TestedValues
from .vocabulary import Entry, Vocabulary, example_text, one_of_each, users_examples

INPUTS: tuple[str, ...] = ("token", "characters", "ending", "shape", "numeral_text", "guess", "given", "assume_noun")
INPUTS += reading_space.INPUTS
_TEXT, _ENDING, _LENGTH, _GUESS, _GIVEN = ("token", 1), ("ending", 1), ("characters", 1), ("guess", 1), ("given", 1)
_NUMERAL = "numeral_text", 0
_COMMON = 15  # a combination of classes that this many words share gets a representative
_FEWEST = 6
_LONGEST_WORD = 40
_ANY_WORD = "这"  # for a folder that retracts all the representatives


class Sentences:
    """The words and tags that the clauses of a plan test, and the sentences that are made of them."""

    def __init__(self, knowledge: Knowledge, plan: Plan, *, with_examples: bool = True) -> None:
        self.with_examples = with_examples
        self.knowledge, self.program, self.reader = knowledge, knowledge.program, knowledge.chinese
        self.tested, self.familiar = TestedValues(plan), example_text(self.program)
        self.vocabulary = Vocabulary(self.tested, [_TEXT, _ENDING], self._kind, self._can_be_typed, self.familiar)
        self.tagset = Vocabulary(self.tested, [_GUESS, _GIVEN])
        self.proposer = self.reader.chooser.proposer
        self.readings = reading_space.Readings(self.proposer, self.tested)

    def _kind(self, entry: Entry) -> object:
        word, kind = str(entry[1]), self.tested.kind
        outside = shape(word), self.reader.numerals.issuperset(word), len(word)
        return kind(*entry), kind(_ENDING, word[-1:]), outside

    def _can_be_typed(self, entry: Entry) -> bool:
        return bool(self._typeable([entry[1]]))

    def _typeable(self, words: Iterable[Value]) -> list[str]:
        """Those that one token of a line can be. A number in a table is no text, so no token equals it."""
        texts = (word for word in dict.fromkeys(words) if isinstance(word, str) and word.split() == [word])
        return [
            text
            for text in texts
            if text.isprintable() and len(text) <= _LONGEST_WORD and self.knowledge.fold(text) == text
        ]

    def _spelled(self, entries: Iterable[Entry]) -> Iterator[Value]:
        """The word of each entry. An ending is tried as a word, and at the end of a longer one."""
        for column, value in entries:
            yield value
            if column == _ENDING:
                longer = (word for word in self._lexicon if len(word) > 1 and word[-1] == value)
                yield next(longer, f"{value}{value}")

    @cached_property
    def _lexicon(self) -> list[str]:
        return self.program.table("word_class").first_column

    @cached_property
    def _examples(self) -> list[tuple[str, str]]:
        """The tokens of the user's examples, with their tags as a line gives them."""
        sentences = []
        for text in users_examples(self.program) if self.with_examples else ():
            try:
                sentences += self.reader.read(text).sentences if kind_of(text) == "chinese" else []
            except InputError:  # the part that runs the examples reports it
                continue
        if sentences:
            settle(self.knowledge.direct, sentences)
        return [
            (token.key, (sentence.given or {}).get(word) or f"?{token.tag or ''}")
            for sentence in sentences
            for word, token in enumerate(sentence.tokens, 1)
        ]

    def users_words(self) -> list[str]:
        """All that the user's clauses, rows and examples name, and a few representatives to stand around them."""
        vocabulary, listed = self.vocabulary, self.program.table("representative")
        words: list[Value] = [*listed.first_column[:_FEWEST], *(str(row[0]) for row in listed.users_rows)]
        words += self._spelled([*vocabulary.constants(users=True), *vocabulary.of_changed_rows()])
        words += [value for value, _ in self.tested.constants(_NUMERAL)]
        words += one_of_each((w for w, _ in self._examples), lambda w: self._kind((_TEXT, w)))
        words += self._spelled(vocabulary.members([(_TEXT, word) for word in words], users=True))
        return self._with_lengths(self._typeable(words) or [_ANY_WORD], users=True)

    def core_words(self) -> list[str]:
        return self._typeable([*self.program.table("representative").first_column, *self.users_words()])

    def all_words(self) -> list[str]:
        """With each word that a clause names, a member of each table, and each common combination of classes."""
        words = [*self.core_words(), *self._spelled(self.vocabulary.constants())]
        words += self._of_common_classes(self._typeable(words))
        words += self._spelled(self.vocabulary.members({(_TEXT, word): None for word in self._typeable(words)}))
        return self._with_lengths(self._typeable(words), users=False)

    def listed_words(self) -> list[str]:
        """With a word for each set of word lists and classes that some member of a list has."""
        known = [(_TEXT, word) for word in self.all_words()]
        further = one_of_each([*known, *self.vocabulary.listed()], self._kind)
        return self._typeable(word for _, word in [*known, *further])

    def _with_lengths(self, words: list[str], *, users: bool) -> list[str]:
        tested = {value for value, user in self.tested.constants(_LENGTH) if user or not users}
        cells = [cell for cell in self.tested.cells(_LENGTH) if cell.lookup.user or not users]
        tested |= {row[cell.column] for cell in cells for row in self.tested.rows(cell.lookup)}
        lengths = {n for n in tested if isinstance(n, int) and 0 < n <= _LONGEST_WORD}
        lacking = sorted(lengths - {len(word) for word in words if not shape(word)})
        return words + [next((word for word in self._lexicon if len(word) == n), words[0][0] * n) for n in lacking]

    def _of_common_classes(self, known: Sequence[str]) -> list[str]:
        classes: dict[str, set[object]] = {}
        for name in ("word_class", "usual_class"):
            for row in self.program.table(name).all_rows:
                classes.setdefault(str(row[0]), {min(len(str(row[0])), 2)}).add((name, row[1]))
        profiles = {word: frozenset(found) for word, found in classes.items()}
        counts, had = Counter(profiles.values()), {profiles.get(word) for word in known}
        wanted = [w for w, p in profiles.items() if (counts[p] >= _COMMON or len(p) == 2) and p not in had]
        return one_of_each(sorted(wanted, key=lambda word: word not in self.familiar), profiles.get)

    def core_tags(self) -> list[str]:
        """As a line gives them: `?v` is a guess, and `v` a given tag."""
        tagset = self.tagset
        named = [*tagset.constants(users=True), *tagset.of_changed_rows()]
        tags = [f"?{tag}" for tag in self.program.table("searched_tag").first_column]
        tags += [tag for _, tag in self._examples]
        return self._known([*tags, *map(_as_typed, [*named, *tagset.members(named, users=True)])])

    def all_tags(self) -> list[str]:
        """With each tag that a clause names, and one of each set that the rules cannot tell apart."""
        tags = [*self.core_tags(), *map(_as_typed, self.tagset.constants())]
        every = [mark + tag for mark in ("?", "") for tag in self.program.table("tag_class").first_column]

        def kind(tag: str) -> object:
            return tag[0] == "?", self.tested.kind(_GUESS if tag[0] == "?" else _GIVEN, tag.removeprefix("?"))

        return self._known([*tags, *one_of_each([*self._known(tags), *every], kind)])

    def _known(self, tags: Iterable[str]) -> list[str]:
        return [tag for tag in dict.fromkeys(tags) if tag.removeprefix("?") in self.program.table("tag_class")]

    def space(self, words: Sequence[str], tags: Sequence[str], length: int) -> Space:
        stated = {word: self.reader.facts([Token(word, tuple(range(len(word) + 1)))]) for word in words}
        alone = self.reader.chooser.choose([Text(word, ((0, len(word), None),)) for word in words])
        usual = {word: reading.categories[0] for word, reading in zip(words, alone, strict=True)}
        of_word = {word: self.proposer.categories_of_word(word) for word in words}
        of_tag = {tag: self.proposer.categories_of_tag(tag.removeprefix("?"), given=tag[0] != "?") for tag in tags}
        categories = {category for found in (*of_word.values(), *of_tag.values()) for category in found}
        plain = {word for word in self.core_words() if not shape(word)}

        def word_choice(word: str, position: int) -> Choice:
            placed = tuple(
                (name, (position, *row[1:]) if isinstance(row[0], int) else row)
                for name, rows in stated[word].items()
                for row in rows
            )
            return Choice(
                word,
                (*placed, ("cuts_given", ())),
                word[0] in self.program.table("sentence_end"),
                odd=word not in plain,
                allows=self.readings.of_word(word, usual[word], position),
            )

        def tag_choice(tag: str, position: int) -> Choice:
            fact = "guess" if tag[0] == "?" else "given", (position, tag.removeprefix("?"))
            allows = self.readings.of_tag(of_tag[tag], position, given=tag[0] != "?")
            return Choice(tag, (fact,), odd=True, allows=allows)

        slots = [
            [
                [word_choice(word, position) for word in words],
                [Choice("?", ()), *(tag_choice(tag, position) for tag in tags)],
                [Choice("", ()), Choice("second", (("assume_noun", (position,)),), odd=True)],
                *self.readings.groups(categories, position),
            ]
            for position in range(1, length + 1)
        ]
        guesses = sum(tag[0] == "?" for tag in tags)
        description = (
            f"sentences of up to {length} tokens over {len(words)} words, each with no tag, one of {guesses} guesses "
            f"of the tagger{f' or one of {len(tags) - guesses} given tags' * (guesses < len(tags))}, "
            f"in either reading, {reading_space.DESCRIPTION}"
        )
        return Space("analysis", slots, True, description, partial(self._show, slots))

    def _show(self, slots: Sequence[Sequence[Sequence[Choice]]], labels: list[list[str]]) -> Replay:
        passage = self.reader.read([(word, tag) for word, tag, *_ in labels])
        (sentence,) = passage.sentences
        sentence.assumed = [(position,) for position, (_, _, second, *_) in enumerate(labels, 1) if second]
        settle(self.knowledge.direct, [sentence])
        typed = self.reader.sentence_facts(sentence)
        searched: dict[str, list[Row]] = {
            name: [] if name.startswith(("read_", "in_doubt")) else rows for name, rows in typed.items()
        }
        for slot, chosen in zip(slots, labels, strict=False):
            for group, label in list(zip(slot, chosen, strict=True))[-reading_space.GROUPS :]:
                for name, row in next(choice.facts for choice in group if choice.label == label):
                    searched[name].append(row)
        line, note = " ".join(f"{word}/{tag}" for word, tag, *_ in labels), " (second reading)" * bool(sentence.assumed)
        reading = "; ".join(" ".join(filter(None, [each[0], *each[-reading_space.GROUPS :]])) for each in labels)
        real, other = (
            Trace(self.knowledge.reasoner, "analysis", facts, passage.text, sentence.tokens, self.knowledge.fold)
            for facts in (typed, searched)
        )
        return Replay(line, real, note, Replay(line, other, f"{note} (if the weights read it as: {reading})"))


def _as_typed(entry: Entry) -> str:
    return "?" * (entry[0] == _GUESS) + str(entry[1])
