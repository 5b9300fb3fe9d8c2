"""Trials for what is known of a Chinese verb: its properties, and the senses and uses of a separable one."""

from __future__ import annotations

from collections.abc import Iterator

from ...logic.syntax import Value
from ...logic.table import Entry
from .trials import Carrier, Rows, Trial, fill


def verb_trials(rows: Rows) -> Iterator[Trial]:
    table = rows.program.table
    for entry in rows.of("verb_property"):
        verb, name = entry[0]
        carriers = [
            Carrier(fill(frame, word=verb), (("property", verb, name),), fill(shows, word=verb), fill(lacks, word=verb))
            for _, frame, shows, lacks in table("carrier_frame").rows(name) or table("carrier_frame").rows("any")
        ]
        yield Trial("verb_property", entry, "order", str(verb), carriers)
    for entry in rows.of("liheci_sense"):
        word, number, cue, noun, particle, verb = entry[0]
        stem = min((str(row[1]) for row in table("conjugation").rows(verb)), default=str(verb))
        if cue or number == 1:  # no rule reads the others
            yield from _split(rows, "liheci_sense", entry, str(cue or "usual"), f"{noun}{particle}{stem}")
    for entry in rows.of("liheci_use"):
        word, _, up, person = entry[0]
        taken = {row[1] for listed in table("liheci").rows(word) for row in table("takes").rows(listed[4])}
        if "person" in taken:
            yield from _split(rows, "liheci_use", entry, "person", person)
        features = [row[1] for row in table("up_gives").rows(up)] if "direction" in taken else []
        for link in (row for feature in features for row in table("auxiliary").rows(feature)):
            yield from _split(rows, "liheci_use", entry, "up", link[3])


def _split(rows: Rows, table: str, entry: Entry, kind: str, shows: Value) -> Iterator[Trial]:
    word = entry[0][0]
    for _, first, second, *_ in rows.program.table("liheci").rows(word)[:1]:
        # A marker that is also a part makes a reduplication, which is another function.
        sentences = [
            text
            for text in rows.sentences("gloss", kind, first=first, second=second)
            if kind == "usual" or len(set(text.split())) == len(text.split())
        ]
        if sentences:
            carriers = [Carrier(sentence, (("liheci", word),), str(shows)) for sentence in sentences]
            yield Trial(table, entry, "gloss", str(word), carriers)
