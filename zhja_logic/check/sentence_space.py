"""The sentences that the prover searches: every sequence of representative words, under any guess of the tagger."""

from __future__ import annotations

from collections import Counter

from ..inputs.text import Token
from ..logic.plan import Plan
from ..logic.syntax import Facts
from ..pipeline.knowledge import Knowledge
from ..traces.trace import Trace, stage_goals
from .search_space import Choice, Space

_COMMON = 15  # a combination of classes that this many words share gets a representative


def representatives(knowledge: Knowledge, plan: Plan) -> list[str]:
    """A word for each list that a rule tests, for each common combination of classes, and each word of the user's."""
    program = knowledge.program
    lexicon = program.table("word_class")
    chosen = [str(row[0]) for row in program.table("representative").all_rows]

    def classes(word: str) -> tuple[object, ...]:
        usual = program.table("usual_class").rows(word)
        return min(len(word), 2), *sorted(row[1] for row in lexicon.rows(word)), *(row[1] for row in usual)

    profiles = {word: classes(word) for word in lexicon.first_column}
    counts = Counter(profiles.values())
    examples = "".join(str(row[1]) for row in program.table("fires").all_rows)
    familiar = sorted(profiles, key=lambda word: word not in examples)
    chosen += {
        profiles[w]: w for w in reversed(familiar) if counts[profiles[w]] >= _COMMON or len(profiles[w]) == 2
    }.values()
    for table in plan.tables.values():
        rows = [[value for value in row if isinstance(value, str) and not value.isascii()] for row in table.users_rows]
        chosen += [word for words in rows[:20] for word in words]
        members = [str(row[0]) for row, _ in table.written if len(row) == 1 and not str(row[0]).isascii()]
        if members and not set(members) & set(chosen):
            chosen.append(members[0])
    chosen += [
        arg
        for clause in plan.clauses()
        for atom in clause.atoms()
        for arg in atom.args
        if isinstance(arg, str) and not arg.isascii()
    ]
    return list(dict.fromkeys(chosen))


def sentence_space(knowledge: Knowledge, bound: int) -> Space:
    program, reader = knowledge.program, knowledge.chinese
    words = representatives(knowledge, knowledge.reasoner.plan(stage_goals(program, "analysis"), reader.facts([])))
    tags = [str(row[0]) for row in program.table("searched_tag").all_rows]

    def word_choice(word: str, position: int) -> Choice:
        facts = reader.facts([Token(word, tuple(range(len(word) + 1)))])
        placed = [
            (name, (position, *row[1:]) if isinstance(row[0], int) else row) for name in facts for row in facts[name]
        ]
        return Choice(word, tuple(placed), word in program.table("sentence_end"))

    def show(labels: list[list[str]], facts: Facts) -> tuple[str, Trace]:
        passage = reader.read([(word, "?" + tag) for word, tag, _ in labels])
        tokens = [token for sentence in passage.sentences for token in sentence.tokens]
        line = " ".join(f"{word}/?{tag}" for word, tag, _ in labels)
        note = " (second reading)" if any(reading for *_, reading in labels) else ""
        return line + note, Trace(knowledge.reasoner, "analysis", facts, passage.text, tokens, reader.script.key)

    slots = [
        [
            [word_choice(word, position) for word in words],
            [Choice("", ()), *(Choice(tag, (("guess", (position, tag)),)) for tag in tags)],
            [Choice("", ()), Choice("second", (("assume_noun", (position,)),))],
        ]
        for position in range(1, bound + 1)
    ]
    return Space(
        "analysis",
        slots,
        True,
        f"the sentences of up to {bound} tokens over {len(words)} representative "
        f"words, each with any of {len(tags)} tagger guesses or none, in either reading",
        show,
    )
