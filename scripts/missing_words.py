"""Print what the lexicon lacks of a word list: words, their classes, and separable verbs.

python scripts/missing_words.py LIST.tsv

Each line has a word and, after tabs, perhaps its classes (V/N), a level, and `separable`. Variants are joined by |.
"""

from __future__ import annotations

import argparse
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from tables import read

# Our classes that satisfy each class of the list. Affixes and the like ask for none.
CLASSES = {
    "N": {"n", "t", "s", "h", "ns", "nr", "vn", "an"},
    "V": {"v", "vn", "av"},
    "Adj": {"a", "b", "av", "an"},
    "Adv": {"d"},
    "Num": {"m"},
    "M": {"q"},
    "Pron": {"r"},
    "Prep": {"p"},
    "Conj": {"c"},
    "Aux": {"u", "y"},
    "Intj": {"y"},
    "Phonetic": {"y"},
}


def spellings(entry: str) -> list[str]:
    """Each variant, without the number of a homograph or what is in brackets: 面1, 们（朋友们）, …极了."""
    return [word for variant in entry.split("|") if (word := re.sub(r"（.*?）|\(.*?\)|[\d…\s]", "", variant))]


def gaps(lines: list[str]) -> Iterator[str]:
    listed: defaultdict[str, set[str]] = defaultdict(set)
    for row in read("word_class"):
        listed[row[0]].add(row[1])
    separable = {row[0] for row in read("liheci")}
    for line in lines:
        entry, classes, _, mark, *_ = [*line.split("\t"), "", "", ""]
        for word in spellings(entry):
            if word not in listed:
                yield f"word\t{word}\t{classes or '-'}"
            else:
                for name in classes.split("/"):
                    if name in CLASSES and not CLASSES[name] & listed[word]:
                        yield f"class\t{word}\t{name}"
            if mark == "separable" and not {word, word.removesuffix("儿")} & separable:
                yield f"liheci\t{word}\t{classes or '-'}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("list", type=Path, help="the word list, in UTF-8")
    path: Path = parser.parse_args().list
    try:
        lines = path.read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeDecodeError) as error:
        parser.error(f"cannot read {path}: {error}")
    for gap in dict.fromkeys(gaps(lines)):
        print(gap)


if __name__ == "__main__":
    main()
