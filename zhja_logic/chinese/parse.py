"""The parse of a sentence: its best trees, as results and as facts for the later stages."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..errors import InputError
from ..inputs.text import Token
from ..logic.model import Model
from ..logic.syntax import Row
from ..results.parts import Copula, Tree
from ..results.spans import Span
from .chart import Chart, Node
from .reader import Sentence
from .rules import ChineseRules

LONGEST_CLAUSE = 150  # tokens
_RETRIED = 24  # tokens in the longest clause that is parsed again without the predicate rules
_LONGEST_RUN = 5
Request = dict[str, list[Row]]


def copulas(model: Model, word: Callable[[int], Span]) -> Iterator[tuple[Copula, Row]]:
    """Each with its row of best_copula/4. Of readings that tie, the longest stands."""
    for _, group in groupby(
        sorted(model.derived["best_copula"], key=lambda row: (row[1], row[0])), key=lambda row: row[1]
    ):
        rows = list(group)
        right, copula, left, score = map(int, rows[-1])
        yield Copula(word(copula), word(left) if left else None, word(right), score, len(rows) == 1), rows[-1]


def _runs(tokens: Sequence[Token]) -> list[Row]:
    return [
        (first, last, "".join(token.key for token in tokens[first - 1 : last]))
        for first in range(1, len(tokens))
        for last in range(first + 1, min(first + _LONGEST_RUN, len(tokens) + 1))
    ]


@dataclass
class Parse:
    """`clauses` holds the tree, or the pieces, of each clause. `facts` is the input that gave them."""

    facts: Request
    clauses: list[list[Node]]

    @property
    def whole(self) -> bool:
        return all(len(pieces) == 1 for pieces in self.clauses)

    def nodes(self) -> Iterator[Node]:
        return (node for pieces in self.clauses for piece in pieces for node in piece.walk())

    def as_facts(self) -> Request:
        return {
            **{name: rows for name, rows in self.facts.items() if name != "unguided"},
            "tree_leaf": [(node.first, node.last, node.category) for node in self.nodes() if not node.children],
            "attached": [node.link for node in self.nodes() if node.link],
            "tree_root": [(piece.head,) for pieces in self.clauses for piece in pieces],
            "in_pieces": [(piece.head,) for pieces in self.clauses if len(pieces) > 1 for piece in pieces],
        }

    def trees(self, span: Callable[[int, int], Span]) -> list[Tree]:
        def tree(node: Node, relation: str) -> Tree:
            category = node.category
            while len(node.children) == 1:
                node = node.children[0]
                category = node.category if category == "top" else category
            children = [
                tree(child, node.link[2] if node.link and child.head != node.head else "head")
                for child in node.children
            ]
            # A chain of steps round one head is shown as one phrase.
            flat = [
                part
                for child in children
                for part in (
                    child.children
                    if child.relation == "head"
                    and child.children
                    and _LEVEL.get(child.category, child.category) == _LEVEL.get(category, category)
                    else [child]
                )
            ]
            return Tree(
                **vars(span(node.first, node.last)),
                category=category if flat else node.category,
                relation=relation,
                children=flat,
            )

        return [tree(piece, "clause" if len(pieces) == 1 else "piece") for pieces in self.clauses for piece in pieces]


_LEVEL = {"top": "s", "vo": "vp", "vq": "vp", "vb": "vp", "nom": "np"}


def clause_spans(knowledge: ChineseRules, keys: Iterable[object]) -> list[tuple[int, int]]:
    breaks = knowledge.program.table("clause_break")
    groups = [
        [word for word, _ in group]
        for is_break, group in groupby(enumerate(keys, 1), key=lambda pair: pair[1] in breaks)
        if not is_break
    ]
    return [(group[0], group[-1]) for group in groups]


def check_clauses(knowledge: ChineseRules, tokens: Sequence[Token]) -> None:
    longest = max((last - first + 1 for first, last in clause_spans(knowledge, (t.key for t in tokens))), default=0)
    if longest > LONGEST_CLAUSE:
        raise InputError.of("error-long-clause", longest, LONGEST_CLAUSE)


def parse_facts(knowledge: ChineseRules, sentence: Sentence) -> Request:
    check_clauses(knowledge, sentence.tokens)
    return {**knowledge.chinese.sentence_facts(sentence), "run": _runs(sentence.tokens)}


def parse(knowledge: ChineseRules, sentences: Sequence[Request]) -> list[Parse]:
    """A short sentence that the predicate rules leave without a tree is tried again without them."""

    def attempt(requests: Sequence[Request]) -> list[Parse]:
        charts = [Chart(knowledge.grammar, model) for model in knowledge.solve("parse", requests)]
        return [
            Parse(facts, [chart.best(*span) for span in clause_spans(knowledge, (row[1] for row in facts["token"]))])
            for facts, chart in zip(requests, charts, strict=True)
        ]

    parses = attempt([{**facts, "unguided": []} for facts in sentences])
    again = [number for number, found in enumerate(parses) if not found.whole and len(found.facts["token"]) <= _RETRIED]
    for number, second in zip(
        again, attempt([{**sentences[number], "unguided": [()]} for number in again]), strict=True
    ):
        if second.whole:
            parses[number] = second
    return parses
