"""Which verdicts are findings, and the counts of all."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ...logic.syntax import Row, show_fact
from ...logic.table import Entry
from ..report import Finding, Report, finding
from .trials import SLOTS, Rows, Status, Verdict

_TABLES = (
    *("word_class", "usual_class", "dictionary_class", "character_form", "japanese_form", "headword"),
    *("noun_sense", "adverb_sense", "guessed_word", "glossary", "set_phrase", "pattern", *SLOTS),
    *("conjugation", "inflection", "verb_property", "liheci", "liheci_sense", "liheci_use"),
)
_RUNS = {
    "to_chinese": "translation into Chinese",
    "to_japanese": "translation into Japanese",
    "order": "the ordering rules",
    "gloss": "the Japanese of a split verb",
    "splitting": "analysis when split",
    "analysis": "the classing of tokens",
    "conjugation": "conjugation in every form",
    "lookup": "the lookup of Japanese words",
    "reading": "the folding of text",
    "spelling": "respelling in Japanese",
}
_FATES = {
    Status.CAME_OUT: "came out",
    Status.TAGGED: "came out only of tagged input",
    Status.OUTRANKED: "lost to a preferred entry",
    Status.UNREAD: "had their word read as something else",
    Status.MISSED: "failed",
}
_KNOWN = "failed as known_miss.tsv says"
_SHORT_ROWS = ("new_verb", "new_liheci", "new_pattern")
_SUPPLIED = (*SLOTS, "word_class")  # a short row copies these from ours, so that they are not the user's to mend
_NAMED = 5  # rows that one remark or finding names


def tally(rows: Rows, verdicts: Iterable[Verdict]) -> Report:
    """A row's fate in one run is the worst of its verdicts there."""
    verdicts = list(verdicts)
    tables: dict[str, dict[Entry, dict[str, Verdict]]] = {name: {} for name in _TABLES}
    for verdict in verdicts:
        runs = tables[verdict.table].setdefault(verdict.entry, {})
        runs[verdict.run] = min(runs.get(verdict.run, verdict), verdict, key=lambda found: found.status)
    known, report = set(rows.program.table("known_miss").all_rows), Report()
    short = {origin for name in _SHORT_ROWS for _, origin in rows.program.table(name)}
    for name, entries in tables.items():
        fates: dict[str, Counter[str]] = {}
        for entry, runs in entries.items():
            faults = [] if name in _SUPPLIED and entry[1] in short else _faults(list(runs.values()))
            excused = [fault for fault in faults if _miss_of(fault) in known and not fault.entry[1].user]
            report.findings += [_finding(fault) for fault in faults if fault not in excused]
            for run, verdict in runs.items():
                fates.setdefault(run, Counter())[_KNOWN if verdict in excused else _FATES[verdict.status]] += 1
        if total := len(set(rows.of(name))):
            report.proved.append(_counts(name, total, total - len(entries), fates, own=rows.own))
    report.proved += _remarks(rows, verdicts)
    return report


def _miss_of(verdict: Verdict) -> Row:
    """The row of known_miss/3 that excuses it."""
    return verdict.table, verdict.run, " ".join(str(cell) for cell in verdict.entry[0][:3] if cell != "")


def _faults(fates: list[Verdict]) -> list[Verdict]:
    """A row of ours may lose in every direction, as a synonym does, but a user's must have an effect."""
    best = max(fates, key=lambda verdict: verdict.status)
    if missed := [verdict for verdict in fates if verdict.status == Status.MISSED]:
        return missed
    idle = best.status < (Status.CAME_OUT if best.entry[1].user else Status.MISSED)
    return [best] if idle and best.table not in SLOTS else []


def _finding(verdict: Verdict) -> Finding:
    row, origin = verdict.entry
    how = f"fails in {_RUNS[verdict.run]}" if verdict.status == Status.MISSED else "has no effect on any carrier"
    rivals = [f"{place} has {show_fact(verdict.table, other)}" for other, place in verdict.rivals[:_NAMED]]
    message = f"{show_fact(verdict.table, row)} {how}: {verdict.why}"
    return finding(origin, "lexicon", message, verdict.sentence, "\n".join(rivals))


def _through(run: str, counts: Counter[str]) -> str:
    if counts.keys() == {_FATES[Status.CAME_OUT]}:
        return f"{counts.total():,} came out of {_RUNS[run]}"
    fates = ", ".join(f"{counts[fate]:,} {fate}" for fate in (*_FATES.values(), _KNOWN) if counts[fate])
    return f"{counts.total():,} went through {_RUNS[run]} ({fates})"


def _counts(name: str, total: int, left: int, fates: dict[str, Counter[str]], *, own: bool) -> str:
    runs = [_through(run, counts) for run, counts in sorted(fates.items())]
    runs += [f"{left:,} not swept, for want of a carrier that reads them"] if left else []
    return f"{name}, {total:,} {'row' if total == 1 else 'rows'}{' of yours' if own else ''}: {'; '.join(runs)}"


def _remarks(rows: Rows, verdicts: list[Verdict]) -> Iterator[str]:
    if count := sum(verdict.table == "liheci" for verdict in verdicts):
        which = "one function of table 8 for each kind of insertion"
        yield f"the separable verbs were split by {which} that they take, in {count:,} sentences"
    for verdict in [v for v in verdicts if v.entry[1].user and v.status == Status.TAGGED][:_NAMED]:
        yield f"{verdict.entry[1]} came out only of tagged input: {verdict.why}"
    sheets = {sheet.name for sheet in rows.program.sources.sheets if sheet.user or not rows.own}
    if others := sorted(sheets - {*_TABLES, *_SHORT_ROWS, *rows.program.table("read_by_python").first_column}):
        yield f"tables that are not swept: {', '.join(others)}"
