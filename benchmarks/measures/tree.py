"""Subjects and objects in the parse tree, against a treebank's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from measures.data import Token, read_treebank
from measures.records import Record, letters, overlaps, percent
from measures.systems import System

ROLES = {"subject": ("subject", "topic"), "object": ("object", "second_object")}


def head_leaf(node: Record) -> Record:
    while heads := [child for child in node["children"] if child["relation"] == "head"]:
        node = heads[0]
    return node


def phrases(nodes: list[Record]) -> Iterator[tuple[Record, Record]]:
    """Each phrase of a tree with the word that it depends on. A verb leaf also stands for an object inside it."""
    for node in nodes:
        if not node["children"] and node["category"] == "v":
            yield {**node, "relation": "object"}, node
        yield from ((child, head_leaf(node)) for child in node["children"] if child["relation"] != "head")
        yield from phrases(node["children"])


def phrase_end(tokens: list[Token], head: int) -> int:
    below = [phrase_end(tokens, i) for i, t in enumerate(tokens) if t.head == head and t.upos != "PUNCT"]
    return max([tokens[head].end, *below])


def gold_links(tokens: list[Token]) -> Iterator[tuple[str, Token, int, list[Token]]]:
    """Role, noun, where its phrase ends, and the verbs that may carry it. Treebanks differ on a subject's verb."""
    for i, noun in enumerate(tokens):
        head = tokens[noun.head]
        if noun.upos not in ("NOUN", "PROPN", "PRON") or noun.head < 0:
            continue
        if noun.relation in ("obj", "iobj") and head.upos == "VERB" and noun.head < i:
            yield "object", noun, phrase_end(tokens, i), [head]
        elif noun.relation.startswith("nsubj") and i < noun.head:
            chain = [t for t in tokens[i:] if t.head == noun.head and t.upos in ("VERB", "AUX")]
            yield "subject", noun, phrase_end(tokens, i), [head, *chain]


def links(system: System, files: list[Path]) -> Record:
    sentences = list(read_treebank(files))
    records = system.run("analyze", "--tree", lines=[text for text, _ in sentences])
    n: Counter[tuple[str, bool]] = Counter()
    for (text, tokens), record in zip(sentences, records, strict=True):
        found = list(phrases(record.get("tree", [])))
        for role, noun, end, verbs in gold_links(tokens):
            right = any(
                phrase["relation"] in ROLES[role]
                and overlaps(phrase, noun)
                and any(overlaps(head, v) for v in verbs)
                and not letters(text[min(end, phrase["end"]) : max(end, phrase["end"])])
                for phrase, head in found
            )
            n[role, right] += 1
            if not right:
                system.miss(role, noun.form, verbs[0].form, text)
    shares = {role + "s": percent(n[role, True], n[role, True] + n[role, False]) for role in ROLES}
    return {"gold_links": n.total(), **shares, "links": percent(n["subject", True] + n["object", True], n.total())}
