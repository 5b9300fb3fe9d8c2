"""The REPL's loop: on a terminal with prompt_toolkit, and otherwise as a script."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import Any

from platformdirs import user_state_path
from prompt_toolkit import PromptSession
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from rich.console import Console

from zhja_logic import InputError, ZhjaError, read_inputs

from . import render
from .completion import SessionCompleter
from .language import error_line
from .lines import handle
from .session import EXAMPLE, Session
from .terminal import console


def run(settings: dict[str, Any]) -> int:
    session = Session(settings)
    if sys.stdin.isatty():
        return _interact(session)
    return _script(session, (line for _, line in read_inputs(sys.stdin.buffer, settings["encoding"])))


def _respond(session: Session, line: str, out: Console, errors: Console) -> bool:
    session.width = out.width if out.is_terminal else 120
    try:
        if (output := handle(session, line)) is not None:
            out.print(output)
    except BrokenPipeError:
        raise
    except (ZhjaError, OSError) as error:
        errors.print(render.text(error_line(error, session.lang), "red"))
        return False
    return True


def _script(session: Session, lines: Iterable[object]) -> int:
    out, errors, status = console(), console(stderr=True), 0
    for line in lines:
        if not isinstance(line, str):
            error = line if isinstance(line, InputError) else InputError(session.say("repl-no-conllu"))
            errors.print(render.text(error_line(error, session.lang)))
            status = 1
            continue
        out.print(render.text(f"zhja> {line}", "dim"))
        status |= not _respond(session, line, out, errors)
        if session.finished:
            break
    return status


def _history() -> History:
    try:
        path = user_state_path("zhja-logic", ensure_exists=True) / "history"
        path.touch()
    except OSError:
        return InMemoryHistory()
    return FileHistory(str(path))


def _interact(session: Session) -> int:
    out = console()
    out.print(render.text(session.say("repl-banner", EXAMPLE), "dim"))
    prompt: PromptSession[str] = PromptSession(
        history=_history(), completer=SessionCompleter(session), complete_while_typing=False
    )
    while not session.finished:
        try:
            for line in prompt.prompt("zhja> ").splitlines() or [""]:
                _respond(session, line, out, out)
        except KeyboardInterrupt:
            out.print(render.text(session.say("repl-interrupted"), "dim"))
        except EOFError:
            break
        except Exception as error:  # a defect of ours must not cost the user the session
            out.print(render.text(session.say("repl-internal-error", type(error).__name__, error), "red"))
    return 0
