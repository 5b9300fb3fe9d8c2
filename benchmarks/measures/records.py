"""Small tests on JSON records and their spans, shared by the measures."""

from __future__ import annotations

import re
from typing import Any

from measures.data import Token

Record = dict[str, Any]
KANA = re.compile(r"[ぁ-んァ-ン]")


def percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 1) if whole else 0.0


def letters(text: str) -> str:
    return re.sub(r"\W", "", text)


def overlaps(span: Record | None, token: Token) -> bool:
    return span is not None and span["start"] < token.end and token.start < span["end"]


def names(span: Record | None, token: Token) -> bool:
    """Does the span point at this token, give or take a different cut?"""
    return span is not None and overlaps(span, token) and span["end"] - span["start"] <= len(token.form) + 2


def joined(record: Record, offset: int) -> bool:
    return any(word["start"] < offset < word["end"] for word in record.get("words", []))
