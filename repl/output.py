"""Prints a command's results in the form that its options ask for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import zhja_logic
from zhja_logic import Answer, InputError, Result

from .terminal import console, json_line, safe

if TYPE_CHECKING:
    from zhja_logic import Analysis

MOST_ON_A_PAGE = 200


def write_page(path: Path, results: Sequence[Result], answers: Sequence[tuple[str, Answer]] = ()) -> None:
    page = zhja_logic.html_page(results, answers)
    try:
        Path(path).write_text(page, encoding="utf-8")
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None


def prepare(analysis: Analysis, *, tree: bool, as_json: bool) -> Analysis | str:
    """What a worker can do for an analysis. Its JSON is far cheaper to send back than the analysis itself."""
    if tree:
        analysis.tree  # noqa: B018  parses now, so that a failure is this line's error
    return _json(analysis, tree) if as_json else analysis


def _json(result: Any, tree: bool) -> str:
    return json_line(result.to_dict() | ({"tree": [node.to_dict() for node in result.tree]} if tree else {}))


class Output:
    def __init__(self, options: Mapping[str, Any]) -> None:
        self.options = options
        self.kept: list[Result] = []

    def show(self, number: int, result: Any) -> bool:
        """True where the result counts as a failure: a review that found a fault."""
        option = self.options.get
        if option("html"):
            if len(self.kept) == MOST_ON_A_PAGE:
                raise InputError(f"a page holds at most {MOST_ON_A_PAGE} inputs; split the file, or leave out --html")
            self.kept.append(result)
        if option("json"):
            fields = result if isinstance(result, str) else _json(result, bool(option("tree")))
            print(f'{{"line": {number}, {fields[1:]}')
        elif option("prolog"):
            print(result.to_prolog())
        elif option("conllu"):
            print("\t".join(map(safe, result.to_conllu().split("\t"))), end="")
        else:
            from . import render

            out = console()
            out.print(render.result(result, out.width if out.is_terminal else 120))
            if option("tree"):
                out.print(render.tree(result.tree))
        return bool(getattr(result, "faults", None))

    def finish(self) -> None:
        if self.kept:
            write_page(self.options["html"], self.kept)
