"""The rows of the German and Spanish lexicons."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from wordfreq import iter_wordlist, top_n_list

from .usage import three_figures

SIZE = 60_000


class Entry(NamedTuple):
    word: str
    # Segments, with each stress mark as an item of its own just before its vowel.
    sounds: list[str]
    # Uses per million words.
    frequency: float


def commonest(language: str, entries_of: Callable[[str], list[Entry]]) -> list[Entry]:
    """The entries of wordfreq's case-folded words, commonest first, until there are enough."""
    entries: list[Entry] = []
    for folded in iter_wordlist(language):
        entries += entries_of(folded)
        if len(entries) >= SIZE:
            break
    return entries


def rows(entries: list[Entry]) -> Iterator[list[str]]:
    yield ["word", "ipa", "frequency"]
    # Alphabetical order compresses best. A look-up takes the first match, so Weg and weg go by frequency.
    for entry in sorted(entries, key=lambda entry: (entry.word.casefold(), -entry.frequency)):
        yield [entry.word, " ".join(entry.sounds), three_figures(entry.frequency)]


def coverage(language: str, entries: list[Entry]) -> float:
    """The share of wordfreq's 10,000 commonest items, digits and emoji included, that have an entry."""
    listed = {entry.word.casefold() for entry in entries}
    return sum(word in listed for word in top_n_list(language, 10_000)) / 10_000
