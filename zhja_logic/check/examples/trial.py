"""One text put through its runs, with every model that the rules derived on the way."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

from ...errors import InputError
from ...explain.choices import Catalogue, explaining_facts
from ...logic.demand import OnDemand
from ...logic.model import Model
from ...logic.program import Program
from ...logic.reasoner import DirectReasoner
from ...logic.syntax import Clause, Facts, Row
from ...pipeline.examples import Example, with_cases
from ...pipeline.knowledge import Knowledge, kind_of
from ...traces.workings import Workings
from .outputs import RUNS, WHY, line, reasons, sort_for
from .samples import Sample

# How Python fails where a rule concludes what no result can hold, such as a word that is not in the sentence.
MALFORMED = (LookupError, ValueError, TypeError, AssertionError, RuntimeError, StopIteration)


class Watched(OnDemand):
    """`asked` holds the relations that Python has read. The others reach a result only through these."""

    @cached_property
    def asked(self) -> set[str]:
        return set()

    def __getitem__(self, name: str) -> set[Row]:
        self.asked.add(name)
        return super().__getitem__(name)


class _Watcher(DirectReasoner):
    def __init__(self, program: Program, engine: str, lend: bool) -> None:
        super().__init__(program, engine)
        self.models: list[tuple[Model, Watched]] = []
        self._lend = lend

    def on_demand(self, facts: Facts, known: Facts | None = None) -> Model:
        for model, _ in self.models:
            if model.facts == facts:
                return model
        rules = self.program.live(facts)
        rows = Watched(self.program, facts, rules, earlier=[rows for _, rows in self.models] if self._lend else ())
        self.models.append((Model(self.program, facts, rows, rules), rows))
        return self.models[-1][0]


class Trial:
    """`program` is that of the knowledge base, or a mutant of it. Without `lend`, each model derives all its rows."""

    def __init__(self, knowledge: Knowledge, sample: Sample, program: Program | None = None, *, lend: bool = True):
        self.sample, self.program = sample, program or knowledge.program
        self._watcher = _Watcher(self.program, knowledge.reasoner.engine, lend)
        self.knowledge = knowledge.on(self._watcher)
        self.workings: dict[str, Workings] = {}
        self.told: list[tuple[str, Watched]] = []  # the kinds of decision that were explained, with their rows

    @property
    def models(self) -> list[Watched]:
        return [rows for _, rows in self._watcher.models]

    def output(self, run: str) -> str:
        sort = sort_for(self.program, run, kind_of(self.sample.text))
        if sort is None:
            raise InputError(f"there is no run `{run}` for this input; the runs are {', '.join(RUNS)} and `{WHY}KIND`")
        try:
            workings = self.work_out(sort)
            return line(self._reasons(workings, run) if run.startswith(WHY) else RUNS[run][2](workings))
        except InputError as refusal:
            return line(["refused", refusal.worded("en")])

    def work_out(self, sort: str) -> Workings:
        if sort not in self.workings:
            self.workings[sort] = self.knowledge.work_out(sort, self.sample.text)
        return self.workings[sort]

    def _reasons(self, workings: Workings, run: str) -> list[str]:
        catalogue, kind = Catalogue(workings, self.program), run.removeprefix(WHY)
        asking = self.program.table("asked_in_example")
        asked = [str(word) for example in self.sample.named for _, word in asking.rows(example.rule)]
        for trace in workings.traces((catalogue.beside | catalogue.listed)[kind]):
            facts = explaining_facts(trace, [choice for choice in catalogue.of(kind) if choice.trace is trace], asked)
            rows = self._watcher.on_demand({**trace.facts, **facts}).derived
            assert isinstance(rows, Watched)
            self.told.append((kind, rows))
        return reasons(catalogue, kind, asked)

    @cached_property
    def named(self) -> Sequence[Example]:
        """The text's `fires` and `spares`, with their cases."""
        return with_cases(self.knowledge, self.sample.named)

    def reading(self, clause: Clause) -> Iterable[Watched]:
        """The models in which the clause was run. One that words an answer is run for its own kind of decision."""
        name = clause.head.name
        if name not in self.program.table("opening"):
            return [rows for rows in self.models if name in rows.so_far]
        kind = clause.head.args[1]
        return [rows for told, rows in self.told if told == kind or not isinstance(kind, str)]

    def fires(self, clause: Clause) -> bool:
        return any(rows.heads(clause) for rows in self.reading(clause))

    def holds(self, clause: Clause) -> bool:
        """Does it hold on the text, be its conclusion needed or not?"""
        return self.fires(clause) or any(rows.heads(clause) for rows in self.models)
