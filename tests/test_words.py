"""`segment`, `align` and `neighbours` on the command line."""

import subprocess
from pathlib import Path

import pytest
from harness import BINARY, LEXICON, run, run_json


def test_segment_prints_each_variant_and_warns_apart():
    done = run("segment", "p(ə)tʃi%")
    assert done.out == "p ə t͡ʃ i %\np t͡ʃ i %\n"
    assert "“%” (U+0025) at position 8" in done.err
    assert run("segment", "ˈbaɪt", "--multigraphs", "aɪ", "--keep-stress").out == "ˈ b aɪ t\n"


def test_align_looks_up_french_spellings():
    reply = run_json("align", "puissance", "nuance", "--gap", "-2", "--matrix-view")
    assert (reply["score"], reply["optimal_count"]) == (-2, "1")
    assert reply["rows"] == [["p", "ɥ", "i", "s", "ɑ̃", "s"], ["n", "ɥ", None, None, "ɑ̃", "s"]]
    assert reply["matrix"]["values"][0] == [0, -2, -4, -6, -8]


def test_other_pronunciations_are_mentioned():
    assert "“est” is taken as /e/; it is also /ɛst/" in run("align", "est", "/e/").err


def test_typed_ipa_is_segmented_as_the_corpus_is():
    assert run_json("align", "/baɪt/", "bite", "--corpus", "en")["rows"] == [["b", "aɪ", "t"]] * 2
    assert run_json("align", "above", "/əbʌv/", "--corpus", "en")["similarity"] == 100


def test_neighbours_rank_by_similarity_then_node():
    reply = run_json("neighbours", "sea", "--corpus", LEXICON, "-k", 4)
    assert reply["query"]["node"]["words"] == ["see", "sea"]
    found = [(n["node"], n["words"], n["score"]) for n in reply["neighbours"]]
    assert found == [(4, ["seat"], 1), (0, ["so"], 0), (2, ["key"], 0), (3, ["tea", "tee"], 0)]


def test_french_has_lemmas_and_its_damage_mended():
    node = run_json("neighbours", "marins", "-k", 1)["query"]["node"]
    assert (node["ipa"], node["lemmas"], sorted(node["parts_of_speech"])) == ("maʁɛ̃", ["marin"], ["ADJ", "NOM"])


def test_a_score_table_in_any_encoding():
    Path("table.csv").write_text(";p;b\r\np;3;2\r\nb;2;3\r\n", encoding="utf-16")
    assert run_json("align", "/pa/", "/ba/", "--matrix", "table.csv")["score"] == 3


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["align", "puisance", "nuance"], 1, "Did you mean puissance"),
        (["neighbours", "zzzzzq"], 1, "IPA between slashes"),
        (["align", "/a/", "/b/", "--gap", "2"], 2, "write a penalty as -2"),
        (["align", "/a/", "/b/", "--mode", "best"], 2, "global, local, overlap, fit"),
        (["align", "/a/", "/b/", "--matrix", "none.tsv"], 1, "none.tsv"),
        (["neighbours", "a", "--corpus", "xx"], 1, "a corpus is fr, en, de, es or the path"),
        (["pairs", "fr", "-o", "x"], 2, "--dense"),
        (["pairs", "fr", "--top", "0", "-o", "x"], 2, "1 or more"),
        (["pairs", "fr", "--dense", "-o", "x.csv"], 2, "bin or npy"),
        (["pairs", "fr", "--min-similarity", "nan", "-o", "x"], 2, "not a finite number"),
        (["pairs", LEXICON, "--top", "1", "-o", "no/x"], 1, "no/x"),
        (["pairs", LEXICON, "--top", "1", "-o", LEXICON], 2, "is an input"),
        (["pairs", LEXICON, "--dense", "--mode", "fit", "-o", "x"], 1, "not symmetric"),
    ],
)
def test_faults_say_what_to_change(arguments, status, message):
    assert message in run(*arguments, status=status).err
    assert list(Path().iterdir()) == []


def test_a_closed_pipe_is_no_fault():
    command = [BINARY, "pairs", "fr", "--limit", "3000", "--top", "50", "-o", "-"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"source\t")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
