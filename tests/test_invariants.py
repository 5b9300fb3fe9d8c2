"""The invariants on real inputs: each can fail, stands at the user's line, and spares rules that are right."""

from functools import cache

import pytest
from conftest import program_of, shared_knowledge
from planting import named, plant

from zhja_logic.check.corpus import on_corpus
from zhja_logic.check.invariants import broken, invariant_of
from zhja_logic.check.runs import never_checked
from zhja_logic.errors import InputError
from zhja_logic.pipeline.knowledge import Knowledge
from zhja_logic.teach.folder import read_folder


def fault(conditions):
    return named(f"fault(W, V, mine) :- {conditions}.")


# The clause, the sort of result, the input, and an invariant that it breaks.
PLANTED = [
    (fault("case_of(W, V, place), W < V, frame(V, '吃饭')"), "review", "他在食堂吃饭。", "some-order-passes"),
    (
        fault("case_of(W, V, companion), W < V, frame(V, '看')"),
        "review",
        "我看电影跟朋友。",
        "correction-passes-review",
    ),
    (
        fault("case_of(W, V, patient), written_with_ba(V), frame(V, '挂')"),
        "review",
        "他把画挂在墙上。",
        "order-passes-review",
    ),
    (fault("case_of(W, V, place), W > V, frame(V, '住')"), "review", "他住在东京。", "order-passes-review"),
    (
        named("moved(P, V, 950, mine) :- case_of(P, V, companion), frame(V, '爬')."),
        "ordering",
        "agent=我 verb=爬 patient=那座山 companion=朋友",
        "order-passes-review",
    ),
    (
        named("ba(V, mine) :- frame(V, '卖'), has_case(V, patient)."),
        "ordering",
        "agent=他 verb=卖 patient=一本书 aspect=了",
        "ba-consistent",
    ),
    (
        named("moved(P, V, 440, mine) :- case_of(P, V, adverb), says(P, '经常'), frame(V, '来')."),
        "to_chinese",
        "彼はよく来る。",
        "no-phrase-doubled",
    ),
    ("as_written(W) :- token(W, '的').", "review", "我的朋友学习在图书馆。", "correction-keeps-words"),
    (
        "zh_piece(V, 415, 0, '也') :- dependent_text(V, adverb, '也'), frame(V, '喝').",
        "review",
        "我不也喝咖啡。",
        "correction-keeps-words",
    ),
    ("ja_piece(W, 40, 0, '') :- leaf_text(W, '苹果').", "to_japanese", "他买苹果。", "japanese-accounts"),
    ("follows_verb(W, W) :- leaf_text(W, '跑').", "to_japanese", "他跑。", "japanese-kept"),
    (
        "set_particle(W, 'へ') :- attached(W, V, subject), leaf_text(V, '笑').",
        "to_japanese",
        "他笑了。",
        "one-japanese",
    ),
    ("ja_mood(V, te) :- leaf_text(V, '唱').", "to_japanese", "他唱。", "one-japanese-piece"),
    ("zh_piece(W, 70, 0, '') :- entry(W, '犬').", "to_chinese", "犬が走る。", "chinese-accounts"),
    (named("chinese_of(W, '小猫', mine) :- entry(W, '猫')."), "to_chinese", "猫が走る。", "one-chinese"),
    (
        "measure_for(W, '头', 'measure-word') :- number_of(W, '三').",
        "to_chinese",
        "私は本を三冊買う。",
        "one-chinese-piece",
    ),
    (
        "my_promise(W) :- token(W, '也许').\ninvariants(analysis, my_promise).",
        "to_japanese",
        "他也许来。",
        "my_promise",
    ),
]
MIRRORS = [fault(f"case_of(W, V, quantity), frame(V, '敲'), {side}") for side in ("W < V", "W > V")]
# Faults that no reordering mends, each with its sentence.
RIGHT = {
    fault("token(W, '不'), next(W, V), token(V, '有')"): "我不有时间。",
    fault("oblique(_, V, '比'), token(W, '很'), attached(W, V, adverb)"): "他比我很高。",
    fault("token(W, '很'), next(W, V), token(V, '是')"): "我很是学生。",
    fault("frame(V, '旅游'), case_of(W, V, patient), W > V, \\+ written_with_ba(V)"): "我旅游北京。",
    fault("written_with_ba(V), frame(V, '丢'), case_of(W, V, patient), indefinite(W)"): "我把一本书丢了。",
}


@pytest.fixture(scope="module")
def planted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("planted")
    files = plant(folder, [*(row[0] for row in PLANTED), *MIRRORS, *RIGHT])
    knowledge = Knowledge(read_folder(folder, None), "auto", "en")

    @cache
    def found(sort, text):
        workings = knowledge.direct.work_out(sort, text)
        return workings, {(invariant_of(f), f.file, f.line) for f in broken(knowledge.direct, workings)}

    return knowledge, files, found


@pytest.mark.parametrize(("clause", "sort", "text", "invariant"), PLANTED, ids=range(len(PLANTED)))
def test_a_contradiction_is_found_at_its_line(planted, clause, sort, text, invariant):
    _, files, found = planted
    assert (invariant, files[clause], 1) in found(sort, text)[1]
    assert {file for _, file, _ in found(sort, text)[1]} == {files[clause]}


def test_two_rules_of_a_folder_may_contradict_each_other(planted):
    _, files, found = planted
    assert ("some-order-passes", files[MIRRORS[1]], 1) in found("review", "我敲了三次。")[1]


@pytest.mark.parametrize("text", RIGHT.values())
def test_a_fault_that_no_order_mends_is_no_contradiction(planted, text):
    review, findings = planted[2]("review", text)
    assert any(rule.startswith("mine") for rule in review.rules())
    assert findings == set()


def test_a_corpus_gives_each_finding_once_and_says_what_held(planted):
    knowledge, files, _ = planted
    lines = ["我们在食堂吃饭。", InputError("unreadable"), "他在家吃饭。", "hello", "私は行く。", "agent=我 verb=去"]
    report, fired = on_corpus(knowledge, lines, 1)
    (found,) = (f for f in report.findings if f.message.startswith("some-order-passes "))
    assert (found.file, found.sentence) == (files[PLANTED[0][0]], "他在家吃饭。")
    assert found.message.endswith("(the shortest of 2 inputs)")
    assert [f.line for f in report.findings if f.code == "refused"] == [2, 4]
    assert any("chinese-accounts" in claim and " 1 " in claim for claim in report.proved)
    assert not any("some-order-passes" in claim for claim in report.proved)
    assert (fired["mine0"], fired["order-A"], fired["ba-1"]) == (2, 2, 0)


@pytest.mark.parametrize(
    ("text", "untranslated"),
    [
        ("他不觊觎王位。", ["觊觎"]),
        ("我不想不去。", ["不"]),
        ("他付了很多钱。", []),
        ("也很漂亮。", ["也"]),
        ("我也有三块钱。", []),
    ],
)
def test_a_word_that_is_left_out_is_named(text, untranslated):
    knowledge = shared_knowledge().direct
    translation = knowledge.work_out("to_japanese", text)
    assert (translation.untranslated, list(broken(knowledge, translation))) == (untranslated, [])


def test_an_invariant_that_could_never_be_checked_is_a_finding():
    program = program_of("bad(1).\ninvariants(analysis, bad).\ninvariants(analyses, bad).\ninvariants(order, bda).")
    assert [(f.line, f.code) for f in never_checked(program)] == [(3, "declaration"), (4, "declaration")]


@pytest.mark.parametrize(
    ("sort", "text"),
    [
        ("review", "他为送给妈妈买了花。"),  # a preposition before the phrase, and another joined to its verb
        ("review", "他休息明天一个人。"),  # a time as the first of two objects
        ("review", "他们谈着谈着，笑了。"),  # a verb said twice is not one that is split
        ("review", "他们住在一起。"),  # an adverb as the object of a joined preposition
        ("to_chinese", "私は夜にまで働く。"),  # two case particles on one noun
        ("to_japanese", "家里来北京玩。"),  # a place as the subject, and another to go to
        ("to_japanese", "这里以前有一家银行。"),  # a subject that is both a place and a time
    ],
)
def test_constructions_that_meet_break_nothing(sort, text):
    knowledge = shared_knowledge().direct
    assert list(broken(knowledge, knowledge.work_out(sort, text))) == []
