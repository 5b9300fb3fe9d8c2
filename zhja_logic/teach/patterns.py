"""The valency pattern of a short row: its ranks among the patterns that exist, its slots, and what may fill them."""

from __future__ import annotations

from itertools import count

from ..japanese.morphemes import morphemes
from ..logic.syntax import Row, Value
from .draft import Draft
from .short_rows import ShortRow

_ABSORBED = "absorbed"
_TO_CHINESE, _TO_JAPANESE = 3, 4  # the columns of a pattern's ranks


def noun_and_verb(draft: Draft, japanese: str) -> tuple[str, str, str]:
    """写真を撮る as its noun, particle and verb. A plain verb has no noun or particle."""
    for particle in draft.table("absorbed_particle").first_column:
        noun, _, verb = japanese.rpartition(particle)
        if noun and verb:
            return noun, particle, verb
    return "", "", japanese


def japanese_of(draft: Draft, pattern: Value) -> str:
    """The pattern's verb, after the noun that the Chinese absorbs."""
    nouns = [row[2] for row in draft.rows("slot_class", pattern) if row[1] == _ABSORBED]
    particles = [row[2] for row in draft.rows("slot", pattern) if row[1] == _ABSORBED]
    named = [noun for noun in nouns if not draft.rows("subclass", noun, 1)]
    verb = str(draft.rows("pattern", pattern)[0][1])
    return f"{named[0]}{particles[0]}{verb}" if named and particles else verb


def commonest_japanese(draft: Draft, chinese: Value) -> str | None:
    return next((japanese_of(draft, sense[0]) for sense in _senses(draft, chinese)), None)


def pattern_words(draft: Draft, japanese: str) -> tuple[str, str, str]:
    """A slot can name only a noun that is read as one word. With any other, the whole phrase is the verb."""
    noun, particle, verb = noun_and_verb(draft, japanese)
    if noun and not draft.rows("noun_sense", noun) and len(morphemes(noun, lambda _: False)) > 1:
        return "", "", japanese
    return noun, particle, verb


def add_pattern(draft: Draft, row: ShortRow) -> None:
    """In both directions, it ranks above the patterns that exist. One that names a noun serves only with that."""
    noun, particle, verb = pattern_words(draft, row.japanese)
    senses, rivals = _senses(draft, row.chinese), draft.rows("pattern", verb, 1)
    name = next(name for n in count(1) if not draft.rows("pattern", name := f"my-{verb}-{n}"))
    ranks = _best_rank(rivals, _TO_CHINESE), _best_rank(senses, _TO_JAPANESE)
    draft.add("pattern", (name, verb, row.chinese, *ranks), row.origin)

    plain = [sense for sense in senses if all(slot[1] != _ABSORBED for slot in draft.rows("slot", sense[0]))]
    same = [sense[0] for sense in plain if sense[1] == verb and not noun][:1]
    slots = _slots(draft, row, [found[1:] for pattern in same for found in draft.rows("slot", pattern)], particle)
    cases = dict.fromkeys(case for case, _ in slots)
    anything = [(case, filler, "allowed") for case in cases for filler in draft.table("default_filler").first_column]
    # A closer class outweighs a better rank, so the pattern needs the classes of the sense whose place it takes.
    inherited = [
        found[1:]
        for pattern in [*same, *(sense[0] for sense in senses[:1])]
        for found in draft.rows("slot_class", pattern)
        if found[1] in cases and found[3] == "allowed"
    ]
    if row.noun:
        named = next((case for case, marker in slots if marker == row.particle), next(reversed(cases)))
        anything = [filler for filler in anything if filler[0] != named]
        inherited = [(named, row.noun, "allowed")]
    if noun:
        slots, inherited = [*slots, (_ABSORBED, particle)], [*inherited, (_ABSORBED, noun, "allowed")]
    for slot in slots:
        draft.add("slot", (name, *slot), row.origin)
    for filler in anything + inherited:
        draft.add("slot_class", (name, *filler), row.origin)


def _slots(draft: Draft, row: ShortRow, known: list[Row], taken: str) -> list[Row]:
    """Cases with their particles. `known` are ours for the same two verbs; `taken` marks an absorbed noun."""
    properties = [found[1] for found in draft.rows("verb_property", row.chinese)]
    objectless = [found[1] for name in properties for found in draft.rows("objectless_slot", name)]
    subjects, objects = ([found[1:] for found in draft.rows("default_slot", role)] for role in ("subject", "object"))
    implied = [found[1:] for name in properties for found in draft.rows("property_slot", name)]
    slots = known or [*subjects, *(slot for slot in objects if not objectless and slot[1] != taken), *implied]
    persons = [use[3] for use in draft.rows("liheci_use", row.chinese) if objectless and not known]
    if not (particle := row.particle or next(iter(persons), "")):
        return slots
    if row.noun and any(marker == particle for _, marker in slots):
        return slots
    marked = objectless or [case for case, _ in objects]
    return [*(slot for slot in slots if slot[0] not in marked), *((case, particle) for case in marked)]


def _senses(draft: Draft, chinese: Value) -> list[Row]:
    """The patterns of a Chinese verb, commonest first."""
    ranked = [row for row in draft.rows("pattern", chinese, 2) if isinstance(row[_TO_JAPANESE], int)]
    return sorted(ranked, key=lambda row: row[_TO_JAPANESE])


def _best_rank(patterns: list[Row], column: int) -> int:
    """1 where there is no rival, and otherwise less than any rival's."""
    return min([2, *(rank for row in patterns if isinstance(rank := row[column], int))]) - 1
