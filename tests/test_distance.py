"""Edit distance: words, sentences, batches and long files."""

import random
from pathlib import Path

import jiwer
import pytest
from harness import problem, run, run_json, write
from rapidfuzz.distance import Levenshtein

SENTENCES = ["I love natural language processing.", "I really like natural language processing course."]


@pytest.mark.parametrize(
    ("call", "distance"),
    [
        (["INTENTION", "EXECUTION", "--sub", 2], 8),
        (["AACGCA", "GAGCTA", "--sub", 2], 4),
        (["HAPPY", "HAPPY", "--sub", 2], 0),
        (["", "", "--sub", 2], 0),
        ([*SENTENCES, "--units", "words", "--sub", 2], 4),
        (["ALIKE", "LOOKS"], 4),
        (["", "a b", "--units", "words"], 2),
        (["Été", "e\u0301te\u0301"], 1),
        (["Été", "e\u0301te\u0301", "--ignore-case"], 0),
        (["ab", "b", "--del", 7], 7),
    ],
)
def test_the_distance_is_alone_on_the_first_line(call, distance):
    assert run("distance", *call).out == f"{distance}\n"
    assert run("distance", *call, "--align").out.startswith(f"{distance}\n")


def test_alignments_and_ties(server):
    second_row = lambda reply: "".join(cell or "-" for cell in reply["rows"][1])  # noqa: E731
    intention = run_json("distance", "INTENTION", "EXECUTION", "--sub", 2, "--align")
    assert (second_row(intention), intention["optimal_count"]) == ("-EXECUTION", "134")
    request = {"a": "ALIGNMENT", "b": "ALIGN", "sub": 2, "align": True}
    assert second_row(server.api.post("/distance", json=request).json()) == "ALIG---N-"
    reply = server.api.post("/distance", json={**request, "ties": "del,ins,sub", "edits": 5}).json()
    assert second_row(reply) == "ALIGN----"
    assert reply["edits"] == [{"operation": "del", "start": [5, 5], "length": 4, "a": "MENT", "b": ""}]


def test_a_batch(server):
    text = "R raining\nH rainy\nH training\n"
    expected = "R raining\nH rainy 4\nH training 1\n"
    assert run("distance", "--batch", write("batch.txt", text), "--sub", 2).out == expected
    assert server.api.post("/distance/batch", json={"batch": text, "sub": 2}).json()["text"] == expected
    assert "bad.txt: line 2" in run("distance", "--batch", write("bad.txt", "R a\nX b\n"), status=1).err
    assert "line 1" in problem(server.api.post("/distance/batch", json={"batch": "H a"}), 422)


def test_the_error_rate_is_jiwers():
    chance = random.Random(0)
    references = [[f"w{at}" for at in range(chance.randint(3, 30))] for _ in range(300)]
    hypotheses = [
        [new for old in words for new in chance.choices([[old], [], ["x"], [old, "y"]], [12, 1, 1, 1])[0]]
        for words in references
    ]
    references, hypotheses = ([" ".join(words) for words in side] for side in (references, hypotheses))
    batch = write("batch.txt", "".join(f"R {a}\nH {b}\n" for a, b in zip(references, hypotheses, strict=True)))
    ours, theirs = (
        run_json("distance", "--batch", batch, "--units", "words"),
        jiwer.process_words(references, hypotheses),
    )
    assert ours["error_rate"] == pytest.approx(theirs.wer)
    assert ours["insertions"] - ours["deletions"] == theirs.insertions - theirs.deletions
    assert f"error rate {theirs.wer:.2%}" in run("distance", "--batch", batch, "--units", "words", "--summary").out


@pytest.mark.parametrize("costs", [(1, 1, 1), (1, 1, 2), (2, 3, 4)])
def test_long_files(server, costs):
    chance = random.Random(1)
    a = "".join(chance.choices("abcé\n", k=12_000))
    b = "".join(chance.choice(["", "x", c + c]) if chance.random() < 0.1 else c for c in a)
    Path("a.txt").write_text(a, "utf-16", newline="\r\n")
    flags = [part for name, cost in zip(("--ins", "--del", "--sub"), costs, strict=True) for part in (name, cost)]
    reply = run_json("distance", "--files", "a.txt", write("b.txt", b), "--align", *flags)
    assert reply["distance"] == Levenshtein.distance(a, b, weights=costs)
    assert ["".join(filter(None, row)) for row in reply["rows"]] == [a, b]
    request = {"a": a, "b": b, **dict(zip(("ins", "del", "sub"), costs, strict=True))}
    assert server.api.post("/distance", json=request).json()["distance"] == reply["distance"]


def test_refusals(server):
    assert run("distance", "--files", write("a.txt", ""), write("b.txt", "ab")).out == "2\n"
    assert "substitution cost is -1" in run("distance", "a", "b", "--sub", -1, status=2).err
    assert "missing.txt" in run("distance", "--files", "a.txt", "missing.txt", status=1).err
    assert "command line" in problem(
        server.api.post("/distance", json={"a": "a" * 3_000_000, "b": "b" * 3_000_000}), 413
    )
    assert "subb" in problem(server.api.post("/distance", json={"a": "", "b": "", "subb": 1}), 400)
