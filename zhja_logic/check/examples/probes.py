"""Sentences for the words that a user's clauses test, in the stages that the proof does not search."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ...logic.program import Program
from ...logic.strata import reachable
from ...logic.syntax import Clause
from .outputs import FIRST_RUN
from .samples import Sample, stage_of, tested_clauses

_MOST_WORDS = 15


def probes(program: Program) -> list[Sample]:
    found: dict[str, Sample] = {}
    for word, run in islice(dict.fromkeys(_tested_words(program)), _MOST_WORDS):
        for _, before, after in (
            row for name in _classes(program, word, run) for row in program.table("probe").rows(name)
        ):
            text = f"{before}{word}{after}"
            found.setdefault(text, Sample(text)).probing.append(run)
    return list(found.values())


def _tested_words(program: Program) -> Iterator[tuple[str, str]]:
    """Each with the run of its clause. They stand in the clause, in a helper, or in a list of the user's."""
    own: dict[str, list[Clause]] = {}
    for clause in tested_clauses(program, as_shipped=False).values():
        own.setdefault(clause.head.name, []).append(clause)
    for name in own:
        if run := FIRST_RUN.get(stage_of(program.rules[name][0].origin)):
            below = reachable(own, [name])
            rows = [atom.args for helper in below for clause in own.get(helper, ()) for atom in clause.atoms()]
            rows += [row[:1] for table in below for row in program.table(table).users_rows]
            yield from ((word, run) for row in rows for word in row if isinstance(word, str) and not word.isascii())


def _classes(program: Program, word: str, run: str) -> list[str]:
    if run == "to-zh":
        return ["ja_verb" if word in program.table("conjugation") else "ja_noun"]
    listed = program.table("word_class").rows(word) or program.table("dictionary_class").rows(word)
    return list(dict.fromkeys(str(basic) for row in listed for _, basic in program.table("covers").rows(row[1]))) or [
        "n"
    ]
