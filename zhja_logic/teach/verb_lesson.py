"""The lesson that gives a verb its Japanese. Unlike the others, it shows in the translation of the text."""

from __future__ import annotations

from collections.abc import Iterator

from ..chinese.analysis import AnalysisWorkings
from ..errors import InputError
from ..logic.loader import Sources
from ..logic.syntax import Atom
from ..pipeline.knowledge import Knowledge
from ..pipeline.publishing import translation_changes
from ..results.decision import Change
from ..traces.workings import Workings
from .draft import Draft
from .patterns import japanese_of
from .short_rows import VERB, is_dictionary_form

_TRANSLATION = "to_japanese"


class VerbLesson:
    """`words` are the verb and its Japanese, and perhaps the particle of its object and its properties."""

    def __init__(self, knowledge: Knowledge, analysis: AnalysisWorkings, words: list[str]) -> None:
        if len(words) < 2 or not is_dictionary_form(words[1], knowledge.program):
            raise InputError.of("error-give-verb", words[0])
        self.knowledge, self.text, self.source = knowledge, analysis.text, analysis.edited()
        self.word, self.japanese = knowledge.fold(words[0]), words[1]
        particle = " ".join(cell for cell in words[2:] if not cell.isascii())
        self.row = (self.word, self.japanese, particle, " ".join(cell for cell in words[2:] if cell.isascii()))
        self._translations: dict[Knowledge, Workings] = {}

    def options(self) -> Iterator[list[Atom]]:
        """The row alone; then with the word's other classes gone, in case it is read as one of those."""
        fact = Atom(VERB, self.row[: max(place for place, cell in enumerate(self.row, 1) if cell)])
        yield [fact]
        classes = self.knowledge.program.table("default_word_class").first_column
        yield [*self.knowledge.class_facts(self.word, classes), fact]
        if closer := self._chosen(list(self._translations)[-1]):
            raise InputError.of("error-closer-sense", self.word, closer[0])

    def achieved(self, taught: Knowledge) -> bool:
        """A particle or a property is worth storing even where this text does not show it."""
        stated = not any(self.row[2:]) or self.row in taught.program.table(VERB).rows(self.word)
        return stated and self.japanese in self._chosen(taught)

    def changes(self, taught: Knowledge) -> list[Change]:
        return translation_changes(*((known, self._translation(known)) for known in (self.knowledge, taught)))

    def _translation(self, knowledge: Knowledge) -> Workings:
        if knowledge not in self._translations:
            self._translations[knowledge] = knowledge.quickest_for(self.text).work_out(_TRANSLATION, self.source)
        return self._translations[knowledge]

    def _chosen(self, knowledge: Knowledge) -> list[str]:
        """The Japanese of the patterns that translate the word in this text."""
        draft = Draft(knowledge.program, Sources())
        senses = {row[0] for row in draft.rows("pattern", self.word, 2)}
        return [
            japanese_of(draft, pattern)
            for trace in self._translation(knowledge).traces(_TRANSLATION)
            for _, pattern in trace.model.rows("ja_pattern")
            if pattern in senses
        ]
