"""Many words aligned at once: the command, its files, the route, `evaluate`, and the page."""

import gzip
import tarfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import EXAMPLES, button, problem, read_csv, run, run_json, saved, workbook, write
from playwright.sync_api import expect

DAUGHTER = EXAMPLES / "daughter.msa"
HAND = ["h æ n d", "h a n t", "h ɔ n -"]
NAMES = ["English", "German", "Danish"]
TABLE = "Language,IPA\nEnglish,hænd\nGerman,hant\nDanish,hɔn\n"
MANY = "/?view=many&scheme=cognate&secondary=true"


def rows(reply):
    return [" ".join(cell or "-" for cell in row) for row in reply["rows"]]


@pytest.mark.parametrize(
    "words",
    [
        ["/hænd/", "/hant/", "/hɔn/"],
        ["hænd", "hant", "hɔn"],
        ["h æ n d", "h a n t", "h ɔ n"],
        ["h{nd", "hant", "hOn", "--xsampa"],
    ],
)
def test_words_are_typed_in_any_way(words):
    assert rows(run_json("multialign", *words)) == HAND


def test_spellings_are_looked_up_or_guessed():
    assert rows(run_json("multialign", "string", "sting", "--corpus", "en"))[1] == "s t - ɪ ŋ"
    assert "word 2" in run("multialign", "sting", "smeeple", "--corpus", "en", status=1).err
    assert "is a guess" in run("multialign", "sting", "smeeple", "--corpus", "en", "--guess").err
    listed = run_json("multialign", "--words", write("words.txt", "string\nsting\n"), "--corpus", "en")
    assert (listed["names"], rows(listed)[1]) == (["string", "sting"], "s t - ɪ ŋ")


@pytest.mark.parametrize(
    "content",
    [
        TABLE,
        TABLE.replace(",", ";").replace("\n", "\r\n").encode("utf-16"),
        gzip.compress(f"My words\n\n{TABLE}".encode()),
        "English\thænd\nGerman\thant\nDanish\thɔn\n",
        "ID\tDOCULECT\tCONCEPT\tIPA\tTOKENS\n1\tEnglish\thand\tx\th æ n d\n2\tGerman\thand\tx\th a n t\n"
        "3\tDanish\thand\tx\th ɔ n\n",
        "Germanic\nhand\nEnglish\th\tæ\tn\td\nGerman.\th\ta\tn\tt\nDanish.\t-\th\tɔ\tn\nLOCAL..\t*\t*\t*\t.\n",
        "English: hænd\nGerman: hant\nDanish hɔn\n",
        "Germanic\nhand\nEnglish\thænd\nGerman\thant\nDanish\thɔn\n",
        workbook(Words=[line.split(",") for line in TABLE.splitlines()]),
    ],
    ids=["csv", "utf-16", "gzip", "no header", "word list", "msa", "typed", "msq", "xlsx"],
)
def test_any_file_gives_the_same(content):
    reply = run_json("multialign", "--words", saved(content))
    assert (reply["names"], rows(reply)) == (NAMES, HAND)


def test_a_line_of_words_and_ready_made_segments():
    assert rows(run_json("multialign", "--words", saved("hænd, hant, hɔn\n"))) == HAND
    reply = run_json("multialign", "--words", saved("Language,Concept,Segments\nA,egg,ai\nB,eight,á/a t\n"))
    assert rows(reply) == ["ai -", "á/a t"]
    assert "several concepts" in reply["warnings"][0]


def test_a_bad_row_is_reported_and_the_rest_go_on():
    done = run("multialign", "--words", saved(TABLE + "Gothic,?\n"))
    assert "line 5 skipped" in done.err
    assert done.out == "English  h æ n d\nGerman   h a n t\nDanish   h ɔ n -\n"
    assert "line 4: 1 column" in run("multialign", "--words", saved("a\nb\nx\tp\ta\ny\tp\n"), status=1).err
    assert "no words" in run("multialign", "--words", saved("Language,IPA\n"), status=1).err


def test_each_output_is_read_again():
    expected = run_json("multialign", "--words", DAUGHTER)
    for name in ("out.msa", "out.tsv", "out.csv"):
        run("multialign", "--words", DAUGHTER, "-o", name)
        assert run_json("multialign", "--words", name) == expected
    assert [row["ALIGNMENT"] for row in read_csv("out.csv")] == rows(expected)
    assert run_json("evaluate", "out.msa")["pas"] == 100
    assert ".msa" in run("multialign", "--words", DAUGHTER, "-o", "out.nex", status=2).err


def test_the_route_answers_as_the_command_within_its_limits(server):
    def post(**request):
        return server.api.post("/multialign", json=request)

    assert post(table=DAUGHTER.read_text()).json() == run_json("multialign", "--words", DAUGHTER)
    assert rows(post(words=["/hænd/", "/hant/", "/hɔn/"], scheme="sca").json()) == HAND
    assert rows(post(words=["string", "sting"], corpus="en").json())[1] == "s t - ɪ ŋ"
    assert "give some words" in problem(post(), 400)
    assert "5000" in problem(post(words=["/a/"] * 5001), 400)
    different = [" ".join(f"{number:08}") for number in range(2000)]
    assert "fewer or shorter" in post(words=different).json()["detail"]
    assert "list of words" in problem(post(words=["/a/"] * 100_000), 400)
    assert post(words=["/a/"], wrods=[]).status_code == 400


def test_evaluate_takes_files_and_folders():
    write("gold/right.msa", "Germanic\nhand\nA\th\tæ\tn\td\nB\th\tɔ\tn\t-\nSWAPS\t.\t.\t.\t.\n")
    write("gold/wrong.msa", "Germanic\nhand\nA\th\tæ\tn\td\nB\th\tɔ\t-\tn\n")
    reply = run_json("evaluate", "gold", "--misses")
    assert (reply["alignments"], reply["pas"], reply["cs"]) == (2, 50, 75)
    assert [miss["file"] for miss in reply["misses"]] == ["gold/wrong.msa"]
    assert run_json("evaluate", "gold/right.msa", "gold/wrong.msa", "--misses") == reply
    assert "Wilcoxon" in run("evaluate", "gold", "--compare", "--scheme simple").out
    Path("empty").mkdir()
    assert "empty" in run("evaluate", "empty", status=1).err


def test_the_experts_alignments_are_matched(reference):
    """The weights were fitted on these, so this only shows that they are in step with the code."""
    with tarfile.open(reference / "alignments/multiple.tar.gz") as archive:
        archive.extractall("gold", filter="data")
    reply = run_json("evaluate", "gold")
    assert reply["alignments"] == 375
    assert reply["pas"] >= 88 and reply["cs"] >= 95


def shown(page):
    return page.locator("table.stack tr")


def test_the_page_aligns_as_one_types_and_saves(page):
    page.goto("/")
    page.get_by_role("link", name="Align many words").click()
    expect(shown(page)).to_have_count(5)
    page.requests.clear()
    page.get_by_label("Words, one a line").fill("English: hænd\nGerman: hant\n<b>Danish\thɔn")
    expect(shown(page)).to_have_text(["Englishhænd", "Germanhant", "<b>Danishhɔn–"])
    assert not [url for url in page.requests if "/api/" in url]

    page.reload()
    expect(shown(page)).to_have_count(3)
    assert page.download(button(page, "Save as CSV")).decode("utf-8-sig").splitlines()[0] == "English,h,æ,n,d"
    assert len(ElementTree.fromstring(page.download(button(page, "Save as SVG"))).findall(".//{*}rect")) == 12
    assert page.download(button(page, "Save as PNG")).startswith(b"\x89PNG")
    assert rows(run_json("multialign", "--words", saved(page.download(button(page, "Save as MSA"))))) == HAND


def test_the_page_takes_spellings_a_file_and_two_words(page):
    page.goto(f"{MANY}&spelt=en&words=string%0Asting%0Asmeeple")
    expect(shown(page)).to_have_count(3)
    expect(page.get_by_text("“smeeple” are a guess")).to_be_visible()

    page.get_by_label("Written in").select_option("")
    page.get_by_label("Load a file").set_input_files(saved(TABLE, "hand.csv"))
    expect(shown(page)).to_have_text(["Englishhænd", "Germanhant", "Danishhɔn–"])

    page.goto("/?a=/hant/&b=/hɔn/")
    page.get_by_role("link", name="Add more words").click()
    expect(shown(page)).to_have_text(["hant", "hɔn–"])
    page.go_back()
    expect(page.get_by_role("img", name="over")).to_be_visible()


def test_lingpy_reads_the_result_and_scores_it_as_we_do():
    from lingpy import MSA
    from lingpy.evaluate.apa import EvalMSA

    gold = write("gold.msa", "Germanic\nhand\nOld English\th\tæ\tn\td\t-\nB\th\tɔ\t-\tn\t-\nC\th\ta\tn\tt\tə\n")
    run("multialign", "--words", gold, "-o", "ours.msa")
    ours = MSA("ours.msa")
    assert (ours.taxa, ours.alm_matrix[1]) == (["Old English", "B", "C"], ["h", "ɔ", "n", "-", "-"])
    theirs, reply = EvalMSA(MSA(gold), ours), run_json("evaluate", gold)
    assert reply["cs"] == pytest.approx(100 * theirs.c_score(3)) and reply["cs"] < 100
