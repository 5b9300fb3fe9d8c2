"""The manual's examples run as shown, and what it names exists."""

import doctest
import fnmatch
import re
import shlex
from pathlib import Path

import pytest
from command import zhja

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "NOTICE.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:^`([^`\n]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def read(page):
    return page.read_text(encoding="utf-8")


def table(page, header):
    """The code spans of each row of the table under this header."""
    lines = read(ROOT / "docs" / page).partition(header)[2].partition("\n\n")[0].splitlines()[2:]
    assert lines
    return [re.findall("`([^`]+)`", line) for line in lines]


def assert_shown(shown, output):
    pattern = ".*".join(re.escape("".join(part.split())) for part in shown.split("..."))
    assert re.fullmatch(pattern, "".join(output.split())), f"the manual shows\n{shown}\nbut the output is\n{output}"


def run_console(text):
    if text.startswith("zhja> "):
        assert_shown(text, "".join(zhja(stdin="".join(re.findall(r"^zhja> (.*\n)", text, re.MULTILINE)))[1:]))
        return
    for example in re.split(r"^\$ zhja ", text, flags=re.MULTILINE)[1:]:
        command, _, shown = example.partition("\n")
        assert_shown(shown, "".join(zhja(*shlex.split(command))[1:]))


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in read(page)], ids=lambda page: page.name)
def test_examples_run_as_shown(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    python = ""
    for file, kind, text in BLOCK.findall(read(page)):
        if file:
            Path(file).parent.mkdir(exist_ok=True)
            Path(file).write_text(text, encoding="utf-8")
        elif kind == "console":
            run_console(text)
        elif kind == "pycon":
            python += text + "\n"
    test = doctest.DocTestParser().get_doctest(python, {"__name__": "__main__"}, page.name, None, 0)
    assert doctest.DocTestRunner().run(test).failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_paths_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https:)([^)#]+)#?([^)]*)\)", read(page)):
        assert (page.parent / file).exists()
        assert not anchor or re.search(f"(?im)^#+ {anchor.replace('-', ' ')}$", read(page.parent / file))
    paths = re.findall(r"\b(?:kb|scripts|tests|benchmarks|zhja_logic)/[\w./-]*\w", read(page))
    assert [path for path in paths if not (ROOT / path.replace("STAGE", "words")).exists()] == []


def test_the_papers_rules_are_in_the_files_named(analyzer):
    for row in table("rules.md", "| Paper | Part |"):
        files = [name for name in row if "/" in name]
        for pattern in set(row) - set(files):
            rules = fnmatch.filter(analyzer.rule_ids, pattern)
            assert rules, pattern
            for rule in rules:
                assert any(place.partition(":")[0] in files for place, _ in analyzer.rule(rule).clauses), rule


def test_the_sample_questions_are_answered(analyzer):
    for text, question in table("questions.md", "| Form | Input | Question |"):
        result = analyzer.translate(text) if analyzer.classify(text) == "japanese" else analyzer.analyze(text)
        assert result.hears(question).endswith("question"), question
        assert result.why(question).proof.children, question


def test_the_sample_faults_are_corrected(analyzer):
    rows = table("review.md", "| Rule | Fault |")
    reviews = analyzer.review_many(text for _, text, _ in rows)
    found = [
        [rule in [r for f in review.faults for r in f.rules] and rule, text, review.corrected]
        for (rule, text, _), review in zip(rows, reviews, strict=True)
    ]
    assert found == rows


def test_every_repl_command_is_in_the_manual():
    commands = set(re.findall(r"^:\w+", zhja(stdin=":help\n")[1], re.MULTILINE))
    assert commands == {span.split()[0] for row in table("repl.md", "| Command | It does |") for span in row}
