"""The tree of a reading, as results and as facts for the later stages. Its leaves are words, compounds, split verbs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..errors import InputError
from ..logic.model import Model
from ..logic.search.grammar import PIECE, TOP
from ..logic.search.trees import Node
from ..logic.syntax import Facts, Row, row_sort_key
from ..results.parts import Copula, Tree
from ..results.spans import Span
from .sentence import Sentence

LONGEST_CLAUSE = 150  # tokens
Request = dict[str, list[Row]]
_INPUTS = {"tree_leaf": "tree_word", "attached": "tree_link", "tree_root": "tree_top", "in_pieces": "tree_piece"}
_REGROUPED = {name: source.replace("tree_", "transfer_") for name, source in _INPUTS.items()}
_LEVEL = {TOP: "s", "vo": "vp", "vq": "vp", "vb": "vp", "nom": "np"}


def copulas(model: Model, word: Callable[[int], Span]) -> Iterator[tuple[Copula, Row]]:
    """Each with its row of best_copula/4. Of readings that tie, the longest stands."""
    for _, group in groupby(
        sorted(model.derived["best_copula"], key=lambda row: (row[1], row[0])), key=lambda row: row[1]
    ):
        rows = list(group)
        right, copula, left, score = map(int, rows[-1])
        yield Copula(word(copula), word(left) if left else None, word(right), score, len(rows) == 1), rows[-1]


@dataclass
class Parse:
    """`clauses` holds the tree of each clause over its tokens; `tree` is what the rules made of it, given `facts`."""

    facts: Facts
    clauses: list[Node]
    tree: Request

    @classmethod
    def of(cls, sentence: Sentence, model: Model, *, regrouped: bool = False) -> Parse:
        """The tree for a translation is `regrouped`: a set phrase or the cue of a construction is one leaf."""
        sources = _REGROUPED if regrouped else _INPUTS
        tree = {name: sorted(model.derived[source], key=row_sort_key) for name, source in sources.items()}
        return cls(model.facts, sentence.reading.trees, tree)

    def as_facts(self) -> Request:
        return {**{name: list(rows) for name, rows in self.facts.items()}, **self.tree}

    def broken(self) -> list[Node]:
        """The clauses that have no single tree."""
        return [clause for clause in self.clauses if len(_pieces(clause)) > 1]

    def trees(self, span: Callable[[int, int], Span]) -> list[Tree]:
        leaves = {(first, last): str(category) for first, last, category in self.tree["tree_leaf"]}

        def tree(node: Node, relation: str) -> Tree:
            if leaf := leaves.get((node.first, node.last)):
                return Tree(**vars(span(node.first, node.last)), category=leaf, relation=relation, children=[])
            category = node.category
            while len(node.children) == 1:
                node = node.children[0]
                category = node.category if category == TOP else category
            children = [tree(child, "head" if child.head == node.head else node.relation) for child in node.children]
            # A chain of steps round one head is shown as one phrase.
            level = _LEVEL.get(category, category)
            flat = [
                part
                for child in children
                for opened in [child.relation == "head" and _LEVEL.get(child.category, child.category) == level]
                for part in (child.children if opened and child.children else [child])
            ]
            return Tree(**vars(span(node.first, node.last)), category=category, relation=relation, children=flat)

        return [
            tree(piece, "clause" if len(pieces) == 1 else PIECE)
            for pieces in map(_pieces, self.clauses)
            for piece in pieces
        ]


def _pieces(clause: Node) -> list[Node]:
    """A clause, or its pieces. What closes the clause goes with the last piece."""
    spine = [clause]
    while spine[-1].category == TOP and len(spine[-1].children) == 2:
        spine.append(spine[-1].children[0])
    pieces = [spine.pop()]
    for node in reversed(spine):
        before, added = pieces[-1], node.children[1]
        if node.relation == PIECE:
            pieces.append(added)
        else:
            pieces[-1] = Node(before.first, added.last, before.head, TOP, (before, added), node.relation)
    return pieces


def check_clauses(sentences: Sequence[Sentence], is_break: Callable[[str], bool]) -> None:
    for sentence in sentences:
        runs = groupby(sentence.tokens, key=lambda token: is_break(token.key))
        longest = max((len(list(run)) for broken, run in runs if not broken), default=0)
        if longest > LONGEST_CLAUSE:
            raise InputError.of("error-long-clause", longest, LONGEST_CLAUSE)
