"""The views of the sound graph in Chromium."""

import io
import re
from xml.etree import ElementTree

import networkx
import pytest
from harness import EXAMPLES, button, figure, word
from playwright.sync_api import expect


def settled(page):
    page.wait_for_selector(".network[aria-busy=false]")
    page.locator(".network").scroll_into_view_if_needed()
    return page.locator(".network")


def centre(dot):
    return {"x": float(dot.get_attribute("cx")), "y": float(dot.get_attribute("cy"))}


def test_the_network_is_zoomed_dragged_clicked_and_saved(page):
    page.goto("/neighbours?word=puissant&view=network&depth=1&min_similarity=60")
    network = settled(page)
    graph = networkx.read_gexf(io.BytesIO(page.download(page.get_by_role("link", name="Save as GEXF"))))
    assert (
        len(ElementTree.fromstring(page.download(button(page, "Save as SVG"))).findall(".//{*}circle"))
        == len(graph)
        > 3
    )

    box, dot = settled(page).bounding_box(), network.locator(".centre")
    page.mouse.move(box["x"] + centre(dot)["x"], box["y"] + centre(dot)["y"])
    page.mouse.down()
    page.mouse.move(box["x"] + 30, box["y"] + 200, steps=3)
    page.mouse.up()
    expect(dot).to_have_attribute("cx", re.compile("^(29|30)$"))
    start, end = centre(dot), centre(network.locator("circle").nth(1))
    network.click(position={axis: 0.7 * start[axis] + 0.3 * end[axis] for axis in "xy"})
    expect(page.locator(".step")).to_contain_text(re.compile("puissant →.*similarity"))

    network.press("-")
    expect(dot).not_to_have_attribute("cx", re.compile("^(29|30)$"))
    network.click(position=centre(network.locator("circle").nth(1)))
    expect(word(page, "Word")).not_to_have_value("puissant")
    page.get_by_label("Depth").select_option("3")
    page.get_by_label("Similarity from").fill("30")
    expect(page.get_by_text("trimmed to its strongest part")).to_be_visible()


def test_homophones_minimal_pairs_rhymes_and_filters(page):
    page.goto("/neighbours?word=vert")
    for view, text in [("Homophones", "verre"), ("Minimal pairs", "v ~ p"), ("Rhymes", "ouvert")]:
        page.get_by_role("link", name=view).click()
        expect(page.get_by_role("table", name=view, exact=True)).to_contain_text(text)
    page.get_by_text("Filters").click()
    page.get_by_label("Length to").fill("3")
    expect(page.get_by_role("table", name="Rhymes", exact=True)).not_to_contain_text("ouvert")
    page.goto("/neighbours?word=soupe")
    page.get_by_label("Look in").select_option("en")
    expect(page.get_by_role("link", name="soup", exact=True)).to_be_visible()


def test_a_word_is_spoken_only_by_a_local_voice(page):
    page.add_init_script("""
        speechSynthesis.getVoices = () => [{lang: 'fr-FR', localService: true}, {lang: 'en-GB', localService: false}];
        window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text } };
        speechSynthesis.speak = utterance => { window.spoken = utterance.text };""")
    page.goto("/neighbours?word=soupe")
    button(page, "Speak").click()
    assert page.evaluate("window.spoken") == "soupe"
    page.goto("/neighbours?corpus=en&word=soup")
    expect(page.get_by_role("table")).to_be_visible()
    expect(button(page, "Speak")).to_have_count(0)


def test_a_chain_and_the_offer_of_one(page):
    page.goto("/neighbours?word=trottoir&view=chain&min_similarity=90")
    page.get_by_role("button", name="which has one").click()
    expect(page.locator(".step").last).to_contain_text("→ falaise")


def test_the_map_opens_into_a_cluster_and_draws_histograms(page):
    page.goto("/map?limit=5000")
    network = settled(page)
    network.click(position=centre(network.locator("circle").first))
    expect(page.get_by_role("table", name="Members")).to_be_visible()
    page.get_by_role("link", name="Histograms").click()
    expect(figure(page, "Pairs")).to_have_text("12,497,500")
    logarithmic = page.locator(".chart").first.inner_html()
    page.get_by_label("Linear scale").check()
    assert page.locator(".chart").first.inner_html() != logarithmic
    page.get_by_text("Run as a job").click()
    button(page, "Start the job").click()
    assert b"pairs" in page.download(page.get_by_role("link", name="Download"))


@pytest.mark.parametrize("corpus", ["en", "de"])
def test_every_cluster_has_a_label_on_a_phone(open_page, corpus):
    page = open_page(viewport={"width": 390, "height": 800})
    page.goto(f"/map?corpus={corpus}")
    network = settled(page)
    labels = network.locator("text").all_text_contents()
    commonest = page.locator("tbody td:last-child a:first-child").all_text_contents()
    drawn = network.locator("circle").count()
    assert drawn > 10 and len(commonest) >= drawn
    assert [word for word in commonest[:drawn] if word not in labels] == []


def test_measures_of_a_spreadsheet_and_the_reverse_search(page):
    page.goto("/measures?corpus=en")
    page.get_by_label("Load a file").set_input_files(EXAMPLES / "stimuli.csv")
    expect(page.locator("textarea")).to_have_value((EXAMPLES / "stimuli.csv").read_text())
    page.locator("textarea").fill("orange\nxyzzyx\ncat")
    rows = page.locator("tbody tr")
    expect(rows.nth(1)).to_contain_text(re.compile("xyzzyx.*guess"))
    button(page, "Neighbours").click()
    expect(rows.first).to_contain_text("kæt")
    assert page.download(button(page, "Save as CSV")).decode("utf-8-sig").startswith("word,ipa,density")
    page.get_by_role("link", name="Find words").click()
    page.get_by_label("Neighbours to").fill("10")
    expect(rows.locator("td:nth-child(3)")).to_have_text(["10"] * 200)
