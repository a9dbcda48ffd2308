"""Every page under axe-core, in light and dark, wide and narrow."""

from importlib.resources import files

import pytest
from harness import EXAMPLES, LEXICON

AXE = (files("axe_playwright_python") / "axe.min.js").read_text()

# Each address, with what shows that it is ready.
VIEWS = {
    "/": ".strip",
    "/?a=/pa.ta/&b=/pat/&secondary=true&cell=2.2": ".sums",
    "/?corpus=en&a=smeeple&a_is=/smipl/&against=de&b=Stiefel": ".correction .palette button",
    "/?view=many&scheme=cognate&words=English:+hænd%0ADanish:+hɔn%0Ahantʃuːmaxərinənʃaft": ".stack td",
    "/neighbours": "table",
    "/neighbours?corpus=en&word=smeeple&common=true": "table",
    "/neighbours?corpus=en&word=R2D2": ".fault",
    "/neighbours?view=network&depth=1&edge=0": ".step",
    "/neighbours?view=minimal-pairs": "table",
    "/neighbours?view=rhymes&word=nuance&max_length=3": "table",
    "/neighbours?view=chain": ".step",
    "/map?limit=200": "table",
    "/map?limit=1000&view=histograms": ".chart",
    "/measures": "table",
    "/stimuli?corpus=en": ".plots svg",
    "/stimuli?corpus=en&common=true&view=match&n=5": ".plots svg",
    "/stimuli?corpus=es&view=non-words&k=1": "table",
    "/stimuli?corpus=es&common=true&view=contrasts&kind=vowels&sounds=e,u&weight=equal": ".contrasts a",
    "/cognates?concept=h": ".concept",
    "/cognates?view=correspondences": ".correspondences a",
    "/cognates?view=languages": ".distances",
    "/cognates?view=download&table=Concept,A,B%0Asun,sol,sul": ".downloads",
    "/distance": ".strip",
    "/distance?view=batch": "table",
    "/texts": "table",
    "/texts?view=collections": "article",
    "/texts?view=collections&collection=ID&text=twinkle": "table",
    "/texts?view=collections&collection=example": "table",
    "/corpora": "article",
    "/jobs?kind=align": "article",
    "/nowhere": "h1",
    "/jobs": "article",
    "/api/v1/docs": "table",
}


@pytest.fixture(scope="module")
def collection(server):
    server.wait(server.submit(corpus="fr", limit=10, top=1))
    poems = [("file", (path.name, path.read_bytes())) for path in (EXAMPLES / "poems").iterdir()]
    return server.api.post("/collections", files=poems).json()["id"]


@pytest.mark.parametrize("address", VIEWS)
def test_no_finding_and_no_sideways_scrolling(page, collection, address):
    page.goto(address.replace("ID", collection))
    page.wait_for_selector(VIEWS[address])
    if address == "/corpora":
        page.get_by_label("Drop a lexicon").set_input_files(LEXICON)
        page.wait_for_selector(".symbols")
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    page.evaluate(AXE)
    for scheme in ("light", "dark"):
        for width in (1280, 375):
            page.emulate_media(color_scheme=scheme)
            page.set_viewport_size({"width": width, "height": 800})
            found = page.evaluate(
                "axe.run({preload: false, resultTypes: ['violations']}).then(report => report.violations)"
            )
            faults = [(fault["id"], fault["nodes"][0]["html"]) for fault in found]
            assert (scheme, width, faults) == (scheme, width, [])
            assert page.evaluate("document.documentElement.scrollWidth") <= width
