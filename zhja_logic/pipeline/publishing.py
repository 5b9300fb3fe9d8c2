"""Makes the public result of each kind of workings."""

from __future__ import annotations

from functools import partial

from ..chinese.analysis import AnalysisWorkings
from ..chinese.ordering import OrderingWorkings
from ..chinese.review import ReviewWorkings
from ..chinese.to_japanese import ToJapanese
from ..results.decision import Change, Decision
from ..results.result import Analysis, Ordering, Review, Translation
from ..traces.translation import TranslationWorkings
from ..traces.workings import Workings
from .backing import AnalysisResultBacking, ResultBacking
from .changes import compare
from .knowledge import Knowledge


def as_analysis(knowledge: Knowledge, found: AnalysisWorkings) -> Analysis:
    backing = AnalysisResultBacking(knowledge, found)
    return Analysis(
        backing,
        found.text,
        backing.decisions(),
        words=found.words,
        main_predicate=found.main_predicate,
        predicate_candidates=found.predicate_candidates,
        liheci=found.liheci,
        liheci_refused=found.liheci_refused,
        copulas=found.copulas,
        ambiguities=found.ambiguities,
    )


def as_ordering(knowledge: Knowledge, found: OrderingWorkings) -> Ordering:
    backing = ResultBacking(knowledge, found)
    return Ordering(
        backing, found.text, backing.decisions(), sentence=found.output, rules=found.rules(), slots=found.slots
    )


def as_translation(knowledge: Knowledge, found: TranslationWorkings) -> Translation:
    backing = ResultBacking(knowledge, found)
    return Translation(
        backing,
        found.text,
        backing.decisions(),
        to=found.to,
        translation=found.output,
        untranslated=found.untranslated,
        guessed=found.guessed,
        alternatives=found.alternatives,
        notes=found.notes,
        rules=found.rules(),
        slots=found.slots,
        source=as_analysis(knowledge, found.source) if isinstance(found, ToJapanese) else None,
        sure=found.sure,
        doubts=found.doubts,
        alignment=found.alignment,
    )


def as_review(knowledge: Knowledge, found: ReviewWorkings) -> Review:
    backing = ResultBacking(knowledge, found)
    return Review(
        backing,
        found.text,
        backing.decisions(),
        source=as_analysis(knowledge, found.source),
        faults=found.faults,
        corrected=found.output or None,
    )


def changes_between(old: Knowledge, before: AnalysisWorkings, new: Knowledge, after: AnalysisWorkings) -> list[Change]:
    """One text under two knowledge bases."""
    return compare(ResultBacking(old, before).decisions(), ResultBacking(new, after).decisions(), after)


def translation_changes(before: tuple[Knowledge, Workings], after: tuple[Knowledge, Workings]) -> list[Change]:
    """The words, particles and endings that differ between two translations of one text."""
    old, new = ({(d.start, d.end, d.kind): d for d in ResultBacking(*side).decisions()} for side in (before, after))
    pairs = [(old.get(key), new.get(key)) for key in sorted(old.keys() | new.keys())]
    return [
        Change(was, now, after[1].text, partial(_reason, now))
        for was, now in pairs
        if not (was and now and (was.chosen, was.output) == (now.chosen, now.output))
    ]


def _reason(decision: Decision | None, lang: str | None) -> str:
    return decision.explain(lang=lang).answer if decision else ""
