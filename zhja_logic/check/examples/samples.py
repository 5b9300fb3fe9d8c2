"""Gathers, for each text, all that the knowledge base says of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ...logic.program import Program
from ...logic.strata import reachable
from ...logic.syntax import Clause, Origin
from ...pipeline.examples import Example, stated_examples
from ...traces.trace import trace_goals
from ..rows import ROW_CHECKS
from .comments import commented
from .outputs import WHY

EXPECTED = "expected"
_SEARCHED = {"words", "liheci"}
_PROSE = {EXPECTED, "fires", "spares", "source", "wording", "term", "message"}


class Expected(NamedTuple):
    output: str
    origin: Origin


@dataclass
class Sample:
    """`clauses` are the clauses whose comments give this text, by their numbers, each with what it says comes out."""

    text: str
    named: list[Example] = field(default_factory=list)
    clauses: dict[int, str] = field(default_factory=dict)
    expected: dict[str, Expected] = field(default_factory=dict)  # by run
    probing: list[str] = field(default_factory=list)  # runs that are made only for the invariants of a folder

    @property
    def own(self) -> bool:
        """Did the user's folder bring it?"""
        return any(e.origin.user for e in self.named) or any(row.origin.user for row in self.expected.values())


def stage_of(origin: Origin) -> str:
    """A user's files count as one stage."""
    return "yours" if origin.user else origin.file.split("/")[2].removesuffix(".pl")


def tested_clauses(program: Program, *, as_shipped: bool) -> dict[int, Clause]:
    """Our clauses or the user's, by their numbers. Those that only serve a check of the rules are left out."""
    checks = [ROW_CHECKS, *(str(row[1]) for row in program.table("invariants").all_rows)]
    goals = [goal for run in program.table("stage").first_column for goal in trace_goals(program, run)]
    deciding = reachable(program.rules, set(goals) - set(checks))
    checking = reachable(program.rules, checks).keys() - deciding.keys()
    running = {clause for name, clauses in program.rules.items() if name not in checking for clause in clauses}
    return {
        number: clause
        for number, clause in enumerate(program.sources.clauses)
        if clause.body and clause in running and clause.origin.user != as_shipped
        if not clause.origin.file.endswith("/invariants.pl")
    }


def gather(program: Program, *, as_shipped: bool) -> dict[str, Sample]:
    """A user's row of expected/3 takes the place of ours for the same input and run."""
    samples: dict[str, Sample] = {}
    for example in stated_examples(program, shipped=as_shipped):
        samples.setdefault(example.text, Sample(example.text)).named.append(example)
    for (text, run, output), origin in sorted(program.table(EXPECTED), key=lambda entry: entry[1].user):
        if as_shipped or origin.user or not str(run).startswith(WHY):
            samples.setdefault(str(text), Sample(str(text))).expected[str(run)] = Expected(str(output), origin)
    for number, clause in tested_clauses(program, as_shipped=True).items() if as_shipped else ():
        for stated in commented(program, clause):
            for text in (text for text in stated.inputs() if text in samples):
                samples[text].clauses[number] = stated.gives
    return samples


def for_folder(program: Program, samples: Iterable[Sample], fold: Callable[[str], str]) -> list[Sample]:
    """The folder's own examples, and of ours those of named rules, of its words, and of the stages that it adds to.

    A single character is in too many examples to pick any, and what the proof searches needs none.
    """
    words = {word: origin for word, origin in folder_words(program).items() if len(word) > 1}
    heads = {clause.head.name for clause in tested_clauses(program, as_shipped=False).values()}
    stages = {stage_of(program.rules[name][0].origin) for name in heads} - _SEARCHED
    return [
        sample
        for sample in samples
        if sample.own
        or sample.named
        or any(stage_of(row.origin) in stages for row in sample.expected.values())
        or mentioned(sample.text, words, fold)
    ]


def folder_words(program: Program) -> dict[str, Origin]:
    """The Chinese and Japanese words that a folder's clauses, rows and retractions name, each with its first place."""
    sources = program.sources
    places: list[tuple[Iterable[object], Origin]] = [
        (atom.args, clause.origin)
        for clause in sources.clauses
        if clause.origin.user and clause.head.name not in _PROSE
        for atom in (clause.head, *clause.atoms())
    ]
    places += [entry for sheet in sources.sheets if sheet.user and sheet.name not in _PROSE for entry in sheet]
    places += [(pattern, origin) for name, pattern, origin in sources.retracted if name not in _PROSE]
    return {
        word: origin for row, origin in reversed(places) for word in row if isinstance(word, str) and not word.isascii()
    }


def mentioned(text: str, words: dict[str, Origin], fold: Callable[[str], str]) -> Origin | None:
    """The place of the longest of the words that the text holds."""
    pieces = {form[a:b] for form in {text, fold(text)} for a in range(len(form)) for b in range(a + 1, len(form) + 1)}
    held = max(pieces & words.keys(), key=lambda word: (len(word), word), default=None)
    return None if held is None else words[held]
