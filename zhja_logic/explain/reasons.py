"""One row of an explaining relation, with the clause that gives its words."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from ..logic.matching import Binding, pattern_of, unify
from ..logic.model import Model
from ..logic.proof import Step
from ..logic.syntax import Clause, Pattern, Row, Value, by_name
from ..logic.wording import PLACEHOLDER, Wording
from ..traces.trace import Trace

_QUOTED = "Why"  # a variable of this name holds a rule's id, and stands for that rule's wording
_GLOSSED_BY_ITSELF = re.compile(r"(\w+) ?[(（]\1[)）]")  # 猫 (猫), where both languages write a word alike


@dataclass(frozen=True, eq=False)
class Telling:
    """`bindings` are the ways in which the clause gives the row, the one to tell first."""

    trace: Trace
    model: Model
    clause: Clause
    bindings: Sequence[Binding]

    @cached_property
    def row(self) -> Row:
        return cast(Row, pattern_of(self.clause.head, self.bindings[0]))

    @cached_property
    def rule(self) -> str:
        return self.model.program.rule_of(self.clause) or str(self.row[-1])

    @cached_property
    def worded(self) -> Telling | None:
        """The telling whose clause bears the rule's id: this one or, where it only hands an id on, one below."""
        return self if self.model.program.rule_of(self.clause) else self.below(self.rule)

    def below(self, rule: Value) -> Telling | None:
        for atom in self.clause.atoms():
            pattern = pattern_of(atom, self.bindings[0])
            if not atom.negated and rule in pattern:
                for found in tellings(self.trace, self.model, atom.name, pattern):
                    return found.worded
        return None

    @cached_property
    def blanks(self) -> dict[str, Value]:
        """The values that the wording names."""
        program, told = self.model.program, self.worded
        template = Wording(program, "en").template(self.rule, told.clause.head.name) if told else None
        values = by_name(told.bindings[0]) if told else {}
        return {name: values[name] for found in PLACEHOLDER.findall(template or "") for name in found[:2] if name}

    @cached_property
    def rules(self) -> list[str]:
        """Its own rule, and those whose wording it quotes."""
        return [self.rule, *(str(value) for name, value in self.blanks.items() if name == _QUOTED)]

    def text(self, lang: str) -> str:
        told = self.worded
        if told is None:
            return ""
        wording, values = self.trace.wording(lang), by_name(told.bindings[0])
        template = wording.template(self.rule, told.clause.head.name) or ""
        if quoted := self._quoted:
            template = template.replace(f"{{{_QUOTED}}}", "\0")
        said = wording.fill(template, values, others=list(map(by_name, told.bindings[1:])))
        return _GLOSSED_BY_ITSELF.sub(r"\1", said.replace("\0", quoted.text(lang)) if quoted else said)

    def cause(self, lang: str) -> str:
        """The wording that it quotes, or else its own."""
        return (self._quoted or self).text(lang)

    @cached_property
    def _quoted(self) -> Telling | None:
        values = by_name(self.worded.bindings[0]) if self.worded else {}
        return self.worded.below(values[_QUOTED]) if self.worded and _QUOTED in values else None

    def step(self) -> Step:
        told = self.worded or self
        return self.trace.prover.instance(told.clause, told.bindings[0])


def tellings(trace: Trace, model: Model, relation: str, pattern: Pattern) -> Iterator[Telling]:
    """The rows that match, clause by clause. Rows that differ only in their last column, the rule, count as one."""
    rank = model.program.firmness
    for clause in model.rules.get(relation, ()):
        if (start := unify(clause.head, pattern, {})) is None:
            continue
        groups: dict[Pattern, list[Binding]] = {}
        for binding in model.solutions(clause.body, start):
            groups.setdefault(pattern_of(clause.head, binding)[:-1], []).append(binding)
        for bindings in groups.values():
            bindings.sort(key=lambda binding: [rank[value] for value in binding.values() if value in rank])
            yield Telling(trace, model, clause, bindings)
