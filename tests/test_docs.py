"""Every command that the docs and the help show is run, and every link leads somewhere."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from harness import BINARY, EXAMPLES, ROOT, run

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]
COMMANDS = re.findall(r"^  ([a-z]+)  ", run("--help").out.split("Options:")[0], re.MULTILINE)


def run_lines(text, server, start):
    shutil.copytree(EXAMPLES, "examples")
    script = ["set -eu -o pipefail", f'paronym() {{ "{BINARY}" "$@"; }}']
    for line in (line.split("  #")[0].strip() for line in text.replace("\\\n", "").splitlines()):
        program, *arguments = line.split() or [""]
        if program == "paronym" and arguments[:1] in ([], ["serve"]):
            flags = re.sub(r"--(bind|data-dir) \S+", "", " ".join(arguments[1:]))
            running = start(*flags.split())
            assert running.get("/health")["version"]
            running.kill()
        elif program.startswith(("scripts/", "bench/")):
            assert os.access(ROOT / program, os.X_OK)
        elif re.match(r"(\w+=\$\()?(paronym|curl) ", line):
            script.append(line.replace("http://127.0.0.1:3000", server.url))
    done = subprocess.run(["bash", "-c", "\n".join(script)], capture_output=True, env={**os.environ, "no_proxy": "*"})
    assert done.returncode == 0 and b'"about:blank"' not in done.stdout, done.stderr.decode()


@pytest.mark.parametrize("command", [command for command in COMMANDS if command != "help"])
def test_the_examples_in_the_help_run(server, start, command):
    examples = run(command, "--help", env={**os.environ, "COLUMNS": "80"}).out.split("Example")[1]
    assert f"paronym {command}" in examples
    run_lines(examples, server, start)


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_a_page_runs_and_its_links_hold(server, start, path):
    text = Path(path).read_text()
    run_lines("\n".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL)), server, start)
    links = re.findall(r"\]\((?!http)([^)#]+)", text)
    assert [link for link in links if not (path.parent / link).exists()] == []
