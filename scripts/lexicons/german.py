"""The German lexicon: the commonest words that Wiktionary transcribes, in their true case."""

from collections import defaultdict
from functools import cache

from . import corrections
from .entry import Entry, commonest
from .german_sounds import is_synthetic, segments
from .german_spelling import ALL_READINGS, can_spell
from .sources import olaph
from .usage import cased_count, frequency

LETTER_NAMES = dict(
    zip(
        "ABCDEFGHIJKLMNOPQRSTUVWXZÖÜ",
        "aː beː tseː deː eː ɛf ɡeː haː iː jɔt kaː ɛl ɛm ɛn oː peː kuː ɛʁ ɛs teː uː faʊ veː ɪks tsɛt øː yː".split(),
        strict=True,
    )
)
# The least share of a count that earns a second spelling its own row. A capital needs more,
# because any word has one at the start of a sentence.
LEAST_SHARE_SMALL = 0.12
LEAST_SHARE_CAPITAL = 0.5
LEAST_SHARE_OTHER_SOUNDS = 0.1


def entries() -> list[Entry]:
    return commonest("de", entries_of)


def entries_of(folded: str) -> list[Entry]:
    """The spellings that share one of wordfreq's counts, such as Weg and weg, each with its part of it."""
    readings = {word: sounds for word in spellings().get(folded, []) if (sounds := pronounce(word))}
    if not readings:
        return []

    counts = {word: cased_count("de", word) for word in readings}
    ranked = sorted(readings, key=lambda word: -counts[word])
    kept = ranked[:1]
    for word in ranked[1:]:
        share = counts[word] / (sum(counts.values()) or 1)
        homophones = [other for other in kept if readings[other] == readings[word]]
        if share >= least_share(word, homophones):
            kept.append(word)

    total = sum(counts[word] for word in kept)
    shares = {word: counts[word] / total if total else 1 for word in kept}
    return [Entry(word, readings[word], frequency("de", folded) * shares[word]) for word in kept]


def least_share(word: str, homophones: list[str]) -> float:
    if not homophones:
        return LEAST_SHARE_OTHER_SOUNDS
    # Swiss and older spellings, such as Strasse and daß, are found under the usual one.
    if any(other.count("ß") != word.count("ß") for other in homophones):
        return 1
    return LEAST_SHARE_SMALL if word.islower() else LEAST_SHARE_CAPITAL


@cache
def transcriptions() -> dict[str, str]:
    """Wiktionary's transcriptions, with ours in place of those that are wrong or missing."""
    dropped = corrections.words("de", "dropped")
    found = {word: text for word, text in olaph("de").items() if word not in dropped and not is_synthetic(text)}
    return found | own_transcriptions()


@cache
def own_transcriptions() -> dict[str, str]:
    spelt_out = {word: spell_out(word) for word in sorted(corrections.words("de", "spelt out"))}
    return spelt_out | corrections.pairs("de", "transcribed")


def spell_out(abbreviation: str) -> str:
    names = [LETTER_NAMES[letter] for letter in abbreviation.upper()]
    return ".".join(names[:-1]) + "ˈ" + names[-1]


@cache
def spellings() -> dict[str, list[str]]:
    by_folded = defaultdict(list)
    for word in transcriptions():
        by_folded[word.casefold()].append(word)
    return by_folded


def pronounce(word: str) -> list[str] | None:
    """The word's sounds, or None if they cannot be trusted."""
    sounds = segments(word, transcriptions()[word])
    if word in own_transcriptions():
        if sounds is None:
            raise ValueError(f"the correction of {word} has a stray symbol or no stress")
        return sounds
    return sounds if sounds and can_spell(word, sounds, ALL_READINGS) else None
