"""Compounds, main predicates and liheci."""

from __future__ import annotations

import re
from collections import Counter
from itertools import pairwise
from pathlib import Path

from measures.data import Token, read_rows, read_treebank
from measures.records import Record, joined, names, overlaps, percent
from measures.systems import System

HAN_WORD = re.compile(r"[\u4e00-\u9fff]{2,}")
CLAUSE_BREAK = re.compile(r"[，,；;：:。！!？?].*\w")
# The compound paper never joins a noun to a word of position, so those pairs are not scored.
POSITION = re.compile(r"[上下里裡内內外中前后後间間边邊面旁近部方侧側]$")


def gold_join(tokens: list[Token], i: int) -> bool | None:
    """Do tokens i and i+1 form a compound? None where the tree does not settle it."""
    a, b = tokens[i], tokens[i + 1]
    if not all(t.upos in ("NOUN", "VERB") and HAN_WORD.fullmatch(t.form) for t in (a, b)):
        return None
    if POSITION.search(b.form):
        return None
    if a.head == i + 1 and b.upos == "NOUN" and a.relation in ("compound", "nmod", "amod"):
        return True
    if a.head == i + 1 and b.upos == "VERB" and a.upos == "NOUN":
        return False if a.relation.startswith(("nsubj", "obl", "nmod:tmod")) else None
    if a.upos == b.upos == "NOUN" and a.relation.startswith(("nsubj", "obl", "obj", "iobj", "nmod:tmod")):
        return False if a.head >= 0 and tokens[a.head].upos in ("VERB", "ADJ") else None
    while b.head > i + 1 and b.relation in ("compound", "nmod"):
        b = tokens[b.head]
    return False if a.upos == "VERB" and b.head == i and b.relation == "obj" else None


def gold_predicate(tokens: list[Token]) -> Token | None:
    root = next(i for i, token in enumerate(tokens) if token.head < 0)
    copulas = [t for t in tokens if t.head == root and t.relation == "cop"]
    if copulas:
        return copulas[0]
    return tokens[root] if tokens[root].upos in ("VERB", "ADJ") else None


def tree_links(tokens: list[Token], first: int, second: int) -> bool:
    """Are the words at two offsets one word, or head and dependent?"""
    i, j = (next(k for k, t in enumerate(tokens) if offset < t.end) for offset in (first, second))
    return i == j or tokens[j].head == i or tokens[i].head == j


def treebank(system: System, files: list[Path]) -> Record:
    sentences = list(read_treebank(files))
    verbs = {t.form for _, tokens in sentences for t in tokens if t.upos == "VERB"}
    records = system.run("analyze", lines=[text for text, _ in sentences])
    n: Counter[str] = Counter()
    for (text, tokens), record in zip(sentences, records, strict=True):
        n["errors"] += "error" in record
        doubts = [decision for decision in record.get("decisions", []) if decision.get("sure") is False]
        for i, (a, b) in enumerate(pairwise(tokens)):
            gold, got = gold_join(tokens, i), joined(record, a.end)
            if gold is None:
                continue
            n[f"gold {gold}"] += 1
            n[f"joined {gold}"] += got
            if not any(overlaps(doubt, a) or overlaps(doubt, b) for doubt in doubts):
                n["sure"] += 1
                n["sure right"] += got == gold
            if a.form in verbs or b.form in verbs:
                n[f"verb-like {gold}"] += 1
                n[f"verb-like right {gold}"] += got == gold
            if got != gold:
                system.miss("should join" if gold else "should stay apart", f"{a.form}|{b.form}", text)
        predicate, candidates = gold_predicate(tokens), record.get("predicate_candidates", [])
        if predicate:
            n["roots"] += 1
            n["roots kept"] += any(names(c, predicate) for c in candidates)
        if predicate and not CLAUSE_BREAK.search(text):
            right = names(record.get("main_predicate"), predicate)
            n["one clause"] += 1
            n["one clause right"] += right
            if not right:
                system.miss("main predicate", predicate.form, text)
        for token in tokens:
            if token.form in verbs:
                n["verb-like words"] += 1
                n["candidates"] += any(overlaps(c, token) for c in candidates)
        for found in record.get("liheci", []):
            if not tree_links(tokens, found["first"]["start"], found["second"]["start"]):
                n["false liheci"] += 1
                system.miss("false liheci", found["word"], text)
    sides = [percent(n[f"verb-like right {side}"], n[f"verb-like {side}"]) for side in (True, False)]
    return {
        "sentences": len(sentences),
        "errors": n["errors"],
        "compounds": n["gold True"],
        "merge_correct": percent(n["joined True"], n["gold True"]),
        "merge_noise": percent(n["joined False"], n["gold True"]),
        "verb_like_pairs": n["verb-like True"] + n["verb-like False"],
        "verb_like_balanced": round(sum(sides) / 2, 1),
        "pairs": n["gold True"] + n["gold False"],
        "sure_pairs": percent(n["sure"], n["gold True"] + n["gold False"]),
        "sure": n["sure"],
        "right_when_sure": percent(n["sure right"], n["sure"]),
        "one_clause_sentences": n["one clause"],
        "main_predicate": percent(n["one clause right"], n["one clause"]),
        "candidates_left": percent(n["candidates"], n["verb-like words"]),
        "root_among_candidates": percent(n["roots kept"], n["roots"]),
        "false_liheci_per_1000": round(1000 * n["false liheci"] / len(sentences), 1),
    }


def liheci(system: System, files: list[Path]) -> Record:
    rows = read_rows(files, 3)
    n: Counter[tuple[bool, bool]] = Counter()
    for (text, word, label), record in zip(rows, system.run("analyze", lines=[r[0] for r in rows]), strict=True):
        got = any(found["word"] == word for found in record.get("liheci", []))
        n[label == "yes", got] += 1
        if got != (label == "yes"):
            system.miss("false" if got else "missed", word, text)
    hits, false, missed = n[True, True], n[False, True], n[True, False]
    return {
        "rows": len(rows),
        "precision": percent(hits, hits + false),
        "recall": percent(hits, hits + missed),
        "f1": percent(2 * hits, 2 * hits + false + missed),
    }
