"""The decisions that differ between two analyses, each with the reason for its new state."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..chinese.analysis import AnalysisWorkings
from ..explain.from_proof import ProofAnswers
from ..results.decision import Change, Decision


@dataclass(frozen=True)
class _Reason:
    """Words the state of a span after a change."""

    now: AnalysisWorkings
    before: Decision | None
    after: Decision | None
    span: tuple[int, int]

    def __call__(self, lang: str | None) -> str:
        knowledge, was = self.now.knowledge, self.before
        answers = [self.after.explain(lang=lang)] if self.after else []
        if was and (place := self.now.positions(*self.span)):
            proofs = ProofAnswers(knowledge.program, self.now.traces, lang or knowledge.lang or "en")
            if not self.after:
                answers.append(proofs.about(_topic(self.now, was), place[0], [place[1]]))
            lapsed = [rule for rule in was.rules if not (self.after and rule in self.after.rules)]
            answers += [answer for rule in lapsed[:1] if (answer := proofs.about_rule(rule, *place))]
        return " ".join(dict.fromkeys(answer.answer for answer in answers))


def _topic(analysis: AnalysisWorkings, decision: Decision) -> str:
    return str(analysis.knowledge.program.table("decision_topic").rows(decision.kind)[0][1])


def compare(
    before: Sequence[Decision],
    after: Sequence[Decision],
    now: AnalysisWorkings,
    moved: Callable[[int], int] = lambda offset: offset,
) -> list[Change]:
    """`after` are the decisions of `now`. `moved` takes an offset of the first text to the second."""
    old = {(_topic(now, d), moved(d.start), moved(d.end)): d for d in before}
    new = {(_topic(now, d), d.start, d.end): d for d in after}
    pairs = [(old.get(key), new.get(key), key[1:]) for key in sorted(old.keys() | new.keys(), key=lambda k: (k[1:], k))]
    return [
        Change(was, new_one, now.text, _Reason(now, was, new_one, span))
        for was, new_one, span in pairs
        if not (was and new_one and (was.kind, was.rules) == (new_one.kind, new_one.rules))
    ]
