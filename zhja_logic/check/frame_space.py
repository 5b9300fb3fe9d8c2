"""The frames that the prover searches: any verb of the list with any set of phrases, each before or after the agent."""

from __future__ import annotations

from ..chinese.frames import FrameFacts
from ..logic.syntax import Facts, Row
from ..pipeline.knowledge import Knowledge
from ..traces.output import OutputTrace
from ..traces.trace import Trace
from .search_space import Choice, Space

_VERB, _AGENT = 200, 50  # positions; any other phrase stands below the agent's or above it


def frame_space(knowledge: Knowledge) -> Space:
    program, script = knowledge.program, knowledge.chinese.script
    own = [str(row[0]) for row in program.table("verb_property").users_rows[:20]]
    verbs = list(dict.fromkeys([*program.table("searched_verb").first_column, *own]))
    phrases: dict[str, list[str]] = {}
    for case, text in program.table("searched_phrase").all_rows:
        phrases.setdefault(str(case), []).append(str(text))

    def choice(pair: str, position: int) -> Choice:
        """The facts of one pair, moved from their place in a frame of their own to `position`."""

        def moved(name: str, row: Row) -> Row:
            places = 2 if name == "frame_case" else 1
            return (*(_VERB if value == 1 else position + int(value) - 2 for value in row[:places]), *row[places:])

        is_verb = pair.startswith("verb=")
        facts = FrameFacts(program, script, pair if is_verb else f"verb={verbs[0]} {pair}").facts
        return Choice(
            f"{position:03} {pair}",
            tuple(
                (name, moved(name, row))
                for name, rows in facts.items()
                for row in rows
                if is_verb or (name, row[0]) != ("frame_verb", 1)
            ),
        )

    slots = [[[choice(f"verb={verb}", _VERB) for verb in verbs]]]
    for number, (case, texts) in enumerate(phrases.items(), 1):
        places = [_AGENT] if case == "agent" else [_AGENT + number, *[number] * (case in program.table("early_rank"))]
        options = [choice(f"{case}={text}", place) for text in texts for place in places]
        slots.append([[*options, choice(f"{case}.verb={verbs[0]}", places[0])] if case == "patient" else options])
    slots += [
        [[choice(f"then.verb={verbs[0]}", _VERB + 1)]],
        [[choice(f"aspect={marker}", _VERB) for marker in program.table("frame_aspect_word").first_column]],
        *([[choice(f"{mark}=true", _VERB)]] for mark in ("negated", "passive", "emphasis")),
    ]

    def show(labels: list[list[str]], facts: Facts) -> tuple[str, Trace]:
        line = " ".join(label.split()[1] for label in sorted(slot[0] for slot in labels))
        frame = FrameFacts(program, script, line)
        return line, OutputTrace(knowledge.reasoner, "order", frame.facts, frame.words, frame.tokens, script.key)

    return Space(
        "order",
        slots,
        False,
        f"the frames with one of {len(verbs)} verbs, any of {len(phrases) + 1} kinds of "
        "phrase before or after the agent, and any aspect, negation, passive and emphasis",
        show,
        required=1,
    )
