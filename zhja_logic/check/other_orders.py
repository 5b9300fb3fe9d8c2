"""Moves the phrase that a rule finds fault with through its clause, and reviews each sentence that results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain
from typing import Any

from ..chinese.analysis import parsable
from ..chinese.phrases import PhraseTrace
from ..chinese.review import ReviewWorkings, review
from ..errors import InputError
from ..logic.proof import Step
from ..logic.syntax import Row, Value
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace

MOST_PHRASES = 10  # in a clause whose other orders are tried
Part = list[int]  # the positions of some words that move together


def _conditions(step: Step) -> Iterator[Step]:
    """What a rule itself asks for: its conditions, and those of the user's own helpers."""
    for child in step.children:
        yield child
        if child.origin and child.origin.user:
            yield from _conditions(child)


def _frame(trace: Trace, verb: Value) -> tuple[list[Value], list[tuple[str, Value]]]:
    """The verb, and each of its phrases by its head and its case."""
    model = trace.model
    return [row[1] for row in model.rows("frame", verb)], sorted(
        (str(text), case)
        for word, _, case in model.rows("case_of", None, verb)
        for _, text in model.rows("leaf_text", word)
    )


class FaultyClause:
    """The clause of one row of fault/3. Only a sentence that is read as the same frame is another order of it."""

    def __init__(self, knowledge: Knowledge, trace: PhraseTrace, fault: Row) -> None:
        self.knowledge, self.trace, self.model = knowledge, trace, trace.model
        self.word, self.verb = fault[:2]
        self.conditions = list(_conditions(trace.prover.why(("fault", fault))))
        self.neighbours = [step.args for step in self.conditions if step.name == "next" and step.kind != "absent"]

    @property
    def by_neighbours(self) -> bool:
        """A rule about two words side by side, as 不有, objects to the words and not to their order."""
        return bool(self.neighbours)

    def other_orders(self) -> Iterator[tuple[str, Row]]:
        if not self.model.rows("frame", self.verb) or len(self._parts) > MOST_PHRASES or not (moved := self._moved()):
            return
        whole = "".join(self._typed(range(1, len(self.trace.tokens) + 1)))
        has_ba = bool(self._ba and self.model.rows("ba", self.verb))
        if has_ba and self._built(self.trace, int(self.verb)) == whole:
            yield "built_from", (whole,)
        for words, crossed in self._orders(moved):
            if "".join(words) == whole or not (found := self._reviewed(words)):
                continue
            text, other, trace, verb = found
            yield "other_order", (self.word, text)
            yield from (("objects_to", (rule, text)) for _, _, rule in trace.model.rows("fault", None, verb))
            if other.draft().replace(" ", "") == whole:
                yield "corrected_to_this", (text,)
            # A rule about a clause without 把 may object to its object as such, which 把 would only hide: 我旅游北京.
            if crossed and not (self._ba and self._patients.intersection(moved)) and self._built(trace, verb) == whole:
                yield "ordered_as_this", (text,)

    @cached_property
    def _parts(self) -> list[Part]:
        """The verb and its phrases as they stand. Words that the rule takes for neighbours stay together."""
        heads = [int(self.verb), *(int(row[0]) for row in self.model.rows("attached", None, self.verb))]
        owners: dict[int, Value] = {}
        for head in heads:
            first, last = self.trace.extent(head)
            owners |= dict.fromkeys(range(first, last + 1), head)
        for one, other in (*self.model.rows("moves_with"), *self.neighbours):
            if isinstance(one, int) and isinstance(other, int) and one in owners and other in owners:
                owners = {word: owners[other] if head == owners[one] else head for word, head in owners.items()}
        parts: list[Part] = []
        for word in sorted(owners):
            if parts and owners[parts[-1][0]] == owners[word]:
                parts[-1].append(word)
            else:
                parts.append([word])
        return parts

    @cached_property
    def _ba(self) -> str | None:
        """The preposition of a patient before its verb, if the rule speaks of it. Else none is added or dropped."""
        table = self.model.program.table
        marker = next(iter(table("disposal_preposition").first_column), None)
        speaks = any(step.name in table("tells_of_ba") or marker in step.args for step in self.conditions)
        return marker if speaks else None

    def _moved(self) -> Part | None:
        """For a fault of the verb itself, the patient of a rule about 把, or the one other phrase that it names."""
        parts = [part for part in self._parts if self.verb not in part]
        named = {value for step in self.conditions for value in step.args}
        for words in ({self.word}, self._patients if self._ba else set(), named):
            if len(found := [part for part in parts if words.intersection(part)]) == 1:
                return found[0]
        return None

    @cached_property
    def _patients(self) -> set[Value]:
        return {row[0] for row in self.model.rows("case_of", None, self.verb, "patient")}

    def _orders(self, moved: Part) -> Iterator[tuple[list[str], bool]]:
        """The words of each sentence, and whether the phrase has crossed the verb in it."""
        rest = [part for part in self._parts if part is not moved]
        verb = next(number for number, part in enumerate(rest) if self.verb in part)
        marker = [self._ba] if self._ba and self._patients.intersection(moved) else []
        bare = self._typed(moved[1:] if self.trace.tokens[moved[0] - 1].key in marker else moved)
        for place in range(len(rest) + 1):
            before, after = self._typed(chain(*rest[:place])), self._typed(chain(*rest[place:]))
            early = place <= verb
            yield self._sentence([*before, *marker * early, *bare, *after]), early != (moved[0] < int(self.verb))

    def _typed(self, words: Iterable[int]) -> list[str]:
        return [self.trace.typed(word, word) for word in words]

    def _sentence(self, clause: list[str]) -> list[str]:
        first, last = self.trace.extent(int(self.verb))
        return [*self._typed(range(1, first)), *clause, *self._typed(range(last + 1, len(self.trace.tokens) + 1))]

    def _reviewed(self, words: list[str]) -> tuple[str, ReviewWorkings, PhraseTrace, int] | None:
        """As raw text, or else already cut, since words that come together may read as one: 挂画."""
        wanted = _frame(self.trace, self.verb)
        for text in ("".join(words), " ".join(f"{word}/?" for word in words)):
            (analysis,) = parsable(self.knowledge, [text])
            if isinstance(analysis, InputError):
                continue
            (found,) = review(self.knowledge, [analysis], rounds=0)
            for trace in found.traces("review"):
                verbs = [int(verb) for verb, _ in trace.model.rows("frame") if _frame(trace, verb) == wanted]
                if verbs and isinstance(trace, PhraseTrace):
                    return text, found, trace, verbs[0]
        return None

    def _built(self, trace: PhraseTrace, verb: int) -> str:
        """The sentence with what the ordering rules make of the clause, given as a user would give its frame."""
        frame: dict[str, Any] = {}
        for _, word, key, value in trace.model.rows("as_frame", verb):
            if value:
                frame[str(key)] = value
            else:
                frame.setdefault(str(key), []).append(trace.typed(*trace.stretch("core", int(word))))
        (ordering,) = self.knowledge.order_batch([frame])
        return "" if isinstance(ordering, InputError) else "".join(self._sentence([ordering.output]))
