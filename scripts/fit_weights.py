"""Fits kb/facts/parsing/weight.tsv on the trees in scripts/trees, and on any treebanks that are named.

    python scripts/fit_weights.py gsd.conllu gsdsimp.conllu hk.conllu pud.conllu cfl.conllu

The same inputs and seed give the same rows. docs/reading.md has the method, the time that it takes and the sources.
"""

from __future__ import annotations

import argparse
import sys
from collections import deque
from dataclasses import replace
from pathlib import Path

from fitting.gold import own_sentences
from fitting.training import Fit, Settings
from fitting.treebanks import treebank_sentences

from zhja_logic.chinese.reading.rivals import Proposer
from zhja_logic.chinese.reading.vocabulary import Vocabulary
from zhja_logic.chinese.reading.weighing import Scheme
from zhja_logic.inputs.script import Script
from zhja_logic.pipeline.shipped import shipped_program

HERE = Path(__file__).parent
HEADER = """\
# What each piece of evidence adds to a choice of the reading; 100 makes it 2.7 times as likely. evidence.pl lists the
# attributes, and `values` has one for each. Made by scripts/fit_weights.py; do not edit. Licence: NOTICE.md.
table	evidence	values	choice	weight
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("treebanks", nargs="*", type=Path, help="in CoNLL-U")
    parser.add_argument("--trees", nargs="*", type=Path, default=sorted((HERE / "trees").glob("*.txt")))
    parser.add_argument("--seed", type=int, default=Settings.seed)
    parser.add_argument("--passes", type=int, default=Settings.passes)
    parser.add_argument("--out", type=Path, default=HERE.parent / "kb/facts/parsing/weight.tsv")
    options = parser.parse_args()
    program = shipped_program()
    fold = Script(program).key
    golds = []
    for paths, read in ((options.treebanks, treebank_sentences), (options.trees, own_sentences)):
        for path in paths:
            try:
                golds += list(read(path, fold, program))
            except (OSError, ValueError, IndexError) as error:
                sys.exit(f"{path}: cannot be read as labelled sentences: {error}")
    if not golds or options.passes < 1:
        sys.exit("there is nothing to fit: give some sentences, and at least one pass")
    settings = replace(Settings(), seed=options.seed, passes=options.passes)
    fit = Fit(Scheme(program), Proposer(Vocabulary(program)), golds, settings)
    fit.take_stock(fit.fit_words())
    rows = fit.rows(deque(fit.passes(), maxlen=1)[0])
    options.out.write_text(HEADER + "".join("\t".join(map(str, row)) + "\n" for row in rows), encoding="utf-8")
    print(f"{len(rows):,} weights from {len(golds):,} sentences")


if __name__ == "__main__":
    main()
