"""Results as one self-contained HTML page. Every piece of text passes through `_text`, so it stays text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from importlib.resources import files

from ..errors import InputError
from ..inputs.text import HAN, KANA, is_japanese
from ..logic.narration import Answer, Proof
from ..results.parts import Slot, Tree
from ..results.result import Analysis, Ordering, Result, Review, Translation, backing_of
from ..results.spans import Span

_CJK = re.compile(f"([{HAN}{KANA}ー]+)")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_LANGUAGE_TAGS = {"en": "en", "ja": "ja", "zh": "zh-Hans"}


def _text(text: object) -> str:
    return escape(_CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", str(text)))


def _tag(name: str, content: str | Iterable[str], style: str = "", lang: str = "") -> str:
    attributes = f' class="{style}"' * bool(style) + f' lang="{lang}"' * bool(lang)
    return f"<{name}{attributes}>{''.join(content)}</{name}>"


def _marked(line: str, spans: Sequence[Span]) -> Iterator[str]:
    for at, character in enumerate(line):
        yield _tag("mark", _text(character)) if any(s.start <= at < s.end for s in spans) else _text(character)


def html_page(results: Iterable[Result], answers: Iterable[tuple[str, Answer]] = ()) -> str:
    """A page that needs no network. `answers` are (question, answer) pairs about the first result."""
    results, answers = list(results), list(answers)
    if not results:
        raise InputError("a page needs at least one result")
    return (
        f'<!doctype html>\n<html lang="{_LANGUAGE_TAGS[_language(results[0], answers)]}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
        f"<title>{_text(results[0].text[:60])}</title></head><body>{fragment(results, answers)}</body></html>\n"
    )


def fragment(results: Sequence[Result], answers: Sequence[tuple[str, Answer]] = ()) -> str:
    lang = _language(results[0], answers)
    style = files(__package__).joinpath("page.css").read_text(encoding="utf-8")
    articles = [
        _tag("article", _Article(result, lang).parts(answers if result is results[0] else ())) for result in results
    ]
    return _tag("div", [_tag("style", style), *articles], "zhja", _LANGUAGE_TAGS[lang])


def _language(result: Result, answers: Sequence[tuple[str, Answer]]) -> str:
    return answers[0][1].lang if answers else backing_of(result).lang


class _Article:
    def __init__(self, result: Result, lang: str) -> None:
        self.result, self.lang = result, lang
        self.wording = backing_of(result).wording(lang)
        self.from_japanese = isinstance(result, Translation) and result.to == "zh"
        simplified = self.from_japanese or backing_of(result).is_simplified()
        self.chinese = "zh-Hans" if simplified else "zh-Hant"

    def parts(self, answers: Sequence[tuple[str, Answer]]) -> Iterator[str]:
        result = self.result
        source = result if isinstance(result, Analysis) else getattr(result, "source", None)
        flagged = (
            result.faults if isinstance(result, Review) else result.doubts if isinstance(result, Translation) else []
        )
        yield _tag("h1", _marked(result.text, flagged), lang="ja" if self.from_japanese else self.chinese)
        for question, answer in answers:
            yield _tag(
                "section",
                [
                    _tag("h2", self._prose(question)),
                    _tag("p", self._prose(answer.answer), "answer"),
                    self._proof(answer.proof),
                ],
            )
        yield from self._outcome()
        if source:
            yield self._section("page-words", _tag("p", self._words(source), "words", self.chinese))
            yield from (
                _tag(
                    "p",
                    [_tag("span", _text(found.word), lang="zh-Hans"), " → ", _tag("span", _text(found.ja), lang="ja")],
                )
                for found in source.liheci
            )
        try:
            slots, trees = result.outline, source.tree if source else []
        except InputError as error:  # a clause past the parser's limit
            slots, trees = [], []
            yield _tag("p", _text(error), "note")
        yield self._section("page-slots", _tag("div", map(self._slot, slots), "row")) if slots else ""
        yield self._section("page-tree", _tag("div", map(self._tree, trees), "row")) if trees else ""
        yield self._section("page-decisions", self._decisions()) if result.decisions else ""

    def _section(self, heading: str, content: str | Iterable[str]) -> str:
        return _tag("section", [_tag("h2", _text(self.wording.message(heading))), *content])

    def _prose(self, text: str) -> str:
        """Chinese and Japanese words inside a sentence of another language get their own glyphs."""

        def language(run: str) -> str:
            return "ja" if is_japanese(run) or (self.from_japanese and run in self.result.text) else self.chinese

        if self.lang != "en":
            return _text(text)
        return "".join(
            _tag("span", _text(run), lang=language(run)) if index % 2 else _text(run)
            for index, run in enumerate(_CJK.split(text))
        )

    def _doubts(self, result: Translation) -> Iterator[str]:
        if not result.sure:
            messages = [doubt.message for doubt in result.doubts] or [self.wording.message("unsure-by-length")]
            yield _tag("p", _tag("b", _text(self.wording.message("page-unsure"))), "note")
            yield _tag("ul", (_tag("li", self._prose(message)) for message in messages), "note")

    def _outcome(self) -> Iterator[str]:
        result = self.result
        if isinstance(result, Ordering):
            yield self._section("page-sentence", _tag("p", _text(result.sentence), "outcome", self.chinese))
        elif isinstance(result, Translation):
            target = "zh-Hans" if self.from_japanese else "ja"
            notes = [
                _tag(
                    "p",
                    [_text(self.wording.message(label)), ": ", _tag("span", _text("　".join(words)), lang=lang)],
                    "note",
                )
                for label, words, lang in (
                    ("page-also", result.alternatives, target),
                    ("page-untranslated", result.untranslated, ""),
                    ("page-guessed", result.guessed, ""),
                )
                if words
            ]
            yield self._section(
                "page-translation",
                [
                    _tag("p", _marked(result.translation, result.doubted), "outcome", target),
                    *self._doubts(result),
                    *notes,
                    *(_tag("p", self._prose(note), "note") for note in result.notes),
                ],
            )
        elif isinstance(result, Review):
            messages = [_tag("li", self._prose(fault.message)) for fault in result.faults]
            yield self._section(
                "page-faults",
                _tag("ol", messages) if messages else _tag("p", _text(self.wording.message("page-no-fault"))),
            )
            if result.corrected:
                yield self._section("page-corrected", _tag("p", _text(result.corrected), "outcome", self.chinese))

    def _words(self, analysis: Analysis) -> Iterator[str]:
        """Compounds stand in brackets, and an arc runs from one part of a liheci to the other."""
        arcs = sorted(sorted((found.first.start, found.second.start)) for found in analysis.liheci)
        end = None
        for word in analysis.words:
            if end is None and (arc := next((arc for arc in arcs if word.start <= arc[0] < word.end), None)):
                end = arc[1]
                yield '<span class="arc">'
            parts = _tag(
                "span", (_tag("span", _text(part.text)) for part in word.parts), "compound" * (len(word.parts) > 1)
            )
            yield _tag("span", [parts, _tag("small", _text("" if word.tag == "w" else word.tag), lang="en")], "word")
            if end is not None and end < word.end:
                end = None
                yield "</span>"

    def _slot(self, slot: Slot) -> str:
        return _tag(
            "div",
            [
                _tag("span", _text(slot.text), lang=self.chinese),
                _tag("small", _text(f"{slot.slot} {self.wording.term(slot.case)}")),
            ],
            "box",
        )

    def _tree(self, node: Tree) -> str:
        label = node.category + ("" if node.relation in ("head", "clause") else f" · {node.relation.replace('_', ' ')}")
        inside = (
            _tag("div", map(self._tree, node.children), "row")
            if node.children
            else _tag("span", _text(node.text), lang=self.chinese)
        )
        return _tag("div", [_tag("small", _text(label), lang="en"), inside], "box")

    def _decisions(self) -> Iterator[str]:
        for decision in self.result.decisions:
            answer = decision.explain(lang=self.lang)
            summary = [
                _tag("b", _text(self.wording.term(f"kind:{decision.kind}"))),
                " ",
                self._prose(" ".join(decision.parts)),
                " ",
                _tag("small", _text(", ".join(decision.rules)), lang="en"),
            ]
            yield _tag(
                "details",
                [_tag("summary", summary), _tag("p", self._prose(answer.answer), "answer"), self._proof(answer.proof)],
            )

    def _proof(self, proof: Proof) -> str:
        def line(node: Proof) -> Iterator[str]:
            yield (
                _tag("span", node.mark, "yes" if node.mark == "✓" else "no") + " " + self._prose(node.label + node.text)
            )
            yield " " + _tag("small", _text(node.citation), lang="en")
            if node.clause:
                yield _tag(
                    "details",
                    [
                        _tag("summary", _text(self.wording.message("page-rule"))),
                        _tag("pre", _text(node.clause), lang="zh-Hans"),
                    ],
                    "rule",
                )
            yield self._proof(node)

        return _tag("ul", (_tag("li", line(child)) for child in proof.children), "proof") if proof.children else ""
