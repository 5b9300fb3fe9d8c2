"""An analysis as CoNLL-U: each token with its class here, its head and its relation."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence

from ..chinese.analysis import AnalysisWorkings
from ..inputs.text import Token
from ..traces.trace import span

Notes = dict[int, list[str]]  # for the last column, by the offset at which a token starts


def conllu(analysis: AnalysisWorkings, name: str) -> str:
    """`name` is the `sent_id` where the input had none. Several sentences of one input count on from it."""
    name, notes, several = analysis.sent_id or name, _notes(analysis), len(analysis.sentences) > 1
    return "".join(
        "\n".join([f"# sent_id = {name}{f'-{number + 1}' * several}", *_lines(analysis, number, notes)]) + "\n\n"
        for number in range(len(analysis.sentences))
    )


def _notes(analysis: AnalysisWorkings) -> Notes:
    number = {token.start: at for sentence in analysis.sentences for at, token in enumerate(sentence.tokens, 1)}
    notes: Notes = {start: [] for start in number}
    for found in analysis.liheci:
        for part, partner in ((found.first, found.second), (found.second, found.first)):
            notes[part.start] += [f"Liheci={found.word}", f"LiheciPartner={number[partner.start]}"]
    for word in (word for word in analysis.words if len(word.parts) > 1):
        for part in word.parts:
            notes[part.start].append(f"Merge={number[word.parts[0].start]}-{number[word.parts[-1].start]}")
    return notes


def _lines(analysis: AnalysisWorkings, sentence: int, notes: Notes) -> Iterator[str]:
    tokens, links = analysis.sentences[sentence].tokens, analysis.token_links[sentence]
    classes = {row[0]: row[1] for row in analysis.traces("analysis")[sentence].model.rows("universal_class")}
    tags = {part.start: part.tag for word in analysis.words for part in word.parts}
    forms = list(_forms(analysis.text, tokens))
    yield "# text = " + "".join(form + " " * spaced for form, spaced in forms).strip()
    for position, (token, (form, spaced)) in enumerate(zip(tokens, forms, strict=True), 1):
        misc = "|".join(notes[token.start] + ["SpaceAfter=No"] * (not spaced)) or "_"
        lemma, tag = _tidy(token.key), tags.get(token.start, "_")
        yield "\t".join(
            map(str, (position, form, lemma, classes.get(position, "X"), tag, "_", *links[position], "_", misc))
        )


def _forms(text: str, tokens: Sequence[Token]) -> Iterator[tuple[str, bool]]:
    """Each token as typed, and whether white space follows it."""
    for token in tokens:
        typed = span(text, token)
        yield _tidy(typed.text), text[typed.end : typed.end + 1].isspace()


def _tidy(text: str) -> str:
    """The format wants composed characters, and no white space but single spaces."""
    return unicodedata.normalize("NFC", " ".join(text.split()))
