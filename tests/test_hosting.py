"""Access rules and limits. Every request goes to a server of the test's own on 127.0.0.1."""

import gzip
import io
import socket
import zipfile

import pytest
from harness import LEXICON, problem

GUARDED = ["GET /jobs", "POST /jobs", "GET /jobs/x", "GET /jobs/x/events", "GET /jobs/x/result", "DELETE /jobs/x"]
GUARDED += ["POST /corpora", "POST /inspect", "DELETE /corpora/x", "POST /session"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_an_open_server_refuses_other_sites(server, headers):
    assert "--token" in problem(server.api.get("/jobs", headers=headers), 403)


def test_an_open_server_answers_its_own_pages(server):
    for host in (f"localhost:{server.port}", f"127.0.0.1:{server.port}", "[::1]:3000"):
        assert server.api.get("/jobs", headers={"Host": host, "Origin": f"http://{host}"}).status_code == 200


@pytest.mark.parametrize(("flags", "status"), [([], 403), (["--token", ""], 403), (["--token", "s3cret"], 401)])
def test_visitors_of_a_public_server_may_only_browse(start, flags, status):
    server = start("--corpus", LEXICON, *flags, host="0.0.0.0")
    server.api.headers.update({"Host": "words.example", "Authorization": "Bearer wrong"})
    assert server.get("/corpora/lexicon/neighbours", word="sea")["neighbours"]
    assert server.api.post("/align", json={"a": "chat", "b": "rat"}).status_code == 200
    for route in GUARDED:
        assert "token" in problem(server.api.request(*route.split()), status).lower()


def test_the_token_opens_uploads_and_hides_them_from_others(start):
    server = start("--token", "s3cret")
    server.api.headers["Authorization"] = "Bearer s3cret"
    corpus = server.upload(LEXICON.read_bytes())["id"]
    cookie = server.api.post("/session").headers["set-cookie"]
    assert "HttpOnly" in cookie and "s3cret" not in cookie
    del server.api.headers["Authorization"]
    assert server.get(f"/corpora/{corpus}")["nodes"] == 6
    problem(server.api.get("/jobs", headers={"Origin": "http://other.example"}), 401)

    server.api.cookies.clear()
    assert [listed["id"] for listed in server.get("/corpora")["corpora"]] == ["fr", "en", "de", "es"]
    problem(server.api.get(f"/corpora/{corpus}/words?q=s"), 401)
    problem(server.api.get(f"/corpora/fr/neighbours?word=si&against={corpus}"), 401)
    problem(server.api.post("/align", json={"a": "sea", "b": "see", "corpus": corpus}), 401)
    assert "s3cret" not in server.log.read_text()


def send_head(server, path, content_type, length):
    """The status line that answers a request whose body never comes."""
    with socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
        head = f"POST /api/v1{path} HTTP/1.1\r\nHost: localhost\r\n"
        head += f"Content-Type: {content_type}\r\nContent-Length: {length}\r\n\r\n"
        connection.sendall(head.encode())
        return connection.makefile().readline().split()[1]


def test_a_large_upload_is_refused_before_it_is_read(server):
    assert send_head(server, "/corpora", "multipart/form-data; boundary=x", 257 << 20) == "413"


def test_the_upload_limit_holds_after_unzipping(start):
    server = start("--max-upload", "100kB")
    rows = b"word\tpa\n" * 13_000
    with zipfile.ZipFile(workbook := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", rows)
    for content in (rows, gzip.compress(rows), workbook.getvalue()):
        assert "100.0 kB" in problem(server.api.post("/corpora", files={"file": ("a", content)}), 413)
    assert server.upload(b"a\tp a\n" * 16_000)["rows"] == 16_000


def test_the_queue_and_the_quota_are_bounded(start):
    server = start("--max-queued", 2, "--job-quota", "1MB", "--backend", "reference")
    dense = server.api.post("/jobs", json={"kind": "pairs", "corpus": "fr", "dense": True})
    assert "2.5 GB" in problem(dense, 413) and "--top" in dense.text
    assert "quota" in server.wait(server.submit(corpus="fr", limit=3000, min_similarity=-100))["error"]
    slow = {"corpus": "en", "min_similarity": 99}
    for _ in range(3):
        server.submit(**slow)
    assert "2 jobs are waiting" in problem(server.api.post("/jobs", json={"kind": "pairs", **slow}), 429)


def test_dense_output_larger_than_the_disk_is_refused(start):
    server = start("--job-quota", "1000TB")
    words = "".join(
        f"w\t{' '.join(str(n).translate(str.maketrans('0123456789', 'ptkbdmnsai')))}\n" for n in range(1_500_000)
    )
    corpus = server.upload(words)["id"]
    reply = server.api.post(
        "/jobs", json={"kind": "pairs", "corpus": corpus, "against": corpus, "dense": True, "width": 32}
    )
    assert "needs 9.0 TB, and the disk has" in problem(reply, 507)


def test_a_stalled_request_times_out(start):
    assert send_head(start("--timeout", 1), "/align", "application/json", 100) == "503"
