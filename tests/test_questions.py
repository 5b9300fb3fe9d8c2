"""Each form of question gets the decision that it is about, in its own language."""

import pytest

from zhja_logic import InputError, NotInText
from zhja_repl.dispatch import read

PIVOTAL = "老师叫我们翻译文献。"


def result_of(analyzer, text):
    command, _, rest = text.partition(" ")
    return getattr(analyzer, command[1:])(rest) if command[0] == ":" else read(analyzer, text)


def last_answer(result, questions):
    answer = None
    for question in questions.split(" || "):
        answer = result.why(question, after=answer)
    return answer


@pytest.mark.parametrize(
    ("text", "questions", "holds", "said"),
    [
        ("他的调查很有意思。", "is 调查 a verb here?", False, "No. 调查 is a noun here: it follows 的"),
        ("他的调查很有意思。", "调查は名詞？動詞？", False, "调查はここでは名詞である"),
        ("他的调查很有意思。", "调查是名词吗", True, "是的。调查在这里是名词"),
        ("妹妹买了一条裙子。", "what's the subject?", True, "妹妹 is the subject"),
        ("妹妹买了一条裙子。", "what's the subject? || and the object?", True, "一条裙子 is the object of 买"),
        ("妹妹买了一条裙子。", "裙子为什么用条", True, "条是裙子的量词"),
        ("妹妹买了一条裙子。", "条换成个行吗", False, "一般不这样说"),
        ("妹妹买了一条裙子。", "词性都是什么", True, "妹妹（名词）、买（动词）"),
        ("他住在京都。", "why is 在京都 after the verb?", True, "在京都 comes after the verb 住"),
        ("他住在京都。", "why is 在京都 before the verb?", False, "In fact, 在京都 comes after"),
        ("我把钥匙忘在办公室了。", "why is 办公室 after 忘?", True, "在办公室 comes after the verb 忘"),
        ("我明天在教室上课。", "why is the time before the place?", True, "the time comes before the place"),
        ("我明天在教室上课。", "なぜ明天は在教室の前なの || 逆にしてもいい？", False, "我在教室明天上课"),
        ("我跟朋友看电影。", "Can I put 跟朋友 at the end?", False, "我看电影跟朋友 would be faulty"),
        ("我明天去东京。", "明天可以放到句首吗", True, "“明天我去东京”可以通过检查"),
        ("他把作业做完了。", "could I drop 完了?", False, "他把作业做 would be faulty"),
        ("她跑了半个小时步。", "能不能说“跑步了半个小时”？", False, "是病句"),
        ("我去过西安。", "what changes if I swap 过 for 了?", False, "Not with the same meaning. 过 marks experience"),
        ("我看见了一只鸟。", "能改成把字句吗", False, "这里不能用“把”"),
        ("这是我的书。", "的能省略吗", False, "去掉“的”"),
        ("他跑得非常快。", "为什么谓语是跑而不是快", True, "快在“得”后面"),
        ("我妹妹十八岁。", "which is the predicate?", True, "十八岁 is the predicate"),
        ("我们聊了一会儿天。", "这里的天是什么意思？", True, "聊和天是离合词聊天的两半"),
        ("她十点才到。", "この才はどういう意味？", True, "予想より遅い"),
        ("他开了一家会计公司。", "why was 开会 not split?", False, "开会"),
        ("祖母は薬を飲む。", "why 吃 rather than 喝?", True, "for drinks, soups, and 薬 is none of those"),
        ("祖母は薬を飲む。", "why 吃? || which rule?", True, "Rule pattern-choice (Yang, Murakami et al."),
        ("私は靴を買った。", "なんで了がいるの", True, "完了した出来事"),
        ("昨日は暑かった。", "why no 了?", False, "it is a state, not an event"),
        ("私は犬を二匹飼っている。", "why 只?", True, "狗 (犬) is counted with 只"),
        ("私は犬を二匹飼っている。", "为什么说两只不说二只", True, "这里用“两”"),
        ("私は朝ご飯を食べなかった。", "不吃じゃだめ？", False, "「不」は習慣"),
        ("本を読んでください", "why 请?", True, "请 is added with 看"),
        ("母に手紙を書いた。", "なんで手紙が「信」になるの", True, "手纸は「トイレットペーパー」"),
        (":translate 我在教室学习。", "why で?", True, "教室 takes で"),
        (":translate 我看报纸。", "为什么用読む而不是見る", True, "“見る”是看的一般译法"),
        (":review 我见面了老师。", "what's wrong? || so how should I say it?", True, "Say: 我跟老师见面了."),
        (":review 我在家看电视。", "これで合ってる？", True, "誤りは見つからなかった"),
        (
            "agent=我 verb=吃 patient=午饭 place=食堂",
            "why is the place before the verb?",
            True,
            "在食堂 tells the place",
        ),
        ("请打开课本。", "打开能拆开吗", True, "只能插入表示可能的“得”或“不”"),
        ("这是我昨天拍的照片。", "この的は省略できますか？", False, "これは省けない"),
        ("他吃得很慢。", "补语是哪个？ || 为什么不是状语？", False, "很慢是状态补语"),
        ("别把护照忘了。", "can 别 go right before 忘", False, "把护照别忘了 would be faulty"),
        ("你去哪儿？", "why isn't the question word first?", False, "哪儿 is the object"),
        ("我的眼镜呢？", "what does the final particle do?", True, "呢 after 眼镜 makes a short question"),
        ("他向我道歉了。", "“道歉”后面能直接带宾语吗？", True, "后面不能再带宾语"),
        ("会议在下午三点开始。", "“在”可以不要吗？", True, "这里可以省略"),
        ("奶奶喝牛奶。", "「牛奶」はなぜ「牛」と「奶」に分けないんですか？", False, "牛奶はそのままで一語"),
        ("兄は毎晩ギターを弾いている。", "なんで在がないの", False, "繰り返される習慣"),
        (":review 我昨天见面了他。", "どこが変？", True, "これは離合詞の誤りである"),
        ("他六点就走了。", "就是什么意思", True, "就在这里表示“早”"),
        ("我等了她二十分钟。", "二十分钟はなぜ最後なの", True, "等の後に置く"),
        (PIVOTAL, "why?", True, "翻译 and 文献 were not merged"),
        (PIVOTAL, "what would make 翻译文献 merge?", True, "with 送 in place of 叫"),
        (PIVOTAL, "why 1 || what would make them merge?", True, "if 翻译 were a noun"),
        ("他是汉语的老师。", "どうすれば汉语と老师が一語になりますか", True, "的を除けば変わる"),
        (PIVOTAL, "what if 译 were a noun?", False, "译 is no word of this sentence by itself: it is part of 翻译"),
        (PIVOTAL, "what if 老师 were a noun?", False, "老师 is a noun here already"),
        (PIVOTAL, "what if rule IV were off?", False, "Rule IV plays no part"),
    ],
)
def test_forms_of_question(analyzer, text, questions, holds, said):
    answer = last_answer(result_of(analyzer, text), questions)
    assert said in answer.answer
    assert answer.holds == holds


@pytest.mark.parametrize(
    ("text", "line", "heard"),
    [
        ("我在家看书。", "你为什么不来？", "sentence"),
        ("我在家看书。", "这个动词很难记。", "sentence"),
        ("私は本を読む。", "なぜ彼は来なかったの？", "sentence"),
        ("弟弟哭了。", "为什么弟弟哭了？", "likely-sentence"),
        ("弟弟哭了。", "?为什么弟弟哭了", "question"),
        ("母は薬を飲む。", "为什么是吃？", "likely-question"),
        ("私は靴を買った。", "なんで了がいるの", "question"),
        ("他的调查很有意思。", "is 调查 a verb here?", "question"),
    ],
)
def test_a_question_is_told_from_a_sentence(analyzer, text, line, heard):
    assert read(analyzer, text).hears(line) == heard


def test_other_decisions_that_fit_are_numbered(analyzer):
    analysis = analyzer.analyze(PIVOTAL)
    others = analysis.why("why 老师?").others
    assert others
    for number, question in others:
        assert analysis.why(f"why {number}").answer == analysis.why(question).answer


def test_a_loose_fit_says_how_the_question_was_taken(analyzer):
    analysis = analyzer.analyze("我去北京。")
    assert "I took the question as: why is 去 before 北京?" in analysis.why("why is 去 stubbornly before 北京").answer
    assert "I took" not in analysis.why("why is 去 before 北京?").answer


@pytest.mark.parametrize("lang", ["en", "ja", "zh"])
@pytest.mark.parametrize(
    "text", ["他结过两次婚。", "母は薬を飲む。", ":translate 我看报纸。", ":review 他吃饭在食堂。"]
)
def test_a_refusal_offers_questions_that_this_result_answers(analyzer, text, lang):
    result = result_of(analyzer, text)
    with pytest.raises(InputError) as refusal:
        result.why("why is the sky blue?", lang=lang)
    offered = str(refusal.value).replace("：", ": ").partition(": ")[2].split(" · ")
    assert len(offered) > 1
    assert [result.why(question).lang for question in offered] == [lang] * len(offered)


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("请把桌子擦一擦。", "把字句里动词为什么要重叠？"),
        ("今日は寒いですね。", "句尾的ね表达什么语气"),
        ("她戴着一顶帽子。", "which verb goes with 戴?"),
        ("我买了一些鸡蛋。", "is 些 a measure word?"),
    ],
)
def test_an_answer_to_another_question_is_withheld(analyzer, text, question):
    with pytest.raises(InputError, match=r"You can ask|質問の例|可以这样问"):
        read(analyzer, text).why(question)


def test_what_the_rules_cannot_know_is_refused(analyzer):
    with pytest.raises(InputError, match="nothing of pronunciation"):
        analyzer.analyze(PIVOTAL).why("how is 叫 pronounced?")
    with pytest.raises(InputError, match="at most 300 characters"):
        analyzer.analyze(PIVOTAL).why("why " * 100)
    with pytest.raises(NotInText, match="苹果"):
        analyzer.analyze(PIVOTAL).why("is 苹果 a noun?")


def test_decisions_have_ids_reasons_and_rivals(analyzer):
    result = analyzer.translate("祖母は薬を飲んだ。")
    assert [decision.id for decision in result.all_decisions] == list(range(1, len(result.all_decisions) + 1))
    (verb,) = (decision for decision in result.all_decisions if decision.output == ["吃"])
    assert (verb.subject, verb.chosen) == ("飲む", "吃")
    assert "薬 is none of those" in verb.explain(rival="喝").answer
    assert verb.explain().answer == result.why(f"why {verb.id}").answer
    with pytest.raises(InputError, match="no rival"):
        verb.explain(rival="跑")


def test_a_subject_added_to_a_short_sentence_has_its_reasons(analyzer):
    decisions = [decision.to_dict(reasons=True) for decision in analyzer.translate("実例を示す").all_decisions]
    assert "omitted" in [decision["kind"] for decision in decisions]
    assert all(decision["reason"] for decision in decisions)
