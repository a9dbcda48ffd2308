"""The whole binary with no driver, and on the stand-in driver."""

import os
import re
from pathlib import Path

import pytest
from harness import EXAMPLES, ROOT, run, run_json

DENSE = ["pairs", "fr", "--limit", 2000, "--dense", "-o"]
# Long enough for the card to start and take a piece.
LONG = ["pairs", "fr", "--top", 5, "--threads", 1, "-o"]


@pytest.fixture
def card():
    """An environment in which the stand-in is the card."""
    if "PARONYM_STANDIN" not in os.environ:
        pytest.skip("run scripts/cuda-tools first")
    return {**os.environ, "LD_LIBRARY_PATH": os.environ["PARONYM_STANDIN"]}


def test_the_card_writes_the_bytes_of_the_cpu(card):
    assert "on cuda (Stand-in)" in run(*DENSE, "card.bin", "--backend", "cuda", env=card).err
    assert Path("card.bin").read_bytes() == run(*DENSE, "-", "--backend", "cpu").stdout


@pytest.mark.parametrize(
    "command",
    [
        ["pairs", "fr", "--limit", 400, "--top", 3, "--scheme", "features", "--shard", "1/2", "-o", "-"],
        ["pairs", EXAMPLES / "lexicon.csv", "--against", "en", "--min-similarity", 60, "-o", "-"],
        ["pairs", "fr", "--limit", 300, "--top", 3, "--mode", "local", "--gap-open", -2, "-o", "-"],
        ["texts", EXAMPLES / "poems", "-o", "-"],
        ["distance", "kitten" * 200, "sitting" * 200, "--block-size", 32],
    ],
)
def test_other_work_on_the_card(card, command):
    assert run(*command, "--backend", "cuda", env=card).out == run(*command, "--backend", "reference").out
    broken = {**card, "PARONYM_STANDIN_FAIL": "cuLaunchKernel:0"}
    assert "cuLaunchKernel" in run(*command, "--backend", "cuda", env=broken, status=1).err


def test_a_failure_in_mid_run_loses_nothing(card):
    tiny = ["pairs", "fr", "--limit", 2, "--top", 1, "-o", "-", "--backend", "cuda"]
    [launches] = re.findall(r"(\d+) launches", run(*tiny, env={**card, "PARONYM_STANDIN_TALLY": "1"}).err)
    past_the_self_check = {**card, "PARONYM_STANDIN_FAIL": f"cuLaunchKernel:{launches}"}
    said = run(*LONG, "card.tsv", env=past_the_self_check).err
    assert "carrying on with the CPU" in said and "cuLaunchKernel" in said
    assert Path("card.tsv").read_bytes() == run(*LONG, "-", "--backend", "cpu").stdout
    run(*LONG, "strict.tsv", "--backend", "cuda", env=past_the_self_check, status=1)
    assert list(Path().glob("strict*")) == []


def test_kernels_are_kept_and_a_damaged_one_is_compiled_again(card):
    def kept():
        run("doctor", "--backend", "cuda", env={**card, "PARONYM_CACHE_DIR": "cache"})
        [path] = Path("cache").iterdir()
        return path, path.stat().st_mtime_ns, path.read_bytes()

    path, written, whole = kept()
    assert kept() == (path, written, whole)
    path.write_bytes(whole[:-20] + b"?" + whole[-19:])
    assert kept()[2] == whole
    run("doctor", "--backend", "cuda", env={**card, "PARONYM_CACHE_DIR": str(path)})


def test_doctor_and_the_server_name_the_card(card, start):
    report = run_json("doctor", env=card)
    assert (report["backend"], report["cuda"]["self_check"], report["self_check"]) == ("cuda", True, True)
    assert "--device from 0 to 0" in run("doctor", "--backend", "cuda", "--device", 3, env=card, status=1).err
    server = start("--backend", "cuda", env=card)
    assert server.get("/health")["device"] == "Stand-in"
    assert server.wait(server.submit(corpus="fr", limit=300, top=2))["backend"] == "cuda (Stand-in)"


def test_doctor_measures_every_kernel(card):
    rows = run_json("doctor", "--benchmark", env=card)["cuda"]["benchmark"]
    assert all(row["agrees"] and row["card_rate"] > 0 and row["cpu_rate"] > 0 for row in rows)
    sources = "".join(path.read_text() for path in ROOT.glob("kernels/cuda/*.cu"))
    kernels = re.findall(r"__global__ void __launch_bounds__\(.*?\)\s+(\w+)", sources)
    assert {kernel for row in rows for kernel in row["kernels"].split(", ")} == set(kernels)

    failed = run("doctor", "--benchmark", env={**card, "PARONYM_STANDIN_FAIL": "kernel:0"}, status=1)
    assert "FAILED" in failed.out and "launch failure" in failed.out


def test_with_no_driver(server):
    report = run_json("doctor")
    if report["cuda"]["driver"]:
        pytest.skip("this machine has a driver")
    assert report["backend"] == "cpu" and report["simd"] == report["instruction_sets"][0]
    assert "no driver" in report["cuda"]["problem"]
    ordinary = run(*DENSE, "cpu.bin").err + server.log.read_text()
    assert not any(word in ordinary.lower() for word in ["nvidia", "cuda", "no_card"])
    assert "install" in run(*DENSE, "card.bin", "--backend", "cuda", status=1).err
    assert "no card" in run("doctor", "--benchmark", status=1).err


@pytest.mark.usefixtures("card")
def test_doctor_compiles_every_kernel_with_no_card():
    compiled = run_json("doctor", "--compile-kernels")["cuda"]["compiled"]
    found = {(file["file"], file["architecture"]) for file in compiled if file["kernels"]}
    assert found == {(f"{name}.cu", f"sm_{sm}") for name in ("pairs", "distance", "texts") for sm in (61, 75, 86, 90)}
