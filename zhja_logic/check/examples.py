"""Runs each named rule on its own examples."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.syntax import Clause, Facts, Origin
from ..messages import Message
from .report import Coverage, Finding, finding
from .subject import Case, Subject


@dataclass
class Example:
    rule: str
    text: str
    word: str
    fires: bool
    origin: Origin
    cases: Sequence[Case]
    explains: bool  # its rule only words an answer


def examples(
    subject: Subject, wanted: Callable[[str], bool] = lambda text: True, *, shipped: bool = False
) -> list[Example]:
    """The examples of the rules that are switched on, each with the cases in which its rule can fire.

    A folder may rightly change which reason is told, so our examples of reasons count only for the `shipped` rules.
    """
    program = subject.program
    rows = [
        (str(rule), str(text), str(word), name == "fires", origin)
        for name in ("fires", "spares")
        for (rule, text, word), origin in program.table(name)
        if rule not in program.off and program.clauses_of(str(rule)) and wanted(str(text))
        if shipped or origin.user or not program.only_explains(str(rule))
    ]
    cases = subject.cases([(text, rule) for rule, text, *_ in rows])
    return [Example(*row, found, program.only_explains(row[0])) for row, found in zip(rows, cases, strict=True)]


def places(program: Program, rule: str, case: Case) -> list[object]:
    """Where the rule fired: the first argument of each row that it derived. A reason must be the one that is told."""
    names = {clause.head.name for clause in program.clauses_of(rule)}
    if "choice" in names:
        return [row[0] for row in case.facts.get("decided", ()) if rule in row]
    return [row[0] for name in names for row in case.model.derived.get(name, ()) if rule in row]


def failures(program: Program, found: Iterable[Example]) -> Iterator[Finding]:
    return (finding(origin, "example", str(message)) for origin, message in _failures(program, found))


def _failures(program: Program, found: Iterable[Example]) -> Iterator[tuple[Origin, Message]]:
    for example in found:
        runs = [(case, case.find(example.word)) for case in example.cases]
        if not any(spans for _, spans in runs):
            yield example.origin, Message("error-example-unread", example.word, example.text)
            continue
        fired = any(
            not isinstance(place, int) or any(first <= place <= last for first, last in spans)
            for case, spans in runs
            for place in places(program, example.rule, case)
        )
        if fired != example.fires:
            key = "error-example-missed" if example.fires else "error-example-hit"
            yield example.origin, Message(key, example.rule, example.word, example.text)


def failing_examples(subject: Subject, touched: Callable[[str], bool]) -> Iterator[Message]:
    return (message for _, message in _failures(subject.program, examples(subject, touched)))


def _conclusions(program: Program, case: Case) -> Facts:
    return {str(name): case.model.derived.get(str(name), set()) for _, name in program.table("stage").rows(case.stage)}


def _cited(program: Program, example: Example, case: Case) -> bool:
    """Is the rule in a conclusion of the case, or in the answer to a question about the example's word?"""
    if any(example.rule in row for rows in _conclusions(program, case).values() for row in rows):
        return True
    positions = [position for first, last in case.find(example.word) for position in range(first, last + 1)]
    asked = dict.fromkeys(row[2:] for row in program.table("asks").all_rows if row[1] == case.stage)
    for (relation, shape), position in product(asked, [*positions, None]):
        given = (position, position + 1) if position and shape == "gaps" else (position,)
        arity = program.arity[str(relation)]
        steps = case.prover.explain(str(relation), (*given, *[None] * arity)[:arity])
        answer = case.narrator("en").answer(steps)
        if example.rule in answer.rules or any(
            node.rule == example.rule and node.holds for _, node in answer.proof.lines()
        ):
            return True
    return False


def needless(subject: Subject, found: Sequence[Example]) -> Iterator[Finding]:
    """Rules whose absence no example would show.

    One that an explanation cites is needed, as that explanation could not stand without it. The rest are switched off.
    """
    program = subject.program
    for rule in dict.fromkeys(example.rule for example in found if example.fires and not example.explains):
        own = [example for example in found if example.rule == rule and example.fires]
        if any(_cited(program, example, case) for example in own for case in example.cases):
            continue
        clause = program.clauses_of(rule)[0]
        without = subject.changed(Sources(off=[(rule, clause.origin)])).cases([(e.text, rule) for e in own])
        if all(
            [_conclusions(program, case) for case in example.cases] == [_conclusions(program, case) for case in cases]
            for example, cases in zip(own, without, strict=True)
        ):
            yield finding(
                clause.origin,
                "not-needed",
                f"with rule {rule} switched off, no decision or explanation of its examples changes",
            )


def coverage(program: Program, found: Sequence[Example]) -> list[Coverage]:
    cases = list({id(case): case for example in found if not example.explains for case in example.cases}.values())
    report = []
    for rule in dict.fromkeys(example.rule for example in found):
        own = [case for example in found if example.rule == rule for case in example.cases]
        tried = own if program.only_explains(rule) else own + cases
        verdicts = [
            (clause, literal, seen)
            for clause in program.clauses_of(rule)
            for literal, seen in zip(clause.body, _verdicts(clause, tried), strict=True)
        ]
        untested = [
            f"{clause.origin}: {literal} is never {'false' if True in seen else 'true'}"
            for clause, literal, seen in verdicts
            if len(seen) < 2
        ]
        report.append(
            Coverage(
                rule,
                sum(example.rule == rule for example in found),
                len(verdicts),
                sum(True in seen for *_, seen in verdicts),
                sum(False in seen for *_, seen in verdicts),
                untested,
            )
        )
    return report


def _verdicts(clause: Clause, cases: Sequence[Case]) -> list[set[bool]]:
    """For each condition, the outcomes that it had where the conditions above it held."""
    seen: list[set[bool]] = [set() for _ in clause.body]
    for case in cases:
        if clause not in case.model.rules.get(clause.head.name, ()):
            continue
        bindings = list(case.model.solutions((), {}))
        for literal, outcomes in zip(clause.body, seen, strict=True):
            extended = [case.model.extend(literal, binding) for binding in bindings]
            outcomes.update(map(bool, extended))
            if not (bindings := [binding for group in extended for binding in group]):
                break
        if all(len(outcomes) == 2 for outcomes in seen):
            break
    return seen
