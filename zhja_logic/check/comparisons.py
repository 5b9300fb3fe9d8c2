"""Sets a faulty sentence beside its correction, its frame or its other orders, and states what that shows as facts.

kb/rules/review/invariants.pl judges them.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ..chinese.ordering import OrderingWorkings
from ..chinese.phrases import PhraseTrace
from ..chinese.review import ReviewWorkings
from ..errors import InputError
from ..logic.syntax import Row
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace, span
from .other_orders import FaultyClause

Found = Iterator[tuple[str, Row]]
_INPUTS = (
    *("lost_word", "doubled_word", "built_from", "draft_of", "own_draft"),
    *("other_order", "objects_to", "corrected_to_this", "ordered_as_this"),
)
_REUSED = ("fault", "case_of")
MOST_FAULTS = 3  # of one sentence, whose phrases are tried in other places


def of_frame(knowledge: Knowledge, ordering: OrderingWorkings) -> Iterator[Trace]:
    (review,) = knowledge.quickest_for(ordering.output).review_batch([ordering.output])
    if not isinstance(review, InputError):
        yield from (_with(trace, [("built_from", (ordering.text,))]) for trace in review.traces("review"))


def of_review(knowledge: Knowledge, review: ReviewWorkings) -> Iterator[Trace]:
    """A correction that passes is itself an order that passes, so other orders are tried only where there is none."""
    rounds = [review]
    while rounds[-1].again:
        rounds.append(rounds[-1].again)
    yield from (_with(trace, list(_changed_words(one, trace))) for one in rounds[:-1] for trace in _faulty(one))
    for trace in _faulty(rounds[-1]):
        faults = trace.model.rows("fault")[:MOST_FAULTS]
        clauses = [FaultyClause(knowledge.direct, trace, fault) for fault in faults]
        found = [fact for clause in clauses for fact in clause.other_orders()]
        if not any(clause.by_neighbours for clause in clauses):
            found += _earlier_drafts(rounds)
        yield _with(trace, found)


def _faulty(review: ReviewWorkings) -> list[PhraseTrace]:
    traces = review.traces("review") if review.faults else ()
    return [trace for trace in traces if isinstance(trace, PhraseTrace) and trace.model.rows("fault")]


def _with(trace: Trace, found: Sequence[tuple[str, Row]]) -> Trace:
    facts = {**trace.facts, **{name: [row for key, row in found if key == name] for name in _INPUTS}}
    other = type(trace)(trace.reasoner, trace.stage, facts, trace.text, trace.tokens, trace.fold)
    other.model = trace.reasoner.on_demand(facts, {name: trace.model.derived[name] for name in _REUSED})
    return other


def _changed_words(review: ReviewWorkings, trace: PhraseTrace) -> Found:
    """By characters, as a correction may split a word or join two."""
    model = trace.model
    typed = Counter("".join(token.key for token in trace.tokens))
    written = Counter(trace.fold(review.draft(span(review.text, trace.tokens[0], trace.tokens[-1]))))
    removable, addable = (Counter("".join(str(row[1]) for row in model.rows(n))) for n in ("may_remove", "may_add"))
    extents = [trace.extent(int(verb)) for (verb,) in model.rows("rebuilt")]
    words = [word for first, last in extents for word in range(first, last + 1)]
    for name, characters in (("lost_word", typed - removable - written), ("doubled_word", written - addable - typed)):
        yield from ((name, (word,)) for word in words if characters.keys() & trace.tokens[word - 1].key)


def _earlier_drafts(rounds: Sequence[ReviewWorkings]) -> Found:
    *earlier, last = rounds
    circles = any(one.text == last.text for one in earlier)
    if circles:
        yield "own_draft", ()
    if earlier and (circles or last.draft() == last.text):
        yield "draft_of", (earlier[0].text,)
        yield from (("objects_to", (rule, earlier[0].text)) for fault in earlier[0].reported for rule in fault.rules)
