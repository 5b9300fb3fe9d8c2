"""The tables of word classes. One run takes many tokens, and a word that fails among them is tried alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...chinese.reading.vocabulary import shape
from ...errors import InputError
from ...inputs.text import Token
from ...logic.table import Entry
from ...pipeline.knowledge import Knowledge
from .forms import judged
from .trials import Rows, Status, Verdict

_TOKENS = 200
_READ_BY = {"word_class": "class", "dictionary_class": "class", "usual_class": "usual"}


def class_verdicts(knowledge: Knowledge, rows: Rows) -> Iterator[Verdict]:
    for table in _READ_BY:
        entries = rows.of(table)
        for start in range(0, len(entries), _TOKENS):
            for verdict in _classed(knowledge, table, entries[start : start + _TOKENS]):
                # Two neighbours may happen to be a compound that a user has taught.
                yield from _classed(knowledge, table, [verdict.entry]) if verdict.why else [verdict]


def _classed(knowledge: Knowledge, table: str, entries: Sequence[Entry]) -> Iterator[Verdict]:
    """The tokens have no guess of the tagger's, which leaves the tables to decide."""
    reader, listed = knowledge.chinese, knowledge.program.table("word_class")
    tokens = [reader.script.fold(str(row[0])) for row, _ in entries]
    model = knowledge.reasoner.on_demand(reader.facts([token if token.key else Token("?", (0,)) for token in tokens]))
    for place, (entry, token) in enumerate(zip(entries, tokens, strict=True), 1):
        word, name = map(str, entry[0][:2])
        found = [str(row[1]) for row in model.rows(_READ_BY[table], place)]
        masked = model.rows("masked", place)
        if token.key != word:
            fault = f"{word} is never looked up, since text is folded to {token.key or 'nothing'}"
        elif name not in found:
            fault = f"{word} is analysed as {' or '.join(found) or 'no class'}, and not as {name}"
        else:
            fault = _cut_apart(knowledge, word)
        taught = table == "dictionary_class" and any(origin.user for _, origin in listed.entries(word))
        verdict = judged(table, entry, "analysis", fault, word)
        yield replace(verdict, status=Status.OUTRANKED) if fault and (masked or taught) else verdict


def _cut_apart(knowledge: Knowledge, word: str) -> str:
    """Raw text is always cut between Chinese characters, letters, digits and marks. Other cuts are the tagger's."""
    if len(set(map(shape, word))) == 1:
        return ""
    try:
        pieces = [token.key for sentence in knowledge.direct.analyze(word).sentences for token in sentence.tokens]
    except InputError as error:
        return str(error)
    return "" if pieces == [word] else f"{word} is never one token of raw text, which is cut {' | '.join(pieces)}"
