"""What one stage of the rules derives for one sentence, ready to be questioned."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import cached_property, partial

from ..inputs.text import Token
from ..logic.model import Model
from ..logic.narration import Narrator
from ..logic.program import Program
from ..logic.proof import Prover
from ..logic.reasoner import Reasoner
from ..logic.strata import reachable
from ..logic.syntax import Facts, Row, Value
from ..logic.wording import Wording
from ..results.spans import Span

LONGEST_ON_DEMAND = 60  # tokens; past that an engine is the quicker


def span(text: str, first: Token, last: Token | None = None) -> Span:
    typed = text[first.start : (last or first).end].rstrip()
    return Span(typed, first.start, first.start + len(typed))


def stage_goals(program: Program, *stages: str) -> list[str]:
    return [str(relation) for stage in stages for _, relation in program.table("stage").rows(stage)]


def trace_goals(program: Program, stage: str) -> list[str]:
    """What a stage concludes, what can be asked of it, and its invariants."""
    asked = [str(row[2]) for row in program.table("asks").all_rows if row[1] == stage]
    return [*stage_goals(program, stage), *asked, *(str(row[1]) for row in program.table("invariants").rows(stage))]


def solve(traces: Sequence[Trace]) -> None:
    """Has the engine derive the whole models of traces that share a reasoner, a stage at a time."""
    for stage, inputs in {(trace.stage, frozenset(trace.facts)) for trace in traces}:
        group = [trace for trace in dict.fromkeys(traces) if trace.stage == stage and trace.facts.keys() == inputs]
        reasoner = traces[0].reasoner
        models = reasoner.solve(trace_goals(reasoner.program, stage), [trace.facts for trace in group], whole=True)
        for trace, model in zip(group, models, strict=True):
            trace.model = model


class Trace:
    """A relation is derived only when something is asked of it. Position `n` is `tokens[n - 1]`."""

    def __init__(
        self,
        reasoner: Reasoner,
        stage: str,
        facts: Facts,
        text: str,
        tokens: Sequence[Token],
        fold: Callable[[str], str],
    ) -> None:
        self.reasoner, self.stage, self.facts = reasoner, stage, facts
        self.text, self.tokens, self.fold = text, tokens, fold

    @cached_property
    def model(self) -> Model:
        reasoner = self.reasoner
        if len(self.tokens) <= LONGEST_ON_DEMAND:
            return reasoner.on_demand(self.facts)
        (whole,) = reasoner.solve(trace_goals(reasoner.program, self.stage), [self.facts], whole=True)
        return reasoner.on_demand(self.facts, whole.derived)

    @cached_property
    def relations(self) -> Collection[str]:
        """The derived relations that this stage rests on."""
        program = self.reasoner.program
        return reachable(program.live(self.facts), trace_goals(program, self.stage)).keys() & program.rules.keys()

    @cached_property
    def prover(self) -> Prover:
        return Prover(self.model)

    def given(self, name: str, rows: list[Row]) -> Trace:
        """The same trace with other rows for one input."""
        return type(self)(self.reasoner, self.stage, {**self.facts, name: rows}, self.text, self.tokens, self.fold)

    def wording(self, lang: str) -> Wording:
        return Wording(self.reasoner.program, lang, self.name, partial(self.view, lang=lang))

    def narrator(self, lang: str, *, full: bool = False) -> Narrator:
        return Narrator(self.prover, self.wording(lang), full=full)

    def name(self, first: Value, last: Value) -> str | None:
        """A position, a run of positions or a lexicon word, in the user's own characters."""
        if isinstance(first, int) and isinstance(last, int):
            return self.typed(first, last) if 0 < first <= last <= len(self.tokens) else None
        return next((span(self.text, t).text for t in self.tokens if t.key == first and not t.key.isascii()), None)

    def typed(self, first: int, last: int) -> str:
        return span(self.text, self.tokens[first - 1], self.tokens[last - 1]).text

    def view(self, form: str, value: Value, lang: str = "en") -> str | None:
        """A position in a form that a template names, such as its phrase; or a pattern as one of its two verbs."""
        if isinstance(value, int):
            return self.typed(*self.stretch(form, value)) if 0 < value <= len(self.tokens) else None
        column = {"japanese": 1, "chinese": 2}.get(form)
        rows = self.reasoner.program.table("pattern").rows(value) if column else ()
        return str(rows[0][column or 0]) if rows else None

    def stretch(self, form: str, word: int) -> tuple[int, int]:
        """The first and last position of a word in some form."""
        return word, word

    def shows(self, word: int) -> bool:
        """Is the word part of what the user sees?"""
        return True

    def written(self, kind: str) -> Sequence[tuple[int, str]]:
        """The pieces of the output that belong to decisions of a kind, each with the word that is decided."""
        return ()

    def find(self, words: str) -> list[tuple[int, int]]:
        """The runs of positions that cover each occurrence of some text; those that fit it exactly come first."""
        owners = [position for position, token in enumerate(self.tokens, 1) for _ in token.key]
        joined, key = "".join(token.key for token in self.tokens), self.fold(words).replace(" ", "")
        runs = [
            (owners[at], owners[at + len(key) - 1]) for at in range(len(joined)) if key and joined.startswith(key, at)
        ]
        exact = [run for run in runs if sum(len(t.key) for t in self.tokens[run[0] - 1 : run[1]]) == len(key)]
        return exact or runs

    def heads(self, first: int, last: int) -> Sequence[int]:
        """The positions that a question about some words may mean."""
        return range(first, last + 1)
