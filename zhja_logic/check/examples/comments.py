"""The example that ends the comment of a clause, as in `%% 正在 before a verb is ている: 他正在吃饭.`"""

from __future__ import annotations

import re
from typing import NamedTuple

from ...logic.program import Program
from ...logic.syntax import Clause
from ...pipeline.knowledge import kind_of

_AFTER_COLON = re.compile(r"(?:: |^(?=[^ ]+ → ))((?:[^\x00-\x7f]|[a-z_]+=|\d)[^:;]*?)(?:\.(?:\s|$)|;|$)")
_PROSE = re.compile(r" [a-z(]")
FULL_STOPS = "。？！"


class Commented(NamedTuple):
    """`gives` is what an arrow says that the text becomes, or is empty."""

    text: str
    gives: str

    def inputs(self) -> list[str]:
        """A comment leaves out the full stop of a sentence, but its text may also be a mere phrase."""
        whole = kind_of(self.text) == "frame" or self.text[-1] in FULL_STOPS or "/" in self.text
        return [self.text] if whole else [self.text + FULL_STOPS[0], self.text]


def commented(program: Program, clause: Clause) -> list[Commented]:
    """The comment of a reason quotes what the reason speaks of, which is no input. Its `fires` is its example."""
    if clause.head.name in program.table("opening"):
        return []
    prose = " ".join(line.lstrip("% ") for line in clause.comment.split("\n"))
    found = []
    for item in (item.strip() for listed in _AFTER_COLON.findall(prose) for item in listed.split(", ")):
        text, _, gives = (item if "=" in item or "/" in item else _PROSE.split(item)[0]).partition(" → ")
        if not text.isascii():
            found.append(Commented(text.strip(), gives.strip()))
    return found
