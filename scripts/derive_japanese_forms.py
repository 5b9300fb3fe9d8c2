"""Rebuild conjugation.tsv, headword.tsv and japanese_form.tsv under kb/facts, from Sudachi and OpenCC.

Run it after adding Japanese words to the shipped tables.
"""

from __future__ import annotations

from collections.abc import Iterator

import opencc
from pruning import prune
from tables import read, write

from zhja_logic.check.lexicon.trials import ONE_WAY
from zhja_logic.japanese.morphemes import conjugation, normalised
from zhja_logic.logic.program import Program
from zhja_logic.pipeline.shipped import shipped


def predicates() -> set[str]:
    return (
        {row[1] for row in read("pattern")}
        | {row[5] for row in read("liheci_sense")}
        | {row[0] for row in read("guessed_word") if row[2] == "predicate"}
    )


def headwords() -> Iterator[tuple[str, str]]:
    """Sudachi's normal form of each core word, so that 林檎 finds りんご. The first row to claim a form has it."""
    columns = (("noun_sense", 0, 5), ("adverb_sense", 0, 3), ("pattern", 1, 3))
    words = [row[word] for name, word, rank in columns for row in read(name) if int(row[rank]) < ONE_WAY]
    taken = set(words)
    for word in words:
        if (form := normalised(word)) not in taken:
            taken.add(form)
            yield form, word


def character_forms() -> Iterator[tuple[str, str]]:
    """A simplified character that Japanese writes the same way is left alone: 后, 里 and 台 stay."""
    traditional, japanese = opencc.OpenCC("s2t"), opencc.OpenCC("t2jp")
    used = set("".join(row[0] for name in ("noun_sense", "guessed_word") for row in read(name)))
    for character in map(chr, range(0x4E00, 0xA000)):
        form = japanese.convert(traditional.convert(character))
        if character.encode("gb2312", "ignore") and form != character and character not in used:
            yield character, form


if __name__ == "__main__":
    program = Program(shipped())
    write(
        "conjugation",
        "The stem and conjugation class of each Japanese verb and adjective of the lexicon.",
        "word\tstem\tclass",
        ((word, *found) for word in predicates() if (found := conjugation(word, program))),
    )
    write("headword", "Other spellings of the core lexicon's Japanese words.", "spelling\theadword", headwords())
    write("japanese_form", "How Japanese writes simplified characters.", "simplified\tjapanese", character_forms())
    prune("headword", "japanese_form")
