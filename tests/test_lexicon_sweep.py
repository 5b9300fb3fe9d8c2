"""Rows of the lexicon through their pipelines. CI sweeps all of ours, with `zhja check --only lexicon`."""

from pathlib import Path

import pytest
from conftest import shared_knowledge

from zhja_logic.check.lexicon import sweep_own
from zhja_logic.check.lexicon.sweeping import swept
from zhja_logic.check.lexicon.tally import tally
from zhja_logic.check.lexicon.trials import Rows
from zhja_logic.teach.folder import read_folder

SOUND = [
    "noun_sense('自撮り棒', '自拍杆', tool, '根', '', 1, 1).",
    "noun_sense('本', '书册', publication, '本', '上', 9, 1).",  # it wins in one direction
    "noun_sense('木', '木星', celestial, '颗', '上', 9, 9).",  # a slot can call for it
    "adverb_sense('超特急で', '从速', time, 1, 1).",
    "glossary('卷积神经网络', '畳み込みニューラルネットワーク').",
    "new_verb('吐槽', 'ディスる').",
    "new_liheci('破防', '動揺する').",
    "word_class('躺平', v, mine).",
    "verb_property('转推', disposal).",
    "pattern(mine, 'バズる', '爆红', 1, 1).",
    "slot(mine, agent, 'が').",
    "slot_class(mine, agent, any, allowed).",
    "slot_class(mine, agent, food, excluded).",
    "liheci('氪金', '氪', '金', 'v+n', 'D', mine). liheci_sense('氪金', 1, '', '', '', '課金する').",
]
BROKEN = {
    "noun_sense('猫', '猫咪咪', animal, '只', '', 1, 1).": "猫 becomes 猫 instead",
    "noun_sense('書籍', '书本', publication, '本', '上', 9, 9).": "has no effect on any carrier",
    "noun_sense('電動キックボード', '电动滑板车', cycle, '辆', '上', 2, 1).": "no rule takes this row",
    "adverb_sense('ぶっちゃけ', '说白了', mood, 1, 1).": "ぶっちゃけ is not among the words that were read",
    "pattern(idle, '笑う', '笑', 9, 9).": "has no effect on any carrier",
    "slot_class(mine, agent, '生命保険', allowed).": "生命保険 is not allowed as the agent of mine",
    "conjugation('タピる', 'タピ', godan_k).": "the plain form of タピる is タピく",
    "inflection(ichidan, imperative, 'ろ').": "no rule asks for the form imperative",
    "verb_property('知道', disposal).": "the output lacks 把东西",
    "dictionary_class('学校', v).": "学校 is analysed as n, and not as v",
    "usual_class('桌子', v).": "and not as v",
    "character_form('書', '画').": "書 is read as 书",
    "japanese_form('两', '両').": "两 is spelt 二",
    "headword('ねこちゃん', '猫').": "leads to 猫",
    "liheci('脱粉', '脱', '粉', 'v+n', 'D', mine).": "他/? 脱/? 完/? 粉/? gives nothing by rule function-15",
    "liheci('脱。', '脱', '。', 'v+n', 'D', mine).": "is not rejoined by rule function-",
    "liheci_sense('洗澡', 1, '', '湯', 'を', '浴びる').": "the output lacks 湯を浴び",
}


def own_sweep(folder):
    return sweep_own(shared_knowledge().changed(read_folder(folder, None)))


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kb")
    (folder / "rules.pl").write_text("\n".join([*BROKEN, *SOUND]), encoding="utf-8")
    return own_sweep(folder)


@pytest.mark.parametrize(("line", "row"), list(enumerate(BROKEN, 1)))
def test_a_broken_row_is_found_at_its_line(report, line, row):
    assert BROKEN[row] in " ".join(found.message for found in report.findings if found.line == line)


def test_no_sound_row_is_blamed(report):
    assert [str(found) for found in report.findings if found.line > len(BROKEN)] == []


def test_a_finding_has_the_carrier_the_output_and_the_row_that_won(report):
    (found,) = (found for found in report.findings if found.line == 1)
    assert found.sentence == "猫を見る。"
    assert "猫を見る。 gives 我看猫。" in found.message
    assert "kb/facts/lexicon/noun_sense.tsv" in found.detail


def test_a_released_folder_passes_and_its_rows_are_counted():
    report = own_sweep(Path(__file__).parent / "folders" / "format-1-engineer")
    assert report.findings == []
    assert report.proved[0] == (
        "noun_sense, 1 row of yours: 1 came out of translation into Chinese; 1 came out of translation into Japanese"
    )


def test_nothing_is_claimed_without_a_folder():
    assert sweep_own(shared_knowledge()).proved == []


def test_our_rows_pass_and_a_known_miss_is_counted():
    knowledge = shared_knowledge()
    words = {"孫文", "猫", "怒らせる-1", "持ってくる", "打坏", "打折", "働く-1", "飲む-4"}
    rows = Rows(knowledge.program, own=False, wanted=lambda table, row: row[0] in words and table != "liheci")
    report = tally(rows, swept(knowledge, rows, 1))
    assert report.findings == []
    assert [line.split(",")[0] for line in report.proved if "1 failed as known_miss.tsv says" in line] == [
        "noun_sense",
        "pattern",
    ]


def test_each_known_miss_is_a_row():
    table = shared_knowledge().program.table
    for name, _, cells in table("known_miss").all_rows:
        assert cells in [" ".join(filter(None, map(str, row[:3]))) for row in table(name).rows(cells.split()[0])]
