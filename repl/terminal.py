"""The console. Everything printed passes through `safe`, so users' text cannot drive the terminal."""

from __future__ import annotations

import json
import re
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rich.console import Console

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def safe(text: object) -> str:
    return _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", str(text)).replace("\t", " ")


def json_line(record: dict[str, Any]) -> str:
    return safe(json.dumps(record, ensure_ascii=False))


def console(*, stderr: bool = False) -> Console:
    """Rich drops colour for pipes and under NO_COLOR. Piped lines are never wrapped."""
    from rich.console import Console

    made = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    made.soft_wrap = not made.is_terminal
    return made
