"""Both directions, on sentences outside the papers."""

import pytest
from conftest import shared_knowledge

from zhja_logic import InputError


@pytest.mark.parametrize(
    ("japanese", "chinese"),
    [
        ("彼は眼鏡を掛ける。", "他戴眼镜。"),
        ("彼は絵を壁に掛けた。", "他把画挂在了墙上。"),
        ("今日は寒くありません。", "今天不冷。"),
        ("私は昨日店には行きませんでした。", "我昨天没去商店。"),
        ("パスポートはかばんの中にない。", "护照不在包里。"),
        ("私は毎日本を読んでいる。", "我每天看书。"),
        ("私は中国へ留学に行きたいです。", "我想去中国留学。"),
        ("弟は食べるのが速い。", "弟弟吃得很快。"),
        ("私は眼鏡が見つかりません。", "我找不到眼镜。"),
        ("お茶を飲みますか。", "你喝茶吗？"),
        ("私は去年来たのです。", "我是去年来的。"),
        ("慌てるな。", "不要慌张。"),
        ("部屋に椅子が四脚あります。", "房间里有四把椅子。"),
        ("私はあなたを三十分待ちました。", "我等了你三十分钟。"),
        ("母は私に部屋を掃除させる。", "母亲让我打扫房间。"),
        ("兄は私より三歳年上です。", "哥哥比我大三岁。"),
        ("週に二回泳ぎます。", "我每周游两次泳。"),
        ("今は二時半です。", "现在两点半。"),
        ("ﾃﾚﾋﾞを見ない。", "我不看电视。"),
    ],
)
def test_into_chinese(analyzer, japanese, chinese):
    found = analyzer.translate(japanese)
    assert (found.translation, found.complete) == (chinese, True)


@pytest.mark.parametrize(
    ("chinese", "japanese"),
    [
        ("我没有他高。", "私は彼ほど高くない。"),
        ("他一边吃饭一边看电视。", "彼は食事しながらテレビを見る。"),
        ("昨天不热。", "昨日は暑くなかった。"),
        ("这是我买的书。", "これは私が買った本だ。"),
        ("请坐。", "どうぞお掛けください。"),
        ("我買了兩張電影票。", "私は映画のチケットを二枚買った。"),
        ("我去图书馆借书。", "私は図書館へ本を借りに行く。"),
        ("如果你去，我也去。", "もしあなたが行ったら、私も行く。"),
        ("桌子上有一本书。", "机の上に本がある。"),
        ("他不但会唱歌，而且会跳舞。", "彼は歌えるだけでなく、踊れる。"),
        ("门开着。", "ドアが開いている。"),
    ],
)
def test_into_japanese(analyzer, chinese, japanese):
    found = analyzer.translate(chinese)
    assert (found.translation, found.complete) == (japanese, True)


def test_a_name_that_only_the_tagger_knows_is_a_guess(analyzer):
    assert analyzer.translate("司马晓峰来了。").guessed == ["司马晓峰"]


def test_polite(analyzer):
    assert analyzer.translate("你昨天没去学校吗？", polite=True).translation.endswith("行きませんでしたか。")


def test_an_ambiguous_sentence_gives_both(analyzer):
    found = analyzer.translate("他给我翻译文献。")
    assert ("文献を翻訳する" in found.translation, ["翻訳文献を" in other for other in found.alternatives]) == (
        True,
        [True],
    )


@pytest.mark.parametrize(
    ("text", "word"), [("私はポニャポニャを買った。", "ポニャポニャ"), ("我/r 买/v 了/u 饕饕/n", "饕饕")]
)
def test_what_is_not_translated_is_named_and_kept(analyzer, text, word):
    found = analyzer.translate(text)
    assert (found.complete, "".join(found.untranslated), word in found.translation) == (False, word, True)


@pytest.mark.parametrize(
    ("text", "to", "cause"),
    [
        ("我是学生。", "zh", "this is Chinese"),
        ("私は学生です。", "ja", "this is Japanese"),
        ("Hello.", "ja", "no Chinese"),
        ("Hello.", "zh", "no Japanese"),
        (" ", "zh", "empty"),
        ("あ" * 400, "zh", "limit"),
        ("我来", "fr", "zh or ja"),
    ],
)
def test_refusals(analyzer, text, to, cause):
    with pytest.raises(InputError, match=cause):
        analyzer.translate(text, to)


@pytest.mark.parametrize(
    ("text", "question", "holds", "rule"),
    [
        ("彼は眼鏡を掛けた。", "why was 掛け translated as 戴?", True, "pattern-choice"),
        ("彼は眼鏡を掛けた。", "なぜ「掛け」は「打」と訳されないのですか", False, "wrong-class"),
        ("彼は木で机を作る。", "why was 木 translated as 木头?", True, "sense-by-slot"),
        ("私は本を買った。", "why was 了 used?", True, "finished-event"),
        ("他坐汽车。", "why does 汽车 take the particle に?", True, "particle-by-pattern"),
        ("他正在翻译文献。", "why this ending?", True, "ja-aspect"),
    ],
)
def test_each_choice_can_be_asked_about(analyzer, text, question, holds, rule):
    answer = analyzer.translate(text).why(question)
    assert (answer.holds, rule in answer.rules) == (holds, True)


def test_a_rejected_verb_gives_its_own_reason(analyzer):
    answer = analyzer.translate("彼は眼鏡を掛けている。").why("why was 挂 rejected?")
    assert answer.holds
    assert "挂" in answer.answer
    assert "打招呼" not in answer.answer


def test_the_size_of_the_lexicon():
    table = shared_knowledge().program.table
    patterns = table("pattern").all_rows
    assert len(patterns) >= 2000
    assert len({row[1] for row in patterns}) >= 955
    assert len(table("noun_sense").first_column) >= 3000
    assert len(table("guessed_word").first_column) >= 15000
