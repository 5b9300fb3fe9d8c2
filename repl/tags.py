"""What the tags of the word classes mean: the legend under an analysis, and the whole list."""

from __future__ import annotations

from collections.abc import Iterable

from rich.cells import cell_len

from .language import Say, label

GROUPS = {
    "nouns": ("n", "t", "s", "h", "ns", "nr", "r"),
    "verbs": ("v", "v1", "a", "b"),
    "double": ("vn", "av", "an"),
    "others": ("d", "m", "q", "p", "c", "u", "y", "i", "x", "w"),
    "compounds": ("n9", "m9", "mq", "r9", "N9"),
}
_BETWEEN = " · "


def legend(say: Say, tags: Iterable[str], width: int) -> list[str]:
    """Lines that fit the width, and never part a tag from its meaning."""
    lines: list[str] = []
    for tag in dict.fromkeys(tags):
        entry = f"{tag} {label(say, 'tag', tag)}"
        if lines and cell_len(lines[-1] + _BETWEEN + entry) <= width:
            lines[-1] += _BETWEEN + entry
        else:
            lines.append(entry)
    return lines
