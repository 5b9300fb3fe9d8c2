"""The `examples` part of the check."""

from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from ...errors import InputError
from ...inputs import batches
from ...logic.program import Program
from ...logic.syntax import Origin
from ...logic.table import collector_paused
from ...pipeline.examples import examples
from ...pipeline.knowledge import Knowledge, kind_of
from ...pipeline.shipped import shipped_program
from ..invariants import BROKEN_BY, broken, grouped
from ..oppositions import overridden, unsettled
from ..report import Finding, Report, finding
from .changes import Changed, weighed
from .comments import commented
from .coverage import Firing, Verdict, by_clause, by_rule, verdicts
from .judging import changed_outputs, missed, unmet_comment
from .needless import is_cited, needless
from .outputs import BAR, plain_runs
from .probes import probes
from .samples import Sample, folder_words, for_folder, gather, mentioned, tested_clauses
from .telling import badly_told
from .trial import MALFORMED, Trial

_WORTH_A_WORKER = 350  # examples


@dataclass
class _Tally:
    """What some of the examples showed. Clauses go by their numbers, as this passes between processes."""

    findings: list[Finding] = field(default_factory=list)
    broken: list[Finding] = field(default_factory=list)
    changed: list[Changed] = field(default_factory=list)  # outputs of ours that a folder changes
    fired: dict[int, str] = field(default_factory=dict)
    comments: list[tuple[int, str, Finding | None]] = field(default_factory=list)
    cited: set[str] = field(default_factory=set)
    seen: set[Verdict] = field(default_factory=set)


def chosen_samples(knowledge: Knowledge, *, as_shipped: bool) -> list[Sample]:
    samples = gather(knowledge.program, as_shipped=as_shipped).values()
    return list(samples) if as_shipped else for_folder(knowledge.program, samples, knowledge.fold)


def shares(samples: Sequence[Sample], jobs: int) -> list[Sequence[Sample]]:
    """The samples dealt out to the workers. A few are not worth the start of one."""
    count = max(1, min(jobs, len(samples) // _WORTH_A_WORKER))
    return [samples[start::count] for start in range(count)]


def run_examples(knowledge: Knowledge, jobs: int, *, as_shipped: bool) -> Report:
    program, samples = knowledge.program, chosen_samples(knowledge, as_shipped=as_shipped)
    tried = samples if as_shipped else samples + probes(program)
    tallies = batches.side_by_side([partial(_tally, knowledge, share, as_shipped) for share in shares(tried, jobs)])
    named = sorted((e for sample in samples for e in sample.named), key=lambda e: program.firmness[e.rule][1])
    comments = [comment for tally in tallies for comment in tally.comments]
    fired = {number: text for tally in tallies for number, text in tally.fired.items()}
    fired |= {number: text for number, text, fault in comments if not fault}
    uncited = {e.rule for e in named if e.fires and not e.explains}.difference(*(tally.cited for tally in tallies))
    changes = weighed(program, (change for tally in tallies for change in tally.changed))
    findings = [
        *(found for tally in tallies for found in tally.findings),
        *grouped(found for tally in tallies for found in tally.broken),
        *changes.findings,
        *needless(knowledge, examples(knowledge.direct, lambda _, rule: rule in uncited)),
        *(_untrue_comments(program, comments) if as_shipped else ()),
        *(_unrecorded(samples) if as_shipped else ()),
    ]
    outputs = sum(len(sample.expected) for sample in samples) - sum(len(tally.changed) for tally in tallies)
    claim = f"{len(samples):,} examples break no invariant, and give {outputs:,} outputs as recorded"
    return Report(
        findings,
        by_rule(program, named, set().union(*(tally.seen for tally in tallies))),
        [claim] * (not findings) + changes.proved,
        by_clause(tested_clauses(program, as_shipped=as_shipped), fired),
    )


def _tally(knowledge: Knowledge, samples: Sequence[Sample], as_shipped: bool) -> _Tally:
    examiner = _Examiner(knowledge.program, as_shipped)
    for sample in samples:
        with collector_paused():
            examiner.examine(Trial(knowledge, sample))
            gc.collect(0)  # the models of one trial, while they are young and no others have to be walked
    return examiner.tally


class _Examiner:
    def __init__(self, program: Program, as_shipped: bool) -> None:
        self._program, self._as_shipped = program, as_shipped
        self._clauses, self._words = tested_clauses(program, as_shipped=as_shipped), folder_words(program)
        self._firing = Firing({n: c for n, c in self._clauses.items() if not (as_shipped and commented(program, c))})
        self.tally = _Tally(fired=self._firing.found)

    def examine(self, trial: Trial) -> None:
        sample = trial.sample
        try:
            self._outputs(trial)
            self._rules(trial)
            for workings in trial.workings.values():
                self.tally.broken += [
                    replace(found, sentence=sample.text, message=found.message.replace(workings.text, sample.text, 1))
                    for found in (*broken(trial.knowledge, workings), *unsettled(workings))
                    if not (sample.probing and found.file.startswith("kb/"))
                ]  # with its tags, if it has any
        except MALFORMED as error:
            self.tally.cited.update(example.rule for example in sample.named)
            places = [*(example.origin for example in sample.named), *(row.origin for row in sample.expected.values())]
            message = f"malformed{BROKEN_BY}{sample.text}: the rules conclude what no result can hold ({error!r})"
            self.tally.broken.append(
                finding(
                    self._cause(trial) or next(iter(places), Origin("kb/rules.pl", 1)),
                    "invariant",
                    message,
                    sample.text,
                )
            )

    def _outputs(self, trial: Trial) -> None:
        """A user's example also goes through every other run that can take it, for the invariants."""
        sample = trial.sample
        for run, found in changed_outputs(trial, as_shipped=self._as_shipped):
            origin = sample.expected[run].origin
            if self._as_shipped or origin.user:
                self.tally.findings.append(found)
            else:
                origin = self._cause(trial) or origin
                was, now = (output.partition(BAR)[0] for output in (sample.expected[run].output, trial.output(run)))
                self.tally.changed.append(Changed(replace(found, file=origin.file, line=origin.line), was, now))
        for run in plain_runs(kind_of(sample.text)) if sample.own else sample.probing:
            with suppress(InputError):  # a probe of the wrong language
                trial.output(run)

    def _rules(self, trial: Trial) -> None:
        program, sample, tally = self._program, trial.sample, self.tally
        for example in trial.named:
            for found in missed(trial, example):
                cause = None if example.origin.user else self._cause(trial)
                tally.findings.append(replace(found, file=cause.file, line=cause.line) if cause else found)
        self._firing.note(trial)
        for number, gives in sample.clauses.items():
            tally.comments.append((number, sample.text, unmet_comment(trial, self._clauses[number], gives)))
        tally.findings += badly_told(program, trial.named) if self._as_shipped else ()
        for example in trial.named:
            tally.findings += overridden(program, example)
            tally.seen |= verdicts(program, example)
            is_judged = self._as_shipped or example.origin.user
            if example.fires and not example.explains and (not is_judged or is_cited(program, example)):
                tally.cited.add(example.rule)

    def _cause(self, trial: Trial) -> Origin | None:
        """The line of a folder likeliest to have changed an example: a clause that fired, or a row for its words."""
        if self._as_shipped:
            return None
        ours = shipped_program().rules
        fired = (clause.origin for clause in self._clauses.values() if clause.head.name in ours and trial.fires(clause))
        off = (origin for _, origin in self._program.sources.off)
        return next(fired, None) or mentioned(trial.sample.text, self._words, trial.knowledge.fold) or next(off, None)


def _untrue_comments(program: Program, comments: Iterable[tuple[int, str, Finding | None]]) -> Iterator[Finding]:
    """Where a comment names several texts, one of them has to be an example of the clause."""
    faults: dict[int, list[Finding | None]] = {}
    for number, _, fault in comments:
        faults.setdefault(number, []).append(fault)
    for number, clause in tested_clauses(program, as_shipped=True).items():
        if number not in faults and (stated := commented(program, clause)):
            yield _lacks_row(clause.origin, stated[0].text)
        elif number in faults and all(faults[number]):
            yield min(filter(None, faults[number]))


def _unrecorded(samples: Iterable[Sample]) -> Iterator[Finding]:
    return (_lacks_row(sample.named[0].origin, sample.text) for sample in samples if not sample.expected)


def _lacks_row(origin: Origin, text: str) -> Finding:
    return finding(origin, "unrecorded", f"the example {text} has no recorded output; --record writes it", text)
