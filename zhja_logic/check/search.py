"""One grounding of the rules over a space of inputs, and the questions that clingo answers on it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import clingo

from ..logic.asp import Symbols, Translator
from ..logic.projection import compact_rules
from ..logic.syntax import Atom, Clause, Row, row_sort_key
from ..pipeline.knowledge import Knowledge
from .counterexamples import Counterexample, Question
from .folder_changes import USED, Change, changes_to, to_blame, usage_clauses
from .search_space import Replay, Space

_FIRST_EFFORT = 100  # conflicts that the solver may spend on one question in the first round
_ATTEMPTS, _ATTEMPTS_AT_ONE_LENGTH = 24, 12
_TYPED_GROUPS = 2  # the first groups of a slot are what a user types
_FIRED = "0fired"
_OPTIONS = ["--warn=none", "--configuration=trendy"]

_Pick = tuple[int, int, int]  # a slot, one of its groups, and the choice from that group


@dataclass(frozen=True)
class _Witness:
    picks: list[_Pick]
    used: list[int]
    true: set[int]  # of the literals that were asked for

    @property
    def length(self) -> int:
        return len({slot for slot, _, _ in self.picks})


def _first(replay: Replay, relation: str, sought: Row) -> Row | None:
    return replay.trace.model.first(relation, *[None, *sought[1:]][: len(sought)])


class Search:
    """Searches a space for rows of some `relations`, and for an input on which each of some `probes` fires."""

    def __init__(
        self, knowledge: Knowledge, space: Space, relations: Sequence[str], probes: Sequence[str] = ()
    ) -> None:
        program = self.program = knowledge.program
        self.space, self.probes, self._symbols = space, probes, Symbols()
        probed = [(number, clause) for number, rule in enumerate(probes) for clause in program.clauses_of(rule)]
        asked = knowledge.reasoner.plan(relations, space.offered)
        self.changes = changes_to(program, asked, space.offered)
        removed = [atom.name for change in self.changes if change.clause for atom in change.clause.atoms()]
        goals = [*relations, *space.refused, *removed, *(clause.head.name for _, clause in probed)]
        plan = knowledge.reasoner.plan(goals, space.offered)
        clauses = [*plan.clauses(), *usage_clauses(self.changes, asked)]
        clauses += [Clause(Atom(_FIRED, (n,)), c.body, c.origin) for n, c in probed if c in plan.rules[c.head.name]]
        lines = [*self._choices(), *compact_rules(clauses, Translator(self._symbols))]
        lines += [f":- p_{name}({','.join('_' * program.arity[name])})." for name in space.refused]
        lines += [
            self._symbols.fact(name, row)
            for tables in (plan.fixed, plan.rows_for([space.offered]))
            for name, rows in tables.items()
            for row in sorted(rows, key=row_sort_key)
        ]
        self._control = control = clingo.Control(_OPTIONS)
        control.enable_cleanup = False
        control.add("base", [], "\n".join([*lines, f"#show. #show pick/3. #show p_{USED}/1."]))
        control.ground([("base", [])])
        self._rows = {name: self._literals(name, program.arity[name]) for name in relations}
        self._used, self._fired = self._literals(USED, 1), self._literals(_FIRED, 1)

    def _choices(self) -> Iterator[str]:
        size = len(self.space.slots)
        yield f"{{filled(0..{size - 1})}}. longer(N) :- N=0..{size}, N+1 {{filled(S)}}."
        yield from (f"filled({slot})." for slot in range(self.space.required))
        if self.space.ordered:
            yield ":- filled(S), S > 0, not filled(S-1)."
        for s, slot in enumerate(self.space.slots):
            for g, group in enumerate(slot):
                yield f"1 {{pick({s},{g},0..{len(group) - 1})}} 1 :- filled({s})."
                for c, choice in enumerate(group):
                    yield from (f"{self._symbols.atom(name, row)} :- pick({s},{g},{c})." for name, row in choice.facts)
                    if choice.final:
                        yield f":- pick({s},{g},{c}), filled({s + 1})."
                    if choice.odd:
                        yield f"odd({s},{g}) :- pick({s},{g},{c})."
                    yield from (f'holds("{condition}") :- pick({s},{g},{c}).' for condition in choice.allows)
                    yield from (f':- pick({s},{g},{c}), not holds("{condition}").' for condition in choice.needs)
                    for conditions in choice.never_with:
                        yield f":- pick({s},{g},{c})" + "".join(f', holds("{each}")' for each in conditions) + "."

    def _literals(self, name: str, arity: int) -> dict[Row, int]:
        """The rows that grounding leaves possible, each with the solver's literal."""
        atoms = [atom for atom in self._control.symbolic_atoms.by_signature(f"p_{name}", arity) if atom.literal]
        rows = self._symbols.read(atom.symbol for atom in atoms)
        return {row: atom.literal for (_, row), atom in zip(rows, atoms, strict=True)}

    def _without(self, name: str, *numbers: int) -> list[int]:
        atom = self._control.symbolic_atoms[clingo.Function(name, list(map(clingo.Number, numbers)))]
        return [-atom.literal] if atom is not None and atom.literal else []

    def _any(self, literals: Iterable[int]) -> int:
        with self._control.backend() as backend:
            atom: int = backend.add_atom()
            for literal in literals:
                backend.add_rule([atom], [literal])
        return atom

    def _forbid(self, bodies: Iterable[Sequence[int]]) -> None:
        with self._control.backend() as backend:
            for body in bodies:
                backend.add_rule([], body)

    def _witness(self, assumed: Sequence[int], asked: Collection[int] = ()) -> _Witness | None:
        with self._control.solve(assumptions=list(assumed), yield_=True) as handle:
            for model in handle:
                shown = [(s.name, [n.number for n in s.arguments]) for s in model.symbols(shown=True)]
                return _Witness(
                    sorted((n[0], n[1], n[2]) for name, n in shown if name == "pick"),
                    sorted(n[0] for name, n in shown if name != "pick"),
                    set(filter(model.is_true, asked)),
                )
        return None

    def _never(self, literals: Collection[int]) -> set[int]:
        """Those that no input makes true. One input often settles many."""
        pending, never = set(literals), set()
        while pending:
            literal = min(pending)
            witness = self._witness([literal], pending)
            never.update([] if witness else [literal])
            pending -= witness.true if witness else {literal}
        return never

    def never_firing(self) -> list[str]:
        never = self._never(self._fired.values())
        return [rule for n, rule in enumerate(self.probes) if (n,) not in self._fired or self._fired[n,] in never]

    def reached_changes(self) -> set[Change]:
        """All but the changes that are shown to take part in no input. Rows are many, so only grounding judges them."""
        possible = {change: self._used[n,] for n, change in enumerate(self.changes) if (n,) in self._used}
        never = self._never([literal for change, literal in possible.items() if change.clause])
        return {change for change, literal in possible.items() if literal not in never}

    def keep_to_changes(self) -> None:
        """From now on, searches only the inputs in which a change of the user's takes part."""
        self._forbid([[-literal for literal in self._used.values()]])

    def counterexamples(self, known: Sequence[Counterexample] = ()) -> Iterator[Counterexample]:
        """For each question that some input answers, the shortest such input; and again for each further culprit.

        Once a change has been blamed for a question, here or in a `known` counter-example, the question is put again
        on the inputs in which that change takes no part.
        """
        places: dict[Question, dict[int, Row]] = {}
        for name, rows in self._rows.items():
            for row in sorted(rows, key=row_sort_key):
                places.setdefault((name, row[1:]), {})[rows[row]] = row
        barred: dict[Question, list[int]] = {question: [] for question in places}
        for found in known:
            self._settle(found, barred)
        for question in self._answered(places, barred):
            found = self._shortest(question[0], places[question], barred[question])
            self._settle(found, barred)
            yield found

    def _settle(self, found: Counterexample, barred: dict[Question, list[int]]) -> None:
        """A question is closed by a counter-example that no change is to blame for."""
        if found.culprit is None:
            barred.pop(found.question, None)
        elif found.question in barred:
            blamed = [n for n, change in enumerate(self.changes) if change == found.culprit and (n,) in self._used]
            barred[found.question] += [-self._used[n,] for n in blamed]

    def _answered(
        self, places: dict[Question, dict[int, Row]], barred: dict[Question, list[int]]
    ) -> Iterator[Question]:
        """Takes each question at each place by itself, easy ones first. What is proved then helps with the rest.

        It yields a question for as long as it is open, and some input that is not barred answers it.
        """
        pending = [(question, literal) for question, rows in places.items() for literal in rows]
        limits: Any = self._control.configuration.solve
        effort, last = _FIRST_EFFORT, None
        proved: list[list[int]] = []
        while pending := [(question, literal) for question, literal in pending if question in barred]:
            for question, literal in list(pending):
                if proved and (effort > _FIRST_EFFORT or question != last):  # each addition costs a pass over the rules
                    self._forbid(proved)
                    proved = []
                last = question
                while question in barred:
                    assumed = [literal, *barred[question]]
                    limits.solve_limit = str(effort)
                    result = self._control.solve(assumptions=assumed)
                    limits.solve_limit = "umax"
                    if result.unsatisfiable:
                        pending.remove((question, literal))
                        proved.append(assumed)
                    if not result.satisfiable:
                        break
                    yield question
            effort *= 5

    def _plainest(self, witness: _Witness, assumed: list[int], asked: Collection[int]) -> _Witness:
        """Does without each change of the user's that it can, and then without each odd choice, last groups first."""
        tried: set[int] = set()
        while True:
            picks = sorted(witness.picks, key=lambda pick: -pick[1])
            wishes = [-self._used[number,] for number in witness.used]
            wishes += [w for s, g, c in picks if self.space.slots[s][g][c].odd for w in self._without("odd", s, g)]
            if (wish := next((wish for wish in wishes if wish not in tried), None)) is None:
                return witness
            tried.add(wish)
            if plainer := self._witness([*assumed, wish], asked):
                witness, assumed = plainer, [*assumed, wish]

    def _shown(self, witness: _Witness) -> Replay:
        labels: dict[int, list[str]] = {}
        for s, g, c in witness.picks:
            labels.setdefault(s, []).append(self.space.slots[s][g][c].label)
        return self.space.show(list(labels.values()))

    def _alike(self, first: _Witness, assumed: list[int], asked: Collection[int]) -> Iterator[_Witness]:
        """`first`, and then a few with other words or tags, of which one may come out as searched when it is typed."""
        witness, tried, length = first, [], first.length
        for attempt in range(1, _ATTEMPTS + 1):
            yield witness
            typed = [-self._without("pick", *pick)[0] for pick in witness.picks if pick[1] < _TYPED_GROUPS]
            tried.append(self._any(-literal for literal in typed))
            length += attempt % _ATTEMPTS_AT_ONE_LENGTH == 0
            others = [*assumed, *tried, *self._without("longer", length)]
            if (found := self._witness(others, asked)) is None:
                return
            witness = self._plainest(found, others, asked)

    def _shortest(self, relation: str, rows: dict[int, Row], barred: Sequence[int]) -> Counterexample:
        question = self._any(rows)
        witness, length = None, 0
        while witness is None:
            length += 1
            assumed = [question, *barred, *self._without("longer", length)]
            witness = self._witness(assumed, rows)
        first = self._plainest(witness, assumed, rows)
        for witness in self._alike(first, [question, *barred], rows):
            replay, sought = self._shown(witness), rows[min(witness.true)]
            if (row := _first(replay, relation, sought)) is not None or replay.as_searched is None:
                break
        else:
            witness, replay, sought = first, self._shown(first), rows[min(first.true)]
            replay = replay.as_searched or replay
            row = _first(replay, relation, sought)
        used = [self.changes[number] for number in witness.used]
        culprit = None if row is None else to_blame(used, relation, row, replay.trace)
        return Counterexample(
            relation,
            sought if row is None else row,
            replay.sentence,
            replay.trace,
            replay.note,
            culprit,
            row is not None,
        )
