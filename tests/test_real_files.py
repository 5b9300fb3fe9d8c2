"""Files as people have them, limits, and any Unicode text at all."""

import io
import os
import subprocess
import sys
import unicodedata

import pexpect
import pytest
from command import zhja
from conftest import shared_analyzer
from hypothesis import given
from hypothesis import strategies as st

from zhja_logic import Analyzer, InputError, html_page, read_inputs

CHINESE = "老師叫我們翻譯文獻。\n他結過兩次婚，現在一個人住在台北。\n"
JAPANESE = "彼は駐車場に車を止める。\n私は昨日映画を見なかった。\n"


def lines(data, encoding=None):
    return [line for _, line in read_inputs(io.BytesIO(data), encoding)]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((CHINESE, name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "big5")),
        ("老师叫我们翻译文献。\n他结过两次婚，现在一个人住在北京。\n", "gb18030"),
        (JAPANESE, "shift_jis"),
        (JAPANESE, "euc_jp"),
    ],
)
def test_encodings_and_line_ends(text, encoding, end):
    assert lines(text.replace("\n", end).encode(encoding)) == text.splitlines()


def test_an_encoding_in_doubt_is_not_guessed():
    data = "中文".encode("big5")
    with pytest.raises(InputError, match="--encoding"):
        lines(data)
    assert lines(data, "big5") == ["中文"]


def outline(analysis):
    return (
        [word.tag for word in analysis.words],
        [(d.kind, d.rules) for d in analysis.decisions],
        [f.ja for f in analysis.liheci],
    )


@pytest.mark.parametrize(
    "text",
    [
        "他 结过\u3000 2 次婚,不 是 3次。",
        "\ufeff他结\u200b过2次\u2060婚，不是3次。",
        "他结过２次婚，不是３次｡",
        "他结过2次婚，\uf967是3次。",
        "他结过2次婚\ufe00，不\U000e0100是3次。",
    ],
)
def test_each_form_gives_the_result_of_the_clean_text(analyzer, text):
    assert outline(analyzer.analyze(text)) == outline(analyzer.analyze("他结过2次婚，不是3次。"))
    assert analyzer.translate(text).translation == analyzer.translate("他结过2次婚，不是3次。").translation


def test_offsets_count_code_points_outside_the_bmp(analyzer):
    (found,) = analyzer.analyze("𠮷田结了婚。").liheci
    assert (found.first.start, found.second.end) == (2, 5)


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "gb18030"])
def test_a_table_saved_from_a_spreadsheet(folder, encoding):
    table = 'chinese\tjapanese\r\n"防丢失算法"\t紛失防止アルゴリズム\r\n\t\r\n'.encode(encoding)
    analyzer = Analyzer(kb=folder(**{"glossary.tsv": table}), encoding="gb18030" if encoding == "gb18030" else None)
    assert "紛失防止アルゴリズム" in analyzer.translate("这是防丢失算法。").translation


def test_a_bad_line_is_reported_and_the_rest_go_on(tmp_path):
    path = tmp_path / "text.txt"
    path.write_bytes(CHINESE.encode() + b"\xff\xfe\n" + "长".encode() * 200_000 + "\n他来了。\n".encode())
    status, output, errors = zhja("analyze", "--file", path)
    assert (status, "来" in output) == (1, True)
    assert (f"{path}:3: error" in errors, f"{path}:4: error: the line is longer" in errors) == (True, True)


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "text.txt").write_text(CHINESE * 300, encoding="utf-8")
    with subprocess.Popen(
        [sys.executable, "-m", "zhja_repl", "analyze", "--json", "--file", tmp_path / "text.txt"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    ) as child:
        assert child.stdout.readline().startswith(b'{"line": 1')
        child.stdout.close()
        assert child.stderr.read() == b""


def test_a_terminal_shows_progress(tmp_path):
    (tmp_path / "text.txt").write_text(CHINESE * 20, encoding="utf-8")
    shown = pexpect.run(
        f"sh -c '{sys.executable} -m zhja_repl analyze --json --file text.txt > out'",
        cwd=tmp_path,
        env=os.environ | {"TERM": "xterm"},
        timeout=120,
    )
    assert b"40 lines" in shown


@pytest.mark.parametrize("command", ["analyze", "translate", "review"])
def test_control_characters_never_reach_the_terminal(command):
    _, output, errors = zhja(command, "他\x1b[31m来\x07了\u202e。")
    assert output
    assert not {"\x1b", "\x07", "\u202e"} & set(output + errors)


def test_a_costly_query_is_refused(analyzer):
    with pytest.raises(InputError, match="rows"):
        analyzer.analyze("他来了").query("word_class(A, _, _), word_class(B, _, _)")


TEXT = st.text(
    st.one_of(st.characters(), st.sampled_from("他我把被在了的得不结婚是三个书看，。？私はをがたですない ")),
    max_size=30,
)


@given(TEXT)
def test_any_text_gives_spans_that_reproduce_it(text):
    try:
        words = shared_analyzer().analyze(text).words
    except InputError:
        return
    source = text if "/" not in text else shared_analyzer().analyze(text).text
    assert all(source[word.start : word.end] == word.text for word in words)
    covered = [at for word in words for at in range(word.start, word.end)]
    assert covered == sorted(set(covered))
    assert all(
        unicodedata.category(c) in ("Cc", "Cf", "Mn", "Zs", "Zl", "Zp")
        for at, c in enumerate(source)
        if at not in covered
    )


@given(TEXT)
def test_any_text_gives_a_result_or_our_own_error(text):
    analyzer = shared_analyzer()
    for work in (
        analyzer.review,
        analyzer.order,
        lambda t: analyzer.translate(t, "zh"),
        lambda t: analyzer.translate(t, "ja"),
    ):
        try:
            result = work(text)
        except InputError as error:
            assert str(error)
        else:
            assert result.to_dict()["text"] == result.text
            assert "<article>" in html_page([result])
