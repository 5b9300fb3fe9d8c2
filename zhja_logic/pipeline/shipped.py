"""The knowledge base that comes with the package."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import zhja_kb

from ..logic.cache import load_cached
from ..logic.loader import Sources

ROOT = Path(zhja_kb.__file__).parent


@cache
def shipped() -> Sources:
    return load_cached(ROOT)
