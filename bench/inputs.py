"""The benchmark's words and poems, which it makes itself unless it is given files."""

import csv
import gzip
import importlib.resources
import itertools
import random
import sqlite3
from pathlib import Path

from measuring import Bench

Word = tuple[str, ...]
Poem = list[str]

LARGE = 611_786
PREFIXES = ["ʁ ə", "d e", "s y ʁ", "s u", "p ʁ e", "k o", "m e", "ɑ̃", "a"]


def lexicon(bench: Bench) -> dict[Word, str]:
    """Each distinct pronunciation with its spelling, the most frequent first."""
    bench.paronym("pairs", bench.words or "fr", "--min-similarity", 100, "-o", "out.tsv", repeats=1)
    with (bench.folder / "out.tsv.nodes.tsv").open(newline="") as nodes:
        return {tuple(node["ipa"].split()): node["word"] for node in csv.DictReader(nodes, delimiter="\t")}


def large_lexicon(language: str) -> dict[Word, str]:
    """The distinct pronunciations, without stress, in one of the lexicons of gruut (Rhasspy)."""
    database = sqlite3.connect(str(importlib.resources.files(f"gruut_lang_{language}") / "lexicon.db"))
    words: dict[Word, str] = {}
    for spelling, sounds in database.execute("SELECT word, phonemes FROM word_phonemes ORDER BY id"):
        if segments := tuple(sounds.replace("ˈ", "").replace("ˌ", "").split()):
            words.setdefault(segments, spelling)
    return words


def in_syllables(words: dict[Word, str]) -> dict[Word, str]:
    """The words with a break before the last consonant between two vowels, which is near enough for timing."""

    def parted(word: Word) -> Word:
        vowels = [at for at, segment in enumerate(word) if segment[0] in "aeiouyøœəɛɔɑ"]
        starts = {max(before + 1, at - 1) for before, at in itertools.pairwise(vowels)}
        return tuple(
            part for at, segment in enumerate(word) for part in ([".", segment] if at in starts else [segment])
        )

    return {parted(word): spelling for word, spelling in words.items()}


def enlarged(words: dict[Word, str], count: int = LARGE) -> dict[Word, str]:
    """The words, then the same behind each prefix in turn, skipping repeats."""
    large = dict(words)
    for prefix, (word, spelling) in itertools.product(PREFIXES, words.items()):
        large.setdefault((*prefix.split(), *word), f"{prefix.replace(' ', '')}-{spelling}")
    return dict(itertools.islice(large.items(), count))


def save(bench: Bench, name: str, words: dict[Word, str]) -> Path:
    path = bench.folder / name
    path.write_text("".join(f"{spelling}\t{' '.join(word)}\n" for word, spelling in words.items()))
    return path


def as_letters(words: dict[Word, str]) -> list[str]:
    """One byte for each segment, which is what the peers are quickest on."""
    letters: dict[str, str] = {}
    return ["".join(letters.setdefault(segment, chr(33 + len(letters))) for segment in word) for word in words]


def poems(bench: Bench) -> list[Poem]:
    if bench.poems is None:
        return made_up_poems(11_333)
    found: dict[str, Poem] = {}
    with (gzip.open if bench.poems.suffix == ".gz" else open)(bench.poems, "rt", newline="") as file:
        for line in csv.DictReader(file):
            found.setdefault(line["poem_id"], []).append(line["text"])
    return list(found.values())


def made_up_poems(count: int) -> list[Poem]:
    """Families of variants, in which lines are dropped, borrowed and respelt."""
    chance = random.Random(0)
    vowels = ["a", "i", "e", "u", "o", "ä", "y", "ö", "aa", "ai", "ei", "oi", "ie", "uo", "au"]
    syllables = [c + v + end for c in "ktslnmvprhj" for v in vowels for end in ["", "", "", "n", "s", "t", "l", "r"]]
    vocabulary = ["".join(chance.choices(syllables, k=chance.choice([1, 2, 2, 2, 3, 3]))) for _ in range(30_000)]
    zipf = list(itertools.accumulate(1 / (rank + 10) for rank in range(len(vocabulary))))

    def line() -> str:
        return " ".join(chance.choices(vocabulary, cum_weights=zipf, k=chance.choice([3, 4, 4])))

    def respelt(text: str) -> str:
        return "".join(chance.choice("aeinst") if chance.random() < 0.06 else letter for letter in text)

    songs = [[line() for _ in range(chance.randint(5, 70))] for _ in range(count // 30)]
    return [
        [
            respelt(verse) if chance.random() < 0.8 else line()
            for verse in chance.choice(songs)
            if chance.random() < 0.85
        ]
        for _ in range(count)
    ]
