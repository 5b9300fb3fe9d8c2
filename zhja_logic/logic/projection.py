"""Splits long clauses where a variable is finished with, which keeps the prover's ground program small."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .syntax import Atom, Clause, Literal, variables


def projected(clauses: Iterable[Clause]) -> Iterator[Clause]:
    """Clauses with the same meaning. The helper relations start with a digit, so no rule can name one."""
    for number, clause in enumerate(clauses):
        done: list[Literal] = []
        for index, literal in enumerate(clause.body):
            done.append(literal)
            rest = clause.body[index + 1:]
            needed = {variable for later in (*rest, clause.head) for variable in variables(later)}
            bound = dict.fromkeys(v for part in done for v in variables(part) if not v.anonymous)
            kept = tuple(variable for variable in bound if variable in needed)
            no_larger = any(set(kept) <= set(variables(part)) for part in done)
            if len(done) > 1 and len(kept) < len(bound) and no_larger and rest:
                helper = Atom(f"{number}_{index}", kept)
                yield Clause(helper, tuple(done), clause.origin)
                done = [helper]
        yield Clause(clause.head, tuple(done), clause.origin)
