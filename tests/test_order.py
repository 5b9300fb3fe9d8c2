"""Frames, and the same rules on a typed sentence."""

import pytest

from zhja_logic import InputError


@pytest.mark.parametrize(
    ("frame", "sentence"),
    [
        ("agent=他 verb=放 patient=一本书 place=桌子上 aspect=了", "他在桌子上放了一本书"),
        ("agent=我 verb=放 patient=书 goal=桌子", "我把书放到桌子上"),
        ("agent=他 verb=跑 state=快 negated=true", "他跑得不快"),
        ("agent=他 verb=说 patient=汉语 state=很流利", "他说汉语说得很流利"),
        ("agent=猫 verb=吃 patient=鱼 passive=true negated=true aspect=了", "鱼没被猫吃"),
        ("agent=我 verb=去 goal=北京 means=火车 source=上海 time_point=明天", "我明天从上海坐火车去北京"),
        ("agent=他 verb=住 place=北京 quantity=三年 aspect=了", "他在北京住了三年"),
        ("agent=他 verb=毕业 quantity=三年 aspect=了", "他毕业三年了"),
        ("agent=我 verb=见面 patient=老师 aspect=过", "我跟老师见过面"),
        ("agent=我 verb=帮忙 patient=他", "我帮他的忙"),
        ("agent=我 verb=找到 patient=钥匙 negated=true", "我找不到钥匙"),
        ("agent=他 verb=停 patient=車 place=門口", "他把車停在門口"),
        ("agent=他 verb=結婚 quantity=兩次 aspect=過", "他結過兩次婚"),
        ("agent=他 verb=去 patient=商店 then.verb=买 then.patient=东西", "他去商店买东西"),
    ],
)
def test_frames(analyzer, frame, sentence):
    assert analyzer.order(frame).sentence == sentence


@pytest.mark.parametrize(
    ("frame", "cause"),
    [
        ("agent=他", "needs a verb"),
        ("verb=吃 pateint=饭", "did you mean patient"),
        ("verb=吃 verb=喝", "twice"),
        ("verb=吃 aspect=吗", "aspect is one of"),
        ('{"verb": "吃", "agent": 3}', "must be some text"),
        ("{", "not valid JSON"),
        ("verb=吃 then.patient=饭", "then.verb"),
        ("verb=eat", "is Chinese"),
        ("verb=吃 result=完 state=很快", "cannot have both"),
        ("verb=吃 negated=perhaps", "true or false"),
        ("", "no key=value pair"),
        ("[1]", "needs a verb"),
    ],
)
def test_bad_frames(analyzer, frame, cause):
    with pytest.raises(InputError, match=cause):
        analyzer.order(frame)


@pytest.mark.parametrize(
    ("text", "question", "holds", "rule"),
    [
        ("她把衣服洗干净了。", "why was 把 used?", True, "ba-2"),
        ("她擦干净了桌子。", "为什么没有用把？", False, "ba-not-chosen"),
        ("他住在东京。", "why is 东京 after 住?", True, "place-after-verb"),
        ("我明天在教室里讲课。", "为什么明天在教室里前面？", True, "slot-of-case"),
        ("明天我去学校。", "なぜ明天は我より前ですか", True, "source-order"),
    ],
)
def test_a_typed_sentence_is_explained(analyzer, text, question, holds, rule):
    answer = analyzer.analyze(text).why(question)
    assert (answer.holds, rule in answer.rules) == (holds, True)
