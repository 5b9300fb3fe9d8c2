"""The REPL's colon commands. A handler's docstring is its line in :help."""

from __future__ import annotations

from pathlib import Path

from rich.console import RenderableType

from zhja_logic import InputError

from . import render
from .output import write_page
from .session import COMMANDS, USES, Session, command


@command("help")
def _help(session: Session, argument: str) -> RenderableType:
    """show this list"""
    commands = [(f":{entry.name} {entry.argument}", entry.summary) for entry in COMMANDS.values()]
    return render.table([(render.text(left, "cyan"), render.text(right)) for left, right in (*USES, *commands)])


@command("full")
def _full(session: Session, argument: str) -> RenderableType:
    """repeat the last answer with every step of its proof"""
    if session.asked is None:
        raise InputError("ask a question first, such as: why 1")
    result, question = session.asked
    return render.ProofView(result.why(question, full=True))


def _text(session: Session, argument: str) -> str:
    return argument or session.latest().text


@command("translate", "[TEXT]")
def _translate(session: Session, argument: str) -> RenderableType:
    """translate the text, or the latest sentence, into the other language"""
    text, polite = _text(session, argument), session.polite
    return session.enter(lambda analyzer: analyzer.translate(text, polite=polite))


@command("polite", "[on|off]", lambda _: ["on", "off"])
def _polite(session: Session, argument: str) -> RenderableType:
    """write Japanese in the polite style"""
    if argument not in ("", "on", "off"):
        raise InputError("type :polite on or :polite off")
    session.polite = argument != "off"
    return render.text(f"style: {'polite' if session.polite else 'plain'}")


@command("review", "[TEXT]")
def _review(session: Session, argument: str) -> RenderableType:
    """look for a learner's faults in the text, or in the latest sentence"""
    text = argument or session.latest_analysis().text
    return session.enter(lambda analyzer: analyzer.review(text))


@command("analyze", "TEXT")
def _analyze(session: Session, argument: str) -> RenderableType:
    """analyse a line as Chinese, even if it looks like a question"""
    return session.enter(lambda analyzer: analyzer.analyze(argument))


@command("tree")
def _tree(session: Session, argument: str) -> RenderableType:
    """show the parse of the latest Chinese sentence"""
    if argument:
        session.enter(lambda analyzer: analyzer.analyze(argument))
    return render.tree(session.latest_analysis().tree)


@command("slots")
def _slots(session: Session, argument: str) -> RenderableType:
    """show the semantic case and slot of each phrase"""
    found = getattr(session.latest(), "slots", None) or session.latest_analysis().slots
    return render.slots(found, session.width) if found else render.text("The sentence has no predicate.")


@command("learn", "[on|off|save]", lambda _: ["on", "off", "save"])
def _learn(session: Session, argument: str) -> RenderableType:
    """let sure 是 sentences inform later ones; save keeps that in your folder"""
    if argument == "save":
        return render.text(f"Saved {session.analyzer.save_network()} pair(s) of head words.")
    if argument not in ("", "on", "off"):
        raise InputError("type :learn on, :learn off or :learn save")
    session.configure(learning=argument != "off")
    return render.text(f"learning: {argument or 'on'}")


@command("export", "FILE")
def _export(session: Session, argument: str) -> RenderableType:
    """write the latest sentence and the last answer about it as a page"""
    if not argument:
        raise InputError("name the file: :export page.html")
    result, path = session.latest(), Path(argument).expanduser()
    asked = [session.asked[1]] if session.asked and session.asked[0] is result else []
    write_page(path, [result], [(question, result.why(question)) for question in asked])
    return render.text(f"Wrote {path}.")


@command("facts")
def _facts(session: Session, argument: str) -> RenderableType:
    """print the facts of the latest sentence"""
    return render.text(session.latest().to_prolog())


@command("rule", "[ID]", lambda session: session.analyzer.rule_ids)
def _rule(session: Session, argument: str) -> RenderableType:
    """show a rule with its source and examples, or list the ids"""
    if not argument:
        return render.text("  ".join(session.analyzer.rule_ids))
    return render.rule(session.analyzer.rule(argument))


@command("lang", "[en|ja|zh|auto]", lambda _: ["en", "ja", "zh", "auto"])
def _lang(session: Session, argument: str) -> RenderableType:
    """fix the language of answers; auto follows the question"""
    if argument:
        session.configure(lang=None if argument == "auto" else argument)
    return render.text(f"language: {session.settings['lang'] or 'auto'}")


@command("engine", "[NAME]", lambda _: ["auto", "swi", "clingo", "pydatalog"])
def _engine(session: Session, argument: str) -> RenderableType:
    """show or change the engine"""
    if argument:
        session.configure(engine=argument)
    return render.text(f"engine: {session.analyzer.engine}")


@command("kb", "[DIR]")
def _kb(session: Session, argument: str) -> RenderableType:
    """use a folder of your own facts and rules, making it if need be"""
    if argument:
        folder = Path(argument).expanduser()
        folder.mkdir(parents=True, exist_ok=True)
        session.configure(kb=folder)
    return render.text(f"your folder: {session.settings['kb'] or 'none'}")


@command("reload")
def _reload(session: Session, argument: str) -> RenderableType:
    """read your folder again"""
    session.analyzer.reload()
    session.refresh()
    return render.text("Reloaded.")


@command("teach", "CORRECTION", lambda session: ["merge", "apart", "class", "liheci", *session.words()])
def _teach(session: Session, argument: str) -> RenderableType:
    """correct the latest sentence: merge 翻译文献 · apart 翻译|文献 · class 翻译 n · liheci 体检"""
    lesson = session.analyzer.teach(session.latest_analysis(), argument)
    if session.settings["kb"] is None:
        return render.lines([render.lesson(lesson), render.text("To store lessons, name a folder first: :kb DIR")])
    session.lesson = lesson
    return render.lines([render.lesson(lesson), render.text("Store it? [y/N]", "bold")])


@command("undo")
def _undo(session: Session, argument: str) -> RenderableType:
    """take back the latest lesson"""
    correction = session.analyzer.undo()
    session.refresh()
    return render.text(f"Took back: {correction}")


@command("quit")
def _quit(session: Session, argument: str) -> RenderableType:
    """leave; Ctrl-D does too"""
    session.finished = True
    return render.text("Bye.", "dim")
