"""The scenes in which `zhja check` tries a rule that words an answer."""

from __future__ import annotations

from functools import reduce

from ..scene import Scene
from .choices import Catalogue, explaining_facts

EXPLAINING = "explain"  # the stage of those scenes


def example_scenes(catalogue: Catalogue, rule: str) -> list[Scene]:
    """The scenes of the rule's kind of decision, with the choices that are told and the word that its example asks."""
    program, stages = catalogue.program, catalogue.listed | catalogue.beside
    head = program.clauses_of(rule)[0].head
    named = [kind for kind in stages if kind in head.args]
    kinds = named or ([] if head.args[1] in program.table("salience") else list(catalogue.listed))
    asked = [str(word) for _, word in program.table("asked_in_example").rows(rule)]
    scenes = []
    for stage in dict.fromkeys(stages[kind] for kind in kinds):
        choices = [choice for kind in kinds if stages[kind] == stage for choice in catalogue.of(kind)]
        for scene in catalogue.subject.scenes(stage):
            facts = explaining_facts(scene, [choice for choice in choices if choice.scene is scene], asked)
            scenes.append(reduce(lambda made, item: made.given(*item), facts.items(), scene))
            scenes[-1].stage = EXPLAINING
    return scenes
