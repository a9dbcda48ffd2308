"""All pairs, beside StringZilla and RapidFuzz."""

import bisect
import itertools
import random
import subprocess
from pathlib import Path

import inputs
import numpy as np
import stringzilla as sz
import stringzillas as szs
from measuring import BINARY, Bench, Run, agree, doctor, row, table, target, timed
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

SAMPLE = 5000


def triangle(count: int) -> int:
    return count * (count - 1) // 2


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


def similarities(bench: Bench) -> list[float]:
    with (bench.folder / "out.tsv").open() as edges:
        return sorted(float(line.rsplit("\t", 1)[1]) for line in itertools.islice(edges, 1, None))


def run(bench: Bench) -> None:
    small = inputs.lexicon(bench)
    large = inputs.enlarged(small)
    paths = {len(small): inputs.save(bench, "small.tsv", small), len(large): inputs.save(bench, "large.tsv", large)}
    rate = peers(bench, inputs.as_letters(small), paths[len(small)])
    table("All pairs", "Work", "Time", "Memory", "Pairs a second", "× StringZilla", "Target")

    def measure(count: int, flags: str, goal: int | None, backend: str = "cpu") -> Run:
        source = [paths[count]] if count in paths else [paths[len(small)], "--limit", count]
        output = "out.bin" if "dense" in flags else "out.tsv"
        repeats = 1 if count == len(large) else 5
        done = bench.paronym("pairs", *source, *flags.split(), "-o", output, repeats=repeats, backend=backend)
        ours, name = (
            triangle(count) / done.seconds,
            f"{count:,} words, `{flags}`" + (", on the card" if backend == "cuda" else ""),
        )
        verdict = target(f"{goal}×, 512 MB", ours / rate >= goal and done.megabytes < 512) if goal else ""
        row(
            name,
            f"{done.seconds:.2f} s",
            f"{done.megabytes:.0f} MB",
            f"{ours / 1e6:,.0f} M",
            f"{ours / rate:,.0f}",
            verdict,
        )
        bench.ratios[name.replace("`", "")] = ours / rate
        return done

    works = [(20_000, "--dense", 30), (len(small), "--min-similarity 60", 100), (len(small), "--top 20", 35)]
    for count, flags, goal in [*works, (len(large), "--top 20", 100)]:
        measure(count, flags, goal)
    simple = measure(len(large), "--min-similarity 60", 400)
    edges = len(similarities(bench))

    # An untimed run with a lower threshold shows which one keeps as many edges.
    bench.paronym(
        "pairs", paths[len(large)], "--scheme", "features", "--min-similarity", 70, "-o", "out.tsv", repeats=1
    )
    found = similarities(bench)
    threshold = round(found[max(0, len(found) - edges)] - 0.01, 2)
    graded = measure(len(large), f"--scheme features --min-similarity {threshold}", None)
    kept, slower = len(found) - bisect.bisect_left(found, threshold), graded.seconds / simple.seconds
    print(f"\n`features` keeps {kept:,} edges to `simple`'s {edges:,}, in {slower:.2f} of its time", end=" ")
    print(f"({target('1.5', slower <= 1.5)}).")

    if doctor()["cuda"]["available"]:
        table("All pairs on the card", "Work", "Time", "Memory", "Pairs a second", "× StringZilla", "")
        for count, flags, _ in [*works, (len(large), "--min-similarity 60", 0)]:
            measure(count, flags, None, "cuda")
    nothing_skipped(bench, small, rate)


def nothing_skipped(bench: Bench, words: dict[inputs.Word, str], rate: float) -> None:
    """Dense output, which can rule out no pair, against what the vector units could do at best."""
    peak = float(subprocess.check_output([BINARY.parent / "examples/peak", str(bench.threads)]))
    chance, segments = random.Random(0), sorted({segment for word in words for segment in word})
    unlike = {tuple(chance.choices(segments, k=16)): "word" for _ in range(40_000)}
    table("Every pair scored", "Words", "Time", "Pairs a second", "× StringZilla", "Cells a second", "Of the limit")
    for name, sample in [("of the lexicon", words), ("random, of 16 segments", unlike)]:
        seconds = bench.paronym("pairs", inputs.save(bench, "all.tsv", sample), "--dense", "-o", "/dev/null").seconds
        cells = (sum(map(len, sample)) ** 2 - sum(len(word) ** 2 for word in sample)) / 2 / seconds
        ours = triangle(len(sample)) / seconds
        row(
            f"{len(sample):,} {name}",
            f"{seconds:.2f} s",
            f"{ours / 1e6:,.0f} M",
            f"{ours / rate:,.0f}",
            f"{cells / 1e9:.0f} G",
            f"{cells / peak:.0%}",
        )
    print(f"\nThe limit, of three vector operations a cell on registers alone, is {peak / 1e9:.0f} G cells a second.")
