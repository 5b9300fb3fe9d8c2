import io
import os
import re
import sys
from itertools import dropwhile

import pexpect
import pytest
from command import zhja_process
from prompt_toolkit.document import Document
from rich.cells import cell_len
from rich.console import Console

from zhja_logic import InputError
from zhja_repl.commands import COMMANDS
from zhja_repl.completion import SessionCompleter
from zhja_repl.lines import handle
from zhja_repl.session import EXAMPLE, Session


@pytest.fixture
def session():
    return Session({"engine": "auto", "kb": None, "lang": None, "encoding": None})


def say(session, *lines, width=200):
    out = Console(file=io.StringIO(), width=width)
    for line in lines:
        result = handle(session, line)
    out.print(result)
    return out.file.getvalue()


def test_columns_line_up_in_cjk(session):
    words, tags = say(session, EXAMPLE).splitlines()[:2]
    assert cell_len(words[: words.index("翻訳")]) == tags.index("vn")


def test_a_question_goes_to_the_latest_sentence_that_holds_its_words(session):
    assert "rule II" in say(session, EXAMPLE, "他来了。", "why was 翻译文献 not merged?")


def test_with_no_such_sentence_the_examples_answer(session):
    assert "own examples" in say(session, "why was 学习用品 merged?")


def test_a_chinese_sentence_with_why_in_it_is_analysed(session):
    assert "predicate" in say(session, "你为什么不来？")


def test_a_line_that_could_be_either_says_how_it_was_taken(session):
    assert "Taken as a new sentence" in say(session, "弟弟哭了。", "为什么弟弟哭了？")
    assert "已当作提问" in say(session, "母は薬を飲む。", "为什么是吃？")


def test_a_number_picks_one_of_the_decisions_offered(session):
    number = re.search(r"(\d+)  what is the role of 老師", say(session, EXAMPLE, "why 老師?"))[1]
    assert say(session, number).startswith("老師 is the subject")


def test_rows_show_what_was_chosen_in_dictionary_forms(session):
    assert "置く → 放" in say(session, "彼は花を机の上に置いた。")
    assert "置い" not in say(session, ":decisions")
    assert say(session, "明天我也不去学校。", ":slots").split("\n")[0].split() == [
        "明天",
        "我",
        "也",
        "不",
        "去",
        "学校",
    ]


@pytest.mark.parametrize("question", ["why 放 rather than 摆?", "なんで把を使うの", "为什么在桌上放在动词后面？"])
def test_a_proof_keeps_its_branches_at_80_columns(session, question):
    lines = say(session, "彼は花を机の上に置いた。", question, width=80).splitlines()
    proof = list(dropwhile(lambda line: line[0] not in "├└", lines))
    assert max(map(cell_len, lines)) <= 80
    assert all(line[0] in "├└│ " for line in proof)
    assert re.search(r"kb/rules/\S+\.pl:\d+", "\n".join(proof))


def test_after_a_bad_input_an_answer_names_the_sentence_that_it_is_about(session):
    with pytest.raises(InputError):
        say(session, "他看书。", "agent=她 verb=看 when=周末")
    assert "this is about 他看书。" in say(session, "why this word order?")


def test_commands(session):
    assert all(f":{name}" in say(session, ":help") for name in COMMANDS)
    assert "token(2, '叫')." in say(session, EXAMPLE, ":facts")
    assert "predicate(Word, 'II') :-" in say(session, ":rule II")
    assert "W = 4." in say(session, "?- predicate(W, 'II').")
    assert "述語" in say(session, ":lang ja", "why 1")
    assert "エンジン：clingo" in say(session, ":engine clingo")
    with pytest.raises(InputError, match="unknown language"):
        handle(session, ":lang fr")
    assert "ja" in say(session, ":lang")


def test_a_narrow_terminal_loses_nothing(session):
    narrow = say(session, EXAMPLE, "why 1", width=50)
    assert max(map(cell_len, narrow.splitlines())) <= 50
    assert "kb/rules/words/valence.pl" in narrow


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        (":ru", ":rule"),
        (":rule compound-2", "compound-22"),
        ("why was 翻", "翻訳文献"),
        ("为什么翻", "翻訳"),
        ("why did rule I", "IV"),
    ],
)
def test_completion(session, typed, offered):
    handle(session, EXAMPLE)
    assert offered in [c.text for c in SessionCompleter(session).get_completions(Document(typed), None)]


def test_a_script_survives_bad_lines_and_has_no_colour():
    status, output, errors = zhja_process(stdin=f":nope\n?- broken(\n{EXAMPLE}\nwhy 1\n")
    assert (status, errors.count("error:")) == (1, 2)
    assert "rule II" in output
    assert "\x1b" not in output


def test_on_a_terminal_ctrl_c_does_not_end_it_and_history_is_kept(tmp_path):
    env = os.environ | {"XDG_STATE_HOME": str(tmp_path), "NO_COLOR": "1", "TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    child = pexpect.spawn(sys.executable, ["-m", "zhja_repl"], env=env, encoding="utf-8", timeout=90)
    child.expect(EXAMPLE)
    for keys, reply in (("\x03", "Interrupted"), (EXAMPLE + "\r", "kept apart")):
        child.expect("zhja>")
        child.send(keys)
        child.expect(reply)
    assert "\x1b[36m" not in child.before
    child.expect("zhja>")
    child.sendeof()
    child.expect(pexpect.EOF)
    assert child.wait() == 0
    assert EXAMPLE in (tmp_path / "zhja-logic" / "history").read_text(encoding="utf-8")
