"""Modes, boundaries, schemes, files of pairs and evaluation."""

import pytest
from harness import EXAMPLES, problem, read_tsv, run, run_json, write
from scipy.stats import wilcoxon

GOLD = EXAMPLES / "cognates.psa"


def rows(reply):
    return [" ".join(cell or "-" for cell in row) for row in reply["rows"]]


def test_secondary_alignment(server):
    catfish = ["align", "THE CATFISH HUNTS", "THE CAT FISHES", "--units", "chars"]
    secondary = run_json(*catfish, "--secondary")
    assert (run_json(*catfish)["score"], secondary["score"], secondary["optimal_count"]) == (6, -2, "8")
    assert "×" in run(*catfish, "--secondary", "--matrix-view").out
    request = {"a": "/zit³/", "b": "/ʐʅ⁵¹tʰou¹/", "scheme": "sca", "secondary": True}
    assert rows(server.api.post("/align", json=request).json())[0].startswith("z i t ³ -")


@pytest.mark.parametrize("flags", [["--secondary"], ["--boundary", "."]])
def test_breaks_are_kept_for_secondary_alignment(flags):
    assert rows(run_json("align", "/pa.ta/", "/pa.ka/", *flags)) == ["p a . t a", "p a . k a"]
    lexicon = write("words.tsv", "word\tipa\none\t/pa.ta/\ntwo\t/pat.a/\n")
    assert len(run("pairs", lexicon, "--top", 1, "-o", "-", *flags).out.splitlines()) == 3


def test_a_scoring_under_which_all_pairs_tie_is_pointed_out():
    assert "every pair ties" in run("align", "/pa/", "/ki/", "--scheme", "levenshtein", "--mode", "local").err


def test_xsampa_and_latex():
    assert rows(run_json("align", "[pHisA~s]", "/nHA~s/", "--xsampa")) == ["p ɥ i s ɑ̃ s", "n ɥ - - ɑ̃ s"]
    assert "-- & a & t" in run("align", "/at/", "/pat/", "--latex").out


@pytest.mark.parametrize("scheme", ["simple", "levenshtein", "features", "sca", "cognate"])
@pytest.mark.parametrize("mode", ["global", "local", "overlap", "fit"])
def test_all_pairs_take_every_scheme_and_mode(scheme, mode):
    flags = ["--scheme", scheme, "--mode", mode]
    lexicon = write("words.tsv", "word\tipa\nhand\thænd\nhant\thant\nand\tænd\n")
    run("pairs", lexicon, "--top", 1, "-o", "out.tsv", *flags)
    edge = read_tsv("out.tsv")[0]
    best = run_json("neighbours", "hand", "--corpus", lexicon, *flags)["neighbours"][0]
    aligned = run_json("align", "hand", edge["target_word"], "--corpus", lexicon, *flags)
    assert int(edge["score"]) == best["score"] == aligned["score"]


@pytest.mark.parametrize(
    "text", ["/at/\t/pat/\n", "My pairs\n\na,b\nat,pat\n", '"at"\t"pat"\n', "Title\nlabel\none\ta t\ntwo\tp a t\n"]
)
def test_a_file_of_pairs(server, text):
    run("align", "--batch", write("pairs.txt", text), "-o", "out.tsv")
    [pair] = read_tsv("out.tsv")
    assert [pair[name] for name in ("aligned_a", "aligned_b", "score")] == ["- a t", "p a t", "1"]
    assert server.result(server.submit("align", batch=text)).decode() == open("out.tsv").read()


def test_spellings_in_a_file_of_pairs(server):
    pairs = write("pairs.tsv", "puisant\tpaysans\n")
    assert "read as IPA" in run("align", "--batch", pairs).err
    assert run("align", "--batch", pairs, "--corpus", "en", status=1).err.startswith(
        "error: pairs.tsv: line 1: “puisant”"
    )
    assert run("align", "--batch", write("pairs.tsv", "puissance\tnuance\n"), "--corpus", "fr").out.endswith(
        "\t0\t0.00\n"
    )
    assert "line 2" in problem(server.api.post("/jobs", json={"kind": "align", "batch": "pa\tta\nka\n"}), 422)


def test_written_alignments_are_their_own_gold():
    run("align", "--batch", GOLD, "--mismatch", -5, "-o", "ours.psa")
    assert run_json("evaluate", "ours.psa", "--mismatch", -5) == {"pairs": 5, "pas": 100, "cs": 100, "sps": 100}
    report = run_json("evaluate", GOLD, "--mismatch", -5, "--misses")
    assert report["pas"] == 100 - 20 * len(report["misses"]) < 100
    assert "gold  d ɔː - t ə" in run("evaluate", GOLD, "--mismatch", -5, "--misses").out


def test_two_settings_are_compared_as_scipy_does():
    title, *blocks = GOLD.read_text().replace("\n", "\n\n", 1).split("\n\n")
    settings = ["--scheme sca", "--mismatch -5"]
    each = [
        [run_json("evaluate", write("one.psa", f"{title}\n{block}"), *flags.split())["cs"] for block in blocks]
        for flags in settings
    ]
    test = run_json("evaluate", GOLD, *settings[0].split(), "--compare", settings[1])["wilcoxon"]
    assert test["p_value"] == pytest.approx(wilcoxon(*each).pvalue)
    assert "scoring flags" in run("evaluate", GOLD, "--compare", "--top 3", status=2).err


def test_sca_on_the_tonal_pairs(reference):
    report = run_json(
        "evaluate", reference / "alignments/tonal.psa", "--scheme", "sca", "--secondary", "--compare", "--scheme sca"
    )
    assert report["pairs"] == 543 and report["pas"] >= 85.1 and report["wilcoxon"]["p_value"] < 0.01
    assert all(report[name] > report["compared"][name] for name in ("pas", "cs", "sps"))


def test_a_scoring_that_ties_every_pair_is_said_once(server):
    [warning] = server.api.post(
        "/align", json={"a": "/pa/", "b": "/ta/", "scheme": "levenshtein", "mode": "local"}
    ).json()["warnings"]
    assert "every pair ties" in warning
    assert run("align", "/pa/", "/ta/", "--scheme", "levenshtein", "--mode", "local").err == f"warning: {warning}\n"
