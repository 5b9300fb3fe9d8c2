"""`zhja review` on faulty sentences and on good ones."""

from __future__ import annotations

from pathlib import Path

from measures.data import read_rows, read_treebank
from measures.records import Record, percent
from measures.systems import System


def review(system: System, files: list[Path]) -> Record:
    rows = read_rows(files, 2)
    faulty, good = (system.run("review", lines=[row[side] for row in rows]) for side in (0, 1))
    right = [bool(f.get("faults")) and g.get("faults") == [] for f, g in zip(faulty, good, strict=True)]
    kinds: dict[str, list[bool]] = {}
    for row, ok in zip(rows, right, strict=True):
        if len(row) > 2 and row[2]:
            kinds.setdefault(row[2], []).append(ok)
        if not ok:
            system.miss(*row)
    return {
        "pairs": len(rows),
        "told_apart": percent(sum(right), len(rows)),
        "false_alarms": percent(sum(bool(g.get("faults")) for g in good), len(rows)),
        "kinds": {
            kind: {"pairs": len(oks), "told_apart": percent(sum(oks), len(oks))} for kind, oks in sorted(kinds.items())
        },
    }


def native(system: System, files: list[Path]) -> Record:
    texts = [text for text, _ in read_treebank(files)]
    alarms = [r for r in system.run("review", lines=texts) if r.get("faults") != []]
    for record in alarms:
        system.miss(record["text"], record.get("faults"))
    return {"sentences": len(texts), "false_alarms": percent(len(alarms), len(texts))}
