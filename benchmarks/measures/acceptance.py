"""Acceptance cases, whose format is in docs/accuracy.md."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from pathlib import Path

from measures.data import read_rows
from measures.records import KANA, Record, joined, letters, percent
from measures.systems import System

CASE_KEYS = {
    "run",
    "text",
    "frame",
    "question",
    "words",
    "apart",
    "main",
    "ambiguous",
    "liheci",
    "copula",
    "holds",
    "rules",
    "not_rules",
    "faulty",
    "output",
}


def unmet(case: Record, got: Record) -> Iterator[str]:
    """The expectations of one case that a record does not meet."""
    text = case.get("text", "")
    yield from (f"unknown key {key}" for key in case.keys() - CASE_KEYS)
    if "error" in got or got.get("complete") is False:
        yield f"failed: {got.get('error') or got.get('untranslated')}"
    if case["run"] == "why" and not (got.get("answer") and got.get("proof") and len(got.get("rules", [])) <= 8):
        yield "an answer and a proof, resting on at most 8 rules"
    words = [text[word["start"] : word["end"]] for word in got.get("words", [])]
    if words != [word.get("text") for word in got.get("words", [])]:
        yield "spans that match their text"
    yield from (f"word {word}" for word in case.get("words", []) if word not in words)
    for pair in case.get("apart", []):
        offset = text.index(pair.replace("|", "")) + pair.index("|")
        if not words or joined(got, offset):
            yield f"apart {pair}"
    if "main" in case and (got.get("main_predicate") or {}).get("text") != case["main"]:
        yield f"main {case['main']}"
    if "ambiguous" in case and bool(got.get("ambiguities")) != case["ambiguous"]:
        yield "ambiguous"
    if "liheci" in case:
        found = {item["word"]: item.get("ja") or "" for item in got.get("liheci", [])}
        wanted = case["liheci"]
        if (
            "liheci" not in got
            or found.keys() != wanted.keys()
            or not all(KANA.search(found[word]) and re.search(pattern, found[word]) for word, pattern in wanted.items())
        ):
            yield f"liheci {wanted}, got {found}"
    if "copula" in case:
        sides = [[(c.get(side) or {}).get("text", "") for side in ("left", "right")] for c in got.get("copulas", [])]
        if not any(all(map(str.endswith, pair, case["copula"])) for pair in sides):
            yield f"copula {case['copula']}, got {sides}"
    if "holds" in case and got.get("holds") != case["holds"]:
        yield f"holds {case['holds']}"
    yield from (f"rule {rule}" for rule in case.get("rules", []) if rule not in got.get("rules", []))
    yield from (f"not rule {rule}" for rule in case.get("not_rules", []) if rule in got.get("rules", []))
    if "faulty" in case and ("faults" not in got or bool(got["faults"]) != case["faulty"]):
        yield f"faulty {case['faulty']}"
    output = got.get("translation") or got.get("sentence") or got.get("corrected") or ""
    if "output" in case and not re.fullmatch(case["output"], letters(output)):
        yield f"output {case['output']}, got {output}"


def cases(system: System, files: list[Path]) -> Record:
    groups: dict[str, list[Record]] = {}
    for (line,) in read_rows(files):
        case = json.loads(line)
        groups.setdefault(case["run"], []).append(case)
    passed = 0
    for run, group in groups.items():
        if run == "why":
            records = [system.run("why", case["text"], case["question"])[0] for case in group]
        else:
            lines = [case.get("text") or json.dumps(case["frame"], ensure_ascii=False) for case in group]
            records = system.run(*run.split(), lines=lines)
        for case, record in zip(group, records, strict=True):
            misses = list(unmet(case, record))
            passed += not misses
            if misses:
                system.miss(run, case.get("text") or case["frame"], *misses)
    total = sum(map(len, groups.values()))
    return {"cases": total, "passed": passed, "share": percent(passed, total)}
