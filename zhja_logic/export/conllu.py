"""An analysis as CoNLL-U. Only the links that the analysis decides have a head: compounds, and liheci."""

from __future__ import annotations

from collections.abc import Sequence

from ..chinese.analysis import AnalysisWorkings
from ..inputs.text import Token
from ..logic.program import Program
from ..traces.trace import span


def conllu(analysis: AnalysisWorkings) -> str:
    return "".join(_sentence(analysis, sentence.tokens, analysis.knowledge.program) for sentence in analysis.sentences)


def _sentence(analysis: AnalysisWorkings, tokens: Sequence[Token], program: Program) -> str:
    number = {token.start: position for position, token in enumerate(tokens, 1)}
    links: dict[int, tuple[int, str]] = {}
    notes: dict[int, list[str]] = {position: [] for position in number.values()}
    tags: dict[int, str] = {}
    for word in (word for word in analysis.words if word.start in number):
        positions = [number[part.start] for part in word.parts]
        tags.update(zip(positions, (part.tag for part in word.parts), strict=True))
        for position in positions if len(positions) > 1 else ():
            notes[position].append(f"Merge={positions[0]}-{positions[-1]}")
        links.update(dict.fromkeys(positions[:-1], (positions[-1], "compound")))
    for found in (found for found in analysis.liheci if found.first.start in number):
        first, second = number[found.first.start], number[found.second.start]
        links[second] = first, "compound:vo"
        notes[first] += [f"Liheci={found.word}", f"LiheciPartner={second}"]
        notes[second] += [f"Liheci={found.word}", f"LiheciPartner={first}"]
    lines = [f"# text = {' '.join(span(analysis.text, tokens[0], tokens[-1]).text.split())}"]
    for position, token in enumerate(tokens, 1):
        typed, tag = span(analysis.text, token), tags.get(position, "_")
        universal = next((row[1] for row in program.table("universal_tag").rows(tag)), "X")
        misc = notes[position] + ["SpaceAfter=No"] * (not analysis.text[typed.end : typed.end + 1].isspace())
        head, relation = links.get(position, ("_", "_"))
        cells = (
            position,
            " ".join(typed.text.split()),
            token.key,
            universal,
            tag,
            "_",
            head,
            relation,
            "_",
            "|".join(misc) or "_",
        )
        lines.append("\t".join(map(str, cells)))
    return "\n".join(lines) + "\n\n"
