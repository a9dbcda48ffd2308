"""`--max-distance`: the pairs within a few edits, and the graph that they make."""

import itertools
import json
from pathlib import Path

import networkx
import pytest
from harness import button, problem, read_tsv, rows_of, run, run_json, write
from playwright.sync_api import expect
from rapidfuzz.distance import Levenshtein

WORDS = "cat\tkæt\ncot\tkɑt\ndot\tdɑt\ndog\tdɑɡ\na\tə\noh\to\nplant\tplænt\nplank\tplæŋk\n"


@pytest.mark.parametrize("edits", [1, 2])
def test_the_pairs_are_rapidfuzzs_in_one_run_in_shards_and_in_a_job(server, edits):
    call = ["pairs", "en", "--limit", 1200, "--max-distance", edits]
    run(*call, "-o", "all.tsv")
    sounds = [node["ipa"].split() for node in read_tsv("all.tsv.nodes.tsv")]
    pairs = itertools.combinations(range(len(sounds)), 2)
    distances = ((a, b, Levenshtein.distance(sounds[a], sounds[b])) for a, b in pairs)
    expected = [(a, b, -distance) for a, b, distance in distances if distance <= edits]
    assert [(int(e["source"]), int(e["target"]), int(e["score"])) for e in read_tsv("all.tsv")] == expected
    assert json.loads(Path("all.tsv.json").read_text())["settings"]["max_distance"] == edits

    for part in range(3):
        run(*call, "--shard", f"{part}/3", "-o", f"part{part}.tsv")
    run("merge", "part0.tsv", "part1.tsv", "part2.tsv", "-o", "merged.tsv")
    job = server.submit(corpus="en", limit=1200, max_distance=edits)
    assert Path("merged.tsv").read_bytes() == Path("all.tsv").read_bytes() == server.result(job)


def test_similarity_is_that_of_the_edits():
    rows = rows_of(run("pairs", write("words.tsv", WORDS), "--max-distance", 1, "-o", "-").out)
    assert [(row["source_word"], row["target_word"], row["similarity"]) for row in rows] == [
        ("cat", "cot", "66.67"),
        ("cot", "dot", "66.67"),
        ("dot", "dog", "66.67"),
        ("a", "oh", "0.00"),
    ]


def test_clusters_keep_an_edge_of_similarity_0():
    rows = rows_of(run("clusters", write("words.tsv", WORDS), "--max-distance", 1, "-o", "-").out)
    cluster = {row["word"]: row["cluster"] for row in rows}
    assert cluster["a"] == cluster["oh"] != cluster["cat"] == cluster["cot"]
    assert cluster["plant"] != cluster["plank"]


def test_a_chain_changes_one_sound_a_step_or_names_a_distance_that_has_one():
    call = ["--corpus", write("words.tsv", WORDS), "--max-distance", 1]
    assert [link["word"] for link in run_json("path", "cat", "dog", *call)["chain"]] == ["cat", "cot", "dot", "dog"]
    refusal = run("path", "plant", "plank", *call, status=1).err
    assert "in steps of 1 edit; there is one with --max-distance 2" in refusal


def test_a_words_network_is_that_of_the_pairs(server):
    run("pairs", "en", "--max-distance", 1, "-o", "all.tsv")
    whole = networkx.Graph((int(edge["source"]), int(edge["target"])) for edge in read_tsv("all.tsv"))
    ego = server.get("/corpora/en/ego", word="blanket", depth=2, max_distance=1)
    nodes = [node["node"] for node in ego["nodes"]]
    found = networkx.Graph((nodes[edge["source"]], nodes[edge["target"]]) for edge in ego["edges"])
    expected = networkx.ego_graph(whole, nodes[0], radius=2)
    assert len(nodes) > 3 and networkx.utils.graphs_equal(found, expected)


def test_another_measure_of_closeness_is_refused(server):
    call = ["pairs", "en", "--max-distance", 1, "-o", "-"]
    assert "takes no other scoring" in run(*call, "--scheme", "heard", status=2).err
    assert "takes no other scoring" in run(*call, "--gap", -2, status=2).err
    assert "cannot be used with" in run(*call, "--top", 3, status=2).err
    both = server.api.get("/corpora/en/clusters", params={"max_distance": 1, "min_similarity": 60})
    assert "not both" in problem(both, 400)


def test_the_pages_join_words_by_edits(page):
    page.goto("/neighbours?corpus=es&word=casa&view=chain&to=perro&scheme=heard&common=true")
    page.get_by_label("Join words").select_option("One sound apart")
    expect(page.get_by_role("heading", name="4 steps")).to_be_visible()
    expect(page.get_by_label("Similarity from")).to_have_count(0)

    page.goto("/neighbours?corpus=en&word=orange&view=chain&to=dog&max_distance=1&common=true")
    expect(page.locator("main")).to_contain_text("There is no chain that changes 1 sound a step")
    button(page, "Use 2 sounds, which has one").click()
    expect(page.locator(".step").first).to_contain_text("orange →")

    page.goto("/neighbours?corpus=en&word=blanket&view=network&depth=1&max_distance=1&scheme=heard")
    expect(page.locator(".network")).to_contain_text("blankets")

    page.goto("/jobs?corpus=en&limit=300&scheme=heard")
    page.get_by_label("Keep", exact=True).select_option("Pairs within a few edits")
    page.get_by_role("button", name="Start").click()
    expect(page.locator("main")).to_contain_text("Pairs within 1 edit in")
