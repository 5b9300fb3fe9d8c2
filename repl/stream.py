"""Runs a command over one text or a file, printing each result as it comes."""

from __future__ import annotations

import select
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from zhja_logic import InputError, read_inputs

from .language import Say, error_line
from .terminal import json_line, safe

R = TypeVar("R")
Numbered = tuple[int, Any]


@dataclass
class Inputs:
    """Where a command's inputs come from: its argument, or `--file`."""

    text: str | None
    file: str | None
    encoding: str | None

    def __iter__(self) -> Iterator[Numbered]:
        if self.text is None:
            return read_inputs(sys.stdin.buffer if self.piped else str(self.file), self.encoding)
        lines = [(number, line) for number, line in enumerate(self.text.splitlines(), 1) if line.strip()]
        return iter(lines or [(1, "")])

    @property
    def piped(self) -> bool:
        return self.text is None and self.file in (None, "-")

    def bursts(self, jobs: int) -> Iterator[Iterable[Numbered]]:
        """Runs of inputs that are there without waiting, so that a program which feeds us line by line is answered."""
        if not self.piped or jobs > 1:
            yield self
            return
        burst: list[Numbered] = []
        for item in self:
            burst.append(item)
            if len(burst) >= 1024 or not _input_waiting():
                yield burst
                burst = []
        yield burst


def _input_waiting() -> bool:
    with suppress(OSError, ValueError):
        return bool(select.select([sys.stdin], [], [], 0)[0])
    return True


@contextmanager
def _progress(say: Say, shown: bool) -> Iterator[Callable[[], None]]:
    if not shown:
        yield lambda: None
        return
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    from .terminal import console

    with Progress(
        BarColumn(),
        TextColumn(say("repl-lines-done", "{task.completed}")),
        TimeElapsedColumn(),
        console=console(stderr=True),
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("", total=None)
        yield lambda: bar.advance(task)


def process(
    inputs: Inputs,
    many: Callable[[Iterable[Any]], Iterable[R | InputError]],
    show: Callable[[int, R], bool | None],
    *,
    say: Say,
    lang: str,
    as_json: bool,
    jobs: int = 1,
) -> int:
    """`show` prints one result, and returns True if that counts as a failure. Returns the exit status."""
    status = 0
    pending: deque[Numbered] = deque()

    def sources(burst: Iterable[Numbered]) -> Iterator[Any]:
        for item in burst:
            pending.append(item)
            yield item[1]

    with _progress(say, inputs.file is not None and sys.stderr.isatty() and not sys.stdout.isatty()) as advance:
        for burst in inputs.bursts(jobs):
            for result in many(sources(burst)):
                number, source = pending.popleft()
                if isinstance(result, InputError):
                    _report(inputs, number, source, result, lang, as_json)
                status |= isinstance(result, InputError) or bool(show(number, result))
                advance()
            sys.stdout.flush()
    return status


def _report(inputs: Inputs, number: int, source: Any, error: InputError, lang: str, as_json: bool) -> None:
    if as_json:
        text = source if isinstance(source, str) else "".join(w for w, _ in source) if isinstance(source, list) else ""
        print(json_line({"line": number, "text": text, "error": error.worded(lang)}))
    else:
        place = f"{inputs.file}:{number}: " if inputs.file else ""
        print(safe(place + error_line(error, lang)), file=sys.stderr)
