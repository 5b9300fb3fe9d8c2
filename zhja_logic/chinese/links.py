"""The tree of a whole sentence in the terms of Universal Dependencies, between its tokens and between its words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..logic.model import Model
from ..results.parts import Link, Word
from ..results.spans import Span

TokenLinks = dict[int, tuple[int, str]]  # each token's head, which is 0 for the root, and its label
_UNKNOWN = "dep"


def token_links(model: Model, count: int) -> TokenLinks:
    """Always one tree. What a user's rules have left out of it, or put in a circle, hangs on its root."""
    found = {
        int(w): (int(head), str(label)) for w, head, label in sorted(model.derived["universal_link"], reverse=True)
    }
    root = min((word for word, (head, _) in found.items() if head == 0), default=1)
    below: dict[int, list[int]] = {}
    for word, (head, _) in found.items():
        below.setdefault(head, []).append(word)
    links: TokenLinks = {}
    for word in (root, *range(1, count + 1)):
        pending = [] if word in links else [(word, (0, "root") if word == root else (root, _UNKNOWN))]
        while pending:
            token, links[token] = pending.pop()
            pending += [(child, found[child]) for child in below.get(token, ()) if child not in links]
    return links


def word_links(links: TokenLinks, words: Sequence[Word]) -> Iterator[Link]:
    """A word of several tokens hangs as the highest of them does. `links` has each head before its dependents."""
    owner = [number for number, word in enumerate(words) for _ in word.parts]
    if len(owner) != len(links):  # a user's rules have broken the promise that each token is in one word
        return
    highest: dict[int, tuple[int, str]] = {}
    for token, link in links.items():
        highest.setdefault(owner[token - 1], link)
    spans = [Span(word.text, word.start, word.end) for word in words]
    for number, own in enumerate(spans):
        head, relation = highest[number]
        yield Link(own.text, own.start, own.end, spans[owner[head - 1]] if head else None, relation)
