"""However a lexicon was saved, it gives the clean file's nodes, or a message that names the cause."""

import gzip
import io
import json
import unicodedata
from importlib.metadata import distribution
from pathlib import Path

import openpyxl
import pytest
from harness import read_tsv, run, run_json

CLEAN = "word\tipa\tfrequency\nnull\tnyl\t1.5\nchant\tʃɑ̃\t20.25\nété\tete\t1000\nchamp\tʃɑ̃\t30\nNA\tna\t0\n"
NODES = [
    ("été", "e t e", "1000", ""),
    ("champ", "ʃ ɑ̃", "50.25", "chant"),
    ("null", "n y l", "1.5", ""),
    ("NA", "n a", "0", ""),
]
ROWS = [line.split("\t") for line in CLEAN.splitlines()]


def save(content, name="words"):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def nodes(content, *flags):
    run("pairs", save(content), "--top", 1, "-o", "out", *flags)
    return [(row["word"], row["ipa"], row["frequency"], row["homophones"]) for row in read_tsv("out.nodes.tsv")]


def workbook():
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Stimuli")
    for row in [
        ["My stimuli"],
        [],
        [None, *ROWS[0]],
        *([None, word, ipa, float(count)] for word, ipa, count in ROWS[1:]),
    ]:
        sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


SAVED = {
    "clean": CLEAN,
    "gzip": gzip.compress(CLEAN.encode()),
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "quoted csv": "".join(",".join(f'"{cell}"' for cell in row) + "\n" for row in ROWS),
    "semicolons and decimal commas": "sep=;\n" + CLEAN.replace("\t", ";").replace(".", ",").replace("1000", "1.000"),
    "title, blank rows and spaces": "Stimuli, 2026\t\t\n\n"
    + CLEAN.replace("\t", " \t\u00a0").replace("\n", "\n\t\t\n"),
    "other names and order": "Freq (pm),Transcription,MOT\n" + "".join(",".join(row[::-1]) + "\n" for row in ROWS[1:]),
    "unknown header": CLEAN.replace("word\tipa", "Sana\tÄänteet"),
    "no header": CLEAN.split("\n", 1)[1],
    "xlsx": workbook(),
    "json records": json.dumps([{"word": word, "ipa": ipa, "freq": float(count)} for word, ipa, count in ROWS[1:]]),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_way_of_saving_gives_the_same_nodes(form):
    assert nodes(SAVED[form]) == NODES
    assert run_json("inspect", "words")["skipped"] == []


@pytest.mark.parametrize(
    ("content", "name", "expected"),
    [
        ("cat\tk æ t\nchime\tt͡ʃ aɪ m\n", "WikiPron", ["k æ t", "t͡ʃ aɪ m"]),
        ("<unk>\tspn\ncat\t0.99\t0.1\t1.0\t1.0\tk æ t\nma\tm a˥\n", "Montreal", ["k æ t", "m a˥"]),
        ("route\t/ˈɹut/, /ɹaʊt/\n", "ipa-dict", ["ɹ u t", "ɹ a ʊ t"]),
        (";;; notes\nA  AH0\nA(2)  EY1\nCUT  K AH1 T # a remark\n", "CMUdict", ["ə", "eɪ", "k ʌ t"]),
        (
            "# notes\nID\tCONCEPT\tIPA\tTOKENS\n1\thand\thant\th a nt\n#\n2\tfoot\tfus\tf uː s\n",
            "LingPy",
            ["h a nt", "f uː s"],
        ),
        ("ID,Language_ID,Form,Segments\nx-1,deu,Zahn,z/ts aː n\n", "CLDF", ["ts aː n"]),
        ('{"word": "wɝd", "read": ["/ɹid/", "/ɹɛd/"]}', "JSON", ["w ɝ d", "ɹ i d", "ɹ ɛ d"]),
        ('{"en_US": [{"cat": "/kæt/"}]}', "JSON", ["k æ t"]),
        ("ortho\tphon\tcgram\nété\tete\tNOM\nrond\tR§\tADJ\n".encode("latin-1"), "Lexique", ["e t e", "ʁ ɔ̃"]),
        ("pomme\tpɔm\npomme de terre\tpɔm də tɛʁ\n", "word and IPA", ["p ɔ m", "p ɔ m d ə t ɛ ʁ"]),
        ("transcription\ttʁɑ̃s\nmot\tmo\n", "word and IPA", ["t ʁ ɑ̃ s", "m o"]),
        ("k æ t\nb æ t\n", "list of transcriptions", ["k æ t", "b æ t"]),
    ],
)
def test_every_kind_of_file(content, name, expected):
    assert [node[1] for node in nodes(content)] == expected
    assert name in run_json("inspect", "words")["format"]


def test_bad_rows_are_reported_and_the_rest_load():
    rows = [
        "bare\t\t1",
        "\tpa\t1",
        "count\tpa\tmany",
        f"long\t{'pa' * 513}\t1",
        "stress\tˈ\t1",
        f"limit\t{'pa' * 512}\t1",
    ]
    report = run_json("inspect", save((CLEAN + "\n".join(rows)).encode() + b"\nb\xe9d\tpa\t1\n"))
    reasons = {row["line"]: row["reason"] for row in report["skipped"]}
    expected = {
        7: "no transcription",
        8: "no word",
        9: "“many”",
        10: "1,026 segments",
        11: "no segments",
        13: "encoding",
    }
    assert reasons.keys() == expected.keys() and all(expected[line] in reasons[line] for line in expected)
    assert (report["rows"], report["nodes"]) == (6, 5)
    assert "line 7 skipped: no transcription" in run("pairs", "words", "--top", 1, "-o", "-").err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("\n \n", "empty"),
        (bytes(range(256)) * 4, "binary"),
        (gzip.compress(CLEAN.encode())[:-20], "cut short"),
        (b"PK\x03\x04 not a workbook", "workbook"),
        ("word,ipa\n", "no transcriptions"),
        ("cat\ndog\nbird\n", "no transcriptions"),
        ("word,count\ncat,3\ndog,4\n", "no transcriptions"),
        ("Dear reader\nthis is only a letter\nwith a few lines\n", "no transcriptions"),
        ("word,ipa\nchant,ʃɑ̃\nrue,ʁy\n".encode("cp1252", "replace"), "question marks"),
        ('word,ipa,freq\na,a,12\nb,bɛ,"1,234"\n', "line 3: the comma in “1,234”"),
        ('{"a": "a",', "line 1"),
        (
            "word\tipa\n" + "".join(f"w{n}\t{chr(0x4E00 + n)} ɑ\n" for n in range(4096)),
            "column 2 (ipa) has more than 4,096",
        ),
    ],
    ids=lambda value: repr(value)[:24],
)
def test_refusals_name_the_file_and_the_cause(content, cause):
    flags = ["--ipa-column", "ipa"] if "4,096" in cause else []
    message = run("inspect", save(content), *flags, status=1).err
    assert cause in message and "words:" in message


def test_a_wrong_guess_can_be_corrected():
    content = "word,broad,narrow\ncat,kat,kʰæt\n"
    assert nodes(content)[0][1] == "kʰ æ t"
    assert nodes(content, "--ipa-column", "BROAD")[0][1] == "k a t"
    assert "one of: word, broad, narrow" in run("inspect", "words", "--ipa-column", "ipa", status=2).err
    assert nodes("a\tpɔm də\n", "--segmented", "yes")[0][1] == "pɔm də"


def test_pronunciations_share_a_joined_frequency():
    lexicon = "read\t/ɹid/, /ɹɛd/\nred\t/ɹɛd/\nrare\t/ɹɛɹ/\n"
    save("Word;Count\r\nREAD;100\r\nred;10,5\r\n".encode("utf-16"), "counts")
    assert nodes(lexicon, "--frequencies", "counts")[:2] == [
        ("read", "ɹ ɛ d", "60.5", "red"),
        ("read", "ɹ i d", "50", ""),
    ]
    assert nodes(lexicon, "--frequencies", "counts", "--first-pronunciation")[:2] == [
        ("read", "ɹ i d", "100", ""),
        ("red", "ɹ ɛ d", "10.5", ""),
    ]
    assert "lacks 1 of the 3 words" in run("inspect", "words", "--frequencies", "counts").out


def test_inspect_flags_rare_symbols_and_suggests_multigraphs():
    rows = [f"w{n}\t{'ptk'[n % 3]}aɪ{'m' * (n // 3)}\n" for n in range(60)]
    report = run_json("inspect", save("".join(rows) + "slip\tpa%\n"))
    assert [(s["symbol"], s["unknown"], s["example"]) for s in report["symbols"] if s["rare"]] == [("%", True, "slip")]
    assert report["suggested_multigraphs"] == ["aɪ"]
    assert report["warnings"][0].startswith("line 61: “%”")


def test_the_original_lexique_and_cmudict_load_as_the_embedded_ones(lexique):
    for original, embedded in [
        (lexique, "fr"),
        (distribution("cmudict").locate_file("cmudict/data/cmudict.dict"), "en"),
    ]:
        report, ours = run_json("inspect", original), run_json("inspect", embedded)
        assert (report["skipped"], report["nodes"]) == ([], ours["nodes"])
        assert {s["symbol"]: s["count"] for s in report["symbols"]} == {
            s["symbol"]: s["count"] for s in ours["symbols"]
        }
    assert run_json("inspect", lexique, "--multigraphs", "")["nodes"] == 71_252


def test_every_reference_lexicon_loads_with_no_flags(reference):
    paths = list((reference / "lexicons").iterdir())
    assert len(paths) >= 8
    for path in paths:
        report = run_json("inspect", path)
        lines = (gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()).count(b"\n")
        assert report["rows"] + report["skipped_count"] == lines, path
        assert all("spn" in row["reason"] for row in report["skipped"]), path
        assert report["segmented"] == (path.suffix != ".txt"), path
