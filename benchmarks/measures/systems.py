"""What a measure runs: the `zhja` command, or anything that gives records of the same shape."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path

from measures.data import BenchmarkError
from measures.records import Record


def installed_command() -> list[str]:
    """The `zhja` of this Python's environment, or else the one on the path."""
    return [shutil.which("zhja", path=Path(sys.executable).parent) or "zhja"]


class System(ABC):
    @abstractmethod
    def run(self, *args: str, lines: list[str] | None = None) -> list[Record]:
        """What `zhja ARGS --json` prints: a record for each line, or one if ARGS hold the input."""

    def miss(self, *parts: object) -> None:  # noqa: B027
        """Hears of each miss, and by default keeps it to itself."""


@dataclass
class Product(System):
    command: list[str]
    engine: str | None = None

    def call(self, args: list[str], lines: list[str]) -> subprocess.CompletedProcess[str]:
        feed = "".join(line + "\n" for line in lines)
        try:
            return subprocess.run(
                [*self.command, *args], input=feed, capture_output=True, encoding="utf-8", check=False
            )
        except OSError as error:
            raise BenchmarkError(f"cannot run {self.command[0]}: {error.strerror}") from None

    def run(self, *args: str, lines: list[str] | None = None) -> list[Record]:
        source = ["--file", "-"] if lines else []
        engine = ["--engine", self.engine] if self.engine else []
        done = self.call([*args, "--json", *source, *engine], lines or [])
        records = [json.loads(line) for line in done.stdout.split("\n") if line.strip()]
        expected = len(lines) if lines else 1
        if not records and not lines:
            return [{"error": done.stderr.strip()[-300:]}]
        if len(records) != expected:
            raise BenchmarkError(
                f"zhja {args[0]}: {len(records)} records for {expected} inputs, "
                f"exit {done.returncode}: {done.stderr.strip()[-300:]}"
            )
        return records
