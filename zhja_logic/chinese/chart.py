"""The best tree in a chart. The rules derive the edges and their weights; this only adds up and takes the maximum."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple, cast

from ..logic.model import Model
from ..logic.program import Program
from ..logic.syntax import Origin, Row

Link = tuple[int, int]  # a dependent and its head


class Node(NamedTuple):
    """A phrase. One with two children has a `link` between their heads, worth `weight` by the fact at `origin`."""

    score: int
    first: int
    last: int
    category: str
    head: int
    children: tuple[Node, ...] = ()
    link: tuple[int, int, str] | None = None
    weight: int = 0
    origin: Origin | None = None

    def walk(self) -> Iterator[Node]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.children)


@dataclass(frozen=True)
class _Rule:
    parent: str
    head_is_left: bool
    relation: str
    score: int
    origin: Origin


class Grammar:
    def __init__(self, program: Program) -> None:
        self.binary: dict[Row, list[_Rule]] = {}
        for (parent, left, right, side, relation, score), origin in program.table("grammar"):
            self.binary.setdefault((left, right), []).append(
                _Rule(str(parent), side == "left", str(relation), int(score), origin)
            )
        self.unary: dict[str, list[tuple[str, int]]] = {}
        for parent, child, score in program.table("promote").all_rows:
            self.unary.setdefault(str(child), []).append((str(parent), int(score)))
        self.piece_cost = min((int(row[0]) for row in program.table("piece_cost").all_rows), default=0)


class Chart:
    """`bias` adds to the weight of some links, to find the best tree with or without them."""

    def __init__(self, grammar: Grammar, model: Model, bias: Mapping[Link, int] | None = None) -> None:
        self._grammar, self._bias = grammar, bias or {}
        self._affinity: dict[Row, int] = {}
        for *key, score in model.derived["affinity"]:
            self._affinity[tuple(key)] = self._affinity.get(tuple(key), 0) + int(score)
        self._cells: dict[tuple[int, int], dict[tuple[str, int], Node]] = {}
        for first, last, category, score in sorted(cast("set[tuple[int, int, str, int]]", model.derived["leaf"])):
            self._offer(Node(score, first, last, category, first))
        steps = cast("set[tuple[int, int, int, str, str, int, int]]", model.derived["combines"])
        for step in sorted(steps, key=lambda step: (step[2] - step[0], step)):
            self._combine(*step)

    def _offer(self, node: Node, depth: int = 0) -> None:
        cell = self._cells.setdefault((node.first, node.last), {})
        held = cell.get((node.category, node.head))
        if (held is None or node.score > held.score) and depth <= len(self._grammar.unary):
            cell[node.category, node.head] = node
            for parent, score in self._grammar.unary.get(node.category, ()):
                self._offer(Node(node.score + score, node.first, node.last, parent, node.head, (node,)), depth + 1)

    def _combine(
        self, first: int, middle: int, last: int, left: str, right: str, left_head: int, right_head: int
    ) -> None:
        one, other = self._cells[first, middle][left, left_head], self._cells[middle + 1, last][right, right_head]
        affinity = self._affinity.get
        for rule in self._grammar.binary[left, right]:
            head, word = (left_head, right_head) if rule.head_is_left else (right_head, left_head)
            weight = (
                rule.score
                + affinity((rule.relation, head, word), 0)
                + affinity((rule.relation, head, 0), 0)
                + affinity((rule.relation, 0, word), 0)
            )
            self._offer(
                Node(
                    one.score + other.score + weight + self._bias.get((word, head), 0),
                    first,
                    last,
                    rule.parent,
                    head,
                    (one, other),
                    (word, head, rule.relation),
                    weight,
                    rule.origin,
                )
            )

    def root_weight(self, node: Node) -> int:
        return self._affinity.get(("root", 0, node.head), 0)

    def best(self, first: int, last: int) -> list[Node]:
        """One tree over these tokens, or else the best run of pieces."""

        def value(node: Node) -> int:
            return node.score + self.root_weight(node) + self._bias.get((node.head, 0), 0)

        if whole := [node for node in self._cells.get((first, last), {}).values() if node.category == "top"]:
            return [max(whole, key=value)]
        covers: dict[int, tuple[int, list[Node]]] = {first - 1: (0, [])}
        for (start, end), cell in sorted(self._cells.items()):
            if start - 1 in covers and end <= last:
                piece = max(cell.values(), key=value)
                score = covers[start - 1][0] + value(piece) + self._grammar.piece_cost
                if end not in covers or score > covers[end][0]:
                    covers[end] = score, [*covers[start - 1][1], piece]
        return covers[last][1] if last in covers else []
