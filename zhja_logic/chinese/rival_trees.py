"""Answers "why not this reading?" by setting the best tree beside a rival."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from ..logic.narration import Answer, Proof
from ..logic.wording import Wording
from ..traces.trace import Trace
from .chart import Chart, Grammar, Link, Node

_DECISIVE = 1000  # outweighs any tree's own score


def _links(pieces: Sequence[Node]) -> dict[tuple[int, int, str], Node]:
    return {node.link: node for piece in pieces for node in piece.walk() if node.link}


def compare_readings(
    grammar: Grammar, trace: Trace, clauses: Sequence[tuple[int, int]], runs: Sequence[tuple[int, int]], lang: str
) -> Answer | None:
    """With two words, the rival is the best tree that links them or, if the best tree does, that does not.

    With fewer, it is the second best tree of their clause. `holds` tells whether the reading asked about was chosen.
    """
    words = trace.wording(lang)
    span = next((span for span in clauses if all(span[0] <= first <= span[1] for first, _ in runs)), None)
    if span is None:
        return None
    chart = Chart(grammar, trace.model)
    best = chart.best(*span)
    chosen = _links(best)
    pairs = [
        link
        for pair in product(*(range(a, b + 1) for a, b in runs[:2]))
        if len(pair) == 2
        for link in ((pair[0], pair[1]), (pair[1], pair[0]))
    ]
    holds = any(link[:2] in pairs for link in chosen)
    biases: list[dict[Link, int]] = (
        [dict.fromkeys(pairs, -_DECISIVE if holds else _DECISIVE)]
        if pairs
        else [{link[:2]: -_DECISIVE} for link in list(chosen)[:20]]
    )

    def score(pieces: Sequence[Node], bias: dict[Link, int]) -> int:
        added = sum(bias.get(link[:2], 0) for link in _links(pieces))
        return sum(piece.score + chart.root_weight(piece) for piece in pieces) - added

    rivals = [
        (score(found, bias), found)
        for bias in biases
        if len(found := Chart(grammar, trace.model, bias).best(*span)) == len(best)
        and _links(found).keys() != chosen.keys()
    ]
    if not rivals:
        verdict = words.sentence(words.message("no-rival"))
        return Answer(holds, verdict, [], Proof(verdict, holds, children=_lines(words, trace, chosen, {}, True)), lang)
    rival_score, rival = max(rivals, key=lambda pair: pair[0])
    sides = [
        Proof(words.message(label, total), won, children=_lines(words, trace, mine, theirs, won))
        for label, total, won, mine, theirs in (
            ("best-tree", score(best, {}), True, chosen, _links(rival)),
            ("rival-tree", rival_score, False, _links(rival), chosen),
        )
    ]
    told = [words.message("and").join(line.text for line in side.children[:2]) for side in sides]
    verdict = words.message("trees-compared", score(best, {}), told[0], rival_score, told[1])
    return Answer(holds, words.sentence(verdict), [], Proof(verdict, holds, children=tuple(sides)), lang)


def _lines(
    words: Wording,
    trace: Trace,
    mine: dict[tuple[int, int, str], Node],
    theirs: dict[tuple[int, int, str], Node],
    won: bool,
) -> tuple[Proof, ...]:
    """The links that only one tree has, each with the fact of the grammar that makes it."""

    def phrase(node: Node, head: int) -> str | None:
        child = next(child for child in node.children if child.head == head)
        return trace.name(child.first, child.last)

    return tuple(
        Proof(
            words.message(
                "tree-link",
                phrase(node, word),
                words.term(f"link:{relation}"),
                trace.name(head, head),
                f"{node.weight:+}",
            ),
            won,
            where=str(node.origin),
        )
        for (word, head, relation), node in mine.items()
        if (word, head, relation) not in theirs
    )
