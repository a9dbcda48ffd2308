"""What Gephi, Slurm, SQLite and the file system need of us."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import networkx
import pytest
from harness import BINARY, LEXICON, ROOT, read_tsv, run, write


@pytest.mark.parametrize("kind", ["gexf", "graphml"])
def test_every_edge_has_a_positive_weight_and_its_true_similarity(server, kind):
    read = getattr(networkx, f"read_{kind}")
    for name in ("edges.tsv", f"edges.{kind}"):
        run("pairs", "fr", "--limit", 90, "--min-similarity", -100, "-o", name)
    expected = sorted((int(edge["score"]), float(edge["similarity"])) for edge in read_tsv("edges.tsv"))
    edges = [edge for *_, edge in read(f"edges.{kind}").edges(data=True)]
    assert sorted((edge["score"], edge["similarity"]) for edge in edges) == expected

    ego = server.api.get(
        "/corpora/fr/ego", params={"word": "chat", "min_similarity": -10, "max_similarity": 0, "format": kind}
    )
    edges += [edge for *_, edge in read(write(f"ego.{kind}", ego.text)).edges(data=True)]
    assert min(edge["similarity"] for edge in edges) < 0 < max(edge["similarity"] for edge in edges)
    assert all(edge["weight"] == max(edge["similarity"], 0.001) for edge in edges)


def test_the_merge_job_takes_only_the_options_that_place_it():
    write("bin/sbatch", '#!/bin/sh\necho "$* gres=${SBATCH_GRES:-}" >> calls\ncat > /dev/null\necho 7\n')
    Path("bin/sbatch").chmod(0o755)
    variables = {"PATH": f"{Path.cwd()}/bin:{os.environ['PATH']}", "PARONYM": BINARY, "SBATCH_GRES": "gpu:1"}
    options = "--array 0-3%2 --gres=gpu:1 -G 1 -A lab -pshort --time=30 --dependency afterok:5 --cpus-per-task 8"
    command = [ROOT / "scripts/slurm-submit", "4", "out.tsv", *options.split(), "--", "pairs", "fr", "--top", "1"]
    subprocess.run(command, env=os.environ | variables | {"PARONYM_MERGE_OPTIONS": "--mem 1G"}, check=True)
    array, merge = Path("calls").read_text().splitlines()
    assert array.endswith(f"{options} gres=gpu:1")
    assert merge.endswith("merge.log -A lab -pshort --time=30 --mem 1G gres=") and "afterok:7" in merge


def test_the_database_needs_no_shared_memory(start):
    start().kill()
    server = start()
    server.upload(LEXICON.read_bytes())
    assert sorted(path.name for path in server.data_dir.glob("paronym.*")) == ["paronym.sqlite", "paronym.sqlite-wal"]


@pytest.mark.skipif(not shutil.which("strace"), reason="strace is not installed")
def test_a_part_is_on_the_disk_before_it_has_its_name():
    command = [BINARY, "pairs", LEXICON, "--top", "1", "--shard", "0/2", "-o", "part.tsv"]
    subprocess.run(["strace", "-y", "-o", "trace", "-e", "trace=/^(fsync|fdatasync|rename.*)$", *command], check=True)
    calls = Path("trace").read_text().splitlines()
    renames = [at for at, call in enumerate(calls) if call.startswith("rename")]
    assert len(renames) == 3 and '"part.tsv")' in calls[renames[-1]]
    for at in renames:
        partial = re.search(r'"(.*?)"', calls[at])[1]
        assert partial in calls[at - 1] and "sync" in calls[at - 1]
        assert f"<{Path.cwd()}>" in calls[at + 1]
