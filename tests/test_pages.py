"""The Align, Neighbours, Corpora and Jobs pages in Chromium."""

import re
from xml.etree import ElementTree

from harness import button, figure, run, word
from playwright.sync_api import expect


def test_an_alignment_follows_the_scores(page):
    page.goto("/?a=puissance&b=nuance")
    expect(page.get_by_role("img", name="p ɥ i s ɑ̃ s over n ɥ - - ɑ̃ s")).to_be_visible()
    expect(figure(page, "Score")).to_have_text("0")
    page.get_by_text("Settings").click()
    page.get_by_label("Gap", exact=True).press_sequentially("-2")
    expect(figure(page, "Score")).to_have_text("−2")
    page.reload()
    expect(figure(page, "Score")).to_have_text("−2")


def test_ipa_realigns_with_no_request(page):
    page.goto("/?a=/pa/&b=/pat/")
    expect(figure(page, "Score")).to_have_text("1")
    page.wait_for_load_state("networkidle")
    page.requests.clear()
    word(page, "First word").fill("/pat/")
    expect(figure(page, "Score")).to_have_text("3")
    page.get_by_label("IPA symbols: First word").click()
    page.get_by_role("button", name="ʃ", exact=True).click()
    expect(word(page, "First word")).to_have_value("/patʃ/")
    expect(page.get_by_role("img", name="p a t͡ʃ over p a t")).to_be_visible()
    assert [url for url in page.requests if not url.endswith(".woff2")] == []


def test_completion_pronunciations_and_unknown_words(page):
    page.goto("/?corpus=fr")
    word(page, "First word").fill("couven")
    expect(page.get_by_role("option").first).to_contain_text("couvent")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="/kuv/").click()
    expect(page.get_by_role("img", name=re.compile("^[- ]*k[- ]+u[- ]+v[- ]+over"))).to_be_visible()
    word(page, "Second word").fill("nuanse")
    expect(page.get_by_text("Our guess")).to_be_visible()
    page.get_by_role("button", name="nuance", exact=True).click()
    expect(word(page, "Second word")).to_have_value("nuance")


def test_cells_playback_and_ties(page):
    page.goto("/?a=/ab/&b=/ba/")
    matrix = page.get_by_role("application")
    matrix.click(position={"x": 154, "y": 154})
    expect(page.get_by_label("The three candidate sums").locator(".numeric")).to_have_text(
        ["−1 − 1 = −2", "0 − 1 = −1", "0 − 1 = −1"]
    )
    matrix.press("ArrowUp")
    expect(page.get_by_role("heading", name="Row 1, column 2")).to_be_visible()

    expect(page.get_by_role("img", name="a b - over - b a")).to_be_visible()
    page.get_by_role("button", name="Next").click()
    expect(page.get_by_role("img", name="- a b over b a -")).to_be_visible()

    for filled in (1, 2):
        page.get_by_role("button", name="Step", exact=True).click()
        expect(matrix.locator(".cells")).to_have_text([["0", "0 −1"][filled - 1], "", ""])
    page.get_by_role("button", name="Play").click()
    expect(page.get_by_text("Complete", exact=True)).to_be_visible()
    picture = ElementTree.fromstring(page.download(page.get_by_role("button", name="Save as SVG", exact=True)))
    assert (
        len(" ".join(text.text for text in picture.findall(".//{*}text")).split()) == 9 + 4
        and "var(" not in picture[0].text
    )


def test_a_neighbour_opens_its_neighbourhood_and_its_alignment(page):
    page.goto("/neighbours?word=puissant")
    row = page.get_by_role("row").filter(has=page.get_by_role("link", name="puissance", exact=True))
    expect(row).to_contain_text(re.compile("pɥisɑ̃s.*66.67.*puissances"))
    assert "puissance,pɥisɑ̃s,66.6" in page.download(page.get_by_role("button", name="Save as CSV")).decode()
    row.get_by_role("link", name="puissance", exact=True).click()
    expect(word(page, "Word")).to_have_value("puissance")
    page.go_back()
    row.get_by_role("link", name="66.67").click()
    expect(figure(page, "Similarity")).to_have_text("66.67")


def test_a_job_on_all_of_french(page):
    page.goto("/jobs?corpus=fr")
    page.get_by_role("button", name="Start the job").click()
    job = page.get_by_role("article").filter(has_text="Pairs at similarity 60 and up in French").first
    assert (
        page.download(job.get_by_role("link", name="Download"))
        == run("pairs", "fr", "--scheme", "heard", "--min-similarity", 60, "-o", "-").stdout
    )


def test_a_saved_link_to_a_job_keeps_its_scheme(page):
    page.goto("/jobs?corpus=es&limit=300")
    button(page, "Start the job").click()
    job = page.get_by_role("article").filter(has_text="Pairs at similarity 60 and up in Spanish").first
    expected = run("pairs", "es", "--limit", 300, "--scheme", "simple", "--min-similarity", 60, "-o", "-")
    assert page.download(job.get_by_role("link", name="Download")) == expected.stdout


def test_from_upload_to_download_behind_a_token(page, start):
    page.goto(start("--token", "s3cret").url + "/corpora")
    page.get_by_label("Token").fill("s3cret")
    page.get_by_role("button", name="Unlock").click()
    text = "word;broad;narrow\n<b>cat</b>;kat;kʰæt\nbat;bat;bæt\nlost;;\n"
    dropped = page.evaluate_handle(
        "text => { const d = new DataTransfer(); d.items.add(new File([text], 'mine.csv')); return d }", text
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": dropped})
    expect(page.get_by_role("table", name="Preview")).to_contain_text("kʰ · æ · t")
    page.get_by_text("1 row skipped").click()
    expect(page.get_by_role("table", name="Skipped rows")).to_contain_text("4no transcription")
    page.get_by_label("Transcriptions").select_option("2")
    expect(page.get_by_role("table", name="Preview")).to_contain_text("<b>cat</b>katk · a · t")
    page.get_by_label("Join a frequency list").set_input_files(
        {"name": "f.txt", "mimeType": "text/plain", "buffer": b"bat 7\n"}
    )
    expect(page.get_by_text("lacks 1 of the 2 words")).to_be_visible()
    page.get_by_label("Name").fill("Stimuli")
    page.get_by_role("button", name="Keep this corpus").click()

    card = page.get_by_role("article").filter(has_text="Stimuli")
    card.get_by_role("link", name="Score all pairs").click()
    page.get_by_label("Least similarity").fill("0")
    page.get_by_role("button", name="Start the job").click()
    assert (
        page.download(page.get_by_role("link", name="Download")).decode().endswith("0\t1\tbat\t<b>cat</b>\t8\t44.44\n")
    )
    page.get_by_role("link", name="Corpora").click()
    card.get_by_role("button", name="Delete").click()
    expect(card).to_have_count(0)


def test_typing_leaves_what_a_fresh_page_draws(page):
    page.goto("/?units=chars&a=&b=b<a'\"nana")
    word(page, "First word").press_sequentially("ana&na")
    for key in ("Home", "b", "Delete", "End", "Backspace"):
        word(page, "First word").press(key)
    expect(page.get_by_role("img", name=re.compile("^b[- ]+n[- ]+a[- ]+&[- ]+n[- ]+over b <"))).to_be_visible()
    patched = [
        page.locator(part).first.evaluate("element => element.outerHTML") for part in (".strip", ".matrix-frame svg")
    ]
    page.reload()
    assert [
        page.locator(part).first.evaluate("element => element.outerHTML") for part in (".strip", ".matrix-frame svg")
    ] == patched
