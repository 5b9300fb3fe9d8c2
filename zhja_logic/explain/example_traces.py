"""The traces in which `zhja check` tries a rule that words an answer."""

from __future__ import annotations

from functools import reduce

from ..traces.trace import Trace
from .choices import Catalogue, explaining_facts

EXPLAINING = "explain"  # the stage of those traces


def example_traces(catalogue: Catalogue, rule: str) -> list[Trace]:
    """The traces of the rule's kind of decision, with the choices that are told and the word that its example asks."""
    program, stages = catalogue.program, catalogue.listed | catalogue.beside
    head = program.clauses_of(rule)[0].head
    named = [kind for kind in stages if kind in head.args]
    kinds = named or ([] if head.args[1] in program.table("salience") else list(catalogue.listed))
    asked = [str(word) for _, word in program.table("asked_in_example").rows(rule)]
    traces = []
    for stage in dict.fromkeys(stages[kind] for kind in kinds):
        choices = [choice for kind in kinds if stages[kind] == stage for choice in catalogue.of(kind)]
        for trace in catalogue.workings.traces(stage):
            facts = explaining_facts(trace, [choice for choice in choices if choice.trace is trace], asked)
            traces.append(reduce(lambda made, item: made.given(*item), facts.items(), trace))
            traces[-1].stage = EXPLAINING
    return traces
