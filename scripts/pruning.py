"""Deletes the rows of a derived table that no text can reach, as `zhja check --only lexicon` finds them."""

from __future__ import annotations

from collections import defaultdict

from tables import delete

from zhja_logic.check.lexicon.sweeping import swept
from zhja_logic.check.lexicon.trials import Rows, Status
from zhja_logic.logic.loader import Sources
from zhja_logic.logic.syntax import Row
from zhja_logic.pipeline.knowledge import Knowledge
from zhja_logic.pipeline.shipped import forget_shipped


def prune(*relations: str) -> None:
    def wanted(relation: str, row: Row) -> bool:
        """A guess that is used into Japanese too may still lack its conjugation, which is derived later."""
        return relation in relations and not (relation == "guessed_word" and row[-1] == "yes")

    forget_shipped()
    knowledge = Knowledge(Sources(), "auto", "en")
    best: defaultdict[tuple[str, int], Status] = defaultdict(lambda: Status.UNREAD)
    for verdict in swept(knowledge, Rows(knowledge.program, own=False, wanted=wanted), 1):
        place = verdict.table, verdict.entry[1].line
        best[place] = max(best[place], verdict.status)
    for relation in relations:
        delete(
            relation, {line for (name, line), status in best.items() if name == relation and status <= Status.MISSED}
        )
