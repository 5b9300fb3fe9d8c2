"""Rows are held to what their tables declare. Each fault is caught at its own line, and a right row never is."""

from pathlib import Path

import pytest

from zhja_logic.check.rows import bad_rows
from zhja_logic.logic.program import Program
from zhja_logic.pipeline.shipped import shipped, shipped_program
from zhja_logic.teach.folder import read_folder

pytestmark = pytest.mark.xdist_group("tables")
CLASH, UNKNOWN = "contradictory-rows", "unknown-value"

# A line of one file, the code of its finding, and words of the message. A line with no code is right.
FAULTS = [
    ("adverb_rank('马上', 480).", CLASH, "adverb_rank('马上', 411) at kb/facts/order/adverbs.pl:"),
    ("adverb_rank('立马', 411).", "", ""),
    ("adverb_rank('立马', 412).", CLASH, "faults.pl:2: both have text '立马', but they differ in the column rank"),
    ("adverb_rank('姑且', '411').", UNKNOWN, "without quotes"),
    ("adverb_rank('暂且', 4110).", UNKNOWN, "from 0 to 699"),
    ("verb_property('扔', no_disposal).", CLASH, "add without(verb_property, '扔', disposal)."),
    ("verb_property('扔', intransitive).", CLASH, "property intransitive rules out property disposal"),
    ("always_apart('抗干扰', '编码').", CLASH, "rules out chinese '抗干扰编码' in glossary"),
    ("verb_property('啃', dispossal).", UNKNOWN, "did you mean disposal"),
    ("liheci('品汤', '喝', '汤', 'v+n', 'A', mine).", "spelling", "first and second spell 喝汤"),
    ("liheci_use('品汤', '', '', ''). liheci_sense('品汤', 1, '', '', '', '怠ける').", "", ""),
    ("liheci_use('品酱', '', '', '').", UNKNOWN, "not in liheci"),
    ("conjugation('バズる', 'バズ', godan_k).", "spelling", "spell バズく"),
    ("conjugation('ディスる', 'ディス', godan).", "no-conjugation", "column class"),
    ("pattern('my-1', 'メモ', '记下', 1, 99).", "no-conjugation", "メモ needs"),
    ("pattern('あう-1', 'あう', '碰头', 70, 70).", CLASH, "both have pattern 'あう-1'"),
    ("pattern('my-2', 'あう', '碰见了', 1, 1).", CLASH, "japanese 'あう' and to_zh 1"),
    ("slot('ない-99', patient, 'を').", UNKNOWN, "not in pattern"),
    ("slot('あう-1', patiant, 'を').", UNKNOWN, "did you mean patient"),
    ("slot('あう-1', place, 'で').", UNKNOWN, "not in slot_class with verdict allowed"),
    ("slot_class('あう-1', patient, agent, excluded).", CLASH, "slot_class.tsv:"),
    ("slot_class('あう-1', route, road, allowed).", UNKNOWN, "columns pattern and case"),
    ("slot_class('なくなる-1', patient, kin, allowed).", CLASH, "class kin rules out verdict excluded"),
    ("noun_sense('ドローンX', '甲机', machien, '架', '', 1, 1).", "unknown-class", "did you mean machine"),
    ("noun_sense('ドローンY', '乙机', machine, '架', '-', 1, 1).", UNKNOWN, "an empty cell is ''"),
    ("noun_sense('猫', '猫', animal, '条', '', 7, 7).", CLASH, "column measure"),
    ("usual_class('桌子', v).", UNKNOWN, "not in word_class"),
    ("subclass(bird, concrete).", CLASH, "subclass(any, concrete)"),
    ("also_class(living, fish).", CLASH, "living → fish → animal → living"),
    ("goes_before('compound-2', 'compound-1').", CLASH, "in a circle"),
    ("goes_before('compound-4', 'compound-17').", CLASH, "priority('compound-17', 'A')"),
    ("priority('compound-6', 'A').", CLASH, "column level"),
    ("fits(L, R, 'my-pair') :- next(L, R). source('my-pair', me, ''). makes('my-pair', n9).", UNKNOWN, "in priority"),
    ("fixed_adverbs('一起', '马上').", CLASH, "adverb_rank('马上', 411)"),
    ("always_merge('不', '能').", CLASH, "two_words('不', '能')"),
    ("glossary('防火墙', '防火壁').", CLASH, "column japanese"),
    ("character_form('両', '俩').", CLASH, "column simplified"),
    ("never_noun('游戏').", CLASH, "in suffix_noun"),
    ("term(my_term, a, b, c).", "", ""),
    ("term(my_term, a, b, d).", CLASH, "column chinese"),
    ("typo1(V) :- verb_is(V, no_dispossal).", UNKNOWN, "did you mean no_disposal"),
    ("typo2(W) :- token(W, _), \\+ role(W, noun).", "unknown-class", "it may be a, b, c"),
    ("typo3(V) :- has_case(V, Case), Case \\= patiant.", UNKNOWN, "did you mean patient"),
    ("without(conjugation, '食べる').", "no-conjugation", "pattern.tsv:"),
    ("without(case_rank, route).", UNKNOWN, "takes away"),
    ("without(makes, 'compound-9').", UNKNOWN, "the clause at kb/rules/words/"),
    # A folder's own table. We have a newer relation of its name, so it is known as my_about.
    ("table_columns(about, 'word tone'). table_key(about, word). about('妈', '高').", "", ""),
    ("set_lists(tone, '高 低 輕'). column_values(about, tone, tone). about('吗', '轻').", "", ""),
    ("about('妈', '低').", CLASH, "column tone"),
    ("about('麻', '升').", UNKNOWN, "one of '高', '低', '轻'"),
    ("table_key(about, wrod).", "declaration", "its columns are word, tone"),
    ("table_key(nowhere, word).", "declaration", "no table nowhere"),
    ("table_key(about, '').", "declaration", "name a column"),
    ("table_key(about, 'word=').", "declaration", "not word="),
    ("table_columns(about, word).", "declaration", "has 2 column(s)"),
    ("column_values(about, tone, tones).", "declaration", "did you mean tone"),
    ("column_values(about, 'word tone', tone).", "declaration", "1 column(s), not 2"),
    ("set_range(small, one, 9).", "declaration", "two integers"),
    ("set_from(loop, about, 'word tone').", "", ""),
    ("set_from(loop, about, 'word tone>loop').", "declaration", "serves as a link"),
    ("rows_exclude(about, word, about, 'word tone').", "declaration", "as many columns"),
    ("no_cycle(7).", "declaration", "no set or table 7"),
]
RIGHT = """\
without(adverb_rank, '先'). adverb_rank('先', 411).
without(verb_property, '吃', disposal). verb_property('吃', no_disposal).
new_verb('扫码', 'スキャンする'). new_verb('看', '眺める', 'を', transitive). new_liheci('摸鱼', 'サボる').
without(pattern, 'あう-2'). without(liheci, '洗澡').
without(word_class, '等'). word_class('等', u, user).
without(conjugation, '飲む'). conjugation('飲む', '飲', godan_m).
pattern('my-1', 'あう', '见', 0, 0).
slot_class('あう-3', agent, kin, excluded).
usual_class('量子化', n). word_class('量子化', vn, user).
term(agent, doer, 'する人', '做的人'). head_pair('脉冲', '波', 5).
verb_property('啃', messy). messy(Verb) :- verb_is(Verb, messy).
verb_property('嚼', noisy). manner(noisy). loud(Verb) :- manner(Manner), verb_is(Verb, Manner).
kind_rank(Kind, 410) :- manner(Kind).
"""
LESSON = "% lesson: merge 真是\nalways_merge('真', '是').\n"


def checked(folder, **files):
    for name, text in files.items():
        (folder / name.replace("_tsv", ".tsv").replace("_pl", ".pl")).write_text(text, encoding="utf-8")
    return bad_rows(Program(shipped() + read_folder(folder, None)).checked(), as_shipped=False)


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    sheet = "property\tverb\n# a comment\nlasting\t啄\nmomentary\t啄\n"
    text = "\n".join(line for line, _, _ in FAULTS)
    return checked(tmp_path_factory.mktemp("kb"), faults_pl=text, verb_property_tsv=sheet)


@pytest.mark.parametrize(("line", "fault"), list(enumerate(FAULTS, 1)), ids=lambda v: v if isinstance(v, int) else "")
def test_a_fault_is_found_at_its_line(findings, line, fault):
    text, code, words = fault
    here = [found for found in findings if Path(found.file).name == "faults.pl" and found.line == line]
    assert any(f.code == code and words in f.message for f in here) if code else here == [], (text, here)


def test_the_later_row_of_a_sheet_gets_the_finding_and_no_row_of_ours_gets_one(findings):
    elsewhere = [(Path(f.file).name, f.line) for f in findings if Path(f.file).name != "faults.pl"]
    assert elsewhere == [("verb_property.tsv", 4)]


def test_rows_that_replace_or_extend_ours_are_no_fault(tmp_path):
    assert checked(tmp_path, right_pl=RIGHT, taught_pl=LESSON) == []


def test_a_relation_that_a_folder_reads_is_its_own_though_we_declare_with_its_name(tmp_path):
    (tmp_path / "old.pl").write_text("list_of(a, b). mine(X) :- list_of(X, _). no_cycle(a, b). table_key(mine, 1).")
    heads = [clause.head.name for clause in read_folder(tmp_path, None).clauses]
    assert heads == ["my_list_of", "mine", "my_no_cycle", "table_key"]


def test_every_shipped_table_of_several_columns_declares_a_key():
    """But for the annotations, which belong to no stage and speak of rules."""
    program = shipped_program()
    annotations = {name for d in shipped().directives if d.origin.file.count("/") == 2 for name, _ in d.items}
    tables = {
        name for name, table in program.tables.items() if program.arity[name] > 1 and (table.sheets or table.written)
    }
    assert len(tables) > 150
    assert sorted(tables - annotations - set(program.table("table_key").first_column)) == []
