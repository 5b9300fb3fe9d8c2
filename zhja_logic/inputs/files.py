"""A file as a stream of inputs."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError
from .decoding import open_binary, read_lines
from .tokenised import Source, records


def read_inputs(
    file: str | os.PathLike[str] | BinaryIO, encoding: str | None = None
) -> Iterator[tuple[int, Source | InputError]]:
    """Each non-blank line, or each sentence of a CoNLL-U file, with its line number.

    A line that cannot be read comes as its error, so that the rest can go on.
    """
    if isinstance(file, str | os.PathLike):
        with open_binary(Path(file)) as stream:
            yield from records(read_lines(stream, os.fspath(file), encoding))
    else:
        yield from records(read_lines(file, str(getattr(file, "name", "input")), encoding))
