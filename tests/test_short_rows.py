"""One row, or one lesson, adds a verb or a liheci."""

import pytest
from conftest import shared_knowledge

from zhja_logic import InputError
from zhja_logic.check.rows import bad_rows
from zhja_logic.pipeline.knowledge import Knowledge
from zhja_logic.teach.folder import read_folder
from zhja_logic.teach.lessons import propose

VERBS = """japanese\tchinese\tproperties
スキャンする\t扫码\t-
# a comment
貼り出す\t張貼\tdisposal placing
食う\t吃\t-
住む\t住\t-
"""
FACTS = """new_verb('私信', 'DMする', 'に').
new_liheci('擼串', '串焼きを食べる').
new_liheci('连麦', '通話する', 'A', 'と').
new_liheci('打卡', 'タイムカードを押す').
new_liheci('见面', '面会する').
new_liheci('破防', '動揺する', 'C').
new_verb('了解', '把握する', '', disposal).
liheci('劳动', '劳', '动', 'v&v', 'D', mine).
pattern(mine, 'ググる', '搜索', 1, 0).
"""


@pytest.fixture(scope="module")
def mine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("short")
    (folder / "new_verb.tsv").write_text(VERBS, encoding="utf-8")
    (folder / "words.pl").write_text(FACTS, encoding="utf-8")
    return Knowledge(read_folder(folder, None), "auto", None).direct


@pytest.mark.parametrize(
    ("sort", "text", "output"),
    [
        ("to_japanese", "請掃碼。", "スキャンしてください。"),
        ("to_japanese", "我私信了老师。", "私は先生にDMした。"),
        ("to_japanese", "他吃苹果。", "彼はりんごを食う。"),
        ("to_japanese", "他住在东京。", "彼は東京に住んでいる。"),
        ("to_japanese", "我们撸过两次串。", "私たちは二回串焼きを食べたことがある。"),
        ("to_japanese", "我们见过面。", "私たちは面会したことがある。"),
        ("to_japanese", "他劳了动。", "彼は労働した。"),
        ("to_japanese", "他搜索了。", "彼はググった。"),
        ("to_chinese", "彼はスキャンした。", "他扫码了。"),
        ("to_chinese", "彼は壁にポスターを貼り出した。", "他把海报张贴在了墙上。"),
        ("to_chinese", "私たちは串焼きを食べた。", "我们撸串了。"),
        ("to_chinese", "私は毎日タイムカードを押す。", "我每天打卡。"),
        ("to_chinese", "彼はボタンを押す。", "他按按钮。"),
        ("ordering", "agent=他 verb=破防 aspect=过 quantity=两次", "他破过两次防"),
        ("ordering", "agent=我 verb=了解 patient=情况 result=清楚", "我把情况了解清楚"),
        ("review", "我连麦了他。", "我跟他连麦了。"),
        ("review", "他擼串過。", "他擼過串。"),
    ],
)
def test_one_row_is_enough(mine, sort, text, output):
    assert mine.work_out(sort, text).output == output


def test_the_full_rows_stand_at_the_users_line_and_are_sound(mine):
    places = {
        (origin.file.rpartition("/")[2], origin.line)
        for name, key in [("word_class", "张贴"), ("verb_property", "张贴"), ("slot", "my-貼り出す-1")]
        for _, origin in mine.program.table(name).entries(key)
    }
    assert places == {("new_verb.tsv", 4)}
    assert mine.program.table("verb_property").rows("了解") == [("了解", "disposal")]
    assert list(bad_rows(mine.program, as_shipped=False)) == []


def test_a_row_that_cannot_be_expanded_is_an_error_at_its_line(folder):
    rows = {
        "new_verb('スキャンする', '扫码').": "Chinese characters",
        "new_verb(7, 8).": "Chinese characters",
        "new_verb('扫码', 'スキャン').": "dictionary form",
        "new_verb('扫码', 'スキャンします').": "dictionary form",
        "new_verb('扫码', '').": "dictionary form",
        "new_verb('扫码', 'スキャンする', wo).": "particle cannot hold 'wo'",
        "new_verb('扫码', 'スキャンする', '', dispsal).": "choose from appearing, disposal",
        "new_liheci('扫', '掃く').": "two parts",
        "new_liheci('扫码', '読む', 'Z').": "class cannot hold 'Z'",
        "new_liheci('破防', '動揺する', 'A'). liheci('破防', '破', '防', 'v+n', 'C', mine).": "disagrees with liheci(",
    }
    faults = read_folder(folder("\n".join(rows)), None).faults
    assert sorted(fault.line for fault in faults) == list(range(1, len(rows) + 1))
    for fault in faults:
        assert list(rows.values())[fault.line - 1] in fault.message


def test_a_misspelt_column_is_an_error(folder):
    (fault,) = read_folder(folder(**{"new_verb.tsv": "chinese\tjapanse\n扫码\tスキャンする\n"}), None).faults
    assert (fault.line, fault.code) == (1, "header")


def test_a_row_of_one_cell_is_warned_of(folder):
    (warning,) = read_folder(folder("\nnew_verb('扫码')."), None).warnings
    assert warning.line == 2
    assert "2 to 4 cells" in warning.message


def test_a_folders_own_relation_of_that_name_stays_its_own(folder):
    sources = read_folder(folder("new_verb('扫码', 2020).\nrecent(Text) :- new_verb(Text, _)."), None)
    assert [str(clause.head) for clause in sources.clauses] == ["my_new_verb('扫码', 2020)", "recent(Text)"]
    assert sources.faults == []


def test_rows_that_are_stated_in_full_get_nothing_more(folder):
    text = """liheci('破防', '破', '防', 'v+n', 'C', mine). liheci_use('破防', er, reach, '').
        liheci_sense('破防', 1, '', '', '', 'ググる'). conjugation('ググる', 'ググ', ichidan)."""
    assert len(read_folder(folder(text), None).clauses) == 4


def lesson(text, correction):
    knowledge = shared_knowledge().direct
    return propose(knowledge, knowledge.analyze(text), correction)


@pytest.mark.parametrize(
    ("text", "correction", "fact"),
    [
        ("他踩雷了。", "踩雷 is a verb meaning 失敗する", "new_verb('踩雷', '失敗する')."),
        ("他種草了這本書。", "種草は動詞で、意味は薦めるです", "new_verb('种草', '薦める')."),
        ("我稀罕你。", "稀罕是动词，意思是好きだ", "new_verb('稀罕', '好きだ')."),
        ("他微信我了。", "verb 微信 連絡する に transitive", "new_verb('微信', '連絡する', 'に', transitive)."),
        ("他破了防。", "liheci 破防 動揺する", "new_liheci('破防', '動揺する')."),
        ("他破了防。", "liheci 破防 動揺する C", "new_liheci('破防', '動揺する', 'C')."),
    ],
)
def test_a_lesson_is_one_row(text, correction, fact):
    assert lesson(text, correction).facts == [fact]


def test_a_verb_lesson_shows_the_new_translation():
    (change,) = lesson("他吃苹果。", "verb 吃 食う").changes
    assert (change.before.chosen, change.after.chosen) == ("食べる", "食う")
    assert "食う" in change.why()


@pytest.mark.parametrize(
    ("text", "correction", "cause"),
    [
        ("他吃苹果。", "verb 吃 食べる", "already"),
        ("他吃苹果。", "verb 吃", "dictionary form"),
        ("他吃苹果。", "verb 吃 食う dispsal", "choose from"),
        ("我戴眼镜。", "verb 戴 装着する", "fits its nouns more closely"),
    ],
)
def test_a_verb_lesson_that_cannot_be_had_says_why(text, correction, cause):
    with pytest.raises(InputError, match=cause):
        lesson(text, correction)
