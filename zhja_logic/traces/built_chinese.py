"""A trace over a Chinese sentence that the ordering rules built, from a frame or from Japanese."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ..logic.model import Model
from ..logic.syntax import Value
from ..results.parts import Slot
from .output import OutputTrace
from .pieces import Pieces
from .slots import VERB_RANK, merged, slot_of, told


def chinese_pieces(model: Model) -> Pieces:
    return Pieces(model.derived["zh_piece"], model.derived["zh_child"])


class BuiltTrace(OutputTrace):
    def view(self, form: str, value: Value, lang: str = "en") -> str | None:
        """`word`, `core` and `phrase` are Chinese: the head, its phrase, and that with its preposition."""
        if not isinstance(value, int) or form not in ("word", "core", "phrase", "reached", "outline"):
            return super().view(form, value, lang) or (self.pieces.text(value) if isinstance(value, int) else None)
        if form == "outline":
            return told(self.outline(value), self.wording(lang))
        whole = self.pieces.text(value)
        if form == "word":
            row = self.model.first("frame", value) or self.model.first("chinese_of", value)
            return str(row[1]) if row and row[1] else whole or self.name(value, value)
        lead = self.model.first("spoken_preposition", value) if form != "core" else None
        return (f"{lead[2]}{whole}" if lead else whole) or self.name(value, value)

    def stretch(self, form: str, word: int) -> tuple[int, int]:
        """A word that the rules added has the place of its verb."""
        while not 0 < word <= len(self.tokens):
            word = int((self.model.first("hangs_on", word) or (0, 1))[1])
        return word, word

    def outline(self, verb: int, spell: Callable[[int, str], str] = lambda owner, text: text) -> list[Slot]:
        """Every word of the verb's clause, in order."""
        return merged(self._parts(verb, spell))

    def _parts(self, verb: int, spell: Callable[[int, str], str]) -> Iterator[tuple[object, str, str, int]]:
        for rank, order, nested, value in self.pieces.items(verb):
            phrase = int(value) if nested else self._led_by(verb, int(rank), int(order), str(value))
            parts = self.pieces.walk(value, (verb,)) if nested else [(verb, rank, str(value))]
            text = "".join(spell(int(owner), piece) for owner, _, piece in parts)
            if phrase is not None and (place := slot_of(self.model, phrase, verb)):
                yield phrase, text, *place
            else:
                slot = int(rank) // 100
                negation = self.model.first("negated_by", verb, value) and int(rank) < VERB_RANK
                case = "negation" if negation else "verb" if slot in (7, 8) else "closer" if slot == 9 else "marker"
                yield (case, slot), text, case, slot

    def _led_by(self, verb: int, rank: int, order: int, text: str) -> int | None:
        """The phrase whose preposition a piece of the verb is."""
        led = [int(row[0]) for row in self.model.rows("spoken_preposition", None, verb, text)]
        return next(
            (phrase for phrase in led if order == 2 * phrase and self.model.first("placed", phrase, verb, rank)), None
        )
