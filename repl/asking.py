"""Questions at the prompt: which input each is about, and how a line that could be either was taken."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from rich.console import Group, RenderableType

from zhja_logic import Analysis, Answer, InputError, NotInText, Result

from . import render
from .answers import AnswerView
from .session import Exchange, Session

_EARLIER = 20  # inputs in which the words of a question are looked for
_EXAMPLES = 4


def ask(session: Session, result: Result, question: str, after: Answer | None, *, full: bool = False) -> Exchange:
    answer = result.why(question, lang=session.settings["lang"] or "auto", full=full, after=after)
    return Exchange(result, question, after, answer)


def respond(session: Session, question: str, *, doubtful: bool = False) -> RenderableType:
    """A question is about the latest input. An earlier one answers only for words that it lacks, and says so."""
    last, missing = session.asked, None
    for result in _candidates(session):
        try:
            session.asked = ask(session, result, question, last.answer if last and last.result is result else None)
        except NotInText as error:
            missing = missing or error
        except InputError:
            if missing is None:
                raise
        else:
            return _shown(session, session.asked, earlier=result is not session.latest(), doubtful=doubtful)
    return _from_examples(session, question, missing)


def _candidates(session: Session) -> Iterator[Result]:
    """A follow-up stays with the input of the last answer, which may be an earlier one."""
    results = islice(session.results(), _EARLIER)
    if session.asked and session.asked.result is not session.latest():
        yield session.asked.result
    yield from results


def _shown(session: Session, exchange: Exchange, *, earlier: bool, doubtful: bool) -> RenderableType:
    def say(key: str, *values: object) -> str:
        return session.analyzer.say(key, *values, lang=exchange.answer.lang)

    about = [render.text(say("repl-about-earlier", exchange.result.text), "yellow")] if earlier else []
    if session.refused and not earlier:
        about = [render.text(say("repl-about-last-read", exchange.result.text), "yellow")]
    taken = [render.text(say("repl-taken-as-question"), "dim")] if doubtful else []
    return Group(*about, AnswerView(exchange.answer, say), *taken)


def _from_examples(session: Session, question: str, missing: InputError | None) -> RenderableType:
    answers: dict[str, Result] = {}
    for example in map(session.analyzer.analyze, session.analyzer.examples(question)[: 3 * _EXAMPLES]):
        try:
            answers.setdefault(ask(session, example, question, None).answer.answer, example)
        except InputError:
            continue
    if missing or not answers:
        raise missing or InputError(session.say("repl-sentence-first", session.example))
    shown = [render.text(f"{example.text}\n  {answer}") for answer, example in list(answers.items())[:_EXAMPLES]]
    return render.lines([render.text(session.say("repl-from-examples"), "dim"), *shown])


def suppose(session: Session, line: str) -> RenderableType:
    """The decisions that would change or, where none would, why not."""
    result = session.latest()
    exchange = ask(session, result, line, None)
    if not (isinstance(result, Analysis) and (changes := result.what_if(line))):
        return render.Prose(exchange.answer.answer, style="bold")
    notes = [render.text(node.text, "yellow") for node in exchange.answer.proof.children]
    lang = exchange.answer.lang
    told = (Group(render.changes(session.say, [one]), render.Prose(one.why(lang=lang), "  ")) for one in changes)
    return Group(*notes, *told)
