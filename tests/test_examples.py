"""Examples hold their recorded output, say why they fail, and are measured by clause and by planted fault."""

import json

import pytest
from command import zhja
from conftest import shared_knowledge
from planting import ONLY_MINE, named

from zhja_logic import InputError, check_kb
from zhja_logic.check.examples.comments import commented
from zhja_logic.check.examples.judging import changed_outputs, unmet_comment
from zhja_logic.check.examples.mutants import Planter
from zhja_logic.check.examples.mutation import noticing
from zhja_logic.check.examples.samples import Expected, Sample, gather
from zhja_logic.check.examples.samples import tested_clauses as clauses_to_test
from zhja_logic.check.examples.trial import MALFORMED, Trial
from zhja_logic.logic.reader import read_clauses
from zhja_logic.logic.syntax import Origin

BU_YOU = "fault(W, V, mine) :- token(W, '不'), next(W, V), token(V, '有')."


def clause(text):
    return read_clauses(text, "kb/rules/words/some.pl")[0]


@pytest.mark.parametrize(
    ("comment", "examples"),
    [
        ("%% 正在 before a verb: 他正在吃饭.", [("他正在吃饭", "")]),
        ("%% p(Word): a line on its meaning.\n%% A frame: agent=他 verb=来.", [("agent=他 verb=来", "")]),
        ("%% 在: 彼は読んでいる → 他在看.", [("彼は読んでいる", "他在看")]),
        ("%% Tagged: 他/r 来/v.", [("他/r 来/v", "")]),
        ("%% p(Word): 把 is followed by a noun", [("把", "")]),
        ("%% p(Word): plumbing.", []),
    ],
)
def test_the_example_of_a_comment(comment, examples):
    assert commented(shared_knowledge().program, clause(f"{comment}\np(W) :- token(W, _).")) == examples


def test_an_untrue_comment_names_the_condition_or_the_output():
    def fault(text, run, body, gives=""):
        trial = Trial(shared_knowledge(), Sample(text, expected={run: Expected("", Origin("", 0))}))
        trial.output(run)
        found = unmet_comment(trial, clause(f"noun(W) :- {body}."), gives)
        return found and found.message

    assert fault("他来了。", "analyze", "token(W, '来'), verb(W)") is None
    assert fault("他来了。", "analyze", "token(W, '他'), verb(W)").endswith("`verb(W)` fails")
    assert fault("彼は来た。", "to-zh", "morpheme(W, _)", "他来了") is None
    assert "gives 他来了。" in fault("彼は来た。", "to-zh", "morpheme(W, _)", "他走了")


def test_a_folder_may_change_our_outputs_but_not_double_a_word(folder):
    kb = folder(
        "without(fires, _). without(spares, _). without(expected, _, tree). without(expected, _, 'to-zh').\n"
        "zh_piece(V, 995, 0, '汉语') :- frame_verb(V, '说').\n"
        "zh_piece(V, 995, 0, '呀') :- frame_verb(V, '住')."
    )
    report = check_kb(kb, only=["examples"])
    (found,) = [f for f in report.findings if f.code == "output"]
    assert (found.file, found.line) == (str(kb / "rules.pl"), 2)
    assert "汉语汉语`, not `" in found.message
    assert any(line.startswith(f"by {kb}/rules.pl:3, ") and "呀`" in line for line in report.proved)


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    kb = tmp_path_factory.mktemp("kb")
    texts = {
        "token": named(BU_YOU, "'我不有名。', '不'"),
        "rows": "expected('agent=我 verb=看 patient=书', order, '我看书').\n"
        "expected('agent=你 verb=看 patient=书', order, '书你看').\n"
        "expected('他来了。', 'to-zh', '他来了。').",
        "wild": named("fault(99, V, wild) :- token(V, '跳').", "'他跳。', '跳'", "wild"),
        "unnamed": "met('见').\nset_particle(W, 'に') :- attached(W, V, object), leaf_text(V, T), met(T).\n"
        "set_particle(W, 'と') :- attached(W, V, object), leaf_text(V, '见'), noun_is(W, person).",
        "ours": ONLY_MINE,
    }
    for name, text in texts.items():
        (kb / f"{name}.pl").write_text(text, encoding="utf-8")
    return {(f.file.rsplit("/")[-1], f.line): f for f in check_kb(kb, only=["examples"]).findings}


@pytest.mark.xdist_group("failing")
def test_a_failed_example_says_why(failing):
    assert "有名 was one token" in failing["token.pl", 4].message
    assert "tokens: 我 | 不 | 有名 | 。" in failing["token.pl", 4].detail


@pytest.mark.xdist_group("failing")
def test_an_output_that_a_user_wrote(failing):
    assert ("rows.pl", 1) not in failing
    assert "gives `你看书`, not `书你看`" in failing["rows.pl", 2].message
    assert "there is no run `to-zh`" in failing["rows.pl", 3].message


@pytest.mark.xdist_group("failing")
def test_a_conclusion_that_no_result_can_hold_is_a_finding(failing):
    assert "no result can hold" in failing["wild.pl", 1].message


@pytest.mark.xdist_group("failing")
def test_clauses_without_an_example_are_tried_on_the_words_that_they_test(failing):
    (found, *_) = [found for (file, _), found in failing.items() if file == "unnamed.pl"]
    assert (found.code, found.sentence) == ("invariant", "他见朋友。")


def test_recording_coverage_and_mutation_in_a_folder(folder):
    rule = named(BU_YOU, "'我不有时间。', '不'") + "\nfault(W, V, mine) :- token(W, '甭'), next(W, V), token(V, '有')."
    kb = folder(rule, **{"ours.pl": ONLY_MINE, "expected.tsv": "# a note\ninput\trun\toutput\n他来了。\tto-ja\t-\n"})
    status, output, _ = zhja("check", "--kb", kb, "--record", "--mutate", "99", "--json", "--jobs", "1")
    report = json.loads(output)
    assert (status, report["findings"]) == (0, [])
    note, _, came, faulty = (kb / "expected.tsv").read_text(encoding="utf-8").splitlines()
    assert note == "# a note"
    assert came.startswith("他来了。\tto-ja\t彼は来た。 | ")
    assert faulty.startswith("我不有时间。\treview\t我没有时间。 | faults: 不 mine | fired: ")
    assert [(c["line"], c["example"]) for c in report["clauses"]] == [(1, "我不有时间。"), (5, None)]
    noticed = {(m["line"], m["change"]): m["noticed_by"] for m in report["mutants"]}
    assert noticed[1, "delete the clause"] == "我不有时间。"
    assert noticed[1, "drop `token(W, '不')`"] is None
    assert noticed[5, "delete the clause"] is None


def test_recording_spares_a_file_that_is_another_table(folder):
    commas = "input,run,output\n他来了。,to-ja,彼は来た。\n"
    kb = folder(named(BU_YOU, "'我不有时间。', '不'"), **{"ours.pl": ONLY_MINE, "expected.tsv": commas})
    with pytest.raises(InputError, match="was not written"):
        check_kb(kb, only=["lint"], record=True)
    assert (kb / "expected.tsv").read_text(encoding="utf-8") == commas


def test_following_a_fault_upward_finds_what_running_every_mutant_does():
    knowledge = shared_knowledge()
    program, text = knowledge.program, "agent=他 verb=停 patient=车 place=门口"
    sample = Sample(text, expected={"order": gather(program, as_shipped=True)[text].expected["order"]})
    clauses = {n: c for n, c in clauses_to_test(program, as_shipped=True).items() if "order/slots" in c.origin.file}
    planted = Planter(program, clauses).some(60, seed=1)
    assert planted == Planter(program, clauses).some(60, seed=1) != Planter(program, clauses).some(60, seed=2)

    def changes_output(fault):
        mutant = program.with_clause(clauses[fault.number], fault.clause(program))
        try:
            return any(changed_outputs(Trial(knowledge, sample, mutant), as_shipped=True))
        except MALFORMED:
            return True

    expected = {index for index, fault in enumerate(planted) if changes_output(fault)}
    assert 5 < len(expected) < 55
    assert noticing(knowledge, planted, [sample], True).keys() == expected


def test_a_stage_that_does_not_exist():
    with pytest.raises(InputError, match="liheci, order, parsing"):
        check_kb(mutate=1, stages=["sytnax"])
