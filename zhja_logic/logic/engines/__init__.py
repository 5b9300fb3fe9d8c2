"""Three engines behind one interface: a plan and facts in, a model out."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module
from typing import Protocol, cast

from ...errors import EngineError, Message
from ..plan import Plan
from ..syntax import Facts, Row

Relations = dict[str, set[Row]]

_INSTALL = {
    "swi": Message("error-install-swi"),
    "clingo": Message("error-install", "clingo"),
    "pydatalog": Message("error-install", "pyDatalog"),
}
NAMES = tuple(_INSTALL)


class Solver(Protocol):
    """A plan compiled for one engine. It may be called from any thread."""

    def solve(self, requests: Sequence[Facts]) -> list[Relations]:
        """For each request, every relation in the plan's `wanted`."""


def solver_class(name: str) -> Callable[[Plan], Solver]:
    if name not in _INSTALL:
        raise EngineError.of("error-unknown-engine", repr(name), ", ".join(NAMES))
    try:
        return cast("Callable[[Plan], Solver]", import_module(f".{name}_engine", __name__).Solver)
    except (ImportError, OSError, RuntimeError) as error:
        raise EngineError.of("error-engine-missing", name, str(error), _INSTALL[name]) from None


@cache
def is_installed(name: str) -> bool:
    try:
        solver_class(name)
    except EngineError:
        return False
    return True


def resolve(name: str) -> str:
    """The engine that a name stands for: `auto` is SWI-Prolog where it imports, else clingo."""
    if name == "auto":
        name = "swi" if is_installed("swi") else "clingo"
    solver_class(name)
    return name
