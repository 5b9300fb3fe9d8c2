"""Split verbs, as the rules found them."""

from __future__ import annotations

from collections.abc import Callable

from ..logic.model import Model
from ..logic.syntax import Value
from ..results.parts import Liheci, Refusal
from ..results.spans import Span
from ..traces.pieces import Pieces

Spanner = Callable[[Value, Value], Span]


def finds(model: Model, glossed: Model | None, span: Spanner) -> tuple[list[Liheci], list[Refusal]]:
    """`glossed` is the stage that gives the Japanese; it runs only where something was found."""
    found, refused = [], []
    for first, second, word, outcome in sorted(model.derived["liheci_exit"]):
        parts = (str(word), span(first, first), span(second, second))
        if outcome != "done" or glossed is None:
            refused.append(Refusal(*parts, str(outcome)))
            continue
        low, high = sorted((int(first), int(second)))
        rules = sorted(str(row[3]) for row in model.rows("decision", "split", low, high))
        lacking = [span(at, at).text for (at,) in glossed.rows("untranslated") if low <= int(at) <= high]
        found.append(
            Liheci(
                *parts,
                span(low + 1, high - 1).text if high > low + 1 else "",
                Pieces(glossed.derived["ja_piece"]).text(first),
                rules,
                bool(model.rows("doubtful", first)),
                lacking,
            )
        )
    return found, refused
