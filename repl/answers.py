"""An answer on the terminal: its opening, its proof, and the other decisions that the question fits."""

from __future__ import annotations

from collections.abc import Iterator

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions
from rich.text import Text

from zhja_logic import Answer

from .language import Say
from .render import Prose, padded, text
from .wrapping import wrapped

_WIDEST_COLUMN = 64


class AnswerView:
    """Citations stand in a column where there is room, and else on the line below."""

    def __init__(self, answer: Answer, say: Say) -> None:
        self.answer, self.say = answer, say

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Text | Prose]:
        width = None if console.soft_wrap else options.max_width
        yield Prose(self.answer.answer, style="bold")
        yield from self._proof(width)
        if self.answer.others:
            yield text(self.say("repl-other-decisions"), "dim")
            for number, question in self.answer.others:
                yield text(f"{number:>3}  ", "dim") + text(question)

    def _proof(self, width: int | None) -> Iterator[Text]:
        rows = [(branch, node, f"{node.mark} {node.label}{node.text}") for branch, node in self.answer.proof.lines()]
        column = min(max((cell_len(branch + line) for branch, _, line in rows), default=0), _WIDEST_COLUMN)
        for branch, node, line in rows:
            lead = text(branch, "dim") + text(line[:2], "green" if node.mark == "✓" else "red")
            whole = lead + text(line[2:])
            joined = padded(whole, column) + "  " + text(node.citation, "dim") if node.citation else whole
            if width is None or cell_len(joined.plain) <= width:
                yield joined
                continue
            below = text(branch.replace("├─", "│ ").replace("└─", "  ") + ("│ " if node.children else "  "), "dim")
            room = max(width - len(below), 12)
            first, *rest = wrapped(line[2:], room)
            yield lead + text(first)
            yield from (below + text(piece) for piece in rest)
            yield from (below + text(piece, "dim") for piece in wrapped(node.citation, room, " · ") if piece)
