"""Put first, for each word, the sense that translators use most; rebuild usual_ending.tsv and attested.tsv.

python scripts/fit_senses.py PAIRS.tsv ...

Each line has a Japanese sentence and, after a tab, its Chinese. The script adds no sense: it only changes which of
a word's rows has the rank 1, in noun_sense.tsv, adverb_sense.tsv and pattern.tsv.
"""

from __future__ import annotations

import argparse
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import rjieba
from tables import read, rewrite, write

from zhja_logic.check.lexicon.trials import ONE_WAY
from zhja_logic.japanese.morphemes import Morpheme, morphemes

LONGEST = 4  # words in an entry
LEAD = 1.5  # sentences by which a sense has to beat the first one, beyond chance
RATIO = 1.4  # and the factor by which it has to
SHARE = 0.25  # of the sentences with the rarer word of a pair, those that attest the pair
COMMON = 0.6  # the share of a verb's unmarked uses that makes an ending its usual one
# The columns of the Japanese, the Chinese, and the ranks into Chinese and into Japanese.
TABLES = {"noun_sense": (0, 1, 5, 6), "adverb_sense": (0, 1, 3, 4), "pattern": (1, 2, 3, 4)}
MARKERS = {*"了着过不没别会要能想在请吗吧呢", "正在", "可以", "应该", "必须", "已经", "没有"}
Row = list[str]


def runs(words: Sequence[str], last: Sequence[str]) -> set[str]:
    """Every few words in a row, the last of them in the form that a table would have."""
    return {
        "".join(words[start:end]) + last[end]
        for end in range(len(words))
        for start in range(max(0, end - LONGEST), end + 1)
    }


def japanese_runs(found: list[Morpheme]) -> set[str]:
    surfaces = [morpheme.surface for morpheme in found]
    listed = runs(surfaces, [morpheme.lemma for morpheme in found]) | runs(surfaces, surfaces)
    return listed | {morpheme.surface + "だ" for morpheme in found if morpheme.part[0] == "形状詞"}


class Corpus:
    """The pairs in which each text occurs: `where[0]` for Japanese, and `where[1]` for Chinese."""

    def __init__(self, pairs: list[Row]) -> None:
        self.japanese = [morphemes(pair[0]) for pair in pairs]
        self.chinese: list[list[str]] = [rjieba.cut(pair[1], False) for pair in pairs]
        self.where: tuple[defaultdict[str, set[int]], ...] = (defaultdict(set), defaultdict(set))
        for number, (found, words) in enumerate(zip(self.japanese, self.chinese, strict=True)):
            for side, texts in enumerate((japanese_runs(found), runs(words, words))):
                for text in texts:
                    self.where[side][text].add(number)

    def excess(self, source: set[int], target: set[int]) -> float:
        """In how many more pairs the two stand together than chance would have it."""
        return len(source & target) - len(source) * len(target) / len(self.japanese)


def reranked(rows: list[Row], rank: int, support: Callable[[Row], float]) -> bool:
    ordered = sorted((row for row in rows if int(row[rank]) < ONE_WAY), key=lambda row: int(row[rank]))
    best = max(ordered, key=support, default=None)
    if not best or ordered[0][rank] != "1" or support(best) < max(0, support(ordered[0])) * RATIO + LEAD:
        return False
    for place, row in enumerate([best, *(row for row in ordered if row is not best)], 1):
        row[rank] = str(place)
    return True


def fit_table(name: str, corpus: Corpus, kept: set[tuple[str, ...]]) -> int:
    """A pattern that holds a noun, or that names the nouns of a slot, is no word's usual sense."""
    rows, columns, changed = read(name), TABLES[name], 0
    classes = {row[2] for row in read("noun_sense")} | {"any", "agent", "concrete"}
    open_slots = {(row[0], row[1]) for row in read("slot_class") if row[2] in classes and row[1] != "absorbed"}
    special = {row[0] for row in read("slot") if (row[0], row[1]) not in open_slots}
    for side in (0, 1):
        senses = defaultdict(list)
        for row in rows:
            senses[row[columns[side]]].append(row)
        for word, found in senses.items():
            if (word, "ja" if side else "zh") in kept or not (source := corpus.where[side].get(word)):
                continue

            def support(row: Row, side: int = side, source: set[int] = source) -> float:
                if name == "pattern" and row[0] in special and row[columns[2 + side]] != "1":
                    return 0
                return corpus.excess(source, corpus.where[1 - side].get(row[columns[1 - side]], set()))

            changed += reranked(found, columns[2 + side], support)
    rewrite(name, rows)
    return changed


def ending(found: list[Morpheme]) -> str:
    """What the last verb of a sentence expresses, of the endings that Chinese may leave unmarked."""
    tail = [morpheme.normal for morpheme in found if morpheme.part[0] not in ("補助記号", "空白")][-5:]
    joined = " ".join(tail)
    return "progressive" if "て 居る" in joined or "てる" in tail else "past" if "た" in tail[-2:] else "none"


def usual_endings(corpus: Corpus) -> Iterator[tuple[str, str, int]]:
    verbs = defaultdict(set)
    for row in read("pattern"):
        verbs[row[2]].add(row[1])
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for found, words in zip(corpus.japanese, corpus.chinese, strict=True):
        if MARKERS.isdisjoint(words):
            closing = japanese_runs(found[-7:])
            for word in {word for word in words if not verbs[word].isdisjoint(closing)}:
                counts[word][ending(found)] += 1
    for word, seen in counts.items():
        feature, count = seen.most_common(1)[0]
        if feature != "none" and count >= COMMON * seen.total():
            yield word, feature, count


def attested(corpus: Corpus) -> Iterator[tuple[str, str]]:
    """The pairs of the lexicon that stand together in a fair share of the sentences that hold the rarer word."""
    for name, columns in TABLES.items():
        for row in read(name):
            japanese, chinese = (corpus.where[side].get(row[columns[side]], set()) for side in (0, 1))
            if corpus.excess(japanese, chinese) > SHARE * min(len(japanese), len(chinese)):
                yield row[columns[0]], row[columns[1]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pairs", type=Path, nargs="+", help="sentence pairs, in UTF-8")
    try:
        lines = [line for path in parser.parse_args().pairs for line in path.read_text("utf-8-sig").splitlines()]
    except (OSError, UnicodeDecodeError) as error:
        parser.error(f"cannot read the pairs: {error}")
    corpus = Corpus([line.split("\t") for line in lines if "\t" in line])
    notes = (Path(__file__).parent / "kept_senses.txt").read_text("utf-8").splitlines()
    kept = {(word, line[:2]) for line in notes if not line.startswith("#") for word in line.split()[1:]}
    for name in TABLES:
        print(f"{name}: {fit_table(name, corpus, set(kept))} words have a new first sense")
    comment = "The ending that a Chinese verb with no marker usually has in Japanese, and in how many sentences."
    write("usual_ending", comment, "verb\tfeature\tcount", usual_endings(corpus))
    write("attested", "The senses that translators have been seen to use.", "japanese\tchinese", attested(corpus))


if __name__ == "__main__":
    main()
