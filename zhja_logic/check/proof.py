"""The bounded proof: clingo searches every input of a space, over the real rules, for a violated invariant."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..chinese.frames import INPUTS as FRAME_INPUTS
from ..logic.strata import reachable
from ..pipeline.examples import rules_that_fire
from ..pipeline.knowledge import Knowledge
from ..traces.trace import stage_goals
from .counterexamples import Counterexample, Describers, findings
from .folder_changes import changes_to
from .frame_space import Frames
from .report import Report, combined, finding
from .search import Search
from .search_space import Space, invariant_relations
from .sentence_space import INPUTS as SENTENCE_INPUTS
from .sentence_space import Sentences

# Each further token doubles the work, so a wider vocabulary is tried in shorter sentences. These are the lengths up to
# the usual bound, which a higher one raises alike. The last vocabulary is tried up to the bound itself.
_USUAL_BOUND = 8
_TIERS_AS_SHIPPED = (Sentences.listed_words, 2), (Sentences.all_words, 5), (Sentences.core_words, _USUAL_BOUND)
_TIERS_FOR_FOLDER = (Sentences.all_words, 3), (Sentences.core_words, 5), (Sentences.users_words, _USUAL_BOUND)
_ADDS_TO_SEARCH = {
    "analysis": ("representative", "searched_tag"),
    "order": ("searched_verb", "searched_phrase", "case_rank", "frame_aspect_word"),
}


def prove(knowledge: Knowledge, bound: int, describers: Describers | None = None) -> Report:
    """`describers` word the counter-examples to some relations of `invariants`. The report claims nothing of those."""
    parts = prove_sentences(knowledge, bound, describers), prove_frames(knowledge, describers)
    return combined(parts)


def prove_sentences(knowledge: Knowledge, bound: int, describers: Describers | None = None) -> Report:
    proof = _Proof(knowledge, "analysis", SENTENCE_INPUTS, describers or {})
    if not proof.is_needed:
        return proof.skipped("sentences")
    sentences = Sentences(knowledge, proof.plan)
    spaces: list[Space] = []
    wide = 0
    for words, usual in _TIERS_FOR_FOLDER if proof.is_folder else _TIERS_AS_SHIPPED:
        length = min(bound, usual + max(0, bound - _USUAL_BOUND))
        if not spaces or length > len(spaces[-1].slots):
            is_wide = words in (Sentences.listed_words, Sentences.all_words)
            spaces.append(
                sentences.space(words(sentences), sentences.all_tags() if is_wide else sentences.core_tags(), length)
            )
            wide = length if is_wide else wide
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
        self.plan = knowledge.reasoner.plan([*self.relations, *probed], inputs)
        self.widens = any(program.table(name).users_rows for name in _ADDS_TO_SEARCH[stage]) or any(
            row[0] == stage for row in program.table("invariants").users_rows
        )
        self.is_needed = not self.is_folder or self.widens or bool(self.changes or self.probes)
        self.only_changes = self.is_folder and not self.widens and not any(c.removes for c in self.changes)

    def _unshown_rules(self, inputs: Sequence[str]) -> list[str]:
        """A rule that fires on an example has shown that it can. Each other is probed."""
        program, rules = self.program, self.program.live(inputs)
        inside = reachable(rules, stage_goals(program, self.stage))
        named = {
            program.rule_of(clause)
            for name in inside
            for clause in rules.get(name, ())
            if clause.body and (clause.origin.user or not self.is_folder)
        }
        searched = [rule for rule in program.named if rule in named]
        fired = rules_that_fire(self.knowledge.direct, searched) if searched else set()
        return [rule for rule in searched if rule not in fired]

    def skipped(self, inputs: str) -> Report:
        return Report(
            limits=[f"{inputs} were not searched, as the folder changes nothing that their invariants rest on"]
        )

    def report(self, spaces: Sequence[Space], derived: str, left_out: Sequence[str]) -> Report:
        found: list[Counterexample] = []
        silent, unused = self.probes, [change for change in self.changes if not change.removes]
        for space in spaces:
            search = Search(self.knowledge, space, self.relations, silent)
            silent = search.never_firing()
            reached = search.reached_changes()
            unused = [change for change in unused if change not in reached]
            if self.only_changes:
                search.keep_to_changes()
            found += list(search.counterexamples(found))
        report = Report(list(findings(found, self.describers)))
        for rule in silent:
            message = f"rule {rule} fires on none of the {'; nor of the '.join(s.description for s in spaces)}"
            report.findings.append(finding(self.program.clauses_of(rule)[0].origin, "never-fires", message))
        inputs = "; and on the ".join(space.description for space in spaces)
        gaps = [*left_out, *self._unvaried(spaces[0])]
        gaps += [
            f"the clause at {change.origin}, which holds on none of these inputs" for change in unused if change.clause
        ]
        if rows := [str(change.origin) for change in unused if not change.clause]:
            gaps.append(f"{len(rows)} of the folder's rows, such as {rows[0]}, which none of these inputs reads")
        report.proved = [*self._claims(found, inputs), derived]
        report.limits = [f"the search of {self.stage} leaves out {'; '.join(gaps)}"]
        return report

    def _claims(self, found: Sequence[Counterexample], inputs: str) -> Iterator[str]:
        program, broken = self.program, {example.name for example in found}
        names = dict.fromkeys(
            program.rule_of(clause) or relation
            for relation in self.relations
            if relation not in self.describers
            for clause in self.asked.rules[relation]
        )
        kept = [name for name in names if name not in broken]
        parts = {
            rule: why for (rule, why), origin in program.table("by_construction") if rule in kept and not origin.user
        }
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
            among = f", with {', '.join(users)}" * bool(users)
            yield f"the clauses that need facts which these inputs lack ({len(dead)}{among})"
