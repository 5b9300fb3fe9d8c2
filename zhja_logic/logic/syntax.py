"""Terms, literals and clauses of the rule language, and how they print."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..errors import KnowledgeBaseError, Message

Value = str | int
Row = tuple[Value, ...]
Pattern = tuple[Value | None, ...]  # None matches anything
Facts = Mapping[str, "list[Row] | set[Row]"]

LARGEST_INTEGER = 1_000_000  # keeps sums inside clingo's 32 bits
ARITHMETIC = ("is", "<", ">", "=<", ">=", "=:=", "=\\=")
_BARE = re.compile(r"[a-z][A-Za-z0-9_]*")
_OPERATORS = frozenset({"is", "mod", "rem", "div", "xor", "as", "table", "dynamic", "discontiguous", "public"})


class Origin(NamedTuple):
    """Where a clause or row is written."""

    file: str
    line: int
    user: bool = False

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file  # line 0: supposed, and in no file

    def error(self, code: str, message: Message | str) -> KnowledgeBaseError:
        return KnowledgeBaseError(self.file, self.line, code, message)


class Var(NamedTuple):
    """A variable. Each `_` gets a name of its own, `_#1`, which no file can spell."""

    name: str

    @property
    def anonymous(self) -> bool:
        return self.name.startswith("_#")


Term = Value | Var
Sum = tuple[tuple[int, Term], ...]  # (sign, term) pairs


@dataclass(frozen=True)
class Atom:
    """A relation applied to terms; as a condition, possibly under negation."""

    name: str
    args: tuple[Term, ...]
    negated: bool = False

    def __str__(self) -> str:
        return ("\\+ " if self.negated else "") + show_fact(self.name, self.args)


@dataclass(frozen=True)
class Test:
    """A comparison, `=`, `\\=` or `is`."""

    op: str
    left: Sum
    right: Sum

    def __str__(self) -> str:
        return f"{_show_sum(self.left)} {self.op} {_show_sum(self.right)}"

    @property
    def target(self) -> Var | None:
        """The variable that this test binds, if it is still free."""
        term = self.left[0][1]
        return term if self.op in ("is", "=") and isinstance(term, Var) else None


Literal = Atom | Test


@dataclass(frozen=True, eq=False)
class Clause:
    head: Atom
    body: tuple[Literal, ...]
    origin: Origin
    comment: str = ""

    def __str__(self) -> str:
        return f"{self.head}" + (" :-\n    " + ",\n    ".join(map(str, self.body)) if self.body else "") + "."

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """The relations without a row in which the clause cannot fire."""
        return tuple([literal.name for literal in self.body if isinstance(literal, Atom) and not literal.negated])

    @cached_property
    def _atoms(self) -> tuple[Atom, ...]:
        return tuple([literal for literal in self.body if isinstance(literal, Atom)])

    def atoms(self) -> tuple[Atom, ...]:
        return self._atoms if self.body else ()


def variables(literal: Literal) -> list[Var]:
    terms = literal.args if isinstance(literal, Atom) else [term for _, term in literal.left + literal.right]
    return [term for term in terms if isinstance(term, Var)]


def by_name(binding: Mapping[Var, Value]) -> dict[str, Value]:
    """A binding as wording reads it, in which `_Word` is `Word`."""
    return {variable.name.lstrip("_"): value for variable, value in binding.items()}


def row_sort_key(row: Row) -> list[tuple[bool, Value]]:
    return [(isinstance(value, str), value) for value in row]


def show_term(term: Term | None) -> str:
    if term is None:
        return "_"
    if isinstance(term, Var):
        return "_" if term.anonymous else term.name
    if isinstance(term, int) or (_BARE.fullmatch(term) and term not in _OPERATORS):
        return str(term)
    escaped = ("\\" + c if c in "\\'" else c if c.isprintable() else f"\\x{ord(c):x}\\" for c in term)
    return "'" + "".join(escaped) + "'"


def show_fact(name: str, args: tuple[Term | None, ...]) -> str:
    return f"{name}({', '.join(map(show_term, args))})" if args else name


def _show_sum(terms: Sum) -> str:
    return show_term(terms[0][1]) + "".join(f" {'+' if sign > 0 else '-'} {show_term(t)}" for sign, t in terms[1:])
