"""Answers from a proof alone: a question about a rule, a goal, or a topic of asks/4 that no decision covers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from ..errors import InputError, NotInText
from ..logic.matching import pattern_of
from ..logic.narration import Answer, Proof
from ..logic.program import Program
from ..logic.proof import Step
from ..logic.reader import read_query
from ..logic.syntax import Atom, Pattern, Value
from ..logic.wording import Wording
from ..traces.trace import Trace

Run = tuple[int, int]
_UNPLACED = ("text", "sentence", "verb", "output", "translation")  # shapes that look for their own words, if any
Traces = Callable[["str | None"], Sequence[Trace]]  # the traces of a stage; with None, of every stage


@dataclass(frozen=True)
class Probe:
    """A topic of asks/4 with some words, or else a rule with some words, or a goal."""

    topic: str | None
    words: tuple[str, ...] = ()
    negated: bool = False
    rule: str | None = None
    goal: str | None = None


@dataclass
class Finding:
    trace: Trace
    steps: list[Step]
    verdict: tuple[object, ...] = ()  # a message and its values, where the first step does not say it all

    @property
    def holds(self) -> bool:
        return bool(self.steps) and all(step.holds for step in self.steps)


class ProofAnswers:
    def __init__(self, program: Program, traces: Traces, lang: str, *, full: bool = False) -> None:
        self.program, self.traces, self.lang, self.full = program, traces, lang, full
        self.wording = Wording(program, lang)

    def answer(self, question: Probe) -> Answer | None:
        """None where the words do not make a goal."""
        topic = question.topic or ""
        opposite = any(row[3] == "apart" for row in self.program.table("asks").rows(topic))
        premise = question.negated == opposite
        try:
            findings = list(self._findings(question))
        except NotInText:
            for _, other in self.program.table("also_topic").rows(topic):
                return self.answer(replace(question, topic=str(other)))
            raise
        if not findings:
            return None
        answer = self.tell(next((f for f in findings if f.holds == premise), findings[0]), premise)
        return replace(answer, holds=answer.holds != opposite)

    def about(self, topic: str, trace: Trace, runs: Sequence[Run]) -> Answer:
        """The answer on words whose place is already known."""
        _, _, relation, shape = self.program.table("asks").rows(topic)[0]
        return self.tell(next(self._fill(trace, str(relation), str(shape), runs, ())), None)

    def about_rule(self, rule: str, trace: Trace, run: Run, *, fired: bool = False) -> Answer | None:
        """Why a rule fires on none of some words or, with `fired`, why it fires on one. None where that is not so."""
        findings = sorted(self._rule(trace, rule, [run]), key=lambda finding: not finding.holds)
        return self.tell(findings[0], None) if findings and findings[0].holds == fired else None

    def tell(self, finding: Finding, premise: bool | None) -> Answer:
        verdict = self.wording.message(str(finding.verdict[0]), *finding.verdict[1:]) if finding.verdict else None
        if not finding.steps:
            return Answer(False, self.wording.sentence(verdict or ""), [], Proof(verdict or "", False), self.lang)
        return finding.trace.narrator(self.lang, full=self.full).answer(finding.steps, verdict, premise=premise)

    def _findings(self, question: Probe) -> Iterator[Finding]:
        if question.goal:
            yield from self._goal(question.goal)
            return
        topics: Sequence[Pattern] = self.program.table("asks").rows(question.topic or "")
        words, found = question.words, False
        for _, stage, relation, shape in topics or [(None, None, "", "rule")]:
            for trace in self.traces(None if stage is None else str(stage)):
                places = [[(0, 0)]] if shape in _UNPLACED else [trace.find(word) for word in words[:4]]
                for runs in list(product(*places))[:12]:
                    for finding in (
                        self._rule(trace, question.rule, runs)
                        if question.rule
                        else self._fill(trace, str(relation), str(shape), runs, words)
                    ):
                        found = True
                        yield finding
        absent = [] if found else [word for word in words if not any(s.find(word) for s in self.traces(None))]
        if absent:
            raise NotInText(self.wording.message("not-in-text", ", ".join(absent)))

    def _padded(self, relation: str, *values: Value | None) -> Pattern:
        return (*values, *[None] * (self.program.arity[relation] - len(values)))

    def _explain(self, trace: Trace, relation: str, *values: Value | None) -> list[Step]:
        return trace.prover.explain(relation, self._padded(relation, *values))

    def _fill(
        self, trace: Trace, relation: str, shape: str, runs: Sequence[Run], words: Sequence[str]
    ) -> Iterator[Finding]:
        if shape == "sentence":
            yield Finding(trace, self._explain(trace, relation))
        elif shape == "verb":
            verbs = [row[0] for row in trace.model.rows("frame")]
            named = [
                verb
                for verb in verbs
                for word in words
                for first, last in trace.find(word)
                if verb in range(first, last + 1)
            ]
            yield from (Finding(trace, self._explain(trace, relation, verb)) for verb in named or verbs)
        elif shape == "output":
            yield from (Finding(trace, self._explain(trace, relation, trace.fold(word))) for word in words[:1])
        elif shape == "translation":
            yield from self._translation(trace, relation, runs, words)
        elif shape == "text":
            word = trace.fold("".join(words))
            if word and trace.find(word[0]) and trace.find(word[-1]) and all(b - a < 2 for a, b in trace.find(word)):
                trace = trace.given("asked_word", [(word,)])
                yield Finding(trace, self._explain(trace, relation, word))
        elif not runs:
            return
        elif shape == "two":
            for first, second in product(*(trace.heads(*run) for run in runs[:2])) if len(runs) > 1 else ():
                yield Finding(trace, self._explain(trace, relation, first, second))
        elif shape == "word":
            for position in range(runs[0][0], runs[0][1] + 1):
                yield Finding(trace, self._explain(trace, relation, position))
        else:
            yield from self._gaps(trace, relation, sorted(runs))

    def _translation(self, trace: Trace, relation: str, runs: Sequence[Run], words: Sequence[str]) -> Iterator[Finding]:
        """One word is a source or a result; two are a source and what it did or did not become."""
        places = [word for first, last in (trace.find(words[0]) if words else runs) for word in range(first, last + 1)]
        known = [word for word in places if trace.model.rows(relation, word)] or places
        target = next((word for word in words[1:] if not word.isascii()), None)
        for word in known:
            said = {trace.fold(str(row[1])): row[1] for row in trace.model.rows(relation, word)}
            yield Finding(trace, self._explain(trace, relation, word, target and said.get(trace.fold(target), target)))
        if len(words) == 1 and not places:
            yield Finding(trace, self._explain(trace, relation, None, words[0]))

    def _gaps(self, trace: Trace, relation: str, runs: Sequence[Run]) -> Iterator[Finding]:
        first, last = runs[0][0], runs[-1][1]
        if sum(b - a + 1 for a, b in runs) < last - first + 1:
            yield Finding(trace, [], ("not-neighbours", trace.name(*runs[0]), trace.name(*runs[-1])))
        elif first == last:
            if len(trace.tokens[first - 1].key) > 2 or len(runs) > 1 or len(trace.tokens) == 1:
                yield Finding(trace, self._explain(trace, "whole_token", first))
                return
            sides = [
                Finding(trace, self._explain(trace, relation, left, left + 1))
                for left in (first, first - 1)
                if 0 < left < len(trace.tokens)
            ]
            yield from [side for side in sides if side.holds] or sides
        else:
            gaps = [self._explain(trace, relation, left, left + 1) for left in range(first, last)]
            if failed := [steps for steps in gaps if not steps[0].holds]:
                yield Finding(trace, failed[0])
            else:
                yield Finding(
                    trace,
                    [step for steps in gaps for step in steps],
                    ("all-merged", trace.name(first, last)) if len(gaps) > 1 else (),
                )

    def _rule(self, trace: Trace, rule: str, runs: Sequence[Run]) -> Iterator[Finding]:
        if rule in self.program.off:
            yield Finding(trace, [], ("switched-off", rule))
        heads = dict.fromkeys(
            (clause.head.name, tuple(arg if arg == rule else None for arg in clause.head.args))
            for clause in self.program.clauses_of(rule)
            if clause.head.name in trace.relations
        )
        for (name, pattern), position in product(heads, range(runs[0][0], runs[0][1] + 1) if runs else [None]):
            steps = trace.prover.explain(name, (position, *pattern[1:]))
            yield Finding(trace, steps, ("applied" if steps[0].holds else "not-applied", rule))

    def _goal(self, text: str) -> Iterator[Finding]:
        query = read_query(text)
        atom = query.body[0]
        if len(query.body) > 1 or not isinstance(atom, Atom):
            raise InputError(self.wording.message("one-goal"))
        if fault := self.program.use_fault(atom, query.origin):
            raise fault
        traces = [s for s in self.traces(None) if atom.name not in self.program.rules or atom.name in s.relations]
        if not traces:
            raise InputError(self.wording.message("idle-goal", atom.name))
        for trace in traces:
            yield Finding(trace, trace.prover.explain(atom.name, pattern_of(atom, {})))
