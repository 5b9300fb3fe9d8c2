"""The outputs of our examples that a user's folder changes. To change some is what a folder is for."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...logic.program import Program
from ..report import Finding, Report
from .samples import EXPECTED

_SWEEPING = 10  # outputs; a clause that changes so many is likelier to be wrong than to be a refinement
_TWICE = re.compile(r"(?=([^ +]+)\1)")


@dataclass(frozen=True)
class Changed:
    """`finding` stands at the line of the folder that is likeliest to be the cause."""

    finding: Finding
    was: str
    now: str

    @property
    def doubles(self) -> bool:
        return not set(_TWICE.findall(self.now)) <= set(_TWICE.findall(self.was))


def weighed(program: Program, changes: Iterable[Changed]) -> Report:
    """A change is a finding if it doubles something, if it is sweeping, or if the folder records outputs itself."""
    places: dict[tuple[str, int], list[Changed]] = {}
    for change in sorted(
        changes, key=lambda change: (not change.doubles, len(change.finding.sentence), change.finding)
    ):
        places.setdefault((change.finding.file, change.finding.line), []).append(change)
    clauses = {clause.origin[:2] for clause in program.sources.clauses if clause.body}
    report = Report()
    for place, (first, *rest) in places.items():
        told = first.finding.message + f", and {len(rest)} more of our examples change" * bool(rest)
        if first.doubles or (place in clauses and len(rest) + 1 >= _SWEEPING) or program.table(EXPECTED).users_rows:
            detail = "\n".join(change.finding.message for change in rest)
            advice = "If that is meant, --record keeps it in your folder"
            report.findings.append(replace(first.finding, message=f"{told}. {advice}", detail=detail))
        else:
            report.proved.append(f"by {place[0]}:{place[1]}, {told}")
    return report
