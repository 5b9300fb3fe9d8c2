"""The knowledge base that comes with the package."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import zhja_kb

from ..logic import engines
from ..logic.cache import load_cached
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.reasoner import Reasoner

ROOT = Path(zhja_kb.__file__).parent


@cache
def shipped() -> Sources:
    return load_cached(ROOT)


@cache
def shipped_program() -> Program:
    return Program(shipped())


def forget_shipped() -> None:
    """After its files were written to."""
    for remembered in (shipped, shipped_program, _reasoner):
        remembered.cache_clear()


def shipped_reasoner(engine: str) -> Reasoner:
    """Serves every analyzer that has no folder, whatever its language, so that each plan is compiled once."""
    return _reasoner(engine, engines.resolve(engine))


@cache
def _reasoner(engine: str, resolved: str) -> Reasoner:
    """`resolved` is only part of the key: what `auto` stands for depends on what imports."""
    return Reasoner(shipped_program().checked(), engine)
