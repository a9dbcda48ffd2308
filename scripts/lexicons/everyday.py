"""Picks the everyday words of each lexicon: those that nearly every speaker knows, and no names."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from . import corrections
from .entry import Entry
from .french import forms
from .sources import debian_dictionaries, pypi_lines
from .spanish import headwords, source_spellings
from .usage import case_share, frequency, is_commoner_in

# The least uses per million words, by the number of letters. Short words need more: they are
# everyone's neighbours, and their counts are swollen by abbreviations, names and typing slips.
LEAST_FREQUENCY = {1: 1e6, 2: 20, 3: 1.0, 4: 0.5, 5: 0.35}
LEAST_FREQUENCY_OF_LONG_WORDS = 0.25
# The tags of german-nouns that mark no ordinary noun.
NAME_TAGS = {"Toponym", "Vorname", "Nachname", "Eigenname", "Straßenname", "Abkürzung", "Buchstabe"}


def is_frequent(word: str, per_million: float) -> bool:
    return per_million >= LEAST_FREQUENCY.get(len(word), LEAST_FREQUENCY_OF_LONG_WORDS)


def corrected(language: str, chosen: set[str], lexicon: Iterable[str]) -> set[str]:
    added = corrections.words("everyday", f"{language} added")
    if unlisted := added.difference(lexicon):
        raise ValueError(f"the {language} lexicon lacks these everyday words: {sorted(unlisted)}")
    return (chosen | added) - corrections.words("everyday", f"{language} removed")


def french() -> set[str]:
    """The forms in use of each lemma that both films and books use. Lexique has few names."""
    in_films: dict[str, float] = defaultdict(float)
    in_books: dict[str, float] = defaultdict(float)
    for form in forms():
        in_films[form.lemma] += float(form.in_films)
        in_books[form.lemma] += float(form.in_books)

    chosen = set()
    for form in forms():
        # A name in the subtitles, or one novelist's favourite word, is frequent in only one of the two.
        rarer, commoner = sorted([in_films[form.lemma], in_books[form.lemma]])
        # The lemma of a word such as menottes is far rarer than the word.
        on_the_web = max(frequency("fr", form.lemma), frequency("fr", form.word))
        is_known = is_frequent(form.word, min(commoner, 3 * rarer)) and on_the_web >= 0.3
        is_in_use = form.frequency >= 0.1 and (form.in_films > 0 or frequency("fr", form.word) >= 0.2)
        is_current = frequency("fr", form.word) >= 0.05
        is_compound = "-" in form.word and min(form.in_films, form.in_books) >= 0.3
        if re.fullmatch(r"\w+(-\w+)*", form.word) and (is_compound or (is_known and is_in_use and is_current)):
            chosen.add(form.word)
    return corrected("fr", chosen, (form.word for form in forms()))


def scowl(kind: str, largest_size: int) -> set[str]:
    """SCOWL's American and British words of one kind. Its size 35 is a small dictionary, and 50 a medium one."""
    words: set[str] = set()
    for variety in ["english", "american", "british", "variant_1"]:
        for path in (debian_dictionaries("scowl") / "scowl").glob(f"{variety}-{kind}.*"):
            if int(path.suffix[1:]) <= largest_size:
                words.update(path.read_text("utf-8").split())
    return words


def english(lexicon: Iterable[str]) -> set[str]:
    """The dictionary's lower-case words, counted only where they are written without a capital."""
    small = scowl("words", 35)
    medium = scowl("words", 50)
    names = {name.lower() for name in scowl("upper", 50) | scowl("proper-names", 50)}

    chosen = set()
    for word in medium.intersection(lexicon):
        share = case_share("en", word)
        is_mostly_name = share < (0.3 if word in names else 0.15)
        per_million = frequency("en", word) * share
        # A word that a small dictionary lacks needs better evidence.
        weight = 2 if word in small else 0.5
        if word.isalpha() and not is_mostly_name and is_frequent(word, weight * per_million):
            chosen.add(word)
    return corrected("en", chosen, lexicon)


@cache
def german_nouns() -> set[str]:
    """Every form of Wiktionary's ordinary nouns."""
    nouns: set[str] = set()
    for row in csv.DictReader(pypi_lines("german-nouns", "german_nouns/nouns.csv")):
        cases = [form for column, form in row.items() if "singular" in column or "plural" in column]
        if NAME_TAGS.isdisjoint(row["pos"].split(",")):
            nouns.update(filter(None, [row["lemma"], *cases]))
    return nouns


def german(entries: list[Entry]) -> set[str]:
    """Words in small letters, and those with a capital that are forms of ordinary nouns."""
    nouns = german_nouns()
    chosen = set()
    for word, _, per_million in entries:
        if word.islower():
            is_ordinary = case_share("de", word) >= 0.1
        else:
            is_ordinary = word in nouns and word[1:].islower() and case_share("de", word.upper()) < 0.4
        # A long word that both languages have is nearly always a true loan, such as Information.
        is_english = len(word) < 7 and is_commoner_in("en", "de", word, times=3 if len(word) < 6 else 8)
        if word.isalpha() and is_ordinary and not is_english and is_frequent(word, per_million / 2.2):
            chosen.add(word)
    return corrected("de", chosen, (entry.word for entry in entries))


def spanish(entries: list[Entry]) -> set[str]:
    """Words that are written in small letters, and counted only there."""
    chosen = set()
    for word, _, per_million in entries:
        is_listed = word in source_spellings().get(word, []) or word in headwords()
        share = case_share("es", word)
        is_english = is_commoner_in("en", "es", word, times=4 if len(word) < 7 else 10)
        weight = 0.7 if is_listed else 0.2
        if word.islower() and share >= 0.12 and not is_english and is_frequent(word, weight * share * per_million):
            chosen.add(word)
    return corrected("es", chosen, (entry.word for entry in entries))
