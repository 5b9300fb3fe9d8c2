"""`zhja check --record`: writes what each example gives now, so that the next change to it is seen."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, islice
from pathlib import Path

from ...errors import InputError
from ...inputs import batches
from ...logic.program import Program
from ...logic.syntax import Clause, Origin
from ...pipeline.examples import Example
from ...pipeline.knowledge import Knowledge, kind_of
from ...pipeline.shipped import ROOT
from .comments import commented
from .outputs import BAR, FIRST_RUN, WHY, agrees, plain_runs, sort_for
from .running import chosen_samples, shares
from .samples import EXPECTED, Sample, stage_of, tested_clauses
from .trial import Trial

_HEADER = "input\trun\toutput\n"
_FILE = f"{EXPECTED}.tsv"
_Row = tuple[Path, str, str, str]  # the file, and the input, run and output


def record(knowledge: Knowledge, folder: Path | None, jobs: int) -> int:
    """Rewrites the files of the folder, or ours. Returns the number of outputs that are new or changed."""
    samples = chosen_samples(knowledge, as_shipped=folder is None)
    tasks = [partial(_rows, knowledge, share, folder) for share in shares(samples, jobs)]
    parts = batches.side_by_side(tasks)
    rows = [row for found, _ in parts for row in found]
    rows += _for_comments(knowledge, rows, {n for _, shown in parts for n in shown}) if folder is None else []
    files: dict[Path, dict[tuple[str, str], str]] = {}
    for path, text, run, output in rows:
        files.setdefault(path, {})[text, run] = output
    read = {sheet.path.resolve() for sheet in knowledge.program.table(EXPECTED).sheets}
    for path in (path for path in files if path.exists() and path.resolve() not in read):
        raise InputError(f"{path} was not written: it is some other table than one of input, run and output")
    for path, outputs in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(f".{path.name}.new")
        lines = (f"{text}\t{run}\t{output}\n" for (text, run), output in sorted(outputs.items()))
        draft.write_text(_notes(knowledge.program, path) + _HEADER + "".join(lines), encoding="utf-8", newline="\n")
        draft.replace(path)
    return len({row[1:] for row in rows} - set(knowledge.program.table(EXPECTED).all_rows))


def _notes(program: Program, path: Path) -> str:
    """The comments of a user's file, which move to its head."""
    texts = [sheet.text or "" for sheet in program.table(EXPECTED).sheets if sheet.path == path.resolve()]
    return "".join(f"{line.rstrip()}\n" for text in texts for line in text.split("\n") if line.startswith("#"))


def _file(origin: Origin, folder: Path | None) -> Path:
    """A row stays in its file. A new one goes with the stage of its rule."""
    if folder is None:
        return ROOT / "examples" / stage_of(origin) / _FILE
    return Path(origin.file) if origin.user and origin.file.endswith(".tsv") else folder / _FILE


def _rows(knowledge: Knowledge, samples: Sequence[Sample], folder: Path | None) -> tuple[list[_Row], set[int]]:
    """The rows, and the clauses whose comments have a recorded example on which they hold."""
    rows, shown = [], set()
    for sample in samples:
        trial = Trial(knowledge, sample)
        for run, (expected, origin) in sample.expected.items():
            try:
                output = trial.output(run)
            except InputError:  # no such run: the row stays as it is, and the check reports it
                output = expected or "-"
            if folder and not origin.user:
                expected = expected.partition(BAR)[0]
            stays = folder and (origin.file.endswith(".pl") if origin.user else agrees(expected, output))
            if not stays:
                short = expected and BAR not in expected
                rows.append((_file(origin, folder), sample.text, run, output.partition(BAR)[0] if short else output))
        shown |= {number for number in sample.clauses if trial.holds(knowledge.program.sources.clauses[number])}
        done = list(sample.expected)
        for example in (e for e in sample.named if (folder is None or e.origin.user) and "\t" not in e.text):
            clauses = knowledge.program.clauses_of(example.rule)
            if (
                not _shows(trial, example, clauses)
                and (run := _run_for(knowledge, sample, example, clauses)) not in done
            ):
                done.append(run)
                rows.append((_file(example.origin, folder), sample.text, run, trial.output(run)))
    return rows, shown


def _for_comments(knowledge: Knowledge, rows: Sequence[_Row], shown: set[int]) -> Iterator[_Row]:
    done: dict[str, list[str]] = {}
    for _, text, run, _ in rows:
        done.setdefault(text, []).append(run)
    for clause in (c for n, c in tested_clauses(knowledge.program, as_shipped=True).items() if n not in shown):
        inputs = [text for example in commented(knowledge.program, clause) for text in example.inputs()]
        tries = [(text, run) for text in inputs for run in done.get(text, ())]
        tries += [(text, run) for text in inputs for run in _likely_runs(knowledge.program, text, clause)]
        for text, run in islice(chain(_showing(knowledge, clause, tries), tries), 1):
            if run not in done.setdefault(text, []):
                done[text].append(run)
                yield _file(clause.origin, None), text, run, Trial(knowledge, Sample(text)).output(run)


def _showing(knowledge: Knowledge, clause: Clause, tries: list[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """First the runs that need the clause, and then those in which it merely holds."""
    for shows in (Trial.fires, Trial.holds):
        trials = {text: Trial(knowledge, Sample(text)) for text, _ in tries}
        for text, run in tries:
            trials[text].output(run)
            if shows(trials[text], clause):
                yield text, run


def _shows(trial: Trial, example: Example, clauses: list[Clause]) -> bool:
    """Has a rule fired in the runs so far or, for a `spares`, been tried?"""
    return any(trial.fires(clause) if example.fires else trial.reading(clause) for clause in clauses)


def _run_for(knowledge: Knowledge, sample: Sample, example: Example, clauses: list[Clause]) -> str:
    runs, trial = _likely_runs(knowledge.program, sample.text, clauses[0]), Trial(knowledge, sample)
    return next((run for run in runs if trial.output(run) and _shows(trial, example, clauses)), runs[0])


def _likely_runs(program: Program, text: str, clause: Clause) -> list[str]:
    """The runs that can take the text, the likeliest to reach the clause first."""
    runs = plain_runs(kind_of(text))
    runs.sort(key=lambda run: run != FIRST_RUN.get(stage_of(clause.origin)))
    if stage_of(clause.origin) != "explain" and clause.head.name not in program.table("opening"):
        return runs
    kinds = [row[2] for name in ("explains", "also_explains") for row in program.table(name).all_rows]
    near = [
        c.head.args for name in ("choice", "against") for c in program.rules[name] if c.origin[0] == clause.origin[0]
    ]
    kinds.sort(key=lambda kind: (kind not in clause.head.args, all(kind != args[1] for args in near)))
    return [*(run for kind in dict.fromkeys(kinds) if sort_for(program, run := f"{WHY}{kind}", kind_of(text))), *runs]
