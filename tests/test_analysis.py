import pytest
from hypothesis import given
from hypothesis import strategies as st

from zhja_logic import InputError, KnowledgeBaseError, ZhjaError


def words(analysis):
    return " ".join(word.text for word in analysis.words if word.tag != "w")


@pytest.mark.parametrize(
    ("text", "expected", "main"),
    [
        ("经济发展的速度很快。", "经济发展 的 速度 很 快", "快"),
        ("政府取消了进入标准。", "政府 取消 了 进入标准", "取消"),
        ("这种说法十分适合儿童。", "这种 说法 十分 适合 儿童", "适合"),
        ("今天天气很好。", "今天 天气 很 好", "好"),
        ("他开了一家会计公司。", "他 开 了 一家 会计公司", "开"),
        ("墙上有一面镜子。", "墙 上 有 一面 镜子", "有"),
        ("他送朋友礼物。", "他 送 朋友 礼物", "送"),
        ("那幅画很美。", "那幅 画 很 美", "美"),
        ("学习汉语很难。", "学习 汉语 很 难", "难"),
        ("他坐飞机去北京。", "他 坐 飞机 去 北京", "去"),
        ("如果明天下雨，我们就休息。", "如果 明天 下雨 我们 就 休息", "休息"),
        ("公司通过广告来赚钱。", "公司 通过 广告 来 赚钱", "赚钱"),
        ("张伟在2020年买了3台iPhone。", "张伟 在 2020年 买 了 3台 iPhone", "买"),
        ("他看著我。", "他 看 著 我", "看"),
    ],
)
def test_real_sentences(analyzer, text, expected, main):
    analysis = analyzer.analyze(text)
    assert (words(analysis), analysis.main_predicate.text) == (expected, main)


def test_scripts_give_one_analysis(analyzer):
    results = [
        analyzer.analyze(text) for text in ("老师叫我们翻译文献。", "老師叫我們翻譯文獻。", "老師叫我們翻訳文献。")
    ]
    assert len({tuple((w.start, w.end, w.tag) for w in result.words) for result in results}) == 1


def test_both_readings_are_reported(analyzer):
    (ambiguity,) = analyzer.analyze("他给我翻译文献。").ambiguities
    assert [(words(r), r.main_predicate.text) for r in ambiguity.readings] == [
        ("他 给 我 翻译 文献", "翻译"),
        ("他 给 我 翻译文献", "给"),
    ]


@pytest.mark.parametrize(
    "source", [["他", "很高", "兴"], [("他", "r"), ("很高", "a"), ("兴", "v")], "他/PRON 很高/ADJ 兴/VERB"]
)
def test_given_cuts_are_respected(analyzer, source):
    assert [part.text for word in analyzer.analyze(source).words for part in word.parts] == ["他", "很高", "兴"]


def test_a_given_tag_overrides_the_lexicon(analyzer):
    assert words(analyzer.analyze("老师/n 叫/v 我们/r 翻译/n 文献/n")) == "老师 叫 我们 翻译文献"


def test_overlapping_idioms_are_taken_from_the_left(analyzer):
    assert words(analyzer.analyze("春/n 风/n 秋/n 雨/n 山/n 水/n")) == "春风秋雨 山水"


def test_each_clause_has_a_predicate_and_the_first_sentence_the_main_one(analyzer):
    analysis = analyzer.analyze("他来了，我走了。你看这本书。")
    assert [d.text for d in analysis.decisions if d.kind == "predicate"] == ["来", "走", "看"]
    assert analysis.main_predicate.text == "来"


@pytest.mark.parametrize("text", ["hello world", "他说'\\\"好'", "x). :- halt. %", "😀", "𠮷野"])
def test_odd_text_passes_through(engine, text):
    from conftest import shared_analyzer

    assert "".join(word.text for word in shared_analyzer(engine).analyze(text).words) == text.replace(" ", "")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("", "empty"),
        (" \u200b", "empty"),
        ([], "empty"),
        (["他", ""], "token 2 is empty"),
        (None, "NoneType"),
        ([("他", "zz")], "unknown tag"),
        ([1], "a token is"),
        ("好" * 1001, "limit"),
        ("\udc80", "UTF-8"),
    ],
    ids=range(9),
)
def test_bad_input_names_its_cause(analyzer, source, cause):
    with pytest.raises(InputError, match=cause):
        analyzer.analyze(source)


@given(st.text(st.characters() | st.sampled_from("他的翻訳文献了。，３ａ \u200b\ufe00"), max_size=30))
def test_any_text_gives_spans_that_reproduce_it(text):
    from conftest import shared_analyzer

    try:
        analysis = shared_analyzer().analyze(text)
    except ZhjaError:
        return
    shown, end = analysis.text, 0
    for word in analysis.words:
        assert word.start >= end
        assert shown[word.start : word.end] == word.text
        assert not any(c.isalnum() for c in shown[end : word.start])
        end = word.end
    assert not any(c.isalnum() for c in shown[end:])


def test_queries(analyzer):
    analysis = analyzer.analyze("老师叫我们翻译文献。")
    assert analysis.query("?- predicate(W, 'II'), token(W, Text).") == [{"W": 4, "Text": "翻译"}]
    assert analysis.query("pivot_verb('叫')") == [{}]
    assert analysis.query("token(W, _), \\+ verb(W), W > 4") == [{"W": 5}, {"W": 6}]
    with pytest.raises(KnowledgeBaseError, match="did you mean predicate"):
        analysis.query("predicat(W, R)")
    with pytest.raises(InputError, match="rows"):
        analysis.query("word_class(A, _, _), word_class(B, _, _)")


def test_analyze_many_is_lazy_and_in_order(analyzer):
    def endless():
        while True:
            yield from ("他来了。", "", "我走了。")

    results = analyzer.analyze_many(endless(), errors="return")
    first, bad, third = next(results), next(results), next(results)
    assert (first.text, type(bad), third.text) == ("他来了。", InputError, "我走了。")
