"""A row's trial: carriers are tried in turn until the row comes out of one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import count, groupby

from ...inputs import batches
from ...inputs.tokenised import as_tagged
from ...logic.program import Program
from ...logic.syntax import Origin, Row, Value
from ...logic.table import Entry, Table
from ...pipeline.knowledge import Knowledge
from .runs import Outcome, outcomes

SLOTS = ("slot", "slot_class")
ONE_WAY = 90  # from this rank on, a row is not meant for that direction
_LISTED = 8  # words in one sentence; longer lists are no quicker


class Status(IntEnum):
    """From worst to best."""

    UNREAD = 0  # its word was not looked up, which is no fault of a row that stands behind another
    MISSED = 1
    OUTRANKED = 2  # a row that is preferred came out, or a rule gave the same translation
    TAGGED = 3  # it came out only where the input gave the cuts and tags
    CAME_OUT = 4


@dataclass(frozen=True, slots=True)
class Verdict:
    """`why` says what happened in `sentence`, unless the row came out. `rivals` are the rows that came out instead."""

    table: str
    entry: Entry
    run: str
    status: Status
    why: str = ""
    sentence: str = ""
    rivals: Sequence[Entry] = ()


@dataclass(frozen=True, slots=True)
class Carrier:
    """The row comes out of the sentence if the run uses all that it `needs`, and the output is as described."""

    sentence: str
    needs: tuple[Row, ...]
    shows: str = ""
    lacks: str = ""


@dataclass(frozen=True, slots=True)
class Trial:
    """`word` is what the run looks up. A row that `may_lose` stands behind one of its `rivals` for that word.

    Such a row is given up at its first loss after the `own` carriers, which were made for it to win.
    `item` is the word's part of a sentence that lists many, if it can be tried so.
    """

    table: str
    entry: Entry
    run: str
    word: str
    carriers: Sequence[Carrier]
    may_lose: bool = False
    own: int = 0
    item: str = ""
    rivals: Sequence[Entry] = ()


class Rows:
    """The rows to sweep: all, or only the user's, or only those that `wanted` accepts of a table."""

    def __init__(self, program: Program, *, own: bool, wanted: Callable[[str, Row], bool] = lambda *_: True) -> None:
        self.program, self.own, self._wanted = program, own, wanted

    def of(self, name: str) -> list[Entry]:
        return [entry for entry in self._all(self.program.table(name)) if self._wanted(name, entry[0])]

    def _all(self, table: Table) -> list[Entry]:
        if not self.own:
            return list(table)
        keys = dict.fromkeys(row[0] for row in table.users_rows)
        return [entry for key in keys for entry in table.entries(key) if entry[1].user]

    def sentences(self, run: str, kind: str, **parts: Value) -> list[str]:
        return [fill(text, **parts) for _, of, text in self.program.table("carrier_text").rows(run) if of == kind]


def fill(template: Value, **parts: Value) -> str:
    text = str(template)
    for name, part in parts.items():
        text = text.replace(f"{{{name}}}", str(part))
    return text


def serves(entry: Entry, column: int) -> bool:
    rank = entry[0][column]
    return not isinstance(rank, int) or rank < ONE_WAY


def behind(entry: Entry, rivals: Sequence[Entry], column: int) -> bool:
    """Does another row have a lower number in the column? In a tie, our row gives way to a user's."""

    def rank(row: Row, origin: Origin) -> tuple[int, bool]:
        number = row[column]
        return number if isinstance(number, int) else 0, not (origin.user or entry[1].user)

    return any(rank(*rival) < rank(*entry) for rival in rivals)


def verdicts(knowledge: Knowledge, trials: Sequence[Trial], jobs: int) -> Iterator[Verdict]:
    """Trials of one word go to the same worker, which runs each sentence once."""
    ordered = sorted(
        (trial for trial in trials if trial.carriers), key=lambda trial: (trial.run, trial.item == "", trial.word)
    )
    groups = [ordered[start : start + 8] for start in range(0, len(ordered), 8)]
    return (verdict for group in batches.run(_Judge(knowledge), groups, jobs) for verdict in group)


@dataclass
class _Judge:
    knowledge: Knowledge

    def __call__(self, groups: list[list[Trial]]) -> list[list[Verdict]]:
        by_run = groupby((trial for group in groups for trial in group), lambda trial: trial.run)
        found = (verdict for run, trials in by_run for verdict in _judge(self.knowledge, run, list(trials)))
        return [[next(found) for _ in group] for group in groups]


def _judge(knowledge: Knowledge, run: str, trials: list[Trial]) -> list[Verdict]:
    best = _in_lists(knowledge, run, trials)
    pending = [number for number in range(len(trials)) if number not in best]
    seen: dict[str, Outcome] = {}
    for turn in count():
        carriers = {n: trials[n].carriers[turn] for n in pending if turn < len(trials[n].carriers)}
        if not carriers:
            break
        new = list(dict.fromkeys(c.sentence for c in carriers.values() if c.sentence not in seen))
        seen.update(zip(new, outcomes(knowledge, run, new), strict=True))
        for number, carrier in carriers.items():
            verdict = _verdict(trials[number], carrier, seen[carrier.sentence])
            earlier = best.get(number, verdict)
            if verdict.status == Status.TAGGED:  # what is worth telling is the fate of raw text
                verdict = replace(earlier, status=Status.TAGGED)
            best[number] = max(earlier, verdict, key=lambda found: found.status)
        pending = [number for number in carriers if not _settled(trials[number], best[number], turn)]
    return [best[number] for number in range(len(trials))]


def _settled(trial: Trial, verdict: Verdict, turn: int) -> bool:
    given_up = trial.may_lose and turn + 1 >= trial.own
    return verdict.status >= (Status.OUTRANKED if given_up else Status.TAGGED)


def _in_lists(knowledge: Knowledge, run: str, trials: list[Trial]) -> dict[int, Verdict]:
    """The trials that a list of many words settles. The others start afresh, so a list can blame no row."""
    items = list(dict.fromkeys(trial.item for trial in trials if trial.item))
    lists = [items[start : start + _LISTED] for start in range(0, len(items), _LISTED)]
    found = outcomes(knowledge, run, ["".join(part) for part in lists])
    place = {item: Outcome(o.output, o.words, o.used) for part, o in zip(lists, found, strict=True) for item in part}
    settled = {}
    for number, trial in enumerate(trials):
        if trial.item and _translations(trial, place[trial.item]):
            verdict = _verdict(trial, trial.carriers[0], place[trial.item])
            if _settled(trial, verdict, -1):
                settled[number] = verdict
    return settled


def _translations(trial: Trial, outcome: Outcome) -> list[str]:
    return sorted(str(row[2]) for row in outcome.used if row[:2] == ("word", trial.word))


def _verdict(trial: Trial, carrier: Carrier, outcome: Outcome) -> Verdict:
    given = _translations(trial, outcome)
    status, why = Status.MISSED, ""
    if not outcome.used.issuperset(carrier.needs):
        why = _unused(trial, next(need for need in carrier.needs if need not in outcome.used), outcome, given)
        if trial.may_lose:
            status = Status.OUTRANKED if given else Status.UNREAD
        elif _same_anyway(carrier, outcome, given):
            status = Status.OUTRANKED
        elif trial.table in SLOTS and not given:
            status = Status.UNREAD  # the pattern's own trial tells that
    elif carrier.shows not in outcome.output:
        why = f"the output lacks {carrier.shows}"
    elif carrier.lacks and carrier.lacks in outcome.output:
        why = f"the output has {carrier.lacks}"
    elif outcome.broken:
        why = f"the invariant {outcome.broken[0]} is broken"
    elif trial.run == "to_japanese" and as_tagged(carrier.sentence):
        status = Status.TAGGED
    else:
        status = Status.CAME_OUT
    why = why and f"{carrier.sentence} gives {outcome.output or 'nothing'} ({why})"
    winners = [rival for rival in trial.rivals if why and rival != trial.entry and not set(given).isdisjoint(rival[0])]
    return Verdict(trial.table, trial.entry, trial.run, status, why, carrier.sentence, winners)


def _same_anyway(carrier: Carrier, outcome: Outcome, given: list[str]) -> bool:
    """Do the rules make the row's translation without it, as they do of a date or a negated verb?"""
    wanted = [str(need[2]) for need in carrier.needs if need[0] == "word"]
    rest = outcome.output.replace(given[0], "") if given else outcome.output
    return any(text in given or (len(text) > 1 and text in rest) for text in wanted)


def _unused(trial: Trial, need: Row, outcome: Outcome, given: list[str]) -> str:
    if need[0] == "liheci":
        return f"{trial.word} is not rejoined"
    if trial.word not in outcome.words and not given:
        return f"{trial.word} is not among the words that were read: {' | '.join(outcome.words)}"
    if need[0] in ("allowed", "excluded"):
        return f"{need[3]} is not {need[0]} as the {need[2]} of {need[1]}, of the words {' | '.join(outcome.words)}"
    if need[0] == "pattern" and (chosen := sorted(str(row[1]) for row in outcome.used if row[0] == "pattern")):
        return f"the pattern {chosen[0]} is chosen instead"
    return (
        f"{trial.word} becomes {given[0] or 'nothing'} instead" if given else f"no rule takes this row for {trial.word}"
    )
