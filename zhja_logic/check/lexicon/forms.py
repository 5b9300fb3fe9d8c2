"""The tables of spellings and endings. Each goes through the reader or the few rules that use it, with no parse."""

from __future__ import annotations

from collections.abc import Iterator

from ...errors import InputError
from ...logic.syntax import Row, Value
from ...logic.table import Entry
from ...pipeline.knowledge import Knowledge
from .trials import Rows, Status, Verdict


def form_verdicts(knowledge: Knowledge, rows: Rows) -> Iterator[Verdict]:
    for entry in rows.of("character_form"):
        character, simplified = map(str, entry[0])
        read = knowledge.fold(character)
        yield judged("character_form", entry, "reading", read != simplified and f"{character} is read as {read}")
    for entry in rows.of("japanese_form"):
        simplified, japanese = map(str, entry[0])
        spelt = knowledge.fold(simplified).translate(knowledge.chinese.japanese_forms)
        yield judged("japanese_form", entry, "spelling", spelt != japanese and f"{simplified} is spelt {spelt}")
    for entry in rows.of("headword"):
        yield judged("headword", entry, "lookup", _headword_fault(knowledge, rows, *entry[0]))
    yield from _conjugations(knowledge, rows)


def judged(table: str, entry: Entry, run: str, fault: str | bool, sentence: str = "") -> Verdict:
    return Verdict(table, entry, run, Status.MISSED if fault else Status.CAME_OUT, str(fault or ""), sentence)


def _headword_fault(knowledge: Knowledge, rows: Rows, spelling: Value, headword: Value) -> str:
    """The row is reached by a text that Sudachi normalises to the spelling, as it does the headword or that itself."""
    for word in (headword, spelling):
        for text in (text for kind in ("noun", "predicate") for text in rows.sentences("to_chinese", kind, word=word)):
            try:
                facts = knowledge.japanese.read(text)[0].facts
            except InputError:
                continue
            places = {row[:2] for row in facts["spelling"] if row[2] == spelling}
            places |= {row[:2] for row in facts["suffixed"] if row[3] == spelling}
            direct: dict[str, list[Row]] = {
                "spelling": [row for row in facts["spelling"] if row[2] != headword],
                "suffixed": [row for row in facts["suffixed"] if row[3] != headword],
            }
            model = knowledge.reasoner.on_demand({**facts, **direct})
            if any(
                model.rows("written", *at, headword) or model.rows("with_ending", *at, None, headword) for at in places
            ):
                return ""
    return f"neither {headword} nor {spelling} leads to {headword} by way of the normal spelling {spelling}"


def _conjugations(knowledge: Knowledge, rows: Rows) -> Iterator[Verdict]:
    """Each word is put into every form that a rule may ask for, and each ending is added to a word of its class."""
    table = knowledge.program.table
    forms = sorted(
        {str(row[3]) for row in table("form_for").all_rows} | {str(r[2]) for r in table("auxiliary").all_rows}
    )
    words, endings = rows.of("conjugation"), rows.of("inflection")
    links: list[Row] = [(number, 0, *row[1:]) for number, (row, _) in enumerate(words)]
    links += [(number, 0, "", row[0]) for number, (row, _) in enumerate(endings, len(words))]
    no_text: dict[str, list[Row]] = {name: [] for name in knowledge.program.inputs}
    made: dict[tuple[Value, Value], str] = {}
    for form in forms if links else ():
        model = knowledge.reasoner.on_demand(
            no_text, {"link": links, "link_form": [(row[0], 0, form) for row in links]}
        )
        for number, _, stem, ending, _ in sorted(model.derived["inflected"], key=lambda row: str(row[3])):
            made.setdefault((number, form), f"{stem}{ending}")
    for number, entry in enumerate(words):
        word, _, name = entry[0]
        if lacking := [form for form in forms if (number, form) not in made]:
            yield judged("conjugation", entry, "conjugation", f"the class {name} has no ending for {lacking[0]}")
        else:
            plain = made.get((number, "plain"))
            yield judged("conjugation", entry, "conjugation", plain != word and f"the plain form of {word} is {plain}")
    for number, entry in enumerate(endings, len(words)):
        _, wanted, ending = entry[0]
        found = made.get((number, wanted))
        fault = f"no rule asks for the form {wanted}" if found is None else f"the ending {found} is taken instead"
        yield judged("inflection", entry, "conjugation", found != str(ending) and fault)
