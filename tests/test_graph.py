"""Measures, ego networks, chains, rhymes, clusters and histograms."""

import io
import math
from collections import Counter

import networkx
import numpy
import pytest
from harness import problem, read_csv, read_tsv, run, run_json, write
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

SEA = "word,ipa,frequency\nsea,si,10\nsee,si,100\ntea,ti,10\ntee,ti,1\nkey,ki,100\nseat,sit,10\nso,so,1000\neat,it,10\n"


@pytest.fixture(scope="module")
def french(tmp_path_factory):
    """The graph at similarity 60, as `pairs` writes it."""
    path = tmp_path_factory.mktemp("graph") / "edges.tsv"
    run("pairs", "fr", "--min-similarity", 60, "-o", path)
    graph = networkx.Graph()
    graph.add_weighted_edges_from((int(e["source"]), int(e["target"]), float(e["similarity"])) for e in read_tsv(path))
    return graph


def test_the_measures_of_sea():
    run("measures", write("sea.csv", SEA), "--words", write("list.txt", "sea\nseaa\n/sa/\n"), "-o", "out.csv")
    sea, missing, made_up = read_csv("out.csv")
    counts = [sea[name] for name in ("density", "substitutions", "additions", "deletions", "mean_frequency", "pld20")]
    assert counts == ["4", "3", "1", "0", "280.25", ""]
    assert float(sea["clustering"]) == pytest.approx(1 / 6, abs=1e-6)
    assert float(sea["log_frequency_sum"]) == pytest.approx(sum(map(math.log1p, (11, 100, 10, 1000))))
    assert sea["homophones"] == "see" and "see" not in sea["neighbours"]
    assert (missing["word"], missing["density"]) == ("seaa", "") and "not" in missing["note"]
    assert made_up["neighbours"] == "so, see"


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("condition,string\nreal,sea\nreal,so\n", ["--words-column", "String"]),
        ("item,Target word,RT\n1,sea,512\n2,so,498\n", []),
        ("word,ipa\nsea,n/a\nso,-\n", []),
        ("sea\t/si/\nso\t/so/\n", []),
    ],
)
def test_the_words_of_a_spreadsheet_are_found(text, flags):
    run("measures", write("sea.csv", SEA), "--words", write("list.csv", text), *flags, "-o", "out.tsv")
    assert [(row["word"], row["density"]) for row in read_tsv("out.tsv")] == [("sea", "4"), ("so", "1")]


def test_doubts_about_a_list_are_said():
    call = ["measures", write("sea.csv", SEA), "--words", "list.csv", "-o"]
    write("list.csv", "subject,target,prime\n1,sea,so\n2,tea,key\n")
    assert "(target, prime); choose one (--words-column)" in run(*call, "-", status=1).err
    assert ".csv" in run(*call, "out.xlsx", status=2).err
    write("list.csv", "/siː/\n")
    assert "no word of this corpus has iː" in run(*call, "-").out


def test_variants_can_be_left_out():
    lexicon = write("words.tsv", "word\tipa\nthe\tðə\nthe\tði\nthey\tðe\n")
    density = lambda *flags: run("measures", lexicon, "-o", "-", *flags).out.splitlines()[1].split("\t")[2]  # noqa: E731
    assert (density(), density("--exclude-variants")) == ("2", "1")


def test_substitutions_are_lexiques_voisphon(lexique):
    run("measures", lexique, "--multigraphs", "", "-o", "out.tsv")
    ours = {}
    for node in read_tsv("out.tsv"):
        for spelling in [node["word"], *node["homophones"].split(", ")]:
            ours.setdefault(spelling, set()).add(int(node["substitutions"]))
    header, *rows = (line.split("\t") for line in lexique.read_text("latin-1").splitlines())
    column = next(at for at, name in enumerate(header) if name.endswith("voisphon"))
    spellings = {"FAUX": "faux", "VRAI": "vrai"}
    differing = [row[0] for row in rows if int(row[column]) not in ours.get(spellings.get(row[0], row[0]), ())]
    assert (len(rows), differing) == (142_694, [])


def test_pld20_and_the_reverse_search(server):
    run("measures", "en", "-o", "out.tsv")
    run("pairs", "en", "--min-similarity", 100, "-o", "none.tsv")
    rows, words = read_tsv("out.tsv"), [node["ipa"].split() for node in read_tsv("none.tsv.nodes.tsv")]
    nearest = numpy.sort(cdist(words[::2000], words, scorer=Levenshtein.distance))[:, 1:21]
    assert [float(row["pld20"]) for row in rows[::2000]] == pytest.approx(nearest.mean(axis=1))

    found = server.get("/corpora/en/measures", min_density=10, max_density=12, min_length=5, max_frequency=3, limit=50)
    fits = lambda row: 10 <= int(row["density"]) <= 12 and int(row["length"]) >= 5 and float(row["frequency"]) <= 3  # noqa: E731
    assert [row["word"] for row in found["rows"]] == [row["word"] for row in rows if fits(row)][:50]


def test_an_ego_network_is_the_graphs(server, french):
    ego = server.get("/corpora/fr/ego", word="puissant", depth=2, min_similarity=60)
    nodes = [node["node"] for node in ego["nodes"]]
    expected = networkx.ego_graph(french, nodes[0], radius=2)
    assert not ego["trimmed"] and set(nodes) == set(expected)
    edges = {frozenset((nodes[edge["source"]], nodes[edge["target"]])) for edge in ego["edges"]}
    assert edges == set(map(frozenset, expected.edges))
    file = server.api.get("/corpora/fr/ego?word=puissant&depth=2&min_similarity=60&format=gexf").content
    assert networkx.is_isomorphic(networkx.read_gexf(io.BytesIO(file)), expected)

    thin = server.get("/corpora/fr/ego", word="puissant", min_similarity=40, max_similarity=49)
    assert thin["edges"] and all(40 <= edge["similarity"] <= 49 for edge in thin["edges"])
    large = server.get("/corpora/fr/ego", word="porter", depth=3, min_similarity=30)
    assert large["trimmed"] and len(large["nodes"]) <= 500 and len(large["edges"]) <= 6000


def test_a_chain_has_the_fewest_steps_then_the_greatest_weight(french):
    chain = run_json("path", "porter", "marcher", "--min-similarity", 60)["chain"]
    shortest = list(networkx.all_shortest_paths(french, chain[0]["node"], chain[-1]["node"]))
    weight = lambda path: networkx.path_weight(french, path, "weight")  # noqa: E731
    assert len(shortest) > 1 and [link["node"] for link in chain] in shortest
    assert weight([link["node"] for link in chain]) == pytest.approx(max(map(weight, shortest)))


def test_no_chain_offers_a_threshold_that_has_one(server):
    none = server.get("/corpora/fr/path", a="trottoir", b="falaise", min_similarity=90)
    offered = server.get("/corpora/fr/path", a="trottoir", b="falaise", min_similarity=none["suggested_min_similarity"])
    assert none["chain"] == [] and [offered["chain"][at]["word"] for at in (0, -1)] == ["trottoir", "falaise"]
    assert "--min-similarity" in run("path", "trottoir", "falaise", "--min-similarity", 90, status=1).err


def test_minimal_pairs_rhymes_and_filters(server):
    pairs = server.get("/corpora/en/minimal-pairs", word="cat")["pairs"]
    assert {pair["words"][0]: pair["contrast"] for pair in pairs}["bat"] == ["k", "b"]
    assert len(pairs) == server.get("/corpora/en/measures", words="cat")["rows"][0]["substitutions"]
    rhymes = server.get("/corpora/en/rhymes", word="nation", k=1000)
    richness = [rhyme["richness"] for rhyme in rhymes["rhymes"]]
    assert rhymes["rhyme"] == "eɪʃən" and richness == sorted(richness, reverse=True) and richness[0] > richness[-1]

    query = {"word": "chanter", "pos": "NOM", "min_frequency": 1, "max_length": 4, "hide_same_lemma": True}
    for node in server.get("/corpora/fr/neighbours", **query)["neighbours"]:
        assert "NOM" in node["parts_of_speech"] and node["frequency"] >= 1 and len(node["segments"]) <= 4
        assert "chanter" not in node["lemmas"]
    assert "soup" in server.get("/corpora/fr/neighbours", word="soupe", against="en")["neighbours"][0]["words"]


def test_clusters_are_repeatable_connected_and_good(server, french):
    run("clusters", "fr", "--min-similarity", 60, "-o", "out.tsv", "--threads", 1)
    members = {}
    for row in read_tsv("out.tsv"):
        if int(row["node"]) in french:
            members.setdefault(row["cluster"], []).append(int(row["node"]))
    assert all(networkx.is_connected(french.subgraph(nodes)) for nodes in members.values())
    modularity = networkx.community.modularity(french, members.values())
    assert (
        modularity
        > networkx.community.modularity(french, networkx.community.louvain_communities(french, seed=0)) - 0.005
    )
    assert server.get("/corpora/fr/clusters", min_similarity=60)["modularity"] == pytest.approx(modularity, abs=1e-4)
    assert server.result(server.submit("clusters", corpus="fr", min_similarity=60)).decode() == open("out.tsv").read()


def test_a_graph_that_cannot_fit_is_refused_with_the_estimate(server):
    assert "GB of memory" in run("clusters", "en", "--min-similarity", -100, "-o", "out.tsv", status=1).err
    assert "raise the threshold" in problem(server.api.get("/corpora/fr/clusters?min_similarity=-20"), 413)


def test_histograms_are_exact(server):
    scores = numpy.frombuffer(run("pairs", "fr", "--limit", 1500, "--dense", "-o", "-").stdout, "int8")
    run("pairs", "fr", "--limit", 1500, "--min-similarity", 40, "-o", "edges.tsv")
    counted = server.get("/corpora/fr/histogram", limit=1500)
    assert {tally["value"]: tally["pairs"] for tally in counted["scores"]} == Counter(scores.tolist())
    assert sum(tally["pairs"] for tally in counted["similarities"] if tally["value"] >= 40) == len(
        read_tsv("edges.tsv")
    )
    job = server.submit("histogram", corpus="fr", limit=1500)
    assert server.result(job) == run("histogram", "fr", "--limit", 1500, "-o", "-").stdout
