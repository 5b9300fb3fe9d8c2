"""Results as styled text. Widths are terminal cells, so that columns line up in CJK."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions
from rich.text import Text

from zhja_logic import (
    Analysis,
    Answer,
    Change,
    Decision,
    Lesson,
    Ordering,
    Report,
    Result,
    Review,
    Rule,
    Slot,
    Translation,
    Tree,
)

from .terminal import safe


def text(content: object, style: str = "") -> Text:
    return Text(safe(content), style)


def lines(items: Iterable[Text]) -> Text:
    return Text("\n").join(items)


def _padded(content: Text, width: int) -> Text:
    return content + " " * (width - cell_len(content.plain))


def table(rows: Sequence[Sequence[Text]], indent: str = "") -> Text:
    widths = [max(cell_len(cell.plain) for cell in column) for column in zip(*rows, strict=True)]
    joined = [Text(indent) + Text("  ").join(map(_padded, row, widths)) for row in rows]
    for line in joined:
        line.rstrip()
    return lines(joined)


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


def _rules(rules: Sequence[str]) -> str:
    return ("rules " if len(rules) > 1 else "rule ") + ", ".join(rules) if rules else ""


def _subject(decision: Decision) -> str:
    return {"kept_apart": " | ", "merged": " + "}.get(decision.kind, " ").join(decision.parts)


def decisions(found: Sequence[Decision]) -> Text:
    return table(
        [
            (
                text(f"{number:>2}", "dim"),
                text(decision.kind.replace("_", " "), "cyan"),
                text(_subject(decision)),
                text(_rules(decision.rules), "dim"),
            )
            for number, decision in enumerate(found, 1)
        ],
        " ",
    )


def analysis(result: Analysis, width: int) -> Text:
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
    parts += [decisions(result.decisions)] if result.decisions else []
    for found in result.liheci:
        notes = " (doubtful)" * found.doubtful + "".join(f" (untranslated: {word})" for word in found.untranslated)
        parts.append(text(f"  {found.first}…{found.second} = {found.word}  →  {found.ja}") + text(notes, "yellow"))
    parts += [
        text(f"  {found.left or '…'} {found.copula} {found.right}") + text(f"  score {found.score}", "dim")
        for found in result.copulas
    ]
    for ambiguity in result.ambiguities:
        parts.append(text(f"  ambiguous at {ambiguity.text} ({_rules(ambiguity.rules)}):", "yellow"))
        parts.append(
            table(
                [
                    (
                        text(f"({letter})"),
                        text(" ".join(word.text for word in reading.words)),
                        text(f"predicate {reading.main_predicate}", "dim"),
                    )
                    for letter, reading in zip("ab", ambiguity.readings, strict=True)
                ],
                "    ",
            )
        )
    return lines(parts)


def tree(trees: Sequence[Tree], indent: str = "", *, top: bool = True) -> Text:
    rows = []
    for node in trees:
        branch, below = ("", "") if top else ("└─ ", "   ") if node is trees[-1] else ("├─ ", "│  ")
        role = {"head": "", "clause": "", "piece": "  (a piece: the clause has no full parse)"}.get(
            node.relation, "  " + node.relation.replace("_", " ")
        )
        rows.append(
            text(indent + branch, "dim") + text(node.category, "cyan") + text(" " + node.text) + text(role, "dim")
        )
        rows += [tree(node.children, indent + below, top=False)] if node.children else []
    return lines(rows)


def slots(found: Sequence[Slot], width: int) -> Text:
    return columns([(text(slot.text), text(f"{slot.slot}:{slot.case}", "dim")) for slot in found], width)


def translation(found: Translation) -> Text:
    notes = [
        ("or", found.alternatives),
        ("not translated", found.untranslated),
        ("guessed", found.guessed),
        ("note", found.notes),
    ]
    return lines(
        [
            text(found.translation, "bold"),
            *(text(f"  {label}: {'  '.join(words)}", "yellow") for label, words in notes if words),
            *([decisions(found.decisions)] if found.decisions else []),
        ]
    )


def review(found: Review) -> Text:
    if not found.faults:
        return text(found.text) + text("  no fault found", "green")
    marked = Text()
    for at, character in enumerate(found.text):
        marked += text(character, "red underline" if any(f.start <= at < f.end for f in found.faults) else "")
    faults = [
        text(f" {number:>2}  ", "dim") + text(fault.message) + text(f"  {_rules(fault.rules)}", "dim")
        for number, fault in enumerate(found.faults, 1)
    ]
    return lines([marked, *faults, *([text(f"→ {found.corrected}", "bold green")] if found.corrected else [])])


def result(found: Result, width: int) -> Text:
    if isinstance(found, Translation):
        return translation(found)
    if isinstance(found, Ordering):
        return lines([text(found.sentence, "bold"), slots(found.slots, width), decisions(found.decisions)])
    return review(found) if isinstance(found, Review) else analysis(cast(Analysis, found), width)


class ProofView:
    """An answer and its proof. Citations stand in a column where there is room, and else on the line below."""

    def __init__(self, answer: Answer) -> None:
        self.answer = answer

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Text]:
        yield text(self.answer.answer, "bold")
        rows = [
            (
                branch,
                node,
                text(branch, "dim")
                + text(f"{node.mark} ", "green" if node.mark == "✓" else "red")
                + text(node.label + node.text),
            )
            for branch, node in self.answer.proof.lines()
        ]
        column = min(max((cell_len(line.plain) for *_, line in rows), default=0), 64)
        for branch, node, line in rows:
            joined = _padded(line, column) + "  " + text(node.citation, "dim") if node.citation else line
            if console.soft_wrap or cell_len(joined.plain) <= options.max_width:
                yield joined
                continue
            below = text(branch.replace("├─", "│ ").replace("└─", "  ") + ("│ " if node.children else "  "), "dim")
            wrapped = line[len(branch) + 2 :].wrap(console, max(options.max_width - len(below), 20))
            for piece in wrapped:
                yield (line[: len(branch) + 2] if piece is wrapped[0] else below) + piece
            if node.citation:
                yield below + text(node.citation, "dim")


def changes(found: Sequence[Change], *, explained: bool = True, lang: str | None = None) -> Text:
    parts = []
    for change in found:
        for sign, style, decision in (("-", "red", change.before), ("+", "green", change.after)):
            if decision:
                parts.append(
                    text(
                        f"{sign} {decision.kind.replace('_', ' ')}  {_subject(decision)}  {_rules(decision.rules)}",
                        style,
                    )
                )
        parts += [text("  " + change.why(lang=lang))] if explained else []
    return lines(parts) if parts else text("No decision would change.")


def lesson(proposal: Lesson) -> Text:
    parts = [
        text("Proposed:"),
        *(text("  " + fact, "bold") for fact in proposal.facts),
        changes(proposal.changes, explained=False),
    ]
    parts += [text(f"It would break an example: {message}", "yellow") for message in proposal.breaks]
    return lines(parts if proposal.breaks else [*parts, text("It breaks no example.")])


def rule(found: Rule) -> Text:
    parts = [text(found.id, "bold") + text(f"  {found.source}" + ("" if found.enabled else "  (switched off)"), "dim")]
    parts += map(text, found.wording)
    for where, source in found.clauses:
        parts += [Text(), text(where, "dim"), text(source)]
    examples = [
        (text(label, style), text(word), text(sentence))
        for label, style, group in (("fires on", "green", found.fires), ("spares", "red", found.spares))
        for sentence, word in group
    ]
    return lines([*parts, Text(), table(examples)] if examples else parts)


def report(found: Report, *, coverage: bool) -> Text:
    parts = [text(finding) for finding in found.findings]
    if coverage and found.coverage:
        header = ("rule", "examples", "conditions", "seen true", "seen false", "corpus")
        rows = [
            (c.rule, c.examples, c.conditions, c.true, c.false, "" if c.corpus is None else c.corpus)
            for c in found.coverage
        ]
        parts.append(table([[text(cell, "bold") for cell in header], *([text(cell) for cell in row] for row in rows)]))
        parts += [text(line, "dim") for entry in found.coverage for line in entry.untested]
    if found.coverage:
        total, true, false = (sum(getattr(c, name) for c in found.coverage) for name in ("conditions", "true", "false"))
        parts.append(
            text(
                f"Coverage: {len(found.coverage)} rules with examples; of their {total} conditions, "
                f"{true} were seen true and {false} false."
            )
        )
    parts += [text(f"Established: {claim}.") for claim in found.proved]
    count = len(found.findings)
    return lines([*parts, text(f"{count} finding{'s' * (count != 1)}.", "red" if count else "green")])
