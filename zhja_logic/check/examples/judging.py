"""What is wrong with one trial, and why."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from ...errors import InputError
from ...explain.from_proof import ProofAnswers
from ...logic.narration import proof_lines
from ...logic.syntax import Atom, Clause
from ...pipeline.examples import Example, misses
from ...pipeline.knowledge import kind_of
from ...traces.trace import Trace
from ..report import Finding, finding
from .comments import FULL_STOPS
from .outputs import BAR, WHY, agrees, plain_runs
from .trial import Trial


def changed_outputs(trial: Trial, *, as_shipped: bool) -> Iterator[tuple[str, Finding]]:
    """Each with its run. A folder may rightly reach our sentence by other rules, so only that is held against it."""
    text = trial.sample.text
    for run, (expected, origin) in trial.sample.expected.items():
        try:
            output = trial.output(run)
        except InputError as error:
            yield run, finding(origin, "example", str(error), text)
            continue
        expected = expected if as_shipped or origin.user else expected.partition(BAR)[0]
        if not expected:
            yield run, finding(origin, "unrecorded", f"{run} of {text} has no output yet; --record writes it", text)
        elif not agrees(expected, output):
            fields = zip_longest(expected.split(BAR), output.split(BAR), fillvalue="nothing")
            was, now = next((was, now) for was, now in fields if was != now)
            yield run, finding(origin, "output", f"{run} of {text} gives `{now}`, not `{was}`", text)


def missed(trial: Trial, example: Example) -> Iterator[Finding]:
    for origin, message in misses(trial.program, [example]):
        reasons, detail = _why(trial, example)
        yield finding(
            origin, "example", " ".join([f"{str(message).rstrip(FULL_STOPS)}.", *reasons]), example.text, detail
        )


def _why(trial: Trial, example: Example) -> tuple[list[str], str]:
    """The cut, where the word is not made of whole tokens, and what why-not says of the rule."""
    if not example.cases:
        return [_not_run(trial, example)], ""
    trace, runs = next(((case, runs) for case in example.cases if (runs := case.find(example.word))), (None, []))
    if trace is None or example.explains:
        return [], ""
    whole = trace.typed(*runs[0])
    cut = [f"{whole} was one token."] * (trace.fold(whole) != trace.fold(example.word) and runs[0][0] == runs[0][1])
    answers = ProofAnswers(trial.program, lambda _: [trace], "en")
    answer = next(
        filter(None, (answers.about_rule(example.rule, trace, run, fired=not example.fires) for run in runs)), None
    )
    told = [answer.answer] if answer else []
    lines = proof_lines(answer.proof) if answer else []
    return [*cut, *told, *_stuck(trial, example, trace)], "\n".join([f"tokens: {_tokens(trace)}", *lines])


def _stuck(trial: Trial, example: Example, trace: Trace) -> list[str]:
    """A word that the rule tests, and that the sentence holds only inside a longer token."""
    tested = [
        arg
        for clause in trial.program.clauses_of(example.rule)
        for atom in clause.atoms()
        for arg in atom.args
        if isinstance(arg, str) and not arg.isascii() and not atom.negated and arg != trace.fold(example.word)
    ]
    keys = [token.key for token in trace.tokens]
    longer = (key for word in tested if word not in keys for key in keys if word in key)
    return [f"{key} was one token." for key in dict.fromkeys(longer)] if example.fires else []


def _tokens(trace: Trace) -> str:
    return " | ".join(trace.typed(word, word) for word in range(1, len(trace.tokens) + 1))


def _not_run(trial: Trial, example: Example) -> str:
    outputs = [trial.output(run) for run in plain_runs(kind_of(example.text))]
    refusal = next((output.partition(BAR)[2] for output in outputs if output.startswith("refused")), None)
    return f"It was refused: {refusal}" if refusal else "No stage that reads such an input runs this rule."


def unmet_comment(trial: Trial, clause: Clause, gives: str) -> Finding | None:
    """What is untrue in a comment that gives this text as the example of its clause."""
    text = trial.sample.text
    if not trial.holds(clause):
        return finding(
            clause.origin, "example", f"the clause does not hold on its example {text}: {_stop(trial, clause)}", text
        )
    runs = [run for run in trial.sample.expected if gives and not run.startswith(WHY)]
    outputs = [trial.output(run).partition(BAR)[0] for run in runs]
    if outputs and not any(gives.rstrip(FULL_STOPS) == output.rstrip(FULL_STOPS) for output in outputs):
        return finding(clause.origin, "example", f"{text} gives {outputs[0]}, and the comment says {gives}", text)
    return None


def _stop(trial: Trial, clause: Clause) -> str:
    """The condition at which the clause fails, in the model where it gets furthest."""
    for reached in range(len(clause.body) - 1, 0, -1):
        start = replace(clause, head=Atom(clause.head.name, ()), body=clause.body[:reached])
        if any(rows.heads(start) for rows in trial.models):
            return f"`{clause.body[reached]}` fails"
    return f"`{clause.body[0]}` fails"
