import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from command import zhja, zhja_process

REPOSITORY = Path(__file__).parent.parent


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def test_a_bad_line_is_reported_and_the_rest_go_on():
    lines = "他来了。\n\n" + "好" * 1001 + "\n我走了。\n"
    status, output, _ = zhja_process("analyze", "--json", "--file", "-", stdin=lines)
    assert status == 1
    assert [(r["line"], "error" in r) for r in records(output)] == [(1, False), (3, True), (4, False)]


def test_conllu_keeps_its_cuts():
    rows = [
        f"{n}\t{word}\t_\t{tag}\t_\t_\t0\troot\t_\t_"
        for n, (word, tag) in enumerate([("他", "PRON"), ("很高", "ADJ")], 1)
    ]
    _, output, _ = zhja("analyze", "--json", "--file", "-", stdin="# sent_id = 1\n" + "\n".join(rows) + "\n\n")
    assert [[word["text"] for word in record["words"]] for record in records(output)] == [["他", "很高"]]


def test_why_with_json_and_a_fixed_language():
    status, output, _ = zhja("why", "他正在翻译文献。", "why was 翻译文献 not merged?", "--json", "--lang", "ja")
    (record,) = records(output)
    assert (status, record["holds"], record["rules"][0], record["lang"]) == (0, False, "IV", "ja")


@pytest.mark.parametrize(
    ("args", "status", "cause"),
    [
        (["analyze", ""], 1, "empty"),
        (["analyze", "--file", "no-such-file"], 1, "No such file"),
        (["analyze", "好", "--kb", "no-such-folder"], 1, "no such knowledge-base folder"),
        (["analyze", "好", "--file", "x"], 2, "either"),
        (["analyze", "好", "--engine", "gnu"], 2, "gnu"),
        (["why", "好"], 2, "question"),
    ],
)
def test_errors_name_their_cause(args, status, cause):
    run = zhja_process if "no-such-file" in args else zhja  # the C library keeps the language of an earlier test
    code, _, errors = run(*args)
    assert code == status
    assert cause.lower() in errors.lower()


def test_the_wheel_runs_from_any_folder(tmp_path):
    source = shutil.copytree(
        REPOSITORY, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "build", "*.egg-info")
    )
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True, capture_output=True
    )
    (wheel,) = (source / "dist").glob("*.whl")
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    assert {path.name for path in (tmp_path / "site").glob("*") if "dist-info" not in path.name} == {
        "zhja_kb",
        "zhja_logic",
        "zhja_repl",
    }
    modules = {path.relative_to(REPOSITORY) for path in (REPOSITORY / "zhja_logic").rglob("*.py")}
    assert all((tmp_path / "site" / module).exists() for module in modules)
    script = (
        "import zhja_kb, zhja_logic\n"
        "print(zhja_kb.__file__, zhja_logic.Analyzer().analyze('他正在翻译文献').main_predicate)"
    )
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script],
        cwd=tmp_path,
        capture_output=True,
        encoding="utf-8",
        check=True,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "site")},
    )
    assert done.stdout.split() == [str(tmp_path / "site" / "zhja_kb" / "__init__.py"), "翻译"]
