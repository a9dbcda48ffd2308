"""The Spanish lexicon: the commonest words, pronounced by rule and checked against Wiktionary."""

import re
from collections import defaultdict
from functools import cache

from wordfreq import iter_wordlist

from . import corrections
from .entry import Entry, commonest
from .sources import debian_dictionaries, spanish_wiktionary
from .spanish_sounds import PLAIN, VOWELS, adverb_segments, looks_native, outline, segments
from .usage import case_share, cased_count, cases, frequency, is_commoner_in

LETTER_NAMES = dict(
    zip(
        "ABCDEFGHIJKLMNOPQRSTUVX",
        "a be ce de e efe ge hache i jota ka ele eme ene o pe cu erre ese te u uve equis".split(),
        strict=True,
    )
)
# The languages that Spanish text quotes most, and how many times commoner a quoted word is there.
# Spanish shares many words with its sisters, so they get the benefit of the doubt.
QUOTED_LANGUAGES = {"en": 1, "de": 2, "fr": 2, "it": 4, "pt": 4, "ca": 4}
# A word with a smaller share of its uses in small letters is a name.
LEAST_SHARE_SMALL = 0.36


def entries() -> list[Entry]:
    return commonest("es", entries_of)


def entries_of(folded: str) -> list[Entry]:
    if folded in corrections.words("es", "dropped"):
        return []
    if folded in own_entries():
        return [own_entries()[folded]]
    if not (is_confirmed(folded) or can_be_filled(folded)):
        return []
    return [Entry(true_case(folded), pronounce(folded), frequency("es", folded))]


def pronounce(word: str) -> list[str]:
    adjective = word.removesuffix("mente")
    is_adverb = adjective != word and len(adjective) > 2 and word not in corrections.words("es", "not adverbs")
    return adverb_segments(adjective) if is_adverb else segments(word)


@cache
def own_entries() -> dict[str, Entry]:
    """Loans, names and abbreviations that are not said as they are spelt."""
    abbreviations = corrections.words("es", "spelt out").union(set(LETTER_NAMES) - set("AEOU"))
    sounds = {word: segments(respelt) for word, respelt in corrections.pairs("es", "respelt").items()}
    sounds |= {word: spell_out(word) for word in sorted(abbreviations)}
    sounds |= {word: segments(word) for word in sorted(corrections.words("es", "regular"))}
    return {word.lower(): Entry(word, sounds[word], frequency("es", word)) for word in sounds}


def spell_out(abbreviation: str) -> list[str]:
    names = [segments(LETTER_NAMES[letter]) for letter in abbreviation]
    return [sound for name in names[:-1] for sound in name if sound != "ˈ"] + names[-1]


@cache
def source_spellings() -> dict[str, list[str]]:
    by_folded = defaultdict(list)
    for word in spanish_wiktionary():
        by_folded[word.lower()].append(word)
    return dict(by_folded)


@cache
def headwords() -> frozenset[str]:
    """The dictionary forms of Debian's word list, which has no names."""
    return frozenset((debian_dictionaries("wspanish") / "spanish").read_text("utf-8").split())


def is_confirmed(word: str) -> bool:
    """Whether the source has the word, with the sounds that the rules give it."""
    if word not in source_spellings() or not re.fullmatch("[a-zñüáéíóú]+", word):
        return False
    if not re.search(f"[{VOWELS}]", word):
        return False
    # The source reads many foreign words letter by letter, which would agree with the rules.
    if not looks_native(word) and word not in headwords():
        return False
    by_rule = outline("".join(pronounce(word)))
    return any(outline(spanish_wiktionary()[spelling]) == by_rule for spelling in source_spellings()[word])


def can_be_filled(word: str) -> bool:
    """Whether a word that the source lacks is Spanish and rightly spelt, so that the rules can pronounce it."""
    if not looks_native(word):
        return False
    if word in headwords():
        return True
    # The source has it with other sounds, so it is a loan.
    if word in source_spellings():
        return False
    is_attested = any(cased_count("es", case) for case in cases(word))
    # Rare short ones are mostly fragments.
    shortest = 4 if frequency("es", word) >= 1 else 5
    is_abbreviation = len(word) < shortest or case_share("es", word.upper()) > 0.5
    is_quoted = any(is_commoner_in(other, "es", word, times) for other, times in QUOTED_LANGUAGES.items())
    return is_attested and not (is_abbreviation or is_quoted or is_misaccented(word))


def is_misaccented(word: str) -> bool:
    """Whether it is a slip for a word with other accents, as tambien and fué are."""
    for rival in by_bare_letters()[bare_letters(word)]:
        is_likelier = frequency("es", rival) > frequency("es", word)
        is_known = rival in source_spellings() and frequency("es", rival) > frequency("es", word) / 5
        if rival != word and (is_likelier or is_known):
            return True
    return False


def bare_letters(word: str) -> str:
    return word.translate(PLAIN).replace("ü", "u").replace("ñ", "n")


@cache
def by_bare_letters() -> dict[str, list[str]]:
    groups = defaultdict(list)
    for word in iter_wordlist("es"):
        groups[bare_letters(word)].append(word)
    return groups


def true_case(word: str) -> str:
    listed = source_spellings().get(word, [])
    commonest_case = max(cases(word), key=lambda case: cased_count("es", case))
    share = case_share("es", word)
    if word in corrections.words("es", "small letters"):
        return word
    if word in listed or word in headwords():
        # Headings and titles give capitals to many ordinary words.
        return word if share >= LEAST_SHARE_SMALL / 3 else commonest_case
    if listed and share < 0.5:
        return listed[0]
    return word if share >= LEAST_SHARE_SMALL else commonest_case
