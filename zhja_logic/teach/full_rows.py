"""Expands a folder's short rows, and completes its bare ones, by the defaults of kb/facts/lexicon/short_rows.pl.

Each row that is supplied has the place of the user's row, so that proofs and findings point there.
"""

from __future__ import annotations

from pathlib import PurePath

from ..errors import KnowledgeBaseError
from ..japanese.morphemes import conjugation
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.syntax import Origin, Row, Value
from .draft import Draft
from .patterns import add_pattern, commonest_japanese, noun_and_verb, pattern_words
from .short_rows import SHORT_ROWS, ShortRow, is_dictionary_form, read_row

LESSONS_FILE = "taught.pl"
_SOURCE = "user"


def expanded(sources: Sources, program: Program) -> Sources:
    """A row that cannot be expanded adds a fault. Lessons come last, as a later row is preferred."""
    draft = Draft(program, sources)
    rows = [(origin, form, row) for form in SHORT_ROWS for row, origin in draft.own(form)]
    for origin, form, row in sorted(rows, key=lambda found: (PurePath(found[0].file).name == LESSONS_FILE, found[0])):
        try:
            _expand(draft, read_row(draft, form, row, origin))
        except KnowledgeBaseError as fault:
            draft.changes.faults.append(fault)
    _complete(draft)
    return sources + draft.changes


def _expand(draft: Draft, row: ShortRow) -> None:
    if row.properties:
        draft.retract_ours("verb_property", draft.entries("verb_property", row.chinese), row.origin)
    for name in row.properties:
        draft.add("verb_property", (row.chinese, name), row.origin)
    if row.separable:
        _add_liheci(draft, row)
    _add_word_class(draft, row.chinese, row.origin)
    add_pattern(draft, row)
    _add_conjugation(draft, pattern_words(draft, row.japanese)[-1], row.origin)


def _add_liheci(draft: Draft, row: ShortRow) -> None:
    """Of a listed word, only what the row states is replaced."""
    word, origin = row.chinese, row.origin
    listed, uses = draft.entries("liheci", word), draft.entries("liheci_use", word)
    kind = row.insertion_class or (listed[0][0][4] if listed else _default(draft, "default_liheci_class")[0])
    if not listed or listed[0][0][4] != kind:
        build = next((found[1] for found in draft.rows("default_build", kind)), "")
        parts = listed[0][0][1:4] if listed else (word[0], word[1:], build)
        draft.replace("liheci", listed, (word, *parts, kind, _SOURCE), origin)
    if row.particle or not uses:
        condition, up, person = uses[0][0][1:] if uses else _default(draft, "default_liheci_use")
        draft.replace("liheci_use", uses, (word, condition, up, row.particle or person), origin)
    first_senses = [entry for entry in draft.entries("liheci_sense", word) if entry[0][1] == 1]
    draft.replace("liheci_sense", first_senses, (word, 1, "", *noun_and_verb(draft, row.japanese)), origin)
    _add_conjugation(draft, noun_and_verb(draft, row.japanese)[-1], origin)
    if not draft.rows("verb_property", word):
        for _, name in draft.rows("default_property", kind):
            draft.add("verb_property", (word, name), origin)


def _add_word_class(draft: Draft, word: str, origin: Origin) -> None:
    """The word keeps its classes, and its rows become the user's, since only a user's word is never cut."""
    (wanted,) = _default(draft, "default_word_class")
    listed = draft.entries("word_class", word)
    rows = [row for row, _ in listed] or [(*row, _SOURCE) for row in draft.rows("dictionary_class", word)]
    if not any((row[1], wanted) in draft.rows("covers", row[1]) for row in rows):
        rows.append((word, wanted, _SOURCE))
    draft.retract_ours("word_class", listed, origin)
    for row in rows:
        draft.add("word_class", row, origin)


def _add_conjugation(draft: Draft, verb: Value, origin: Origin) -> None:
    if not draft.rows("conjugation", verb) and is_dictionary_form(str(verb), draft.program):
        draft.add("conjugation", (verb, *(conjugation(str(verb), draft.program) or ())), origin)


def _complete(draft: Draft) -> None:
    """What cannot be supplied stays missing, for `zhja check` to report."""
    for (word, *_), origin in draft.own("liheci"):
        if not draft.rows("liheci_use", word):
            draft.add("liheci_use", (word, *_default(draft, "default_liheci_use")), origin)
        if not draft.rows("liheci_sense", word) and (japanese := commonest_japanese(draft, word)):
            draft.add("liheci_sense", (word, 1, "", *noun_and_verb(draft, japanese)), origin)
            _add_conjugation(draft, noun_and_verb(draft, japanese)[-1], origin)
    for row, origin in draft.own("liheci_sense"):
        _add_conjugation(draft, row[5], origin)
    for row, origin in draft.own("pattern"):
        _add_conjugation(draft, row[1], origin)


def _default(draft: Draft, name: str) -> Row:
    return draft.program.table(name).all_rows[0]
