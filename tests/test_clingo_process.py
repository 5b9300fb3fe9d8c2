from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import shared_analyzer

from zhja_logic.logic.engines import clingo_process


@pytest.fixture
def runner(monkeypatch):
    monkeypatch.setattr(clingo_process, "REQUESTS_PER_PROCESS", 3)
    runner = clingo_process.Runner()
    assert runner.solve("a.", 3) == ["a"]
    assert runner.idle == []
    yield runner
    runner.close()


def test_a_full_helper_is_replaced(runner):
    assert runner.solve("b.", 2) == ["b"]
    (first,) = runner.idle
    assert [runner.solve(text, 2) for text in ("c.", "d.")] == [["c"], ["d"]]
    assert first.process.poll() is not None
    assert runner.idle[0] is not first


def test_a_dead_helper_costs_no_answer(runner):
    runner.solve("b.", 1)
    runner.idle[0].process.kill()
    runner.idle[0].process.wait()
    assert runner.solve("c.", 1) == ["c"]


def test_an_interrupted_answer_reaches_nobody(runner, monkeypatch):
    def interrupt(stream):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(clingo_process.pickle, "load", interrupt)
        with pytest.raises(KeyboardInterrupt):
            runner.solve("b.", 1)
    assert runner.solve("c.", 1) == ["c"]


def test_threads_get_their_own_answers(runner):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda n: runner.solve(f"p({n}).", 1), range(12))) == [[f"p({n})"] for n in range(12)]


def test_a_helper_gives_the_same_analysis(monkeypatch):
    analyzer = shared_analyzer("clingo")
    here = analyzer.analyze("老师叫我们结过婚再翻译文献。").to_dict()
    monkeypatch.setattr(clingo_process, "REQUESTS_PER_PROCESS", 0)
    monkeypatch.setattr(clingo_process, "solve", None)
    assert analyzer.analyze("老师叫我们结过婚再翻译文献。").to_dict() == here
