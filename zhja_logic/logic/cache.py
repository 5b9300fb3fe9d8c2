"""Keeps what is made of the shipped knowledge base in the user's cache folder. Everything works without it."""

from __future__ import annotations

import hashlib
import os
import pickle
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from platformdirs import user_cache_path

from .loader import Sources, load
from .table import collector_paused

T = TypeVar("T")


def remembered(source: Path, name: str, state: str, kind: type[T], make: Callable[[], T]) -> T:
    """What was made of one installation's file or folder, while that is in the same state."""
    place = f"{hashlib.sha256(os.fsencode(source.resolve())).hexdigest()[:12]}-{name}"
    folder = Path(os.environ.get("ZHJA_CACHE") or user_cache_path("zhja-logic") / "kb")
    path = folder / f"{place}-{state[:20]}.pickle"
    with suppress(Exception), collector_paused():  # a missing or damaged cache is made again
        if isinstance(found := pickle.loads(path.read_bytes()), kind):
            return found
    made = make()
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        for old in folder.glob(f"{place}-*.pickle"):
            old.unlink()
        draft = path.with_suffix(f".{os.getpid()}")
        draft.write_bytes(pickle.dumps(made, pickle.HIGHEST_PROTOCOL))
        draft.replace(path)
    return made


def load_cached(root: Path) -> Sources:
    """Its state is the rule files, the tables' places, and the code that reads them."""
    state = hashlib.sha256()
    for path in sorted([*root.rglob("*.pl"), *Path(__file__).parent.glob("*.py")]):
        state.update(os.fsencode(path) + path.read_bytes())
    state.update(b" ".join(sorted(map(os.fsencode, root.rglob("*.tsv")))))
    return remembered(root, "rules", state.hexdigest(), Sources, lambda: load(root))
