"""The options that several commands share."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Option


class EngineName(StrEnum):
    auto = "auto"
    swi = "swi"
    clingo = "clingo"
    pydatalog = "pydatalog"


class Language(StrEnum):
    en = "en"
    ja = "ja"
    zh = "zh"


class Target(StrEnum):
    zh = "zh"
    ja = "ja"


Html = Annotated[Path | None, Option(metavar="F", help="Also write a self-contained page to F.")]
Decisions = Annotated[bool, Option("--decisions", help="List every decision; with --json, its reason and rivals too.")]
Json = Annotated[bool, Option("--json", help="Print one JSON object for each input.")]
Lang = Annotated[
    Language | None, Option(help="The language of answers and messages; by default, the locale's.", show_default=False)
]
Engine = Annotated[EngineName, Option(help="auto is swi where it is installed, else clingo.")]
Kb = Annotated[Path | None, Option(metavar="DIR", help="Your own facts and rules, laid over ours.")]
File = Annotated[str | None, Option(metavar="F", help="Read one input a line from F; - is standard input.")]
Jobs = Annotated[int, Option(min=1, max=256, metavar="N", help="Worker processes.")]
Encoding = Annotated[str | None, Option(metavar="E", help="The files' encoding, where it cannot be told.")]
