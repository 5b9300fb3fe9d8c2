"""Writes clauses and facts in clingo's language, for the clingo engine and the prover."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from .syntax import ARITHMETIC, Atom, Clause, Literal, Row, Sum, Term, Value, Var

_OPERATORS = {"is": "=", "=:=": "=", "=<": "<=", "=\\=": "!=", "\\=": "!="}


class Symbols:
    """Text never reaches clingo as source: each string stands there as a numbered constant."""

    def __init__(self) -> None:
        self.codes: dict[Value, str] = {}
        self.values: dict[str, Value] = {}

    def copy(self) -> Symbols:
        other = Symbols()
        other.codes, other.values = dict(self.codes), dict(self.values)
        return other

    def code(self, value: Value) -> str:
        code = self.codes.get(value)
        if code is None:
            code = self.codes[value] = str(value) if isinstance(value, int) else f"a{len(self.codes)}"
            self.values[code] = value
        return code

    def atom(self, name: str, row: Row) -> str:
        return f"p_{name}({','.join(map(self.code, row))})"

    def fact(self, name: str, row: Row) -> str:
        return self.atom(name, row) + "."

    def read(self, atoms: Iterable[object]) -> Iterator[tuple[str, Row]]:
        """The relation and row of each of clingo's atoms."""
        values = self.values
        for text in map(str, atoms):
            name, _, args = text[2:].partition("(")
            yield name, tuple([values[a] if a in values else int(a) for a in args[:-1].split(",")] if args else ())


class Translator:
    """Relations named in `per_request` get the request's number as a first argument."""

    def __init__(self, symbols: Symbols, per_request: Collection[str] = ()) -> None:
        self.symbols, self.per_request = symbols, per_request

    def rule(self, clause: Clause, head: str | None = None) -> str:
        body = [self.literal(literal) for literal in clause.body]
        if self.per_request and not any(a.name in self.per_request and not a.negated for a in clause.atoms()):
            body.insert(0, "request(R)")
        return (self.literal(clause.head) if head is None else head) + (":-" + ",".join(body) if body else "") + "."

    def literal(self, literal: Literal) -> str:
        if isinstance(literal, Atom):
            args = ["R"] * (literal.name in self.per_request) + [self.term(arg) for arg in literal.args]
            return ("not " if literal.negated else "") + f"p_{literal.name}({','.join(args)})"
        text = self.sum(literal.left) + _OPERATORS.get(literal.op, literal.op) + self.sum(literal.right)
        if literal.op in ARITHMETIC:  # clingo sorts constants after numbers; here arithmetic fails on them
            sides = [side[0][1] for side in (literal.left, literal.right) if len(side) == 1]
            text += "".join(f",{self.term(term)}<a" for term in sides if isinstance(term, Var))
        return text

    def sum(self, terms: Sum) -> str:
        return self.term(terms[0][1]) + "".join(f" {'+' if s > 0 else '-'} {self.term(t)}" for s, t in terms[1:])

    def term(self, term: Term) -> str:
        if isinstance(term, Var):
            return "_" if term.anonymous else "V" + term.name
        return self.symbols.code(term)
