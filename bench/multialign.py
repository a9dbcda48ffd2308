"""Multiple alignments beside LingPy's, and `evaluate` beside LingPy's own evaluation."""

import json
import logging
import os
import random
import statistics
import tarfile
import time
from pathlib import Path
from typing import Any

from measuring import Bench, agree, row, table, timed


def lingpy_alignment(path: Path) -> Any:
    """By its most accurate method: the library, and then its three kinds of refinement."""
    from lingpy import MSA

    alignment = MSA(str(path))
    alignment.lib_align()
    alignment.iterate_orphans()
    alignment.iterate_clusters(0.5)
    alignment.iterate_similar_gap_sites()
    return alignment


def lingpy_figures(gold: list[Path], alignments: list[Any]) -> list[str]:
    """The share that is perfect, and the column score by EvalMSA."""
    from lingpy import MSA
    from lingpy.evaluate.apa import EvalMSA

    scores = []
    for path, alignment in zip(gold, alignments, strict=True):
        expert = MSA(str(path))
        held = EvalMSA(expert, alignment)
        scores.append((expert.alm_matrix == alignment.alm_matrix, held.c_score(3)))
    return [f"{100 * statistics.fmean(column):.2f}" for column in zip(*scores, strict=True)]


def experts(bench: Bench, archive: Path) -> None:
    from lingpy import MSA

    with tarfile.open(archive) as opened:
        opened.extractall(bench.folder / "gold", filter="data")
    gold = sorted((bench.folder / "gold").glob("*.msa"))

    ours = bench.paronym("evaluate", "gold", "--json")
    figures = [f"{json.loads(ours.output)[name]:.2f}" for name in ("pas", "cs")]
    written = []
    for path in gold:
        bench.paronym("multialign", "--words", path, "-o", "out.msa", repeats=1)
        written.append(MSA(str(bench.folder / "out.msa")))
    agree("our alignments, scored by us and by EvalMSA", figures, lingpy_figures(gold, written))

    started = time.perf_counter()
    theirs = [lingpy_alignment(path) for path in gold]
    seconds = time.perf_counter() - started
    table(f"{len(gold)} experts' multiple alignments", "Aligner", "Perfect", "CS", "Time")
    row("Paronym, fitted on these", *figures, f"{ours.seconds:.2f} s")
    row("LingPy", *lingpy_figures(gold, theirs), f"{seconds:.2f} s")


def variants(count: int) -> list[list[str]]:
    """So many different words, made from one of eight segments by changing and dropping some."""
    chance = random.Random(0)
    places = ["ptkbd", "aeoə", "nmlr", "tdsz", "iueə", "kɡxh", "aoəu", "nrst"]
    words: set[tuple[str, ...]] = set()
    while len(words) < count:
        words.add(tuple(chance.choice(sounds) for sounds in places if chance.random() > 0.1))
    return [list(word) for word in sorted(words)]


def run(bench: Bench) -> None:
    from lingpy import Multiple

    logging.disable(logging.WARNING)
    table("One multiple alignment", "Different words", "Time", "Memory", "LingPy's library method")
    for count in (10, 100, 500):
        words = variants(count)
        (bench.folder / "words.txt").write_text("".join(" ".join(word) + "\n" for word in words))
        ours = bench.paronym("multialign", "--words", "words.txt")

        def by_lingpy(words: list[list[str]] = words) -> None:
            Multiple(words).lib_align()

        theirs = f"{timed(by_lingpy, repeats=1):.2f} s" if count <= 100 else ""
        row(count, f"{ours.seconds:.3f} s", f"{ours.megabytes:.0f} MB", theirs)

    if reference := os.environ.get("PARONYM_REFERENCE_DATA"):
        experts(bench, Path(reference) / "alignments/multiple.tar.gz")
