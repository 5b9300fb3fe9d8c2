"""The REPL's answers against regexes."""

from __future__ import annotations

import re
from pathlib import Path

from measures.data import read_rows
from measures.records import Record, percent
from measures.systems import Product

PROOF_LINE = re.compile(r"^\s*[├└│✓✗]", re.MULTILINE)
# What no teacher would say: a raw term, an internal rank, a pattern's number, a word that was never filled in.
JARGON = re.compile(r"[a-z]\w+\(\S+\)|\brank \d|[ぁ-んだ]-\d|(?<![\w」”])…(?![\w「“])")
LEAD = 300  # characters of an answer that count


def questions(system: Product, files: list[Path]) -> Record:
    """Types each row's lines into one REPL, and reads the opening of the last answer, before its proof."""
    rows = read_rows(files, 4)
    typed = [row[2].split(" || ") for row in rows]
    done = system.call([], [line for lines in typed for line in lines])
    replies = iter(re.split(r"^zhja> .*\n", done.stdout, flags=re.MULTILINE)[1:])
    shares: dict[str, list[bool]] = {}
    for (language, topic, asked, wanted, *_), lines in zip(rows, typed, strict=True):
        reply = [next(replies, "") for _ in lines][-1]
        lead = " ".join(PROOF_LINE.split(reply)[0].split())[:LEAD]
        right = bool(re.search(wanted, lead, re.IGNORECASE)) and not JARGON.search(lead)
        for group in ("sentences_kept",) if topic == "not-a-question" else ("answered", language):
            shares.setdefault(group, []).append(right)
        if not right:
            system.miss(asked, wanted, lead)
    return {"rows": len(rows), **{group: percent(sum(oks), len(oks)) for group, oks in sorted(shares.items())}}
