"""`zhja check --mutate`: plants faults in the rules, one at a time, and sees whether an example notices."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from functools import partial
from heapq import heappop, heappush

from ...inputs import batches
from ...logic.demand import OnDemand
from ...logic.program import Program
from ...logic.table import collector_paused
from ...pipeline.examples import misses
from ...pipeline.knowledge import Knowledge
from ..report import Mutant
from .judging import changed_outputs
from .mutants import Planted, Planter
from .running import chosen_samples, shares
from .samples import Sample, stage_of, tested_clauses
from .trial import MALFORMED, Trial, Watched


def mutate(
    knowledge: Knowledge, count: int, seed: int, stages: Collection[str], jobs: int, *, as_shipped: bool
) -> list[Mutant]:
    program = knowledge.program
    clauses = tested_clauses(program, as_shipped=as_shipped)
    clauses = {n: clause for n, clause in clauses.items() if not stages or stage_of(clause.origin) in stages}
    planted = sorted(Planter(program, clauses).some(count, seed), key=lambda fault: fault.number)
    samples = chosen_samples(knowledge, as_shipped=as_shipped)
    tasks = [partial(noticing, knowledge, planted, share, as_shipped) for share in shares(samples, jobs)]
    noticed = {index: text for found in batches.side_by_side(tasks) for index, text in found.items()}
    return [
        Mutant(origin.file, origin.line, stage_of(origin), fault.change, noticed.get(index))
        for index, fault in enumerate(planted)
        for origin in [clauses[fault.number].origin]
    ]


class _Mutated:
    def __init__(self, program: Program, fault: Planted) -> None:
        self.number, self.old, self.new = fault.number, program.sources.clauses[fault.number], fault.clause(program)
        self.program = program.with_clause(self.old, self.new)


def noticing(
    knowledge: Knowledge, planted: Sequence[Planted], samples: Iterable[Sample], as_shipped: bool
) -> dict[int, str]:
    """For each fault that is noticed, by its index, the first text that does. An example that fails anyway does not."""
    spread, found = _Spread(knowledge.program), {}
    alive = {index: _Mutated(knowledge.program, fault) for index, fault in enumerate(planted)}
    for sample in samples:
        with collector_paused():
            sound = Trial(knowledge, sample, lend=False)
            if _fails(sound, as_shipped):
                continue
            for index, mutant in list(alive.items()):
                if _spoils_comment(sound, mutant) or (
                    spread.shows(sound, mutant) and _noticed(sound, mutant, as_shipped)
                ):
                    found[index] = sample.text
                    del alive[index]
    return found


def _fails(trial: Trial, as_shipped: bool) -> bool:
    try:
        return any(changed_outputs(trial, as_shipped=as_shipped)) or any(misses(trial.program, trial.named))
    except MALFORMED:
        return True


def _spoils_comment(sound: Trial, mutant: _Mutated) -> bool:
    """A deleted clause takes its comment with it, so only an output can notice that."""
    own = mutant.number in sound.sample.clauses and sound.holds(mutant.old)
    return bool(own and mutant.new and not sound.holds(mutant.new))


def _noticed(sound: Trial, mutant: _Mutated, as_shipped: bool) -> bool:
    return _fails(Trial(sound.knowledge, sound.sample, mutant.program), as_shipped)


class _Spread:
    """Follows a fault upward through the rows of a sound run. Most die out before any relation that Python reads."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._rank = {name: rank for rank, stratum in enumerate(program.strata) for name in stratum}
        self._readers: dict[str, set[str]] = {}
        for name, clauses in program.rules.items():
            for atom in (atom for clause in clauses for atom in clause.atoms()):
                self._readers.setdefault(atom.name, set()).add(name)

    def shows(self, sound: Trial, mutant: _Mutated) -> bool:
        for rows in sound.reading(mutant.old):
            differs = set(rows.heads(mutant.old)) != set(rows.heads(mutant.new) if mutant.new else ())
            if differs and (mutant.old.head.name not in rows.so_far or self._reaches(rows, mutant)):
                return True
        return False

    def _reaches(self, sound: Watched, mutant: _Mutated) -> bool:
        mutated = OnDemand(mutant.program, sound.facts, mutant.program.live(sound.facts))
        mutated.so_far.update(sound.so_far)
        stale = [self._rank[mutant.old.head.name]]
        queued = set(stale)
        while stale:
            names = [
                name for name in self._program.strata[heappop(stale)] if mutated.so_far.pop(name, None) is not None
            ]
            for name in (name for name in names if mutated[name] != sound.so_far[name]):
                if name in sound.asked:
                    return True
                for rank in {self._rank[reader] for reader in self._readers.get(name, ())} - queued:
                    queued.add(rank)
                    heappush(stale, rank)
        return False
