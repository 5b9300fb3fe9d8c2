"""Fills the knowledge base's templates: `{Word}` or `{1}`, `{From-To}`, `{Word:form}` and `[is|is not]`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

from ..errors import LANGUAGES, check_language
from .program import Program
from .syntax import Value

PLACEHOLDER = re.compile(r"\{(\w+)(?:-(\w+))?(?::(\w+))?(\+)?\}")
_POLARITY = re.compile(r"\[([^\[\]|]*)\|([^\[\]|]*)\]")
_LONGEST_LIST = 3

Namer = Callable[[Value, Value], "str | None"]  # the user's own text from one position or word to another
Viewer = Callable[[str, Value], "str | None"]  # a position in a named form, such as its whole phrase
Values = Mapping[str, "Value | None"]


class Wording:
    def __init__(
        self,
        program: Program,
        lang: str,
        namer: Namer = lambda first, last: None,
        viewer: Viewer = lambda form, word: None,
    ) -> None:
        self.program, self.lang, self.namer, self.viewer = program, lang, namer, viewer
        self._column = 1 + LANGUAGES.index(check_language(lang))

    def lookup(self, relation: str, key: Value) -> str | None:
        rows = self.program.table(relation).rows(key)
        return str(rows[-1][self._column]) if rows else None

    def template(self, rule: str, relation: str) -> str | None:
        """A rule that concludes several relations may have wording for each, under `rule:relation`."""
        return self.lookup("wording", f"{rule}:{relation}") or self.lookup("wording", rule)

    def term(self, value: Value) -> str:
        return self.lookup("term", value) or str(value)

    def message(self, key: str, *values: object) -> str:
        template = self.lookup("message", key) or ""
        return PLACEHOLDER.sub(lambda found: str(values[int(found[1]) - 1]), template)

    def sentence(self, text: str) -> str:
        text = text[:1].upper() + text[1:] if re.match("[a-z]+[ ,]", text) else text
        return text if text.endswith(("?", "？")) else self.message("sentence", text)

    def paragraph(self, texts: Sequence[str]) -> str:
        """Each text once, as a sentence."""
        return self.message("space").join(map(self.sentence, dict.fromkeys(filter(None, texts))))

    def series(self, texts: Sequence[str]) -> str:
        return self.message("comma").join(dict.fromkeys(texts))

    def source(self, rule: str) -> str:
        """The paper and section that a named rule comes from."""
        _, key, section = self.program.named[rule][0]
        papers = self.program.table("paper").rows(key)
        place = f"§{section}" if str(section)[:1].isdigit() else section
        return f"{papers[0][1] if papers else key}" + (f", {place}" if section else "")

    def fill(self, template: str, values: Values, *, positive: bool = True, others: Sequence[Values] = ()) -> str:
        """`others` are further answers of the same clause, which `{Word+}` lists too."""

        def show(found: re.Match[str]) -> str:
            shown = [self._show(found, each) for each in (values, *(others if found[4] else ()))]
            return self.series(list(dict.fromkeys(shown))[:_LONGEST_LIST])

        return PLACEHOLDER.sub(show, _POLARITY.sub(r"\1" if positive else r"\2", template))

    def _show(self, found: re.Match[str], values: Values) -> str:
        first, last, form = values.get(found[1]), values.get(found[2] or found[1]), found[3]
        if first is None or last is None:
            return self.message("anything")
        if form == "raw":
            return str(first)
        if form and (phrase := self.lookup("term", f"{form}:{first}")) is not None:
            return self.fill(phrase, values)
        if form and (seen := self.viewer(form, first)) is not None:
            return seen
        named = self.namer(first, last)
        return self.term(first) if named is None else named


def has_blank(template: str, values: Values) -> bool:
    return any(values.get(name) is None for found in PLACEHOLDER.findall(template) for name in found[:2] if name)
