"""The frames that the prover searches: any verb with any set of phrases, in any case."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

from ..chinese.frames import MARKS, FrameFacts, looks_like_frame
from ..errors import InputError
from ..logic.plan import Column, Plan
from ..logic.syntax import Row, Value
from ..pipeline.knowledge import Knowledge
from ..traces.output import OutputTrace
from .search_space import Choice, Replay, Space
from .tested_values import TestedValues
from .vocabulary import Entry, Vocabulary, example_text, one_of_each, users_examples

_VERB_TEXT, _TEXT, _CASE = ("frame_verb", 1), ("frame_text", 1), ("frame_case", 2)
_CHARACTER, _ENDING = ("frame_character", 2), ("frame_ending", 1)
_AGENT, _VERB = 1000, 3000  # positions; any other phrase stands below the agent's or above it
_ANY_VERB, _ANY_PHRASE = "做", "这"  # for a folder that retracts all those that are listed


class Frames:
    """The verbs and phrases that the clauses of a plan test, and the frames that are made of them."""

    def __init__(self, knowledge: Knowledge, plan: Plan) -> None:
        self.knowledge, self.program, self.tested = knowledge, knowledge.program, TestedValues(plan)
        columns = [_VERB_TEXT, _TEXT, _CHARACTER, _ENDING]
        familiar = example_text(self.program)
        self.vocabulary = vocabulary = Vocabulary(self.tested, columns, self._kind, self._can_be_typed, familiar)
        self.usual = [(str(case), str(text)) for case, text in self.program.table("searched_phrase").all_rows]
        entries: list[Entry] = [(_VERB_TEXT, verb) for verb in self.program.table("searched_verb").first_column]
        entries += [(_TEXT, text) for _, text in self.usual]
        entries += self._of_examples()
        changed = vocabulary.of_changed_rows()
        entries += [*vocabulary.constants(), *changed]
        entries += vocabulary.members(entries)
        self.verbs = self._taken("verb", _in(entries, _VERB_TEXT)) or [_ANY_VERB]
        texts = [*_in(entries, _TEXT, _ENDING), *(text * 3 for text in _in(entries, _CHARACTER))]
        taken = self._taken(f"verb={self.verbs[0]} agent", texts)
        self.usual = [(case, text) for case, text in self.usual if text in taken]
        kinds = one_of_each(taken, lambda text: self._kind((_TEXT, text))) or [_ANY_PHRASE]
        self.texts = list(dict.fromkeys([*kinds, *(text for text in _in(changed, _TEXT) if text in taken)]))
        users = [value for value, user in self.tested.constants(_CASE) if user]
        self.early_cases = {*self.program.table("early_rank").first_column, *users} - {"agent", "then"}
        self.named_cases = {value for value, _ in self.tested.constants(_CASE)}

    def _kind(self, entry: Entry) -> object:
        text, kind = str(entry[1]), self.tested.kind
        inside = (kind(_ENDING, text[-1:]), *(kind(_CHARACTER, c) for c in text[:3])) if entry[0] == _TEXT else ()
        return kind(*entry), inside

    def _can_be_typed(self, entry: Entry) -> bool:
        key = "verb" if entry[0] == _VERB_TEXT else f"verb={_ANY_VERB} agent"
        return bool(self._taken(key, _in([entry], entry[0])))

    def _read(self, line: str) -> FrameFacts:
        return FrameFacts(self.program, self.knowledge.chinese.script, line)

    def _of_examples(self) -> Iterator[Entry]:
        for line in filter(looks_like_frame, users_examples(self.program)):
            with suppress(InputError):  # the part that runs the examples reports it
                facts = self._read(line).facts
                texts = {row[0]: str(row[1]) for row in facts["frame_text"]}
                self.usual += [(str(case), texts[at]) for at, _, case in facts["frame_case"] if at in texts]
                yield from ((column, row[1]) for column in (_VERB_TEXT, _TEXT) for row in facts[column[0]])

    def _taken(self, key: str, texts: Iterable[str]) -> list[str]:
        """Those that a frame can have under the key."""
        taken = []
        for text in dict.fromkeys(texts):
            with suppress(InputError):
                taken += [text] * (self._read(f"{key}={text}").tokens[-1].key == text)
        return taken

    def _choice(self, pair: str, position: int, *, odd: bool = False) -> Choice:
        """The facts of one pair, moved from their place in a frame of their own to `position`."""

        def moved(name: str, row: Row) -> Row:
            places = 2 if name == "frame_case" else 1
            return (*(_VERB if value == 1 else position for value in row[:places]), *row[places:])

        is_verb = pair.startswith("verb=")
        facts = self._read(pair if is_verb else f"verb={self.verbs[0]} {pair}").facts
        placed = [
            (name, row) for name in facts for row in facts[name] if is_verb or (name, row[0]) != ("frame_verb", 1)
        ]
        return Choice(f"{position:04} {pair}", tuple((name, moved(name, row)) for name, row in placed), odd=odd)

    def _phrases(self, case: str, number: int) -> list[Choice]:
        """A case has the texts that are listed for it. One that a clause names has each of the others too."""
        places = [_AGENT] if case == "agent" else [_VERB + 1] if case == "then" else [_AGENT + number]
        places += [number] * (case in self.early_cases)
        usual = [text for listed, text in self.usual if listed == case] or self.texts[:1]
        texts = dict.fromkeys([*usual, *(self.texts if case in self.named_cases else ())] if case != "then" else ())
        choices = [
            self._choice(f"{case}={text}", place, odd=text not in usual or place < _AGENT)
            for place in places
            for text in texts
        ]
        with suppress(InputError):  # few cases may hold a frame of their own
            choices.append(self._choice(f"{case}.verb={self.verbs[0]}", places[0], odd=True))
        return choices

    def space(self) -> Space:
        cases = self.program.table("case_rank").first_column
        typed = [
            case for case in cases if case == "then" or self._taken(f"verb={self.verbs[0]} {case}", self.texts[:1])
        ]
        aspects = self._taken_aspects()
        options = [
            [self._choice(f"verb={verb}", _VERB, odd=verb != self.verbs[0]) for verb in self.verbs],
            *(self._phrases(case, number) for number, case in enumerate(typed, 2)),
            aspects,
            *([self._choice(f"{mark}=true", _VERB)] for mark in MARKS),
        ]
        named, early = len(self.named_cases & set(typed)), len(self.early_cases & set(typed))
        description = (
            f"frames of one of {len(self.verbs)} verbs, with or without a phrase in each of {len(typed)} cases (any of "
            f"{len(self.texts)} texts in the {named} that a clause names; before or after the agent in {early}), "
            f"any of {len(aspects)} aspect markers, and any of the marks {', '.join(MARKS)}"
        )
        slots = [[choices] for choices in options if choices]
        return Space("order", slots, False, description, self._show, required=1, refused=("impossible_frame",))

    def _taken_aspects(self) -> list[Choice]:
        choices = []
        for marker in self.program.table("frame_aspect_word").first_column:
            with suppress(InputError):
                choices.append(self._choice(f"aspect={marker}", _VERB))
        return choices

    def _show(self, labels: list[list[str]]) -> Replay:
        in_order = sorted((slot[0] for slot in labels), key=lambda label: label[:4])
        line = " ".join(label[5:] for label in in_order)
        frame, knowledge = self._read(line), self.knowledge
        return Replay(
            line, OutputTrace(knowledge.reasoner, "order", frame.facts, frame.words, frame.tokens, knowledge.fold)
        )


def _in(entries: Iterable[tuple[Column, Value]], *columns: Column) -> list[str]:
    return [value for column, value in entries if column in columns and isinstance(value, str)]
