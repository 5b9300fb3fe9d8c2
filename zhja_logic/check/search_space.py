"""The inputs that a proof searches."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..logic.syntax import Facts, Row
from ..traces.trace import Trace


@dataclass(frozen=True)
class Choice:
    """One way to fill a slot of the search: what it adds to the input, and to the sentence that is printed."""

    label: str
    facts: tuple[tuple[str, Row], ...]
    final: bool = False  # nothing may come after it


@dataclass(frozen=True)
class Space:
    """The inputs that a proof covers.

    Each slot is empty or takes one choice from each of its groups; a group that allows none holds an empty choice.
    In an `ordered` space the filled slots come first. `show` turns the chosen labels into an input that replays.
    """

    stage: str
    slots: Sequence[Sequence[Sequence[Choice]]]
    ordered: bool
    description: str
    show: Callable[[list[list[str]], Facts], tuple[str, Trace]]
    required: int = 0  # this many slots, from the first, are never empty
