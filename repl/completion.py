"""Completion of commands, their arguments, rule ids and the current sentence's words."""

from __future__ import annotations

import re
from collections.abc import Iterator

from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document

from .commands import COMMANDS
from .session import Session


class SessionCompleter(Completer):
    def __init__(self, session: Session) -> None:
        self.session = session

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        line = document.text_before_cursor
        word = re.split(r"\s", line)[-1]
        if not line.startswith(":"):
            after_rule = re.search(r"rule\s+\S*$", line)
            options = self.session.analyzer.rule_ids if after_rule else self.session.words() if line else []
            options += (
                [] if " " in line else [self.session.say("repl-start-why"), self.session.say("repl-start-what-if")]
            )
        elif word == line:
            options = [f":{name}" for name in COMMANDS]
        else:
            known = COMMANDS.get(line[1:].split(" ")[0])
            options = known.choices(self.session) if known else []
        # A Chinese or Japanese question has no spaces, so any ending of it may be the start of a word.
        for start in [word] if word.isascii() else [word[index:] for index in range(len(word) + 1)]:
            if found := [option for option in options if option.startswith(start)]:
                yield from (Completion(option, -len(start)) for option in found)
                return
