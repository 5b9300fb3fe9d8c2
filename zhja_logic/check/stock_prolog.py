"""Stock swipl, given kb/rules.pl and what `--prolog` prints, must derive what our engines do."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import as_file, files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..errors import InputError
from ..export.prolog import prolog
from ..logic.syntax import Origin, row_sort_key, show_fact, show_term
from ..pipeline.knowledge import Knowledge, kind_of
from ..pipeline.shipped import ROOT
from ..traces.trace import Trace, trace_goals
from ..traces.workings import Workings
from .report import Report, finding

SECONDS = 20  # for one sentence, which takes a small fraction of one unless the machine is busy
_CODE = "engines-disagree"
_ENTRY = Origin("kb/rules.pl", 1)


def stock_prolog(knowledge: Knowledge) -> Report:
    """On the analysis of every Chinese example of a named rule or of the analysis."""
    origins = _examples(knowledge)
    analyses = knowledge.analyze_batch(list(origins)) if shutil.which("swipl") else []
    return differences(knowledge, [found for found in analyses if not isinstance(found, InputError)])


def differences(knowledge: Knowledge, results: Sequence[Workings], origins: Mapping[str, Origin] = {}) -> Report:
    """Asks for all that each sentence concludes, with every argument free. `origins` places texts beyond examples."""
    if not (swipl := shutil.which("swipl")):
        return Report(limits=["stock swipl is not installed, and was not compared"])
    places = {**_examples(knowledge), **origins}
    traces = [result.traces(result.stages[0]) for result in results]
    with TemporaryDirectory() as folder:
        replies, complaint = _ask(swipl, Path(folder), list(map(prolog, results)), traces)
    report = Report([finding(_ENTRY, _CODE, "stock swipl complains of the rules", "", complaint)] if complaint else [])
    for result, sentences, reply in zip(results, traces, [*replies, None], strict=False):
        if fault := next(_faults(sentences, reply), None):
            message = f"stock swipl {fault} in {result.text}"
            report.findings.append(finding(places.get(result.text, _ENTRY), _CODE, message, result.text))
    if not report.findings:
        report.proved.append(f"stock swipl derives the same conclusions on {sum(map(len, traces))} sentences")
    return report


def _examples(knowledge: Knowledge) -> dict[str, Origin]:
    rows = [entry for name in ("fires", "spares") for entry in knowledge.program.table(name)]
    texts = [(str(row[1]), origin) for row, origin in rows]
    texts += [(str(text), origin) for (text, run, _), origin in knowledge.program.table("expected") if run == "analyze"]
    return {text: origin for text, origin in reversed(texts) if kind_of(text) == "chinese"}


def _goals(trace: Trace) -> list[str]:
    program = trace.reasoner.program
    return [name for name in dict.fromkeys(trace_goals(program, trace.stage)) if name in program.rules]


def _ask(swipl: str, folder: Path, exports: list[str], traces: list[Sequence[Trace]]) -> tuple[list[Any], str]:
    """A reply for each export until swipl stopped, if it did, and what it wrote on its error stream."""
    requests = []
    for number, (export, sentences) in enumerate(zip(exports, traces, strict=True)):
        (folder / f"{number}.pl").write_text(export + "\n", encoding="utf-8")
        goals = [f"({show_term(name)})/{t.reasoner.program.arity[name]}" for t in sentences[:1] for name in _goals(t)]
        requests.append(f"request('{number}.pl', [{', '.join(goals)}], {SECONDS}).\n")
    with as_file(files(__package__) / "stock_prolog.pl") as asker:
        options = ["-q", "-f", "none", "-g", "stock_prolog:serve", "-t", "halt"]
        command = [swipl, *options, str(ROOT / "rules.pl"), str(asker)]
        limit = SECONDS * (2 + sum(map(len, traces)))
        locale = {**os.environ, "LC_ALL": "C.UTF-8"}  # swipl reads source in the locale's encoding
        try:
            done = subprocess.run(
                command, input="".join(requests).encode(), capture_output=True, cwd=folder, env=locale, timeout=limit
            )
            output, errors = done.stdout, done.stderr
        except subprocess.TimeoutExpired as late:
            output, errors = late.stdout or b"", late.stderr or b""
    return list(map(json.loads, output.split(b"\n")[:-1])), errors.decode(errors="replace").strip()


def _value(written: int | list[int]) -> int | str:
    return written if isinstance(written, int) else "".join(map(chr, written))


def _faults(sentences: Sequence[Trace], reply: Any) -> Iterator[str]:
    if reply is None:
        yield f"stops or takes over {SECONDS} s, so that no later text was tried,"
        return
    trouble, models = reply
    if trouble:
        yield f"reports {_value(trouble)}"
    if len(models) != len(sentences):
        yield f"reads {len(models)} sentences, not {len(sentences)},"
    for trace, model in zip(sentences, models, strict=False):
        for name, answers in zip(_goals(trace), model, strict=True):
            theirs, ours = Counter(tuple(map(_value, row)) for row in answers), Counter(trace.model.rows(name))
            for row in sorted((theirs - ours) + (ours - theirs), key=row_sort_key):
                verb = "lacks" if row not in theirs else "repeats" if row in ours else "alone derives"
                yield f"{verb} {show_fact(name, row)}"
