"""Translations against one reference each."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

from measures.data import read_rows
from measures.records import KANA, Record, letters, percent
from measures.systems import System


def chrf(pairs: list[tuple[str, str]]) -> float:
    """Corpus chrF2 over character 1- to 6-grams, white space ignored."""
    precision = recall = 0.0
    for size in range(1, 7):
        common = made = wanted = 0
        for pair in pairs:
            got, reference = (
                Counter(s[i : i + size] for i in range(len(s) - size + 1))
                for s in ("".join(side.split()) for side in pair)
            )
            common += (got & reference).total()
            made += got.total()
            wanted += reference.total()
        precision += common / max(made, 1) / 6
        recall += common / max(wanted, 1) / 6
    return percent(5 * precision * recall, 4 * precision + recall)


def is_complete(record: Record, to: str) -> bool:
    """Said to be complete, and in the target's script."""
    text = record.get("translation") or ""
    return bool(record.get("complete") and text) and bool(KANA.search(text)) == (to == "ja")


def translation(system: System, files: list[Path], to: str) -> Record:
    rows = [row[:2] if to == "zh" else row[1::-1] for row in read_rows(files, 2)]
    records = system.run("translate", "--to", to, lines=[source for source, _ in rows])
    pairs = [(record.get("translation") or "", row[1]) for record, row in zip(records, rows, strict=True)]
    exact = [letters(got) == letters(reference) for got, reference in pairs]
    for row, pair, same in zip(rows, pairs, exact, strict=True):
        if not same:
            system.miss(row[0], *pair)
    return {
        "rows": len(rows),
        "chrf": chrf(pairs),
        "exact": percent(sum(exact), len(rows)),
        "complete": percent(sum(is_complete(r, to) for r in records), len(rows)),
    }
