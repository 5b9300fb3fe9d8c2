"""Faults that show in the files themselves."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ..errors import LANGUAGES, KnowledgeBaseError
from ..inputs.tokenised import as_tagged
from ..logic.program import Program
from ..logic.strata import reachable
from ..logic.syntax import Atom, Clause, Literal, Term, Var, variables
from ..logic.wording import PLACEHOLDER, Wording
from .oppositions import declaration_faults
from .report import Finding, finding, from_error
from .rows import ROW_CHECKS, bad_rows
from .runs import never_checked
from .stages import Stages
from .unsearched import left_out


def lint(program: Program, *, as_shipped: bool) -> list[Finding]:
    """Where the program cannot run at all, only the reasons for that."""
    if faults := program.sources.faults or program.faults:
        return list(map(from_error, faults))
    try:
        rows = list(bad_rows(program, as_shipped=as_shipped))
    except KnowledgeBaseError as fault:
        return [from_error(fault)]
    return [
        *map(from_error, [*program.sources.warnings, *program.idle_changes]),
        *_unused(program),
        *(Stages(program).faults() if as_shipped else ()),
        *(_only_tagged(program) if as_shipped else ()),
        *declaration_faults(program),
        *never_checked(program),
        *_lone_variables(program),
        *_repeated(program),
        *_unnamed(program),
        *_incomplete(program),
        *rows,
        *left_out(program, as_shipped=as_shipped),
    ]


_IN_USE = (("stage", 1), ("asks", 2), ("invariants", 1), ("opposed", 1), ("read_by_python", 0), ("retired", 0))


def _unused(program: Program) -> Iterator[Finding]:
    roots = [str(row[column]) for name, column in _IN_USE for row in program.table(name).all_rows]
    rules: dict[str, list[Clause]] = {}
    for clause in program.sources.clauses:
        rules.setdefault(clause.head.name, []).append(clause)
    places = {name: clauses[0].origin for name, clauses in rules.items()}
    places |= {sheet.name: sheet.header[1] for sheet in program.sources.sheets}
    for name in places.keys() - reachable(rules, [*roots, ROW_CHECKS]).keys():
        yield finding(places[name], "unused", f"{name}/{program.arity[name]} is defined, but nothing uses it")


def _lone_variables(program: Program) -> Iterator[Finding]:
    for clause in program.sources.clauses:
        uses = Counter(v.name for literal in (clause.head, *clause.body) for v in variables(literal))
        for name, times in uses.items():
            if times == 1 and not name.startswith("_"):
                yield finding(clause.origin, "lone-variable", f"{name} occurs only once; if that is meant, write _")


def _shape(literal: Literal) -> tuple[object, Sequence[Term]]:
    if isinstance(literal, Atom):
        return (literal.name, literal.negated), literal.args
    sides = (literal.left, literal.right)
    return (literal.op, *(tuple(sign for sign, _ in side) for side in sides)), [t for side in sides for _, t in side]


def _subsumes(general: Clause, special: Clause) -> bool:
    """Does some substitution turn the first clause into a part of the second?"""

    def embed(pending: Sequence[Literal], targets: Sequence[Literal], binding: dict[Var, Term]) -> bool:
        if not pending:
            return True
        kind, terms = _shape(pending[0])
        for target in targets:
            target_kind, others = _shape(target)
            extended = dict(binding)
            negated = isinstance(target, Atom) and target.negated
            if (
                kind == target_kind
                and all(
                    (isinstance(b, Var) and b.anonymous)
                    if negated and isinstance(a, Var) and a.anonymous
                    else (extended.setdefault(a, b) if isinstance(a, Var) else a) == b
                    for a, b in zip(terms, others, strict=True)
                )
                and embed(pending[1:], special.body, extended)
            ):
                return True
        return False

    return embed([general.head, *general.body], [special.head], {})


def _repeated(program: Program) -> Iterator[Finding]:
    for clauses in program.rules.values():
        kinds = {clause: {_shape(literal)[0] for literal in clause.body} for clause in clauses}
        for index, later in enumerate(clauses):
            for earlier in clauses[:index]:
                wider = kinds[earlier] <= kinds[later] and _subsumes(earlier, later)
                narrower = kinds[later] <= kinds[earlier] and _subsumes(later, earlier)
                if wider and narrower:
                    yield finding(later.origin, "duplicate", f"this clause repeats the one at {earlier.origin}")
                elif wider:
                    yield finding(later.origin, "subsumed", f"the clause at {earlier.origin} already covers this one")
                elif narrower:
                    yield finding(
                        later.origin, "subsumed", f"this clause leaves nothing to the one at {earlier.origin}"
                    )


def _unnamed(program: Program) -> Iterator[Finding]:
    """A constant where other clauses of the relation put a rule id is an id too, and needs its source."""
    for name, clauses in program.rules.items():
        columns = {i for clause in clauses for i, arg in enumerate(clause.head.args) if arg in program.named}
        for clause in clauses:
            for arg in (clause.head.args[i] for i in columns):
                if isinstance(arg, str) and arg not in program.named and clause.body:
                    yield finding(clause.origin, "no-source", f"rule {arg} of {name} has no source('{arg}', ...) fact")
    for name in ("fires", "spares"):
        for row, origin in program.table(name):
            if row[0] not in program.named:
                yield finding(origin, "no-source", f"this example is for {row[0]}, which has no source fact")


def _incomplete(program: Program) -> Iterator[Finding]:
    checks = {str(row[1]) for row in program.table("invariants").all_rows} | {ROW_CHECKS}
    for rule, (_, origin) in program.named.items():
        clauses = program.clauses_of(rule)
        if not clauses:
            yield finding(origin, "no-clause", f"no clause has the rule id {rule} in its head")
        elif clauses[0].head.name not in checks and rule not in program.table("fires"):
            yield finding(
                clauses[0].origin, "no-example", f"rule {rule} has no fires('{rule}', Sentence, Word) example"
            )
        for clause in clauses:
            templates = {lang: Wording(program, lang).template(rule, clause.head.name) for lang in LANGUAGES}
            if lacking := [lang for lang, template in templates.items() if not template]:
                yield finding(clause.origin, "no-wording", f"rule {rule} has no wording in {', '.join(lacking)}")
            named = {v.name.lstrip("_") for literal in clause.body for v in variables(literal)}
            wanted = {
                name for text in templates.values() for found in PLACEHOLDER.findall(text or "") for name in found[:2]
            }
            for name in sorted(wanted - named - {""}):
                yield finding(
                    clause.origin, "wording", f"the wording of {rule} names {{{name}}}, which this clause lacks"
                )


def _only_tagged(program: Program) -> Iterator[Finding]:
    """Tagged input passes by the tokeniser, and so does not show that a paper's rule can fire on anyone's text."""
    for rule, ((_, paper, _), origin) in program.named.items():
        texts = [str(row[1]) for row in program.table("fires").rows(rule)]
        if paper != "zhja" and texts and all(map(as_tagged, texts)):
            yield finding(origin, "no-example", f"rule {rule} has no fires example in raw text")
