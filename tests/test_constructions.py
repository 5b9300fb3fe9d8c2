"""Each row of the shared table of constructions is used on its own examples, in each direction that it serves."""

import pytest
from conftest import shared_knowledge

from zhja_logic import Analyzer

# Known faults: on these rows' examples, another reading or a lexicon entry takes the words of the cue.
# The comparison is exact, so a row that is mended has to leave its list.
UNUSED = {
    "zh": "again in-advance sounds while-still rather-than lacking-it goes-without-saying",
    "ja": "cannot-help hope-that grow learn-to might expected-that whether while just-as compared-with want-to-know "
    "in-case hardly-call until-noun",
}


@pytest.mark.parametrize(("column", "to"), [(3, "zh"), (4, "ja")])
def test_each_construction_is_decided_on_its_example(analyzer, column, to):
    rows = [row for row, _ in shared_knowledge().program.table("construction") if row[column]]
    results = analyzer.translate_many([row[column] + "。" for row in rows], to)
    unused = [
        row[0]
        for row, result in zip(rows, results, strict=True)
        if not any(found.kind == "construction" and found.chosen == row[1] for found in result.all_decisions)
    ]
    assert len(rows) > 80
    assert sorted(unused) == sorted(UNUSED[to].split())


def test_a_construction_of_ones_own_serves_both_directions(folder):
    mine = folder("""
        adds_to(construction). adds_to(japanese_cue). adds_to(chinese_cue).
        adds_to(japanese_part). adds_to(chinese_part).
        construction('my-bound', certainty, ending, '彼は来るに定まっている', '他必定来').
        japanese_cue('に定まっている', predicate, 'my-bound'). chinese_cue('必定', '', 'my-bound').
        japanese_part('my-bound', 186, plain, 'に相違', nai, ''). chinese_part('my-bound', adverb, '铁定').
        """)
    analyzer = Analyzer(kb=mine)
    assert analyzer.translate("彼は来るに定まっている。").translation == "他铁定来。"
    assert analyzer.translate("他必定来。").translation == "彼は来るに相違ない。"
