"""People's own files in Chromium: each is shown as it was read, and corrected from a list."""

import re

import pytest
from harness import ROOT, button, figure, workbook
from playwright.sync_api import expect

SONGS = [
    ["Title", "Singer", "Verse"],
    *(["Ladybird", "Ann", line] for line in ("fly away home", "your house is on fire", "your children are gone")),
    *(["Ladybug", "Ann", line] for line in ("fly away home", "your house is on fire", "your children all gone")),
]


def as_file(name, content):
    content = content if isinstance(content, bytes) else content.encode()
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def choose(page, control, option):
    page.get_by_role("combobox", name=control, exact=True).select_option(label=option)


def cell(page, label):
    return page.locator(f"td[data-label='{label}']")


def test_a_field_list_is_read_as_sounds_in_one_click(page):
    page.goto("/corpora")
    field_list = "Form;Gloss;Count\ntampa;water;3\nkampa;fire;5\nnuli;stone;1\n"
    page.get_by_label("Drop a lexicon").set_input_files(as_file("field.csv", field_list))
    expect(button(page, "Keep this corpus")).to_be_disabled()
    button(page, "Read the forms as sounds").click()
    expect(page.get_by_role("table", name="Preview")).to_contain_text("t · a · m · p · a")
    expect(page.get_by_text("Columns not used: 2: Gloss.")).to_be_visible()
    expect(button(page, "Keep this corpus")).to_be_enabled()


def test_an_empty_column_is_called_empty(page):
    page.goto("/corpora")
    book = workbook(Words=[[None, "word", "ipa"], [None, "ship", "ʃɪp"]])
    page.get_by_label("Drop a lexicon").set_input_files(as_file("margin.xlsx", book))
    expect(page.get_by_text("Columns not used: 1: (empty).")).to_be_visible()


def test_poems_are_corrected_after_the_drop_and_open_on_the_most_alike(page, start):
    page.goto(start().url + "/texts?view=collections")
    page.get_by_label("Drop a folder").set_input_files(as_file("songs.xlsx", workbook(Notes=[["x"]], Songs=SONGS)))
    choose(page, "Sheet", "Songs")
    choose(page, "Names of texts", "2: Singer")
    expect(page.get_by_text("1 text read")).to_be_visible()
    choose(page, "Names of texts", "1: Title")
    expect(page.get_by_role("table", name="Preview")).to_contain_text("Ladybug3fly away home")
    button(page, "Keep, and find the variants").click()
    expect(page.get_by_role("table", name="Most alike")).to_contain_text(re.compile("Ladybird.*Ladybug"))


def test_the_example_collection_needs_no_token(page, start):
    page.goto(start("--token", "s3cret").url + "/texts?view=collections")
    page.get_by_role("link", name="Try the example").click()
    expect(button(page, "Share of the first")).to_have_attribute("title", re.compile("^sim_l: "))
    assert b"sim,sim_raw,sim_l,sim_r" in page.download(button(page, "Save as CSV"))
    page.get_by_role("link", name="Side by side").first.click()
    expect(page.locator(".paired").first).to_contain_text("black sheep")


def test_a_list_of_words_has_its_column_chosen_from_a_list(page):
    page.goto("/measures?corpus=en")
    page.get_by_label("Load a file").set_input_files(as_file("items.csv", "left,right\ndoctor,nurse\nbread,butter\n"))
    expect(page.get_by_role("alert")).to_contain_text("choose one with “Column of words”")
    choose(page, "Column of words", "2: right")
    expect(cell(page, "Word").last).to_have_text("butter")

    # The choice was about that file, and not about the next.
    page.get_by_label("Load a file").set_input_files(as_file("more.txt", "café\nnaïve\n".encode("cp1252")))
    choose(page, "Encoding", "Western European")
    expect(cell(page, "Word")).to_have_text(["café", "naïve"])


def test_pairs_are_shown_in_segments_before_the_job(page):
    page.goto("/jobs?kind=align")
    pairs = "English\tGerman\tDutch\nhænd\thant\thɑnt\nwɔtər\tvasər\tʋaːtər\n"
    page.get_by_label("Load a file").set_input_files(as_file("pairs.tsv", pairs))
    expect(page.locator("textarea")).to_have_value(pairs)
    choose(page, "First of each pair", "1: English")
    choose(page, "Second of each pair", "3: Dutch")
    expect(page.get_by_role("table", name="Preview")).to_contain_text("h · æ · n · dhɑnth · ɑ · n · t")


def test_a_table_of_texts_is_a_batch_of_distances(page):
    page.goto("/distance?view=batch&units=words")
    book = workbook(
        Trials=[["reference", "hypothesis", "retry"], ["the boat is late", "the goat is", "the boat is late"]]
    )
    page.get_by_label("Load a file").set_input_files(as_file("trials.xlsx", book))
    expect(figure(page, "Error rate")).to_have_text("50%")
    choose(page, "Second of each pair", "3: retry")
    expect(figure(page, "Error rate")).to_have_text("0%")


@pytest.mark.parametrize("vocabulary", ["", "&common=true", "&offensive=true"])
def test_a_word_is_not_its_own_neighbour_and_no_column_is_cut_off(page, vocabulary):
    page.goto("/measures?corpus=en&words=blanket" + vocabulary)
    expect(cell(page, "One sound away")).to_contain_text("blankets")
    expect(cell(page, "One sound away").get_by_role("link", name="blanket", exact=True)).to_have_count(0)
    assert page.locator("main").inner_text().count("“blanket”") == 1
    for width in (1280, 800, 375):
        page.set_viewport_size({"width": width, "height": 800})
        expect(cell(page, "Note")).to_be_visible()
        assert page.locator(".measures .scroll").evaluate("box => box.scrollWidth <= box.clientWidth")


def test_each_measure_is_under_its_heading_or_has_its_own_label(page):
    page.goto("/measures?corpus=en&words=blanket")
    expect(cell(page, "Neighbours")).to_be_visible()
    page.set_viewport_size({"width": 980, "height": 800})
    headings = [heading.bounding_box() for heading in page.locator(".measures th:visible").all()]
    assert len(headings) == 12 and len({round(box["y"] + box["height"]) for box in headings}) == 1

    page.set_viewport_size({"width": 800, "height": 800})
    assert cell(page, "Clustering").evaluate("td => getComputedStyle(td, '::before').content") == '"Clustering"'
    assert page.locator(".measures td").evaluate_all("cells => cells.every(td => td.scrollWidth <= td.clientWidth)")


def test_new_words_and_phrases_are_measured_and_guesses_marked(page):
    page.goto("/measures?corpus=en&words=smeeple%0Aice+cream%0Acat")
    expect(cell(page, "Sounds")).to_have_text([re.compile(r"^smip\S+ guess$"), "aɪskɹim", "kæt"])
    page.get_by_text("What the headings mean").click()
    expect(page.get_by_text("Frequency-weighted neighbours log_frequency_sum")).to_be_visible()


def test_every_flag_in_a_message_has_its_control():
    sources = [path for crate in ("analysis", "shared") for path in (ROOT / crate / "src").rglob("*.rs")]
    code = "\n".join(line for path in sources for line in path.read_text().splitlines() if "//" not in line)
    flags = set(re.findall(r'(?:\(|flag: ")(--[a-z-]+)', code))
    known = set(re.findall(r"--[a-z-]+", (ROOT / "frontend/src/widgets/text/flags.rs").read_text()))
    assert "--ipa-column" in flags
    assert flags <= known


def test_a_job_that_finds_no_pairs_says_so_and_every_pair_is_on_offer(page):
    page.goto("/jobs?corpus=de&limit=4&min_similarity=99")
    button(page, "Start the job").click()
    expect(page.get_by_role("article").first).to_contain_text("No two words are that alike")
    choose(page, "Keep", "Every pair, as a table")
    button(page, "Start the job").click()
    job = page.get_by_role("article").filter(has_text="Every pair in German").first
    assert len(page.download(job.get_by_role("link", name="Download")).splitlines()) == 1 + 6
