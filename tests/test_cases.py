"""The acceptance cases, judged by the scorer's own code, on every engine."""

import json
from pathlib import Path

import pytest
from conftest import shared_analyzer
from score import unmet

from zhja_repl.dispatch import read

FILES = sorted((Path(__file__).parent / "cases").glob("*.jsonl"))


def outcomes(analyzer, run, cases):
    """In a batch where the command has one: clingo then reads the rules once for many cases."""
    command, *options = run.split()
    if command == "why":
        return [read(analyzer, case["text"]).why(case["question"]) for case in cases]
    return getattr(analyzer, f"{command}_many")(map(source, cases), *options[1:])


def source(case):
    return case.get("text") or case["frame"]


@pytest.mark.parametrize("file", FILES, ids=lambda path: path.stem)
@pytest.mark.parametrize(
    "engine", ["swi", "clingo", pytest.param("pydatalog", marks=pytest.mark.witness)], indirect=True
)
def test_every_case_passes(file, engine):
    cases = [json.loads(line) for line in file.read_text(encoding="utf-8").splitlines()]
    by_run = {case["run"]: [other for other in cases if other["run"] == case["run"]] for case in cases}
    misses = [
        (source(case), miss)
        for run, group in by_run.items()
        for case, outcome in zip(group, outcomes(shared_analyzer(engine), run, group), strict=True)
        for miss in unmet(case, outcome.to_dict())
    ]
    assert cases
    assert misses == []
