"""Holds each stage of the shipped rules to its index. kb/rules/annotations.pl describes what an index declares."""

from __future__ import annotations

from collections.abc import Iterator

from ..logic.program import Program
from ..logic.syntax import Clause, Origin
from .report import Finding, finding

_INDEX = "index.pl"
_CONCLUSIONS = ("offers", "offers_to", "accepts")


def _folder(origin: Origin) -> str | None:
    """STAGE, of a shipped file kb/rules/STAGE/..., kb/facts/STAGE/... or kb/wording/STAGE/..."""
    parts = origin.file.split("/")
    return parts[2] if len(parts) > 3 and not origin.user else None


class Stages:
    """A relation belongs to the stage that accepts it or declares it as an input, or else to the first to define it.

    One that is first declared outside any stage belongs to none. A user's files are in no stage, and are free.
    """

    def __init__(self, program: Program) -> None:
        self.program, sources = program, program.sources
        self.indexes = {
            stage: origin.file
            for origin in (*(d.origin for d in sources.directives), *(c.origin for c in sources.clauses))
            if (stage := _folder(origin)) and origin.file == f"kb/rules/{stage}/{_INDEX}"
        }
        self.clauses = [(stage, c) for c in sources.clauses if (stage := self._stage(c.origin))]
        places = [
            *((name, d.origin) for d in sources.directives if not _folder(d.origin) for name, _ in d.items),
            *((str(row[0]), origin) for name in ("accepts", "input") for row, origin in program.table(name)),
            *((clause.head.name, clause.origin) for clause in sources.clauses),
            *((sheet.name, sheet.header[1]) for sheet in sources.sheets),
            *((name, d.origin) for d in sources.directives for name, _ in d.items),
        ]
        self.owner = {name: self._stage(origin) for name, origin in reversed(places) if not origin.user}

    def faults(self) -> Iterator[Finding]:
        for stage, clause in self.clauses:
            yield from self._trespasses(stage, clause)
        yield from self._empty_offers()
        yield from self._idle_needs()
        yield from self._promises()

    def _stage(self, origin: Origin) -> str | None:
        stage = _folder(origin)
        return stage if stage in self.indexes else None

    def _says(self, relation: str, *row: str) -> bool:
        return row in self.program.table(relation).rows(row[0])

    def _declared(self, relation: str) -> Iterator[tuple[str, tuple[str, ...], Origin]]:
        for row, origin in self.program.table(relation):
            if stage := self._stage(origin):
                yield stage, tuple(map(str, row)), origin

    def _trespasses(self, stage: str, clause: Clause) -> Iterator[Finding]:
        head = clause.head.name
        for name in dict.fromkeys(atom.name for atom in (clause.head, *clause.atoms())):
            owner = self.owner.get(name)
            if owner is None or owner == stage:
                continue
            index, is_open = self.indexes[owner], self._says("open_stage", owner)
            if name == head and not self._says("accepts", name):
                yield finding(clause.origin, "stage", f"{name} belongs to {owner}, and {index} lacks accepts({name})")
            elif not is_open and not self._may_read(stage, name):
                yield finding(clause.origin, "stage", f"{name} is a helper of {owner}: {index} does not offer it")
            elif not is_open and not self._says("builds_on", stage, owner):
                lacks = f"{self.indexes[stage]} lacks builds_on({stage}, {owner})"
                yield finding(clause.origin, "stage", f"{name} belongs to {owner}, and {lacks}")

    def _may_read(self, stage: str, name: str) -> bool:
        return self._says("offers_to", stage, name) or any(self._says(r, name) for r in ("offers", "accepts", "input"))

    def _empty_offers(self) -> Iterator[Finding]:
        for relation in (*_CONCLUSIONS, "stage"):
            for stage, (*_, name), origin in self._declared(relation):
                shared = relation == "stage" and self._says("accepts", name)
                if name not in self.program.arity or (self.owner.get(name) != stage and not shared):
                    yield finding(origin, "stage", f"{stage} does not conclude {name}")

    def _idle_needs(self) -> Iterator[Finding]:
        used = {(stage, atom.name) for stage, clause in self.clauses for atom in (clause.head, *clause.atoms())}
        leaning = {(stage, self.owner.get(name)) for stage, name in used}
        for _, (stage, other), origin in self._declared("builds_on"):
            if (stage, other) not in leaning:
                yield finding(origin, "stage", f"{stage} uses nothing of {other}")
        for _, (reader, name), origin in self._declared("offers_to"):
            if (reader, name) not in used:
                yield finding(origin, "stage", f"{reader} does not read {name}")

    def _promises(self) -> Iterator[Finding]:
        checks = {row[1] for row in self.program.table("invariants").all_rows}
        proved = {(stage, self.program.rule_of(c)): c for stage, c in self.clauses if c.head.name in checks}
        promised = {(stage, rule): origin for stage, (rule,), origin in self._declared("promises")}
        for (stage, rule), origin in promised.items():
            if (stage, rule) not in proved:
                yield finding(origin, "stage", f"{stage} promises {rule}, but has no invariant of that name")
        for (stage, name), clause in proved.items():
            if (stage, name) not in promised:
                yield finding(clause.origin, "stage", f"{self.indexes[stage]} lacks promises('{name}')")
