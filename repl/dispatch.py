"""What to do with a line when no command says."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from zhja_logic import Analyzer, Result


def read(analyzer: Analyzer, line: str) -> Result:
    """A frame is ordered, Japanese is translated, and Chinese is analysed."""
    kind = analyzer.classify(line, questions=False)
    if kind == "frame":
        return analyzer.order(line)
    return analyzer.translate(line, "zh") if kind == "japanese" else analyzer.analyze(line)
