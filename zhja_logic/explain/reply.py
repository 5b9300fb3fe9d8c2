"""An answer about a decision: the verdict, the reason, the condition that a rival failed, and then the proof."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..logic.meetings import Claim, Meeting
from ..logic.narration import MOST_RULES, Answer, Narrator, Proof
from ..logic.proof import Step
from ..logic.wording import Wording
from .choices import NONE, Choice, Rival
from .reasons import Telling

_REMARKS = 2
_QUOTED = ("predicate", "noun_sign", "kept_apart")  # our reasons quote whichever rule concludes these


@dataclass
class Reply:
    """`opening` and `closing` are sentences round the reason. `terms` of the question may pick the goal to prove."""

    choice: Choice
    holds: bool = True
    opening: list[str] = field(default_factory=list)
    closing: list[str] = field(default_factory=list)
    rivals: list[Rival] = field(default_factory=list)
    terms: Sequence[str] = ()
    telling: Telling | None = None  # the reason, where it is not the decision's own: the order of two phrases
    also: list[Choice] = field(default_factory=list)
    surprise: bool = False  # the question took the opposite for granted
    supposing: bool = False  # the opening speaks of another sentence
    brief: bool = False
    sweeping: bool = False  # the opening speaks of the whole sentence, and the decision only goes with it
    mute: bool = False  # the opening says it all, and the decision only gives the proof
    aside: str = ""  # how the question was taken

    def text(self, lang: str) -> str:
        """The opening of the answer, without the caveats that its proof adds."""
        return self.choice.trace.wording(lang).paragraph(self._sentences(lang))

    def _statement(self, lang: str) -> str:
        statement = self._users_reason(lang) or (self.telling or self.choice.telling).text(lang)
        if self.surprise or self.supposing:
            return self.choice.trace.wording(lang).message(
                "in-fact" if self.surprise else "as-it-is", _run_on(statement)
            )
        return statement

    @property
    def _users_claim(self) -> Claim | None:
        """Our reasons were written for our rules, and may be untrue of a user's rule that has overridden one."""
        won = self._meeting
        return (
            won.claims[0] if won and won.claims[0].clause.origin.user and won.pair.one.relation not in _QUOTED else None
        )

    def _users_reason(self, lang: str) -> str:
        if not (claim := self._users_claim):
            return ""
        narrator = self.choice.trace.narrator(lang)
        step = narrator.prover.instance(claim.clause, claim.binding)
        return narrator.wording.message("because", narrator.statement(step), narrator.rule_text(step))

    def _remarks(self) -> list[Telling]:
        return [] if self.brief or self.telling or self._users_claim else self.choice.remarks[:_REMARKS]

    def _sentences(self, lang: str) -> list[str]:
        rivals = [] if self._users_claim else self.rivals
        further = [*(rival.telling for rival in rivals), *self._remarks(), *(c.telling for c in self.also)]
        own = [] if self.mute else [self._statement(lang)]
        return [*self.opening, *own, *(told.text(lang) for told in further), *self.closing]

    def answer(self, lang: str, *, full: bool = False) -> Answer:
        told = self.telling or self.choice.telling
        narrator = self.choice.trace.narrator(lang, full=full)
        words, steps, statement = narrator.wording, self._steps(told), self._statement(lang)
        caveats = [
            *self._override(words),
            *narrator.own_facts(steps),
            *self._caveats(narrator, steps, [told, *self._remarks()]),
        ]
        sentences = [*self._sentences(lang), *caveats, *filter(None, [self.aside])]
        root = narrator.proof(steps, statement)
        further = [rival.telling for rival in self.rivals if rival.telling.worded] + [c.telling for c in self.also]
        branches = [t.trace.narrator(lang, full=full).proof([t.step()]) for t in further]
        root = replace(root, children=(*root.children, *(node for branch in branches for node in branch.children)))
        root = root if full else _without_repeats(root, set())
        return Answer(self.holds, words.paragraph(sentences), self._rules(narrator, root, steps, told), root, lang)

    def _steps(self, told: Telling) -> list[Step]:
        """The proof of the goal that settles the decision or, where it has none, of its reason."""
        choice = self.choice
        goals = {key: str(goal) for _, key, goal in choice.program.table("proved_by").rows(choice.kind)}
        goal = next((goals[key] for key in (*self.terms, choice.option, "any") if key in goals), None)
        if goal is None or self.telling:
            return [told.step()]
        first, last = choice.extent
        gaps = [(left, left + 1) for left in range(first, last)] if goal == "joined" else [(choice.word,)]
        arity = choice.program.arity[goal]
        steps = [step for gap in gaps for step in choice.trace.prover.explain(goal, (*gap, *[None] * arity)[:arity])]
        if not steps or not choice.trace.narrator("en").proof(steps).children:
            return [told.step()]
        return steps + [told.step()] * (choice.kind in choice.program.table("proved_twice"))

    def _rules(self, narrator: Narrator, root: Proof, steps: list[Step], told: Telling) -> list[str]:
        """The rules that decided. Those that only word the answer are named where no other is."""
        program = self.choice.program
        cited = [*narrator.rules(root, steps), *told.rules[1:]]
        deciding = [rule for rule in dict.fromkeys(cited) if not program.only_explains(rule)]
        return deciding[:MOST_RULES] or [told.rule]

    def _override(self, words: Wording) -> list[str]:
        if not (self._meeting and (ruling := self._meeting.ruling)):
            return []
        key = "your-override" if ruling.origin.user else "override"
        return [words.message(key, ruling.pair.one.rule, ruling.pair.other.rule, ruling.origin)]

    @property
    def _meeting(self) -> Meeting | None:
        return None if self.telling else self.choice.override

    def _caveats(self, narrator: Narrator, steps: list[Step], tellings: Sequence[Telling]) -> list[str]:
        choice, words = self.choice, narrator.wording
        guesswork = choice.program.table("guesswork")
        doubts = choice.further("doubt")
        caveats = [words.message("unsure", doubt.text(words.lang)) for doubt in doubts[:1]]
        first, last = choice.extent
        near = [step for step in narrator.weak_steps(steps) if step.args[0] in range(first, last + 1)]
        guessed = any(rule in guesswork for told in tellings for rule in told.rules)
        return caveats or list(map(narrator.guess, near[:1])) or [words.message("only-a-guess")] * guessed


def _without_repeats(proof: Proof, seen: set[tuple[str, bool, str]]) -> Proof:
    """Each line once: a reason and its rivals often rest on the same steps."""
    children = []
    for child in proof.children:
        if (key := (child.text, child.holds, child.role)) not in seen:
            seen.add(key)
            children.append(_without_repeats(child, seen))
    return replace(proof, children=tuple(children))


def _run_on(text: str) -> str:
    return text[:1].lower() + text[1:] if text[:1].isascii() and text[1:2].islower() else text


def left_out(rivals: Sequence[Rival]) -> Rival | None:
    return next((rival for rival in rivals if rival.option == NONE), None)
