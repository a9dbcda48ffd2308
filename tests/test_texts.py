"""Every pair of poems: reading, the method, shards, jobs and browsing."""

import csv
import gzip
import random
import shutil
from pathlib import Path

import numpy
import pytest
from harness import EXAMPLES, VERBOSE, problem, read_csv, run, write

SCORES = ["sim_raw", "sim_l", "sim_r", "sim"]
SONG = ["vaka vanha väinämöinen", "tietäjä iänikuinen", "sanan virkkoi noin nimesi", "itse tuon sanoiksi virkki"]


def table(count, seed=0):
    """Variants of a few made-up songs."""
    chance = random.Random(seed)
    songs = [["".join(chance.choices("aeiouklmnst ", k=24)).strip() for _ in range(30)] for _ in range(count // 8)]
    poems = ([line for line in chance.choice(songs) if chance.random() < 0.7] for _ in range(count))
    return "poem_id,pos,text\n" + "".join(
        f"p{at},{pos},{line}\n" for at, poem in enumerate(poems) for pos, line in enumerate(poem, 1)
    )


def pairs(*arguments):
    return [line.split(",") for line in run("texts", *arguments, "-o", "-").out.splitlines()[1:]]


def test_the_published_pairs(reference):
    run("texts", reference / "poems/skvr-1000.csv.gz", "--dim", 450, "--min-ngrams", 10, "-o", "out.csv")
    with gzip.open(reference / "poems/skvr-1000-expected.csv.gz", "rt") as file:
        scores = lambda rows: {(row["p1_id"], row["p2_id"]): [float(row[name]) for name in SCORES] for row in rows}  # noqa: E731
        expected, ours = scores(csv.DictReader(file)), scores(read_csv("out.csv"))
    assert len(expected) == 19_814
    for pair in expected.keys() | ours.keys():
        raw, left, right, _ = found = expected.get(pair) or ours[pair]
        if min(abs(raw - 2), abs(max(left, right) - 0.1)) > 0.001:
            assert pair in expected and ours[pair] == pytest.approx(found, abs=0.001)


def test_a_table_a_folder_and_a_zip_give_the_same():
    rows = [f"{poem};{pos};{line}" for pos, line in reversed(list(enumerate(SONG, 1))) for poem in "ab"]
    Path("poems.csv").write_text("My poems\nPoem ID;Pos;Text\n" + "\n".join(rows) + "\nb;x;lost\nempty;;\n", "cp1252")
    write("poems/b.txt", "\n".join(SONG)), write("poems/empty.txt", ""), write("poems/.DS_Store", "litter")
    Path("poems/a.txt").write_text("\n\n".join(SONG).upper(), "utf-16")
    shutil.make_archive("poems", "zip", ".", "poems")
    for source in ("poems.csv", "poems", "poems.zip"):
        assert pairs(source) == [["a", "b", "4.000000", "1.000000", "1.000000", "1.000000"]]
    assert "line 11 skipped: its pos, “x”" in run("texts", "poems.csv", "-o", "-").err


def test_a_named_encoding_spares_the_unicode_files_of_a_folder():
    write("poems/a.txt", "\n".join(SONG))
    Path("poems/b.txt").write_text("\n".join(SONG), "mac-roman")
    assert "1 file was guessed (b.txt as" in run("texts", "poems", "-o", "-").err
    assert pairs("poems", "--encoding", "macintosh")[0][5] == "1.000000"
    assert "b.txt: the file is not Unicode" in run("distance", "--files", "poems/a.txt", "poems/b.txt").err


def test_odd_poems_have_defined_scores():
    poems = write("poems.tsv", "poem_id\tpos\ttext\none\t1\thei\nsame\t1\thei\nsame\t2\t?\nmute\t1\ta\nempty\t\t\n")
    assert pairs(poems, "--min-sim-raw", 0) == [["one", "same", "1.000000", "1.000000", "0.500000", "0.666667"]]


def test_alignments_and_both_directions():
    poems = write(
        "poems.csv",
        "poem_id,pos,text\n"
        + "".join(f"a,{10 * at},{line}\nb,{at + 1},{line}\n" for at, line in enumerate(SONG))
        + "b,0,hei, hoi\n",
    )
    found = pairs(poems, "--both-directions", "--alignments", "lines.csv")
    assert [pair[:2] + pair[3:5] for pair in found] == [
        ["a", "b", "1.000000", "0.800000"],
        ["b", "a", "0.800000", "1.000000"],
    ]
    lines = Path("lines.csv").read_text().splitlines()
    assert (lines[0], lines[2], lines[6], len(lines)) == (
        "p1_id,pos1,p2_id,pos2,sim",
        "a,10,b,2,1.000000",
        "b,2,a,10,1.000000",
        9,
    )


def test_top_and_against_agree_with_all_pairs():
    poems = write("poems.csv", table(40))
    both = pairs(poems, "--both-directions")
    best = {source: max(pair[5] for pair in both if pair[0] == source) for source, *_ in both}
    assert {pair[0]: pair[5] for pair in pairs(poems, "--top", 1)} == best
    assert sorted(pair for pair in pairs(poems, "--against", poems) if pair[0] != pair[1]) == sorted(both)


@pytest.mark.parametrize(
    "flags", ["--threshold 0.3", "--no-rescale", "--ngram 3", "--weighting sqrt", "--weighting binary", "--min-sim 0.4"]
)
def test_each_flag_counts_and_equals_the_reference(flags):
    call = [EXAMPLES / "poems", "--min-sim-raw", 0]
    assert pairs(*call) != pairs(*call, *flags.split()) == pairs(*call, *flags.split(), "--backend", "reference")


@pytest.mark.parametrize("kind", ["<f4", ">f8", "<f2", "i1", "fortran"])
def test_vectors_follow_the_rows_of_the_file(kind):
    poems = write("poems.csv", "poem_id,pos,text\na,2,x\nb,1,x\na,1,x\nb,2,x\n")
    vectors = numpy.array([[0, -5, 0], [3, 0, 4], [0, 0, 2], [0, -1, 0]])
    numpy.save("vectors.npy", numpy.asfortranarray(vectors) if kind == "fortran" else vectors.astype(kind))
    assert pairs(poems, "--vectors", "vectors.npy", "--min-sim-raw", 0)[0][2] == "1.600000"


@pytest.mark.parametrize(
    ("array", "cause"),
    [
        (numpy.ones((3, 2)), "3 rows, but the texts have 2 lines"),
        (numpy.array([[1, 1], [numpy.nan, 1]]), "NaN in row 2, column 1"),
        (numpy.ones(2), "two dimensions"),
        (numpy.ones((2, 0)), "no columns"),
        (numpy.array([["a"], ["b"]]), "not plain numbers"),
    ],
)
def test_bad_vectors_are_refused(array, cause):
    numpy.save("vectors.npy", array)
    poems = write("poems.csv", "poem_id,pos,text\nb,1,x\na,1,x\n")
    assert cause in run("texts", poems, "--vectors", "vectors.npy", "-o", "-", status=1).err


@pytest.mark.parametrize("named", [False, True])
def test_shards_merge_to_the_same_bytes(named):
    poems = write("poems.csv", table(80))
    run("texts", poems, "-o", "whole.csv", "--alignments")
    for part in range(3):
        run(
            "texts",
            poems,
            "--shard",
            f"{part}/3",
            "-o",
            f"part{part}.csv",
            "--alignments",
            *[f"lines{part}.csv"] * named,
        )
    run("merge", *Path().glob("part*"), "-o", "merged.csv")
    for suffix in ("", ".alignments.csv", ".json"):
        assert Path(f"merged.csv{suffix}").read_bytes() == Path(f"whole.csv{suffix}").read_bytes()


def test_a_collection_is_browsed_computed_and_kept(start):
    server, poems = start(), write("poems.csv", table(80))
    kept = server.upload(Path(poems).read_bytes(), "poems.csv", "/collections")
    base = f"/collections/{kept['id']}"
    server.kill()
    server = start()
    assert server.get("/collections")["collections"] == [kept] and server.get(f"{base}/texts", q="P7")["count"] == 11

    variants = server.get(f"{base}/variants", text="p5", k=3)["variants"]
    assert [variant["id"] for variant in variants] == [pair[1] for pair in pairs(poems, "--top", 3) if pair[0] == "p5"]
    assert server.get(f"{base}/pair", a="p5", b=variants[0]["id"])["scores"]["sim"] == variants[0]["sim"]
    assert len(server.get(f"{base}/clusters")["clusters"]) == len({row[1] for row in pairs(poems, "--clusters")}) == 10

    job = server.submit("texts", collection=kept["id"], alignments=True)
    assert server.result(job) == run("texts", poems, "-o", "-", "--alignments", "lines.csv").stdout
    assert server.result(job, file="variants.csv.alignments.csv") == Path("lines.csv").read_bytes()
    assert server.api.delete(base).status_code == 204
    assert "no collection" in problem(server.api.get(f"{base}/variants?text=p5"), 404)
    assert "no columns" in problem(server.api.post("/collections", files={"file": ("a.txt", "one line")}), 422)


def test_a_killed_job_goes_on_to_the_same_bytes(start):
    server, poems = start("--backend", "reference", "--threads", 1, env=VERBOSE), write("poems.csv", table(800))
    job = server.submit(
        "texts", collection=server.upload(table(800), "poems.csv", "/collections")["id"], alignments=True
    )
    server.wait_for_checkpoint(job)
    server.kill()
    server = start()
    assert server.result(job) == run("texts", poems, "-o", "-", "--alignments", "lines.csv").stdout
    assert server.result(job, file="variants.csv.alignments.csv") == Path("lines.csv").read_bytes()
    assert "resumed_row=" in server.log.read_text()
