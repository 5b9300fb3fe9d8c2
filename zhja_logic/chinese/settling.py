"""Settles the one reading of each sentence. The weights propose, and the rules have the last word.

The rules are run on the best reading. If they cut a word, give one another class or weigh a link, the search is made
again under those demands. So no reading stands that a rule forbids, and the rules seldom have to see more than one.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..logic.model import Model
from .reading.demands import BINDING, Cut, Demand, Pin, Pull, Seam
from .reading.weighing import Scheme
from .rules import ChineseRules
from .sentence import Sentence

_ROUNDS = 5


def settle(knowledge: ChineseRules, sentences: Sequence[Sentence]) -> list[Model]:
    """Gives each sentence its reading, and returns what the rules conclude of that."""
    reader = knowledge.chinese
    models: dict[int, Model] = {}
    pending = list(range(len(sentences)))
    for rounds_left in reversed(range(_ROUNDS)):
        changed = {}
        for number, reading in zip(pending, reader.chooser.choose([sentences[n].text for n in pending]), strict=True):
            sentence, before = sentences[number], replace(sentences[number], overruled=[])
            sentence.take(reading)
            facts = reader.sentence_facts(sentence)
            if number not in models or facts != models[number].facts:
                changed[number] = facts
                sentence.overruled += [before] * (number in models and before.reading.trees != reading.trees)
        models.update(zip(changed, knowledge.solve("analysis", list(changed.values())), strict=True))
        pending = []
        for number in changed if rounds_left else ():
            text = sentences[number].text
            if new := sorted(
                set(_demands(reader.chooser.scales.scheme, sentences[number], models[number])) - set(text.demands),
                key=repr,
            ):
                sentences[number].text = replace(text, demands=(*text.demands, *new))
                pending.append(number)
    return [models[number] for number in range(len(sentences))]


def _demands(scheme: Scheme, sentence: Sentence, model: Model) -> Iterator[Demand]:
    program, words, derived = scheme.program, sentence.reading.words, model.derived
    for word, offset, rule in derived["cut"] if sentence.cuts is None else ():
        stretch = words[int(word) - 1]
        weight = min((int(row[1]) for row in program.table("cut_weight").rows(rule)), default=BINDING)
        at = stretch[0] + int(offset)
        if stretch[0] < at < stretch[1] and weight >= sentence.reading.cut_margins.get(at, scheme.word_beam):
            yield Cut(at, stretch, weight, str(rule))
    for word, basic in derived["must_be"]:
        categories = tuple(str(row[1]) for row in program.table("class_category").rows(basic))
        yield Pin(words[int(word) - 1], categories)
    for first, last in derived["must_be_idiom"]:
        stretch = words[int(first) - 1][0], words[int(last) - 1][1]
        yield Pin(stretch, tuple(program.table("idiom_category").first_column), offers=True)
    for (left,) in derived["must_join"]:
        yield Seam(words[int(left)][0], BINDING)
    for relation, head, dependent, score in derived["affinity"]:
        one, other = (words[int(word) - 1] if word else None for word in (head, dependent))
        if score:
            yield Pull(str(relation), one, other, int(score) * scheme.point)
