"""Reads the labelled trees of scripts/trees. Run on some files, it reports each line that is malformed or repeated."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

CLASSES = "n nr ns t s h r m q i x v a b d p c u y w"
RELATIONS = (
    "compound attribute owner modifier de measure numeral count counted located suffix conjunct conjunction apposition "
    "aside preposition subject topic theme time adjunct adverb modal manner link passive means call aspect particle "
    "result infix direction again object second_object quantity state copy clause then setting"
)
_ITEM = re.compile(r"(?P<open>\[*)(?P<text>[^\s\[\]]+)/(?P<tag>[a-z]+)(?::(?P<relation>\w+))?(?P<close>(?:\]:\w+)*)")


@dataclass
class Labelled:
    """A word. `head` is an index into its sentence, and -1 for the root."""

    text: str
    tag: str
    relation: str
    head: int = -1


def read_tree(line: str) -> list[Labelled]:
    words: list[Labelled] = []
    phrases: list[list[int]] = [[]]  # the open phrases, each as the heads of its parts

    def close(relation: str) -> int:
        parts = phrases.pop()
        heads = [part for part in parts if not words[part].relation]
        if len(heads) != 1:
            raise ValueError(f"{len(heads)} heads among {' '.join(words[part].text for part in parts)}")
        for part in parts:
            words[part].head = heads[0]
        words[heads[0]].relation, words[heads[0]].head = relation, -1
        return heads[0]

    for item in line.split():
        found = _ITEM.fullmatch(item)
        if not found or found["tag"] not in CLASSES.split():
            raise ValueError(f"cannot read {item}")
        relations = found["close"].split("]:")[1:]
        if unknown := {*relations, found["relation"]} - {*RELATIONS.split(), None}:
            raise ValueError(f"no such relation: {unknown.pop()}")
        phrases += [[] for _ in found["open"]]
        phrases[-1].append(len(words))
        words.append(Labelled(found["text"], found["tag"], "mark" if found["tag"] == "w" else found["relation"] or ""))
        for relation in relations:
            if len(phrases) == 1:
                raise ValueError(f"{item} closes more than was opened")
            head = close(relation)
            phrases[-1].append(head)
    if len(phrases) > 1:
        raise ValueError("a bracket is left open")
    close("root")
    return words


def numbered_lines(path: Path) -> Iterator[tuple[int, str]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return ((number, line) for number, line in enumerate(lines, 1) if line.strip() and not line.startswith("#"))


def faults(paths: list[Path]) -> Iterator[str]:
    seen = set()
    for path in paths:
        for number, line in numbered_lines(path):
            try:
                text = "".join(word.text for word in read_tree(line))
            except ValueError as error:
                yield f"{path}:{number}: {error}"
                continue
            if text in seen:
                yield f"{path}:{number}: repeats {text}"
            seen.add(text)


if __name__ == "__main__":
    report = list(faults([Path(name) for name in sys.argv[1:]]))
    print("\n".join([*report, f"{len(report)} faults"]))
    sys.exit(bool(report))
