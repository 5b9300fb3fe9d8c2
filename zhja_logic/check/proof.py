"""The bounded proof: clingo searches every input of a space, over the real rules, for a violated invariant."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

from ..chinese.frames import INPUTS as FRAME_INPUTS
from ..logic.narration import proof_lines
from ..logic.plan import Plan
from ..logic.strata import reachable
from ..logic.syntax import Origin, show_fact
from ..pipeline.examples import rules_that_fire
from ..pipeline.knowledge import Knowledge
from ..traces.trace import stage_goals
from .folder_changes import changes_to
from .frame_space import Frames
from .report import Finding, Report, finding
from .search import Counterexample, Search
from .search_space import Space, invariant_relations
from .sentence_space import INPUTS as SENTENCE_INPUTS
from .sentence_space import Sentences

Describers = Mapping[str, Callable[[Counterexample], Finding]]  # by relation

# Each further token doubles the work, so wider vocabularies are tried in shorter sentences. These are their lengths
# up to the usual bound, widest first; a higher bound raises them all.
_USUAL_BOUND, _WIDE_AS_SHIPPED, _WIDE_FOR_FOLDER, _CORE_FOR_FOLDER = 8, 5, 3, 5
_ADDS_TO_SEARCH = {
    "analysis": ("representative", "searched_tag"),
    "order": ("searched_verb", "searched_phrase", "case_rank", "frame_aspect_word"),
}


def prove(knowledge: Knowledge, bound: int, describers: Describers | None = None) -> Report:
    """`describers` word the counter-examples to some relations of `invariants`. The report claims nothing of those."""
    parts = prove_sentences(knowledge, bound, describers), prove_frames(knowledge, describers)
    return Report([f for part in parts for f in part.findings], proved=[line for part in parts for line in part.proved])


def prove_sentences(knowledge: Knowledge, bound: int, describers: Describers | None = None) -> Report:
    proof = _Proof(knowledge, "analysis", SENTENCE_INPUTS, describers or {})
    if not proof.is_needed:
        return proof.skipped("sentences")
    sentences = Sentences(knowledge, proof.plan)
    more = max(0, bound - _USUAL_BOUND)
    wide = min(bound, more + (_WIDE_FOR_FOLDER if proof.is_folder else _WIDE_AS_SHIPPED))
    core = min(bound, more + _CORE_FOR_FOLDER) if proof.is_folder else bound
    spaces = [sentences.space(sentences.all_words(), sentences.all_tags(), wide)]
    spaces += [sentences.space(sentences.core_words(), sentences.core_tags(), core)] if core > wide else []
    spaces += [sentences.space(sentences.users_words(), sentences.core_tags(), bound)] if bound > core else []
    tables = sentences.vocabulary.tables
    return proof.report(
        spaces,
        f"the sentences of up to {wide} tokens have each word and tag that these rules name, a member of each of the "
        f"{len(tables)} tables in which they look a word up, and a tag of each set that they cannot tell apart",
        ["other words, which may pass several tests at once that none of these does"],
    )


def prove_frames(knowledge: Knowledge, describers: Describers | None = None) -> Report:
    proof = _Proof(knowledge, "order", FRAME_INPUTS, describers or {})
    if not proof.is_needed:
        return proof.skipped("frames")
    frames = Frames(knowledge, proof.plan)
    return proof.report(
        [frames.space()],
        "the frames have every case, each text that these rules name, and a member of each of the "
        f"{len(frames.vocabulary.tables)} tables in which they look a text up",
        ["other texts", "other orders of the phrases", "phrases of an inner verb", "frames that are refused"],
    )


class _Proof:
    """The proof for one stage. Under a user's folder it searches only what the folder can have changed."""

    def __init__(self, knowledge: Knowledge, stage: str, inputs: Sequence[str], describers: Describers) -> None:
        program = self.program = knowledge.program
        self.knowledge, self.stage, self.describers = knowledge, stage, describers
        self.relations = invariant_relations(program, stage)
        sources = program.sources
        self.is_folder = bool(sources.off or sources.retracted) or any(
            [clause.origin.user for clause in sources.clauses] + [sheet.user for sheet in sources.sheets]
        )
        self.asked = knowledge.reasoner.plan(self.relations, inputs)
        self.changes = changes_to(program, self.asked, inputs)
        self.probes = self._unshown_rules(inputs)
        probed = [clause.head.name for rule in self.probes for clause in program.clauses_of(rule)]
        self.plan: Plan = knowledge.reasoner.plan([*self.relations, *probed], inputs)
        self.widens = any(program.table(name).users_rows for name in _ADDS_TO_SEARCH[stage]) or any(
            row[0] == stage for row in program.table("invariants").users_rows
        )
        self.is_needed = not self.is_folder or self.widens or bool(self.changes or self.probes)
        self.only_changes = self.is_folder and not self.widens and not any(c.removes for c in self.changes)

    def _unshown_rules(self, inputs: Sequence[str]) -> list[str]:
        """A rule that fires on an example has shown that it can. Each other is probed."""
        program, rules = self.program, self.program.live(inputs)
        inside = reachable(rules, stage_goals(program, self.stage))
        searched = [
            rule
            for rule in program.named
            for clauses in [[c for c in program.clauses_of(rule) if c.origin.user or not self.is_folder]]
            if any(clause.head.name in inside and clause in rules[clause.head.name] for clause in clauses)
        ]
        fired = rules_that_fire(self.knowledge.direct, searched) if searched else set()
        return [rule for rule in searched if rule not in fired]

    def skipped(self, inputs: str) -> Report:
        return Report(proved=[f"{inputs} were not searched: the folder changes nothing that their invariants rest on"])

    def report(self, spaces: Sequence[Space], derived: str, left_out: Sequence[str]) -> Report:
        found: list[Counterexample] = []
        silent, unused = self.probes, self.changes
        for space in spaces:
            search = Search(self.knowledge, space, self.relations, silent)
            silent = search.never_firing()
            reached = search.reached_clauses()
            unused = [change for change in unused if change.clause and not change.removes and change not in reached]
            if self.only_changes:
                search.keep_to_changes()
            found += list(search.counterexamples(found))
        inputs = "; and on the ".join(space.description for space in spaces)
        report = Report(list(self._findings(found)))
        for rule in silent:
            origin = self.program.clauses_of(rule)[0].origin
            report.findings.append(
                finding(
                    origin, "never-fires", f"rule {rule} fires on none of the {inputs.replace('; and on', '; nor of')}"
                )
            )
        gaps = [*left_out, *self._unvaried(spaces[0])]
        gaps += [f"the clause at {change.origin}, which holds on none of these inputs" for change in unused]
        report.proved = [*self._claims(found, inputs), derived, f"not searched: {'; '.join(gaps)}"]
        return report

    def _findings(self, found: Sequence[Counterexample]) -> Iterator[Finding]:
        told: set[tuple[str, int, str]] = set()
        for example in sorted(found, key=lambda example: len(example.sentence.split())):
            if example.replays and example.relation in self.describers:
                yield self.describers[example.relation](example)
                continue
            result = self._broken(example)
            if (key := (result.file, result.line, self._name(example))) not in told:
                told.add(key)
                yield result

    def _name(self, example: Counterexample) -> str:
        return next((str(value) for value in example.row if value in self.program.named), example.relation)

    def _broken(self, example: Counterexample) -> Finding:
        name, sentence, trace = self._name(example), example.sentence, example.trace
        if not example.replays:
            origin: Origin = (self.program.clauses_of(name) or self.program.rules[example.relation])[0].origin
            return finding(origin, "engines-disagree", f"the prover breaks {name} on {sentence}; the engine does not")
        step = trace.prover.why((example.relation, example.row))
        assert step.origin
        proof = trace.narrator("en", full=False).answer([step]).proof
        what = proof.children[0].text if proof.children else show_fact(example.relation, example.row)
        return finding(
            example.culprit.origin if example.culprit else step.origin,
            "invariant",
            f"{name} is broken by {sentence}{example.note}: {what}",
            sentence,
            "\n".join(proof_lines(proof)),
        )

    def _claims(self, found: Sequence[Counterexample], inputs: str) -> Iterator[str]:
        program, broken = self.program, {self._name(example) for example in found}
        names = dict.fromkeys(
            program.rule_of(clause) or relation
            for relation in self.relations
            if relation not in self.describers
            for clause in self.asked.rules[relation]
        )
        kept = [name for name in names if name not in broken]
        parts = {str(row[0]): str(row[1]) for row in program.table("by_construction").all_rows if row[0] in kept}
        where = " wherever a clause or row of the folder takes part," * self.only_changes
        if kept:
            yield f"{', '.join(kept)} hold{'s' * (len(kept) == 1)}{where} on the {inputs}"
        if parts:
            built = ", ".join(f"{name} ({reason})" for name, reason in parts.items())
            yield f"by construction of the shipped rules, so that only a folder can break them: {built}"

    def _unvaried(self, space: Space) -> Iterator[str]:
        """The clauses below the invariants that need an input which no input of the space has."""
        program, live = self.program, self.program.live(space.offered)
        below = reachable(live, self.relations)
        dead = [clause for name in below for clause in program.rules.get(name, ()) if clause not in live[name]]
        if dead:
            users = [str(clause.origin) for clause in dead if clause.origin.user]
            yield f"{len(dead)} clauses that need facts of another stage" + f", as at {', '.join(users)}" * bool(users)
