"""Lists of stimuli and tables of pairs as people keep them, on the command line and through the API."""

import datetime

import pytest
from harness import FILES, problem, rows_of, run, saved, workbook

SEA = "word,ipa,frequency\nsea,si,9\nso,so,8\nword,wɝd,7\nfaux,fo,1\nfalse,fɔls,6\nshe,ʃi,1\n"


@pytest.fixture(scope="module")
def sea(server):
    corpus = server.upload(SEA)["id"]
    yield corpus
    server.api.delete(f"/corpora/{corpus}")


def decoded(server, path, holds, **fields):
    reply = server.api.post("/decode", files={"file": (path.name, path.read_bytes())}, data={"holds": holds, **fields})
    return reply.json()["text"]


# The list, its words with their sounds, and part of what must be said about it.
LISTS = {
    "word": ("word\nsea\nso\n", "sea si, so so", "--words-header no"),
    "stimulus below a title": ("Study 1 items\n\nStimulus\nsea\n", "sea si", "title"),
    "word among the words": ("sea\nword\nso\n", "sea si, word wɝd, so so", None),
    "word beside its group": ("word,a\nsea,a\n", "sea si", "--words-header no"),
    "two columns of words": ("sea,so\nso,she\n", None, "several columns"),
    "a first row with no number": ("sea,NA\nso,3\n", "sea si, so so", None),
    "sep": ("sep=;\nword;rt\nsea;1,5\n", "sea si", None),
    "transcriptions alone": ("ipa\nʃi\n", "ʃi ʃi", "--words-header no"),
    "x-sampa": ("word,sampa\nx,Si\ny,s{t\n", "x ʃi, y sæt", "--words-notation"),
    "arpabet": ("word,phones\nx,SH IY1\n", "x ʃi", None),
    "dots and breaks": ("word,ipa\nx,ʃ.i.+.t\ny,s.o\n", "x ʃit, y so", "dots"),
    "sheets": (workbook(Notes=[["see the plan"]] * 5, Items=[["item"], ["sea"]]), "sea si", "--words-header no"),
    "truth": (workbook(A=[["sea"], [False]]), "sea si, false fɔls", "truth value"),
    "truth in French": ("sea\nFAUX\n", "sea si, faux fo", "truth value"),
    "numbered": ("1. sea\n2) so\n", "sea si, so so", "number or bullet"),
    "bullets below a header": ("Words\n• sea\n- so\n", "sea si, so so", "number or bullet"),
    "row numbers from R": ("word\tgroup\n1\tsea\thigh\n2\tso\tlow\n", "sea si, so so", "row numbers"),
    "hyphens": ("word,ipa\nx,ʃi-t\n", "x ʃit", None),
    "capitals": ("SEA\nFALSE\n", "SEA si, FALSE fɔls", None),
}


@pytest.mark.parametrize("kind", LISTS)
def test_a_kind_of_list(server, sea, kind):
    content, expected, note = LISTS[kind]
    done = run("measures", saved(SEA, "sea"), "--words", saved(content), "-o", "-", status=0 if expected else 1)
    assert note in done.err if note else done.err == ""
    reply = server.api.post(f"/corpora/{sea}/measures", json={"words": decoded(server, saved(content), "words")})
    if not expected:
        assert note in problem(reply, 422)
        return
    for rows in rows_of(done.out), reply.json()["rows"]:
        assert ", ".join(f"{row['word']} {row['ipa']}" for row in rows) == expected
    assert any(note in warning for warning in reply.json()["warnings"]) if note else reply.json()["warnings"] == []


@pytest.mark.parametrize(
    ("corpus", "name", "flags", "words"),
    [
        ("en", "03-one-column-header.csv", [], ["cat", "dog"]),
        ("en", "03-one-column-header.csv", ["--header", "no"], ["word", "cat", "dog"]),
        ("en", "14-stimuli.xlsx", ["--sheet", "Stimuli"], ["cat"]),
        (
            FILES / "09-variant-numbers.csv",
            "14-stimuli.xlsx",
            ["--sheet", "Notes"],
            ["run in spring", "two lists", "see the plan"],
        ),
        (FILES / "14-lexicon.xlsx", "14-stimuli.xlsx", ["--sheet", "Lexicon", "--words-sheet", "1"], ["cat"]),
        ("fr", "15-booleans.xlsx", [], ["vrai", "faux"]),
    ],
)
def test_flags_reach_the_list(corpus, name, flags, words):
    done = run("measures", corpus, "--words", FILES / name, *flags, "-o", "-")
    assert [row["word"] for row in rows_of(done.out)] == words


def test_a_job_says_what_was_assumed_and_takes_corrections(server, sea):
    job = server.submit("measures", corpus=sea, words="word\nsea\n")
    assert "header" in server.wait(job)["warnings"][0]
    job = server.submit("measures", corpus=sea, words="word\nsea\n", words_header=False)
    assert [row["word"] for row in rows_of(server.result(job).decode())] == ["word", "sea"]
    assert decoded(server, FILES / "14-stimuli.xlsx", "words", sheet="Notes").startswith("run in spring")


def test_a_date_in_a_list_keeps_its_row():
    content = workbook(A=[["sea"], [datetime.datetime(2021, 9, 2)], ["so"]])
    rows = rows_of(run("measures", saved(SEA, "sea"), "--words", saved(content), "-o", "-").out)
    assert [row["ipa"] for row in rows] == ["si", "", "so"] and "is a date" in rows[1]["note"]


NIGHT = "night: n a ɪ t / n a x t"
PAIRS = {
    "target and response": (FILES / "13-pairs-header.csv", ": k æ t / t æ t"),
    "an extra column": (FILES / "13-pairs-extra-column.csv", NIGHT),
    "another order": ("note,B,rt,Label,A\nok,naxt,3,night,naɪt\n", NIGHT),
    "sep": ("sep=;\nlabel;word 1;word 2\nnight;naɪt;naxt\n", NIGHT),
    "sep with a tab": ("sep=\t\nnight\tnaɪt\tnaxt\n", NIGHT),
    "sounds beside spellings": ("id,word_a,word_b,ipa_a,ipa_b\nnight,night,Nacht,naɪt,naxt\n", NIGHT),
    "two titles": ("My pairs\nSecond try\nlabel\ta\tb\nnight\tnaɪt\tnaxt\n", NIGHT),
    "languages for names": ("Gloss,English,German\nnight,naɪt,naxt\n", NIGHT),
    "a score and no header": ("naɪt,naxt,0.5\n", ": n a ɪ t / n a x t"),
    "breaks and no sound": ("night\tn a + ɪ t\tn a ∅ c/x t\n", NIGHT),
    "dots": ("night\tn.a.ɪ.t\tn.a.x.t\n", NIGHT),
    "x-sampa": ("night\tnaIt\tnaxt\n", NIGHT),
    "sheets": (
        workbook(Notes=[["see", "the plan"]] * 4, Pairs=[["label", "a", "b"], ["night", "naɪt", "naxt"]]),
        NIGHT,
    ),
}


@pytest.mark.parametrize("kind", PAIRS)
def test_a_kind_of_pair_file(server, kind):
    content, expected = PAIRS[kind]
    written = run("align", "--batch", saved(content)).out
    assert [f"{row['label']}: {row['aligned_a']} / {row['aligned_b']}" for row in rows_of(written)] == [expected]
    assert server.result(server.submit("align", batch=decoded(server, saved(content), "pairs"))).decode() == written


def test_doubtful_columns_of_pairs_are_asked_for():
    path = saved("uk,us,ca,au\nʃa,ʃe,ʃi,ʃo\n")
    assert "--a-column" in run("align", "--batch", path, status=1).err
    [row] = rows_of(run("align", "--batch", path, "--a-column", "au", "--b-column", 2).out)
    assert (row["a"], row["b"]) == ("ʃo", "ʃe")
