"""What the REPL remembers: its settings, the inputs so far, and the last answer."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from rich.console import RenderableType

from zhja_logic import Analysis, Analyzer, Answer, InputError, Lesson, Result

from . import render
from .language import locale_language

EXAMPLE = "老師叫我們翻訳文献。"


@dataclass(frozen=True)
class Exchange:
    """A question with its answer. `after` is the answer that it went on from."""

    result: Result
    question: str
    after: Answer | None
    answer: Answer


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
        self.asked: Exchange | None = None
        self.refused = False  # the last input gave an error, so a question is about an earlier one
        self.lesson: Lesson | None = None

    @property
    def lang(self) -> str:
        return self.settings["lang"] or locale_language()

    def say(self, key: str, *values: object) -> str:
        return self.analyzer.say(key, *values)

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
