"""What the two directions of translation both tell: what is missing, what is in doubt, and what became what."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from typing import ClassVar

from ..logic.syntax import Row
from ..logic.wording import Wording
from ..results.parts import Alignment, Doubt, Slot
from ..results.spans import Span
from .alignment import Stretch, joined
from .workings import LoadedRules, Workings

_MOST_DOUBTS = 3  # told of one sentence


class TranslationWorkings(Workings):
    """The lists are those of `Translation`. `signs` has the rule of every sign of doubt, told or not."""

    to: ClassVar[str]

    def __init__(self, knowledge: LoadedRules, text: str) -> None:
        super().__init__(knowledge, text)
        self.untranslated: list[str] = []
        self.guessed: list[str] = []
        self.alternatives: list[str] = []
        self.notes: list[str] = []
        self.slots: list[Slot] = []
        self.sure = True
        self.signs: list[str] = []
        self.doubts: list[Doubt] = []
        self.alignment: list[Alignment] = []

    def weigh(self, signs: Iterable[Row], place: Callable[[int], Span]) -> None:
        """Takes the rows (word, rule) of one sentence. A rule that has no weight is decisive."""
        table = self.knowledge.program.table
        limit = int(table("sure_limit").rows(self.to)[-1][1])
        weighed = sorted(
            (-next((int(row[1]) for row in table("doubt_weight").rows(rule)[::-1]), limit + 1), int(word), str(rule))
            for word, rule in signs
        )
        self.signs += [rule for _, _, rule in weighed]
        if -sum(weight for weight, _, _ in weighed) <= limit:
            return
        self.sure, told = False, dict[int, str]()
        for weight, word, rule in weighed:
            if weight and rule not in table("general_doubt") and len(told) < _MOST_DOUBTS:
                told.setdefault(word, rule)
        self.doubts += [self._doubt(place(word), rule) for word, rule in sorted(told.items())]

    def _doubt(self, word: Span, rule: str) -> Doubt:
        wording = Wording(self.knowledge.program, self.knowledge.lang or "en", lambda first, last: word.text)
        message = wording.fill(wording.lookup("wording", rule) or rule, {"Word": word.text})
        return Doubt(word.text, word.start, word.end, rule, message)

    def align(self, source: Span, target: Iterable[Stretch], about: Span, kinds: Collection[str] = ()) -> None:
        """Its decisions are its own, and those of these kinds on the word `about`."""
        decisions = [
            number
            for number, found in enumerate(self.reported, 1)
            if source.start <= found.span.start < source.end
            or (found.kind in kinds and about.start <= found.span.start < about.end)
        ]
        self.alignment.append(Alignment(source.text, source.start, source.end, joined(self.output, target), decisions))
