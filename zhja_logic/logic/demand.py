"""Relations that are derived when they are first read.

An engine pays for the whole program on every call. An explanation reads a few relations of one sentence, and a clause
whose first condition fails never reads the rest, so this is several times quicker there. It gives the engines' rows.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter

from .matching import COMPARE, evaluate, holds
from .program import Program
from .strata import Rules, is_recursive
from .syntax import ARITHMETIC, Atom, Clause, Facts, Row, Term, Test, Var, variables

Pick = Callable[[Row], Row]
_Index = dict[Row, list[Row]]


def _pick(places: Sequence[int]) -> Pick:
    if len(places) > 1:
        return itemgetter(*places)
    return itemgetter(slice(places[0], places[0] + 1) if places else slice(0))


@dataclass(frozen=True)
class _Lookup:
    """One goal of a clause. `key` takes the values of its bound `columns` from a partial answer."""

    atom: Atom
    columns: tuple[int, ...]
    key: Pick
    repeats: tuple[tuple[int, int], ...]  # columns that hold one new variable


_Check = Callable[[list[Row]], list[Row]]  # the partial answers that pass a test, with the value that it binds


def _check(test: Test, places: Mapping[Term, int], binds: bool) -> _Check:
    """Most tests compare two plain terms, and get a quick form."""
    if not binds and len(test.left) == len(test.right) == 1 and test.left[0][0] == test.right[0][0] == 1:
        one, other = places[test.left[0][1]], places[test.right[0][1]]
        if test.op not in ARITHMETIC:
            same = test.op == "="
            return lambda answers: [row for row in answers if (row[one] == row[other]) == same]
        compare = COMPARE[test.op]
        return lambda answers: [
            row
            for row in answers
            if isinstance(a := row[one], int) and isinstance(b := row[other], int) and compare(a, b)
        ]
    known = [(variable, places[variable]) for variable in variables(test) if variable in places]

    def check(answers: list[Row]) -> list[Row]:
        bound = [(answer, {variable: answer[place] for variable, place in known}) for answer in answers]
        if not binds:
            return [answer for answer, binding in bound if holds(test, binding)]
        return [(*answer, value) for answer, binding in bound if (value := evaluate(test, binding)) is not None]

    return check


class _Join:
    """A clause made ready to run. A partial answer is a tuple: the clause's constants, then each row that it met."""

    def __init__(self, clause: Clause, first: int) -> None:
        terms = [arg for atom in (clause.head, *clause.atoms()) for arg in atom.args]
        terms += [term for test in clause.body if isinstance(test, Test) for _, term in test.left + test.right]
        constants = list(dict.fromkeys(term for term in terms if not isinstance(term, Var)))
        self.start: Row = tuple(constants)
        places: dict[Term, int] = {value: place for place, value in enumerate(constants)}
        self.steps: list[_Lookup | _Check] = []
        size = len(constants)
        for literal in (*clause.body[first : first + 1], *clause.body[:first], *clause.body[first + 1 :]):
            if isinstance(literal, Test):
                binds = literal.target is not None and literal.target not in places
                self.steps.append(_check(literal, places, binds))
                if binds and literal.target:
                    places[literal.target], size = size, size + 1
                continue
            columns = tuple(column for column, arg in enumerate(literal.args) if arg in places)
            new = [(literal.args.index(arg), column) for column, arg in enumerate(literal.args) if arg not in places]
            key = _pick([places[literal.args[column]] for column in columns])
            self.steps.append(_Lookup(literal, columns, key, tuple(pair for pair in new if pair[0] != pair[1])))
            if not literal.negated:
                places.update({literal.args[column]: size + column for column, _ in new})
                size += len(literal.args)
        self.head = _pick([places[arg] for arg in clause.head.args])


_join = lru_cache(maxsize=16384)(_Join)


class OnDemand(Mapping[str, set[Row]]):
    """The derived relations of one request. `known` holds those that an engine has derived from the same facts."""

    def __init__(self, program: Program, facts: Facts, rules: Rules, known: Facts | None = None) -> None:
        self._program, self._facts, self._rules = program, facts, rules
        self._rows = {name: set(rows) for name, rows in (known or {}).items()}
        self._indexes: dict[str, dict[tuple[int, ...], _Index]] = {}

    def __getitem__(self, name: str) -> set[Row]:
        if name not in self._rows:
            self._derive(self._program.stratum_of[name])
        return self._rows[name]

    def __contains__(self, name: object) -> bool:
        return name in self._rules

    def __iter__(self) -> Iterator[str]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)

    def _derive(self, stratum: tuple[str, ...]) -> None:
        clauses = [clause for name in stratum for clause in self._rules[name]]
        if not is_recursive(self._rules, stratum):
            self._rows[stratum[0]] = {row for clause in clauses for row in self.heads(clause)}
            return
        self._rows.update({name: set() for name in stratum})
        try:
            self._saturate(stratum, clauses)
        except BaseException:  # Ctrl-C must not leave half a relation behind
            for name in stratum:
                del self._rows[name]
                self._indexes.pop(name, None)
            raise

    def _saturate(self, stratum: tuple[str, ...], clauses: Sequence[Clause]) -> None:
        """Each round joins only the rows that the round before it found."""
        found = [(clause.head.name, self.heads(clause)) for clause in clauses]
        while True:
            new: dict[str, set[Row]] = {name: set() for name in stratum}
            for name, rows in found:
                new[name].update(row for row in rows if row not in self._rows[name])
            if not any(new.values()):
                return
            for name, added in new.items():
                self._rows[name] |= added
                for columns, index in self._indexes.get(name, {}).items():
                    _enter(index, columns, added)
            found = [
                (clause.head.name, self.heads(clause, place, new[literal.name]))
                for clause in clauses
                for place, literal in enumerate(clause.body)
                if isinstance(literal, Atom) and new.get(literal.name)
            ]

    def heads(self, clause: Clause, first: int = 0, fresh: set[Row] | None = None) -> list[Row]:
        """What one clause concludes. With `fresh`, only what follows from those rows at the condition `first`."""
        join = _join(clause, first)
        answers = [join.start]
        for step in join.steps:
            if not isinstance(step, _Lookup):
                answers = step(answers)
            else:
                find = self._finder(step) if fresh is None else _enter({}, step.columns, fresh).get
                answers, fresh = _extended(step, answers, find), None
            if not answers:
                return []
        return list(map(join.head, answers))

    def _finder(self, step: _Lookup) -> Callable[[Row], list[Row] | None]:
        name, columns = step.atom.name, step.columns
        index = self._indexes.get(name, {}).get(columns)
        if index is not None:
            return index.get
        program = self._program
        if name in program.rules:
            rows: Iterable[Row] = self[name]
        elif name in program.inputs:
            rows = self._facts.get(name, ())
        elif columns:  # a table is read by the row, through its own index
            table = program.tables[name]
            if not table.sheets:
                return table.by_columns(columns).get
            pick = _pick(columns)
            return lambda key: [row for row in table.rows(key[0], columns[0]) if pick(row) == key]
        else:
            rows = program.tables[name].all_rows
        return self._indexes.setdefault(name, {}).setdefault(columns, _enter({}, columns, rows)).get


def _enter(index: _Index, columns: Sequence[int], rows: Iterable[Row]) -> _Index:
    pick = _pick(columns)
    for row in rows:
        index.setdefault(pick(row), []).append(row)
    return index


def _extended(step: _Lookup, answers: list[Row], find: Callable[[Row], list[Row] | None]) -> list[Row]:
    key = step.key
    if step.atom.negated:
        return [answer for answer in answers if not find(key(answer))]
    if step.repeats:
        return [
            answer + row
            for answer in answers
            for row in find(key(answer)) or ()
            if all(row[one] == row[other] for one, other in step.repeats)
        ]
    return [answer + row for answer in answers for row in find(key(answer)) or ()]
