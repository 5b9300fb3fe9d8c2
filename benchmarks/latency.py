"""How long a user waits, and the size of the chart. Each figure is the median of five runs.

python benchmarks/latency.py [--engine clingo]
"""

from __future__ import annotations

import argparse
import statistics
import time
from collections.abc import Callable
from pathlib import Path

from score import read_rows
from speed import command

from zhja_logic import Analyzer
from zhja_logic.chinese.parse import parse_facts
from zhja_logic.logic.loader import Sources
from zhja_logic.logic.syntax import Row
from zhja_logic.pipeline.knowledge import Knowledge

TWENTY = "这位老师叫我们明天用机器翻译技术文献吧。"
HUNDRED = (
    "我们学校新来的那位教计算机的老师昨天下午在图书馆三楼的会议室里跟几个正在研究机器翻译的学生认真地讨论了一个"
    "能够自动分析汉语句子结构并且把分析结果准确地翻译成日语的新系统在实际使用中经常遇到的各种问题。"
)
RUNS = 5
QUESTIONS = [
    (TWENTY, "why was 技术文献 merged?"),
    (TWENTY, "what's the subject?"),
    (TWENTY, "翻译は動詞ですか？"),
    (TWENTY, "为什么用吧？"),
    (TWENTY, "why is 老师 before 叫?"),
    (TWENTY, "what does 叫 mean here?"),
    (TWENTY, "can I put 明天 at the end?"),
    (TWENTY, "is this sentence correct?"),
    ("老师叫我们翻译文献。", "what would make 翻译文献 merge?"),
    ("母は毎朝薬を飲む。", "why 吃 and not 喝?"),
    ("彼は花を机の上に置いた。", "なんで了がいるの"),
]


def median(work: Callable[[], object]) -> float:
    times = []
    for _ in range(RUNS):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def answers(analyzer: Analyzer) -> None:
    """The first question on a result that is on the screen, so that nothing of its explanation is derived yet."""
    for text, question in QUESTIONS:
        enter = analyzer.translate if analyzer.classify(text) == "japanese" else analyzer.analyze
        results = [enter(text) for _ in range(RUNS)]
        print(f"answer to {question}: {median(lambda: results.pop().why(question)):.3f} s")  # noqa: B023


def chart(analyzer: Analyzer) -> None:
    """Edges and steps with the predicate rules' verdicts, and with every class that the lexicon allows."""
    texts = [row[1] for row in read_rows([Path(__file__).parent / "data" / "textbook.tsv"])]
    knowledge = Knowledge(Sources(), analyzer.engine, None)
    for label, lines in (
        ("the paper's example", ["最常用的能排除干扰的方法是抗干扰编码的采用。"]),
        (f"{len(texts)} textbook sentences", texts),
    ):
        sentences = [parse_facts(knowledge, s) for line in lines for s in knowledge.analyze(line).sentences]
        flags: list[list[Row]] = [[], [()]]
        sizes = [
            [sum(len(model.derived[name]) for model in models) for name in ("edge", "combines")]
            for flag in flags
            for models in [knowledge.reasoner.solve(("edge", "combines"), [{**s, "unguided": flag} for s in sentences])]
        ]
        print(
            f"chart of {label}: {sizes[0][0]} edges and {sizes[0][1]} steps predicate first; "
            f"{sizes[1][0]} and {sizes[1][1]} without, {sizes[1][1] / sizes[0][1]:.1f}× the steps"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--engine", default="clingo")
    engine = parser.parse_args().engine
    analyzer = Analyzer(engine)
    waits: dict[str, Callable[[], object]] = {
        "zhja --help": lambda: command("--help"),
        "first analysis, from launch": lambda: command("analyze", TWENTY, "--engine", engine),
        "first why, from launch": lambda: command("why", TWENTY, "why was 技术文献 merged?", "--engine", engine),
        "first translation into Chinese, from launch": lambda: command(
            "translate", "彼は駐車場に車を止める。", "--engine", engine
        ),
        "first translation into Japanese, from launch": lambda: command("translate", TWENTY, "--engine", engine),
        f"{len(TWENTY)} characters and a why": lambda: analyzer.analyze(TWENTY).why("why was 技术文献 merged?"),
        f"a clause of {len(HUNDRED)} characters, with its tree": lambda: analyzer.analyze(HUNDRED).tree,
    }
    for label, work in waits.items():
        print(f"{label}: {median(work):.3f} s")
    answers(analyzer)
    chart(analyzer)


if __name__ == "__main__":
    main()
