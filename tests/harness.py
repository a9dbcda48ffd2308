"""Runs the real binary, as a command or as a server on loopback."""

import csv
import io
import json
import os
import subprocess
import time
from pathlib import Path

import httpx
import openpyxl

ROOT = Path(__file__).resolve().parent.parent
BINARY = os.environ.get("PARONYM", str(ROOT / "target/debug/paronym"))
EXAMPLES = ROOT / "examples"
VERBOSE = {**os.environ, "PARONYM_LOG": "debug"}
LEXICON = EXAMPLES / "lexicon.csv"
FILES = ROOT / "tests/files"


def run(*arguments, status=0, **options):
    done = subprocess.run([BINARY, *map(str, arguments)], capture_output=True, timeout=600, **options)
    done.out, done.err = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    assert done.returncode == status, done.err
    assert "panicked" not in done.err
    return done


def run_json(*arguments, **options):
    return json.loads(run(*arguments, "--json", **options).out)


def read_tsv(path):
    header, *rows = (line.split("\t") for line in Path(path).read_text().splitlines())
    return [dict(zip(header, row, strict=True)) for row in rows]


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text)
    return name


def workbook(merged=(), **sheets):
    """The bytes of an .xlsx file. `merged` has ranges of its last sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def saved(content, name="file"):
    """A file with this text or these bytes. A path stands for itself."""
    if isinstance(content, Path):
        return content
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return Path(name)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text), delimiter="\t"))


def figure(page, name):
    return page.locator(f"dt:text-is('{name}') + dd").first


def word(page, name):
    return page.get_by_role("combobox", name=name, exact=True)


def button(scope, name):
    return scope.get_by_role("button", name=name, exact=True)


def until(condition, seconds=120):
    """Waits for something to happen. The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return result


class Server:
    def __init__(self, data_dir, *flags, host="127.0.0.1", **options):
        self.data_dir = Path(data_dir)
        self.log = self.data_dir.with_suffix(".log")
        command = [BINARY, "serve", "--bind", f"{host}:0", "--data-dir", data_dir, *flags]
        with self.log.open("a") as log:
            self.process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=log, **options)
        announcement = self.process.stdout.readline().decode()
        assert announcement.startswith("Paronym is at http://"), self.log.read_text()
        self.port = int(announcement.rsplit(":", 1)[1])
        self.url = f"http://127.0.0.1:{self.port}"
        self.api = httpx.Client(base_url=f"{self.url}/api/v1", timeout=120, trust_env=False)

    def get(self, path, **query):
        reply = self.api.get(path, params=query)
        assert reply.status_code == 200, reply.text
        return reply.json()

    def upload(self, content, name="words.tsv", path="/corpora", **fields):
        reply = self.api.post(path, files={"file": (name, content)}, data=fields)
        assert reply.status_code == 201, reply.text
        return reply.json()

    def submit(self, kind="pairs", **request):
        reply = self.api.post("/jobs", json={"kind": kind, **request})
        assert reply.status_code == 202, reply.text
        return reply.json()["id"]

    def wait(self, job, states=("done", "failed", "cancelled")):
        return until(lambda: (now := self.get(f"/jobs/{job}"))["state"] in states and now)

    def result(self, job, **query):
        finished = self.wait(job)
        assert finished["state"] == "done", finished
        return self.api.get(f"/jobs/{job}/result", params=query).content

    def wait_for_checkpoint(self, job):
        """The server must have been started with the environment VERBOSE."""
        until(lambda: any("checkpoint saved" in line and job in line for line in self.log.read_text().splitlines()))

    def wait_for_tables(self):
        until(lambda: all(c["table_ready"] or c["origin"] == "uploaded" for c in self.get("/corpora")["corpora"]))

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.api.close()
        assert "panicked" not in self.log.read_text()


def problem(reply, status):
    """The detail of an RFC 9457 error."""
    assert reply.status_code == status, reply.text
    assert reply.headers["content-type"] == "application/problem+json"
    assert reply.json()["status"] == status
    return reply.json()["detail"]
