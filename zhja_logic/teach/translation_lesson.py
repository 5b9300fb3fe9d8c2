"""The lesson that corrects a word or a pattern of a translation, in either direction."""

from __future__ import annotations

from collections.abc import Iterator

from ..errors import InputError
from ..inputs.text import is_japanese
from ..logic.loader import Sources
from ..logic.reader import RETRACTION
from ..logic.syntax import Atom, Row
from ..pipeline.knowledge import Knowledge
from ..traces.translation import TranslationWorkings
from .draft import Draft
from .patterns import noun_and_verb
from .short_rows import LIHECI, PATTERN, VERB, is_dictionary_form


class TranslationLesson:
    """`source` is a word or a phrase of the text, and `target` what it should become."""

    def __init__(self, knowledge: Knowledge, translation: TranslationWorkings, source: str, target: str) -> None:
        self.knowledge, self.translation, self.into_chinese = knowledge, translation, translation.to == "zh"
        self.draft = Draft(knowledge.program, Sources())
        if self.into_chinese:
            self.japanese, self.chinese = self._entry(source), knowledge.fold(target)
        else:
            self.japanese, self.chinese = target, knowledge.fold(source)
        self.noun, self.particle, self.verb = noun_and_verb(self.draft, self.japanese)

    def _rows(self, relation: str, translation: TranslationWorkings | None = None) -> list[Row]:
        done = translation or self.translation
        return [row for trace in done.traces(done.stages[0]) for row in trace.model.rows(relation)]

    def _entry(self, typed: str) -> str:
        """A verb may be named as it stands in the text, with its endings."""
        for trace in self.translation.traces("order"):
            for (word,) in trace.model.rows("predicate_word"):
                if typed in (trace.view("leaf", word), trace.view("source", word)):
                    return trace.view("plain", word) or typed
        return typed

    @property
    def is_in_text(self) -> bool:
        if not self.into_chinese:
            return self.chinese in self.knowledge.fold(self.translation.text) or any(
                self.chinese == row[2] for row in self._rows("glossed")
            )
        entries = {row[1] for row in self._rows("entry")}
        return all(part in entries or part in self.translation.text for part in (self.noun, self.verb))

    def achieved(self, translation: TranslationWorkings) -> bool:
        """A marker may stand inside a phrase, so its verb and its noun are looked for apart."""
        if self.into_chinese:
            chosen = {str(row[1]) for row in self._rows("chinese_of", translation)}
            return any(self.chinese == verb + noun for verb in chosen for noun in ("", *chosen))
        chosen = {str(row[1]) for row in self._rows("japanese_word", translation)}
        return self.japanese in chosen or (self.verb in chosen and self.noun in translation.output)

    def options(self) -> Iterator[list[Atom]]:
        """Sets of facts, the most general first."""
        source = self.japanese if self.into_chinese else self.chinese
        if self.into_chinese and is_japanese(self.chinese):
            raise InputError.of("error-row-chinese", repr(self.chinese))
        for row in self.knowledge.program.table("glossary").rows(source, int(self.into_chinese)):
            raise InputError.of("error-glossary-wins", source, row[not self.into_chinese])
        yield from self._predicate() if is_dictionary_form(self.japanese, self.knowledge.program) else ()
        yield from self._word()

    def _word(self) -> Iterator[list[Atom]]:
        pair = (self.japanese, self.chinese) if self.into_chinese else (self.chinese, self.japanese)
        name = "into_chinese" if self.into_chinese else "into_japanese"
        facts = [
            *[Atom(RETRACTION, (name, pair[0]))] * (pair[0] in self.knowledge.program.table(name)),
            Atom(name, pair),
        ]
        yield facts
        if not self.into_chinese:
            yield [*self.knowledge.class_facts(self.chinese, ["n"]), *facts]

    def _predicate(self) -> Iterator[list[Atom]]:
        nouns = self._nouns()
        for japanese, _, chinese in nouns:
            if japanese == self.noun and (verb := self.chinese.removesuffix(chinese)) not in ("", self.chinese):
                yield [Atom(PATTERN, (verb, self.verb, japanese, self.particle))]
        row = Atom(VERB, (self.chinese, self.japanese))
        yield [row]
        yield from ([Atom(PATTERN, (self.chinese, self.japanese, noun, particle))] for noun, particle, _ in nouns)
        if self.chinese in self.knowledge.program.table("liheci"):
            yield [Atom(LIHECI, (self.chinese, self.japanese))]
        if not self.into_chinese:
            classes = self.knowledge.program.table("default_word_class").first_column
            yield [*self.knowledge.class_facts(self.chinese, classes), row]

    def _nouns(self) -> list[tuple[str, str, str]]:
        """The Japanese, the particle and the Chinese of each noun that a pattern could name, the last first."""
        found = []
        for trace in self.translation.traces(self.translation.stages[0]):
            model = trace.model
            if self.into_chinese:
                found += [
                    (str(entry), str(particle), str(chinese))
                    for word, _, particle in model.rows("argument")
                    for _, entry in model.rows("entry", word)
                    for _, chinese, _ in model.rows("chinese_of", word)
                ]
            else:
                found += [
                    (str(japanese), str(slot[2]), str(chinese))
                    for word, _, case in model.rows("concerns")
                    for slot in self.draft.table("default_slot").rows(case, 1)
                    for _, japanese in model.rows("last_japanese", word)
                    for _, chinese in model.rows("leaf_text", word)
                ]
        return [noun for noun in found[::-1] if noun[1] in self.draft.table("particle_rank")]
