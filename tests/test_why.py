import re
import shutil

import pytest

from zhja_logic import InputError, NotInText
from zhja_logic.logic.loader import Sources, load
from zhja_logic.logic.program import Program
from zhja_logic.pipeline import shipped
from zhja_logic.pipeline.knowledge import Knowledge
from zhja_logic.pipeline.publishing import as_analysis

PIVOTAL = "老師叫我們翻訳文献。"


@pytest.mark.parametrize(
    ("question", "lang", "said"),
    [
        ("why was 翻訳文献 not merged?", "en", "because it follows 叫"),
        ("Why weren't 翻译 and 文献 joined", "en", "because it follows 叫"),
        ("なぜ「翻訳文献」は複合語にならないの？", "ja", "叫の後にある"),
        ("どうして翻訳と文献は合成されないのですか", "ja", "叫の後にある"),
        ("翻譯文獻為什麼沒有合併？", "zh", "在叫后面"),
        ("为什么翻译和文献不合并", "zh", "在叫后面"),
    ],
)
def test_questions_are_answered_in_their_language(analyzer, question, lang, said):
    answer = analyzer.analyze(PIVOTAL).why(question)
    assert (answer.holds, answer.lang, answer.rules[0]) == (False, lang, "II")
    assert said in answer.answer
    assert not re.match("In fact|実際には|其实", answer.answer)


def test_the_proof_cites_rule_section_and_line(analyzer):
    proof = analyzer.analyze(PIVOTAL).why("why 1").proof
    (node,) = [node for _, node in proof.lines() if node.rule == "II"]
    file, line = node.where.split(":")
    assert node.source == "Fan et al. 1992, §3.1.2"
    assert (shipped.ROOT.parent / file).read_text(encoding="utf-8").split("\n")[
        int(line) - 1
    ] == "predicate(Word, 'II') :-"


def test_a_false_premise_is_corrected(analyzer):
    answer = analyzer.analyze("老师送我翻译文献。").why("why was 翻译文献 not merged?")
    assert answer.holds
    assert answer.answer.startswith("In fact, 翻译 and 文献 were merged")


def test_words_that_no_rule_fits_get_their_classes(analyzer):
    answer = analyzer.analyze("他的书很好。").why("why were 他 and 的 not merged?")
    assert "no compound rule fits 他 followed by 的; 他 is a pronoun; 的 is a particle" in answer.answer


@pytest.mark.parametrize(
    ("question", "holds", "said"),
    [
        ("why did rule II fire?", True, "follows 叫"),
        ("why did rule IV not fire on 翻訳?", False, "the clause has"),
        ("なぜ規則VIは適用されないのですか", False, "動詞付き型動詞がない"),
        ("why is 叫 the main predicate?", True, "first predicate"),
        ("why is 翻訳 not the main predicate?", False, "翻訳 is not the predicate of its clause"),
        ("why were 翻訳 and 文献 kept apart?", True, "rule II"),
        ("why were 老師 and 文献 not merged?", False, "side by side"),
        ("why predicate(4, _)?", True, "rule II"),
    ],
)
def test_other_questions(analyzer, question, holds, said):
    answer = analyzer.analyze(PIVOTAL).why(question)
    assert answer.holds == holds
    assert said in str(answer)


def test_a_guess_is_owned_up_to(analyzer):
    assert "rests on a guess" in analyzer.analyze("他/? 喜欢/? 语言/? 处理/?vn").why("why was 语言处理 merged").answer
    assert "guess" not in analyzer.analyze(PIVOTAL).why("why 1").answer


def test_the_full_proof_shows_helpers(analyzer):
    analysis = analyzer.analyze(PIVOTAL)
    assert "next(4, 5)" in str(analysis.why("why 1", full=True))
    assert "next(" not in str(analysis.why("why 1"))


def test_unanswerable_questions(analyzer):
    analysis = analyzer.analyze(PIVOTAL)
    with pytest.raises(InputError, match="You can ask"):
        analysis.why("why is the sky blue?")
    with pytest.raises(NotInText, match="苹果 is not in the text"):
        analysis.why("why was 苹果 not merged?")
    with pytest.raises(InputError, match="no decision 99"):
        analysis.why("why 99")


def test_removing_a_rule_from_its_file_changes_the_explanation(tmp_path, analyzer):
    root = shutil.copytree(shipped.ROOT, tmp_path / "kb")
    file = root / "rules" / "words" / "valence.pl"
    file.write_text(
        re.sub(r"predicate\(Word, '(II|IV)'\) :-[^.]*\.", "", file.read_text(encoding="utf-8")), encoding="utf-8"
    )
    edited = Knowledge(Sources(), "auto", None, program=Program(load(root)).checked())
    for rule, text in [("II", "老师叫我们翻译文献。"), ("IV", "他正在翻译文献。")]:
        assert rule in analyzer.analyze(text).why("why was 翻译文献 not merged?").rules
        assert rule not in as_analysis(edited, edited.analyze(text)).why("why was 翻译文献 not merged?").rules
