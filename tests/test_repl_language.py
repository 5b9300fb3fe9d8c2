"""The REPL and the commands speak English, Japanese and Chinese."""

import io
import json
import pickle
import re
from pathlib import Path

import pytest
from command import zhja
from conftest import shared_knowledge
from rich.cells import cell_len
from rich.console import Console

from zhja_logic import InputError, ZhjaError
from zhja_logic.errors import Message
from zhja_logic.logic.wording import PLACEHOLDER
from zhja_repl import tags
from zhja_repl.commands import COMMANDS
from zhja_repl.language import error_line, label, locale_language
from zhja_repl.lines import handle
from zhja_repl.session import EXAMPLE, Session

ROOT = Path(__file__).parents[1]
LANGUAGES = ("en", "ja", "zh")
CJK = re.compile("[\u3041-\u30fa\u4e00-\u9fff]")


def start(lang=None, kb=None):
    return Session({"engine": "auto", "kb": kb, "lang": lang, "encoding": None})


def shown(session, *lines):
    out = Console(file=io.StringIO(), width=200)
    for line in lines:
        result = handle(session, line)
    out.print(result)
    return out.file.getvalue()


def latin(text):
    return set(re.findall("[A-Za-z]{3,}", text))


@pytest.fixture
def program(analyzer):
    return shared_knowledge().program


@pytest.mark.parametrize(
    ("variables", "lang"),
    [
        ({}, "en"),
        ({"LANG": "ja_JP.UTF-8"}, "ja"),
        ({"LANG": "ja_JP.UTF-8", "LC_MESSAGES": "zh_TW"}, "zh"),
        ({"LC_MESSAGES": "zh_TW", "LC_ALL": "C"}, "en"),
        ({"LC_ALL": "zh_CN", "LANGUAGE": "fr:ja:en"}, "ja"),
        ({"LANGUAGE": "", "LANG": "zh_CN.GB18030"}, "zh"),
        ({"LANG": "de_DE"}, "en"),
    ],
)
def test_the_locale_names_the_language(monkeypatch, variables, lang):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert locale_language() == lang


def test_a_fixed_language_outranks_the_locale_until_auto(monkeypatch):
    monkeypatch.setenv("LANGUAGE", "ja")
    session = start()
    assert (session.settings["lang"], session.lang) == (None, "ja")
    assert "谓语" in shown(session, ":lang zh", EXAMPLE)
    assert "述語" in shown(session, ":lang auto", EXAMPLE)


def test_every_message_has_three_languages_with_the_same_values(program):
    rows = [row for name in ("message", "term") for row in program.table(name).all_rows]
    own = [row for row in rows if row[0].startswith(("repl-", "error-"))]
    assert len({row[0] for row in own}) == len(own) > 200
    for key, english, *others in own:
        for text in others:
            assert CJK.search(text) or (text == english and not re.search("[a-z]{2} [a-z]{2}", text)), key
            assert re.fullmatch("error-E[A-Z]+", key) or {*PLACEHOLDER.findall(text)} == {*PLACEHOLDER.findall(english)}


def test_every_key_in_the_source_has_its_message(program):
    sources = [
        path.read_text(encoding="utf-8") for top in ("repl", "zhja_logic") for path in (ROOT / top).rglob("*.py")
    ]
    keys = set(re.findall(r'"((?:repl|error)-[\w-]+)"', "".join(sources)))
    assert [key for key in keys if key not in program.table("message")] == []
    assert all(Message(key, *"1234").worded("ja") for key in keys if key.startswith("error-"))


@pytest.mark.parametrize("lang", ["ja", "zh"])
def test_every_name_that_is_shown_has_a_label(program, lang):
    grammar = program.table("grammar").all_rows
    names = {
        "category": {name for row in grammar for name in row[:3]}
        | {name for row in program.table("promote").all_rows for name in row[:2]},
        "relation": {row[4] for row in grammar} - {"clause"} | {"piece"},
        "kind": program.table("decision_topic").first_column,
        "case": [*program.table("case_rank").first_column, "verb"],
        "tag": [tag for group in tags.GROUPS.values() for tag in group],
    }
    say = start(lang).say
    assert [(g, name) for g, group in names.items() for name in group if not CJK.search(label(say, g, name))] == []


def test_tags_lists_every_tag(program):
    known = {*program.table("covers").first_column, *(row[1] for row in program.table("makes").all_rows)}
    known |= {clause.head.args[1] for clause in program.rules["double_tag"]}
    assert set(re.findall(r"^  (\w+) ", shown(start(), ":tags"), re.MULTILINE)) == known


@pytest.mark.parametrize("lang", ["ja", "zh"])
def test_no_english_leaks_into_help(lang):
    typed = {*COMMANDS, "off", "save", "auto", "agent", "verb", "patient", "place", "predicate", "Word", "Rule"}
    assert latin(shown(start(lang), ":help")) - typed <= {"HTML", "Ctrl"}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_what_help_suggests_works(lang):
    session = start(lang)
    for use, kind in (("chinese", "chinese"), ("question", "question"), ("number", "question")):
        assert session.analyzer.classify(line := session.say(f"repl-try-{use}")) == kind
        assert shown(session, line)
    for line in (
        session.say("repl-try-supposing"),
        *re.split("[:：]", session.say("repl-use-supposing"))[1].split("·"),
    ):
        assert session.analyzer.classify(line.strip()) == "what-if"
        assert "+ " in shown(session, line)


@pytest.mark.parametrize("lang", ["ja", "zh"])
def test_no_english_leaks_into_results(lang):
    session = start(lang)
    for line in (
        *("他给我翻译文献。", ":tree", ":slots", ":tags", "他结过两次婚。", "他是学生。", ":review", ":polite on"),
        *(":review 我见面了老师。", "彼は眼鏡を掛けた。", "agent=他 verb=停 patient=车", ":kb", ":learn off", ":quit"),
    ):
        assert not latin(re.sub("(規則|规则).*", "", shown(session, line))), line


def test_the_legend_follows_the_tags_and_fits_the_width():
    session = start()
    words, _, legend = shown(session, EXAMPLE).splitlines()[:3]
    assert (words[:2], legend) == ("老師", "n noun · v1 three-valence verb · r pronoun · vn verb-noun")
    narrow = tags.legend(start("ja").say, ["n", "v1", "r", "n", "vn"], 24)
    assert " · ".join(narrow) == "n 名詞 · v1 三向動詞 · r 代名詞 · vn 動名詞"
    assert max(map(cell_len, narrow)) <= 24


@pytest.mark.parametrize("lang", ["ja", "zh"])
def test_errors_are_in_the_language(lang, tmp_path):
    session = start(lang)
    (tmp_path / "file").touch()
    for line in (
        *(
            ":nope",
            ":tree",
            ":full",
            ":polite 3",
            ":lang 法",
            ":engine 甲",
            "好" * 1001,
            "verb=来 agent=",
            "他/qq 来/v",
        ),
        *("agent=他", "verb=来 agnet=他", f":kb {tmp_path / 'file'}"),
    ):
        with pytest.raises((ZhjaError, OSError)) as caught:
            handle(session, line)
        said = error_line(caught.value, lang).replace(str(tmp_path), "")
        assert said.startswith({"ja": "エラー：", "zh": "错误："}[lang])
        assert not re.search(r"\b(the|is|a|of|not|unknown|did|exists)\b", said), said


def test_an_error_keeps_its_languages_across_processes(analyzer):
    with pytest.raises(InputError) as caught:
        analyzer.order("verb=来 agnet=他")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (type(error), str(error)) == (InputError, "unknown key 'agnet'; did you mean agent?")
    assert error.worded("zh") == "没有 'agnet' 这个键（是指 agent 吗？）"
    assert InputError("as {1} given").worded("ja") == "as {1} given"


def test_a_broken_folder_is_reported_with_a_lead_in(folder):
    status, _, errors = zhja("--kb", folder("broken("), env={"LANGUAGE": "ja"})
    assert status == 1
    assert re.match("エラー：知識ベースのファイルに誤りがあります：.*rules.pl:1: syntax", errors)


def test_commands_follow_the_locale_but_json_does_not():
    japanese, lines = {"LANGUAGE": "ja"}, "我见面了老师。\n" + "好" * 1001 + "\n"
    _, output, errors = zhja("analyze", "--file", "-", stdin=lines, env=japanese)
    assert output.startswith("我  ")
    assert "代名詞" in output
    assert errors.startswith("-:2: エラー：1,001文字")
    _, output, _ = zhja("review", "--json", "--file", "-", stdin=lines, env=japanese)
    assert output == zhja("review", "--json", "--file", "-", stdin=lines)[1]
    assert "past the limit" in json.loads(output.splitlines()[1])["error"]


@pytest.mark.parametrize(
    ("reply", "stored"), [("はい", True), ("是", True), ("Ｙ", True), ("いいえ", False), ("", False)]
)
def test_a_lesson_is_agreed_to_in_any_language(folder, reply, stored):
    shown(start("ja", folder()), "这是电影海报。", ":teach 电影と海报は別々の語です", reply)
    assert (folder() / "taught.pl").exists() == stored


def test_a_lesson_that_replaces_classes_says_so():
    assert "lose its other classes" in shown(start(), "他在门口把大门。", ":teach 把 is a verb")
