"""Japanese text to the facts of each sentence."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ..errors import InputError
from ..inputs.text import HAN, KANA, Token, check_text, clean
from ..logic.program import Program
from ..logic.syntax import Row
from .morphemes import Morpheme, morphemes

LONGEST_JAPANESE = 300  # characters in a sentence
_LONGEST_RUN = 7  # morphemes in an entry of the lexicon
_LONGEST_SAYING = 14  # morphemes in a set phrase or the cue of a construction
_SHORT_QUOTATION = re.compile("「[^「」]{1,120}」|『[^『』]{1,120}』")  # the sentences inside it stay together
_INPUTS = (
    "morpheme",
    "part_of_speech",
    "inflected_as",
    "conjugates",
    "spelling",
    "suffixed",
    "numeral",
    "year_number",
    "in_chinese",
    "latin_letters",
    "short_name",
    "derived_from",
    "sounded",
    "cut_piece",
)


@dataclass
class JapaneseSentence:
    tokens: list[Token]
    facts: dict[str, list[Row]]


def _whole_numbers(found: Iterable[Morpheme]) -> list[Morpheme]:
    """Numerals that Sudachi has cut apart, as it may before a counter, are one."""
    whole: list[Morpheme] = []
    for morpheme in found:
        if whole and whole[-1].part[1] == morpheme.part[1] == "数詞":
            text = whole.pop().surface + morpheme.surface
            whole.append(Morpheme(text, text, text, morpheme.part))
        else:
            whole.append(morpheme)
    return whole


class JapaneseReader:
    def __init__(self, program: Program, fold: Callable[[str], str]) -> None:
        self.program, self.fold = program, fold
        self.endings = program.table("lookup_ending").first_column
        counters = "|".join(str(row[1]) for row in program.table("japanese_counter").all_rows if row[0] != "label")
        self.count = re.compile(f"([0-9一二三四五六七八九十何]+)({counters})")
        self.cuts = re.compile(
            "|".join(
                f"(?<={re.escape(str(left))})(?={re.escape(str(right))})"
                for left, right in program.table("cut_between").all_rows
            )
            or "$^"
        )
        self.chinese = re.compile(
            "|".join(
                word
                for name in ("personal_pronoun", "copula", "attributive_particle")
                for word in program.table(name).first_column
                if len(word) == 1
            )
        )
        self.sounds = {str(kana): str(chinese) for kana, chinese in program.table("kana_sound").all_rows}
        self.syllable = re.compile("|".join(sorted(self.sounds, key=len, reverse=True)))
        marks = "".join(program.table("sentence_end").first_column)
        closers = re.escape("".join(program.table("closing_mark").first_column))
        self.end = re.compile(f"[{marks}]+(?![{marks}{closers}])")

    def read(self, text: str) -> list[JapaneseSentence]:
        line = clean(check_text(text))
        if line.key and not re.search(f"[{HAN}{KANA}]", line.key):
            raise InputError.of("error-no-japanese")
        if len(line.key) > 4 and not re.search(f"[{KANA}]", line.key) and self.chinese.search(self.fold(line.key)):
            raise InputError.of("error-japanese-needed")
        quoted = {place for found in _SHORT_QUOTATION.finditer(line.key) for place in range(*found.span())}
        ends = [found.end() for found in self.end.finditer(line.key) if found.start() not in quoted]
        sentences = [line.piece(start, end, None) for start, end in pairwise([0, *ends, len(line.key)]) if start < end]
        if not sentences:
            raise InputError.of("error-empty-text")
        if (longest := max(len(sentence.key) for sentence in sentences)) > LONGEST_JAPANESE:
            raise InputError.of("error-long-japanese", f"{longest:,}", LONGEST_JAPANESE)
        return list(map(self._sentence, sentences))

    def _known(self, morpheme: Morpheme) -> bool:
        table = self.program.table
        return morpheme.part[1] in ("固有名詞", "数詞") or any(
            form in table("noun_sense")
            or form in table("adverb_sense")
            or form in table("headword")
            or form in table("into_chinese")
            or table("glossary").rows(form, 1)
            or table("pattern").rows(form, 1)
            or table("pattern").rows(form + "する", 1)
            or any(row[4] == "both" or row[2] != "noun" for row in table("guessed_word").rows(form))
            for form in (morpheme.surface, morpheme.lemma, morpheme.normal)
        )

    def _counted(self, morpheme: Morpheme) -> list[Morpheme]:
        """A number that Sudachi left joined to its counter is cut from it."""
        found = self.count.fullmatch(morpheme.surface)
        if (
            not found
            or morpheme.surface in self.program.table("whole_count")
            or (not found[1].isascii() and morpheme.surface in self.program.table("adverb_sense"))
        ):
            return [morpheme]
        number = morphemes(found[1])[0].normal
        return [
            Morpheme(found[1], found[1], number, ("名詞", "数詞", *"****")),
            Morpheme(found[2], found[2], found[2], ("名詞", "普通名詞", *"****")),
        ]

    def _sentence(self, sentence: Token) -> JapaneseSentence:
        found = _whole_numbers(
            part
            for stretch in self.cuts.split(sentence.key)
            for morpheme in morphemes(stretch, self._known)
            for part in self._counted(morpheme)
        )
        bounds = pairwise(accumulate((len(morpheme.surface) for morpheme in found), initial=0))
        kept = [
            (morpheme, sentence.piece(*bound, None))
            for morpheme, bound in zip(found, bounds, strict=True)
            if morpheme.surface.strip()
        ]
        facts: dict[str, list[Row]] = {name: [] for name in _INPUTS}
        for position, (morpheme, _) in enumerate(kept, 1):
            for name, *values in self._describe(morpheme):
                facts[name].append((position, *values))
            run = [morpheme for morpheme, _ in kept[position - 1 : position - 1 + _LONGEST_SAYING]]
            self._runs(run[:_LONGEST_RUN], position, facts)
            facts["spelling"] += self._sayings(run, position)
        return JapaneseSentence([Token(self.fold(token.key) or token.key, token.offsets) for _, token in kept], facts)

    def _describe(self, morpheme: Morpheme) -> Iterator[tuple[str, ...]]:
        surface, levels = morpheme.surface, [level for level in morpheme.part[:4] if level != "*"]
        yield "morpheme", surface
        yield from (("part_of_speech", "-".join(levels[:depth])) for depth in range(1, len(levels) + 1))
        yield "conjugates", morpheme.part[4].partition("-")[0]
        yield "inflected_as", morpheme.part[5].partition("-")[0]
        if levels[1:2] == ["数詞"]:
            digits = morpheme.normal if morpheme.normal.isascii() and morpheme.normal.isdigit() else ""
            spelled = digits and len(digits) < (3 if surface.isascii() else 13) and not digits.startswith("00")
            yield (
                "numeral",
                self._numeral(int(digits)).removeprefix(self._one(digits)) if spelled else self.fold(surface),
            )
            if len(digits) == 4:
                yield "year_number", digits
        if not re.search(f"[{KANA}]", surface):
            yield "in_chinese", self.fold(surface)
        if surface.isascii() and surface[0].isalnum():
            yield ("latin_letters",)
        if len(surface) == 1:
            yield ("short_name",)
        if morpheme.is_piece:
            yield ("cut_piece",)
        if not self.syllable.sub("", surface):
            yield "sounded", self.syllable.sub(lambda found: self.sounds[found[0]], surface)
        if levels[:2] == ["名詞", "普通名詞"] and re.search("[ぁ-ん]", surface):
            yield from self._derived(surface)

    def _derived(self, noun: str) -> Iterator[tuple[str, ...]]:
        """The predicates that Sudachi finds in a noun, once its suffix gives way to an ending."""
        for suffix, ending, _ in (map(str, row) for row in self.program.table("derivation").all_rows):
            if noun.endswith(suffix) and (stem := noun.removesuffix(suffix)):
                first = morphemes(stem + ending)[0]
                if first.part[0] in ("動詞", "形容詞") and first.surface in (stem, stem + ending):
                    yield "derived_from", suffix, first.lemma

    def _sayings(self, run: list[Morpheme], start: int) -> list[Row]:
        """The longer runs are stated only where a table has them."""
        table, texts = self.program.table, enumerate(accumulate(morpheme.surface for morpheme in run), start)
        return [
            (start, end, text, 1)
            for end, text in texts
            if end - start >= _LONGEST_RUN
            and (text in table("adverb_sense") or text in table("japanese_cue") or table("glossary").rows(text, 1))
        ]

    def _one(self, digits: str) -> str:
        """Ten to nineteen are written without their leading one."""
        return self._numeral(1) if digits[0] == "1" and len(digits) % 4 == 2 else ""

    def _numeral(self, number: int) -> str:
        for zeros, power in self.program.table("chinese_power").all_rows:
            high, low = divmod(number, 10 ** int(zeros))
            if high:
                gap = self._numeral(0) if 0 < low * 10 < 10 ** int(zeros) else ""
                return f"{self._numeral(high)}{power}{gap}{self._numeral(low) if low else ''}"
        return str(self.program.table("chinese_digit").rows(number)[0][1])

    def _runs(self, run: list[Morpheme], start: int, facts: dict[str, list[Row]]) -> None:
        written = normal = ""
        for end, last in enumerate(run, start):
            forms = [
                written + last.surface,
                written + last.lemma,
                written + last.normal,
                normal + last.normal,
                normal + last.lemma,
            ]
            facts["spelling"] += [
                (start, end, text, rank)
                for rank, text in enumerate(forms, 1)
                if text not in forms[: rank - 1] or (rank == 2 and start == end)
            ]
            if end - start < 3:
                facts["suffixed"] += [
                    (start, end, ending, forms[rank - 1] + ending, rank)
                    for ending in self.endings
                    for rank in (1, 4)
                    if forms[rank - 1] not in forms[: rank - 1 : 3]
                ]
            written, normal = forms[0], forms[3]
