"""How long a user waits. Each figure is the median of five runs.

python benchmarks/latency.py [--engine clingo]
"""

from __future__ import annotations

import argparse
import statistics
import time
from collections.abc import Callable

from speed import command

from zhja_logic import Analyzer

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


if __name__ == "__main__":
    main()
