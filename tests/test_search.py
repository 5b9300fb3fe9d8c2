"""The packed search: its scores, its margins and its demands."""

import numpy as np
import pytest
from conftest import shared_knowledge

from zhja_logic.chinese.reading.demands import BINDING, Pin, Text
from zhja_logic.logic.search.forest import Forest
from zhja_logic.logic.search.trees import Outcome
from zhja_logic.logic.search.weights import CODES, Index, keys

TEXTS = ["他把门锁上了", "别再生妈妈的气", "我下午三点在门口等你", "的把他了从"]


def chooser():
    return shared_knowledge().chinese.chooser


def test_an_index_finds_each_entry_of_a_key_and_no_other():
    values = [f"value {number}" for number in range(3000)]
    held = keys("word", "text", [CODES.of(values[:2000] + values[:500])])
    index = Index(held, np.arange(len(held)))
    entry, item = index.find(keys("word", "text", [CODES.of(values)])[None, :])
    expected = [(number, number) for number in range(2000)] + [(2000 + number, number) for number in range(500)]
    assert sorted(zip(index.choice[entry].tolist(), item.tolist(), strict=True)) == expected


@pytest.mark.parametrize("text", TEXTS)
def test_the_best_score_is_the_sum_of_what_the_best_tree_uses(text):
    search = chooser().search([Text(text)])
    assert search.scores[search.outcome.chosen_slots()].sum() == pytest.approx(search.outcome.best[0])


@pytest.mark.parametrize("text", TEXTS[:3])
def test_a_margin_is_how_far_behind_the_best_tree_with_that_leaf_is(text):
    search = chooser().search([Text(text)])
    margins = search.slots.table("word", search.outcome.behind(BINDING)[0])[:, 0]
    leaf = min(np.flatnonzero(margins > 0), key=margins.__getitem__)
    for bonus, wins in ((margins[leaf] - 1, False), (margins[leaf] + 1, True)):
        scores = search.scores.copy()
        search.slots.table("word", scores)[leaf, 0] += bonus
        chosen = Outcome(Forest(search.slots, scores, 100)).chosen_slots()
        assert (search.slots.at("word", np.array([leaf]), 0)[0] in chosen) == wins


def test_a_reading_does_not_depend_on_the_sentences_that_are_searched_with_it():
    together = chooser().choose(list(map(Text, TEXTS)))
    assert together == [chooser().choose([Text(text)])[0] for text in TEXTS]


def test_a_demand_binds():
    (free,) = chooser().choose([Text("他骑着马上山了")])
    (bound,) = chooser().choose([Text("他骑着马上山了", demands=(Pin((3, 5), ("adv",)),))])
    assert ((3, 5) in free.words, (3, 5) in bound.words) == (False, True)
