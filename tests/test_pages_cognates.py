"""The Cognates page and its routes, which must give what the command gives."""

import csv
import io
import re
import zipfile
from pathlib import Path

import pytest
from harness import EXAMPLES, button, problem, rows_of, run, saved, workbook
from playwright.sync_api import expect

EXAMPLE = EXAMPLES / "wordlist.csv"
TABLE = "Concept\tGerman\tDutch\tFrench\nsun\tzɔnə\tzɔn\tsɔlɛj\nfoot\tfuːs\tvut\tpje\nwater\tvasɐ\tʋaːtər\to\n"


def written(name, *flags, source=EXAMPLE):
    run("cognates", source, "-o", name, *flags)
    return Path(name).read_bytes()


def download(page, name):
    page.get_by_role("link", name="Download").click()
    return page.download(button(page, name))


def card(page, concept):
    return page.locator(".concept").filter(has=page.get_by_role("heading", name=concept, exact=True))


def test_the_threshold_regroups_in_the_browser_as_the_command_does(page):
    page.goto("/cognates")
    expect(card(page, "three")).to_contain_text("Swedish")

    page.get_by_label("Threshold").fill("0.2")
    expected = rows_of(written("strict.tsv", "--threshold", 0.2).decode())
    expect(page.locator(".grouping")).to_contain_text(f"in {len({row['COGID'] for row in expected})} sets")
    assert sum(url.endswith("/api/v1/cognates") for url in page.requests) == 1

    # The rows on show are the file's own alignments.
    shown = card(page, "three").locator("tr").all_inner_texts()
    rows = [f"{row['DOCULECT']} {row['ALIGNMENT']}" for row in expected if row["CONCEPT"] == "three"]
    assert sorted(" ".join(row.replace("–", "-").split()) for row in shown) == sorted(rows)

    assert download(page, "cognates.tsv") == Path("strict.tsv").read_bytes()
    assert download(page, "mrbayes.nex") == written("strict.nex", "--threshold", 0.2, "--nexus", "mrbayes")
    assert zipfile.ZipFile(io.BytesIO(download(page, "cognates-cldf.zip"))).testzip() is None


def test_a_word_moved_by_keyboard_is_realigned_linked_and_downloaded(page):
    page.goto("/cognates?threshold=0")
    button(page, "Paste or edit a table").click()
    page.get_by_label("A table in IPA").fill(TABLE)
    expect(page.locator(".grouping")).to_contain_text("9 words of 3 languages, in 9 sets")

    button(card(page, "sun"), "Dutch").press("Enter")
    expect(button(page, "Set 1: zɔnə")).to_be_focused()
    page.keyboard.press("Enter")
    expect(button(card(page, "sun"), "Dutch")).to_be_focused()
    expect(card(page, "sun").locator("table").first).to_have_text(re.compile(r"German\s*zɔnə\s*Dutch\s*zɔn–"))

    page.reload()
    sun = [row for row in rows_of(download(page, "cognates.tsv").decode()) if row["CONCEPT"] == "sun"]
    assert [row["ALIGNMENT"] for row in sun] == ["z ɔ n ə", "z ɔ n -", "s ɔ l ɛ j"]
    assert sun[0]["COGID"] == sun[1]["COGID"] != sun[2]["COGID"]

    button(page, "Undo the last of 1 move").click()
    expect(page.locator(".grouping")).to_contain_text("in 9 sets")


def test_a_distance_leads_to_correspondences_and_those_to_words(page):
    page.goto("/cognates?view=languages")
    expect(page.get_by_text("not a phylogeny")).to_be_visible()
    assert b">Portuguese</text>" in page.download(button(page, "Save as SVG"))

    table = list(csv.reader(io.StringIO(page.download(button(page, "Save as CSV")).decode("utf-8-sig"))))
    matrix = [line.split() for line in written("languages.dst").decode().splitlines()[1:]]
    for ours, theirs in zip(table[1:], matrix, strict=True):
        assert ours[0] == theirs[0]
        assert list(map(float, ours[1:])) == pytest.approx(list(map(float, theirs[1:])), abs=1e-3)

    page.get_by_title("English and German").click()
    page.get_by_role("link", name="θ : d").click()
    page.locator(".concept").get_by_role("link", name="three").click()
    expect(page.locator(".concept h2")).to_have_text(["three"])


def test_a_workbook_keeps_its_own_sets_and_columns(page):
    rows = [["Language", "Concept", "IPA", "COGID", "Source"]]
    rows += [
        ["German", "sun", "zɔnə", 7, "p. 1"],
        ["French", "sun", "sɔlɛj", 7, "p. 2"],
        ["Dutch", "sun", "zɔn", 9, ""],
    ]
    page.goto("/cognates")
    page.get_by_label("Drop your word list").set_input_files(saved(workbook(Words=rows), "field.xlsx"))
    page.get_by_label("Keep the file's own sets").check()
    expect(card(page, "sun").locator("table").first).to_contain_text("French")

    kept = [(row["COGID"], row["Source"]) for row in rows_of(download(page, "cognates.tsv").decode())]
    assert kept == [("7", "p. 1"), ("7", "p. 2"), ("9", "")]


def test_a_table_that_cannot_be_read_gets_its_reason_and_no_old_answer(page):
    page.goto("/cognates")
    expect(card(page, "three")).to_be_visible()
    page.get_by_label("Drop your word list").set_input_files(saved("hello\n", "note.txt"))
    expect(page.get_by_role("alert")).to_contain_text("note.txt")
    expect(page.locator(".concept")).to_have_count(0)


def test_the_files_of_cldf_may_be_sent_loose(server):
    run("cognates", EXAMPLE, "-o", "cldf")
    files = [("file", (path.name, path.read_bytes())) for path in Path("cldf").iterdir()]
    reply = server.api.post("/cognates", files=files, data={"keep_sets": "true"}).json()
    assert reply["sets"] == [int(row["COGID"]) for row in rows_of(written("sets.tsv").decode())]


@pytest.mark.parametrize(
    ("sets", "cause"),
    [("1\nx\n", "line 2: “x” is not a whole number"), ("1\n2\n", "2 set numbers for 9 words"), ("1\n" * 10, "line 10")],
)
def test_sets_that_do_not_fit_the_list_are_refused(server, sets, cause):
    reply = server.api.post("/cognates/file", files={"file": ("list.tsv", TABLE), "sets": ("sets", sets)})
    assert cause in problem(reply, reply.status_code) and reply.status_code in (400, 422)
