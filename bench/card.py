"""What a very slow card costs, and how little a card computes. The card is the stand-in driver."""

import os
import random
import re
import statistics
import subprocess
import time
from pathlib import Path

import inputs
from measuring import BINARY, Bench, agree, row, table, target

STAND_IN = Path(__file__).parent.parent / "kernels/tests/standin/build"
# The words whose rows the stand-in computes, to count cells.
SAMPLE = 200


def on_stand_in(bench: Bench, *arguments: object) -> tuple[float, str]:
    """The seconds that a command takes with the stand-in as its driver, and its standard error."""
    folder = subprocess.check_output([STAND_IN, BINARY.parent.parent / "cuda"], text=True).strip()
    settings = {"LD_LIBRARY_PATH": folder, "PARONYM_STANDIN_TALLY": "1", "PARONYM_CACHE_DIR": "cache"}
    command = list(map(str, [BINARY, *arguments, "--threads", bench.threads]))
    started = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, cwd=bench.folder, env=os.environ | settings)
    if done.returncode != 0:
        raise SystemExit(done.stderr)
    return time.perf_counter() - started, done.stderr


def slow_card(bench: Bench) -> None:
    table("Beside a very slow card", "French words", "`cpu`", "`auto`", "Ratio", "Target")
    for flags, repeats, goal in [("--limit 5000 --min-similarity 60", 21, 1.3), ("--top 20", 7, 1.8)]:
        times: dict[str, list[float]] = {"cpu": [], "auto": []}
        for backend in [*times] * repeats:
            command = ["pairs", "fr", *flags.split(), "--backend", backend, "-o", f"{backend}.tsv"]
            times[backend].append(on_stand_in(bench, *command)[0])
        alone, shared = ((bench.folder / f"{backend}.tsv").read_bytes() for backend in times)
        agree("whether `auto` writes the bytes of `cpu`", shared == alone, True)

        cpu, auto = map(statistics.median, times.values())
        ratio = auto / cpu
        row(f"`{flags}`", f"{cpu:.3f} s", f"{auto:.3f} s", f"{ratio:.2f}", target(str(goal), ratio <= goal))


def work_on_card(bench: Bench) -> None:
    words = inputs.lexicon(bench) if bench.words else inputs.large_lexicon("es")
    sample = dict(random.Random(0).sample(list(words.items()), min(SAMPLE, len(words))))
    files = [inputs.save(bench, "sample.tsv", sample), "--against", inputs.save(bench, "all.tsv", words)]
    all_cells = sum(map(len, sample)) * sum(map(len, words))

    def counted(*arguments: object) -> list[int]:
        said = on_stand_in(bench, *arguments, "--backend", "cuda")[1]
        return [int(count) for count in re.findall(r"stand-in: (\d+) cells, \d+ launches, (\d+) bytes", said)[0]]

    self_check = counted("doctor")
    table(f"{len(sample)} words against {len(words):,}", "Work", "Cells computed", "Bytes copied a word", "Target")
    for flags, goal in [("--min-similarity 60", 0.05), ("--top 20", None)]:
        total = counted("pairs", *files, *flags.split(), "-o", "out.tsv")
        cells, copied = (ours - check for ours, check in zip(total, self_check, strict=True))
        share = cells / all_cells
        verdict = target(f"{goal:.0%}", share <= goal) if goal else ""
        row(f"`{flags}`", f"{share:.2%}", f"{copied / len(sample):,.0f}", verdict)


def run(bench: Bench) -> None:
    # The stand-in builds its kernels on first use, which is not to be timed.
    on_stand_in(bench, "doctor")
    slow_card(bench)
    work_on_card(bench)
