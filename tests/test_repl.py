import io
import os
import sys

import pexpect
import pytest
from conftest import zhja
from prompt_toolkit.document import Document
from rich.cells import cell_len
from rich.console import Console

from zhja_logic import InputError
from zhja_repl import loop
from zhja_repl.completion import SessionCompleter
from zhja_repl.session import COMMANDS, EXAMPLE


@pytest.fixture
def session():
    return loop.Session({"engine": "auto", "kb": None, "lang": None, "encoding": None})


def say(session, *lines, width=200):
    out = Console(file=io.StringIO(), width=width)
    for line in lines:
        result = session.handle(line)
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


def test_commands(session):
    assert all(f":{name}" in say(session, ":help") for name in COMMANDS)
    assert "token(2, '叫')." in say(session, EXAMPLE, ":facts")
    assert "predicate(Word, 'II') :-" in say(session, ":rule II")
    assert "W = 4." in say(session, "?- predicate(W, 'II').")
    assert "述語" in say(session, ":lang ja", "why 1")
    assert "engine: clingo" in say(session, ":engine clingo")
    with pytest.raises(InputError, match="unknown language"):
        session.handle(":lang fr")
    assert "ja" in say(session, ":lang")


def test_a_narrow_terminal_loses_nothing(session):
    narrow = say(session, EXAMPLE, "why 1", width=50)
    assert max(map(cell_len, narrow.splitlines())) <= 50
    assert "kb/rules/valence.pl" in narrow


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
    session.handle(EXAMPLE)
    assert offered in [c.text for c in SessionCompleter(session).get_completions(Document(typed), None)]


def test_a_script_survives_bad_lines_and_has_no_colour():
    status, output, errors = zhja(stdin=f":nope\n?- broken(\n{EXAMPLE}\nwhy 1\n")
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
