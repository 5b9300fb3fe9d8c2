"""A question as its form, its grammar terms and the words that it names."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..errors import LANGUAGES
from ..inputs.text import HAN, KANA, Token, check_text
from ..logic.program import Program
from .vocabulary import FILLER, MARK, STRAY, WORD, Piece, Vocabulary, is_ending, joined

_GOAL = re.compile(r"\b[a-z]\w*\(.*\)")
_FORMS = {"before", "after", "rejected"}  # topics of asks/4 that are also forms of question
_JAPANESE_WORD = re.compile(f"[{HAN}]?[{KANA}ー]+")
_OFFERING = {"use", "replace", "rather", "either", "why", "not", "translation", "drop", FILLER}
_ASKING_OF = {"either", "rather", "could", "why", "needed"}
_DENIED = {"merged", "apart", "split", "move"}
_ELLIPSIS = re.compile(r"(?<=\w)(?:…+|\.{3,}|[~〜～])(?=\w+[…~〜～.]*[」』”])")  # “没……过” names two words
_QUOTED = re.compile("[「『“].*?[」』”]")
_GAP = re.compile(r"(?<=[^\x00-\x7f])\s(?=[^\x00-\x7f])")  # folding would close it, and join two words


@dataclass(frozen=True)
class Item:
    """A grammar term, or a word as typed with its folded `key`.

    It is `spurned` as the B of "A rather than B". `firm` marks a word that the question surely means as one.
    """

    key: str
    typed: str = ""
    spurned: bool = False
    firm: bool = False
    used: bool = False  # the question asks why it is used
    follows: bool = False  # the question means the word after this one

    @property
    def is_term(self) -> bool:
        return not self.typed

    @property
    def has_kana(self) -> bool:
        return bool(re.search(f"[{KANA}]", self.typed))


@dataclass(frozen=True)
class Question:
    """`forms` are meanings of phrasing.tsv that are no terms, such as why, could and drop."""

    lang: str
    forms: frozenset[str] = frozenset()
    items: tuple[Item, ...] = ()
    negated: bool = False
    number: int | None = None
    rule: str | None = None
    goal: str | None = None
    technical: bool = False
    marked: bool = False  # by a question mark
    unread: int = 0  # words that are neither cues nor in the text

    @property
    def words(self) -> list[Item]:
        return [item for item in self.items if not item.is_term]

    @property
    def terms(self) -> list[str]:
        return [item.key for item in self.items if item.is_term]

    def has(self, *names: str) -> bool:
        return any(name in self.forms or name in self.terms for name in names)

    def without(self, *names: str) -> Question:
        items = tuple(item for item in self.items if not (item.is_term and item.key in names))
        return replace(self, items=items, forms=self.forms - set(names))


class QuestionReader:
    def __init__(self, program: Program, fold: Callable[[str], Token]) -> None:
        self.program, self._fold = program, fold
        self.vocabulary = Vocabulary(program, lambda text: fold(text).key)
        self._terms = {*program.table("about").first_column, *program.table("asks").first_column} - _FORMS

    def read(self, text: str, is_word: Callable[[str], bool] = lambda word: False, usual: str = "en") -> Question:
        """`is_word` knows the folded words of the result. `usual` is the language of a question that shows none."""
        text = check_text(text).strip().lstrip("?？").replace("’t", "'t").replace("’s", "'s")
        if goal := _GOAL.search(text):
            return replace(self.read(text[: goal.start()], usual=usual), goal=goal[0])
        if rule := self.rule_in(text):
            text = re.sub(rf"(?<![\w-]){re.escape(rule)}(?![\w-])", " ", text, count=1, flags=re.ASCII)
        text = _ELLIPSIS.sub("」「", text)
        token = self._fold(_GAP.sub("、", text))
        key = "".join(c.lower() if c.isascii() else c for c in token.key)
        lang, pieces = self._cut(key, text, is_word, usual)
        if lang == "zh":
            pieces = list(self._as_cues(self._closed(pieces, key), key, is_word))
        forms = {meaning for piece in pieces for meaning in piece.meanings} - self._terms - {FILLER, MARK, STRAY, WORD}
        number = re.fullmatch(r"[^0-9]*?(?<![a-z])#?([0-9]{1,6})\W*|([0-9]{1,6})\D*", key)
        spans = list(joined(pieces, key, lang, is_word))
        items, negated = self._items(
            spans, token.key, lambda a, b: text[token.offsets[a] : token.offsets[b - 1] + 1], lang
        )
        items = self._narrowed(items)
        digits = (number[1] or number[2]) if number else ""
        numbered = [item.key for item in items] == [digits] and not (len(digits) > 1 and is_word(digits))
        return Question(
            lang,
            frozenset(forms),
            () if numbered else tuple(items),
            negated,
            int(digits) if numbered else None,
            rule,
            technical=any(piece.technical for piece in pieces),
            marked=key.endswith("?"),
            unread=sum(STRAY in piece.meanings and not _is_padding(piece, key, lang) for piece in spans),
        )

    def word_class(self, name: str) -> str | None:
        """The class that a name stands for: `n`, `a noun`, `名詞`."""

        def bare(text: object) -> str:
            return self._fold(re.sub("^an? ", "", str(text).strip())).key

        table = self.program.table
        rows = (row for known in table("covers").first_column for row in table("term").rows(known))
        return next((str(row[0]) for row in rows if bare(name) in map(bare, row)), None)

    def rule_in(self, text: str, *, cued: bool = False) -> str | None:
        """A rule's id, where the text names one. A bare `I` counts only beside a word for "rule"."""
        names: list[str] = [name for name in re.findall("[A-Za-z][A-Za-z0-9-]*", text) if name in self.program.named]
        rows = self.program.table("phrasing").rows("rule") if names else ()
        cues = "|".join(self._fold(str(row[4])).key for row in rows)
        key = self._fold(text).key
        for name in names:
            beside = re.search(rf"(?:{cues}) ?{name}(?![A-Za-z-])|(?<![A-Za-z-]){name} ?(?:{cues})", key, re.IGNORECASE)
            if cued or beside or re.search(r"-.*-|-\d|^I[IV]+$|^VI$", name) or name == text.strip(" ?"):
                return name
        return next((name for name in names if "-" in name and name not in ("verb-object",)), None)

    def _cut(self, key: str, text: str, is_word: Callable[[str], bool], usual: str) -> tuple[str, list[Piece]]:
        """The language whose cues cover most. Where two do as well, the characters as typed tell."""
        japanese = any(character in self.program.table("character_form") for character in text)
        scripts = {"en": "[a-z=]", "ja": f"[{HAN}{KANA}]", "zh": f"[{HAN}]"}
        order = dict.fromkeys([*(["ja"] if japanese else ["zh"] if usual != "ja" else []), usual, *LANGUAGES])
        cuts = [(lang, *self.vocabulary.cut(key, lang, is_word)) for lang in order if re.search(scripts[lang], key)]
        particles = sum(not is_word(kana) for kana in re.findall("[のはもがを]", _QUOTED.sub("", key)))
        lang, _, pieces = max(cuts, key=lambda cut: round(cut[1]) + particles * (cut[0] == "ja"), default=("", 0, []))
        if not any(set(piece.meanings) - {WORD, MARK, STRAY, FILLER} for piece in pieces):
            plain = not any(FILLER in piece.meanings for piece in pieces)
            return (usual if plain else lang), pieces or self.vocabulary.cut(key, usual, is_word)[1]
        verbs = [word for word in _JAPANESE_WORD.findall(key) if self.program.table("pattern").rows(word, 1)]
        if lang == "zh" and verbs:  # 着る is no 着
            return lang, self.vocabulary.cut(key, lang, lambda word: is_word(word) or word in verbs)[1]
        return lang, pieces

    def _closed(self, pieces: list[Piece], key: str) -> list[Piece]:
        """The 吗 of 的能省略吗 only ends the question, but that of 吧能不能换成吗 is a word."""
        *front, last = [piece for piece in pieces if MARK not in piece.meanings] or [Piece(0, 0, ())]
        if (
            not front
            or WORD not in last.meanings
            or key[last.start : last.end] not in self.program.table("closes_question")
        ):
            return pieces
        meanings = {meaning for piece in front for meaning in piece.meanings}
        polar = {"could", "needed", "drop", "more", "example", "same"} & meanings
        if not polar or "why" in meanings or {"replace", "rather"} & set(front[-1].meanings):
            return pieces
        return [replace(piece, meanings=("whether",), closes=True) if piece is last else piece for piece in pieces]

    def _as_cues(self, pieces: Sequence[Piece], key: str, is_word: Callable[[str], bool]) -> Iterator[Piece]:
        """A function word that the text lacks is the question's own, as in 怎么没合并, unless a cue offers it."""
        for index, piece in enumerate(pieces):
            text = key[piece.start : piece.end]
            before = pieces[index - 1].meanings if index else ()
            after = pieces[index + 1].meanings if index + 1 < len(pieces) else ()
            offered = _OFFERING.intersection(before) or _ASKING_OF.intersection(after)
            own = piece.meanings == (WORD,) and not is_word(text) and (not offered or _DENIED.intersection(after))
            yield replace(piece, meanings=self.vocabulary.meanings(text, "zh") or (WORD,)) if own else piece

    def _narrowed(self, items: list[Item]) -> list[Item]:
        """两个 against 二个 is 两 against 二."""
        words = [item for item in items if not item.is_term]
        if len(words) != 2 or not len(words[0].key) == len(words[1].key) == len(words[0].typed) == len(words[1].typed):
            return items
        differing = [at for at, pair in enumerate(zip(words[0].key, words[1].key, strict=True)) if pair[0] != pair[1]]
        pair = {word.key[differing[0]] for word in words} if len(differing) == 1 else set()
        if not pair or not (pair <= self.vocabulary.askable or "个" in pair):
            return items
        at = differing[0]
        return [item if item.is_term else replace(item, key=item.key[at], typed=item.typed[at]) for item in items]

    def _items(
        self, pieces: Sequence[Piece], key: str, typed: Callable[[int, int], str], lang: str
    ) -> tuple[list[Item], bool]:
        """The words and terms in order, and whether the question is negative. "A, not B" only spurns B."""
        found = [list(self._item(pieces, index, key, typed, lang)) for index in range(len(pieces))]
        negated = False
        for index, piece in enumerate(pieces):
            before = [place for place in range(index) if found[place]]
            after = [place for place in range(index + 1, len(pieces)) if found[place]]
            locates = lang == "en" and "after" in piece.meanings and not before and len(after) > 1
            if locates and found[after[1]][0].is_term:  # "is everything after 得 a complement?"
                found[after[0]] = [replace(item, follows=True) for item in found[after[0]]]
            elif "despite" in piece.meanings and any(
                self._is_content(item) for place in after for item in found[place]
            ):
                for place in before:  # 很が付いているのに、喜欢はなぜ動詞
                    found[place] = [item for item in found[place] if item.is_term]
            elif "following" in piece.meanings and before:
                found[before[-1]] = [replace(item, follows=True) for item in found[before[-1]]]
            elif "rather_last" in piece.meanings and before:
                found[before[-1]] = [replace(item, spurned=True) for item in found[before[-1]]]
            elif "rather" in piece.meanings or "not" in piece.meanings:
                following = found[after[0]][0] if after else None
                rivals = following and any(item.is_term == following.is_term for p in before for item in found[p])
                close = after and all(_is_slight(between) for between in pieces[index + 1 : after[0]])
                if rivals and close and (lang != "ja" or "rather" in piece.meanings):
                    found[after[0]] = [replace(item, spurned=True) for item in found[after[0]]]
                elif "not" in piece.meanings or following:
                    negated = True
        return list(dict.fromkeys(item for items in found for item in items)), negated

    def _is_content(self, item: Item) -> bool:
        return not item.is_term and item.key not in self.vocabulary.askable

    def _item(
        self, pieces: Sequence[Piece], index: int, key: str, typed: Callable[[int, int], str], lang: str
    ) -> Iterator[Item]:
        piece = pieces[index]
        start, end = piece.start + piece.quoted, piece.end - piece.quoted
        yield from (Item(meaning) for meaning in piece.meanings if meaning in self._terms)
        stray = piece.meanings == (STRAY,) and not is_ending(piece, key, lang)
        if piece.quoted and key[start:end].isascii():
            yield Item("meaning")
        elif WORD in piece.meanings or stray:
            opened = index == 0 or pieces[index - 1].opens
            closed = index == len(pieces) - 1 or pieces[index + 1].closes
            word = key[start:end].strip("?.。~… ") or key[start:end]
            beside = pieces[index + 1 : index + 2] if lang == "ja" else pieces[max(index - 1, 0) : index]
            used = any("use" in cue.meanings for cue in beside)
            yield Item(word, typed(start, end), firm=piece.quoted or (opened and closed), used=used)


def _is_slight(piece: Piece) -> bool:
    return bool({FILLER, MARK, "use", "translation"} & set(piece.meanings))


def _is_padding(piece: Piece, key: str, lang: str) -> bool:
    return piece.end - piece.start < 3 and is_ending(piece, key, lang)
