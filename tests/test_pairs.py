"""`pairs` and `merge`: known values, formats that other tools read back, and shards."""

import csv
import hashlib
import json
import signal
import subprocess
from pathlib import Path

import networkx
import numpy
import pytest
from harness import BINARY, LEXICON, read_tsv, run, run_json, until
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist
from scipy.spatial.distance import squareform

AWKWARD = 'word\tipa\n=1+1\tpat\n<b>&"x"\tbat\nnull\tpit\nété, oui\tpata\n'


@pytest.fixture(scope="module")
def french(tmp_path_factory):
    """The 1,500 commonest French nodes, as a file."""
    folder = tmp_path_factory.mktemp("french")
    run("pairs", "fr", "--limit", 1500, "--top", 1, "-o", folder / "top.tsv")
    return folder / "top.tsv.nodes.tsv"


@pytest.mark.parametrize(
    ("limit", "sha256"),
    [
        (10_000, "f2e3243fb1eea6018b63b71eedc8702818ea2fc488d1b50d76063a131aeed7ab"),
        (20_000, "cef32f20190f6a08d201aa5c9c3df6cbfa6e5e5cb832f54a9a3278c63affc9b8"),
    ],
)
def test_known_dense_bytes(reference, limit, sha256):
    done = subprocess.run(
        [BINARY, "pairs", reference / "lexicons/french-distinct.tsv", "--dense", "--limit", str(limit), "-o", "-"],
        capture_output=True,
    )
    assert hashlib.sha256(done.stdout).hexdigest() == sha256


@pytest.mark.parametrize(
    ("name", "flags", "edges"),
    [
        ("french-distinct.tsv", ["--limit", 20_000], 16_365),
        ("french-distinct.tsv", [], 99_755),
        ("french-611786.tsv.gz", [], 2_763_805),
    ],
)
def test_known_edge_counts(reference, name, flags, edges):
    assert (
        run("pairs", reference / "lexicons" / name, "--min-similarity", 60, *flags, "-o", "-").out.count("\n")
        == edges + 1
    )


def test_all_three_outputs_agree_with_rapidfuzz(french):
    words = [row["ipa"].split() for row in read_tsv(french)]
    lengths = numpy.array([len(word) for word in words])
    distances = cdist(
        words, words, scorer=Levenshtein.distance, scorer_kwargs={"weights": (3, 3, 4)}, dtype=numpy.int32
    )
    scores = (lengths[:, None] + lengths - distances) // 2
    similarities = 100 * scores / numpy.maximum(lengths[:, None], lengths)
    numpy.fill_diagonal(scores, 0)
    numpy.fill_diagonal(similarities, -1000)

    def edges(*flags):
        run("pairs", french, *flags, "-o", "edges.tsv")
        return [[int(row["source"]), int(row["target"])] for row in read_tsv("edges.tsv")]

    run("pairs", french, "--dense", "-o", "scores.npy")
    assert (squareform(numpy.load("scores.npy")) == scores).all()
    assert edges("--min-similarity", 40) == numpy.argwhere(numpy.triu(similarities >= 40)).tolist()
    best = numpy.argsort(-similarities, axis=1, kind="stable")[:, :7]
    assert edges("--top", 7) == [[source, target] for source, row in enumerate(best) for target in row]


@pytest.mark.parametrize("output", [["--dense"], ["--top", 3], ["--min-similarity", -10]])
def test_output_does_not_depend_on_the_back_end(french, output):
    Path("table.tsv").write_text("\ta\tɛ\na\t4\t1\nɛ\t1\t2\n")
    choices = [["--backend", "reference"], ["--threads", 1], ["--threads", 3, "--simd", "portable"]]
    results = {
        run("pairs", french, "--limit", 500, "--matrix", "table.tsv", *output, *choice, "-o", "-").stdout
        for choice in choices
    }
    assert len(results) == 1 and len(results.pop()) > 10_000


def test_a_rectangle_of_two_alphabets():
    Path("other.tsv").write_text("x\tθit\ny\tso\n")
    run("pairs", "other.tsv", "--against", LEXICON, "--dense", "--width", 16, "-o", "scores.npy")
    assert numpy.load("scores.npy").tolist() == [[-3, -1, -1, -1, 1, 1], [2, 0, -2, -2, -1, -2]]
    assert read_tsv("scores.npy.against.nodes.tsv")[1] == {
        "node": "1",
        "word": "see",
        "ipa": "s i",
        "frequency": "110",
        "homophones": "sea",
    }


def test_scores_that_outgrow_a_byte():
    Path("long.tsv").write_text(f"a\t{'pa' * 35}\nb\t{'pa' * 34}pi\n")
    assert "--width 16" in run("pairs", "long.tsv", "--dense", "--match", 2, "-o", "x", status=1).err
    assert run("pairs", "long.tsv", "--dense", "--match", 2, "--width", 16, "-o", "-").stdout == bytes([137, 0])


@pytest.mark.parametrize(("ending", "read"), [("gexf", networkx.read_gexf), ("graphml", networkx.read_graphml)])
def test_networkx_reads_the_graphs(ending, read):
    Path("words.tsv").write_text(AWKWARD)
    run("pairs", "words.tsv", "--min-similarity", 30, "-o", f"graph.{ending}")
    graph = read(f"graph.{ending}")
    assert [graph.nodes[node]["label"] for node in graph] == ["=1+1", '<b>&"x"', "null", "été, oui"]
    assert sorted((a, b, e["weight"], e["score"]) for a, b, e in graph.edges(data=True)) == [
        ("0", "1", 33.33, 1),
        ("0", "2", 33.33, 1),
        ("0", "3", 50, 2),
    ]
    run("pairs", "words.tsv", "--against", LEXICON, "--top", 2, "-o", f"graph.{ending}")
    graph = read(f"graph.{ending}")
    assert (graph.is_directed(), len(graph), graph.size()) == (True, 10, 8)


def test_csv_is_safe_for_excel_and_settings_go_beside_it():
    Path("words.tsv").write_text(AWKWARD)
    run("pairs", "words.tsv", "--min-similarity", -100, "--gap", -2, "-o", "edges.csv")
    text = Path("edges.csv").read_bytes().decode()
    assert text.startswith("\ufeffsource,target,source_word,target_word,score,similarity\r\n")
    rows = list(csv.reader(text.splitlines()))
    assert (rows[1][2:4], rows[-1][2:]) == (["'=1+1", '<b>&"x"'], ["null", "été, oui", "-1", "-25.00"])
    settings = json.loads(Path("edges.csv.json").read_text())
    assert settings["input"]["sha256"] == hashlib.sha256(AWKWARD.encode()).hexdigest()
    assert (settings["format_version"], settings["scoring"]["gap"], settings["settings"]["min_similarity"]) == (
        1,
        -2,
        -100,
    )


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("x.bin", ["--dense"]),
        ("x.npy", ["--dense", "--width", 16]),
        ("x.npy", ["--dense", "--against", LEXICON]),
        ("x.csv", ["--top", 3]),
        ("x.tsv", ["--min-similarity", 50]),
        ("x.gexf", ["--min-similarity", 50]),
        ("x.tsv", ["--top", 1, "--limit", 2]),
    ],
)
def test_merged_shards_are_the_single_run(french, name, flags):
    run("pairs", french, *flags, "-o", name)
    for index in range(3):
        run("pairs", french, *flags, "--shard", f"{index}/3", "-o", f"part{index}-{name}")
    run("merge", *sorted(Path().glob("part*"), reverse=True), "-o", f"merged-{name}")
    for single in Path().glob(f"{name}*"):
        assert Path(f"merged-{single}").read_bytes() == single.read_bytes(), single


def test_shards_share_the_triangle_equally(french):
    sizes = [len(run("pairs", french, "--dense", "--shard", f"{index}/4", "-o", "-").stdout) for index in range(4)]
    assert sum(sizes) == 1500 * 1499 // 2 and max(sizes) - min(sizes) < 2 * 1500


def test_merge_refuses_wrong_parts(french):
    for name, flags in {
        "a": ["0/2"],
        "b": ["1/2"],
        "gap": ["1/2", "--gap", -2],
        "third": ["1/3"],
        "cut": ["1/2"],
    }.items():
        run("pairs", french, "--top", 2, "-o", name, "--shard", *flags)
    Path("cut").write_bytes(Path("cut").read_bytes()[:-40])
    for parts, message in [
        ("a", "missing shards: 1/2"),
        ("a b b", "shard 1/2 is repeated"),
        ("a gap", "differ in their scoring"),
        ("a third", "number of shards"),
        ("a cut", "cut short"),
        (f"a {french}", "not a part"),
    ]:
        assert message in run("merge", *parts.split(), "-o", "merged", status=1).err
    assert list(Path().glob("merged*")) == []


def test_long_work_shows_progress_and_an_interruption_keeps_the_old_file():
    Path("edges.tsv").write_text("old")
    with subprocess.Popen(
        [BINARY, "pairs", "fr", "--top", "5", "--backend", "reference", "-o", "edges.tsv"], stderr=subprocess.PIPE
    ) as process:
        assert b"left" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        until(lambda: process.poll() is not None)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("edges.tsv", "old")]


def test_an_alphabet_of_297_symbols(reference):
    narrow = reference / "lexicons/wikipron-english-narrow.tsv"
    assert len(run_json("inspect", narrow)["symbols"]) > 256
    assert (
        len({run("pairs", narrow, "--top", 3, "--backend", name, "-o", "-").out for name in ("cpu", "reference")}) == 1
    )
