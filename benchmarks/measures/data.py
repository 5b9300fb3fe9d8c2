"""Reads labelled data. A complaint gives the place and never the text, which may be held out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path


class BenchmarkError(Exception):
    """Why no figure can be given, in one line for the user."""


@dataclass
class Token:
    form: str
    start: int
    end: int
    upos: str
    head: int  # index into the sentence; -1 for the root
    relation: str


def numbered_lines(file: Path) -> list[tuple[int, str]]:
    """The lines that are no comments, blank ones too."""
    try:
        text = file.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise BenchmarkError(f"{file}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise BenchmarkError(f"{file}: not UTF-8") from None
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if not line.startswith("#")]
    if not any(line.strip() for _, line in lines):
        raise BenchmarkError(f"{file}: holds no data")
    return lines


def read_rows(files: list[Path], columns: int = 1) -> list[list[str]]:
    rows = []
    for file in files:
        for number, line in numbered_lines(file):
            if line.strip():
                row = line.split("\t")
                if sum(bool(cell.strip()) for cell in row[:columns]) < columns:
                    raise BenchmarkError(f"{file}:{number}: expected {columns} filled columns, with tabs between")
                rows.append(row)
    return rows


def is_tree(tokens: list[Token]) -> bool:
    """Does every word hang from a root?"""
    reached = {-1}
    while more := {i for i, token in enumerate(tokens) if token.head in reached} - reached:
        reached |= more
    return bool(tokens) and len(reached) == len(tokens) + 1


def read_sentence(file: Path, lines: list[tuple[int, str]]) -> tuple[str, list[Token]]:
    text, tokens = "", []
    for number, line in lines:
        row = line.split("\t")
        if len(row) < 8 or (row[0].isdecimal() and not row[6].isdecimal()):
            raise BenchmarkError(f"{file}:{number}: not a row of CoNLL-U with a head")
        if row[0].isdecimal():  # ranges and empty nodes are no words
            tokens.append(Token(row[1], len(text), len(text) + len(row[1]), row[3], int(row[6]) - 1, row[7]))
            text += row[1]
    if not is_tree(tokens):
        raise BenchmarkError(f"{file}:{lines[0][0]}: the sentence's heads make no tree")
    return text, tokens


def read_treebank(files: list[Path]) -> Iterator[tuple[str, list[Token]]]:
    for file in files:
        for filled, lines in groupby(numbered_lines(file), lambda line: bool(line[1].strip())):
            if filled:
                yield read_sentence(file, list(lines))
