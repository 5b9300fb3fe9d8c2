"""What a user's folder changes in the rules that a proof searches, and which change a counter-example is due to."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from ..logic.demand import OnDemand
from ..logic.loader import Sources
from ..logic.plan import Plan
from ..logic.program import Program
from ..logic.syntax import Atom, Clause, Facts, Origin, Row, Var
from ..logic.table import matches
from ..traces.trace import Trace
from .vocabulary import retracted_rows

USED = "0used"  # USED(Number): that change takes part in this input. No file can spell the name.
_NUMBER = Var("_0change")


@dataclass(frozen=True)
class Change:
    """A clause or a row that the folder adds to a relation, or `removes` from it."""

    origin: Origin
    relation: str
    clause: Clause | None = None
    row: Row = ()
    removes: bool = False


def changes_to(program: Program, plan: Plan, inputs: Collection[str]) -> list[Change]:
    """The changes that our rules or a goal can see. A user's helpers act only through one of these."""
    ours = [clause for clause in plan.clauses() if not clause.origin.user]
    seen = {*plan.wanted, *(atom.name for clause in ours for atom in clause.atoms())}
    changes = [Change(c.origin, c.head.name, c) for c in plan.clauses() if c.origin.user and c.head.name in seen]
    live = program.live(inputs, as_written=True)
    for rule, origin in program.sources.off:
        clauses = [c for c in program.clauses_of(rule) if c.head.name in plan.rules and c in live[c.head.name]]
        changes += [Change(origin, clause.head.name, clause, removes=True) for clause in clauses]
    for name, table in plan.tables.items():
        if name in seen:
            changes += [Change(o, name, row=row) for row in table.users_rows for o in table.origins(row)[-1:] if o.user]
            for row in retracted_rows(table):
                origin = next(origin for pattern, origin in table.retracted if matches(pattern, row))
                changes.append(Change(origin, name, row=row, removes=True))
    return list(dict.fromkeys(changes))


def usage_clauses(changes: Sequence[Change], plan: Plan) -> Iterator[Clause]:
    """Clauses for USED. Where a folder only adds, an input on which none holds has the model that it had without."""
    tables = {change.relation for change in changes if not change.clause}
    for number, change in enumerate(changes):
        if change.clause:
            yield replace(change.clause, head=Atom(USED, (number,)))
        else:
            yield Clause(Atom(f"0{change.relation}", (number, *change.row)), (), change.origin)
    for clause in (clause for clause in plan.clauses() if not clause.origin.user):
        for atom in (atom for atom in clause.atoms() if atom.name in tables):
            # Another new row may be what stops this clause, so the other negations of changed tables are left out.
            body = tuple(
                Atom(f"0{atom.name}", (_NUMBER, *atom.args)) if literal is atom else literal
                for literal in clause.body
                if literal is atom or not (isinstance(literal, Atom) and literal.negated and literal.name in tables)
            )
            yield Clause(Atom(USED, (_NUMBER,)), body, clause.origin)


def to_blame(used: Sequence[Change], relation: str, row: Row, trace: Trace) -> Change | None:
    """Of the changes that take part in a counter-example, the one that it is most due to.

    That is one without which the row would not hold, or else one in its proof; a clause before the rows that go with
    it, and what breaks an invariant before the clause that states it.
    """
    program = trace.reasoner.program
    in_proof = {step.origin for step in trace.prover.why((relation, row)).walk()}
    needed = [change for change in used if row not in _undone(program, change, trace.facts)[relation]]
    suspects = needed or [change for change in used if change.origin in in_proof]
    return max(suspects, key=lambda c: (c.relation != relation, c.clause is not None, c.origin), default=None)


def _undone(program: Program, change: Change, facts: Facts) -> OnDemand:
    rules, name = program.live(facts), change.relation
    if change.clause:
        others = [clause for clause in rules[name] if clause is not change.clause]
        return OnDemand(program, facts, {**rules, name: others + [change.clause] * change.removes})
    anywhere = Origin("", 0, True)  # at line 0, a retraction reaches every row
    if not change.removes:
        return OnDemand(program.changed(Sources(retracted=[(name, change.row, anywhere)])), facts, rules)
    restored = Clause(Atom(name, change.row), (), anywhere)
    return OnDemand(program.changed(Sources(clauses=[restored])), facts, rules)
