"""The REPL's colon commands. What they say, and their lines in :help, are in kb/wording/interface/repl.pl."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from rich.console import RenderableType

from zhja_logic import InputError, Translation

from . import render
from .answers import AnswerView
from .asking import ask
from .language import label
from .options import Language
from .output import write_page
from .session import Session

USES = ("chinese", "japanese", "frame", "question", "forced", "number", "supposing", "query")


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


@command("help")
def _help(session: Session, argument: str) -> RenderableType:
    say = session.say
    rows = [(say(f"repl-try-{use}"), say(f"repl-use-{use}")) for use in USES]
    for entry in COMMANDS.values():
        takes = re.sub("[A-Z]+", lambda name: label(say, "argument", name[0]), entry.argument)
        rows.append((f":{entry.name} {takes}", say(f"repl-help-{entry.name}")))
    return render.listing(rows, session.width)


@command("full")
def _full(session: Session, argument: str) -> RenderableType:
    if session.asked is None:
        raise InputError(session.say("repl-question-first"))
    last = session.asked
    return AnswerView(ask(session, last.result, last.question, last.after, full=True).answer, session.say)


@command("decisions")
def _decisions(session: Session, argument: str) -> RenderableType:
    return render.decisions(session.say, session.latest().all_decisions)


def _text(session: Session, argument: str) -> str:
    return argument or session.latest().text


@command("translate", "[TEXT]")
def _translate(session: Session, argument: str) -> RenderableType:
    text, polite = _text(session, argument), session.polite
    return session.enter(lambda analyzer: analyzer.translate(text, polite=polite))


@command("polite", "[on|off]", lambda _: ["on", "off"])
def _polite(session: Session, argument: str) -> RenderableType:
    if argument not in ("", "on", "off"):
        raise InputError(session.say("repl-polite-usage"))
    session.polite = argument != "off"
    return render.text(session.say("repl-style-polite" if session.polite else "repl-style-plain"))


@command("review", "[TEXT]")
def _review(session: Session, argument: str) -> RenderableType:
    text = argument or session.latest_analysis().text
    return session.enter(lambda analyzer: analyzer.review(text))


@command("analyze", "TEXT")
def _analyze(session: Session, argument: str) -> RenderableType:
    return session.enter(lambda analyzer: analyzer.analyze(argument))


@command("tree")
def _tree(session: Session, argument: str) -> RenderableType:
    if argument:
        session.enter(lambda analyzer: analyzer.analyze(argument))
    return render.tree(session.say, session.latest_analysis().tree)


@command("slots")
def _slots(session: Session, argument: str) -> RenderableType:
    found = session.latest().outline
    return render.slots(session.say, found, session.width) if found else render.text(session.say("repl-no-predicate"))


@command("tags")
def _tags(session: Session, argument: str) -> RenderableType:
    return render.tags(session.say)


@command("learn", "[on|off|save]", lambda _: ["on", "off", "save"])
def _learn(session: Session, argument: str) -> RenderableType:
    if argument == "save":
        return render.text(session.say("repl-pairs-saved", session.analyzer.save_network()))
    if argument not in ("", "on", "off"):
        raise InputError(session.say("repl-learn-usage"))
    session.configure(learning=argument != "off")
    return render.text(session.say("repl-learning-off" if argument == "off" else "repl-learning-on"))


@command("export", "FILE")
def _export(session: Session, argument: str) -> RenderableType:
    if not argument:
        raise InputError(session.say("repl-export-usage"))
    result, path = session.latest(), Path(argument).expanduser()
    last = session.asked
    write_page(path, [result], [(last.question, last.answer)] if last and last.result is result else [])
    return render.text(session.say("repl-wrote", path))


@command("facts")
def _facts(session: Session, argument: str) -> RenderableType:
    return render.text(session.latest().to_prolog())


@command("rule", "[ID]", lambda session: session.analyzer.rule_ids)
def _rule(session: Session, argument: str) -> RenderableType:
    if not argument:
        return render.text("  ".join(session.analyzer.rule_ids))
    return render.rule(session.say, session.analyzer.rule(argument))


@command("lang", "[en|ja|zh|auto]", lambda _: ["en", "ja", "zh", "auto"])
def _lang(session: Session, argument: str) -> RenderableType:
    if argument not in ("", "auto", *Language):
        raise InputError.of("error-unknown-language", repr(argument), ", ".join([*Language, "auto"]))
    if argument:
        session.configure(lang=None if argument == "auto" else argument)
    return render.text(session.say("repl-language" if session.settings["lang"] else "repl-language-auto"))


@command("engine", "[NAME]", lambda _: ["auto", "swi", "clingo", "pydatalog"])
def _engine(session: Session, argument: str) -> RenderableType:
    if argument:
        session.configure(engine=argument)
    return render.text(session.say("repl-engine", session.analyzer.engine))


@command("kb", "[DIR]")
def _kb(session: Session, argument: str) -> RenderableType:
    if argument:
        folder = Path(argument).expanduser()
        folder.mkdir(parents=True, exist_ok=True)
        session.configure(kb=folder)
    own = session.settings["kb"]
    return render.text(session.say("repl-folder", own) if own else session.say("repl-no-folder"))


@command("reload")
def _reload(session: Session, argument: str) -> RenderableType:
    session.analyzer.reload()
    session.refresh()
    return render.text(session.say("repl-reloaded"))


@command("teach", "CORRECTION", lambda session: ["merge", "apart", "class", "liheci", "verb", *session.words()])
def _teach(session: Session, argument: str) -> RenderableType:
    latest = next(session.results(), None)
    lesson = session.analyzer.teach(latest if isinstance(latest, Translation) else session.latest_analysis(), argument)
    proposal = render.lesson(session.say, lesson)
    if session.settings["kb"] is None:
        return render.lines([proposal, render.text(session.say("repl-folder-first"))])
    session.lesson = lesson
    return render.lines([proposal, render.text(session.say("repl-store"), "bold")])


@command("undo")
def _undo(session: Session, argument: str) -> RenderableType:
    correction = session.analyzer.undo()
    session.refresh()
    return render.text(session.say("repl-took-back", correction))


@command("quit")
def _quit(session: Session, argument: str) -> RenderableType:
    session.finished = True
    return render.text(session.say("repl-bye"), "dim")
