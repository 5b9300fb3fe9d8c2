"""Fit the weight of each sign of doubt, and the limit up to which a translation is sure.

python scripts/fit_doubts.py GRADED.tsv

Each line has a source sentence and, after a tab, the grade of the translation that it gets now: A (right),
B (understandable), C or D. The weights are those of a logistic regression of "below B" on the signs, kept from
going under zero. The limit is the highest under which at most `--risk` of the sure sentences are below B.
"""

from __future__ import annotations

import argparse
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from tables import read, rewrite

from zhja_logic.logic.loader import Sources
from zhja_logic.pipeline.knowledge import Knowledge, kind_of
from zhja_logic.traces.translation import TranslationWorkings

SCALE = 100  # a weight is a whole number
DECISIVE = 1000  # the weight of a word that is not rendered, which no limit allows
FLOOR = 0.1  # every sign counts for something, though the sample may have too few of it to show that
PENALTY, STEP, PASSES = 2.0, 0.3, 600
Graded = tuple[Counter[str], bool]


def weights(sample: Sequence[Graded]) -> dict[str, int]:
    found, bias = dict.fromkeys(sorted({sign for signs, _ in sample for sign in signs}), FLOOR), 0.0
    for _ in range(PASSES):
        errors = [
            1 / (1 + math.exp(-bias - sum(found[sign] * count for sign, count in signs.items()))) - wrong
            for signs, wrong in sample
        ]
        bias -= STEP * sum(errors) / len(sample)
        for sign, weight in found.items():
            slope = sum(error * signs[sign] for error, (signs, _) in zip(errors, sample, strict=True))
            found[sign] = max(FLOOR, weight - STEP * (slope + PENALTY * weight) / len(sample))
    return {sign: DECISIVE if sign.endswith("untranslated") else round(SCALE * found[sign]) for sign in found}


def limit(sample: Sequence[Graded], weight: dict[str, int], risk: float) -> int:
    scored = [(sum(weight[sign] * count for sign, count in signs.items()), wrong) for signs, wrong in sample]
    best = 0
    for most in sorted({score for score, _ in scored if score < DECISIVE}):
        sure = [wrong for score, wrong in scored if score <= most]
        if sum(sure) <= risk * len(sure):
            best = most
    sure = [wrong for score, wrong in scored if score <= best]
    print(f"limit {best}: {len(sure)} of {len(scored)} are sure, and {sum(sure)} of those are below B")
    return best


def fit(samples: dict[str, list[Graded]], risk: float) -> None:
    weight, limits = dict(read("doubt_weight")), dict(read("sure_limit"))
    for to, sample in samples.items():
        found = weights(sample)
        weight |= {sign: str(value) for sign, value in found.items()}
        limits[to] = str(limit(sample, found, risk))
    rewrite("doubt_weight", map(list, weight.items()))
    rewrite("sure_limit", map(list, limits.items()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graded", type=Path)
    parser.add_argument("--risk", type=float, default=0.055)
    arguments = parser.parse_args()
    knowledge = Knowledge(Sources(), "auto", "en")
    samples: defaultdict[str, list[Graded]] = defaultdict(list)
    for line in arguments.graded.read_text(encoding="utf-8").splitlines():
        text, grade = line.split("\t")
        workings = knowledge.direct.work_out("to_chinese" if kind_of(text) == "japanese" else "to_japanese", text)
        assert isinstance(workings, TranslationWorkings)
        samples[workings.to].append((Counter(workings.signs), grade in "CD"))
    fit(samples, arguments.risk)


if __name__ == "__main__":
    main()
