"""Reads and writes the TSV tables under kb/facts, for the scripts that derive some of them."""

from __future__ import annotations

import sys
from collections.abc import Container, Iterable
from pathlib import Path

FACTS = Path(__file__).resolve().parent.parent / "kb" / "facts"


def _path(relation: str) -> Path:
    return next(FACTS.rglob(f"{relation}.tsv"))


def read(relation: str) -> list[list[str]]:
    lines = _path(relation).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")][1:]


def delete(relation: str, numbers: Container[int]) -> None:
    """Deletes the lines with these numbers, counted from 1."""
    lines = _path(relation).read_text(encoding="utf-8").splitlines(keepends=True)
    kept = [line for number, line in enumerate(lines, 1) if number not in numbers]
    _path(relation).write_text("".join(kept), encoding="utf-8")


def write(relation: str, comment: str, header: str, rows: Iterable[tuple[object, ...]]) -> None:
    lines = [f"# {comment}", f"# Made by scripts/{Path(sys.argv[0]).name}; do not edit. Licence: NOTICE.md.", header]
    lines += sorted({"\t".join(str(cell) or "-" for cell in row) for row in rows})
    _path(relation).write_text("\n".join(lines) + "\n", encoding="utf-8")


def rewrite(relation: str, rows: Iterable[list[str]]) -> None:
    """Replaces the rows, and keeps the comment and the header."""
    lines = _path(relation).read_text(encoding="utf-8").splitlines()
    header = next(number for number, line in enumerate(lines, 1) if not line.startswith("#"))
    _path(relation).write_text("\n".join([*lines[:header], *map("\t".join, rows)]) + "\n", encoding="utf-8")
