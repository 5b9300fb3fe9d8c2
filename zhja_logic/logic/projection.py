"""Rewrites clauses so that the prover's ground program stays small. The meaning is the same.

The helper relations start with a digit, so no rule can name one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations, count

from .asp import Translator
from .syntax import Atom, Clause, Literal, Test, Var, variables


def compact_rules(clauses: Iterable[Clause], translator: Translator) -> Iterator[str]:
    names = (f"{number}_" for number in count())
    for whole in clauses:
        if counted := _counted(whole, translator):
            yield counted
            continue
        *helpers, clause = _with_local_parts(whole, names)
        yield from map(translator.rule, [*helpers, *_in_steps(clause, names)])


def _named(literals: Iterable[Literal]) -> dict[Var, None]:
    return {variable: None for literal in literals for variable in variables(literal) if not variable.anonymous}


def _is_positive(literal: Literal) -> bool:
    return isinstance(literal, Atom) and not literal.negated


def _counted(clause: Clause, translator: Translator) -> str | None:
    """`p(X, One), p(X, Other), One \\= Other` needs a rule for each pair of values; a count of two needs one."""
    for test in (literal for literal in clause.body if isinstance(literal, Test) and literal.op == "\\="):
        one, other = test.left[0][1], test.right[0][1]
        for first, second in combinations([a for a in clause.atoms() if not a.negated], 2):
            rest = tuple(literal for literal in clause.body if literal not in (first, second, test))
            renamed = replace(first, args=tuple(other if arg == one else arg for arg in first.args))
            if (
                renamed == second != first
                and {one, other} <= _named([first, second]).keys() - _named([*rest, clause.head]).keys()
            ):
                some = replace(first, args=tuple(Var("_#0") if arg == one else arg for arg in first.args))
                rule = translator.rule(replace(clause, body=(some, *rest)))
                return f"{rule[:-1]}, 2 #count{{{translator.term(one)} : {translator.literal(first)}}}."
    return None


def _with_local_parts(clause: Clause, names: Iterator[str]) -> Iterator[Clause]:
    """An atom and the tests on a variable that only they use become a relation of their own. The clause comes last."""
    body = list(clause.body)
    for atom in filter(_is_positive, clause.body):
        for local in _named([atom]) if atom in body else ():
            part = [literal for literal in body if local in variables(literal)]
            if (
                1 < len(part) < len(body)
                and part[0] == atom
                and local not in variables(clause.head)
                and _named(part).keys() <= _named([atom]).keys()
            ):
                helper = Atom(next(names), tuple(variable for variable in _named([atom]) if variable != local))
                yield Clause(helper, tuple(part), clause.origin)
                body = [helper if literal == atom else literal for literal in body if literal not in part[1:]]
                break
    yield replace(clause, body=tuple(body))


def _in_steps(clause: Clause, names: Iterator[str]) -> Iterator[Clause]:
    """Splits the clause where a variable is finished with, if what is carried on is no larger than one of its atoms."""
    done: list[Literal] = []
    for index, literal in enumerate(clause.body):
        done.append(literal)
        rest = clause.body[index + 1 :]
        kept = tuple(variable for variable in _named(done) if variable in _named([*rest, clause.head]))
        if (
            rest
            and len(done) > 1
            and len(kept) < len(_named(done))
            and any(set(kept) <= set(variables(p)) for p in done)
        ):
            helper = Atom(next(names), kept)
            yield Clause(helper, tuple(done), clause.origin)
            done = [helper]
    yield replace(clause, body=tuple(done))
