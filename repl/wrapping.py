"""Breaks mixed Latin, Chinese and Japanese text into lines. Rich breaks only at spaces, which the last two lack."""

from __future__ import annotations

import re
from itertools import chain

from rich.cells import cell_len, chop_cells

_CLOSERS = "、。，；：！？）」』”…,.;:!?)"
_OPENERS = "（「『“("
# A Latin word, a run of up to four ideographs, or any other character, with the marks that must stay beside it.
_UNIT = re.compile(rf"[{_OPENERS}]*(?:[!-~]+|[一-鿿]{{1,4}}|.)[{_CLOSERS}]* *")


def wrapped(text: str, width: int | None, between: str = "") -> list[str]:
    """With `between`, breaks there first. A width of None leaves the text whole."""
    if width is None:
        return [text]
    parts = re.split(f"(?<={between})", text) if between else [text]
    units = [
        unit for part in parts for unit in ([part] if between and cell_len(part) <= width else _UNIT.findall(part))
    ]
    chopped = ([unit] if cell_len(unit.rstrip()) <= width else chop_cells(unit, width) for unit in units)
    lines = [""]
    for unit in chain.from_iterable(chopped):
        if cell_len(lines[-1] + unit.rstrip()) > width:
            lines.append("")
        lines[-1] += unit
    return [line.rstrip() for line in lines]
