"""Puts carrier sentences through a pipeline, and reads off which entries of the lexicon it used."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial

from ...chinese.analysis import AnalysisWorkings, parsable
from ...chinese.frames import FrameFacts
from ...chinese.parse import Parse
from ...errors import InputError
from ...inputs.batches import each, together
from ...japanese.reader import JapaneseSentence
from ...logic.model import Model
from ...logic.syntax import Facts, Row, Value
from ...pipeline.knowledge import Knowledge
from ...traces.built_chinese import chinese_pieces
from ...traces.pieces import Pieces
from ...traces.trace import stage_goals

_INTO_CHINESE = ("chinese_of", "verb_chinese", "chosen_pattern", "takes_slot", "barred")
_INTO_JAPANESE = ("japanese_word", "ja_pattern", "leaf_text", "noun_part")


@dataclass
class Outcome:
    """`used` holds rows such as ("word", text, translation) and ("pattern", id); `words` the input as it was cut."""

    output: str = ""
    words: list[str] = field(default_factory=list)
    used: set[Row] = field(default_factory=set)
    broken: list[str] = field(default_factory=list)  # invariants

    def __add__(self, other: Outcome) -> Outcome:
        return Outcome(
            self.output + other.output,
            self.words + other.words,
            self.used | other.used,
            self.broken + other.broken,
        )


def outcomes(knowledge: Knowledge, run: str, sentences: Sequence[str]) -> list[Outcome]:
    return [Outcome(str(o)) if isinstance(o, InputError) else o for o in _RUNS[run](knowledge, sentences)]


def _solve(
    knowledge: Knowledge, stage: str, watched: Iterable[str], requests: Sequence[Facts]
) -> list[tuple[Model, list[str]]]:
    """Each model, with the invariants of the stage that it breaks, less those that judge only a user's clauses."""
    table = knowledge.program.table
    checks = [str(row[1]) for row in table("invariants").rows(stage) if row[1] not in table("only_of_folders")]
    models = knowledge.reasoner.solve([*stage_goals(knowledge.program, stage), *watched, *checks], requests)
    return [(model, sorted({str(row[-1]) for name in checks for row in model.rows(name)})) for model in models]


def _written(choices: Iterable[Row], texts: dict[Value, str]) -> set[Row]:
    """Of translations that tie for one word, `Pieces` writes the first."""
    first = {row[0]: row[1] for row in sorted(choices, key=lambda row: str(row[1]), reverse=True)}
    return {("word", texts[word], text) for word, text in first.items() if word in texts}


def _to_chinese(knowledge: Knowledge, sentences: Sequence[str]) -> list[Outcome | InputError]:
    read = each(knowledge.japanese.read, sentences)
    requests = [sentence.facts for item in read if isinstance(item, list) for sentence in item]
    solved = iter(_solve(knowledge, "order", _INTO_CHINESE, requests))

    def outcome(_: JapaneseSentence) -> Outcome:
        model, broken = next(solved)
        entries = {word: str(text) for word, _, _, text in model.rows("unit")}
        used = _written([*model.rows("chinese_of"), *model.rows("verb_chinese")], entries)
        used |= {("pattern", pattern) for _, pattern in model.rows("chosen_pattern")}
        used |= {("allowed", *slot, entries.get(word, "")) for word, _, *slot in model.rows("takes_slot")}
        used |= {("excluded", *slot, entries.get(word, "")) for word, *slot in model.rows("barred")}
        return Outcome(chinese_pieces(model).text(0), list(entries.values()), used, broken)

    return each(lambda item: sum(map(outcome, item), Outcome()), read)


def _to_japanese(knowledge: Knowledge, sentences: Sequence[str]) -> list[Outcome | InputError]:
    """The preferred reading alone, in the polite style, where every predicate has to be conjugated."""

    def translate(analyses: list[AnalysisWorkings]) -> list[Outcome]:
        read = [sentence for analysis in analyses for sentence in analysis.sentences]
        facts: list[Facts] = list(map(knowledge.chinese.regrouping_facts, read))
        parses = map(partial(Parse.of, regrouped=True), read, knowledge.solve("transfer", facts))
        requests: list[Facts] = [
            {**found.as_facts(), **knowledge.chinese.translating_facts(sentence), "polite": [()]}
            for sentence, found in zip(read, parses, strict=True)
        ]
        solved = iter(_solve(knowledge, "to_japanese", _INTO_JAPANESE, requests))
        return [sum((_japanese(*next(solved)) for _ in analysis.sentences), Outcome()) for analysis in analyses]

    return together(translate, parsable(knowledge, sentences))


def _japanese(model: Model, broken: list[str]) -> Outcome:
    tokens = [str(text) for _, text in model.rows("token")]
    texts = {word: str(text) for word, text in model.rows("leaf_text")}
    texts |= {first: "".join(tokens[int(first) - 1 : int(last)]) for first, last, *_ in model.rows("noun_part")}
    used = _written(model.rows("japanese_word"), texts) | {("pattern", row[1]) for row in model.rows("ja_pattern")}
    return Outcome(Pieces(model.derived["ja_piece"], model.derived["ja_child"]).text(0), tokens, used, broken)


def _order(knowledge: Knowledge, frames: Sequence[str]) -> list[Outcome | InputError]:
    def arrange(read: list[FrameFacts]) -> list[Outcome]:
        return [
            Outcome(
                chinese_pieces(model).text(frame.root),
                [token.key for token in frame.tokens],
                {("property", frame.tokens[int(verb) - 1].key, name) for verb, name in model.rows("verb_is")},
                broken=broken,
            )
            for frame, (model, broken) in zip(
                read, _solve(knowledge, "order", ["verb_is"], [frame.facts for frame in read]), strict=True
            )
        ]

    return together(arrange, each(partial(FrameFacts, knowledge.program, knowledge.chinese.script), frames))


def _gloss(knowledge: Knowledge, sentences: Sequence[str]) -> list[Outcome | InputError]:
    def outcome(analysis: AnalysisWorkings) -> Outcome:
        return Outcome(
            "".join(found.ja for found in analysis.liheci),
            [token.key for sentence in analysis.sentences for token in sentence.tokens],
            {("liheci", found.word) for found in analysis.liheci},
        )

    return each(outcome, knowledge.analyze_batch(sentences))


_RUNS: dict[str, Callable[[Knowledge, Sequence[str]], list[Outcome | InputError]]] = {
    "to_chinese": _to_chinese,
    "to_japanese": _to_japanese,
    "order": _order,
    "gloss": _gloss,
}
