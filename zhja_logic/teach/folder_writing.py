"""The files in a user's folder that lessons and learned pairs are written to. Every write is atomic."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError, Message
from ..inputs.decoding import read_text
from .folder import FORMAT, FORMAT_FILE
from .full_rows import LESSONS_FILE

PAIRS_FILE = "head_pair.tsv"
_PAIRS_HEADER = "left\tright\tcount\n"
_HEADER = "% Lessons, oldest first. You may edit or delete them; undo removes the last.\n"
_LESSON = re.compile(r"\n% lesson: ([^\n]*)\n(?:[^\n]+\n)*")


def _write(path: Path, text: str) -> None:
    """The new text is complete on disk before it takes the old file's place. Loading skips dot files."""
    draft = path.with_name(f".{path.name}.new")
    with draft.open("w", encoding="utf-8", newline="\n") as stream:
        stream.write(text)
        stream.flush()
        os.fsync(stream.fileno())
    draft.replace(path)


@contextmanager
def _locked(folder: Path, file: str) -> Iterator[Path]:
    from filelock import FileLock  # slow to import, and most runs write nothing

    try:
        with FileLock(folder / ".lock", timeout=10):
            yield folder / file
    except OSError as error:
        reason = error if error.strerror else Message("error-locked")
        raise InputError.of("error-unwritable", folder, reason) from None


def add_lesson(folder: Path, title: str, facts: Sequence[str]) -> None:
    title = "".join(character for character in title if character.isprintable())
    _rewrite(folder, lambda text: (text or _HEADER) + f"\n% lesson: {title}\n" + "".join(f"{fact}\n" for fact in facts))


def remove_last_lesson(folder: Path) -> str:
    """Takes back the latest lesson and returns its title. What follows it after a blank line stays."""
    titles = []

    def without_last(text: str) -> str:
        lessons = list(_LESSON.finditer(text))
        if not lessons:
            raise InputError.of("error-no-lesson")
        titles.append(lessons[-1][1])
        return text[: lessons[-1].start()] + text[lessons[-1].end() :]

    _rewrite(folder, without_last)
    return titles[0]


def add_pairs(folder: Path, pairs: Mapping[tuple[str, str], int]) -> None:
    """Raises the counts of the 是 network. Whatever else the file holds stays."""

    def raised(text: str) -> str:
        rows, new = [line.split("\t") for line in (text or _PAIRS_HEADER).splitlines()], dict(pairs)
        header = next(row for row in rows if "".join(row).strip() and not row[0].startswith("#"))
        names = [cell.strip(' "').casefold() for cell in header]  # the user's columns may stand in any order
        left, right, count = map(names.index, _PAIRS_HEADER.split())
        for row in rows:
            if len(row) == 3 and row[count].isdigit():
                row[count] = str(min(int(row[count]) + new.pop((row[left], row[right]), 0), 999_999))
        for pair, times in new.items():
            cells = {left: pair[0], right: pair[1], count: str(times)}
            rows += [] if cells[0].startswith("#") else [[cells[0], cells[1], cells[2]]]
        return "".join("\t".join(row) + "\n" for row in rows)

    _rewrite(folder, raised, PAIRS_FILE)


def _rewrite(folder: Path, edit: Callable[[str], str], file: str = LESSONS_FILE) -> None:
    with _locked(folder, file) as path:
        text = edit(read_text(path) if path.exists() else "")
        if not (folder / FORMAT_FILE).exists():
            _write(folder / FORMAT_FILE, f"{FORMAT}\n")
        _write(path, text)
