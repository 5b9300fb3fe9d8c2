"""Universal Dependencies treebanks, old and new, turned into our scheme. What they do not settle is left free."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from zhja_logic.chinese.reading.vocabulary import RUNS
from zhja_logic.logic.program import Program

from .gold import FREE, Gold, Word, by_clause, categories, whole_liheci

_CATEGORIES = {
    "NOUN": ("n t", "loc closer cl dcl unit amount extra pron adv det num self suf"),
    "PROPN": ("n", "t"), "X": ("n fin asp", ""),
    "VERB": ("v aux comp pv dir", "a p adv copy"), "AUX": ("aux asp bei p v", "adv comp"),
    "ADJ": ("a comp amount", "adv n v num det"), "PRON": ("pron det self adv", "n a num t"),
    "NUM": ("num amount extra", "det n t"),
}  # fmt: skip
_BEFORE_NOUN = "compound attribute count owner"
_BEFORE = {
    "nsubj": "subject theme", "csubj": "subject", "advmod": "adverb manner link time adjunct quantity",
    "neg": "adverb infix",
    "mark": "adverb link preposition conjunction", "aux": "modal adverb", "obl": "adjunct time quantity",
    "nmod": "time adjunct topic adverb link", "acl": "means manner time adjunct", "advcl": "means manner time adjunct",
    "dep": "means manner subject topic", "xcomp": "means manner modal adjunct time", "ccomp": "means subject",
    "obj": "topic adjunct subject", "dislocated": "topic", "vocative": "call", "case": "preposition link",
}  # fmt: skip
_AFTER = {
    "obj": "object second_object quantity", "iobj": "object second_object", "ccomp": "clause then state object",
    "xcomp": "clause then state result object", "conj": "conjunct then clause", "parataxis": "then clause conjunct",
    "mark": "preposition result direction", "compound": "result direction object state again preposition",
    "aux": "aspect particle",
}  # fmt: skip
_AFFIXES = ("case:suff", "case:pref", "flat:name")
_PASSIVE_OR_DISPOSAL = ("auxpass", "aux:caus", "aux:pass")


@dataclass
class _Token:
    text: str
    upos: str
    xpos: str
    head: int
    label: str
    relations: str | None = ""  # ours, once a step has settled them
    categories: str = ""

    @property
    def base(self) -> str:
        return self.label.split(":")[0].removesuffix("pass")

    @property
    def verbal(self) -> bool:
        return self.upos in ("VERB", "ADJ")


class _Converter:
    def __init__(self, tokens: list[_Token], program: Program) -> None:
        self.tokens, self.program = tokens, program

    def children(self, head: int) -> list[int]:
        return [index for index, token in enumerate(self.tokens) if token.head == head]

    def can_be(self, index: int, *names: str) -> bool:
        text, table = self.tokens[index].text, self.program.table
        return any(row[1] in names for name in ("word_class", "function_leaf") for row in table(name).rows(text))

    def lift(self, low: int, relations: str, moved: Callable[[int], bool] = lambda _: False) -> None:
        """A word takes the place of its head, which then hangs on it by one of `relations`."""
        token = self.tokens[low]
        high = token.head
        old = self.tokens[high]
        for child in self.children(high):
            if child != low and moved(child):
                self.tokens[child].head = low
        token.head, token.label, token.relations = old.head, old.label, old.relations
        old.head, old.label, old.relations = low, "lifted", relations

    def words(self) -> list[Word]:
        tokens = self.tokens
        bound = [self._bound(index) for index in range(len(tokens))]
        for step in (self._copula, self._measure, self._position, self._coverb, self._marker, self._names):
            for index, token in enumerate(tokens):
                if token.head >= 0:
                    step(index, token)
        return [self._word(index, token, bound[index]) for index, token in enumerate(tokens)]

    def _bound(self, index: int) -> bool:
        """The treebanks cut affixes and names finer than a dictionary does."""
        if not index:
            return False
        one, other = self.tokens[index - 1 : index + 1]
        lower = one if one.head == index else other if other.head == index - 1 else None
        if lower is None or "PUNCT" in (one.upos, other.upos) or other.text == "们":
            return False
        if lower.label in _AFFIXES or other.xpos == "SFN" or one.xpos == "PFA":
            return True
        short = min(len(one.text), len(other.text)) == 1
        if one.upos == other.upos == "PROPN" and short:
            return True
        return short and one.text + other.text in self.program.table("word_class") and lower.base != "case"

    def _copula(self, index: int, token: _Token) -> None:
        if token.label == "cop" and index < token.head:
            head, tokens = token.head, self.tokens
            after = "clause object" if tokens[head].verbal else "object quantity"
            outer = ("parataxis", "discourse", "xcomp", "ccomp", "dep")
            self.lift(index, after, lambda child: child < index or (child > head and tokens[child].base in outer))
            token.upos = "VERB"

    def _measure(self, index: int, token: _Token) -> None:
        before = self.tokens[index - 1]
        if not index or before.upos not in ("NUM", "DET") or token.upos != "NOUN":
            return
        if token.label == "clf" and before.head != index:
            token.head, token.relations, token.categories = index - 1, "measure", "cl dcl unit"
        elif before.head == index and self.can_be(index, "q", "dcl", "unit"):
            self.lift(index - 1, "measure", lambda _: True)
            before.upos = "NOUN" if before.upos == "NUM" else "PRON"
            before.categories, token.categories = "num det", "cl dcl unit"

    def _position(self, index: int, token: _Token) -> None:
        if token.head < index and token.base in ("acl", "case", "mark") and token.upos in ("ADP", "NOUN"):
            if token.text in ("等", "等等"):
                token.relations, token.categories = "suffix", "suf"
            elif token.upos == "ADP" or self.can_be(index, "h", "closer"):
                if token.text in self.program.table("postverbal_preposition"):
                    return
                tokens, head = self.tokens, token.head
                self.lift(
                    index, "located clause modifier", lambda c: c > index or (c < head and tokens[c].base == "case")
                )
                token.upos, token.categories = "NOUN", "loc closer n t extra suf"

    def _coverb(self, index: int, token: _Token) -> None:
        """The older labels take 由, 以, 用 and their kind for verbs, and the noun after 被 or 把 for a subject."""
        tokens = self.tokens
        if token.label in _PASSIVE_OR_DISPOSAL and index < token.head:
            nouns = [
                c for c in self.children(token.head) if index < c < token.head and tokens[c].base in ("nsubj", "obj")
            ]
            token.relations, token.categories = "passive", "bei"
            if nouns:
                self._prepose(index, nouns[0], token.head)
        elif token.upos == "VERB" and token.base in ("acl", "advcl", "xcomp") and index < token.head:
            nouns = [child for child in self.children(index) if child > index and tokens[child].base == "obj"]
            listed = self.can_be(index, "p") and token.text in self.program.table("preposition_case")
            modifies = any(tokens[child].text == "的" for child in self.children(index))
            if nouns and listed and tokens[token.head].verbal and not modifies:
                self._prepose(index, nouns[0], token.head)

    def _prepose(self, preposition: int, noun: int, verb: int) -> None:
        for child in self.children(preposition):
            self.tokens[child].head = verb
        token = self.tokens[preposition]
        token.head, token.relations, token.categories, token.upos = noun, "preposition", "p", "ADP"
        self.tokens[noun].head, self.tokens[noun].relations = verb, "adjunct"

    def free_adverbs(self) -> None:
        """The older labels keep 不是, 也是 and 不能 whole, and take the 没有 before a verb for a verb."""
        tokens, table = self.tokens, self.program.table
        for index in reversed(range(len(tokens))):
            token, front, rest = tokens[index], tokens[index].text[:1], tokens[index].text[1:]
            fused = front in table("short_adverb") and rest in ("是", "为") and token.label == "cop"
            if fused or (front in table("short_adverb") and (front, rest) in table("two_words").all_rows):
                for other in tokens:
                    other.head += other.head >= index
                token.text = rest
                tokens.insert(
                    index, _Token(front, "ADV", "RB", token.head if token.base == "aux" else index + 1, "advmod")
                )
        for index, token in enumerate(tokens):
            if token.text in ("没有", "是否") and token.upos == "VERB" and index + 1 < len(tokens):
                below = [child for child in self.children(index) if child > index and tokens[child].base != "punct"]
                if below and tokens[below[0]].base in ("xcomp", "ccomp") and tokens[below[0]].verbal:
                    if not any(tokens[child].base == "nsubj" for child in self.children(below[0])):
                        self.lift(below[0], "adverb", lambda _: True)
                        token.categories = "adv"
                elif not below and index < token.head and tokens[token.head].verbal:
                    token.relations, token.categories = "adverb", "adv"

    def lift_agents(self) -> None:
        """由 or 以 with a clause after it is a preposition of that clause's verb."""
        tokens = self.tokens
        for index, token in enumerate(tokens):
            if token.text in ("由", "以") and token.upos == "VERB":
                for verb in (c for c in self.children(index) if c > index and tokens[c].base in ("xcomp", "ccomp")):
                    nouns = [c for c in self.children(verb) if index < c < verb and tokens[c].base == "nsubj"]
                    nouns += [c for c in self.children(index) if index < c < verb and tokens[c].base == "obj"]
                    if nouns:
                        self.lift(verb, "preposition", lambda _: True)
                        self._prepose(index, nouns[0], verb)
                    break

    def _marker(self, index: int, token: _Token) -> None:
        head = self.tokens[token.head]
        if (
            token.text in ("的", "之", "地")
            and token.upos in ("PART", "SCONJ")
            and token.head < index
            and token.base != "discourse"
        ):
            token.relations, token.categories = "de particle", "de di fin"
            if head.head > index and not head.relations and head.base not in ("nsubj", "csubj", "obj"):
                head.relations = "modifier manner"
        elif token.base == "case" and 0 <= head.head == index - 1 < token.head and self.tokens[head.head].verbal:
            joins = token.text in self.program.table("postverbal_preposition")
            if joins:
                token.head, token.relations, head.relations = head.head, "preposition result", "object"

    def _names(self, index: int, token: _Token) -> None:
        """In our scheme the last of a name, or of an apposition, is its head."""
        if token.head < index and token.base in ("flat", "appos", "foreign") and not token.relations:
            between = self.tokens[token.head : index]
            if any(other.text in ("(", "（") for other in between):
                token.relations = "aside"
            elif not any(other.text in self.program.table("clause_break") for other in between):
                head, tokens = token.head, self.tokens
                self.lift(index, "compound apposition", lambda c: c > index or (c < head and tokens[c].base == "case"))

    def _relations(self, index: int, token: _Token) -> str | None:
        if token.relations or token.head < 0:
            return token.relations or None
        head = self.tokens[token.head]
        if token.base == "case" and index < token.head and self.can_be(index, "v") and not self.can_be(index, "p"):
            return None
        if token.label == "case:aspect":
            return "aspect particle"
        if token.text == "们":
            return "suffix"
        if index > token.head:
            return _AFTER.get(token.base) if head.verbal or token.base == "conj" else None
        if not head.verbal and token.base in ("nmod", "compound", "amod", "det", "nummod", "appos"):
            marked = any(self.tokens[child].base == "case" for child in self.children(index))
            others = " located numeral counted" + " modifier clause" * token.verbal
            return None if marked else _BEFORE_NOUN + others + " apposition" * (token.base == "appos")
        if token.label in _AFFIXES:
            return _BEFORE_NOUN
        if token.base == "nsubj" and any(
            index < child < token.head
            and self.tokens[child].base in ("nsubj", "csubj")
            and not self.tokens[child].relations
            for child in self.children(token.head)
        ):
            return "topic"
        if token.base == "mark" and token.upos == "VERB":
            return None
        return _BEFORE.get(token.base) if head.verbal or token.base in ("nsubj", "case") else None

    def _word(self, index: int, token: _Token, bound: bool) -> Word:
        relations = self._relations(index, token)
        found = categories(token.categories) if token.categories else None
        if found is None and token.upos in _CATEGORIES:
            found = categories(*_CATEGORIES[token.upos])
            if token.verbal and "compound" in (relations or ""):
                found["n"] = 0
            if token.upos == "VERB" and self.can_be(index, "p"):
                found["p"] = 0
        if token.upos == "PART" and token.xpos == "SFN":
            found = categories("n suf t", "a loc")
        # Where a marker of the verb after it hangs on another word, the treebanks follow no one rule.
        astray = token.base in ("mark", "advmod") and token.head == index + 1 and self.tokens[token.head].upos == "ADV"
        free = astray or token.upos in ("PUNCT", "SYM") or token.base in ("cc", "discourse", "reparandum", "orphan")
        allowed = None if free or relations is None else set(relations.split())
        return Word(token.text, found, FREE if free else token.head, allowed, bound, self._cuts(token))

    def _cuts(self, token: _Token) -> set[int]:
        """Where a token of the treebank is two of our words: 不|是, 最|大, 这|个, 机器|翻译."""
        text, listed = token.text, self.program.table("word_class")
        if len(runs := list(RUNS.finditer(text))) > 1:
            return {run.start() for run in runs}
        return {
            at
            for at in range(1, len(text))
            if text[:at] in listed and text[at:] in listed
            if (text[:at], text[at:]) in self.program.table("two_words").all_rows
            or (text not in listed and (min(at, len(text) - at) > 1 or token.upos not in ("NOUN", "PROPN")))
        }


def treebank_sentences(path: Path, fold: Callable[[str], str], program: Program) -> Iterator[Gold]:
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n") if line.split("\t")[0].isdigit()]
        tokens = [_Token(fold(row[1]), row[3], row[4], int(row[6]) - 1, row[7]) for row in rows]
        if all(token.text and " " not in token.text for token in tokens):
            converter = _Converter(tokens, program)
            converter.free_adverbs()
            converter.lift_agents()
            yield Gold(by_clause(whole_liheci(converter.words(), program), program), own=False)
