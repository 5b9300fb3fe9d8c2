import shutil
import subprocess
import sys

import pytest
from conftest import ENGINES, need, program_of, shared_knowledge
from hypothesis import given, settings
from hypothesis import strategies as st

from zhja_logic import Analyzer, EngineError
from zhja_logic.logic import engines
from zhja_logic.logic.demand import OnDemand
from zhja_logic.logic.matching import holds, pattern_of
from zhja_logic.logic.reasoner import Reasoner
from zhja_logic.logic.syntax import Atom, show_fact
from zhja_logic.pipeline.shipped import ROOT
from zhja_logic.traces.trace import solve

WORDS = [
    "老师",
    "叫",
    "送",
    "给",
    "用",
    "我们",
    "他",
    "翻译",
    "文献",
    "机器",
    "生活",
    "经历",
    "的",
    "了",
    "是",
    "很",
    "高",
    "正在",
    "在",
    "里",
    "一",
    "个",
    "三",
    "山",
    "要",
    "不",
    "把",
    "，",
    "研究",
    "丰富",
    "起来",
    "今天",
    "3",
    "GPU",
    "吃",
    "亏",
    "洗",
    "澡",
]
SENTENCES = st.lists(
    st.tuples(st.sampled_from(WORDS), st.sampled_from(["?", "?v", "?n", "?vn"])), min_size=1, max_size=9
)

PROGRAM = """
:- dynamic edge/2. input(edge).
colour(a, red). colour(b, 2). colour(unreached, blue).
path(X, Y) :- edge(X, Y).
path(X, Z) :- path(X, Y), path(Y, Z).
next(X) :- edge(X, _), \\+ path(X, X).
rising(X, Z) :- edge(X, Y), X < Y, Z is X - Y + 1.
same(X) :- edge(X, Y), X = Y.
other(X, C) :- path(X, _), colour(X, C), C \\= red.
even(X) :- edge(X, _), X =:= 0.
odd(Y) :- even(X), edge(X, Y).
even(Y) :- odd(X), edge(X, Y).
empty :- \\+ edge(_, _).
"""
VALUES = st.sampled_from(["a", "b", "it's", "\\", "", "[]", "true", "X", "1", "\x00", "a). b(", 0, 1, 2, -3])


@given(st.lists(st.lists(st.tuples(VALUES, VALUES), max_size=6), min_size=1, max_size=3))
def test_engines_agree_on_recursion_negation_and_awkward_values(batch):
    program = program_of(PROGRAM).checked()
    requests = [{"edge": edges} for edges in batch]
    first, *rest = ([m.derived for m in Reasoner(program, name).solve(program.rules, requests)] for name in ENGINES)
    assert rest
    assert all(models == first for models in rest)
    assert [dict(Reasoner(program, "clingo").on_demand(facts).derived) for facts in requests] == first


def test_a_known_model(engine):
    program = program_of(PROGRAM).checked()
    (model,) = Reasoner(program, engine).solve(program.rules, [{"edge": [(0, 1), (1, "b"), ("b", "b")]}])
    assert model.derived == {
        "path": {(0, 1), (0, "b"), (1, "b"), ("b", "b")},
        "next": {(0,), (1,)},
        "rising": {(0, 0)},
        "same": {("b",)},
        "other": {("b", 2)},
        "even": {(0,), ("b",)},
        "odd": {(1,), ("b",)},
        "empty": set(),
    }


@given(SENTENCES)
def test_engines_derive_the_same_model_of_any_sentence(tokens):
    models = []
    for name in ENGINES:
        trace = shared_knowledge(name).analyze(tokens).traces("analysis")[0]
        on_demand = trace.model.derived
        solve([trace])
        models.append(trace.model.derived)
    assert all(model == models[0] for model in models)
    assert {name: on_demand[name] for name in models[0]} == models[0]


@given(SENTENCES)
@settings(max_examples=25)
def test_every_proof_step_is_an_instance_of_the_clause_it_cites(tokens):
    trace = shared_knowledge().analyze(tokens).traces("analysis")[0]
    model = trace.model
    goals = [(name, row) for name in trace.relations for row in model.derived[name]]
    steps = {step for goal in goals for step in trace.prover.why(goal).walk()}
    for step in steps:
        if step.kind == "listed":
            line = (ROOT.parent / step.origin.file).read_text(encoding="utf-8").split("\n")[step.origin.line - 1]
            assert str(step.args[0]) in line
        if step.kind == "given":
            assert step.args in model.facts[step.name]
        if step.kind != "derived":
            continue
        assert step.clause in model.program.rules[step.name]
        assert pattern_of(step.clause.head, step.binding) == step.args
        for literal, child in zip(step.clause.body, step.children, strict=True):
            if isinstance(literal, Atom):
                assert (child.name, child.args) == (literal.name, pattern_of(literal, step.binding))
                assert bool(model.rows(child.name, *child.args)) != literal.negated
            else:
                assert holds(literal, step.binding)


@pytest.mark.parametrize("text", ["他把钥匙放在桌子上了。", "我昨天睡了一个好觉。", "彼は花を机の上に置いた。"])
def test_what_is_derived_on_demand_is_what_an_engine_derives(text):
    for trace in shared_knowledge().translate_batch(None, False, [text])[0].traces(None):
        on_demand = trace.reasoner.on_demand(trace.facts).derived
        solve([trace])
        assert {name: on_demand[name] for name in trace.model.derived} == trace.model.derived


def test_only_auto_spares_its_engine_and_only_on_a_small_call(engine, monkeypatch):
    program = program_of(":- dynamic given/1. input(given). twice(N) :- given(M), N is M + M.")
    small, large = ({"given": [(n,) for n in range(size)]} for size in (3, 1000))
    monkeypatch.setattr(engines, "resolve", lambda name: engine)
    named, auto = Reasoner(program, engine), Reasoner(program, "auto")
    models = [reasoner.solve(["twice"], [facts])[0] for reasoner in (named, auto) for facts in (small, large)]
    assert [isinstance(model.derived, OnDemand) for model in models] == [False, False, True, False]
    assert models[0].derived["twice"] == models[2].derived["twice"] == {(0,), (2,), (4,)}


def test_a_missing_engine_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "janus_swi", None)
    monkeypatch.delitem(sys.modules, "zhja_logic.logic.engines.swi_engine", raising=False)
    monkeypatch.setattr(engines, "is_installed", engines.is_installed.__wrapped__)
    with pytest.raises(EngineError, match=r"install-swi\.sh"):
        Analyzer("swi")
    assert Analyzer().engine == "clingo"


def test_stock_swipl_loads_the_rules_quietly_and_agrees(analyzer, tmp_path):
    need(shutil.which("swipl"), "swipl")
    analysis = analyzer.analyze("这个翻译程序叫我们翻译'文献。")
    (tmp_path / "facts.pl").write_text(analysis.to_prolog(), encoding="utf-8")
    goal = (
        "forall(distinct(word(A,B,C)), format('word(~w, ~w, ~q)~n', [A,B,C])), "
        "forall(distinct(main_predicate(W)), writeln(W))"
    )
    done = subprocess.run(
        ["swipl", "-q", "--on-warning=status", "-g", goal, "-t", "halt", ROOT / "rules.pl", tmp_path / "facts.pl"],
        capture_output=True,
        encoding="utf-8",
        check=False,
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, "")
    expected = [show_fact("word", tuple(row.values())) for row in analysis.query("word(A, B, C)")]
    assert sorted(done.stdout.splitlines()) == sorted([*expected, str(analysis.query("main_predicate(W)")[0]["W"])])
