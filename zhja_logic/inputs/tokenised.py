"""Input that is already cut into words: lists, `word/TAG` lines and CoNLL-U."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ..errors import InputError
from .text import HAN, check_text

Tagged = list[tuple[str, "str | None"]]
Source = str | Sequence[str | tuple[str, "str | None"]]
_PAIR = re.compile(r"(.+)/(\?[A-Za-z]*|[A-Za-z][A-Za-z0-9]*)")
_CONLLU_ROW = re.compile(r"[0-9]+(?:[-.][0-9]+)?\t")
_CONLLU_COMMENT = re.compile(r"#\s*(?:sent_id|text|newdoc|newpar|global\.columns)\b")
_SENT_ID = re.compile(r"#\s*sent_id\s*=\s*(\S+)\s*")


class NamedWords(Tagged):
    """A sentence of CoNLL-U, with its `sent_id` if it has one."""

    sent_id = ""


def as_tagged(source: object) -> Tagged | None:
    """The words of tokenised input, with their tags; None for raw text."""
    if isinstance(source, str):
        pairs = [_PAIR.fullmatch(item) for item in check_text(source).split()]
        tagged: Tagged = [(pair[1], pair[2]) for pair in pairs if pair]
        return tagged if all(pairs) and any(re.search(f"[{HAN}]", word) for word, _ in tagged) else None
    if not isinstance(source, list | tuple):
        raise InputError(f"expected text or a list of tokens, not {type(source).__name__}")
    words: Tagged = []
    for item in source:
        pair = (item, None) if isinstance(item, str) else item
        if not (isinstance(pair, list | tuple) and len(pair) == 2 and isinstance(pair[1], str | None)):
            raise InputError(f"a token is a string or a (string, tag) pair, not {item!r}")
        words.append((check_text(pair[0]), pair[1]))
    return words


def records(lines: Iterable[str | InputError]) -> Iterator[tuple[int, Source | InputError]]:
    """The inputs of a file with their line numbers: each non-blank line, or each sentence of CoNLL-U."""
    block: list[tuple[int, str]] = []
    conllu, sent_id = False, ""
    for number, line in enumerate(lines, 1):
        if isinstance(line, str):
            conllu = conllu or bool(_CONLLU_COMMENT.match(line) or (_CONLLU_ROW.match(line) and line.count("\t") == 9))
            if conllu and line.startswith("#"):
                sent_id = named[1] if (named := _SENT_ID.fullmatch(line)) else sent_id
                continue
            if conllu and _CONLLU_ROW.match(line):
                block.append((number, line))
                continue
        if block:
            yield block[0][0], _conllu_words(block, sent_id)
            block, sent_id = [], ""
        if isinstance(line, InputError) or line.strip():
            yield number, line
    if block:
        yield block[0][0], _conllu_words(block, sent_id)


def _conllu_words(block: list[tuple[int, str]], sent_id: str) -> Tagged | InputError:
    rows = [line.rstrip().split("\t") for _, line in block]
    for (number, _), row in zip(block, rows, strict=True):
        if len(row) != 10:
            return InputError.of("error-conllu-columns", number, len(row))
    words = NamedWords((row[1], None if row[3] == "_" else row[3]) for row in rows if row[0].isdigit())
    words.sent_id = sent_id
    return words
