"""The server under load, and the web app in Chromium."""

import json
import os
import random
import re
import shutil
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any
from urllib.parse import quote
from urllib.request import ProxyHandler, Request, build_opener

import inputs
from measuring import BINARY, Bench, agree, row, table, target, timed
from playwright.sync_api import sync_playwright

# From the keystroke until the alignment and the matrix are redrawn and laid out.
KEYSTROKE = """async ([side, text]) => {
    const input = document.querySelectorAll('.word-field input')[side], started = performance.now();
    input.value = text;
    input.dispatchEvent(new Event('input', {bubbles: true}));
    await new Promise(done => { const c = new MessageChannel(); c.port1.onmessage = done; c.port2.postMessage(0) });
    document.body.getBoundingClientRect();
    const shown = document.querySelector('.strip').ariaLabel.split(' over ')[side].replace(/[ -]/g, '');
    return [performance.now() - started, `/${shown}/`];
}"""


def ask(url: str, body: object = None, method: str | None = None) -> Any:
    data = None if body is None else json.dumps(body).encode()
    with build_opener(ProxyHandler({})).open(Request(url, data, method=method)) as reply:
        return json.loads(reply.read() or "null")


@contextmanager
def server(bench: Bench, *flags: object) -> Iterator[str]:
    with server_process(bench, *flags) as (url, _):
        yield url


@contextmanager
def server_process(bench: Bench, *flags: object) -> Iterator[tuple[str, int]]:
    """Its address and its process id."""
    command = [
        BINARY,
        "serve",
        "--bind",
        "127.0.0.1:0",
        "--data-dir",
        bench.folder / "data",
        "--threads",
        bench.threads,
    ]
    with subprocess.Popen(
        list(map(str, [*command, *flags])), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as process:
        try:
            assert process.stdout
            yield process.stdout.readline().split()[-1], process.pid
        finally:
            process.terminate()


def wrk(bench: Bench, url: str, paths: list[str], connections: int, seconds: int) -> list[str]:
    """The command that keeps asking for these paths, and then prints its 99th percentile and its counts."""
    listed = ", ".join(f'"{path}"' for path in paths)
    script = bench.folder / f"load-{connections}.lua"
    script.write_text(f"""paths = {{{listed}}}
        request = function() return wrk.format("GET", paths[math.random(#paths)]) end
        done = function(all, latency) print("p99", latency:percentile(99), all.requests, all.errors.status) end""")
    return ["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout", "60s", "-s", str(script), url]


def load(bench: Bench, url: str, paths: list[str]) -> tuple[float, float]:
    """The 99th percentile in milliseconds, and the requests a second, at 32 connections."""
    output = subprocess.check_output(wrk(bench, url, paths, connections=32, seconds=5), text=True)
    p99, requests, errors = map(float, re.findall(r"p99\s+(.*)", output)[0].split())
    agree("failed requests", errors, 0)
    return p99 / 1000, requests / 5


@contextmanager
def heavy_requests(bench: Bench, url: str, words: list[str]) -> Iterator[None]:
    """Keeps 16 clients asking for the largest networks under the slowest scoring."""
    paths = [f"/api/v1/corpora/fr/ego?word={word}&depth=3&scheme=cognate&min_similarity=60" for word in words]
    with subprocess.Popen(wrk(bench, url, paths, connections=16, seconds=600), stdout=subprocess.DEVNULL) as clients:
        try:
            yield
        finally:
            clients.terminate()


def requests(bench: Bench) -> None:
    words, chance = inputs.lexicon(bench), random.Random(0)
    sample = [quote(f"/{''.join(word)}/") for word in chance.sample(list(words)[:20_000], 500)]
    large = inputs.save(bench, "large.tsv", inputs.enlarged(words))
    table("Server", "Work", "Measured", "Target")
    started = time.perf_counter()
    with server(bench) as url:
        ask(f"{url}/api/v1/corpora/fr/neighbours?word=puissant")
        seconds = time.perf_counter() - started
    row("From a first start to the first neighbours", f"{seconds:.2f} s", target("1 s", seconds < 1))

    with server(bench, "--corpus", large) as url:
        api = f"{url}/api/v1"
        while not all(corpus["table_ready"] for corpus in ask(f"{api}/corpora")["corpora"]):
            time.sleep(0.5)
        questions = {
            f"An ego network of depth {depth}": [f"ego?word={word}&depth={depth}" for word in sample[:40]]
            for depth in (1, 3)
        }
        for scheme in ["heard", "cognate"]:
            questions[f"Neighbours under `{scheme}`"] = [
                f"neighbours?word={word}&scheme={scheme}" for word in sample[:40]
            ]
        questions["A chain"] = [f"path?a={a}&b={b}" for a, b in zip(sample[:40], sample[40:80], strict=True)]
        for name, paths in questions.items():
            times = [1000 * timed(lambda path=path: ask(f"{api}/corpora/fr/{path}"), 1) for path in paths]  # type: ignore[misc]
            row(
                name,
                f"median {statistics.median(times):.0f} ms, slowest of 40 {max(times):.0f} ms",
                target("200 ms", max(times) < 200),
            )

        job = ask(f"{api}/jobs", {"kind": "pairs", "corpus": "large", "top": 20, "scheme": "cognate"})["id"]
        starts = [quote(spelling[:3]) for spelling in chance.sample(list(words.values())[:20_000], 500)]
        look_ups = {
            "Neighbours from the table": [f"neighbours?word={word}" for word in sample],
            "Neighbours under `simple`, live": [f"neighbours?word={word}&gap=-2" for word in sample],
            "Neighbours under `features`": [f"neighbours?word={word}&scheme=features" for word in sample],
            "Neighbours under `heard`": [f"neighbours?word={word}&scheme=heard" for word in sample],
            "Completion": [f"words?q={start}" for start in starts],
        }
        for during, is_heavy in [("a job", False), ("a job and 16 heavy requests", True)]:
            with heavy_requests(bench, url, sample) if is_heavy else nullcontext():
                for name, paths in look_ups.items():
                    p99, rate = load(bench, url, [f"/api/v1/corpora/fr/{path}" for path in paths])
                    row(
                        f"{name}, during {during}", f"p99 {p99:.0f} ms, {rate:,.0f} a second", target("50 ms", p99 < 50)
                    )
        agree("the job's state", ask(f"{api}/jobs/{job}")["state"], "running")
        ask(f"{api}/jobs/{job}", method="DELETE")


def browser(bench: Bench) -> None:
    chance = random.Random(0)

    def word() -> str:
        return "/" + "".join(chance.choice("pkmnlsʁ") + chance.choice("aiuoɛ") for _ in range(10)) + "/"

    with server(bench) as url, sync_playwright() as playwright:
        while not all(corpus["table_ready"] for corpus in ask(f"{url}/api/v1/corpora")["corpora"]):
            time.sleep(0.5)
        page = playwright.chromium.launch(
            executable_path=os.environ.get("PARONYM_CHROMIUM") or shutil.which("chromium")
        ).new_page()
        page.goto(url, wait_until="networkidle")
        sent = page.evaluate("performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)")
        table("Browser", "Work", "Measured", "Target")
        row("The first page, with its font", f"{sent / 1000:.0f} kB", target("650 kB", sent < 650_000))

        words, times = [word(), word()], []
        page.set_viewport_size({"width": 1280, "height": 1400})
        page.goto(f"{url}/?a={words[0]}&b={words[1]}", wait_until="networkidle")
        for stroke in range(100):
            # In either word, a segment is deleted anywhere, and then another typed in its place.
            side = stroke // 2 % 2
            if stroke % 2 == 0:
                at = chance.randrange(1, 21)
                words[side] = words[side][:at] + words[side][at + 1 :]
            else:
                words[side] = words[side][:at] + chance.choice("pkmnaiu") + words[side][at:]
            milliseconds, shown = page.evaluate(KEYSTROKE, [side, words[side]])
            agree("the word on show", shown, words[side])
            times.append(milliseconds)
            page.wait_for_timeout(100)
        median, slow = statistics.median(times), sorted(times)[94]
        row(
            "A keystroke, with two words of 20 segments",
            f"median {median:.1f} ms, p95 {slow:.1f} ms",
            target("16.7 ms", slow < 16.7),
        )

        page.goto(f"{url}/neighbours?word=porter&view=network&depth=3&min_similarity=30")
        page.wait_for_selector(".network[aria-busy=false]")
        size = page.get_by_text("trimmed to its strongest part").inner_text().split(": ")[1].rstrip(".")
        frames = page.evaluate("""async () => {
            const frame = document.querySelector('.network'), times = [];
            for (let step = 0; step < 60; step++) {
                const deltaY = step % 20 < 10 ? -20 : 20;
                frame.dispatchEvent(new WheelEvent('wheel', {deltaY, clientX: 600, clientY: 600}));
                times.push(await new Promise(requestAnimationFrame));
            }
            return 59000 / (times[59] - times[0]);
        }""")
        row(f"Zooming a network of {size}", f"{frames:.0f} frames a second", "")
