"""The pairs within one edit and two of the real Spanish, beside SymScan."""

import subprocess
import sys
import time

import inputs
import numpy as np
from measuring import Bench, agree, row, table, target

# A process of its own, so that its memory can be measured. It prints the seconds of the call alone.
SYMSCAN = """
import sys, time, numpy, symscan
words = open("letters.txt").read().splitlines()
started = time.perf_counter()
sources, targets, distances = symscan.get_neighbors_within(words, max_distance=int(sys.argv[1]))
print(time.perf_counter() - started)
numpy.savez("theirs.npz", sources, targets, distances)
"""


def run(bench: Bench) -> None:
    words = inputs.large_lexicon("es")
    path = inputs.save(bench, "spanish.tsv", words)
    (bench.folder / "letters.txt").write_text("\n".join(inputs.as_letters(words)))
    reading = bench.paronym("pairs", path, "--limit", 1, "--max-distance", 1, "-o", "/dev/null").seconds

    head = ["Pairs", "Paronym", "Without reading", "Memory", "SymScan", "Its call alone", "Its memory", "Target"]
    table(f"Pairs of {len(words):,} Spanish words within a few edits", "Edits", *head)
    for edits in [1, 2]:
        call = ["pairs", path, "--max-distance", edits, "-o"]
        ours = bench.paronym(*call, "/dev/null")
        whole, alone, megabytes = sorted(symscan(bench, edits) for _ in range(3))[1]

        bench.paronym(*call, "out.tsv", repeats=1)
        found = np.loadtxt(bench.folder / "out.tsv", np.int64, None, "\t", skiprows=1, usecols=(0, 1, 4))
        sources, targets, distances = (
            column.astype(np.int64) for column in np.load(bench.folder / "theirs.npz").values()
        )
        theirs = np.column_stack([sources, targets, -distances])[np.lexsort([targets, sources])]
        agree("the same pairs as SymScan's", np.array_equal(found, theirs), True)

        times = [f"{ours.seconds:.2f} s", f"{ours.seconds - reading:.2f} s", f"{ours.megabytes:.0f} MB"]
        peer = [f"{whole:.2f} s", f"{alone:.2f} s", f"{megabytes:.0f} MB"]
        is_met = ours.seconds <= alone and ours.megabytes < megabytes
        row(edits, f"{len(found):,}", *times, *peer, target("the call's time, in less memory", is_met))


def symscan(bench: Bench, edits: int) -> tuple[float, float, float]:
    """The seconds of its process and of its call, and its megabytes."""
    memory = bench.folder / "memory"
    timer = ["/usr/bin/time", "-f", "%M", "-o", str(memory), "env", f"RAYON_NUM_THREADS={bench.threads}"]
    started = time.perf_counter()
    alone = subprocess.check_output([*timer, sys.executable, "-c", SYMSCAN, str(edits)], cwd=bench.folder)
    return time.perf_counter() - started, float(alone), int(memory.read_text()) * 1024 / 1e6
