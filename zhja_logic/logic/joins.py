"""A clause as one Python comprehension, which runs several times faster than a walk over its conditions.

The source holds only the clause's shape. Its constants and relations are passed in, so no text of a rule is ever code.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from .syntax import ARITHMETIC, Atom, Clause, Row, Sum, Term, Test, Var

# Indexes are found by a key such as `next/1`: the relation, and the columns that are looked up.
Join = Callable[[Mapping[str, Any], Iterable[Row]], list[Row]]
_OPERATORS = {"=": "==", "\\=": "!=", "is": "==", "=:=": "==", "=\\=": "!=", "=<": "<="}


@cache
def read_key(key: str) -> tuple[str, tuple[int, ...]]:
    name, *columns = key.split("/")
    return name, tuple(map(int, columns))


def _tuple(names: Iterable[str]) -> str:
    return "(" + "".join(f"{name}," for name in names) + ")"


class _Writer:
    def __init__(self) -> None:
        self.given: list[object] = []
        self.bound: dict[Term, str] = {}
        self.steps: list[str] = []

    def constant(self, value: object) -> str:
        self.given.append(value)
        return f"c{len(self.given) - 1}"

    def term(self, term: Term) -> str:
        return self.bound[term] if isinstance(term, Var) else self.constant(term)

    def bind(self, variable: Term) -> str:
        return self.bound.setdefault(variable, f"v{len(self.bound)}")

    def atom(self, atom: Atom, *, fresh: bool) -> None:
        """A `fresh` atom goes through the rows that it is handed, and has no index."""
        known = [] if fresh else [n for n, arg in enumerate(atom.args) if arg in self.bound or not isinstance(arg, Var)]
        rows = "fresh" if fresh else f"indexes[{self.constant('/'.join([atom.name, *map(str, known)]))}]"
        if known:
            key = [self.term(atom.args[column]) for column in known]
            rows += f".get({_tuple(key) if len(key) > 1 else key[0]}, ())"
        if atom.negated:
            self.steps.append(f"if not {rows}")
        elif all(n in known or (isinstance(arg, Var) and arg.anonymous) for n, arg in enumerate(atom.args)):
            self.steps.append(f"if {rows}")
        else:
            self._loop(atom, known, rows)

    def _loop(self, atom: Atom, known: list[int], rows: str) -> None:
        targets, tests = [], []
        for column, arg in enumerate(atom.args):
            if column in known:
                targets.append("_")
            elif isinstance(arg, Var) and arg not in self.bound:
                targets.append(self.bind(arg))
            else:
                targets.append(f"same{column}")
                tests.append(f"if same{column} == {self.term(arg)}")
        self.steps += [f"for {_tuple(targets)} in {rows}", *tests]

    def test(self, test: Test) -> None:
        target = test.target if test.target not in self.bound else None
        if test.op in ARITHMETIC:  # it fails on text
            terms = [term for _, term in (test.right if target else test.left + test.right) if isinstance(term, Var)]
            self.steps += [f"if type({self.term(term)}) is int" for term in terms]
        right = self._sum(test.right)
        if target:
            self.steps.append(f"for {self.bind(target)} in [{right}]")
        else:
            self.steps.append(f"if {self._sum(test.left)} {_OPERATORS.get(test.op, test.op)} {right}")

    def _sum(self, terms: Sum) -> str:
        return self.term(terms[0][1]) + "".join(f"{'+' if sign > 0 else '-'}{self.term(t)}" for sign, t in terms[1:])


@lru_cache(maxsize=16384)
def join(clause: Clause, fresh: int | None = None) -> Join:
    """What the clause concludes. With `fresh`, that condition is met first, and only by the rows that are handed in."""
    writer = _Writer()
    for place in sorted(range(len(clause.body)), key=lambda place: place != fresh):
        if isinstance(literal := clause.body[place], Test):
            writer.test(literal)
        else:
            writer.atom(literal, fresh=place == fresh)
    head = _tuple(map(writer.term, clause.head.args))
    steps = writer.steps if writer.steps and writer.steps[0].startswith("for") else ["for _ in [0]", *writer.steps]
    names = ",".join(f"c{number}" for number in range(len(writer.given)))
    return _compiled(f"lambda {names}: lambda indexes, fresh: [{head} {' '.join(steps)}]")(*writer.given)


@lru_cache(maxsize=16384)
def _compiled(source: str) -> Callable[..., Join]:
    maker: Callable[..., Join] = eval(source, {})
    return maker
