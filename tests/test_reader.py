import pytest
from conftest import program_of
from hypothesis import given
from hypothesis import strategies as st

from zhja_logic import KnowledgeBaseError
from zhja_logic.logic.reader import read_clauses
from zhja_logic.logic.syntax import show_fact


@pytest.mark.parametrize(
    ("text", "line", "code", "cause"),
    [
        ("a(1).\nb(X) :- a(X), !.", 2, "syntax", "no cut"),
        ("a(f(x)).", 1, "syntax", "compound terms"),
        ("a([1]).", 1, "syntax", "no lists"),
        ("a(1)\nb(2).", 2, "syntax", "full stop"),
        ("a('x).", 1, "syntax", "not closed"),
        ("a(99999999999).", 1, "syntax", "integers go up to"),
        ("a(1).\n:- shell('ls').", 2, "directive", "runs no commands"),
        ("a(1). :- initialization(main).", 1, "directive", "runs no commands"),
        ("a(1).\nb(X) :- \\+ a(X).", 2, "unsafe-variable", "X"),
        ("a(1).\nb(Y) :- a(X), X < Y.", 2, "unsafe-variable", "Y"),
        ("b(X) :- shell(X).", 1, "undefined", "shell/1"),
        ("a(1).\nb(X) :- a(X, X).", 2, "arity", "takes 1"),
        ("a(1).\np(X) :- a(X), \\+ q(X).\nq(X) :- r(X).\nr(X) :- p(X).", 2, "negation-cycle", "p -> \\+ q -> r -> p"),
        ("n(0).\nn(Y) :- n(X), Y is X + 1.", 2, "unbounded-recursion", "for ever"),
        ("n(0).\nn(Z) :- n(X), Y is X + 1, Z = Y.", 2, "unbounded-recursion", "for ever"),
    ],
)
def test_faults_name_their_line_and_cause(text, line, code, cause):
    with pytest.raises(KnowledgeBaseError) as caught:
        program_of(text).checked()
    assert (caught.value.line, caught.value.code) == (line, code)
    assert cause in caught.value.message


def test_caret_stands_under_the_fault_after_wide_characters():
    with pytest.raises(KnowledgeBaseError) as caught:
        read_clauses("a('翻译', [).", "x.pl")
    assert str(caught.value).splitlines()[1:] == ["    a('翻译', [).", "    " + " " * 10 + "^"]


@given(st.lists(st.text() | st.integers(-1000, 1000), max_size=3))
def test_any_fact_reads_back_as_it_prints(row):
    (clause,) = read_clauses(show_fact("p", tuple(row)) + ".", "x.pl")
    assert clause.head.args == tuple(row)
