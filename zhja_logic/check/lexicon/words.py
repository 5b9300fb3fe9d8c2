"""Trials for the rows that translate one word: nouns, adverbs, terms, set phrases and guesses."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from ...logic.syntax import Value
from ...logic.table import Entry
from .patterns import Patterns
from .trials import Carrier, Rows, Trial, behind, fill, serves


def word_trials(rows: Rows, patterns: Patterns, fold: Callable[[str], str]) -> Iterator[Trial]:
    table = rows.program.table
    for name, kind, terms in (("noun_sense", "noun", "glossary"), ("adverb_sense", "adverb", "set_phrase")):
        for entry in rows.of(name):
            japanese, chinese = entry[0][:2]
            if serves(entry, -2):
                loses = behind(entry, table(name).entries(japanese), -2) or bool(table("glossary").rows(japanese, 1))
                own = patterns.calling_for(entry[0]) if loses and kind == "noun" else []
                yield _trial(rows, name, entry, "to_chinese", kind, (japanese, chinese), loses, own)
            if serves(entry, -1):
                loses = behind(entry, table(name).entries(chinese, 1), -1) or str(chinese) in table(terms)
                yield _trial(rows, name, entry, "to_japanese", kind, (chinese, japanese), loses)
        for entry in rows.of(terms):
            chinese, japanese = entry[0]
            loses = not entry[1].user and any(origin.user for _, origin in table(terms).entries(chinese))
            if japanese != "":  # a term may be listed only to be kept whole
                yield _trial(rows, terms, entry, "to_japanese", kind, (chinese, japanese), loses)
    for entry in rows.of("guessed_word"):
        japanese, chinese, part, _, _, back = entry[0]
        if rows.sentences("to_chinese", str(part)):  # any other source of a translation is preferred to a guess
            yield _trial(rows, "guessed_word", entry, "to_chinese", str(part), (japanese, chinese), True)
            if back == "yes":
                yield _trial(rows, "guessed_word", entry, "to_japanese", str(part), (chinese, japanese), True)
            elif part == "noun" and (
                (twin := fold(str(japanese))) in table("word_class") or twin in table("dictionary_class")
            ):
                # The Chinese word in the same characters may be respelled as this one.
                yield _trial(rows, "guessed_word", entry, "to_japanese", "noun", (twin, japanese), True)


def _trial(
    rows: Rows,
    table: str,
    entry: Entry,
    run: str,
    kind: str,
    pair: tuple[Value, Value],
    may_lose: bool,
    own: Sequence[str] = (),
) -> Trial:
    word, translation = map(str, pair)
    conjugated = run == "to_japanese" and kind == "predicate"
    stems = [str(row[1]) for row in rows.program.table("conjugation").rows(translation)] if conjugated else []
    needs, shows = (("word", word, translation),), min(stems, default=translation)
    carriers = [Carrier(text, needs, shows) for text in (*own, *rows.sentences(run, kind, word=word))]
    items = [fill(item, word=word) for _, of, item in rows.program.table("carrier_list").rows(run) if of == kind]
    item = "" if entry[1].user else "".join(items[:1])  # a user's row has to come out of a real sentence
    rivals = [rival for column in (0, 1) for rival in rows.program.table(table).entries(word, column)]
    return Trial(table, entry, run, word, carriers, may_lose, len(own), item, list(dict.fromkeys(rivals)))
