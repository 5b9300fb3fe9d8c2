"""The readings that the prover gives a sentence. It knows nothing of the weights, so it tries each that might win."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..chinese.reading.demands import BREAK
from ..chinese.reading.rivals import Proposer
from ..logic.syntax import Row
from .search_space import Choice
from .tested_values import TestedValues

INPUTS = ("read_as", "read_root", "read_link", "read_seam", "in_doubt", "cuts_given")
GROUPS = 4
DESCRIPTION = "in each category that is offered for them, and each linked to a word up to two away"
_REACH = 2
_PIECE = "piece"


class Readings:
    def __init__(self, proposer: Proposer, tested: TestedValues) -> None:
        self.proposer, program = proposer, proposer.vocabulary.program
        relations = sorted({str(row[4]) for row in program.table("grammar").all_rows})
        self._links = [*_one_of_each(relations, tested, ("read_link", 2)), _PIECE]
        self._seams = _one_of_each(relations, tested, ("read_seam", 1))
        self._doubts = [str(value) for value, _ in tested.constants(("in_doubt", 2))]

    def offered(self, categories: Iterable[str], position: int) -> tuple[str, ...]:
        """What a choice of a word or of a tag allows, for `Choice.allows`."""
        return tuple(f"{position} may be {category}" for category in categories)

    def of_tag(self, categories: Sequence[str], position: int, *, given: bool) -> tuple[str, ...]:
        return *(_usually(position, first) for first in categories[:given]), *self.offered(categories, position)

    def of_word(self, word: str, usual: str, position: int) -> tuple[str, ...]:
        is_break = word in self.proposer.vocabulary.program.table("clause_break")
        place = _between(position) if is_break else _inside(position)
        return place, _usually(position, usual), *self.offered(self.proposer.categories_of_word(word), position)

    def groups(self, categories: Iterable[str], position: int) -> list[list[Choice]]:
        """The category of one token, its link, the seam after it, and a category that is close behind."""
        return [
            [self._category(name, position, usual) for name in sorted({*categories}) for usual in (True, False)],
            [Choice("", (), needs=(_between(position),)), self._root(position), *self._hung(position)],
            [Choice("", ()), *(self._seam(relation, position) for relation in self._seams)],
            [Choice("", ()), *(self._doubt(category, position) for category in self._doubts)],
        ]

    def _category(self, category: str, position: int, usual: bool) -> Choice:
        """A counter-example in the usual categories is the likeliest to come out so when it is typed."""
        return Choice(
            category,
            (("read_as", (position, category)),),
            odd=not usual,
            needs=(_usually(position, category),) if usual else self.offered([category], position),
            never_with=((_between(position),),) * (category != BREAK),
        )

    def _root(self, position: int) -> Choice:
        """A clause has one root, which is that of its first piece."""
        earlier = tuple((f"{other} is a head", *map(_inside, range(other, position))) for other in range(1, position))
        return Choice(
            "root",
            (("read_root", (position,)),),
            allows=(f"{position} is a head",),
            needs=(_inside(position),),
            never_with=earlier,
        )

    def _hung(self, position: int) -> Iterator[Choice]:
        for head in range(max(1, position - _REACH), position + _REACH + 1):
            between = tuple(map(_inside, range(min(head, position), max(head, position) + 1)))
            for relation in self._links if head != position else ():
                is_piece = relation == _PIECE
                if head < position or not is_piece:
                    yield Choice(
                        f"{relation} of {head}",
                        (("read_link", (position, head, relation)),),
                        allows=(f"{position} hangs on {head}", *[f"{position} is a head"] * is_piece),
                        needs=(*between, *[f"{head} is a head"] * is_piece),
                        never_with=((f"{head} hangs on {position}",),),
                    )

    def _seam(self, relation: str, position: int) -> Choice:
        fact = "read_seam", (position, relation)
        return Choice(f"{relation} after it", (fact,), odd=True, needs=(_inside(position), _inside(position + 1)))

    def _doubt(self, category: str, position: int) -> Choice:
        row: Row = position, "category", category
        return Choice(f"or {category}", (("in_doubt", row),), odd=True, needs=self.offered([category], position))


def _usually(position: int, category: str) -> str:
    return f"{position} is usually {category}"


def _between(position: int) -> str:
    return f"{position} is between clauses"


def _inside(position: int) -> str:
    return f"{position} is in a clause"


def _one_of_each(relations: list[str], tested: TestedValues, column: tuple[str, int]) -> list[str]:
    """One of each set of relations that the rules cannot tell apart."""
    return list({tested.kind(column, relation): relation for relation in reversed(relations)}.values())
