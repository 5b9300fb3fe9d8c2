"""What the REPL does with a line. Handlers return something to print, and never touch the terminal."""

from __future__ import annotations

import unicodedata
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rich.console import Group, RenderableType

from zhja_logic import Analysis, Analyzer, InputError, Lesson, Result

from . import asking, render
from .dispatch import read
from .language import locale_language
from .options import Language

EXAMPLE = "老師叫我們翻訳文献。"


@dataclass(frozen=True)
class Command:
    name: str
    argument: str
    run: Callable[[Session, str], RenderableType]
    choices: Callable[[Session], list[str]]


COMMANDS: dict[str, Command] = {}
Handler = Callable[["Session", str], RenderableType]


def command(
    name: str, argument: str = "", choices: Callable[[Session], list[str]] = lambda _: []
) -> Callable[[Handler], Handler]:
    """Registers a command once; help and completion come from here. Its summary is the message `repl-help-NAME`."""

    def register(handler: Handler) -> Handler:
        COMMANDS[name] = Command(name, argument, handler, choices)
        return handler

    return register


def _analyzer(settings: dict[str, Any]) -> Analyzer:
    spoken: dict[str, Any] = {"lang": settings["lang"] or locale_language()}
    return Analyzer(**settings | spoken)


class Session:
    """`settings["lang"]` is the language that the user fixed, if any, and `lang` the one that the REPL speaks."""

    example = EXAMPLE

    def __init__(self, settings: dict[str, Any]) -> None:
        self.settings = settings
        self.analyzer = _analyzer(settings)
        self.width = 100
        self.finished = self.polite = False
        self.inputs: deque[Callable[[Analyzer], Result]] = deque(maxlen=200)  # newest first
        self._results: dict[object, Result] = {}
        self.asked: asking.Exchange | None = None
        self.refused = False  # the last input gave an error, so a question is about an earlier one
        self.lesson: Lesson | None = None

    @property
    def lang(self) -> str:
        return self.settings["lang"] or locale_language()

    def say(self, key: str, *values: object) -> str:
        return self.analyzer.say(key, *values)

    def handle(self, line: str) -> RenderableType | None:
        line = line.strip()
        lesson, self.lesson = self.lesson, None
        if lesson and self._is_reply(line, "repl-yes"):
            return self._store(lesson)
        if lesson and (not line or self._is_reply(line, "repl-no")):
            return render.text(self.say("repl-not-stored"))
        if not line or line.startswith(("%", "#")):
            return None
        if line[0] in ":：" or line in ("help", "quit", "exit"):
            return self._command(*(*line.lstrip(":：").split(maxsplit=1), "", "")[:2])
        if line.startswith("?-"):
            return self._query(line)
        return self._ask_or_enter(line)

    def _ask_or_enter(self, line: str) -> RenderableType:
        """A line that could be a question or a sentence says how it was taken."""
        kind = self.analyzer.classify(line)
        if kind == "what-if":
            return asking.suppose(self, line)
        latest = None if kind == "frame" else next(self.results(), None)
        heard = latest.hears(line) if latest else "question" if kind == "question" else "sentence"
        if heard in ("question", "likely-question"):
            return asking.respond(self, line, doubtful=heard != "question")
        shown = self.enter(lambda analyzer: read(analyzer, line))
        return shown if heard == "sentence" else Group(shown, render.text(self.say("repl-taken-as-sentence"), "dim"))

    def enter(self, make: Callable[[Analyzer], Result]) -> RenderableType:
        self.refused = True
        result = self._results[make] = make(self.analyzer)
        self.refused = False
        if len(self.inputs) == self.inputs.maxlen:
            self._results.pop(self.inputs[-1], None)
        self.inputs.appendleft(make)
        self.asked = None
        return render.result(self.say, result, self.width)

    def results(self) -> Iterator[Result]:
        """The inputs so far, newest first, under the rules that are loaded now."""
        for make in self.inputs:
            if make not in self._results:
                self._results[make] = make(self.analyzer)
            yield self._results[make]

    def latest(self) -> Result:
        for result in self.results():
            return result
        raise InputError(self.say("repl-sentence-first", EXAMPLE))

    def latest_analysis(self) -> Analysis:
        for result in self.results():
            if isinstance(found := getattr(result, "source", result), Analysis):
                return found
        raise InputError(self.say("repl-chinese-first", EXAMPLE))

    def configure(self, **changes: Any) -> None:
        """The old analyzer stays if the new one cannot be made."""
        self.analyzer = _analyzer(self.settings | changes)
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

    def _is_reply(self, line: str, key: str) -> bool:
        """In any language, and in the full-width letters that an input method gives."""
        reply = unicodedata.normalize("NFKC", line).lower().rstrip(".。!")
        return any(reply in self.analyzer.say(key, lang=lang).split() for lang in Language)

    def _command(self, name: str, argument: str) -> RenderableType:
        matching = [known for known in COMMANDS if known.startswith(name)]
        name = "quit" if name == "exit" else matching[0] if len(matching) == 1 else name
        if name not in COMMANDS:
            raise InputError(self.say("repl-no-command", name))
        return COMMANDS[name].run(self, argument.strip())

    def _query(self, line: str) -> RenderableType:
        answers = self.latest().query(line)
        shown = [", ".join(f"{name} = {value}" for name, value in answer.items()) or "true" for answer in answers]
        return render.lines(render.text(answer + ".") for answer in shown or ["false"])

    def _store(self, lesson: Lesson) -> RenderableType:
        self.analyzer.learn(lesson)
        self.refresh()
        return render.text(self.say("repl-stored", Path(self.settings["kb"]) / "taught.pl"))
