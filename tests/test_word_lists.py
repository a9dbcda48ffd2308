"""`cognates` and `evaluate`, with each file that is written opened by the field's own readers."""

import csv
import io
import json
import logging
import zipfile
from pathlib import Path

import dendropy
import lingpy
import pycldf
import pytest
from Bio import Phylo
from harness import EXAMPLES, problem, read_csv, read_tsv, run, run_json, saved, workbook, write
from lingpy.evaluate.acd import bcubes
from lingpy.read.phylip import read_dst

EXAMPLE = EXAMPLES / "wordlist.csv"
OURS = ["ID", "DOCULECT", "CONCEPT", "IPA", "TOKENS", "COGID", "ALIGNMENT"]
NAMES = ["Old Norse", "Old_Norse", "Bare'e [x]", '"High" (Tōkyō); a:b', "粵語", "=1"]
ROWS = [
    (7, 0, "hand", "hant", "h a n d/t", 4, "=A1"),
    (3, 1, "hand", "hɔnd", "h ɔ n d", 4, 'a "b", c'),
    (9, 2, "hand", "and", "a n d", 4, ""),
    (10, 3, "hand", "mano", "m a n o", 9, ""),
    (11, 4, "hand", "mɛ̃", "m ɛ̃", 9, ""),
    (12, 0, "to eat", "eta", "e t + a", 2, ""),
    (13, 1, "to eat", "eːtə", "eː t + ə", 2, ""),
    (14, 1, "to eat", "komer", "k o m e r", 5, ""),
    (15, 3, "to eat", "kumer", "k u m e r", 5, ""),
    (16, 5, "to eat", "kome", "k o m e", 5, ""),
]
LIST = "ID\tDOCULECT\tCONCEPT\tIPA\tTOKENS\tCOGID\tMy note\n" + "".join(
    "\t".join(map(str, (number, NAMES[language], *rest))) + "\n" for number, language, *rest in ROWS
)
# The sets 4, 9, 2 and 5, for each of the languages.
STATES = ["1010", "1011", "10??", "0101", "01??", "??01"]

logging.getLogger("lingpy").setLevel(logging.ERROR)


def kept(output, *flags):
    run("cognates", write("list.tsv", LIST), "--keep-sets", "-o", output, *flags)
    return output


def set_of(rows, concept):
    return {row["DOCULECT"]: row["COGID"] for row in rows if row["CONCEPT"] == concept}


def test_a_column_for_each_language_becomes_a_file_by_edictors_rules():
    done = run("cognates", EXAMPLE, "-o", "sets.tsv")
    assert "407 words, 8 languages, 50 concepts" in done.err
    assert "skipped" not in done.err
    rows = read_tsv("sets.tsv")
    assert list(rows[0])[:7] == OURS
    assert [int(row["ID"]) for row in rows] == list(range(1, 408))

    sets = {}
    for row in rows:
        assert [cell for cell in row["ALIGNMENT"].split(" ") if cell != "-"] == row["TOKENS"].split(" ")
        sets.setdefault(int(row["COGID"]), set()).add((row["CONCEPT"], len(row["ALIGNMENT"].split(" "))))
    assert sorted(sets) == list(range(1, len(sets) + 1))
    assert all(len(shapes) == 1 for shapes in sets.values())

    hand = set_of(rows, "hand")
    assert hand["English"] == hand["German"] == hand["Swedish"] != hand["Italian"] == hand["Spanish"]
    assert len(lingpy.Alignments("sets.tsv", ref="cogid").msa["cogid"]) > 50


def test_the_threshold_joins_sets_and_threads_change_nothing():
    def written(*flags):
        run("cognates", EXAMPLE, "-o", "sets.tsv", *flags)
        return read_tsv("sets.tsv")

    assert written("--seed", 5, "--threads", 1) == written("--seed", 5, "--threads", 3)
    assert len({row["COGID"] for row in written("--threshold", 1)}) == 50
    assert "from 0 to 1" in run("cognates", EXAMPLE, "-o", "-", "--threshold", 55, status=2).err


def test_lingpy_reads_the_ids_names_tokens_and_columns_that_were_given():
    words = lingpy.Wordlist(kept("sets.tsv"))
    assert sorted(words.cols) == sorted(NAMES)
    for number, language, concept, form, tokens, cogid, note in ROWS:
        found = [words[number, column] for column in ["doculect", "concept", "ipa", "cogid", "my note"]]
        assert found == [NAMES[language], concept, form, cogid, note]
        assert list(words[number, "tokens"]) == tokens.split()
    assert [" ".join(words[number, "alignment"]) for number in (7, 9)] == ["h a n d/t", "- a n d"]


@pytest.mark.parametrize("name", ["sets.tsv", "sets.csv", "sets.zip"])
def test_our_own_file_reads_back_as_the_same_list(name):
    first = Path(kept("first.tsv")).read_text()
    run("cognates", kept(name), "--keep-sets", "-o", "again.tsv")
    assert Path("again.tsv").read_text() == first


def test_no_cell_of_a_spreadsheet_starts_a_formula():
    cells = [cell for row in read_csv(kept("sets.csv")) for cell in row.values()]
    assert "'=A1" in cells
    assert not [cell for cell in cells if cell.startswith(("=", "-", "+", "@"))]


def test_the_files_own_sets_and_a_second_gloss_cannot_be_taken_for_ours():
    write("list.tsv", LIST.replace("My note", "Gloss"))
    run("cognates", "list.tsv", "-o", "sets.tsv")
    rows = read_tsv("sets.tsv")
    assert list(rows[0]) == [*OURS, "ORIGINAL_COGID", "ORIGINAL_GLOSS"]
    assert [row["ORIGINAL_COGID"] for row in rows] == [str(row[5]) for row in ROWS]


def test_kept_sets_get_numbers_that_no_two_concepts_share():
    rows = ["A,x,pa,1", "B,x,pa,1", "A,y,ti,1", "B,y,ti,-1", "A,z,ku,", "B,z,ku,0"]
    write("list.csv", "\n".join(["language,concept,form,cogid", *rows]))
    done = run("cognates", "list.csv", "--keep-sets", "-o", "sets.tsv")
    assert [row["COGID"] for row in read_tsv("sets.tsv")] == ["1", "1", "2", "3", "4", "5"]
    assert "2 words in no set" in done.err and "numbered anew" in done.err
    assert "--set-column" in run("cognates", EXAMPLE, "--keep-sets", "-o", "-", status=1).err


@pytest.mark.parametrize(
    ("dialect", "data_type", "states"),
    [
        ("splitstree", "STANDARD", STATES),
        ("mrbayes", "RESTRICTION", STATES),
        ("beast", "STANDARD", ["0" + row for row in STATES]),
        ("beast-concepts", "STANDARD", ["010010", "010011", "010???", "001001", "001???", "???001"]),
    ],
)
def test_nexus_has_a_character_for_each_set(dialect, data_type, states):
    text = Path(kept("sets.nex", "--nexus", dialect)).read_text()
    assert f"DATATYPE={data_type} " in text
    assert text.isascii() or dialect != "mrbayes"
    text = text.replace("RESTRICTION", 'STANDARD SYMBOLS="01"')
    matrix = dendropy.StandardCharacterMatrix.get(data=text, schema="nexus", preserve_underscores=True)
    assert [matrix[taxon].symbols_as_string() for taxon in matrix] == states

    renamed = json.loads(Path("sets.nex.json").read_text())["renamed_languages"]
    assert [taxon.label for taxon in matrix] == [renamed.get(name, name) for name in NAMES]
    assert renamed["Bare'e [x]"] == "Baree_x"


def test_phylip_has_the_share_of_concepts_with_no_common_set():
    count, *lines = Path(kept("sets.dst")).read_text().splitlines()
    assert int(count) == len({line.split()[0] for line in lines}) == 6

    names, rows = read_dst(kept("short.dst", "--short-names"))
    assert names == ["Old_Nors_2", "Old_Norse", "Baree_x", "High_Tokyo", "language_5", "l_1"]
    assert rows == [[float(cell) for cell in line.split()[1:]] for line in lines]
    assert rows[1] == [0, 0, 0, 0.5, 1, 0]
    assert rows == [list(column) for column in zip(*rows, strict=True)]


def test_newick_keeps_the_names_and_parts_the_two_families():
    tree = dendropy.Tree.get(path=kept("tree.nwk"), schema="newick")
    assert sorted(leaf.taxon.label for leaf in tree.leaf_nodes()) == sorted(NAMES)

    run("cognates", EXAMPLE, "-o", "example.nwk")
    branches = [{leaf.name for leaf in clade.get_terminals()} for clade in Phylo.read("example.nwk", "newick").root]
    assert {"English", "German", "Dutch", "Swedish"} in branches


def test_pycldf_validates_the_folder_and_the_zip_has_the_same_files():
    data = pycldf.Dataset.from_metadata(Path(kept("cldf")) / "Wordlist-metadata.json")
    assert data.validate()
    languages = {row["ID"]: row["Name"] for row in data["LanguageTable"]}
    assert list(languages.values()) == NAMES
    forms = [(int(it["ID"]), languages[it["Language_ID"]], it["Segments"], it["My_note"]) for it in data["FormTable"]]
    assert forms == [(row[0], NAMES[row[1]], row[4].split(), row[6] or None) for row in ROWS]
    cognate = list(data["CognateTable"])[2]
    assert (cognate["Form_ID"], cognate["Cognateset_ID"], cognate["Alignment"]) == ("9", "4", ["-", "a", "n", "d"])

    with zipfile.ZipFile(kept("cldf.zip")) as archive:
        assert len(archive.namelist()) == 5
        assert all(archive.read(name) == Path("cldf", name).read_bytes() for name in archive.namelist())
    assert "is an input" in run("cognates", "cldf", "-o", "cldf", status=2).err


def test_evaluate_gives_lingpys_figures():
    run("cognates", EXAMPLE, "-o", "expert.tsv", "--threshold", 0.75)
    run("cognates", "expert.tsv", "-o", "found.tsv", "--threshold", 0.3)
    expected = bcubes(lingpy.Wordlist("found.tsv"), "original_cogid", "cogid", pprint=False)
    assert expected[2] < 0.99

    for arguments in [
        ["expert.tsv", "--threshold", 0.3],
        ["expert.tsv", "--found", "found.tsv"],
        ["found.tsv", "--set-column", "ORIGINAL_COGID", "--found-column", "COGID"],
    ]:
        reply = run_json("evaluate", *arguments)
        assert (reply["precision"], reply["recall"], reply["f_score"]) == pytest.approx(expected)
    assert "B-cubed precision" in run("evaluate", "expert.tsv").out
    assert "for alignments" in run("evaluate", "expert.tsv", "--scheme", "sca", status=2).err
    assert "no column of cognate sets" in run("evaluate", EXAMPLE, status=1).err


@pytest.mark.parametrize("ending", ["tsv", "nex", "zip"])
def test_a_job_writes_the_commands_bytes(server, ending):
    run("cognates", EXAMPLE, "-o", f"sets.{ending}", "--seed", 3, "--nexus", "beast")
    job = server.submit("cognates", list=EXAMPLE.read_text(), format=ending, seed=3, nexus="beast")
    assert server.result(job) == Path(f"sets.{ending}").read_bytes()
    assert server.result(job, file=f"cognates.{ending}.json") == Path(f"sets.{ending}.json").read_bytes()


def test_a_job_takes_a_decoded_workbook_or_data_set_and_refuses_at_once(server):
    def decoded(content):
        return server.api.post("/decode", files={"file": content}, data={"holds": "word_list"}).json()["text"]

    rows = list(csv.reader(io.StringIO(LIST), delimiter="\t", quoting=csv.QUOTE_NONE))
    book = workbook(About=[["a", "b", "c"]] * 30, Words=[row[:6] for row in rows[:6]])
    for content, words in [(book, 5), (Path(kept("sets.zip")).read_bytes(), 10)]:
        job = server.submit("cognates", list=decoded(content), keep_sets=True)
        assert [row["COGID"] for row in read_tsv(saved(server.result(job)))] == [str(row[5]) for row in ROWS[:words]]

    job = server.submit("cognates", list=LIST.replace("\t9\t", "\t\t"), keep_sets=True)
    assert any("2 words in no set" in warning for warning in server.wait(job)["warnings"])

    def refusal(status, **fields):
        return problem(server.api.post("/jobs", json={"kind": "cognates", **fields}), status)

    assert "no word list" in refusal(422, list="cat,kæt")
    assert "unknown field" in refusal(400, list=LIST, treshold=0.5)
