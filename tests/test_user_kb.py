import subprocess
import sys

import pytest
from command import zhja

from zhja_logic import Analyzer, InputError, KnowledgeBaseError
from zhja_logic.teach import folder_writing
from zhja_logic.teach.folder import load_folder

PIVOTAL = "老师叫我们翻译文献。"


def words(analyzer, text):
    return [word.text for word in analyzer.analyze(text).words]


def test_facts_may_be_in_any_script_and_are_named_as_the_users(folder):
    answer = (
        Analyzer(kb=folder("always_apart('技術', '文獻')."))
        .analyze("这是技术文献。")
        .why("why was 技术文献 not merged")
    )
    assert not answer.holds
    assert "your own fact always_apart('技术', '文献')" in answer.answer
    assert "rules.pl:1" in answer.answer


def test_a_row_can_be_retracted(folder):
    analysis = Analyzer(kb=folder("without(pivot_verb, '叫').")).analyze(PIVOTAL)
    assert analysis.query("pivot_verb('叫')") == []
    assert analysis.query("predicate(_, 'II')") == []


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.pl": ":- shell('touch x')."}, "runs no commands"),
        ({"a.pl": "count(0).\ncount(N) :- count(M), N is M + 1."}, "for ever"),
        ({"a.pl": "predicate(W, mine) :- token(W, T), shell(T)."}, "shell/1 is not defined"),
        ({"a.pl": ":- include('../outside.pl')."}, "outside"),
        ({"a.pl": "token(1, x)."}, "comes from the text"),
        ({"word_class.tsv": "word\tclass\tsource\n好\ta\n"}, "word_class.tsv:2"),
        ({"word_class.tsv": "好\ta\tuser\n"}, "1: header: .* word, class, source"),
        ({"word_class.tsv": "word,class,source\n好,a,user\n"}, "1: header: .* tabs"),
        ({"glossary.tsv": "防丢失算法\t紛失防止アルゴリズム\n"}, "1: header: .* chinese, japanese"),
        ({"my_words.tsv": "劳驾\n请\n"}, "1: header: .* Latin"),
        ({"FORMAT": "2\n"}, "upgrade"),
    ],
)
def test_bad_folders_are_refused_at_load(folder, files, cause):
    with pytest.raises(KnowledgeBaseError, match=cause):
        Analyzer(kb=folder(**files))


def test_columns_may_stand_in_any_order(folder):
    analyzer = Analyzer(kb=folder(**{"glossary.tsv": "Japanese\tChinese\n紛失防止アルゴリズム\t防丟失算法\n"}))
    assert "紛失防止アルゴリズム" in analyzer.translate("我们研究防丢失算法。").translation


def test_a_broken_reload_leaves_the_rules_in_place(folder):
    analyzer = Analyzer(kb=folder("always_merge('翻译', '文献')."))
    folder("\nalways_merge('翻译' '文献').")
    with pytest.raises(KnowledgeBaseError, match=r"rules\.pl:2"):
        analyzer.reload()
    assert "翻译文献" in words(analyzer, PIVOTAL)


@pytest.mark.parametrize(
    "supposition",
    [
        {"replace": {"叫": "送"}},
        {"classes": {"翻訳": "n"}},
        {"question": "what if 叫 were 送?"},
        {"question": "What if 翻译 was a noun"},
        {"question": "もし叫が送だったら？"},
        {"question": "如果叫换成送呢"},
    ],
)
def test_what_if_shows_the_change_and_stores_nothing(analyzer, supposition):
    change = next(
        c for c in analyzer.analyze(PIVOTAL).what_if(**supposition) if c.before and c.before.kind == "kept_apart"
    )
    assert (change.after.kind, change.after.text) == ("merged", "翻译文献")
    assert "were merged" in change.why()
    assert "翻译文献" not in words(analyzer, PIVOTAL)


def test_what_if_a_rule_is_off_or_a_word_is_longer(analyzer):
    (change,) = analyzer.analyze("这是技术文献。").what_if("what if rule compound-2 were off?")
    assert (change.before.text, change.after) == ("技术文献", None)
    assert analyzer.analyze(PIVOTAL).what_if(replace={"老师": "他"}) == []


@pytest.mark.parametrize(
    ("text", "correction", "fact", "word", "present"),
    [
        (PIVOTAL, "merge 翻訳文献", "always_merge('翻译', '文献').", "翻译文献", True),
        ("这是技术文献。", "apart 技术|文献", "always_apart('技术', '文献').", "技术文献", False),
        ("他正在翻译文献。", "class 翻译 noun", "word_class('翻译', n, user).", "翻译文献", True),
        ("他去了图书馆。", "apart 图书|馆", "two_words('图书', '馆').", "图书馆", False),
    ],
)
def test_teach_store_and_undo(folder, text, correction, fact, word, present):
    analyzer = Analyzer(kb=folder())
    lesson = analyzer.teach(text, correction)
    assert fact in lesson.facts
    assert list(folder().iterdir()) == []
    analyzer.learn(lesson)
    assert (word in words(Analyzer(kb=folder()), text)) == present
    assert analyzer.undo() == correction
    assert (word in words(analyzer, text)) != present
    with pytest.raises(InputError, match="no lesson"):
        analyzer.undo()


def test_a_lesson_lists_the_examples_that_it_breaks(analyzer):
    assert "rule II does not fire on 翻译 in 老师叫我们翻译文献。" in analyzer.teach(PIVOTAL, "merge 翻译文献").breaks
    assert analyzer.teach("这是电影海报。", "apart 电影|海报").breaks == []


def test_a_later_lesson_replaces_an_earlier_class(folder):
    analyzer = Analyzer(kb=folder())
    for name in ("n", "v"):
        analyzer.learn(analyzer.teach(PIVOTAL, f"class 翻译 {name}"))
    assert analyzer.analyze(PIVOTAL).query("word_class('翻译', Class, _)") == [{"Class": "v"}]


KILLER = """
import os, shutil, signal, sys
from pathlib import Path
from zhja_logic.teach import folder_writing
def trace(frame, event, arg):
    global left
    if frame.f_code.co_filename == folder_writing.__file__:
        left -= 1
        if left == 0:
            os.kill(os.getpid(), signal.SIGKILL)
        return trace
for left in range(1, 200, 3):
    copy = shutil.copytree(sys.argv[1], Path(sys.argv[2], str(left)))
    if not os.fork():
        sys.settrace(trace)
        folder_writing.add_lesson(copy, "second", ["always_apart('乙', '丙')."])
        os._exit(0)
    if (status := os.waitstatus_to_exitcode(os.wait()[1])) != -signal.SIGKILL:
        break
sys.exit(status)
"""


def test_a_kill_at_any_step_of_a_write_leaves_the_old_or_the_new_folder(folder, tmp_path):
    folder_writing.add_lesson(folder(), "first", ["always_apart('甲', '乙')."])
    status = subprocess.run([sys.executable, "-c", KILLER, folder(), tmp_path / "copies"], check=False).returncode
    left = [load_folder(copy) for copy in (tmp_path / "copies").iterdir()]
    assert [fault for sources in left for fault in sources.faults] == []
    assert (status, {len(sources.clauses) for sources in left}) == (0, {1, 2})


def test_teaching_and_diff_from_the_command_line(folder, tmp_path):
    status, output, _ = zhja("--kb", folder(), stdin=f"{PIVOTAL}\n:teach merge 翻译文献\ny\nwhy was 翻译文献 merged?\n")
    assert status == 0
    assert "your own fact" in output
    (tmp_path / "corpus.txt").write_text(f"他来了。\n{PIVOTAL}\n", encoding="utf-8")
    _, output, _ = zhja("check", "--kb", folder(), "--diff", tmp_path / "corpus.txt")
    assert "corpus.txt:2" in output
    assert "+ merged  翻译 + 文献" in output
    assert "他来了" not in output


def test_a_name_that_we_took_later_stays_the_users_own(folder):
    rules = """
        choice('劳驾').
        about(Word) :- token(Opener, Text), choice(Text), shows(Text), next(Opener, Word).
        predicate(Word, 'my-please') :- about(Word), dual(Word).
        source('my-please', mine, '').
        wording('my-please', '{Word} is asked for', '{Word}を頼む', '请求{Word}').
    """
    analysis = Analyzer(kb=folder(rules, **{"shows.tsv": "word\n劳驾\n"})).analyze("劳驾翻译文献。")
    assert "my-please" in analysis.why("why was 翻译文献 not merged?").rules
    assert analysis.query("my_about(Word)") == [{"Word": 2}]


@pytest.mark.parametrize(
    "rules", ["cue(bloke, subject).", "adds_to(phrasing). phrasing(subject, en, '', '', 'bloke|chap')."]
)
def test_a_folder_adds_words_for_questions(folder, rules):
    answer = Analyzer(kb=folder(rules)).analyze("他看书。").why("which is the bloke?")
    assert answer.answer.startswith("他 is the subject")
