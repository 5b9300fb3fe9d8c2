"""What if: the same text under another word, class or rule set, and the decisions that change."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .decision import Decision
from .errors import InputError, NotInText
from .logic.loader import Sources
from .logic.overlay import changes_of
from .logic.program import suggestion
from .logic.reader import RETRACTION
from .logic.syntax import Atom, Clause, Origin
from .text import plain

if TYPE_CHECKING:
    from .chinese.analysis import Analysis
    from .knowledge import Knowledge

_SUPPOSED = Origin("what-if", 0, True)


@dataclass(frozen=True)
class Change:
    """A decision that appears, goes, or rests on other rules. `why()` explains the new state."""

    before: Decision | None
    after: Decision | None
    _analysis: Analysis = field(repr=False, compare=False)
    _span: tuple[int, int] = field(repr=False, compare=False)

    @property
    def text(self) -> str:
        """The whole text, as it stands after the change."""
        return self._analysis.text

    def why(self, *, lang: str | None = None) -> str:
        now, was = self._analysis, self.before
        kind = (self.after or was or now.decisions[0]).kind
        answers = [self.after.explain(lang=lang) if self.after else now._about(kind, *self._span, lang=lang)]
        lapsed = [rule for rule in (was.rules if was else ()) if not (self.after and rule in self.after.rules)]
        answers += [answer for rule in lapsed[:1] if (answer := now._rule_at(rule, *self._span, lang=lang))]
        return " ".join(dict.fromkeys(answer.answer for answer in answers if answer))

    def to_dict(self) -> dict[str, Any]:
        return {"before": plain(self.before), "after": plain(self.after)}


def compare(before: Analysis, after: Analysis, moved: Callable[[int], int] = lambda offset: offset) -> list[Change]:
    """`moved` takes an offset of the first text to the second."""
    topics = after._knowledge.program.table("decision_topic")
    old = {(topics.rows(d.kind)[0][1], moved(d.start), moved(d.end)): d for d in before.decisions}
    new = {(topics.rows(d.kind)[0][1], d.start, d.end): d for d in after.decisions}
    pairs = [(old.get(key), new.get(key), key[1:]) for key in sorted(old.keys() | new.keys(), key=lambda k: (k[1:], k))]
    return [
        Change(was, now, after, span)
        for was, now, span in pairs
        if not (was and now and (was.kind, was.rules) == (now.kind, now.rules))
    ]


def class_facts(knowledge: Knowledge, word: str, classes: Iterable[str]) -> list[Atom]:
    """The facts that give a word these classes and no other."""
    program, key = knowledge.program, knowledge.chinese.script.key(word)
    known = program.table("covers").first_column
    found = [knowledge.questions.word_class(name) or name for name in classes]
    for name in found:
        if name not in known:
            raise InputError.of("error-unknown-class", repr(name), ", ".join(known))
    retractions = [Atom(RETRACTION, ("word_class", key))] if key in program.table("word_class") else []
    return retractions + [Atom("word_class", (key, name, "user")) for name in found]


def as_changes(facts: Iterable[Atom], origin: Origin) -> Sources:
    return changes_of(Clause(fact, (), origin) for fact in facts)


def supposing(knowledge: Knowledge, classes: Mapping[str, str], off: Iterable[str]) -> Knowledge:
    """The knowledge base with some words of another class, and some rules switched off."""
    facts = [fact for word, name in classes.items() for fact in class_facts(knowledge, word, [name])]
    for rule in off:
        if rule not in knowledge.program.named:
            raise InputError.of("error-no-rule", rule, suggestion(rule, knowledge.program.named))
        facts.append(Atom("off", (rule,)))
    return knowledge.supposing(as_changes(facts, _SUPPOSED)) if facts else knowledge


def what_if(
    analysis: Analysis, replace: Mapping[str, str], classes: Mapping[str, str], off: Iterable[str]
) -> list[Change]:
    knowledge = analysis._knowledge
    supposed = supposing(knowledge, classes, off)
    for word in (*replace, *classes):
        if not analysis._occurrences(word):
            raise NotInText.of("error-not-in-text", word)
    edits = sorted((start, end, new) for old, new in replace.items() for start, end in analysis._occurrences(old))
    return compare(
        analysis,
        supposed.quickest_for(analysis.text).analyze(analysis._edited(edits)),
        lambda offset: offset + sum(len(new) - end + start for start, end, new in edits if end <= offset),
    )
