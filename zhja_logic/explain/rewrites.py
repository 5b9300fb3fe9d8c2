"""Tries what a question proposes: moves, swaps or rewrites a part, and sees what the rules make of the result."""

from __future__ import annotations

from ..logic.wording import Wording
from ..traces.trace import span
from .choices import Choice, borne_out
from .finder import Finder
from .pairs import Pair, named_pair
from .question import Question
from .reply import Reply


def _bounds(pair: Pair, word: int) -> tuple[int, int]:
    """The characters of one of the two: the whole of a phrase, but of a head only its own word and markers."""
    trace, other = pair.trace, next(w for w in pair.words if w != word)
    first, last = trace.stretch("reached", word)
    if first <= other <= last:
        first, last = trace.stretch("leaf", word)
        last = max([last, *(int(row[0]) for row in trace.model.rows("attached", None, word, "aspect"))])
    found = span(trace.text, trace.tokens[first - 1], trace.tokens[last - 1])
    return found.start, found.end


def _clause(pair: Pair) -> tuple[int, int]:
    """The characters of the clause, without the particles that close it."""
    trace, model = pair.trace, pair.trace.model
    start = model.rows("clause_of", pair.words[0])[0][1]
    inside = (int(row[0]) for row in model.rows("clause_of", None, start))
    words = sorted(word for word in inside if not model.rows("attached", word, None, "particle"))
    found = span(trace.text, trace.tokens[words[0] - 1], trace.tokens[words[-1] - 1])
    return found.start, found.end


def moved(pair: Pair, question: Question) -> str:
    """The text with the first phrase where the question wants it. By default the two change places."""
    text, (one, other) = pair.trace.text, pair.words
    (start, end), (other_start, other_end) = _bounds(pair, one), _bounds(pair, other)
    is_head = bool(pair.trace.model.rows("hangs_on", one, other))
    if question.has("start", "end"):
        target = _clause(pair)[question.has("end")]
    elif question.has("before") != question.has("after") or is_head:
        before = question.has("before") if question.has("before") != question.has("after") else not pair.first_asked
        whole = is_head and not before and pair.trace.model.rows("frame", other)
        target = other_start if before else _clause(pair)[1] if whole and pair.first_asked else other_end
        if before == pair.first_asked and not question.has("directly"):
            return text
    else:
        (a, b), (c, d) = sorted([(start, end), (other_start, other_end)])
        return text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:]
    if target <= start:
        return text[:target] + text[start:end] + text[target:start] + text[end:]
    return text[:start] + text[end:target] + text[start:end] + text[max(target, end) :]


def reordering(key: str, text: str) -> tuple[int, str, str] | None:
    """If a word is a stretch of the text with two of its parts exchanged: where that is, and the two parts."""
    for start in range(len(text) - len(key) + 1):
        old = text[start : start + len(key)]
        if old != key and sorted(old) == sorted(key):
            differing = [at for at in range(len(key)) if old[at] != key[at]]
            for low in range(differing[0], -1, -1):
                for high in range(differing[-1] + 1, len(key) + 1):
                    was, now = old[low:high], key[low:high]
                    if cut := next((at for at in range(1, len(was)) if was[at:] + was[:at] == now), 0):
                        return start, was[:cut], was[cut:]
            return start, old[differing[0]], old[differing[-1]]
    return None


def judged(finder: Finder, pair: Pair, text: str, words: Wording) -> Reply:
    """What the rules make of the new order, beside their reason for the old one."""
    reply = Reply(pair.choice, False, telling=pair.telling)
    if finder.knowledge.fold(text) == finder.knowledge.fold(finder.workings.text):
        reply.holds, reply.opening = True, [words.message("already-there")]
        return reply
    review = finder.tried("review", text)
    if review and (faults := review.choices(["fault"])):
        reply.opening = [words.message("could-no")]
        reply.closing = [words.message("tried-faulty", bare(text), faults[0].telling.cause(words.lang))]
        reply.mute = faults[0].option != "order"  # the reason for the old order has no bearing on another fault
        return reply
    signs = borne_out(finder.program, [pair.telling.rule])
    again = review and _same_pair(review, pair, words.lang)
    if "meaningful" in signs:
        reply.opening = [words.message("could-differs")]
    elif again and not {"unusual", "unsettled"} & borne_out(finder.program, [again.telling.rule]):
        reply = Reply(again.choice, True, telling=again.telling)
        crossed = pair.first_asked != again.first_asked and any(pair.trace.model.rows("frame", w) for w in pair.words)
        phrase = pair.names[bool(pair.trace.model.rows("frame", pair.words[0]))]
        sound = [words.message("could-yes"), words.message("tried-sound", bare(text))]
        reply.opening = [words.message("could-other-part", phrase)] if crossed else sound
    else:
        reply.opening, reply.closing = [words.message("could-unusual")], [words.message("tried-open", bare(text))]
    return reply


def _same_pair(review: Finder, pair: Pair, lang: str) -> Pair | None:
    """The two phrases in the new sentence, if they keep their cases there and the rules would order them so."""
    again = named_pair(review, pair.names, lang)
    if again is None or again.trace.model.rows("in_pieces"):
        return None
    cases = [[[row[2] for row in p.trace.model.rows("case_of", word)] for word in p.words] for p in (pair, again)]
    model = again.trace.model
    in_order = all(int(a) < int(b) for a, b, _ in model.rows("precedes") if again.words[0] in (a, b))
    return again if cases[0] == cases[1] and in_order else None


def reviewed(finder: Finder, text: str, words: Wording) -> tuple[Choice | None, str]:
    """The fault that review finds in another sentence, if any, and what it says of it."""
    review = finder.tried("review", text)
    if review and (faults := review.choices(["fault"])):
        said = words.message("tried-faulty", bare(text), faults[0].telling.cause(words.lang))
        fixed = words.message("corrected-to", bare(review.workings.output)) if review.workings.output else ""
        return faults[0], words.paragraph([said, fixed]).rstrip(".。")
    return None, words.message("tried-unknown", bare(text))


def bare(text: str) -> str:
    return text.strip().rstrip("。.")
