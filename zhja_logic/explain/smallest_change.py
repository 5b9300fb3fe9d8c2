"""The smallest change that flips a decision, and what a supposition changes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ..errors import InputError
from ..logic.narration import Answer, Proof
from ..logic.wording import Wording
from .choices import Choice
from .finder import Finder
from .reply import Reply
from .rewrites import bare
from .supposition import Supposition

_MOST_RULES = 4  # switched off, one after another, before the search gives up


def _edited(text: str, start: int, end: int, new: str) -> str:
    return text[:start] + new + text[end:]


class _Search:
    """Tries single changes on the Chinese sentence, and keeps those after which the decision is another."""

    def __init__(self, finder: Finder, choice: Choice) -> None:
        self.finder, self.choice, self.trace = finder, choice, choice.trace
        self.text = choice.trace.text
        gap = choice.kind in ("merged", "kept_apart")
        self.at = self.trace.tokens[choice.extent[1] - 1 if gap else choice.word - 1].start
        self.kinds = ["merged", "kept_apart"] if gap else [choice.kind]

    def outcome(
        self, text: str, at: int, classes: Mapping[str, str] | None = None, off: Sequence[str] = ()
    ) -> Choice | None:
        """The decision at a character of a changed sentence."""
        try:
            other = Finder(self.finder.knowledge.attempt("analysis", text, classes, off), self.finder.knowledge)
        except InputError:
            return None
        if len(self.kinds) > 1:
            return next(
                (c for c in other.choices(self.kinds) if c.span.start < at < c.span.end and _holds_gap(c, at)), None
            )
        kinds = ["split", "not_split"] if "split" in self.choice.kind else self.kinds
        return next((c for c in other.choices(kinds) if c.trace.tokens[c.word - 1].start == at), None)

    def flips(self, now: Choice | None) -> bool:
        return now is not None and now.option != self.choice.option

    def evidence(self) -> list[int]:
        """The other words that the proof of the decision names."""
        first, last = self.choice.extent
        tellings = [self.choice.telling, *self.choice.remarks]
        named = [value for told in tellings for value in told.blanks.values() if isinstance(value, int)]
        return [
            word for word in dict.fromkeys(named) if not first <= word <= last and 0 < word <= len(self.trace.tokens)
        ]

    def by_word(self, words: Wording) -> Iterator[tuple[str, Choice]]:
        table = self.finder.program.table
        for word in self.evidence():
            token, typed = self.trace.tokens[word - 1], self.trace.typed(word, word)
            for new in [*(str(row[1]) for row in table("stand_in").rows(token.key)), ""]:
                text = _edited(self.text, token.start, token.start + len(typed), new)
                now = self.outcome(text, self.at + (len(new) - len(typed)) * (token.start < self.at))
                if now and self.flips(now):
                    yield (
                        (
                            words.message("flip-word", typed, new, bare(text))
                            if new
                            else words.message("flip-drop", typed, bare(text))
                        ),
                        now,
                    )
        yield from self._by_insertion(words)
        yield from self._by_closing_up(words)

    def _by_closing_up(self, words: Wording) -> Iterator[tuple[str, Choice]]:
        first, last = self.choice.extent
        for token in self.trace.tokens[first - 1 : last]:
            if (self.choice.option, "without", token.key) in self.finder.program.table("flipped_by").all_rows:
                text = _edited(self.text, token.start, token.start + len(token.key), "")
                if (now := self.outcome(text, token.start)) and self.flips(now):
                    yield words.message("flip-drop", token.key, bare(text)), now

    def _by_insertion(self, words: Wording) -> Iterator[tuple[str, Choice]]:
        start = self.trace.tokens[self.choice.extent[0] - 1].start
        for _, where, new in self.finder.program.table("flipped_by").rows(self.choice.option):
            if where == "without":
                continue
            at = self.at if where == "between" else start
            text = _edited(self.text, at, at, str(new))
            now = self.outcome(text, self.at + len(str(new)) * (where != "between"))
            if now and self.flips(now):
                yield words.message(f"flip-{where}", new, bare(text)), now

    def by_class(self, words: Wording) -> Iterator[tuple[str, Choice]]:
        first, last = self.choice.extent
        for word in [*range(first, last + 1)][-2:] + self.evidence():
            typed = self.trace.typed(word, word)
            classes = {row[1] for row in self.trace.model.rows("can_be", word)}
            tried = [name for (name,) in self.finder.program.table("supposed_class").all_rows]
            for name in tried if classes.intersection(tried) else ():
                if (
                    classes != {name}
                    and self.flips(now := self.outcome(self.text, self.at, {typed: str(name)}))
                    and now
                ):
                    yield words.message("flip-class", typed, words.term(name)), now

    def by_rule(self, words: Wording) -> Iterator[tuple[str, Choice]]:
        """Where one rule is not enough, the rule that then takes its place goes too."""
        off: list[str] = []
        now: Choice | None = self.choice
        while now and len(off) < _MOST_RULES:
            rules = [rule for rule in Reply(now).answer("en").rules if rule not in off]
            if not rules or self.finder.program.only_explains(rules[0]):
                return
            off.append(rules[0])
            if self.flips(now := self.outcome(self.text, self.at, off=off)) and now:
                yield words.message("flip-rule" if len(off) == 1 else "flip-rules", words.series(off)), now
                return


def _holds_gap(choice: Choice, at: int) -> bool:
    first, last = choice.extent
    return any(token.start == at for token in choice.trace.tokens[first:last])


def flipped(finder: Finder, choice: Choice, words: Wording) -> Reply:
    """The smallest change of each sort that gives another decision: of a word, of a class, and of the rules."""
    search = _Search(finder, choice)
    found = [first for way in (search.by_word, search.by_class, search.by_rule) if (first := next(way(words), None))]
    if not found:
        return Reply(choice, False, closing=[words.message("flip-none")])
    then = words.message("flip-then", found[0][1].statement(words.lang))
    smallest, *others = (said for said, _ in found)
    return Reply(choice, True, [smallest, then, *others], supposing=True, brief=True)


def supposed(finder: Finder, said: Supposition, words: Wording) -> Answer:
    """What a supposition would give or, where it changes nothing, why not. `holds` tells whether anything changes."""
    workings, fold = finder.workings, finder.knowledge.fold
    text = workings.text
    for old, new in said.replace.items():
        at = fold(text).find(fold(old)) if len(fold(text)) == len(text) else text.find(old)
        text = _edited(text, at, at + len(old), new) if at >= 0 else text
    after = Finder(finder.knowledge.attempt(workings.sort, text, said.classes, said.off), finder.knowledge)
    notes = [] if workings.sort == "to_chinese" else list(_no_tokens(finder, [*said.replace, *said.classes], words))
    before = {(choice.kind, choice.option, choice.word) for choice in finder.reported}
    if after.workings.output != workings.output:
        changed, lines = True, [words.message("supposed-result", bare(text), bare(after.workings.output or text))]
    elif new_ones := [c for c in after.reported if (c.kind, c.option, c.word) not in before]:
        changed, lines = True, [words.message("flip-then", choice.statement(words.lang)) for choice in new_ones[:1]]
    elif len(after.workings.reported) != len(workings.reported):
        changed, lines = (
            True,
            [words.message("supposed-changes", len(workings.reported) - len(after.workings.reported))],
        )
    else:
        changed, lines = False, [words.message("supposed-nothing"), *([] if notes else _why_idle(finder, said, words))]
    answer = words.paragraph([*notes, *lines])
    return Answer(
        changed, answer, said.off, Proof(answer, changed, children=tuple(Proof(n, True) for n in notes)), words.lang
    )


def _no_tokens(finder: Finder, named: Sequence[str], words: Wording) -> Iterator[str]:
    for word in named:
        key = finder.knowledge.fold(word)
        runs = [(trace, run) for trace in finder.workings.traces("analysis") for run in trace.find(word)]
        if runs and all(trace.fold(trace.typed(*run)) != key for trace, run in runs):
            yield words.message("supposed-no-token", word, runs[0][0].typed(*runs[0][1]))


def _why_idle(finder: Finder, said: Supposition, words: Wording) -> Iterator[str]:
    traces = finder.workings.traces("analysis") or finder.workings.traces("order")
    for word, name in said.classes.items():
        already = any(trace.model.rows("role", first, name) for trace in traces for first, _ in trace.find(word))
        yield words.message("supposed-same-class" if already else "supposed-class-idle", word, words.term(name))
    for rule in said.off:
        heads = {clause.head.name for clause in finder.program.clauses_of(rule)}
        fired = any(rule in row for trace in traces for name in heads for row in trace.model.rows(name))
        yield words.message("supposed-rule-spare" if fired else "supposed-rule-idle", rule)
    yield from (words.message("supposed-word-idle", old, new) for old, new in said.replace.items())
