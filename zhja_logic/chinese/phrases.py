"""A trace over a parsed sentence, in which a head stands for its whole phrase."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, lru_cache, partial

from ..logic.narration import Narrator
from ..logic.program import Program
from ..logic.strata import live, reachable
from ..logic.syntax import Value
from ..logic.wording import Wording
from ..results.parts import Slot
from ..traces.slots import merged, slot_of, told
from ..traces.trace import Trace, trace_goals


@lru_cache(maxsize=4)
def _word_relations(program: Program) -> Collection[str]:
    treeless = live(program.rules, {"attached", "tree_leaf", "tree_root"})
    return reachable(treeless, trace_goals(program, "analysis"))


class PhraseTrace(Trace):
    @cached_property
    def _heads(self) -> dict[int, int]:
        return {int(word): int(head) for word, head, _ in self.facts["attached"]}

    @cached_property
    def _ends(self) -> dict[int, int]:
        return {int(first): int(last) for first, last, _ in self.facts["tree_leaf"]}

    def _above(self, word: int) -> list[int]:
        chain = [max((first for first in self._ends if first <= word), default=word)]
        while chain[-1] in self._heads:
            chain.append(self._heads[chain[-1]])
        return chain

    def narrator(self, lang: str, *, full: bool = False) -> Narrator:
        """The word rules speak of single words, where the later ones speak of the phrases that those words head."""
        by_word = Wording(self.reasoner.program, lang, partial(Trace.name, self))
        own = dict.fromkeys(_word_relations(self.reasoner.program), by_word)
        return Narrator(self.prover, self.wording(lang), full=full, own=own)

    def leaf_end(self, word: int) -> int:
        return self._ends.get(word, word)

    def extent(self, head: int) -> tuple[int, int]:
        return self._extents.get(head, (head, head))

    @cached_property
    def _extents(self) -> dict[int, tuple[int, int]]:
        extents: dict[int, tuple[int, int]] = {}
        for first, last in sorted(self._ends.items()):
            for head in self._above(first):
                extents[head] = extents.get(head, (first, last))[0], last
        return extents

    def stretch(self, form: str, word: int) -> tuple[int, int]:
        """`leaf` is a word of the tree, `phrase` all under it, and `core` that less its preposition, 得, 的 or 地.

        `reached` adds the preposition that has joined the verb, and `word` is the least that names the phrase.
        """
        if form == "token" or word not in self._ends:
            return word, word
        small = self.model.rows("tree_leaf", word)[0][2] in self.reasoner.program.table("named_by_phrase")
        if form not in ("phrase", "core", "reached") and not (form == "word" and small):
            return word, self._ends[word]
        first, last = self.extent(word)
        if form == "reached":
            return min([first, *(int(row[0]) for row in self.model.rows("leads_object", None, word))]), last
        for marker, _, relation in self.model.rows("attached", None, word) if form != "phrase" else ():
            if relation in ("de", "preposition") and marker == first:
                first = self._ends[first] + 1
            elif relation == "de" and marker == last:
                last -= 1
        return first, last

    def view(self, form: str, value: Value, lang: str = "en") -> str | None:
        if form == "outline":
            return told(self.outline(int(value)), self.wording(lang))
        split = self.model.first("split_span", value) if form == "word" and isinstance(value, int) else None
        return str(split[2]) if split else super().view(form, value, lang)

    def outline(self, root: int) -> list[Slot]:
        """Every word under a head, in the order written."""
        return merged(self._parts(root))

    def _parts(self, root: int) -> Iterator[tuple[object, str, str, int]]:
        if not self.model.rows("frame", root):
            yield root, self.phrase(root), "phrase", 0
            return
        for word in sorted([root, *(word for word, head in self._heads.items() if head == root)]):
            text = self.typed(root, self._ends[root]) if word == root else self.phrase(word)
            if place := slot_of(self.model, word, root):
                yield word, text, *place
            elif self.model.rows("plain_negation", word):
                yield word, text, "negation", 4
            elif self.model.rows("attached", word, root, "particle"):
                yield word, text, "closer", 9
            elif word < root:
                yield word, text, "marker", 4
            else:
                yield root, text, "verb", 7

    def phrase(self, head: int) -> str:
        return super().name(*self.extent(head)) or ""

    def name(self, first: Value, last: Value) -> str | None:
        if first != last or not isinstance(first, int) or first not in self._ends:
            return super().name(first, last)
        is_phrase = self.model.rows("case_of", first) and not self.model.rows("frame", first)
        return self.phrase(first) if is_phrase else super().name(first, self._ends[first])

    def heads(self, first: int, last: int) -> Sequence[int]:
        """The phrases that hold some words, innermost first."""
        placed = {row[0] for row in self.model.derived.get("stands_at", ())}
        chains = [[head for head in self._above(word) if head in placed][:1] for word in range(last, first - 1, -1)]
        return list(dict.fromkeys(head for chain in chains for head in chain)) or super().heads(first, last)
