"""Results as styled text. Widths are terminal cells, so that columns line up in CJK."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import cast

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, Group, RenderableType
from rich.text import Text

from zhja_logic import (
    Analysis,
    Change,
    Decision,
    Lesson,
    Ordering,
    Result,
    Review,
    Rule,
    Slot,
    Span,
    Translation,
    Tree,
)

from .language import Say, label
from .tags import GROUPS, legend
from .terminal import safe
from .wrapping import wrapped

_SELF_EVIDENT = ("merged", "kept_apart", "split", "not_split", "predicate", "wrapped")


def text(content: object, style: str = "") -> Text:
    return Text(safe(content), style)


def lines(items: Iterable[Text]) -> Text:
    return Text("\n").join(items)


def padded(content: Text, width: int) -> Text:
    return content + " " * (width - cell_len(content.plain))


@dataclass(frozen=True)
class Prose:
    """Text that wraps under its own first character, with `lead` in the margin. In a pipe it stays whole."""

    content: str
    lead: str = ""
    style: str = ""

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Text]:
        margin = cell_len(self.lead)
        width = None if console.soft_wrap else max(options.max_width - margin, 12)
        for number, piece in enumerate(wrapped(self.content, width)):
            yield text(" " * margin if number else self.lead, "dim") + text(piece, self.style)


def table(rows: Sequence[Sequence[Text]], indent: str = "") -> Text:
    widths = [max(cell_len(cell.plain) for cell in column) for column in zip(*rows, strict=True)]
    joined = [Text(indent) + Text("  ").join(map(padded, row, widths)) for row in rows]
    for line in joined:
        line.rstrip()
    return lines(joined)


def listing(rows: Sequence[tuple[str, str]], width: int) -> Text:
    """Things to type beside what they do. One that is too long for its column has the line to itself."""
    column = min(max(cell_len(left) for left, _ in rows), width // 3) + 2
    parts = []
    for left, right in rows:
        head = text(left, "cyan")
        if cell_len(left) + 2 > column:
            parts.append(head)
            head = Text()
        for piece in text(right).wrap(Console(), max(width - column, 10)):
            piece.rstrip()
            parts.append(padded(head, column) + piece)
            head = Text()
    return lines(parts)


def columns(pairs: Sequence[tuple[Text, Text]], width: int) -> Text:
    """Words above their labels, broken into bands that fit the width."""
    bands: list[list[tuple[Text, Text]]] = [[]]
    used = 0
    for pair in pairs:
        size = max(cell_len(cell.plain) for cell in pair) + 2
        if bands[-1] and used + size > width:
            bands.append([])
            used = 0
        bands[-1].append(pair)
        used += size
    return lines(table(list(zip(*band, strict=True))) for band in bands)


def _rules(say: Say, rules: Sequence[str]) -> str:
    return say("repl-rules" if len(rules) > 1 else "repl-rule", ", ".join(rules)) if rules else ""


def _subject(decision: Decision) -> str:
    """The words, and what was chosen for them where the kind does not say it."""
    words = {"kept_apart": " | ", "merged": " + "}.get(decision.kind, " ").join(decision.parts)
    if decision.kind in _SELF_EVIDENT:
        return words
    return words if (chosen := decision.chosen) == words else f"{decision.subject} → {chosen}"


def _doubt(say: Say, decision: Decision) -> Text:
    """An unsure decision is marked, with the rival that came closest."""
    if decision.sure:
        return Text()
    rivals = [say(f"kind:{rival}") if rival in _SELF_EVIDENT else rival for rival in decision.rivals]
    return text("  " + (say("repl-unsure-or", rivals[0], decision.id) if rivals else say("repl-unsure")), "yellow")


def decisions(say: Say, found: Sequence[Decision]) -> Text:
    return table(
        [
            (
                text(f"{decision.id:>2}", "dim"),
                text(say(f"kind:{decision.kind}"), "cyan"),
                text(_subject(decision)),
                text(_rules(say, decision.rules), "dim") + _doubt(say, decision),
            )
            for decision in found
        ],
        " ",
    )


def tags(say: Say) -> Text:
    parts = []
    for group, members in GROUPS.items():
        rows = [(text(f"{tag:2}", "cyan"), text(label(say, "tag", tag))) for tag in members]
        parts += [text(say(f"repl-tags-{group}"), "bold"), table(rows, "  ")]
    return lines(parts)


def analysis(say: Say, result: Analysis, width: int) -> Text:
    main = result.main_predicate
    parts = [
        columns(
            [
                (
                    text(word.text, "bold" if main and word.start == main.start else ""),
                    text("" if word.tag == "w" else word.tag, "dim"),
                )
                for word in result.words
            ],
            width,
        )
    ]
    shown = [word.tag for word in result.words if word.tag not in ("", "w")]
    parts += [text(line, "dim") for line in legend(say, shown, width)]
    parts += [decisions(say, result.decisions)] if result.decisions else []
    for found in result.liheci:
        notes = say("repl-doubtful") * found.doubtful
        notes += "".join(say("repl-left-untranslated", word) for word in found.untranslated)
        parts.append(text(f"  {found.first}…{found.second} = {found.word}  →  {found.ja}") + text(notes, "yellow"))
    parts += [
        text(f"  {found.left or '…'} {found.copula} {found.right}") + text("  " + say("repl-score", found.score), "dim")
        for found in result.copulas
    ]
    for ambiguity in result.ambiguities:
        parts.append(text("  " + say("repl-ambiguous", ambiguity.text, _rules(say, ambiguity.rules)), "yellow"))
        parts.append(
            table(
                [
                    (
                        text(f"({letter})"),
                        text(" ".join(word.text for word in reading.words)),
                        text(
                            say("repl-predicate", reading.main_predicate)
                            if reading.main_predicate
                            else say("repl-reading-without-predicate"),
                            "dim",
                        ),
                    )
                    for letter, reading in zip("ab", ambiguity.readings, strict=True)
                ],
                "    ",
            )
        )
    return lines(parts)


def tree(say: Say, trees: Sequence[Tree], indent: str = "", *, top: bool = True) -> Text:
    rows = []
    for node in trees:
        branch, below = ("", "") if top else ("└─ ", "   ") if node is trees[-1] else ("├─ ", "│  ")
        role = "" if node.relation in ("head", "clause") else "  " + label(say, "relation", node.relation)
        rows.append(
            text(indent + branch, "dim")
            + text(label(say, "category", node.category), "cyan")
            + text(" " + node.text)
            + text(role, "dim")
        )
        rows += [tree(say, node.children, indent + below, top=False)] if node.children else []
    return lines(rows)


def slots(say: Say, found: Sequence[Slot], width: int) -> Text:
    return columns(
        [
            (text(slot.text), text(f"{slot.slot}:" * bool(slot.slot) + label(say, "case", slot.case), "dim"))
            for slot in found
        ],
        width,
    )


def _marked(line: str, spans: Sequence[Span], usual: str, marked: str) -> Text:
    return Text().join(
        text(character, marked if any(span.start <= at < span.end for span in spans) else usual)
        for at, character in enumerate(line)
    )


def translation(say: Say, found: Translation) -> Text:
    notes = [
        ("repl-alternatives", found.alternatives),
        ("repl-untranslated", found.untranslated),
        ("repl-guessed", found.guessed),
        ("repl-note", found.notes),
    ]
    return lines(
        [
            _marked(found.translation, found.doubted, "bold", "bold yellow underline")
            + text("" if found.sure else "  " + say("repl-unsure-translation"), "yellow"),
            *(text("  ? " + doubt.message, "yellow") for doubt in found.doubts),
            *([] if found.sure or found.doubts else [text("  ? " + say("unsure-by-length"), "yellow")]),
            *(text("  " + say(key, "  ".join(words)), "yellow") for key, words in notes if words),
            *([decisions(say, found.decisions)] if found.decisions else []),
        ]
    )


def review(say: Say, found: Review) -> RenderableType:
    if not found.faults:
        return text(found.text) + text("  " + say("repl-no-fault"), "green")
    marked = _marked(found.text, found.faults, "", "red underline")
    faults = [
        Prose(f"{fault.message}  {_rules(say, fault.rules)}", f" {number:>2}  ")
        for number, fault in enumerate(found.faults, 1)
    ]
    return Group(marked, *faults, *([text(f"→ {found.corrected}", "bold green")] if found.corrected else []))


def result(say: Say, found: Result, width: int) -> RenderableType:
    if isinstance(found, Translation):
        return translation(say, found)
    if isinstance(found, Ordering):
        return lines([text(found.sentence, "bold"), slots(say, found.outline, width), decisions(say, found.decisions)])
    return review(say, found) if isinstance(found, Review) else analysis(say, cast(Analysis, found), width)


def changes(say: Say, found: Sequence[Change]) -> Text:
    parts = []
    for change in found:
        for sign, style, decision in (("-", "red", change.before), ("+", "green", change.after)):
            if decision:
                kind = say(f"kind:{decision.kind}")
                parts.append(text(f"{sign} {kind}  {_subject(decision)}  {_rules(say, decision.rules)}", style))
    return lines(parts) if parts else text(say("repl-no-change"))


def lesson(say: Say, proposal: Lesson) -> Text:
    parts = [
        text(say("repl-proposed")),
        *(text("  " + fact, "bold") for fact in proposal.facts),
        changes(say, proposal.changes),
    ]
    if any(fact.startswith("without(word_class,") for fact in proposal.facts):
        parts.append(text(say("repl-classes-replaced"), "yellow"))
    parts += [text(say("repl-breaks", message), "yellow") for message in proposal.breaks]
    return lines(parts if proposal.breaks else [*parts, text(say("repl-breaks-none"))])


def rule(say: Say, found: Rule) -> Text:
    off = "" if found.enabled else "  " + say("repl-switched-off")
    parts = [text(found.id, "bold") + text(f"  {found.source}{off}", "dim")]
    parts += map(text, found.wording)
    for where, source in found.clauses:
        parts += [Text(), text(where, "dim"), text(source)]
    examples = [
        (text(say(key), style), text(word), text(sentence))
        for key, style, group in (("repl-fires", "green", found.fires), ("repl-spares", "red", found.spares))
        for sentence, word in group
    ]
    return lines([*parts, Text(), table(examples)] if examples else parts)
