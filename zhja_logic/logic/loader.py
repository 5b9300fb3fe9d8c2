"""Reads a knowledge base from disk: the entry file, what it includes, and the TSV tables."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import KnowledgeBaseError
from .reader import RETRACTION, Directive, read_clauses
from .syntax import Clause, Origin, Pattern, Var
from .table import Sheet


@dataclass
class Sources:
    """Everything that a program is made from, before any check across files."""

    clauses: list[Clause] = field(default_factory=list)
    directives: list[Directive] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)
    retracted: list[tuple[str, Pattern, Origin]] = field(default_factory=list)
    off: list[tuple[str, Origin]] = field(default_factory=list)
    faults: list[KnowledgeBaseError] = field(default_factory=list)
    warnings: list[KnowledgeBaseError] = field(default_factory=list)  # these do not stop the program

    def __add__(self, other: Sources) -> Sources:
        return Sources(
            self.clauses + other.clauses,
            self.directives + other.directives,
            self.sheets + other.sheets,
            self.retracted + other.retracted,
            self.off + other.off,
            self.faults + other.faults,
            self.warnings + other.warnings,
        )


class Loader:
    """Gathers the files of one folder. Each is read once, and none may lie outside the folder.

    A user's folder comes with a way to `decode` its files. Ours are UTF-8.
    """

    def __init__(self, root: Path, label: str, decode: Callable[[Path], str] | None = None) -> None:
        self.root, self.label, self.decode = root.resolve(), label, decode
        self.sources = Sources()
        self.seen: set[Path] = set()

    def name(self, path: Path) -> str:
        return f"{self.label}/{path.relative_to(self.root).as_posix()}"

    def files(self, suffix: str) -> list[Path]:
        return sorted(
            path
            for path in self.root.rglob("*")
            if path.suffix.lower() == suffix
            and path.is_file()
            and not any(part.startswith(".") for part in path.relative_to(self.root).parts)
        )

    def read(self, path: Path) -> None:
        if path in self.seen:
            return
        self.seen.add(path)
        text = self.decode(path) if self.decode else path.read_text(encoding="utf-8")
        for item in read_clauses(text, self.name(path), user=self.decode is not None):
            if isinstance(item, Clause):
                self.sources.clauses.append(item)
            elif item.kind != "include":
                self.sources.directives.append(item)
            else:
                for name, _ in item.items:
                    self.read(self._included(path, name, item.origin))

    def read_sheets(self) -> None:
        self.sources.sheets += [
            Sheet(path, self.name(path), self.decode(path) if self.decode else None) for path in self.files(".tsv")
        ]

    def _included(self, parent: Path, name: str, origin: Origin) -> Path:
        path = (parent.parent / (name if name.endswith(".pl") else name + ".pl").replace("\0", "")).resolve()
        if not path.is_relative_to(self.root):
            raise origin.error("include", f"{name} lies outside the knowledge base")
        if not path.is_file():
            raise origin.error("include", f"there is no file {name}")
        return path


def load(root: Path) -> Sources:
    """The knowledge base whose entry is `root/rules.pl`."""
    loader = Loader(root, "kb")
    loader.read(loader.root / "rules.pl")
    loader.read_sheets()
    return loader.sources


def changes_of(clauses: Iterable[Clause]) -> Sources:
    """Sorts `off(Rule)` and `without(Relation, Value, ...)` from the clauses to add."""
    changes = Sources()
    for clause in clauses:
        name, args = clause.head.name, clause.head.args
        if name not in ("off", RETRACTION):
            changes.clauses.append(clause)
        elif clause.body or not args or not isinstance(args[0], str) or (name == "off") != (len(args) == 1):
            changes.faults.append(
                clause.origin.error("syntax", "write off('RULE'). or without(relation, 'value', ...).")
            )
        elif name == "off":
            changes.off.append((args[0], clause.origin))
        else:
            changes.retracted.append(
                (args[0], tuple(None if isinstance(a, Var) else a for a in args[1:]), clause.origin)
            )
    return changes
