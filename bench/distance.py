"""One long pair, beside RapidFuzz and edlib."""

import random
import string

import edlib
from measuring import Bench, agree, doctor, row, table, target, timed
from rapidfuzz.distance import Levenshtein

FILES = ["distance", "--files", "a.txt", "b.txt"]


def save(bench: Bench, a: str, b: str) -> None:
    (bench.folder / "a.txt").write_text(a)
    (bench.folder / "b.txt").write_text(b)


def run(bench: Bench) -> None:
    chance = random.Random(0)

    def letters(count: int) -> str:
        return "".join(chance.choices(string.ascii_lowercase, k=count))

    table("Edit distance", "Work", "Time", "Memory", "RapidFuzz", "edlib", "Of the faster's time", "Target")
    a, b = letters(50_000), letters(50_000)
    save(bench, a, b)
    ours = bench.paronym(*FILES, repeats=11)
    agree("the distance", int(ours.output), Levenshtein.distance(a, b))
    peers = [timed(lambda: Levenshtein.distance(a, b), 11), timed(lambda: edlib.align(a, b), 11)]
    share, times = ours.seconds / min(peers), [f"{1000 * seconds:.0f} ms" for seconds in peers]
    row(
        "50,000 random letters",
        f"{1000 * ours.seconds:.0f} ms",
        f"{ours.megabytes:.0f} MB",
        *times,
        f"{share:.2f}",
        target("⅓", share <= 1 / 3),
    )

    long = letters(1_000_000)
    edited = "".join(chance.choice(["", letters(1), c + letters(1)]) if chance.random() < 0.01 else c for c in long)
    save(bench, long, edited)
    ours, seconds = bench.paronym(*FILES), timed(lambda: edlib.align(long, edited))
    agree("the distance", int(ours.output), edlib.align(long, edited)["editDistance"])
    share = ours.seconds / seconds
    row(
        "1,000,000 letters, 1% apart",
        f"{ours.seconds:.2f} s",
        f"{ours.megabytes:.0f} MB",
        "",
        f"{seconds:.2f} s",
        f"{share:.2f}",
        target("1", share <= 1),
    )
    ours, seconds = bench.paronym(*FILES, "--align"), timed(lambda: edlib.align(long, edited, task="path"))
    verdict = target("256 MB", ours.megabytes < 256)
    row(
        "The same, aligned",
        f"{ours.seconds:.2f} s",
        f"{ours.megabytes:.0f} MB",
        "",
        f"{seconds:.2f} s",
        f"{ours.seconds / seconds:.2f}",
        verdict,
    )

    if doctor()["cuda"]["available"]:
        save(bench, a, b)
        table(
            "50,000 random letters on the card, with its start-up",
            "Threads in a block",
            "Time",
            "Of the faster peer's time",
        )
        for threads in (16, 32, 64, 128, 256, 512, 1024):
            ours = bench.paronym(*FILES, "--block-size", threads, backend="cuda")
            agree("the distance", int(ours.output), Levenshtein.distance(a, b))
            row(threads, f"{1000 * ours.seconds:.0f} ms", f"{ours.seconds / min(peers):.2f}")
