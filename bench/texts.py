"""Every pair of poems, beside the matrix product alone that the dense method needs."""

import csv

import inputs
import numpy as np
from measuring import Bench, Run, doctor, row, table, target, timed


def matrix_product(lines: int) -> float:
    """Seconds for each pair of lines, at 450 dimensions."""
    vectors, block = np.random.default_rng(0).random((lines, 450), np.float32), 2048
    room = np.empty(block * lines, np.float32)

    def multiply() -> None:
        for start in range(0, lines, block):
            rows, columns = vectors[start : start + block], vectors[start:]
            np.matmul(rows, columns.T, out=room[: len(rows) * len(columns)].reshape(len(rows), -1))

    return timed(multiply, repeats=1) / sum(
        min(block, lines - start) * (lines - start) for start in range(0, lines, block)
    )


def measure(bench: Bench, poems: list[inputs.Poem], backend: str = "cpu") -> tuple[Run, int]:
    with (bench.folder / "poems.csv").open("w", newline="") as file:
        rows = ((f"poem{at}", pos, line) for at, poem in enumerate(poems) for pos, line in enumerate(poem, 1))
        csv.writer(file).writerows([("poem_id", "pos", "text"), *rows])
    line_pairs = (sum(map(len, poems)) ** 2 - sum(len(poem) ** 2 for poem in poems)) // 2
    repeats = 3 if len(poems) <= 1000 else 1
    return bench.paronym("texts", "poems.csv", "-o", "out.csv", repeats=repeats, backend=backend), line_pairs


def run(bench: Bench) -> None:
    poems = inputs.poems(bench)
    theirs = matrix_product(sum(map(len, poems[:1000])))
    table("Texts", "Poems", "Pairs of lines", "Time", "Memory", "For each pair", "× NumPy", "Target")
    works = [(count, "cpu") for count in sorted({min(1000, len(poems)), min(4000, len(poems)), len(poems)})]
    for count, backend in works + [(len(poems), "cuda")] * doctor()["cuda"]["available"]:
        ours, line_pairs = measure(bench, poems[:count], backend)
        each = ours.seconds / line_pairs
        verdict = target("5×", theirs / each >= 5) if count <= 1000 else target("1 GB", ours.megabytes < 1000)
        name = f"{count:,}" + (", on the card" if backend == "cuda" else "")
        row(
            name,
            f"{line_pairs / 1e9:.2f} G",
            f"{ours.seconds:.2f} s",
            f"{ours.megabytes:.0f} MB",
            f"{each * 1e9:.2f} ns",
            f"{theirs / each:.1f}",
            verdict,
        )
    print(f"\nNumPy's float32 product takes {theirs * 1e9:.2f} ns for each pair of lines.")
