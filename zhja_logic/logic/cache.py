"""Keeps the parsed shipped knowledge base in the user's cache folder. Without the cache, everything still works."""

from __future__ import annotations

import hashlib
import os
import pickle
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

from .loader import Sources, load
from .table import collector_paused


def _name(root: Path) -> tuple[str, str]:
    """This installation's name and its state: the rule files, the tables' places, and the code that reads them."""
    state = hashlib.sha256()
    for path in sorted([*root.rglob("*.pl"), *Path(__file__).parent.glob("*.py")]):
        state.update(os.fsencode(path) + path.read_bytes())
    state.update(b" ".join(sorted(map(os.fsencode, root.rglob("*.tsv")))))
    return hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:12], state.hexdigest()[:20]


def load_cached(root: Path) -> Sources:
    place, state = _name(root)
    folder = Path(os.environ.get("ZHJA_CACHE") or user_cache_path("zhja-logic") / "kb")
    path = folder / f"{place}-{state}.pickle"
    with suppress(Exception), collector_paused():  # a missing or damaged cache is made again
        if isinstance(sources := pickle.loads(path.read_bytes()), Sources):
            return sources
    sources = load(root)
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        for old in folder.glob(f"{place}-*.pickle"):
            old.unlink()
        draft = path.with_suffix(f".{os.getpid()}")
        draft.write_bytes(pickle.dumps(sources, pickle.HIGHEST_PROTOCOL))
        draft.replace(path)
    return sources
