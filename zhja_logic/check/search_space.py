"""The inputs that a proof searches."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..logic.program import Program
from ..logic.syntax import Facts, Row
from ..traces.trace import Trace


@dataclass(frozen=True)
class Choice:
    """One way to fill a slot of the search: what it adds to the input, and to the sentence that is printed."""

    label: str
    facts: tuple[tuple[str, Row], ...]
    final: bool = False  # nothing may come after it
    odd: bool = False  # a counter-example does without it if it can
    allows: tuple[str, ...] = ()  # conditions, in any words, that hold once it is taken
    needs: tuple[str, ...] = ()  # it is taken only where other choices make all of these hold
    never_with: tuple[tuple[str, ...], ...] = ()  # and never where all the conditions of one of these do


@dataclass(frozen=True)
class Replay:
    """An input as a user would type it. `note` says what cannot be typed, such as which reading is meant.

    Typed, the input may come out otherwise than the search took it. `as_searched` then has it with the facts searched.
    """

    sentence: str
    trace: Trace
    note: str = ""
    as_searched: Replay | None = None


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
    show: Callable[[list[list[str]]], Replay]
    required: int = 0  # this many slots, from the first, are never empty
    refused: tuple[str, ...] = ()  # an input on which one of these relations holds is an error, and is not searched

    @cached_property
    def offered(self) -> Facts:
        """Every fact that some input of the space has."""
        offered: dict[str, set[Row]] = {}
        for slot in self.slots:
            for name, row in (fact for group in slot for choice in group for fact in choice.facts):
                offered.setdefault(name, set()).add(row)
        return offered


def invariant_relations(program: Program, stage: str) -> list[str]:
    return list(dict.fromkeys(str(r[1]) for r in program.table("invariants").rows(stage) if r[1] in program.rules))
