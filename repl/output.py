"""Prints a command's results in the form that its options ask for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import zhja_logic
from zhja_logic import Answer, InputError, Result

from .language import Say
from .terminal import console, json_line, safe

if TYPE_CHECKING:
    from zhja_logic import Analysis

MOST_ON_A_PAGE = 200


def write_page(path: Path, results: Sequence[Result], answers: Sequence[tuple[str, Answer]] = ()) -> None:
    page = zhja_logic.html_page(results, answers)
    try:
        Path(path).write_text(page, encoding="utf-8")
    except OSError as error:
        raise InputError.of("error-unwritable", path, error) from None


def prepare(analysis: Analysis, *, tree: bool, decisions: bool, as_json: bool) -> Analysis | str:
    """What a worker can do for an analysis. Its JSON is far cheaper to send back than the analysis itself."""
    if tree or decisions:
        analysis.tree  # noqa: B018  parses now, so that a failure is this line's error
    return _json(analysis, tree, decisions) if as_json else analysis


def _json(result: Any, tree: bool, decisions: bool) -> str:
    fields = result.to_dict()
    if decisions:
        fields["decisions"] = [decision.to_dict(reasons=True) for decision in result.all_decisions]
    return json_line(fields | ({"tree": [node.to_dict() for node in result.tree]} if tree else {}))


class Output:
    def __init__(self, options: Mapping[str, Any], say: Say) -> None:
        self.options, self.say = options, say
        self.kept: list[Result] = []

    def show(self, number: int, result: Any) -> bool:
        """True where the result counts as a failure: a review that found a fault."""
        option = self.options.get
        if option("html"):
            if len(self.kept) == MOST_ON_A_PAGE:
                raise InputError.of("error-page-full", MOST_ON_A_PAGE)
            self.kept.append(result)
        if option("json"):
            fields = (
                result if isinstance(result, str) else _json(result, bool(option("tree")), bool(option("decisions")))
            )
            print(f'{{"line": {number}, {fields[1:]}')
        elif option("prolog"):
            print(result.to_prolog())
        elif option("conllu"):
            print("\t".join(map(safe, result.to_conllu(str(number)).split("\t"))), end="")
        else:
            from . import render

            out = console()
            out.print(render.result(self.say, result, out.width if out.is_terminal else 120))
            if option("decisions"):
                out.print(render.decisions(self.say, result.all_decisions[len(result.decisions) :]))
            if option("tree"):
                out.print(render.tree(self.say, result.tree))
        return bool(getattr(result, "faults", None))

    def finish(self) -> None:
        if self.kept:
            write_page(self.options["html"], self.kept)
