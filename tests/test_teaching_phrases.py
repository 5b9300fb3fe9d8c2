"""Corrections in plain English, Japanese and Chinese."""

import re
from functools import cache
from pathlib import Path

import pytest
from conftest import shared_knowledge

from zhja_logic import Analyzer, InputError, NotInText
from zhja_logic.teach.corrections import Correction, read_correction

TEXT = "但是我在这里等共和国的翻译文献，他很温和善良，体了一次检，劳了动。"
WAITING = "我在门口等你。"


@cache
def analysis():
    return shared_knowledge().analyze(TEXT)


@pytest.mark.parametrize(
    ("kind", "words", "phrases"),
    [
        ("tag", "等/a verb", ["等 is a verb", "等 should be a verb here.", "Treat “等” as a verb"]),
        ("tag", "等/動詞", ["等は動詞です", "ここでは「等」は動詞だ。", "等を動詞にしてください"]),
        ("tag", "等/动词", ["等是动词", "这里的等应该是一个动词。", "等 是 动词"]),
        ("tag", "但是/连词", ["但是是连词"]),
        ("tag", "这里/代词", ["这里是代词"]),
        ("not_tag", "等/助词", ["等不是助词"]),
        ("merge", "翻译文献", ["翻译文献 is one word", "翻译文献は一語", "翻译文献是一个词", "翻译文献应该合并"]),
        ("merge", "翻譯/文獻", ["翻譯和文獻是一個詞", "merge 翻譯 and 文獻", "翻譯と文獻を合成する"]),
        ("merge", "共和国", ["共和国是一个词"]),
        (
            "apart",
            "翻译/文献",
            ["翻译 and 文献 are two words", "翻译 and 文献 shouldn’t be merged", "翻译と文献は二語"],
        ),
        ("apart", "翻译文献", ["翻译文献 should not be merged", "翻译文献は一語ではない", "翻译文献不是一个词"]),
        ("apart", "温和/善良", ["温和和善良是两个词", "温和和善良不应该合并"]),
        ("liheci", "体检", ["体检 is a separable verb", "体检は離合詞です", "体检是离合词"]),
        ("liheci", "劳动/働く", ["劳动 is a liheci meaning 働く", "劳动は離合詞で、意味は「働く」です"]),
    ],
)
def test_a_phrase_is_read(kind, words, phrases):
    for phrase in phrases:
        assert read_correction(shared_knowledge(), analysis(), phrase) == Correction(kind, words.split("/")), phrase


def test_a_short_form_is_not_taken_for_a_phrase(analyzer):
    assert "word_class('但是', d, user)." in analyzer.teach("但是他来了。", "class 但是 d").facts
    assert analyzer.teach("他正在翻译文献。", "merge 翻译 and 文献").facts == ["always_merge('翻译', '文献')."]


def test_the_manuals_phrases_agree_across_languages():
    page = (Path(__file__).parents[1] / "docs" / "own-kb.md").read_text(encoding="utf-8")
    rows = [re.findall("`([^`]+)`", line) for line in page.splitlines() if re.match(r"\| `\S+ (is|and) ", line)]
    assert len(rows) == 6
    for *phrases, _ in rows:
        assert (
            len(
                {
                    (said.kind, said.words[0])
                    for said in (read_correction(shared_knowledge(), analysis(), p) for p in phrases)
                }
            )
            == 1
        )


def test_a_mistagged_word_is_put_right_once(folder):
    analyzer = Analyzer(kb=folder())
    guarding = "他在门口把大门。"
    analyzer.learn(analyzer.teach(guarding, "把は動詞です"))
    assert analyzer.analyze(guarding).main_predicate.text == "把"
    with pytest.raises(InputError, match="already"):
        analyzer.teach(guarding, "把 is a verb")
    assert analyzer.undo() == "把は動詞です"


def test_a_lesson_that_is_true_already_says_so_in_each_language(analyzer):
    with pytest.raises(InputError, match="already") as caught:
        analyzer.teach("他们等车。", "等是动词")
    assert "すでに" in caught.value.worded("ja")
    assert "已经" in caught.value.worded("zh")


def test_broken_examples_are_listed_in_the_analyzers_language():
    lesson = Analyzer(lang="zh").teach("老师叫我们翻译文献。", "翻译文献是一个词")
    assert lesson.facts == ["always_merge('翻译', '文献')."]
    assert "规则II没有用于“老师叫我们翻译文献。”中的翻译" in lesson.breaks


@pytest.mark.parametrize(
    ("correction", "error", "cause"),
    [
        ("", InputError, "for example"),
        ("make it better", InputError, "for example"),
        ("和" * 5000 + "是两个词", InputError, "for example"),
        ("等 is a banana", InputError, "unknown word class"),
        ("等 is not a particle", InputError, "which class 等"),
        ("跑 is a verb", NotInText, "跑 is not in the text"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_correction_says_what_is_wrong(analyzer, correction, error, cause):
    with pytest.raises(error, match=cause):
        analyzer.teach(WAITING, correction)


def test_a_folder_may_add_phrases(folder):
    analyzer = Analyzer(kb=folder("adds_to(teaching_phrase). teaching_phrase(apart, '{word}と{word}は無関係')."))
    assert analyzer.teach("这是电影海报。", "电影と海报は無関係").facts == ["always_apart('电影', '海报')."]
