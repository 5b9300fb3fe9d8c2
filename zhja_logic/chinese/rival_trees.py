"""Sets the chosen reading of a sentence beside a rival, for an answer on a decision that the weights have made."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from ..logic.narration import Answer, Proof
from ..traces.trace import Trace
from ..traces.workings import Weighed
from .clues import ClueWords
from .reading.chooser import Chooser
from .reading.chosen import Rival
from .reading.contest import Contest, contest, demand_for
from .reading.demands import BINDING, ROOT, Cut, Demand, Pin, Pull, Stretch
from .sentence import Sentence

Run = tuple[int, int]  # of tokens


class RivalReadings:
    def __init__(self, chooser: Chooser, sentence: Sentence, trace: Trace, lang: str) -> None:
        self.chooser, self.sentence, self.trace = chooser, sentence, trace
        self.reading, self.table = sentence.reading, trace.reasoner.program.table
        self.words = trace.wording(lang)
        self.clues = ClueWords(self.words, trace.text, sentence)

    def _stretch(self, first: int, last: int) -> Stretch:
        return self.reading.words[first - 1][0], self.reading.words[last - 1][1]

    def _contest(self, *demands: Demand) -> Contest | None:
        return contest(self.chooser, self.sentence.text, demands)

    def _weighed(self, found: Contest, rival: str) -> Weighed:
        return Weighed(self.clues.verdict(found, rival), self.clues.proof(found, rival))

    def _best(self, rivals: Sequence[Rival]) -> Weighed | None:
        scheme = self.chooser.scales.scheme
        tried = [(found, r) for r in rivals if (found := self._contest(demand_for(r, self.reading, scheme)))]
        if not tried:
            return None
        found, rival = min(tried, key=lambda pair: pair[0].margin)
        word = self.reading.words[rival.word - 1]
        return self._weighed(found, self.clues.option(rival.what, word, rival.other, rival.option))

    def on_decision(self, kind: str, first: int, last: int) -> Weighed | None:
        """Against the closest rival that would decide otherwise or, where none is close, the likeliest."""
        whats = [str(row[1]) for row in self.table("rests_on").rows(kind)]
        close = [
            rival
            for rival in self.reading.rivals
            if rival.what in whats and first <= rival.word <= last - (rival.what == "seam")
            if rival.what != "category" or self._other_class(rival.word, rival.option)
        ]
        return self._best(close[:1]) or self._best([r for what in whats for r in self._far(what, first, last)])

    def _other_class(self, word: int, category: str) -> bool:
        classes = {row[0] for row in self.table("class_category").rows(category, 1)}
        return not any(row[1] in classes for row in self.trace.model.rows("role", word))

    def _far(self, what: str, first: int, last: int) -> Iterator[Rival]:
        """The rivals that a reader would think of: the word's other classes, the clause's other predicates."""
        words, model = self.reading.words, self.trace.model
        if what == "category" and first == last:
            names = (
                row[1]
                for _, basic in model.rows("can_be", first)
                for row in self.table("class_category").rows(basic)[:1]
            )
            yield from (
                Rival(first, what, words[first - 1], str(n), 0) for n in names if self._other_class(first, str(n))
            )
        elif what == ROOT:
            others = [int(row[1]) for row in model.rows("rival_predicate", first)][:3]
            yield from (Rival(first, what, words[other - 1], ROOT, 0) for other in others)
        elif what == "seam" and first < last:
            joined = bool(model.rows("joined", first))
            name = "" if joined else self.table("binding_relation").first_column[0]
            yield Rival(first, what, words[first], name, 0)
        elif what == "cut" and first + 1 == last and self.sentence.cuts is None:
            yield from self._as_one_word(first, self._stretch(first, last))

    def _as_one_word(self, word: int, stretch: Stretch) -> Iterator[Rival]:
        text = self.sentence.whole.key[stretch[0] : stretch[1]]
        offers = self.chooser.vocabulary.entries([text])[text].offers
        yield from (Rival(word, "cut", stretch, category, 0) for category in list(offers)[:2])

    def on_cut(self, stretch: Stretch) -> Answer | None:
        """Why some characters are one word, or are not. `holds` tells whether they were cut."""
        typed, whole = self.clues.typed(stretch), stretch in self.reading.words
        if whole:
            found = [self._contest(Cut(at, stretch, BINDING)) for at in range(stretch[0] + 1, stretch[1])[:4]]
            best = min(filter(None, found), key=lambda each: each.margin, default=None)
            weighed = self._weighed(best, self.words.message("rival-cut-up", typed)) if best else None
        else:
            word = self.reading.word_at(stretch[0])
            unknown = Rival(word, "cut", stretch, self.table("unknown_category").first_column[0], 0)
            weighed = self._best(list(self._as_one_word(word, stretch)) or [unknown])
        inside = [word for word in self.reading.words if word[0] < stretch[1] and stretch[0] < word[1]]
        said = self.words.message(
            "read-whole" if whole else "read-cut", typed, " | ".join(map(self.clues.typed, inside))
        )
        return self._answer(not whole, said, weighed)

    def on_links(self, runs: Sequence[Run]) -> Answer | None:
        """With two words, the rival is the best tree that links them or, if the best tree does, that does not.

        With fewer, it is the next best tree. `holds` tells whether the reading asked about was chosen.
        """
        trees = [tree for tree in self.reading.trees if all(tree.first <= first <= tree.last for first, _ in runs)]
        if not trees:
            return None
        links = [node.link for tree in trees for node in tree.walk() if node.link]
        pairs = [p for p in product(*(range(a, b + 1) for a, b in runs[:2])) if len(p) == 2]
        pairs += [(second, first) for first, second in pairs]
        own = [link for link in links if link[:2] in pairs]
        tried = (
            [link[:2] for link in own] or pairs or [link[:2] for link in links if not runs or runs[0][0] in link[:2]]
        )
        pulls = [
            Pull("", self._stretch(head, head), self._stretch(word, word), BINDING if pairs and not own else -BINDING)
            for word, head in tried[:8]
        ]
        fixed = [Pin(word, tuple(self.chooser.scales.scheme.grammar.categories)) for word in self.reading.words]
        found = [self._contest(*fixed, *pulls)] if own else [self._contest(*fixed, pull) for pull in pulls]
        best = min(filter(None, found), key=lambda each: each.margin, default=None)
        told = self._links(own or (sorted(set(links) - _links_of(best)) if best else links))
        if best is None:
            return self._answer(bool(own), self.words.paragraph([told, self.words.message("no-rival")]), None)
        return self._answer(bool(own), told, self._weighed(best, self._links(sorted(_links_of(best) - set(links)))))

    def _links(self, links: Sequence[tuple[int, int, str]]) -> str:
        name = self.trace.typed
        return self.words.message("and").join(
            self.words.message("rival-link", name(word, word), name(head, head), self.words.term(f"link:{relation}"))
            for word, head, relation in links[:2]
        )

    def _answer(self, holds: bool, said: str, weighed: Weighed | None) -> Answer:
        proof = Proof(said, holds, children=(weighed.proof,) if weighed else ())
        return Answer(
            holds, self.words.paragraph([said, weighed.verdict if weighed else ""]), [], proof, self.words.lang
        )


def _links_of(found: Contest) -> set[tuple[int, int, str]]:
    return {node.link for tree in found.rival.trees for node in tree.walk() if node.link}
