"""Cognate sets beside LingPy's LexStat-Infomap, and at ten times the usual size."""

import json
import logging
import os
import random
import time
from pathlib import Path
from typing import Any

from measuring import Bench, agree, row, table, target

CONSONANTS = "p t k b d ɡ m n ŋ s z ʃ x h f v l r j w ts tʃ pʰ tʰ kʰ ʔ".split()
VOWELS = "a e i o u ə ɛ ɔ y aː iː uː".split()

# A word's cognate set, and its sounds.
Entry = tuple[int, list[str]]


def made_up_family(bench: Bench, languages: int, concepts: int) -> Path:
    """Languages split at random. At each split, one changes a few sounds and replaces some words."""
    chance = random.Random(0)

    def coined() -> Entry:
        syllables = [[chance.choice(CONSONANTS), chance.choice(VOWELS)] for _ in range(chance.choice([1, 2, 2, 3]))]
        coda = chance.choices(CONSONANTS, k=chance.randrange(2))
        return chance.randrange(1, 10**9), [sound for syllable in syllables for sound in syllable] + coda

    family = [[coined() for _ in range(concepts)]]
    while len(family) < languages:
        changes = {chance.choice(kind): chance.choice(kind) for kind in (CONSONANTS, CONSONANTS, VOWELS)}
        changed = [(cogid, [changes.get(sound, sound) for sound in word]) for cogid, word in chance.choice(family)]
        family.append([coined() if chance.random() < 0.15 else entry for entry in changed])

    lines = ["ID\tDOCULECT\tCONCEPT\tIPA\tTOKENS\tCOGID\n"]
    for language, entries in enumerate(family):
        for concept, (cogid, word) in enumerate(entries):
            lines.append(f"{len(lines)}\tL{language}\tc{concept}\t{''.join(word)}\t{' '.join(word)}\t{cogid}\n")
    path = bench.folder / f"made-up {languages} × {concepts}.tsv"
    path.write_text("".join(lines))
    return path


def lexstat_infomap(path: Path) -> Any:
    """With 1,000 permutations and the threshold 0.55. The sets are in the column `found`."""
    from lingpy import LexStat

    random.seed(0)
    words = LexStat(str(path))
    words.get_scorer(runs=1000)
    words.cluster(method="lexstat", cluster_method="infomap", threshold=0.55, ref="found")
    return words


def lingpy_score(words: Any) -> str:
    from lingpy.evaluate.acd import bcubes

    return f"{bcubes(words, 'cogid', 'found', pprint=False)[2]:.4f}"


def score(bench: Bench, path: Path) -> str:
    """The B-cubed F of our sets for a list, which LingPy must count as `evaluate` does."""
    from lingpy import Wordlist

    ours = f"{json.loads(bench.paronym('evaluate', path, '--json', repeats=1).output)['f_score']:.4f}"
    bench.paronym("cognates", path, "-o", "out.tsv", repeats=1)
    written = Wordlist(str(bench.folder / "out.tsv"))
    words = Wordlist(str(path))
    words.add_entries("found", {key: written[key, "cogid"] for key in words}, int)
    agree(f"the B-cubed F of {path.stem}", ours, lingpy_score(words))
    return ours


def run(bench: Bench) -> None:
    logging.disable(logging.WARNING)
    reference = os.environ.get("PARONYM_REFERENCE_DATA")
    lists = sorted(Path(reference).resolve().glob("wordlists/*.tsv")) if reference else []
    lists = lists or [made_up_family(bench, 10, 100)]

    table("Cognate sets", "List", "Time", "Memory", "B-cubed F", "Target")
    for path in lists:
        ours = bench.paronym("cognates", path, "-o", "out.tsv")
        verdict = target("10 s and 500 MB", ours.seconds < 10 and ours.megabytes < 500)
        row(path.stem, f"{ours.seconds:.2f} s", f"{ours.megabytes:.0f} MB", score(bench, path), verdict)

    smallest = min(lists, key=lambda path: path.stat().st_size)
    started = time.perf_counter()
    theirs = lexstat_infomap(smallest)
    seconds = time.perf_counter() - started
    row(f"{smallest.stem}, by LingPy on one thread", f"{seconds:.2f} s", "", lingpy_score(theirs), "")
    if reference:
        print("\nOur weights were fitted on these lists. docs/cognates.md has the held-out figures.")

    table("Cognate sets of larger lists", "Languages", "Concepts", "Time", "Memory")
    for languages, concepts in [(20, 200), (200, 200), (20, 2000)]:
        ours = bench.paronym("cognates", made_up_family(bench, languages, concepts), "-o", "out.tsv", repeats=1)
        row(languages, f"{concepts:,}", f"{ours.seconds:.2f} s", f"{ours.megabytes:.0f} MB")
