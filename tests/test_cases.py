"""The acceptance cases, judged by the scorer's own code, on every engine."""

import json
from pathlib import Path

import pytest
from conftest import shared_analyzer
from score import unmet

from zhja_repl.dispatch import read

FILES = sorted((Path(__file__).parent / "cases").glob("*.jsonl"))


def outcome(analyzer, case):
    command, *options = case["run"].split()
    if command == "why":
        return read(analyzer, case["text"]).why(case["question"])
    return getattr(analyzer, command)(case.get("text") or case["frame"], *options[1:])


@pytest.mark.parametrize("file", FILES, ids=lambda path: path.stem)
def test_every_case_passes(file, engine):
    cases = [json.loads(line) for line in file.read_text(encoding="utf-8").splitlines()]
    misses = [
        (case.get("text") or case["frame"], miss)
        for case in cases
        for miss in unmet(case, outcome(shared_analyzer(engine), case).to_dict())
    ]
    assert cases
    assert misses == []
