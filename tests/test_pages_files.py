"""Doubtful files in Chromium: a page says what it assumed, and a control changes it."""

import csv
import io

from harness import FILES, button, figure, rows_of, word, workbook
from playwright.sync_api import expect


def as_file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def test_a_real_spreadsheet_from_upload_to_download(page, start, lexique):
    with lexique.open(encoding="latin-1", newline="") as file:
        header, *rows = (row[:9] for row in csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    rows = [row for row in rows if row[0].lower().startswith(("fau", "vra", "nan", "nul"))]
    # A French spreadsheet stores these two words as truth values.
    cells = [[{"vrai": True, "faux": False}.get(row[0].lower(), row[0]), *row[1:]] for row in rows]
    book = workbook(Notes=[["From Lexique"]], Mots=[["Four letters of the alphabet"], [], header, *cells])

    page.goto(start().url + "/corpora")
    page.get_by_label("Drop a lexicon").set_input_files(as_file("mots.xlsx", book))
    expect(page.get_by_text("“Mots” was read; to change that, name the sheet with “Sheet”")).to_be_visible()
    button(page, "Keep this corpus").click()
    card = page.get_by_role("article").filter(has_text="mots")
    card.get_by_role("link", name="Score all pairs").click()
    button(page, "Start the job").click()
    assert "\tfaudra\tfaudrait\t" in page.download(page.get_by_role("link", name="Download")).decode()
    nodes = rows_of(page.download(page.get_by_role("link", name="nodes.tsv")).decode())
    assert len(nodes) == len({row[1] for row in rows})
    spellings = {spelling for node in nodes for spelling in [node["word"], *node["homophones"].split(", ")]}
    assert {"vrai", "faux"} <= spellings

    page.get_by_role("link", name="Corpora").click()
    card.get_by_role("link", name="Browse").click()
    word(page, "Word").fill("vraiment")
    expect(page.locator("tbody").get_by_role("link", name="vrai", exact=True)).to_be_visible()
    table = page.download(button(page, "Save as CSV")).decode("utf-8-sig")
    assert ["vrai", "vʁɛ"] in [row[:2] for row in csv.reader(io.StringIO(table))]


def test_a_header_that_is_a_stimulus_is_measured_on_request(page):
    page.goto("/measures?corpus=en")
    page.get_by_label("Load a file").set_input_files(FILES / "03-one-column-header.csv")
    expect(page.get_by_text("if it is a word to measure, say so with “Header row”")).to_be_visible()
    expect(page.locator("tbody tr")).to_have_count(2)
    page.get_by_label("Header row").select_option("No")
    expect(page.locator("tbody tr")).to_have_count(3)


def test_another_sheet_is_one_choice_away(page):
    page.goto("/measures?corpus=en")
    book = workbook(Pilot=[["word"], ["dog"], ["fog"]], Final=[["word"], ["cat"]])
    page.get_by_label("Load a file").set_input_files(as_file("items.xlsx", book))
    expect(page.locator("textarea")).to_have_value("word\ndog\nfog\n")
    page.get_by_label("Sheet", exact=True).select_option("Final")
    expect(page.locator("textarea")).to_have_value("word\ncat\n")


def test_two_transcripts_pair_by_id(page):
    page.goto("/distance?view=transcripts&units=words")
    for side, name in enumerate(["18-ref.trn", "18-hyp.trn"]):
        page.get_by_label("Load a file").nth(side).set_input_files(FILES / name)
        expect(page.locator("textarea").nth(side)).to_have_value((FILES / name).read_text())
    expect(figure(page, "Error rate")).to_contain_text("25")


def test_vowel_marks_are_dropped_on_request(page):
    page.goto("/texts")
    for side, name in enumerate(["a.txt", "b.txt"]):
        page.get_by_label("Load a file").nth(side).set_input_files(FILES / "21-vowel-marks" / name)
    hint = page.get_by_text("Only one text writes vowel marks")
    expect(hint).to_be_visible()
    page.get_by_text("Settings", exact=True).click()
    page.get_by_label("Ignore vowel marks and accents").check()
    expect(hint).to_have_count(0)
    expect(figure(page, "Alike overall")).to_have_text("1.00")
