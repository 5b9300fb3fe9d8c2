"""What the REPL does with a line. Handlers return something to print, and never touch the terminal."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rich.console import Group, RenderableType

from zhja_logic import Analysis, Analyzer, InputError, Lesson, NotInText, Result

from . import render
from .dispatch import read

EXAMPLE = "老師叫我們翻訳文献。"
USES = (
    (EXAMPLE, "analyse a sentence, in any script"),
    ("彼は駐車場に車を止める。", "Japanese is translated into Chinese"),
    ("agent=他 verb=停 patient=车 place=门口", "a frame is put in order"),
    ("why was 翻訳文献 not merged?", "ask in English, Japanese (なぜ…) or Chinese (为什么…)"),
    ("why 1", "explain a numbered decision"),
    ("what if 叫 were 送?", "also: what if 翻訳 were a noun? · what if rule II were off?"),
    ("?- predicate(Word, Rule).", "query the latest sentence"),
)


@dataclass(frozen=True)
class Command:
    name: str
    argument: str
    summary: str
    run: Callable[[Session, str], RenderableType]
    choices: Callable[[Session], list[str]]


COMMANDS: dict[str, Command] = {}
Handler = Callable[["Session", str], RenderableType]


def command(
    name: str, argument: str = "", choices: Callable[[Session], list[str]] = lambda _: []
) -> Callable[[Handler], Handler]:
    """Registers a command once; help and completion come from here."""

    def register(handler: Handler) -> Handler:
        COMMANDS[name] = Command(name, argument, (handler.__doc__ or "").strip(), handler, choices)
        return handler

    return register


class Session:
    def __init__(self, settings: dict[str, Any]) -> None:
        self.settings = settings
        self.analyzer = Analyzer(**settings)
        self.width = 100
        self.finished = self.polite = False
        self.inputs: deque[Callable[[Analyzer], Result]] = deque(maxlen=200)  # newest first
        self._results: dict[object, Result] = {}
        self.asked: tuple[Result, str] | None = None
        self.lesson: Lesson | None = None

    def handle(self, line: str) -> RenderableType | None:
        line = line.strip()
        lesson, self.lesson = self.lesson, None
        if lesson and line.lower() in ("y", "yes", "n", "no", ""):
            return self._store(lesson) if line.lower().startswith("y") else render.text("Nothing was stored.")
        if not line or line.startswith(("%", "#")):
            return None
        if line[0] in ":：" or line in ("help", "quit", "exit"):
            return self._command(*(*line.lstrip(":：").split(maxsplit=1), "", "")[:2])
        if line.startswith("?-"):
            return self._query(line)
        kind = self.analyzer.classify(line)
        if kind == "question":
            return self._ask(line)
        if kind == "what-if":
            return self._suppose(line)
        return self.enter(lambda analyzer: read(analyzer, line))

    def enter(self, make: Callable[[Analyzer], Result]) -> RenderableType:
        result = self._results[make] = make(self.analyzer)
        if len(self.inputs) == self.inputs.maxlen:
            self._results.pop(self.inputs[-1], None)
        self.inputs.appendleft(make)
        return render.result(result, self.width)

    def results(self) -> Iterator[Result]:
        """The inputs so far, newest first, under the rules that are loaded now."""
        for make in self.inputs:
            if make not in self._results:
                self._results[make] = make(self.analyzer)
            yield self._results[make]

    def latest(self) -> Result:
        for result in self.results():
            return result
        raise InputError(f"type a sentence first, such as {EXAMPLE}")

    def latest_analysis(self) -> Analysis:
        for result in self.results():
            if isinstance(found := getattr(result, "source", result), Analysis):
                return found
        raise InputError(f"type a Chinese sentence first, such as {EXAMPLE}")

    def configure(self, **changes: Any) -> None:
        """The old analyzer stays if the new one cannot be made."""
        self.analyzer = Analyzer(**self.settings | changes)
        self.settings |= changes
        self.refresh()

    def refresh(self) -> None:
        self._results.clear()
        self.asked = None

    def words(self) -> list[str]:
        """The latest sentence's words, parts and decided spans, for completion."""
        result = next(self.results(), None)
        spans = [span for word in getattr(result, "words", ()) for span in (word, *word.parts) if span.tag != "w"]
        return list(dict.fromkeys(span.text for span in (*(result.decisions if result else ()), *spans)))

    def _command(self, name: str, argument: str) -> RenderableType:
        matching = [known for known in COMMANDS if known.startswith(name)]
        name = "quit" if name == "exit" else matching[0] if len(matching) == 1 else name
        if name not in COMMANDS:
            raise InputError(f"there is no command :{name}; :help lists them")
        return COMMANDS[name].run(self, argument.strip())

    def _ask(self, question: str) -> RenderableType:
        """A question goes to the latest sentence that holds its words, or else to the rules' own examples."""
        missing: InputError | None = None
        for result in self.results():
            try:
                answer = result.why(question)
            except NotInText as error:
                missing = missing or error
            else:
                self.asked = result, question
                earlier = [] if missing is None else [render.text(result.text, "dim")]
                return Group(*earlier, render.ProofView(answer))
        examples = [self.analyzer.analyze(text) for text in self.analyzer.examples(question)]
        answers = {answer.answer: (example, answer) for example in examples[::-1] for answer in [example.why(question)]}
        if not answers:
            if missing is None:
                self.analyzer.analyze(EXAMPLE).why(question)  # says so if the question is not understood
            raise missing or InputError(f"type a sentence first, such as {EXAMPLE}")
        shown = list(answers.values())[::-1][:4]
        return render.lines(
            [
                render.text("No sentence of yours holds these words. In the rules' own examples:", "dim"),
                *(render.text(f"{example.text}\n  {answer.answer}") for example, answer in shown),
            ]
        )

    def _suppose(self, line: str) -> RenderableType:
        return render.changes(self.latest_analysis().what_if(line))

    def _query(self, line: str) -> RenderableType:
        answers = self.latest().query(line)
        shown = [", ".join(f"{name} = {value}" for name, value in answer.items()) or "true" for answer in answers]
        return render.lines(render.text(answer + ".") for answer in shown or ["false"])

    def _store(self, lesson: Lesson) -> RenderableType:
        self.analyzer.learn(lesson)
        self.refresh()
        return render.text(f"Stored in {Path(self.settings['kb']) / 'taught.pl'}; :undo takes it back.")
