"""How often words are used, and in which case they are written."""

import gzip
import json
import math
from decimal import Decimal
from functools import cache

from wordfreq import get_frequency_dict

from .sources import pypi_file


def frequency(language: str, word: str) -> float:
    """Uses per million words. Spellings that differ in case, or in ß and ss, share one count."""
    # Exact entries only: wordfreq's own look-up would give "a." and "'em" the counts of "a" and "em".
    return float(get_frequency_dict(language).get(word.casefold(), 0) * 1e6)


def three_figures(number: float) -> str:
    return f"{Decimal(f'{number:.3g}'):f}"


@cache
def cased_counts(language: str) -> dict[str, float]:
    """spaCy's uses per million words, which keep case apart. There are none for French."""
    path = pypi_file("spacy-lookups-data", f"spacy_lookups_data/data/{language}_lexeme_prob.json.gz")
    logarithms = json.loads(gzip.decompress(path.read_bytes()))
    return {word: math.exp(logarithm) * 1e6 for word, logarithm in logarithms.items()}


def cased_count(language: str, spelling: str) -> float:
    return cased_counts(language).get(spelling, 0)


def cases(word: str) -> list[str]:
    """The word in small letters, with a capital, and all in capitals."""
    return list(dict.fromkeys([word.lower(), word.capitalize(), word.upper()]))


def case_share(language: str, spelling: str) -> float:
    """The share of a word's uses that are written in this case, or 0 if none was counted."""
    total = sum(cased_count(language, case) for case in dict.fromkeys([spelling, *cases(spelling)]))
    return cased_count(language, spelling) / total if total else 0


def is_commoner_in(other: str, language: str, word: str, times: float) -> bool:
    """Whether another language uses the word so many times more, which suggests a quotation from it."""
    return frequency(other, word) > times * frequency(language, word)
