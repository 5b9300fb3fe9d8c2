"""What a check finds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from ..errors import KnowledgeBaseError
from ..logic.syntax import Origin


@dataclass(frozen=True, order=True)
class Finding:
    """A fault and its place. For a violated invariant, `sentence` shows it and `detail` proves each side."""

    file: str
    line: int
    code: str
    message: str
    sentence: str = ""
    detail: str = ""

    def __str__(self) -> str:
        detail = "".join(f"\n    {line}" for line in self.detail.splitlines())
        return f"{self.file}:{self.line}: {self.code}: {self.message}{detail}"


def finding(origin: Origin, code: str, message: str, sentence: str = "", detail: str = "") -> Finding:
    return Finding(origin.file, origin.line, code, message, sentence, detail)


def from_error(error: KnowledgeBaseError) -> Finding:
    return Finding(error.file, error.line, error.code, error.message)


@dataclass
class Coverage:
    """Of a rule's conditions, `true` were seen to hold in some example and `false` to fail."""

    rule: str
    examples: int
    conditions: int
    true: int
    false: int
    untested: list[str]
    corpus: int | None = None


@dataclass(frozen=True)
class ClauseCoverage:
    """`example` is a text on which the clause fires, if there is one."""

    file: str
    line: int
    stage: str
    relation: str
    example: str | None


@dataclass(frozen=True)
class Mutant:
    """A fault that was planted in a clause, and an example that noticed it, if one did."""

    file: str
    line: int
    stage: str
    change: str
    noticed_by: str | None


@dataclass
class Report:
    """`proved` says in words what was established, and to what bound, and `limits` what was left out."""

    findings: list[Finding] = field(default_factory=list)
    coverage: list[Coverage] = field(default_factory=list)
    proved: list[str] = field(default_factory=list)
    clauses: list[ClauseCoverage] = field(default_factory=list)
    mutants: list[Mutant] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def combined(parts: Iterable[Report]) -> Report:
    whole = Report()
    for part in parts:
        for name, items in vars(part).items():
            getattr(whole, name).extend(items)
    return whole
