"""The report of `zhja check` as styled text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from rich.text import Text

from zhja_logic import Report

from .language import Say
from .render import lines, table, text


def check_report(say: Say, found: Report, *, coverage: bool) -> Text:
    count = len(found.findings)
    counted = any(rule.corpus is not None for rule in found.coverage)
    return lines(
        [
            *(_by_rule(say, found) if (coverage or counted) and found.coverage else ()),
            *(text(line, "dim") for rule in found.coverage if coverage for line in rule.untested),
            *(_by_clause(say, found) if coverage and found.clauses else ()),
            *(_mutants(say, found) if found.mutants else ()),
            *map(text, found.findings),
            *_totals(say, found),
            *(text(say("repl-established", claim)) for claim in found.proved),
            *(text(say("repl-not-covered", limit)) for limit in found.limits),
            text(say("repl-finding" if count == 1 else "repl-findings", count), "red" if count else "green"),
        ]
    )


def _table(header: str, rows: Iterable[Iterable[object]]) -> Text:
    return table([[text(cell, "bold") for cell in header.split("|")], *([text(cell) for cell in row] for row in rows)])


def _shares(header: str, outcomes: list[tuple[str, bool]]) -> Text:
    """For each stage, how many there are and how many came out well."""
    total, good = Counter(stage for stage, _ in outcomes), Counter(stage for stage, well in outcomes if well)
    return _table(header, ((stage, n, good[stage], f"{100 * good[stage] // n}%") for stage, n in total.items()))


def _by_rule(say: Say, found: Report) -> Iterator[Text]:
    yield _table(
        say("repl-coverage-columns"),
        (
            (c.rule, c.examples, c.conditions, c.true, c.false, "" if c.corpus is None else c.corpus)
            for c in found.coverage
        ),
    )


def _by_clause(say: Say, found: Report) -> Iterator[Text]:
    for clause in found.clauses:
        if clause.example is None:
            yield text(say("repl-unfired", f"{clause.file}:{clause.line}", clause.relation))
    yield _shares(say("repl-clause-columns"), [(c.stage, c.example is not None) for c in found.clauses])


def _mutants(say: Say, found: Report) -> Iterator[Text]:
    for mutant in found.mutants:
        if mutant.noticed_by is None:
            yield text(say("repl-unnoticed", f"{mutant.file}:{mutant.line}", mutant.change))
    yield _shares(say("repl-mutant-columns"), [(m.stage, m.noticed_by is not None) for m in found.mutants])


def _totals(say: Say, found: Report) -> Iterator[Text]:
    if found.clauses:
        yield text(say("repl-clauses", sum(c.example is not None for c in found.clauses), len(found.clauses)))
    if found.coverage:
        total, true, false = (sum(getattr(c, name) for c in found.coverage) for name in ("conditions", "true", "false"))
        yield text(say("repl-coverage", len(found.coverage), total, true, false))
    if found.mutants:
        yield text(say("repl-mutants", sum(m.noticed_by is not None for m in found.mutants), len(found.mutants)))
