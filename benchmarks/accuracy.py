#!/usr/bin/env python3
"""Print the tables of docs/accuracy.md, in Markdown, from a folder of held-out data.

  gsd.conllu, beginner.conllu   treebanks
  tatoeba.tsv, jec.tsv          rows: Japanese, Chinese
  learners.tsv                  rows: a learner's clause, its correction, the kind of fault

It prints figures only. Data stays held out only while nobody reads its misses.
"""

from __future__ import annotations

import argparse
import shlex
from collections.abc import Iterator, Sequence
from pathlib import Path

from measures.analysis import treebank
from measures.data import BenchmarkError, read_rows, read_treebank
from measures.review import native, review
from measures.systems import Product, System, installed_command
from measures.translation import translation
from measures.tree import links

TREEBANKS = {"GSD": "gsd.conllu", "Beginner": "beginner.conllu"}
PARALLEL = {"Tatoeba": "tatoeba.tsv", "JEC": "jec.tsv"}
LEARNERS = "learners.tsv"
DIRECTIONS = {"zh": "Japanese to Chinese", "ja": "Chinese to Japanese"}
# Label, figure, the count behind it, that count's unit, and whether the tagger has an answer.
COMPOUNDS = (
    ("Compounds merged, %", "merge_correct", "compounds", "compound", True),
    ("Merge noise, per 100 compounds", "merge_noise", "compounds", "compound", True),
    ("Verb-like balance, %", "verb_like_balanced", "verb_like_pairs", "pair", True),
    ("Pairs decided with no doubt, %", "sure_pairs", "pairs", "pair", False),
    ("Right among those, %", "right_when_sure", "sure", "pair", False),
)
STRUCTURE = (
    ("Main predicate, %", "main_predicate", "one_clause_sentences", "sentence", True),
    ("Subject and object links, %", "links", "gold_links", "link", False),
    ("False liheci, per 1,000 sentences", "false_liheci_per_1000", "sentences", "sentence", False),
)
ANALYSIS = {"GSD": COMPOUNDS + STRUCTURE, "Beginner": STRUCTURE}  # Beginner has too few compounds for a figure

Row = Sequence[object]


def check(folder: Path) -> None:
    """Reads every file first, so that a bad one does not cost a long run."""
    if not folder.is_dir():
        raise BenchmarkError(f"{folder}: no such folder")
    tables = [*PARALLEL.values(), LEARNERS]
    if missing := [name for name in (*TREEBANKS.values(), *tables) if not (folder / name).is_file()]:
        raise BenchmarkError(f"{folder} lacks {', '.join(missing)}")
    list(read_treebank([folder / name for name in TREEBANKS.values()]))
    read_rows([folder / name for name in tables], 2)


def count(number: int, unit: str) -> str:
    return f"{number:,} {unit}{'' if number == 1 else 's'}"


def analysis_rows(product: System, tagger: System, folder: Path) -> Iterator[Row]:
    yield "Set", "Measure", "Size", "zhja", "LAC"
    for name, file in TREEBANKS.items():
        files = [folder / file]
        ours, theirs = treebank(product, files) | links(product, files), treebank(tagger, files)
        for label, figure, size, unit, has_peer in ANALYSIS[name]:
            if ours[size]:
                yield name, label, count(ours[size], unit), ours[figure], theirs[figure] if has_peer else ""


def translation_rows(product: System, copier: System, folder: Path) -> Iterator[Row]:
    yield "Set", "Direction", "Sentences", "zhja, chrF", "Copy of the source, chrF", "Called complete, %"
    for name, file in PARALLEL.items():
        for to, direction in DIRECTIONS.items():
            ours, floor = (translation(system, [folder / file], to) for system in (product, copier))
            yield name, direction, f"{ours['rows']:,}", ours["chrf"], floor["chrf"], ours["complete"]


def review_rows(product: System, folder: Path) -> Iterator[Row]:
    yield "Set", "Measure", "Size", "zhja, %"
    found = review(product, [folder / LEARNERS])
    yield "Learners", "Told apart, all kinds", count(found["pairs"], "pair"), found["told_apart"]
    for kind, share in sorted(found["kinds"].items(), key=lambda item: -item[1]["pairs"]):
        yield "Learners", f"Told apart, `{kind}`", count(share["pairs"], "pair"), share["told_apart"]
    yield "Learners", "False alarms on the corrections", count(found["pairs"], "clause"), found["false_alarms"]
    for name, file in TREEBANKS.items():
        found = native(product, [folder / file])
        yield name, "False alarms on native text", count(found["sentences"], "sentence"), found["false_alarms"]


def markdown(title: str, rows: Iterator[Row]) -> str:
    head, *body = ("| " + " | ".join(map(str, row)) + " |" for row in rows)
    return "\n".join([f"## {title}", "", head, "|---" * (head.count("|") - 1) + "|", *body])


def tables(product: System, folder: Path) -> str:
    check(folder)
    try:
        from measures.peers import Copier, Tagger
    except ImportError as error:
        raise BenchmarkError(f"{error.name} is missing: use the Python in which zhja-logic is installed") from None
    return "\n\n".join(
        [
            markdown("Analysis", analysis_rows(product, Tagger(), folder)),
            markdown("Translation", translation_rows(product, Copier(), folder)),
            markdown("Review", review_rows(product, folder)),
        ]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="DATA_FOLDER")
    parser.add_argument("--zhja", type=shlex.split, help="the command to score")
    parser.add_argument("--engine", help="passed on to zhja")
    options = parser.parse_args()
    try:
        print(tables(Product(options.zhja or installed_command(), options.engine), options.folder))
    except BenchmarkError as error:
        parser.exit(2, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
