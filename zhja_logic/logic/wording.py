"""Fills the knowledge base's templates: `{Word}` or `{1}`, `{From-To}`, `{2:raw}` and `[is|is not]`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from ..errors import InputError
from .program import Program
from .syntax import Value

LANGUAGES = ("en", "ja", "zh")
PLACEHOLDER = re.compile(r"\{(\w+)(?:-(\w+))?(:raw)?\}")
_POLARITY = re.compile(r"\[([^\[\]|]*)\|([^\[\]|]*)\]")

Namer = Callable[[Value, Value], "str | None"]  # the user's own text from one position or word to another


def check_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise InputError(f"unknown language {lang!r}; choose {', '.join(LANGUAGES)}")
    return lang


class Wording:
    def __init__(self, program: Program, lang: str, namer: Namer = lambda first, last: None) -> None:
        self.program, self.lang, self.namer = program, lang, namer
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
        return self.message("sentence", text[:1].upper() + text[1:] if re.match("[a-z]+ ", text) else text)

    def source(self, rule: str) -> str:
        """The paper and section that a named rule comes from."""
        _, key, section = self.program.named[rule][0]
        papers = self.program.table("paper").rows(key)
        place = f"§{section}" if str(section)[:1].isdigit() else section
        return f"{papers[0][1] if papers else key}" + (f", {place}" if section else "")

    def fill(self, template: str, values: Mapping[str, Value | None], *, positive: bool = True) -> str:
        def show(found: re.Match[str]) -> str:
            first, last = values.get(found[1]), values.get(found[2] or found[1])
            if first is None or last is None:
                return self.message("anything")
            return str(first) if found[3] else self.namer(first, last) or self.term(first)

        return PLACEHOLDER.sub(show, _POLARITY.sub(r"\1" if positive else r"\2", template))
