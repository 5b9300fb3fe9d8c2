"""The evidence of the weights, in words. wording/parsing/evidence.pl has a phrase for each attribute."""

from __future__ import annotations

from collections import Counter

from ..logic.narration import Proof
from ..logic.wording import PLACEHOLDER, Wording
from ..traces.trace import span
from .reading.contest import Clue, Contest
from .reading.demands import ROOT, Stretch
from .reading.vocabulary import NOTHING
from .reading.weighing import UNIT
from .sentence import Sentence

_SHOWN = 4  # clues on each side of a proof


class ClueWords:
    def __init__(self, words: Wording, text: str, sentence: Sentence) -> None:
        self.words, self.text, self.sentence = words, text, sentence

    def typed(self, stretch: Stretch) -> str:
        return span(self.text, self.sentence.whole.piece(*stretch, None)).text

    def category(self, name: str) -> str:
        return self.words.lookup("term", f"category:{name}") or self.words.term(name)

    def option(self, what: str, word: Stretch, other: Stretch, name: str) -> str:
        """A rival, as the reading in which something is so."""
        if what == "seam":
            what = "joined" if name in self.words.program.table("binding_relation") else "apart"
        told = self.words.term(f"link:{name}") if what == "link" else self.category(name)
        return self.words.message(f"rival-{what}", self.typed(word), self.typed(other), told)

    def verdict(self, found: Contest, rival: str) -> str:
        """Why the rival lost: by the kind of evidence that puts it furthest behind."""
        if found.margin <= 0:
            return self.words.message("rival-ruled-out" if found.margin else "rival-tied", rival)
        lead: Counter[object] = Counter()
        told = [
            (c, c.weight * sign) for clues, sign in ((found.ours, 1), (found.theirs, -1)) for c in clues if c.origin
        ]
        for clue, weight in told:
            lead[_kind(clue)] += weight
        plain = [pair for pair in told if pair[0].table in ("word", "link") and lead[_kind(pair[0])] > 0] or told
        if not plain:
            return self.words.message("rival-lost-plainly", rival)
        clue, _ = max(plain, key=lambda pair: (lead[_kind(pair[0])], pair[1]))
        return self.words.message("rival-lost", rival, self.clue(clue))

    def proof(self, found: Contest, rival: str) -> Proof:
        """The weightiest clues that only the one reading or the other has, each with its row."""
        sides = tuple(
            Proof(self.words.message(label), won, children=tuple(self._line(clue, won) for clue in heaviest))
            for label, won, clues in (("clues-chosen", True, found.ours), ("clues-rival", False, found.theirs))
            if (heaviest := sorted(clues, key=lambda clue: -abs(clue.weight))[:_SHOWN])
        )
        return Proof(self.words.message("rival-margin", rival, f"{found.margin / UNIT:.1f}"), True, children=sides)

    def _line(self, clue: Clue, won: bool) -> Proof:
        return Proof(f"{self.clue(clue)} ({clue.weight / UNIT:+.1f})", won, where=clue.origin and str(clue.origin))

    def clue(self, clue: Clue) -> str:
        conditions = [told for name, value in clue.attributes if (told := self._attribute(clue, name, value))]
        claim = self._claim(clue)
        if clue.origin is None:
            return self.words.message("clue-stated", claim)
        if not conditions:
            return self.words.message("clue-habit", claim)
        return self.words.message("clue-given", claim, self.words.message("and").join(conditions))

    def _claim(self, clue: Clue) -> str:
        words, mood, parts = self.words, "for" if clue.weight > 0 else "against", clue.choice.split()
        if clue.table == "word":
            return words.message(f"clue-word-{mood}", self.typed(clue.word), self.category(clue.category))
        if clue.table == "phrase":
            kind = ROOT if parts[-1] == "top" else "phrase"
            return words.message(f"clue-{kind}-{mood}", self.typed(clue.word), words.term(f"repl-category-{parts[-1]}"))
        if clue.head:
            relation = words.term(f"link:{clue.choice}")
            return words.message(f"clue-link-{mood}", self.typed(clue.word), self.typed(clue.head), relation)
        if clue.table == "join":
            return words.message(f"clue-join-{mood}", words.term(f"link:{parts[-1]}"))
        at, size = clue.word[0], len(self.sentence.whole.key)
        place = f"{self.typed((max(at - 2, 0), at))}|{self.typed((at, min(at + 2, size)))}"
        return words.message(f"clue-{clue.table}-{mood}", place, words.term(f"link:{parts[0]}"))

    def _attribute(self, clue: Clue, name: str, value: str) -> str:
        """Nothing for an attribute that the claim already tells, such as the word's own text."""
        whose, _, own = name.partition("_")
        name, word = (
            (own, clue.head if whose == "head" else clue.word) if whose in ("head", "dependent") else (name, clue.word)
        )
        lookup = self.words.lookup
        template = lookup("term", f"attribute:{name}:{value}") or lookup("term", f"attribute:{name}") or ""
        if (
            value == NOTHING
            and not lookup("term", f"attribute:{name}:{value}")
            and name.startswith(("word", "tag", "ch"))
        ):
            template = lookup("term", f"attribute:{name.rsplit('_')[-1]}:{NOTHING}") or template
        owner = self.typed(word) if word and word[0] < word[1] else self.words.message("clue-place")
        values = (self.words.series([self._value(name, part) for part in value.split("+") if part] or [value]), owner)
        return PLACEHOLDER.sub(lambda found: values[int(found[1]) - 1], template)

    def _value(self, name: str, value: str) -> str:
        if not value.isascii():
            return value
        if classes := self.words.program.table("tag_class").rows(value) if "tag" in name.split("_") else None:
            return self.words.term(classes[0][1])
        return self.words.lookup("term", f"value:{value}") or self.words.term(value)


def _kind(clue: Clue) -> object:
    return clue.table, tuple(name for name, _ in clue.attributes)
