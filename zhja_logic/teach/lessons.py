"""Teaching: from one correction to the smallest fact that brings it about, kept in the user's folder."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import cast

from ..chinese.analysis import AnalysisWorkings
from ..chinese.to_japanese import ToJapanese
from ..errors import InputError, NotInText
from ..logic.loader import Sources, changes_of
from ..logic.program import Program
from ..logic.syntax import Atom, Clause, Origin
from ..pipeline.examples import examples, misses
from ..pipeline.knowledge import Knowledge
from ..pipeline.publishing import changes_between, translation_changes
from ..results.decision import Change
from ..traces.translation import TranslationWorkings
from .corrections import Correction, read_correction, word_pairs
from .draft import Draft
from .full_rows import expanded
from .patterns import commonest_japanese
from .short_rows import LIHECI, SHORT_ROWS, is_dictionary_form, padded
from .translation_lesson import TranslationLesson
from .verb_lesson import VerbLesson

Proposal = tuple[
    Iterator[list[Atom]], Callable[[AnalysisWorkings], bool]
]  # sets of facts, smallest first, and the goal


@dataclass(frozen=True)
class Lesson:
    """A proposal. `breaks` lists the rules' examples that it would falsify. `Analyzer.learn` stores it."""

    correction: str
    facts: list[str]
    changes: list[Change]
    breaks: list[str]


def propose(knowledge: Knowledge, analysis: AnalysisWorkings, correction: str) -> Lesson:
    said = _read(knowledge, analysis, correction)
    title = " ".join(correction.split())
    if said.kind == _VERB:
        return _propose_verb(knowledge, analysis, said.words, title)
    options, achieved = _KINDS[said.kind](knowledge, analysis, said.words)
    if achieved(analysis):
        raise InputError.of("error-already-so")
    for facts in options:
        taught = knowledge.changed(_as_loaded(facts, knowledge.program))
        after = taught.quickest_for(analysis.text).analyze(analysis.edited())
        if achieved(after):
            return _lesson(title, facts, changes_between(knowledge, analysis, taught, after), knowledge, taught)
    raise InputError.of("error-unteachable")


def propose_translation(knowledge: Knowledge, translation: TranslationWorkings, correction: str) -> Lesson:
    """What is no word with its translation may still correct the analysis of Chinese text."""
    pairs = word_pairs(knowledge, correction)
    lesson = next(
        (found for pair in pairs if (found := TranslationLesson(knowledge, translation, *pair)).is_in_text), None
    )
    analysis = translation.source if isinstance(translation, ToJapanese) else None
    if analysis and (not lesson or _corrects_analysis(knowledge, analysis, correction)):
        return propose(knowledge, analysis, correction)
    if not lesson:
        raise NotInText.of("error-not-in-text", pairs[0][0]) if pairs else InputError.of("error-translation-correction")
    if lesson.achieved(translation):
        raise InputError.of("error-already-so")
    for facts in lesson.options():
        taught = knowledge.changed(_as_loaded(facts, knowledge.program))
        source = analysis.edited() if analysis else translation.text
        after = cast("TranslationWorkings", taught.quickest_for(translation.text).work_out(translation.sort, source))
        if lesson.achieved(after):
            changes = translation_changes((knowledge, translation), (taught, after))
            return _lesson(" ".join(correction.split()), facts, changes, knowledge, taught)
    raise InputError.of("error-unteachable")


def _corrects_analysis(knowledge: Knowledge, analysis: AnalysisWorkings, correction: str) -> bool:
    """The words "should be" may lead to a class or to "one word", as well as to a translation."""
    said = read_correction(knowledge, analysis, correction)
    return said is not None and said.kind != _VERB and (said.kind != "tag" or said.words[-1].isascii())


def _propose_verb(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str], title: str) -> Lesson:
    _place(analysis, words[0])
    verb = VerbLesson(knowledge, analysis, words)
    if verb.achieved(knowledge):
        raise InputError.of("error-already-so")
    for facts in verb.options():
        taught = knowledge.changed(_as_loaded(facts, knowledge.program))
        if verb.achieved(taught):
            after = taught.quickest_for(analysis.text).analyze(analysis.edited())
            changes = changes_between(knowledge, analysis, taught, after) + verb.changes(taught)
            return _lesson(title, facts, changes, knowledge, taught)
    raise InputError.of("error-unteachable")


def _lesson(title: str, facts: list[Atom], changes: list[Change], before: Knowledge, taught: Knowledge) -> Lesson:
    texts = {text for fact in facts for text in _words(fact)}

    def touched(example: str) -> bool:
        return any(text in example or text in before.fold(example) for text in texts)

    broken = _failing(taught, touched)
    broken -= _failing(before, touched) if broken else set()
    return Lesson(title, [f"{fact}." for fact in facts], changes, sorted(broken))


def _words(fact: Atom) -> list[str]:
    """Those that an example must hold to be affected. A short row's particle is in far too many."""
    cells = fact.args[:2] if fact.name in SHORT_ROWS else fact.args
    parts = str(cells[0])[0] if fact.name == LIHECI else ""  # a split liheci is not spelt whole
    return [text for text in (*cells, parts) if isinstance(text, str) and not text.isascii()]


def _as_loaded(facts: list[Atom], program: Program) -> Sources:
    """What the facts will come to once they are read from the folder."""
    stated = changes_of(Clause(fact, (), Origin("lesson", 0, True)) for fact in facts)
    changes = expanded(padded(stated, program, SHORT_ROWS), program)
    if changes.faults:
        raise InputError(changes.faults[0].args[-1])
    return changes


def _failing(knowledge: Knowledge, touched: Callable[[str], bool]) -> set[str]:
    found = misses(knowledge.program, examples(knowledge.direct, lambda text, _: touched(text)))
    return {failure.worded(knowledge.lang or "en") for _, failure in found}


def _read(knowledge: Knowledge, analysis: AnalysisWorkings, correction: str) -> Correction:
    """A plain phrase, or one of the short forms such as `class 等 v`."""
    kind, *words = correction.split() or [""]
    said = read_correction(knowledge, analysis, correction)
    if said and (kind not in _SHORT_FORMS or kind == said.kind):  # the 是 of `class 但是 c` is no "is"
        return said
    if kind not in _SHORT_FORMS or not words:
        raise InputError.of("error-correction")
    return Correction(kind, words)


def _place(analysis: AnalysisWorkings, words: str) -> tuple[int, int]:
    found = analysis.occurrences(words)
    if not found:
        raise NotInText.of("error-not-in-text", words)
    return found[0]


def _inside(analysis: AnalysisWorkings, start: int, end: int) -> list[str]:
    """The tokens of a span, trimmed to it."""
    fold = analysis.knowledge.fold
    return [
        fold(analysis.text[max(part.start, start) : min(part.end, end)])
        for word in analysis.words
        for part in word.parts
        if part.start < end and start < part.end
    ]


def _merge(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> Proposal:
    start, end = _place(analysis, re.sub("[|+]", "", "".join(words)))
    tokens = _inside(analysis, start, end)
    pairs = [Atom("always_merge", pair) for pair in pairwise(tokens)]
    options = [[pair] for pair in pairs] + [knowledge.class_facts("".join(tokens), ["n"]), pairs]
    return iter(options), lambda after: any(w.start <= start and end <= w.end for w in after.words)


def _apart(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> Proposal:
    sides = [side for word in words for side in re.split("[|｜]", word) if side]
    start, end = _place(analysis, "".join(sides))
    if len(sides) == 1:
        sides = _inside(analysis, start, end)
    if len(sides) != 2:
        raise InputError.of("error-mark-the-gap")
    gap = next(b for a, b in analysis.occurrences(sides[0], whole=False) if a == start)
    parts = [part for word in analysis.words for part in word.parts]
    left, right = next(p for p in parts if p.end >= gap), next(p for p in parts if p.end > gap)
    pair = (_inside(analysis, left.start, gap)[0], _inside(analysis, gap, right.end)[0])
    keep, cut = Atom("always_apart", pair), Atom("two_words", pair)
    return iter([[keep], [cut], [cut, keep]]), lambda after: not any(w.start < gap < w.end for w in after.words)


def _class(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> Proposal:
    if len(words) < 2:
        raise InputError.of("error-give-class")
    _place(analysis, words[0])
    facts = knowledge.class_facts(words[0], words[1:])
    wanted = [fact.args for fact in facts if fact.name == "word_class"]

    def achieved(after: AnalysisWorkings) -> bool:
        rows = after.knowledge.program.table("word_class").rows(str(wanted[0][0]))
        return {row[1] for row in rows} == {row[1] for row in wanted}

    return iter([facts]), achieved


def _tag(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> Proposal:
    """Unlike `class`, this speaks of the text at hand: where the word is tagged so already, its other classes stay."""
    word, name = words
    _place(analysis, word)
    facts = knowledge.class_facts(word, [knowledge.questions.word_class(name.lower()) or name])
    wanted, places = facts[-1].args[1], set(analysis.occurrences(word))
    classes = knowledge.program.table("tag_class")

    def achieved(after: AnalysisWorkings) -> bool:
        return places <= {
            (span.start, span.end)
            for whole in after.words
            for span in (whole, *whole.parts)
            if (span.tag, wanted) in classes.rows(span.tag)
        }

    return iter([facts]), achieved


def _not_tag(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> Proposal:
    raise InputError.of("error-class-denied", words[0])


def _liheci(knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> Proposal:
    """A listed word learns the insertion that it lacked; a new word gets the class given, or the first that serves."""
    program, word = knowledge.program, knowledge.fold(words[0])
    if len(word) < 2:
        raise InputError.of("error-give-liheci")
    start, end = _place(analysis, word[0])[0], _place(analysis, word[-1])[1]
    takes = program.table("takes")
    insertions = [Atom("also_takes", (word, kind)) for kind in dict.fromkeys(row[1] for row in takes.all_rows)]
    options = [[fact] for fact in insertions] + [[Atom("any_compound", (word,))]]
    options += [[Atom("verb_complement", (text,))] for text in _inside(analysis, start, end)[1:2]]
    if word not in program.table("liheci"):
        japanese = next(iter(words[1:]), None) or commonest_japanese(Draft(program, Sources()), word)
        if japanese is None or not is_dictionary_form(japanese, program):
            raise InputError.of("error-give-japanese", word)
        classes = [tuple(words[2:3])] if words[2:] else [(), *zip(takes.first_column)]
        options = [[Atom(LIHECI, (word, japanese, *named))] for named in classes]
    return iter(options), lambda after: any(found.word == word for found in after.liheci)


_VERB = "verb"
_KINDS = {"merge": _merge, "apart": _apart, "class": _class, "liheci": _liheci, "tag": _tag, "not_tag": _not_tag}
_SHORT_FORMS = ("merge", "apart", "class", "liheci", _VERB)
