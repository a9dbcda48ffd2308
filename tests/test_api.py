"""The HTTP API as a client meets it."""

import gzip
import json
from pathlib import Path

import pytest
from harness import LEXICON, problem, run, run_json


def test_align_answers_as_the_command_does(server):
    reply = server.api.post("/align", json={"a": "puissance", "b": "/nɥɑ̃s/", "gap": -2}).json()
    assert reply == run_json("align", "puissance", "/nɥɑ̃s/", "--gap", -2)


def test_completion_forgives_case_and_accents(server):
    reply = server.get("/corpora/fr/words", q="ELEV", limit=5)
    assert "élève" in [entry["word"] for entry in reply["words"]] and reply["exact"] is None
    assert server.get("/corpora/fr/words", q="Cœur")["exact"]["word"] == "coeur"


@pytest.mark.parametrize(("corpus", "word"), [("fr", "puissant"), ("fr", "a"), ("en", "/baɪt/")])
def test_the_table_and_the_live_kernel_agree(server, corpus, word):
    cached, live = (server.get(f"/corpora/{corpus}/neighbours", word=word, k=k) for k in (50, 51))
    assert (cached["cached"], live["cached"]) == (True, False)
    assert cached["neighbours"] == live["neighbours"][:50]


def test_made_up_words_and_other_scores_are_answered_live(server):
    reply = server.get("/corpora/fr/neighbours", word="/pɥisɑ̃ʒ/", k=3, gap=-2)
    assert reply["query"]["node"] is None
    assert (
        reply["neighbours"]
        == run_json("neighbours", "/pɥisɑ̃ʒ/", "-k", 3, "--gap", -2, "--backend", "reference")["neighbours"]
    )


def test_an_unknown_spelling_gets_suggestions(server):
    reply = server.api.get("/corpora/fr/neighbours?word=puisssant")
    assert "IPA" in problem(reply, 404) and reply.json()["suggestions"][0] == "puissant"


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "detail"),
    [
        ("GET", "/corpora/fr/neighbours", None, 400, "word"),
        ("GET", "/corpora/fr/neighbours?word=a&k=many", None, 400, "k: “many” is not a whole number"),
        ("GET", "/corpora/fr/neighbours?word=a&k=1000000", None, 400, "1000"),
        ("GET", "/corpora/fr/neighbours?word=a&gapp=-1", None, 400, "gapp"),
        ("GET", f"/corpora/fr/neighbours?word=/{'pa' * 51}/", None, 400, "100"),
        ("GET", "/corpora/xx/words?q=a", None, 404, "no corpus “xx”"),
        ("GET", "/jobs/none", None, 404, "no job"),
        ("GET", "/nothing", None, 404, "/api/v1/docs"),
        ("PUT", "/align", None, 405, "PUT"),
        ("DELETE", "/corpora/fr", None, 403, "only uploads"),
        ("POST", "/corpora", {}, 400, "multipart"),
        ("POST", "/align", None, 400, "JSON object"),
        ("POST", "/align", {"a": "/a/"}, 400, "`b`"),
        ("POST", "/align", {"a": "/a/", "b": "/b/", "gap": "wide"}, 400, "gap: invalid type"),
        ("POST", "/align", {"a": "/a/", "b": "/b/", "gapp": -1}, 400, "gapp"),
        ("POST", "/align", {"a": f"/{'a' * 1025}/", "b": "/b/"}, 422, "1024"),
        ("POST", "/align", {"a": "a" * 9000, "b": "b" * 9000, "units": "chars"}, 400, "cells"),
        ("POST", "/align", {"a": "a" * 100_000, "b": "b"}, 413, "limit"),
        ("POST", "/jobs", {"kind": "pears"}, 400, "pairs"),
        ("POST", "/jobs", {"kind": "pairs", "corpus": "fr"}, 400, "exactly one"),
        ("POST", "/jobs", {"kind": "pairs", "corpus": "fr", "top": -1}, 400, "top: "),
        ("POST", "/jobs", {"kind": "pairs", "corpus": str(LEXICON), "top": 1}, 404, "no corpus"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_say_what_to_change(server, method, path, body, status, detail):
    assert detail in problem(server.api.request(method, path, json=body), status)


def test_a_matrix_too_large_to_draw_is_left_out(server):
    for length, is_drawn in [(499, True), (500, False)]:
        reply = server.api.post(
            "/align", json={"a": f"/{'a' * length}/", "b": f"/{'a' * 499}/", "matrix_view": True}
        ).json()
        assert ("matrix" in reply, len(reply["rows"][0])) == (is_drawn, length)


def test_an_upload_works_everywhere_and_can_be_removed(server):
    upload = server.upload(gzip.compress(LEXICON.read_bytes()), name="../../lexicon.csv.gz")
    corpus = upload.pop("id")
    assert upload.pop("name") == "lexicon.csv.gz" and upload == run_json("inspect", LEXICON)
    assert server.get(f"/corpora/{corpus}/neighbours", word="sea")["neighbours"][0]["words"] == ["seat"]
    assert server.api.post("/align", json={"a": "sea", "b": "key", "corpus": corpus}).json()["score"] == 0
    assert server.api.delete(f"/corpora/{corpus}").status_code == 204
    problem(server.api.get(f"/corpora/{corpus}"), 404)
    assert not (server.data_dir / "uploads" / corpus).exists()


def test_inspecting_keeps_nothing(server):
    before = server.get("/corpora")
    files = {"file": ("a.csv", "word,broad,narrow\ncat,kat,kʰæt\n"), "frequencies": ("f.txt", "cat 3\n")}
    assert server.api.post("/inspect", files=files, data={"ipa_column": "2"}).json()["preview"][0]["segments"] == [
        "k",
        "a",
        "t",
    ]
    assert "a.csv: the file is empty" in problem(server.api.post("/corpora", files={"file": ("a.csv", "")}), 422)
    assert server.get("/corpora") == before


@pytest.mark.parametrize("ending", ["tsv", "csv", "gexf", "graphml", "bin", "npy"])
def test_a_job_writes_what_the_command_writes(server, ending):
    Path("table").write_text(table := "\ts\tt\ns\t2\t1\nt\t0\t2\n")
    corpus = server.upload(LEXICON.read_bytes(), name=LEXICON.name)["id"]
    fields, flags = ({"dense": True}, ["--dense"]) if ending in ("bin", "npy") else ({"top": 2}, ["--top", 2])
    job = server.submit(corpus="fr", limit=50, against=corpus, matrix=table, gap=-2, format=ending, **fields)
    run(
        "pairs",
        "fr",
        "--limit",
        50,
        "--against",
        LEXICON,
        "--matrix",
        "table",
        "--gap",
        -2,
        *flags,
        "-o",
        f"pairs.{ending}",
    )
    files = [file["name"] for file in server.wait(job)["files"]]
    assert sorted(files) == sorted(path.name for path in Path().glob("pairs.*")) and len(files) == 4
    assert all(server.result(job, file=name) == Path(name).read_bytes() for name in files)


def test_events_report_progress_and_downloads_take_ranges(start):
    # The reference is slow enough to be seen part-way.
    server = start("--backend", "reference")
    job = server.submit(corpus="fr", limit=4000, top=5)
    problem(server.api.get(f"/jobs/{job}/result"), 409)
    with server.api.stream("GET", f"/jobs/{job}/events") as stream:
        events = [json.loads(line[5:]) for line in stream.iter_lines() if line.startswith("data:")]
    progress = [event["progress"] for event in events]
    assert progress == sorted(progress) and (events[-1]["state"], progress[-1]) == ("done", 1)
    assert any(0 < event["progress"] < 1 and event["seconds_left"] > 0 for event in events)
    part = server.api.get(f"/jobs/{job}/result", headers={"Range": "bytes=100-199"})
    assert (part.status_code, part.content) == (206, server.result(job)[100:200])
    problem(server.api.get(f"/jobs/{job}/result?file=../../lock"), 404)


def test_the_openapi_document_is_whole(server):
    document = server.get("/openapi.json")
    assert {"/api/v1/align", "/api/v1/corpora/{id}/neighbours", "/api/v1/jobs/{id}/events"} <= document["paths"].keys()
    named = {part.split('"')[0] for part in json.dumps(document).split("#/components/schemas/")[1:]}
    assert named <= document["components"]["schemas"].keys()
    assert document["components"]["schemas"]["Mode"]["enum"] == ["global", "local", "overlap", "fit"]
    parameters = document["paths"]["/api/v1/corpora/{id}/clusters"]["get"]["parameters"]
    assert {field["name"]: field["schema"].get("default") for field in parameters}["min_similarity"] == 40
    page = server.api.get("/docs").text
    assert all(path in page for path in document["paths"]) and "http" not in page.replace("http-", "")


def test_the_app_is_served_compressed_and_guarded(server):
    for coding in ("br", "gzip"):
        with server.api.stream("GET", f"{server.url}/paronym_bg.wasm", headers={"Accept-Encoding": coding}) as reply:
            assert (reply.headers["content-encoding"], reply.headers["content-type"]) == (coding, "application/wasm")
    page = server.api.get(f"{server.url}/neighbours", headers={"Accept-Encoding": "identity"})
    assert "<title>Paronym" in page.text and "default-src 'self'" in page.headers["content-security-policy"]
    assert server.api.get(server.url, headers={"If-None-Match": page.headers["etag"]}).status_code == 304
