"""Turns proof steps into a tree of sentences and a plain answer, by the knowledge base's wording."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby, islice
from typing import Any

from .proof import Prover, Step
from .syntax import by_name, show_fact
from .wording import Values, Wording, has_blank

_SHORT_DEPTH = 4
_FULL_DEPTH = 60
_REASONS = 3
MOST_RULES = 8

Reason = tuple[str, "str | None"]  # a statement, and the rule that it comes from


@dataclass(frozen=True)
class Proof:
    """One line of an explanation.

    `role` is "blocks" for a true statement that stands in the way of its parent, "would" for a rule that fits but
    does not prevail, "also" for a second reason, and otherwise empty. `label` says the same in the reader's language.
    """

    text: str
    holds: bool
    goal: str = ""
    rule: str | None = None
    source: str | None = None
    where: str | None = None
    clause: str | None = None
    children: tuple[Proof, ...] = ()
    role: str = ""
    label: str = ""
    _cited: str | None = field(default=None, repr=False, compare=False)  # "rule II", in the reader's language

    def to_dict(self) -> dict[str, Any]:
        return {**_public(self), "children": [child.to_dict() for child in self.children]}

    def lines(self, indent: str = "") -> Iterator[tuple[str, Proof]]:
        """The nodes below this one, each with the branches drawn before it."""
        for child in self.children:
            last = child is self.children[-1]
            yield indent + ("└─ " if last else "├─ "), child
            yield from child.lines(indent + ("   " if last else "│  "))

    @property
    def mark(self) -> str:
        return "✓" if self.holds and self.role != "blocks" else "✗"

    @property
    def citation(self) -> str:
        return " · ".join(filter(None, (self._cited or self.rule, self.source, self.where)))


@dataclass(frozen=True)
class Answer:
    """`holds` tells whether the positive statement is true, whichever way the question was put.

    `others` are further decisions that the question fits, each as its `id` and a question about it.
    """

    holds: bool
    answer: str
    rules: list[str]
    proof: Proof
    lang: str
    others: tuple[tuple[int, str], ...] = ()
    _thread: object = field(default=None, repr=False, compare=False)  # what a follow-up question goes on from

    def to_dict(self) -> dict[str, Any]:
        others = [{"id": number, "question": question} for number, question in self.others]
        return {**_public(self), "proof": self.proof.to_dict(), "others": others}

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_thread": None}

    def __str__(self) -> str:
        return "\n".join([self.answer, *proof_lines(self.proof)])


def with_thread(answer: Answer, thread: object) -> Answer:
    """The answer with what a follow-up question goes on from, which is no part of its public face."""
    return replace(answer, _thread=thread)


def thread_of(answer: Answer) -> object:
    return answer._thread  # noqa: SLF001


def _public(record: object) -> dict[str, Any]:
    return {name: value for name, value in vars(record).items() if name[0] != "_"}


def proof_lines(proof: Proof) -> list[str]:
    return [f"{branch}{node.mark} {node.label}{node.text}  {node.citation}".rstrip() for branch, node in proof.lines()]


def _numbered(step: Step) -> Values:
    return {str(number): value for number, value in enumerate(step.args, 1)}


class Narrator:
    """Tells one answer. A short proof shows only what has wording; a full one shows every helper too."""

    def __init__(
        self, prover: Prover, wording: Wording, *, full: bool = False, own: Mapping[str, Wording] | None = None
    ) -> None:
        """`own` holds the relations that name their words in another way than `wording` does."""
        self.prover, self.wording, self.full, self._own = prover, wording, full, own or {}
        self.program = prover.program
        self._told: set[Step] = set()

    def answer(self, steps: list[Step], verdict: str | None = None, *, premise: bool | None = None) -> Answer:
        """The answer made of these steps. `premise` is what the question took for granted."""
        words, root = self.wording, self.proof(steps, verdict)
        verdict, reasons = root.text, self._reasons(root)
        if not reasons:
            plain = [node.text for node in root.children[:2] if node.text != verdict]
            reasons = [(text, None) for text in (plain if root.holds else [words.message("nothing-close")])]
        if premise is not None and premise != root.holds:
            verdict = words.message("in-fact", verdict)
        told = [words.message("cite", text, rule) if rule else text for text, rule in reasons[:_REASONS]]
        opening = words.message("because", verdict, words.message("and").join(told)) if told else verdict
        sentences = [opening, *self.own_facts(steps), *map(self.guess, self.weak_steps(steps))]
        return Answer(root.holds, words.paragraph(sentences), self.rules(root, steps), root, words.lang)

    def proof(self, steps: list[Step], verdict: str | None = None) -> Proof:
        groups = groupby(steps, key=lambda step: [value for value in step.args if value not in self.program.named])
        nodes = self._distinct(node for _, same in groups for node in self._either([self._top(step) for step in same]))
        holds, goal = all(step.holds for step in steps), show_fact(steps[0].name, steps[0].args)
        return Proof(verdict or self.statement(steps[0]), holds, goal, children=nodes)

    def rules(self, root: Proof, steps: list[Step]) -> list[str]:
        """The few ids that a proof rests on: the reasons first, and the guesses last."""
        weak = list(dict.fromkeys(str(self._rule(step)) for step in self.weak_steps(steps)))
        cited = [rule for _, rule in self._reasons(root) if rule] + list(self._cited(root, 0))
        return [rule for rule in dict.fromkeys(cited) if rule not in weak][: MOST_RULES - len(weak)] + weak

    def own_facts(self, steps: list[Step]) -> list[str]:
        """A sentence for each fact of the user's that the verdict needs."""
        firm = [step for top in steps for step in top.walk(firm=True)]
        own = {show_fact(step.name, step.args): step.origin for step in firm if step.origin and step.origin.user}
        return [self.wording.message("rests-on-yours", fact, origin) for fact, origin in list(own.items())[:2]]

    def weak_steps(self, steps: list[Step]) -> list[Step]:
        """The guesses that the verdict needs, one for each rule."""
        firm = [(self._rule(step), step) for top in steps for step in top.walk(firm=True)]
        return list({rule: step for rule, step in firm if rule in self.program.table("weak")}.values())

    def guess(self, step: Step) -> str:
        return self.wording.message("rests-on-guess", self.rule_text(step))

    def _reasons(self, root: Proof) -> list[Reason]:
        return list(dict.fromkeys(self._causes(root) if root.holds else self._obstacles(root)))

    def statement(self, step: Step) -> str:
        """The step's relation in words, or as a goal where it has none."""
        true = step.kind in ("derived", "listed", "given", "blocked")
        if step.kind in ("test", "false"):
            return step.name
        if (template := self._template(step)) is None:
            return ("" if true else "\\+ ") + show_fact(step.name, step.args)
        return self._own.get(step.name, self.wording).fill(template, _numbered(step), positive=true)

    def _template(self, step: Step) -> str | None:
        nowhere = self.wording.lookup("wording", f"{step.name}:none") if step.args[:1] == (None,) else None
        return nowhere or self.wording.lookup("wording", step.name)

    def _rule(self, step: Step) -> str | None:
        return self.program.rule_of(step.clause) if step.clause else None

    def rule_text(self, step: Step) -> str:
        template = self.wording.template(self._rule(step) or "", step.name)
        if not template or step.name in self.program.table("opening"):  # the answer has opened with that wording
            return self.statement(step)
        return self._own.get(step.name, self.wording).fill(template, by_name(step.binding))

    def _top(self, step: Step) -> list[Proof]:
        if step.kind in ("listed", "given") or self._rule(step) or (self.full and step.holds):
            return self._nodes(step, 0)
        return list(self._children(step, 0))

    def _nodes(self, step: Step, depth: int, *, named_only: bool = False) -> list[Proof]:
        """The lines for one step: its own or, for a helper without wording, those of the named rules below it."""
        if step.kind == "blocked":
            nodes = self._either([self._nodes(blocker, depth)[:2] for blocker in step.children])
            if not nodes and (self.full or self._worded(step)):
                nodes = [Proof(self.statement(step), True, show_fact(step.name, step.args))]
            return [node if node.role else self._cast(node, "blocks") for node in nodes]
        rule = self._rule(step)
        own = bool(step.origin and step.origin.user and step.holds)
        if not (rule or own or self.full):
            if step.kind == "attempt" or not self._worded(step):
                return list(self._children(step, depth, named_only=named_only))
            if named_only and step.holds:
                return []
        text = self.statement(step)
        if rule or step.kind == "attempt":
            text = self.rule_text(step) if step.holds else self.wording.message("not-applied", rule or step.name)
        repeated = bool(step.children) and step in self._told and (self.full or rule is not None)
        self._told.add(step)
        return [
            Proof(
                self.wording.message("yours", text) if own else text,
                step.holds,
                ("\\+ " if step.kind == "absent" else "") + show_fact(step.name, step.args),
                rule,
                self.wording.source(rule) if rule else None,
                str(step.origin) if step.origin else None,
                str(step.clause) if rule else None,
                () if repeated else self._children(step, depth + 1),
                _cited=rule and self.wording.message("rule-named", rule),
            )
        ]

    def _cast(self, node: Proof, role: str) -> Proof:
        return replace(node, role=role, label=self.wording.message(role))

    def _either(self, proofs: list[list[Proof]]) -> list[Proof]:
        """Of several proofs of one thing, the first is told and the others are named."""
        return [
            node if proof is proofs[0] else self._cast(node if self.full else replace(node, children=()), "also")
            for proof in proofs
            for node in proof
        ]

    def _worded(self, step: Step) -> bool:
        """Has the step a wording, with a value for each of its blanks?"""
        template = self._template(step)
        return template is not None and not has_blank(template, _numbered(step))

    def _children(self, step: Step, depth: int, *, named_only: bool = False) -> tuple[Proof, ...]:
        if depth >= (_FULL_DEPTH if self.full else _SHORT_DEPTH + 1):
            return ()
        if step.kind == "missing":
            if not self.full and step.args[:1] == (None,) and self.wording.lookup("wording", f"{step.name}:none"):
                return ()
            attempts = [attempt for attempt in step.children if self.full or self._came_close(attempt, depth)]
            return self._distinct(
                node for child in self._background(step) + attempts for node in self._nodes(child, depth)
            )
        if not self.full and step.holds and (depth >= _SHORT_DEPTH or step.name in self.program.table("evident")):
            return self._grounds(step, depth)
        named = self._rule(step) is not None
        nodes: list[Proof] = []
        for index, child in enumerate(step.children):
            if child.kind == "absent" and not (self.full or (named and step.holds)):
                continue
            proofs = [child]
            if step.kind == "derived" and step.clause:
                proofs = self.prover.alternatives(child, step.clause.body[index], step.binding)
            hidden = named_only or (named and not self._worded(child))
            found = self._either([self._nodes(proof, depth, named_only=hidden) for proof in proofs])
            nodes += [
                self._cast(node, "would") if node.rule and child.holds and not (step.holds or node.role) else node
                for node in found
            ]
        return self._distinct(nodes)

    def _came_close(self, attempt: Step, depth: int) -> bool:
        """Below the top, a named rule is worth showing only if its first condition was met."""
        said = [child for child in attempt.children if self._worded(child) or not child.holds]
        return depth == 0 or not self._rule(attempt) or bool(said and (said[0].holds or said[0].kind == "blocked"))

    def _grounds(self, step: Step, depth: int) -> tuple[Proof, ...]:
        """The lexicon row or tag that a step rests on, about its own word."""
        own = {row[1] for value in step.args[:1] for row in self.prover.model.rows("token", value)} | {*step.args[:1]}
        leaves = [
            leaf
            for leaf in step.walk()
            if leaf.kind in ("listed", "given")
            and leaf is not step
            and ((leaf.origin and leaf.origin.user) or (leaf.args and leaf.args[0] in own and self._worded(leaf)))
        ]
        leaves.sort(key=lambda leaf: not (leaf.origin and leaf.origin.user))
        new = [leaf for leaf in leaves[:1] if leaf not in self._told]
        return self._distinct(node for leaf in new for node in self._nodes(leaf, depth))

    def _background(self, step: Step) -> list[Step]:
        return [
            proof
            for _, about in self.program.table("background").rows(step.name)
            for value in step.args
            if isinstance(value, int)
            for proof in self.prover.proofs(str(about), (value,))
        ]

    @staticmethod
    def _distinct(nodes: Iterable[Proof]) -> tuple[Proof, ...]:
        first: dict[tuple[str, str | None], Proof] = {}
        for node in nodes:
            first.setdefault((node.text, node.where), node)
        return tuple(first.values())

    def _causes(self, node: Proof, inner: bool = False) -> Iterator[Reason]:
        """The named rules below a true statement, each after the first rule that set it off."""
        for child in node.children:
            if child.rule is None:
                yield from self._causes(child, inner)
            elif child.role != "also" and child.rule not in self.program.table("weak"):
                yield from () if inner else islice(self._causes(child, True), 1)
                yield child.text, child.rule

    def _obstacles(self, node: Proof) -> Iterator[Reason]:
        """What stands in the way of a false statement: blockers, or else the conditions that failed."""
        blockers = [child for child in node.children if child.role == "blocks"]
        for child in node.children:
            if child.role == "blocks":
                yield from islice(self._causes(child, True), 1)
                yield child.text, child.rule
            elif child.holds:
                continue
            elif child.goal.partition("(")[0] in self.program.table("background"):
                facts = [about.text for about in child.children if about.holds]
                yield self.wording.message("and").join([child.text, *facts]), None
                yield from ((blocker.text, blocker.rule) for blocker in blockers[:1])
                return
            elif child.rule:
                yield from ((text, rule or child.rule) for text, rule in islice(self._obstacles(child), 2))
            elif not blockers:
                blocked = any(below.role == "blocks" for _, below in child.lines())
                yield from islice(self._obstacles(child), 2) if blocked else [(child.text, None)]

    def _cited(self, node: Proof, named: int) -> Iterator[str]:
        for child in node.children:
            if child.rule and child.holds:
                yield child.rule
            if child.rule is None or named < 1:
                yield from self._cited(child, named + bool(child.rule))
