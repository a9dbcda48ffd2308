"""Small requests that would grow large are refused. The server is the test's own, under a cap on its memory."""

import gzip
import io
import json
import resource
import shutil
import zipfile

import numpy
import pytest
from harness import FILES, LEXICON, Server, problem, run, workbook

MEMORY = "memory limit of 500.0 MB (--max-memory)"


@pytest.fixture(scope="module")
def capped(tmp_path_factory, server):
    """An allocation past the cap would abort it. The cap counts reserved stacks and slack, so it is above the limit."""
    data = tmp_path_factory.mktemp("capped") / "data"
    shutil.copytree(server.data_dir / "cache", data / "cache")
    cap = lambda: resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))  # noqa: E731
    running = Server(data, "--max-memory", "500MB", "--threads", 2, preexec_fn=cap)
    yield running
    assert running.get("/corpora/fr/neighbours", word="chat")["neighbours"]
    running.kill()


def zipped(files, base=None):
    if base:
        with zipfile.ZipFile(io.BytesIO(base)) as original:
            files = {name: original.read(name) for name in original.namelist()} | files
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def with_part(name, xml):
    return zipped({f"xl/{name}.xml": xml}, workbook(A=[["a", "ə"]]))


def sheet(rows, after=""):
    return with_part("worksheets/sheet1", f"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>")


def packed(text):
    return gzip.compress(text.encode(), 1)


def test_a_repeated_text_counts_for_every_cell(capped):
    path = FILES / "01-shared-string.xlsx"
    assert "over the limit of 268.4 MB" in run("inspect", path, status=1).err
    for route, limit in [
        ("/decode", "8.4 MB"),
        ("/inspect", "268.4 MB"),
        ("/corpora", "268.4 MB"),
        ("/collections", "268.4 MB"),
    ]:
        assert f"limit of {limit}" in problem(
            capped.api.post(route, files={"file": ("a.xlsx", path.read_bytes())}), 413
        )


LETTERS = str.maketrans("01", "ʃi")
LONG_CELL = f'<row><c t="inlineStr"><is><t>{"a" * 100_000}</t></is></c></row>'
FILES_THAT_GROW = {
    "a merged cell": (
        "/decode",
        lambda: sheet(
            LONG_CELL + "<row><c/><c><v>1</v></c></row>" * 9000, '<mergeCells><mergeCell ref="A1:A9000"/></mergeCells>'
        ),
        "limit of 8.4 MB",
    ),
    "a font in every style": (
        "/decode",
        lambda: with_part(
            "styles",
            f'<styleSheet><fonts><font><name val="{"a" * 10**6}"/></font></fonts><cellXfs>'
            + '<xf fontId="0"/>' * 9000
            + "</cellXfs></styleSheet>",
        ),
        MEMORY,
    ),
    "empty shared texts": ("/inspect", lambda: with_part("sharedStrings", f"<sst>{'<si/>' * 5_000_000}</sst>"), MEMORY),
    "gzip within a zip": (
        "/collections",
        lambda: zipped({f"{n}.txt.gz": packed("a" * 10**8) for n in range(3)}),
        MEMORY,
    ),
    "nested JSON": ("/inspect", lambda: packed("[" + "[[]]," * 2_000_000 + "[]]"), MEMORY),
    "long words": (
        "/inspect",
        lambda: packed("".join(f"w{n}\t{n:b}{'pa' * 500}\n" for n in range(20_000)).translate(LETTERS)),
        MEMORY,
    ),
    "short lines": ("/collections", lambda: zipped({"a.txt": "a\n" * 5_000_000}), MEMORY),
}


@pytest.mark.parametrize("kind", FILES_THAT_GROW)
def test_a_file_that_grows_is_refused(capped, kind):
    route, make, limit = FILES_THAT_GROW[kind]
    assert limit in problem(capped.api.post(route, files={"file": ("file", make())}), 413)


def test_what_only_looks_large_takes_little(capped):
    far = sheet('<row r="400000000"><c r="A400000000"><v>1</v></c></row>')
    assert "not a readable" in problem(capped.api.post("/decode", files={"file": ("a", far)}), 422)
    commas = capped.api.post("/inspect", files={"file": ("a", packed("word,ipa\ncat,kæt" + "," * 50_000_000))})
    assert commas.json()["rows"] == 1
    nested = '{"a": "", "b": [' + '{"a":0},' * 2_000_000 + "0]}"
    assert "b: invalid type: sequence" in problem(capped.api.post("/distance", content=nested), 400)
    labels = "".join(f"\t{chr(0x4E00 + n)}" for n in range(3000))
    assert capped.api.post("/align", json={"a": "/a/", "b": "/a/", "matrix": f"{labels}\n一\t1"}).json()["score"] == 1


BODIES_THAT_GROW = {
    "one long reference": (
        "/distance/batch",
        {"batch": f"R {'a' * 4_000_000}\n" + "H b\n" * 100_000, "units": "words"},
        "limit of 200.0 MB",
    ),
    "many hypotheses": ("/distance/batch", {"batch": "R\n" + "H\n" * 3_000_000}, MEMORY),
    "segments": ("/distance", {"a": "a" * 15_000_000, "b": "", "units": "ipa"}, MEMORY),
    "rows": ("/distance", {"a": "a" * 4_000_000, "b": "", "align": True}, MEMORY),
    "a score table": ("/align", {"a": "/a/", "b": "/a/", "matrix": "\n" * 7_000_000}, MEMORY),
    "a list": ("/corpora/fr/measures", {"words": "a\n" * 5_000_000}, MEMORY),
    "a long heading": (
        "/corpora/es/measures",
        {"words": f"word,{'h' * 1_000_000}\n" + "casa,1\n" * 4000, "keep_columns": True},
        MEMORY,
    ),
    "a cell beside each non-word": (
        "/corpora/es/pseudowords",
        {"words": f"word,note\nventana,{'n' * 5_000_000}\n", "k": 200, "keep_columns": True},
        MEMORY,
    ),
    "pairs": ("/jobs", {"kind": "align", "batch": "a,b\n" * 1_000_000}, MEMORY),
}


@pytest.mark.parametrize("kind", BODIES_THAT_GROW)
def test_a_body_that_grows_is_refused(capped, kind):
    route, body, limit = BODIES_THAT_GROW[kind]
    assert limit in problem(capped.api.post(route, content=json.dumps(body)), 413)


def test_a_reply_that_repeats_an_upload_is_refused(capped):
    homophones = "".join(f"{n}{'w' * 50_000}\tʃa\n" for n in range(100))
    corpus = capped.upload("word\tipa\n" + homophones)["id"]
    assert MEMORY in problem(capped.api.post(f"/corpora/{corpus}/measures", json={"words": "/ʃa/\n" * 5000}), 413)
    assert MEMORY in problem(capped.api.get(f"/corpora/{corpus}/words?q=&limit=100"), 413)


def test_small_numbers_count_as_the_vectors_that_they_become(capped):
    numpy.save(vectors := io.BytesIO(), numpy.zeros((1, 100_000_000), "int8"))
    files = {"file": ("a.csv", "poem_id,text\na,one\n"), "vectors": ("a.npy", gzip.compress(vectors.getvalue(), 1))}
    assert MEMORY in problem(capped.api.post("/collections", files=files), 413)


def test_a_long_reply_arrives_whole(capped):
    reply = capped.api.post("/distance/batch", json={"batch": "R rain\n" + "H ran\n" * 20_000})
    assert int(reply.headers["content-length"]) == len(reply.content) > 2_000_000
    assert reply.json()["deletions"] == 20_000


def test_an_upload_that_gave_way_is_read_again(capped):
    corpus = capped.upload(LEXICON.read_bytes())["id"]
    before = capped.get(f"/corpora/{corpus}/neighbours", word="sea")
    for _ in range(20):
        capped.upload("a\tə\n")
    assert capped.get(f"/corpora/{corpus}/neighbours", word="sea") == before


def word_list(languages, concepts):
    rows = (f"L{language}\tc{concept}\tpata\n" for language in range(languages) for concept in range(concepts))
    return packed("DOCULECT\tCONCEPT\tIPA\n" + "".join(rows))


@pytest.mark.parametrize(
    ("route", "size", "fields"),
    [
        ("/cognates", (30_000, 1), {}),
        ("/cognates", (2, 400_000), {}),
        ("/cognates/file", (30_000, 1), {"format": "nex"}),
    ],
)
def test_a_word_list_whose_pairs_or_words_are_too_many_is_refused(capped, route, size, fields):
    reply = capped.api.post(route, files={"file": ("list.tsv.gz", word_list(*size))}, data=fields)
    assert "memory limit" in problem(reply, 413)
