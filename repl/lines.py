"""What the REPL does with a line. Handlers return something to print, and never touch the terminal."""

from __future__ import annotations

import unicodedata
from pathlib import Path

from rich.console import Group, RenderableType

from zhja_logic import InputError, Lesson

from . import asking, render
from .commands import COMMANDS
from .dispatch import read
from .options import Language
from .session import Session


def handle(session: Session, line: str) -> RenderableType | None:
    line = line.strip()
    lesson, session.lesson = session.lesson, None
    if lesson and _is_reply(session, line, "repl-yes"):
        return _store(session, lesson)
    if lesson and (not line or _is_reply(session, line, "repl-no")):
        return render.text(session.say("repl-not-stored"))
    if not line or line.startswith(("%", "#")):
        return None
    if line[0] in ":：" or line in ("help", "quit", "exit"):
        return _command(session, *(*line.lstrip(":：").split(maxsplit=1), "", "")[:2])
    if line.startswith("?-"):
        return _query(session, line)
    return _ask_or_enter(session, line)


def _ask_or_enter(session: Session, line: str) -> RenderableType:
    """A line that could be a question or a sentence says how it was taken."""
    kind = session.analyzer.classify(line)
    if kind == "what-if":
        return asking.suppose(session, line)
    latest = None if kind == "frame" else next(session.results(), None)
    heard = latest.hears(line) if latest else "question" if kind == "question" else "sentence"
    if heard in ("question", "likely-question"):
        return asking.respond(session, line, doubtful=heard != "question")
    shown = session.enter(lambda analyzer: read(analyzer, line))
    return shown if heard == "sentence" else Group(shown, render.text(session.say("repl-taken-as-sentence"), "dim"))


def _is_reply(session: Session, line: str, key: str) -> bool:
    """In any language, and in the full-width letters that an input method gives."""
    reply = unicodedata.normalize("NFKC", line).lower().rstrip(".。!")
    return any(reply in session.analyzer.say(key, lang=lang).split() for lang in Language)


def _command(session: Session, name: str, argument: str) -> RenderableType:
    matching = [known for known in COMMANDS if known.startswith(name)]
    name = "quit" if name == "exit" else matching[0] if len(matching) == 1 else name
    if name not in COMMANDS:
        raise InputError(session.say("repl-no-command", name))
    return COMMANDS[name].run(session, argument.strip())


def _query(session: Session, line: str) -> RenderableType:
    answers = session.latest().query(line)
    shown = [", ".join(f"{name} = {value}" for name, value in answer.items()) or "true" for answer in answers]
    return render.lines(render.text(answer + ".") for answer in shown or ["false"])


def _store(session: Session, lesson: Lesson) -> RenderableType:
    session.analyzer.learn(lesson)
    session.refresh()
    return render.text(session.say("repl-stored", Path(session.settings["kb"]) / "taught.pl"))
