"""All pairs of real lexicons under every scoring, beside StringZilla and RapidFuzz."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

import inputs
import numpy as np
import stringzilla as sz
import stringzillas as szs
from measuring import BINARY, Bench, agree, doctor, row, table, target, timed
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

SAMPLE = 5000
# The commonest words, on which the scorings are compared.
COMPARED = 30_000
THRESHOLD = "--min-similarity 70"
TOP = "--top 20"
# Each scoring, with the least multiples of StringZilla's rate that it should reach for those two.
SCORINGS = [
    ("--scheme simple", None, None),
    ("--scheme features", None, None),
    ("--scheme heard", None, None),
    ("--gap-open -2", 50, 15),
    ("--mode local", 15, 8),
    ("--mode overlap", 15, 8),
    ("--scheme sca", 5, 3),
    ("--scheme cognate", 5, 3),
]


@dataclass
class Lexicon:
    name: str
    path: Path
    count: int

    @property
    def pairs(self) -> int:
        return self.count * (self.count - 1) // 2


def saved(bench: Bench, name: str, words: dict[inputs.Word, str]) -> Lexicon:
    return Lexicon(f"{len(words):,} {name}", inputs.save(bench, f"{name}-{len(words)}.tsv", words), len(words))


def peers(bench: Bench, words: list[str], path: Path) -> float:
    """Prints the peers' rates on the first words against the next, and returns StringZilla's."""
    first, second = words[:SAMPLE], words[SAMPLE : 2 * SAMPLE]
    scope = szs.DeviceScope(cpu_cores=bench.threads)
    # Its table has only 32 classes, so it serves for timing alone.
    classes, scores = (np.arange(256) % 32).astype(np.uint8), (2 * np.eye(32) - 1).astype(np.int8)
    aligner = szs.NeedlemanWunschScores(classes, scores, open=-1, extend=-1, capabilities=scope)
    ours, theirs = sz.Strs(first), sz.Strs(second)
    agree("the shape of the scores", (SAMPLE, SAMPLE), aligner(ours, theirs, device=scope).shape)
    rate = SAMPLE**2 / timed(lambda: aligner(ours, theirs, device=scope), repeats=5)

    def distances(rows: list[str], columns: list[str]) -> np.ndarray:
        weights = {"weights": (3, 3, 4)}
        return np.asarray(
            cdist(rows, columns, scorer=Levenshtein.distance, scorer_kwargs=weights, workers=bench.threads)
        )

    table("Peers", "Program", "Pairs a second")
    row("StringZilla `NeedlemanWunschScores`", f"{rate / 1e6:.1f} M")
    row("RapidFuzz `cdist`, weights (3, 3, 4)", f"{SAMPLE**2 / timed(lambda: distances(first, second)) / 1e6:.1f} M")

    lengths = np.array([len(word) for word in first])
    expected = ((lengths[:, None] + lengths - distances(first, first)) // 2)[np.triu_indices(SAMPLE, 1)]
    bench.paronym("pairs", path, "--dense", "--limit", SAMPLE, "-o", "out.bin", repeats=1)
    agree("scores unlike RapidFuzz's", int((np.fromfile(bench.folder / "out.bin", np.int8) != expected).sum()), 0)
    return rate


@dataclass
class Race:
    """Times runs of `pairs` against StringZilla's rate."""

    bench: Bench
    rate: float
    backend: str = "cpu"

    def start(self, title: str) -> None:
        table(title, "Words", "Flags", "Time", "Memory", "Pairs a second", "× StringZilla", "Target")

    def run(self, lexicon: Lexicon, flags: str, goal: int | None = None, *, charted: bool = False) -> float:
        """Returns the seconds. Dense scores are thrown away, since a disk could not keep up."""
        output = "/dev/null" if "dense" in flags else "out.tsv"
        repeats = 1 if lexicon.count > 100_000 else 3
        done = self.bench.paronym(
            "pairs", lexicon.path, *flags.split(), "-o", output, repeats=repeats, backend=self.backend
        )
        ours = lexicon.pairs / done.seconds
        ratio = ours / self.rate
        figures = [f"{done.seconds:.2f} s", f"{done.megabytes:.0f} MB", f"{ours / 1e6:,.0f} M", f"{ratio:,.0f}"]
        row(lexicon.name, f"`{flags}`", *figures, target(str(goal), ratio >= goal) if goal else "")
        if charted:
            self.bench.ratios[f"{lexicon.name}, {flags}"] = ratio
        return done.seconds


def run(bench: Bench) -> None:
    words = inputs.lexicon(bench)
    name = "words" if bench.words else "French"
    whole = saved(bench, name, words)
    race = Race(bench, peers(bench, inputs.as_letters(words), whole.path))
    spanish = saved(bench, "Spanish", inputs.large_lexicon("es"))

    race.start("Whole lexicons")
    race.run(spanish, "--min-similarity 60", charted=True)
    race.run(spanish, TOP, 450, charted=True)
    race.run(spanish, f"--scheme heard {TOP}")
    race.run(saved(bench, "Russian", inputs.large_lexicon("ru")), TOP, charted=True)
    race.run(saved(bench, "German", inputs.large_lexicon("de")), TOP, charted=True)
    race.run(whole, "--min-similarity 60")
    race.run(whole, TOP)

    commonest = dict(list(words.items())[:COMPARED])
    compared = saved(bench, name, commonest)
    race.start("Every scoring")
    for flags, at_threshold, at_top in SCORINGS:
        race.run(compared, f"{flags} {THRESHOLD}", at_threshold)
        race.run(compared, f"{flags} {TOP}", at_top, charted="simple" in flags or "cognate" in flags)
    parted = saved(bench, "in syllables", inputs.in_syllables(commonest))
    for scheme in ["simple", "sca"]:
        for output in [THRESHOLD, TOP]:
            race.run(parted, f"--scheme {scheme} --secondary --keep-breaks {output}")

    nothing_skipped(race, whole, compared, words)
    if doctor()["cuda"]["available"]:
        on_card = Race(bench, race.rate, "cuda")
        on_card.start("On the card alone")
        for lexicon, flags in [(spanish, "--min-similarity 60"), (spanish, TOP), (whole, "--dense")]:
            on_card.run(lexicon, flags)


def nothing_skipped(race: Race, whole: Lexicon, compared: Lexicon, words: dict[inputs.Word, str]) -> None:
    """Dense output, which like the peers rules out no pair, and what the vector units could do at best."""
    race.start("Every pair scored")
    seconds = race.run(whole, "--dense", 55, charted=True)
    for flags in ["--gap-open -2", "--mode local", "--scheme cognate"]:
        race.run(compared, f"{flags} --dense --width {16 if 'cognate' in flags else 8}", charted="cognate" in flags)

    peak = float(subprocess.check_output([BINARY.parent / "examples/peak", str(race.bench.threads)]))
    cells = (sum(map(len, words)) ** 2 - sum(len(word) ** 2 for word in words)) / 2 / seconds
    print(f"\nThe first row is {cells / 1e9:.0f} G cells a second, or {cells / peak:.0%} of the limit of", end=" ")
    print(f"{peak / 1e9:.0f} G for three vector operations a cell on registers alone.")
