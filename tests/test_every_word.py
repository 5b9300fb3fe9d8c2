"""On seeded sentences: each word of each result has a decision, and no answer about it denies the screen."""

import random
import re
from itertools import pairwise

import pytest
from conftest import shared_analyzer

from zhja_logic import InputError

RAW = re.compile(
    r"[{}\0]|[a-z]\w+\(\S+\)|\b(?:rank|slot) \d|[ぁ-んだ]-\d|\b[a-z]+_[a-z]+\b|\b[a-z]+:[^ ]|None|[「“(（][」”)）]"
)
DENIAL = re.compile("In fact|実際には|其实|not in the text|do not offer|候補にしておらず|列为候选")
WHY = {"en": "why {}?", "ja": "なぜ「{}」なの？", "zh": "为什么用“{}”？"}
BEFORE = {"en": "why is {} before {}?", "ja": "なぜ「{}」は「{}」の前なの？", "zh": "“{}”为什么在“{}”前面？"}

CHINESE = [
    ["我", "他们", "妈妈", "王老师", "我的朋友", "那个学生"],
    ["", "", "昨天", "每天早上", "明天下午"],
    ["", "", "也", "不", "没", "想", "已经", "正在"],
    ["", "在图书馆", "跟弟弟", "用电脑", "从北京"],
    [
        "看了两本书",
        "学习汉语语法",
        "把钥匙放在桌子上",
        "睡了一个好觉",
        "吃过药",
        "跑得很快",
        "住在大阪",
        "给老师写信",
        "去商店买东西",
        "讨论环境保护问题",
        "等了我三个小时",
        "送我一件衣服",
    ],
    ["。", "。", "了。", "吗？", "吧。"],
]
JAPANESE = [
    ["", "私は", "母は", "田中さんは", "弟も"],
    ["", "昨日", "毎朝", "七時に"],
    ["", "部屋で", "友達と", "駅の前で"],
    [
        "薬を飲む。",
        "本を三冊買った。",
        "花を机の上に置いた。",
        "音楽を聞いている。",
        "映画を見なかった。",
        "先生に会いました。",
        "新しい靴を履きますか。",
        "写真を撮りたい。",
        "中国語を一時間勉強した。",
        "ピアノを弾いたことがある。",
        "名前を書いてください。",
    ],
]
FRAME = [
    ["agent=他", "agent=姐姐"],
    ["verb=停 patient=车 place=门口", "verb=看 patient=书 place=教室", "verb=住 place=东京", "verb=见面 patient=老师"],
    ["", "time_point=明天", "companion=朋友"],
]
WAYS = {
    "analysis": (CHINESE, "", lambda analyzer, text: analyzer.analyze(text)),
    "review": (CHINESE, "", lambda analyzer, text: analyzer.review(text)),
    "to_japanese": (CHINESE, "", lambda analyzer, text: analyzer.translate(text, "ja")),
    "to_chinese": (JAPANESE, "", lambda analyzer, text: analyzer.translate(text, "zh")),
    "ordering": (FRAME, " ", lambda analyzer, text: analyzer.order(text)),
}


def words_of(way, result):
    """The words on the screen, and those of them that belong to no decision."""
    decisions = result.all_decisions
    if way in ("analysis", "review"):
        analysis = getattr(result, "source", result)
        words = [part for word in analysis.words for part in word.parts or [word] if part.text.isalnum()]
        spare = [w.text for w in words if not any(d.start < w.end and w.start < d.end for d in decisions)]
        return [word.text for word in words], spare
    words = [word for decision in decisions for word in decision.output]
    rest = list(result.sentence if way == "ordering" else result.translation)
    for character in "".join(words):
        if character in rest:
            rest.remove(character)
    return [word for word in words if word.isalnum()], [character for character in rest if character.isalnum()]


def faults(way, result, lang):
    words, spare = words_of(way, result)
    yield from (f"{word} belongs to no decision" for word in spare)
    phrases = [] if way == "to_japanese" else [slot.text for slot in result.outline]
    once = [phrase if phrase.isalnum() and "".join(phrases).count(phrase) == 1 else "" for phrase in phrases]
    pairs = [BEFORE[lang].format(*pair) for pair in pairwise(once) if all(pair)]
    for question in [*map(WHY[lang].format, dict.fromkeys(words)), *pairs]:
        try:
            answer = result.why(question)
        except InputError as error:
            yield f"{question} {error}"
            continue
        shown = [answer.answer, *(node.text for _, node in answer.proof.lines())]
        if DENIAL.search(answer.answer) or (question in pairs and not answer.holds):
            yield f"{question} denies the result: {answer.answer}"
        yield from (f"{question} is raw: {text}" for text in shown if RAW.search(text) or not text)


@pytest.mark.parametrize("lang", WHY)
@pytest.mark.parametrize("way", WAYS)
def test_every_word_and_pair_of_phrases_has_a_true_answer(way, lang):
    slots, space, make = WAYS[way]
    chance = random.Random(f"{way} {lang}")
    texts = [space.join(map(chance.choice, slots)) for _ in range(8)]
    assert [(text, fault) for text in texts for fault in faults(way, make(shared_analyzer(), text), lang)] == []


def test_the_check_sees_a_denial_and_a_raw_term():
    assert DENIAL.search(shared_analyzer().analyze("他住在大阪。").why("why is 在大阪 before 住?").answer)
    assert all(map(RAW.search, ["lasting_state(3)", "slot 4 at rank 400", "飲む-2", "the {Word} is"]))
