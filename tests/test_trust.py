"""What a translation says about itself: nothing lost in silence, `sure`, the doubtful words and the alignment."""

import pytest

from zhja_logic import Analyzer, InputError

EVERYDAY = [
    "私は毎日新聞を読む。",
    "彼は駅で友達に本を渡さないかもしれない。",
    "他不想在学校看我的书。",
    "我們昨天買了兩本書。",
]


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("酒は飲まねえ。", "不喝"),
        ("私は魚を食べないわけではない。", "并不是不吃"),
        ("ここで走っちゃいけない。", "不"),
        ("我々は計画を中止すべきだ。", "应该"),
        ("他并不是不想去。", "たくないわけではない"),
        ("我想要水。", "欲しい"),
    ],
)
def test_negation_and_mood_reach_the_output(analyzer, text, kept):
    assert kept in analyzer.translate(text).translation


@pytest.mark.parametrize("text", ["私は本を読む。", "他喝茶。"])
def test_a_short_sentence_of_core_words_is_sure(analyzer, text):
    found = analyzer.translate(text)
    assert (found.sure, found.doubts) == (True, [])


@pytest.mark.parametrize(
    ("text", "word"), [("彼はググる。", "ググる"), ("他喜欢犇猋。", "犇猋"), ("司马晓峰来了。", "司马晓峰")]
)
def test_an_unknown_or_guessed_word_is_doubted_at_its_place(analyzer, text, word):
    found = analyzer.translate(text)
    assert not found.sure
    assert word in [text[doubt.start : doubt.end] for doubt in found.doubts]


def test_the_limit_is_a_fact_that_a_folder_can_change(folder):
    strict = Analyzer(kb=folder("adds_to(sure_limit). without(sure_limit, zh, _). sure_limit(zh, 0)."))
    assert not strict.translate("私は本を読む。").sure
    assert strict.translate("他喝茶。").sure


@pytest.mark.parametrize("text", EVERYDAY)
def test_the_alignment_points_into_both_texts_and_at_decisions(analyzer, text):
    found = analyzer.translate(text)
    assert found.alignment
    for pair in found.alignment:
        assert text[pair.start : pair.end] == pair.text
        assert all(found.translation[span.start : span.end] == span.text for span in pair.target)
        assert set(pair.decisions) <= {decision.id for decision in found.all_decisions}


def test_the_alignment_pairs_each_word_with_its_own_translation(analyzer):
    pairs = {
        pair.text: "".join(span.text for span in pair.target) for pair in analyzer.translate("猫喝牛奶。").alignment
    }
    assert (pairs["猫"][0], pairs["喝"], pairs["牛奶"][:2]) == ("猫", "飲む", "牛乳")


@pytest.mark.parametrize(
    ("text", "correction", "taught"),
    [
        ("私は辞書を買った。", "辞書 → 辞典", "辞典"),
        ("彼は眼鏡を掛けた。", "眼鏡を掛ける means 佩戴眼镜", "佩戴"),
        ("我买词典。", "把词典译为字引", "字引"),
        ("他开公司。", "开公司 means 会社を設立する", "設立する"),
    ],
)
def test_a_taught_translation_is_used_and_can_be_undone(tmp_path, text, correction, taught):
    analyzer = Analyzer(kb=tmp_path)
    before = analyzer.translate(text)
    assert taught not in before.translation
    analyzer.learn(analyzer.teach(before, correction))
    assert taught in analyzer.translate(text).translation
    analyzer.undo()
    assert analyzer.translate(text).translation == before.translation


def test_the_glossary_wins_over_the_lexicon_and_over_lessons(folder):
    analyzer = Analyzer(kb=folder(**{"glossary.tsv": "chinese\tjapanese\n字汇\t辞書\n词典\t字引\n"}))
    found = analyzer.translate("私は辞書を買った。")
    assert "字汇" in found.translation
    assert "字引" in analyzer.translate("我买词典。").translation
    with pytest.raises(InputError, match="glossary"):
        analyzer.teach(found, "辞書 → 辞典")


def test_a_correction_of_a_word_that_is_not_in_the_text_is_refused(analyzer):
    with pytest.raises(InputError, match="猫"):
        analyzer.teach(analyzer.translate("彼は走る。"), "猫→狗")
