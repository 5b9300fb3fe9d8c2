"""Threads, two knowledge bases in one process, pickling, Dask, and the output formats."""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files

import conllu
import jsonschema
import pytest
from command import zhja
from conftest import shared_analyzer, shared_knowledge

from zhja_logic import Analyzer, InputError
from zhja_logic.logic import engines

TEXTS = [
    "老師叫我們翻訳文献。",
    "他结过两次婚。",
    "那是翻译文献。",
    "他给我翻译文献。",
    "他劳了动。",
    "他是老师的消息传开了。",
]


def test_threads_share_two_analyzers_with_different_rules(engine, folder):
    plain, own = shared_analyzer(engine), Analyzer(engine, folder("always_apart('翻译', '文献')."))
    work = [(analyzer, text) for text in TEXTS[:4] for analyzer in (plain, own)]
    alone = [analyzer.analyze(text).to_dict() for analyzer, text in work]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda pair: pair[0].analyze(pair[1]).to_dict(), work * 2)) == alone * 2
    assert alone[4] != alone[5]


def test_threads_translate_and_review(analyzer):
    work = [(analyzer.translate, "島に虎がいる。"), (analyzer.translate, TEXTS[0]), (analyzer.review, "他吃饭在食堂。")]
    with ThreadPoolExecutor(4) as pool:
        assert (
            list(pool.map(lambda p: p[0](p[1]).to_dict(), work * 4))
            == [call(text).to_dict() for call, text in work] * 4
        )


@pytest.mark.parametrize("failure", [KeyboardInterrupt, RuntimeError])
def test_no_fact_outlives_an_interrupted_call(engine, failure):
    class Interrupting(str):
        def __hash__(self):
            raise failure

    analyzer = shared_analyzer(engine)
    before = analyzer.analyze(TEXTS[2])
    knowledge = shared_knowledge(engine)
    reasoner, facts = knowledge.reasoner, knowledge.analyze(TEXTS[0]).traces("analysis")[0].facts
    with pytest.raises(failure):
        reasoner.solve(["word"], [facts, {**facts, "token": [*facts["token"], (7, Interrupting("叫"))]}])
    with pytest.raises(InputError):
        analyzer.analyze("")
    assert analyzer.analyze(TEXTS[2]).to_dict() == before.to_dict()


def test_swi_clears_its_facts_when_a_goal_is_aborted():
    if not engines.is_installed("swi"):
        pytest.skip("SWI-Prolog is not installed")
    import janus_swi as janus

    reasoner = shared_knowledge("swi").reasoner
    facts = shared_knowledge("swi").analyze(TEXTS[0]).traces("analysis")[0].facts
    solver = engines.solver_class("swi")(reasoner.plan(["word"], facts))
    solver.solve([facts])
    module = solver.module
    rows = [[name, [list(row) for row in rows]] for name, rows in facts.items() if name in ("token", "characters")]
    outcome = janus.query_once(f"call_with_inference_limit({module}:solve(Rows, _), 60, Result)", {"Rows": rows})
    assert (outcome["Result"], janus.query_once(f"{module}:p_token(_, _)")["truth"]) == (
        "inference_limit_exceeded",
        False,
    )


def test_analyzers_and_results_pickle(folder):
    analyzer = pickle.loads(pickle.dumps(Analyzer(kb=folder("off('II')."))))
    results = [
        analyzer.analyze(TEXTS[0]),
        analyzer.translate(TEXTS[0]),
        analyzer.translate("島に虎がいる。"),
        analyzer.order("agent=他 verb=住 place=东京"),
        analyzer.review("他吃饭在食堂。"),
    ]
    for result in results:
        copy = pickle.loads(pickle.dumps(result))
        assert (copy.to_dict(), copy.why("why 1")) == (result.to_dict(), result.why("why 1"))
    assert not analyzer.rule("II").enabled


def test_jobs_give_the_same_output():
    feed = "\n".join([*TEXTS, "\udcff", *TEXTS]).encode(errors="surrogateescape")
    args = ("translate", "--json", "--file", "-", "--jobs")
    one, two = zhja(*args, 1, stdin=feed), zhja(*args, 2, stdin=feed)
    assert one == two
    assert len(one[1].splitlines()) == 13


def test_a_corpus_on_a_dask_cluster(analyzer):
    import dask.bag
    from dask.distributed import Client

    def words(lines, analyzer):
        return [[word.text for word in analysis.words] for analysis in analyzer.analyze_many(lines)]

    with Client(n_workers=1, threads_per_worker=2, dashboard_address=None, host="127.0.0.1"):
        found = dask.bag.from_sequence(TEXTS, npartitions=3).map_partitions(words, analyzer).compute()
    assert found == words(TEXTS, analyzer)


def closed(schema):
    """The published schemas allow later fields; here every field must be named."""
    if isinstance(schema, dict):
        return {key: closed(value) for key, value in schema.items()} | (
            {"additionalProperties": False} if "required" in schema else {}
        )
    return [closed(item) for item in schema] if isinstance(schema, list) else schema


@pytest.mark.parametrize(
    ("name", "args", "lines"),
    [
        ("analyze", ["analyze", "--tree", "--file", "-"], [*TEXTS, "长" * 2000]),
        ("translate", ["translate", "--file", "-"], [*TEXTS, "島に虎がいる。", "?"]),
        ("order", ["order", "--file", "-"], ["agent=他 verb=住 place=东京", "{"]),
        ("review", ["review", "--file", "-"], [*TEXTS, "?"]),
        ("analyze", ["analyze", "--decisions", TEXTS[0]], []),
        ("translate", ["translate", "--decisions", "--file", "-"], [TEXTS[0], "島に虎がいる。"]),
        ("order", ["order", "--decisions", "--file", "-"], ["agent=他 verb=住 place=东京"]),
        ("review", ["review", "--decisions", "他吃饭在食堂。"], []),
        ("why", ["why", TEXTS[0], "why 老師?"], []),
        ("why", ["why", TEXTS[0], "why is the sky blue?"], []),
        ("diff", ["check", "--diff", "-", "--kb", "KB"], TEXTS),
        ("check", ["check", "--only", "lint", "--kb", "KB"], []),
    ],
)
def test_json_follows_its_schema(folder, name, args, lines):
    schema = closed(json.loads(files("zhja_logic").joinpath(f"schemas/{name}.json").read_text(encoding="utf-8")))
    kb = folder("always_apart('翻译', '文献'). lonely(1).")
    _, output, _ = zhja(*(kb if arg == "KB" else arg for arg in args), "--json", stdin="\n".join(lines))
    assert output
    for line in output.splitlines():
        jsonschema.validate(json.loads(line), schema)


def test_conllu_is_read_back():
    _, output, _ = zhja("analyze", "--conllu", "他結過兩次婚。那是翻译文献。")
    first, second = conllu.parse(output)
    assert (first[5]["form"], first[5]["head"], first[5]["deprel"], first[1]["misc"]["Liheci"]) == (
        "婚",
        2,
        "compound:vo",
        "结婚",
    )
    assert [token["form"] for token in second if token["misc"].get("Merge") == "3-4"] == ["翻译", "文献"]
    assert zhja("analyze", "--conllu", "--file", "-", stdin=output)[1].count("Liheci=结婚") == 2
