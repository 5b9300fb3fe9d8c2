"""Orders relations so that each is complete before a negation reads it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ..errors import KnowledgeBaseError
from .syntax import Clause, variables

Rules = Mapping[str, Sequence[Clause]]


def reachable(rules: Rules, goals: Iterable[str]) -> dict[str, str | None]:
    """Every relation that the goals depend on, each with the relation through which it was first reached."""
    found: dict[str, str | None] = dict.fromkeys(goals)
    queue = deque(found)
    while queue:
        name = queue.popleft()
        for clause in rules.get(name, ()):
            for atom in clause.atoms():
                if atom.name not in found:
                    found[atom.name] = name
                    queue.append(atom.name)
    return found


def components(rules: Rules) -> list[tuple[str, ...]]:
    """The groups of mutually recursive relations, each after those it depends on."""
    group: dict[str, tuple[str, ...]] = {name: (name,) for name in rules}
    uses = {
        name: {atom.name: None for clause in clauses for atom in clause.atoms() if atom.name in rules}
        for name, clauses in rules.items()
    }
    while True:
        sorter: TopologicalSorter[tuple[str, ...]] = TopologicalSorter()
        for name, used in uses.items():
            sorter.add(group[name], *(group[other] for other in used if group[other] != group[name]))
        try:
            return list(sorter.static_order())
        except CycleError as error:
            merged = tuple(sorted({name for members in error.args[1] for name in members}))
            group.update(dict.fromkeys(merged, merged))


def is_recursive(rules: Rules, component: tuple[str, ...]) -> bool:
    return any(atom.name in component for name in component for clause in rules[name] for atom in clause.atoms())


def recursion_faults(rules: Rules, strata: Iterable[tuple[str, ...]]) -> list[KnowledgeBaseError]:
    """Negation through recursion, and numbers that recursion could raise for ever."""
    faults = []
    for component in strata:
        for clause in (clause for name in component for clause in rules[name]):
            inside = [atom for atom in clause.atoms() if atom.name in component]
            for atom in inside:
                if atom.negated:
                    faults.append(_cycle(rules, clause, atom.name))
            finite = {v for atom in clause.atoms() if not atom.negated for v in variables(atom)}
            for variable in variables(clause.head) if inside else ():
                if variable not in finite:
                    faults.append(
                        clause.origin.error(
                            "unbounded-recursion",
                            (
                                f"{variable.name} is computed inside the recursion of {clause.head.name}, "
                                f"so it could count upward for ever; bind it with a finite relation too"
                            ),
                        )
                    )
    return faults


def _cycle(rules: Rules, clause: Clause, negated: str) -> KnowledgeBaseError:
    """The fault, placed at the user's clause if one closes the cycle."""
    through = reachable(rules, [negated])
    path = [clause.head.name]
    while (parent := through[path[0]]) is not None:
        path.insert(0, parent)
    steps = [c for name, used in pairwise(path) for c in rules[name] if any(atom.name == used for atom in c.atoms())]
    culprit = next((c for c in (clause, *steps) if c.origin.user), clause)
    return culprit.origin.error(
        "negation-cycle", f"negation through recursion: {clause.head.name} -> \\+ " + " -> ".join(path)
    )


def live(rules: Rules, absent: Iterable[str]) -> dict[str, list[Clause]]:
    """The rules without the clauses that cannot fire while some inputs are absent."""
    dead = {*absent, *rules}
    waiting: dict[str, list[Clause]] = {}
    alive: set[Clause] = set()
    pending = [clause for clauses in rules.values() for clause in clauses]
    while pending:
        clause = pending.pop()
        if (needed := next((name for name in clause.needs if name in dead), None)) is not None:
            waiting.setdefault(needed, []).append(clause)
        else:
            alive.add(clause)
            dead.discard(clause.head.name)
            pending += waiting.pop(clause.head.name, ())
    return {name: [clause for clause in clauses if clause in alive] for name, clauses in rules.items()}
