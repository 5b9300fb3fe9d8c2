"""The phrases of a clause, each with its semantic case and its slot."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from ..logic.model import Model
from ..logic.wording import Wording
from ..results.parts import Slot

VERB_RANK = 700  # the rank that the rules give the verb itself


def slots(model: Model, verb: int, text: Callable[[int], str], verb_text: str) -> list[Slot]:
    """The phrases in the order that the rules give them, without the words that the rules add."""
    placed = [
        (int(rank), int(phrase), str(case))
        for phrase, _, rank, _ in model.rows("placed", None, verb)
        for _, _, case in model.rows("case_of", phrase, verb)
    ]
    return [
        Slot(verb_text if case == "verb" else text(phrase), case, rank // 100)
        for rank, phrase, case in sorted({*placed, (VERB_RANK, verb, "verb")})
    ]


def slot_of(model: Model, phrase: int, verb: int) -> tuple[str, int] | None:
    """The case and slot of a phrase that has a place with this verb."""
    case, place = model.first("case_of", phrase, verb), model.first("placed", phrase, verb)
    return (str(case[2]), int(place[2]) // 100) if case and place else None


def merged(parts: Iterable[tuple[object, str, str, int]]) -> list[Slot]:
    """Runs of (owner, text, case, slot) with one owner, each as one slot."""
    runs = [list(run) for _, run in groupby((part for part in parts if part[1]), key=lambda part: part[0])]
    return [Slot("".join(part[1] for part in run), *run[0][2:]) for run in runs]


def told(outline: Sequence[Slot], wording: Wording) -> str:
    """The slots in a line, each with the name of its case."""

    def name(case: str) -> str:
        return wording.lookup("term", f"outline:{case}") or wording.term(case)

    return wording.message("outline-join").join(wording.message("outline-part", s.text, name(s.case)) for s in outline)
