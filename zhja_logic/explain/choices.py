"""The decisions of a result, each with its reason, its rivals, and the words and terms that name it."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..logic.meetings import Meeting, meetings
from ..logic.model import Model
from ..logic.program import Program
from ..logic.syntax import Row, Value
from ..results.spans import Span
from ..traces.trace import Trace, span
from ..traces.workings import Reported, Workings
from .reasons import Telling, tellings

NONE = "none"  # the option of leaving a word out


@dataclass(frozen=True)
class Rival:
    """An option that lost. `verdict` is no, poor, differs, yes or open; `telling` gives the failed condition."""

    option: str
    verdict: str
    telling: Telling


class Choice:
    """One decision about the word at position `word` of a sentence."""

    def __init__(self, telling: Telling, sentence: int) -> None:
        self.telling, self.trace, self.sentence = telling, telling.trace, sentence
        self.program: Program = telling.model.program
        self.word, self.kind, self.option = int(telling.row[0]), str(telling.row[1]), str(telling.row[2])
        self.rule = telling.rule
        self.outputs: list[str] = []  # the words of the output that it accounts for
        self._said: dict[str, str] = {}

    def __repr__(self) -> str:
        return f"<Choice {self.kind} {self.name} {self.option} {self.rule}>"

    def statement(self, lang: str) -> str:
        if lang not in self._said:
            self._said[lang] = self.telling.text(lang)
        return self._said[lang]

    @cached_property
    def _forms(self) -> list[str]:
        return [str(form) for _, form in self.program.table("known_by").rows(self.kind)]

    @cached_property
    def extent(self) -> tuple[int, int]:
        if row := self.trace.model.first("covered", self.word, self.kind):
            return int(row[2]), int(row[3])
        return self.trace.stretch((self._forms or ["leaf"])[0], self.word)

    @cached_property
    def span(self) -> Span:
        first, last = self.extent
        return span(self.trace.text, self.trace.tokens[first - 1], self.trace.tokens[last - 1])

    @cached_property
    def name(self) -> str:
        """Its words, as a question would name them. A marker that the rules added goes by its verb."""
        form = next((form for form in self._forms if form != "marker"), "plain")
        whole = self.trace.model.first("covered", self.word, self.kind)
        return self.span.text if whole else self.trace.view(form, self.word) or self.span.text

    @cached_property
    def words(self) -> set[str]:
        """Each text that names it, folded."""
        named = [self.span.text if form == "span" else self.trace.view(form, self.word) for form in self._forms]
        others = [str(row[2]) for row in self.trace.model.rows("other_word", self.word, self.kind)]
        texts = [*named, *others, *self.outputs, "" if self.option.isascii() else self.option]
        return {self.trace.fold(text) for text in texts if text}

    @cached_property
    def terms(self) -> set[str]:
        """The grammar terms that it bears out."""
        values = [value for value in self.telling.blanks.values() if isinstance(value, str) and value.isascii()]
        return borne_out(self.program, [self.kind, self.option, self.rule, *values])

    @cached_property
    def listed(self) -> bool:
        table = self.program.table
        return self.kind not in table("unlisted_kind") and self.rule not in table("unlisted_reason")

    def chosen(self, lang: str) -> str:
        """The option, in words."""
        return option_name(self.trace, self.option, lang) or self.trace.wording(lang).term(f"option:{NONE}")

    def rivals(self, asked: Collection[str] = ()) -> list[Rival]:
        """The options that lost, and those of the `asked` words of which the rules can say why they would."""
        found: dict[Value, Rival] = {}
        for told in tellings(self.trace, self._model(asked), "against", (self.word, self.kind, None, None, None)):
            found.setdefault(told.row[2], Rival(str(told.row[2]), str(told.row[3]), told))
        return list(found.values())

    @cached_property
    def known_rivals(self) -> list[Rival]:
        return self.rivals()

    @property
    def losers(self) -> list[str]:
        """Every option that lost: those with a reason of their own, the plain opposite, and the other predicates."""
        opposite = [row[1] for key in (self.kind, self.option) for row in self.program.table("other_outcome").rows(key)]
        others = (
            [row[2] for row in self.trace.model.rows("lost", self.kind, self.word)] if self.kind == "predicate" else []
        )
        return list(dict.fromkeys([*(rival.option for rival in self.known_rivals), *map(str, (*opposite, *others))]))

    @property
    def produced(self) -> list[str]:
        """A decision whose option is a word that no piece names has put just that word in the output."""
        added = self.kind in self.program.table("adds_its_option") and not self.option.isascii()
        return self.outputs or [self.option] * added

    @cached_property
    def override(self) -> Meeting | None:
        """Where a rule behind the decision met the firmest that it is declared to win over, by a user if by any."""
        program, (first, last) = self.program, self.extent
        won = [
            (not found.ruling.origin.user, [program.firmness.get(side.rule, ()) for side in found.pair.sides], found)
            for relation, _ in program.table("told_with").rows(self.kind, 1)
            for word in (range(first, last + 1) if self.kind == "merged" else [self.word])
            for found in meetings(self.trace.model, str(relation), word, settled=True)
            if found.ruling and found.pair.one.relation == relation
            if found.pair.other.rule not in program.table("last_resort")
        ]
        return min(won, key=lambda ranked: ranked[:2])[2] if won else None

    @property
    def sure(self) -> bool:
        guesswork = self.program.table("guesswork")
        return not self.further("doubt") and not any(rule in guesswork for rule in self.telling.rules)

    @cached_property
    def remarks(self) -> list[Telling]:
        return self.further("remark")

    def further(self, relation: str) -> list[Telling]:
        """Its rows of remark/3 or doubt/3."""
        return list(tellings(self.trace, self._model(()), relation, (self.word, self.kind, None)))

    def _model(self, asked: Collection[str]) -> Model:
        model = self.trace.model
        return model.beside({**model.facts, **explaining_facts(self.trace, [self], asked)}, model.program.rules)


def explaining_facts(trace: Trace, choices: Sequence[Choice], asked: Collection[str]) -> dict[str, list[Row]]:
    """The inputs that only the explaining clauses read."""
    keys = {
        choice.word: trace.tokens[choice.word - 1].key for choice in choices if 0 < choice.word <= len(trace.tokens)
    }
    return {
        "decided": [(choice.word, choice.kind, choice.option, choice.rule) for choice in choices],
        "asked_word": [(word,) for word in asked],
        "two_parts": [(word, key[:at], key[at:]) for word, key in keys.items() for at in range(1, len(key))],
    }


def borne_out(program: Program, things: Sequence[str]) -> set[str]:
    return {*things, *(str(term) for thing in things for _, term in program.table("shows").rows(thing))}


def option_name(trace: Trace, option: str, lang: str) -> str:
    wording = trace.wording(lang)
    names = (wording.lookup("term", f"{form}{option}") for form in ("option:", "link:", "ending:", "sort:", ""))
    return next(filter(None, names), option) if option.isascii() else option


def choices_of(trace: Trace, sentence: int, kind: str) -> list[Choice]:
    """For each word, the first clause that gives a decision of this kind."""
    several = kind in trace.model.program.table("several")
    found: dict[Row, Choice] = {}
    for told in tellings(trace, trace.model, "choice", (None, kind, None, None)):
        if (key := told.row[: 3 if several else 2]) not in found and trace.shows(int(told.row[0])):
            found[key] = Choice(told, sentence)
    choices = sorted(found.values(), key=lambda choice: choice.word)
    for word, text in trace.written(kind):
        own = [choice for choice in choices if choice.word == word]
        for choice in [choice for choice in own if choice.option == text] or own:
            choice.outputs.append(text)
    return choices


class Catalogue:
    """The decisions of one result. A kind is derived when it is first wanted, as a tree costs far more than a merge."""

    def __init__(self, workings: Workings, program: Program) -> None:
        self.workings, self.program = workings, program
        self._kinds: dict[str, list[Choice]] = {}
        borrowed = {str(how): str(other) for _, other, how in program.table("borrows").rows(workings.sort)}
        self.listed = self._stages("explains", workings.sort) | self._stages("explains", borrowed.get("listed", ""))
        self.beside = self._stages("explains", borrowed.get("asked", "")) | self._stages("also_explains", workings.sort)

    def _stages(self, table: str, sort: str) -> dict[str, str]:
        return {str(kind): str(stage) for _, stage, kind in self.program.table(table).rows(sort)}

    def of(self, kind: str) -> list[Choice]:
        if kind not in self._kinds:
            stage = self.listed.get(kind) or self.beside.get(kind)
            traces = self.workings.traces(stage) if stage else ()
            self._kinds[kind] = [found for n, trace in enumerate(traces) for found in choices_of(trace, n, kind)]
        return self._kinds[kind]

    def behind(self, reported: Reported) -> Choice | None:
        """The choice that a reported decision stands for."""
        near = [
            choice
            for choice in self.of(reported.kind)
            if choice.sentence == reported.sentence and reported.first <= choice.word <= reported.last
        ]
        return next(iter(near), None)

    def numbered(self) -> Iterator[tuple[int, Choice]]:
        """The listed decisions with their ids: those that the result reports come first."""
        reported = list(map(self.behind, self.workings.reported))
        yield from ((number, choice) for number, choice in enumerate(reported, 1) if choice)
        rest = (
            choice
            for kind in self.listed
            if kind not in self.program.table("listed_if_reported")
            for choice in self.of(kind)
            if choice.listed and choice not in reported
        )
        yield from enumerate(rest, len(reported) + 1)

    def number(self, choice: Choice) -> int | None:
        if choice.kind not in self.listed or choice not in self.of(choice.kind):
            return None
        if choice.listed and choice.kind not in self.program.table("listed_if_reported"):
            return next(number for number, found in self.numbered() if found is choice)
        return next((n for n, shown in enumerate(self.workings.reported, 1) if self.behind(shown) is choice), None)
