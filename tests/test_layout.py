"""The house rules that no linter holds. import-linter holds the rooms, and `zhja check` the stages."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest

from zhja_logic.logic.syntax import Atom
from zhja_logic.pipeline.shipped import shipped

ROOT = Path(__file__).parents[1]
WORD = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")
ANNOTATIONS = ("source", "fires", "spares", "asked_in_example", "by_construction")


def is_private(name):
    return bool(name) and name.startswith("_") and not name.endswith("_")


def foreign_privates(source):
    """Unlike ruff's SLF001, this also sees a private that is inherited, imported or passed by keyword."""
    own, used = set(), set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            own.add(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            own.add(node.id)
        elif isinstance(node, ast.Attribute):
            sets_own = isinstance(node.ctx, ast.Store) and ast.unparse(node.value) == "self"
            (own if sets_own else used).add(node.attr)
        elif isinstance(node, ast.alias | ast.keyword):
            used.add(node.name if isinstance(node, ast.alias) else node.arg)
    return sorted(filter(is_private, used - own))


def test_no_private_member_is_used_from_outside_its_module():
    assert foreign_privates("from a import _b\nclass C(A):\n def f(self): self._c = g(self._d, _e=self._c)") == [
        "_b",
        "_d",
        "_e",
    ]
    paths = [
        path for top in ("zhja_logic", "repl", "scripts", "benchmarks", "tests") for path in (ROOT / top).rglob("*.py")
    ]
    found = {path: foreign_privates(path.read_text(encoding="utf-8")) for path in paths}
    assert {name: privates for name, privates in found.items() if privates} == {}


def test_the_entry_of_the_rules_fits_one_screen_and_reaches_every_file():
    assert len((ROOT / "kb" / "rules.pl").read_text(encoding="utf-8").splitlines()) <= 24
    read = {item.origin.file for item in (*shipped().clauses, *shipped().directives)}
    files = {path.relative_to(ROOT).as_posix() for path in (ROOT / "kb").rglob("*.pl")}
    only_include = {"kb/rules.pl", "kb/wording/interface/index.pl"}
    assert files - read == {*only_include, "kb/swipl.pl"}


def clauses_under(*folders):
    return [clause for clause in shipped().clauses if clause.origin.file.split("/")[1] in folders]


def test_each_relation_says_what_it_means():
    """In a comment of the form `name(Arguments): meaning`."""
    text = "\n".join(path.read_text(encoding="utf-8") for path in (ROOT / "kb").rglob("*.pl"))
    told = set(re.findall(r"(?m)(?:^|\s)%+ ([a-z]\w*)(?:\([^)]*\))?: \S", text))
    assert {c.head.name: str(c.origin) for c in clauses_under("rules", "facts") if c.head.name not in told} == {}


def refused_words(clause):
    """For each word that a clause refuses by name, the place that it is refused in."""
    for literal in clause.body:
        if isinstance(literal, Atom):
            if literal.negated and literal.args and WORD.search(str(literal.args[-1])):
                yield literal.name, literal.args[:-1]
        elif literal.op == "\\=" and WORD.search(str(literal.right)):
            yield literal.left


@pytest.mark.parametrize("stage", sorted(path.parent.name for path in (ROOT / "kb" / "rules").glob("*/index.pl")))
def test_a_list_of_words_is_a_named_class_under_facts(stage):
    clauses = [clause for clause in clauses_under("rules") if clause.origin.file.split("/")[2] == stage]
    facts = [c for c in clauses if not c.body and c.head.name not in ANNOTATIONS]
    assert [str(fact.origin) for fact in facts if WORD.search(str(fact))] == []
    assert [str(c.origin) for c in clauses if max(Counter(refused_words(c)).values(), default=0) > 1] == []
