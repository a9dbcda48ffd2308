"""The kinds of word list that people bring, each with the words that it must give."""

import csv
import gzip
import io
import json
import shutil
from pathlib import Path

import pytest
from harness import EXAMPLES, read_tsv, run, saved, workbook, write

EXAMPLE = (EXAMPLES / "wordlist.csv").read_text()
TABLE = list(csv.reader(io.StringIO(EXAMPLE)))[:13]
TERMS = "http://cldf.clld.org/v1.0/terms.rdf#"


def read(content, *flags):
    """The rows that a list gives, and what was said of it."""
    done = run("cognates", saved(content), "-o", "sets.tsv", *flags)
    return read_tsv("sets.tsv"), done.err


def cells(rows, *columns):
    return ["|".join(row[column] for column in columns) for row in rows]


def words(rows):
    return sorted(cells(rows, "DOCULECT", "CONCEPT", "TOKENS"))


def text(rows, delimiter=","):
    csv.writer(stream := io.StringIO(), delimiter=delimiter).writerows(rows)
    return stream.getvalue()


def long(order):
    return [order(language, row[0], row[at]) for row in TABLE[1:] for at, language in enumerate(TABLE[0]) if at]


SAME_WORDS = {
    "semicolons": text(TABLE, ";"),
    "utf-16": text(TABLE, "\t").encode("utf-16"),
    "gzip": gzip.compress(text(TABLE).encode()),
    "title": text([["Field list", "2024"], [], *TABLE]),
    "families above": text([["", "Germanic", "", "", "", "Romance", "", "", ""], *TABLE]),
    "workbook": workbook(Notes=[["a", "b", "c"]] * 40, Words=TABLE),
    "markdown": "\n".join("| " + " | ".join(row) + " |" for row in [TABLE[0], ["---"] * 9, *TABLE[1:]]),
    "no corner": text([["", *TABLE[0][1:]], *TABLE[1:]]),
    "slashes": text([TABLE[0], *([row[0], *(f"/{cell}/" for cell in row[1:])] for row in TABLE[1:])]),
    "a row for each language": text(zip(["Language", *TABLE[0][1:]], *TABLE[1:], strict=True)),
    "a row for each word": text([["Sprache", "Bedeutung", "Wort"], *long(lambda *row: row)]),
    "unknown headings": text(
        [["what", "said", "where"], *long(lambda language, concept, form: [concept, form, language])]
    ),
    "no header": text(long(lambda *row: row)),
}


@pytest.mark.parametrize("kind", SAME_WORDS)
def test_the_same_words_come_from(kind):
    expected, _ = read(text(TABLE))
    assert len(expected) == 98
    rows, said = read(SAME_WORDS[kind])
    assert words(rows) == words(expected)
    assert "skipped" not in said


def test_a_code_page_and_plain_spelling_are_read_with_a_note():
    table = "Gloss;Español;Français\n" + "".join(f"c{n};{'Añ'}o{'s' * n};É{'t' * n}é\n" for n in range(1, 12))
    rows, said = read(table.encode("windows-1252"))
    assert cells(rows[:2], "DOCULECT", "IPA", "TOKENS") == ["Español|Años|a ñ o s", "Français|Été|é t é"]
    assert "--encoding" in said and "ordinary spelling" in said


def test_a_cell_may_have_several_forms_remarks_or_nothing():
    rows, said = read("Concept\tA\tB\tC\nhead\tkɔpf; haʊpt (old)\t*ˈka.put\t?\neat\tessen [ɛs-ən]\t-\tmanʒe/bufe\n")
    assert cells(rows, "DOCULECT", "IPA", "TOKENS", "AS_WRITTEN") == [
        "A|kɔpf|k ɔ p f|kɔpf; haʊpt (old)",
        "A|haʊpt|h a ʊ p t|kɔpf; haʊpt (old)",
        "B|*ˈka.put|k a p u t|",
        "A|ɛs-ən|ɛ s + ə n|essen [ɛs-ən]",
        "C|manʒe|m a n ʒ e|manʒe/bufe",
        "C|bufe|b u f e|manʒe/bufe",
    ]
    assert "--separators" in said and "AS_WRITTEN" in said
    rows, _ = read("Concept\tA\tB\nx\tta~taki\tpʰa, ba\n", "--separators", ",", "--multigraphs", "ak")
    assert cells(rows, "TOKENS") == ["t a ~ t ak i", "pʰ a", "b a"]


def test_columns_that_are_no_language_are_kept_and_named():
    header = ["No.", "English", "Spanish", "Kind", "German", "Dutch", "Notes"]
    table = [header, *([n, row[0], "ojo" + "s" * n, "noun", *row[2:4], ""] for n, row in enumerate(TABLE[1:], 1))]
    rows, said = read(text(table))
    assert set(cells(rows, "DOCULECT")) == {"German", "Dutch"}
    assert cells(rows[2:3], "CONCEPT", "No.", "Spanish", "Kind", "Notes") == ["two|2|ojoss|noun|"]
    assert "“No.”, “Spanish”, “Kind”, “Notes”" in said and "--word-columns" in said

    rows, _ = read(text(table), "--word-columns", "Spanish,5-6")
    assert set(cells(rows, "DOCULECT")) == {"Spanish", "German", "Dutch"}
    rows, _ = read(text(table), "--concept-column", "Spanish", "--other-columns", "English")
    assert cells(rows[:1], "CONCEPT", "English") == ["ojos|one"]


@pytest.mark.parametrize(
    "header",
    [
        "Concept,German,German IPA,German #,Dutch,Dutch (IPA),Dutch_cogid",
        "Concept,German,IPA,Cognacy,Dutch,IPA,Cognacy",
        ",German,,,Dutch,,\nConcept,spelling,IPA,set,spelling,IPA,set",
    ],
)
def test_a_language_may_have_columns_for_spellings_and_sets(header):
    rows, _ = read(f"{header}\nfour,vier,fiːɐ,3,vier,viːr,3\ntree,Baum,baʊm,1,boom,boːm,2\n", "--keep-sets")
    assert cells(rows, "DOCULECT", "IPA", "SPELLING", "COGID") == [
        "German|fiːɐ|vier|3",
        "Dutch|viːr|vier|3",
        "German|baʊm|Baum|1",
        "Dutch|boːm|boom|2",
    ]


def test_a_survey_sheet_with_dates_references_and_a_doubtful_column():
    header = "Item;Gloss;Glosa;North;South;Grouping;When\n"
    table = [
        f"{n};{row[0]};x{'a' * n};{row[2]};{row[3]};a {'b' * n};2020-01-0{n}\n" for n, row in enumerate(TABLE[1:7], 1)
    ]
    rows, said = read(header + "".join(table) + "7;day;día;see 'sun';Maʻa;;\n")
    assert set(cells(rows, "DOCULECT")) == {"North", "South", "Grouping"}
    assert cells(rows[-1:], "TOKENS") == ["m a ʔ a"]
    assert "only IPA has: “Grouping”" in said and "line 8 skipped" in said


def test_transcriptions_go_before_spellings_whatever_their_heading():
    table = "language,word,meaning,phon_form\nA,szem,eye,sɛm\nB,silmä,eye,silmæ\nA,kéz,hand,keːz\n"
    rows, said = read(table)
    assert cells(rows[:1], "IPA", "word") == ["sɛm|szem"] and "--ipa-column" in said
    assert cells(read(table, "--ipa-column", "word")[0][:1], "IPA", "phon_form") == ["szem|sɛm"]


def test_languages_down_the_side_are_told_by_their_capitals():
    rows, said = read(",agua,sol\nCusco,unu,inti\nAncash,yaku,rupay\n")
    assert cells(rows[1:3], "DOCULECT", "CONCEPT") == ["Cusco|sol", "Ancash|agua"] and "--rows" in said


def test_two_columns_with_one_heading_stay_two_languages():
    rows, said = read("Concept,Mansi,Mansi\neye,ʃam,sæm\n,ʃom,\n")
    assert cells(rows, "DOCULECT", "CONCEPT") == ["Mansi|eye", "Mansi (2)|eye", "Mansi|eye"]
    assert "“Mansi (2)”" in said and "line 3" in said


def test_a_bad_row_is_reported_with_its_line_and_the_rest_go_on():
    good = "".join(f"{n},{'AB'[n % 2]},c{n // 2},pata\n" for n in range(1, 9))
    bad = "9,A,x,pa,ta\n10,,x,pa\n11,A,x,\n12,A,x,#NAME?\n13,A,x,(loan)\n14,A,x,12\nID,Language,Concept,Form\n"
    rows, said = read("ID,Language,Concept,Form\n" + bad + good)
    assert len(rows) == 8
    reasons = ["5 cells", "no language", "no word", "spreadsheet's error", "only a remark", "no sounds", "repeats"]
    for line, reason in enumerate(reasons, 2):
        assert any(f"line {line} skipped" in said and reason in said for said in said.splitlines())
    assert json.loads(Path("sets.tsv.json").read_text())["skipped_count"] == 7


@pytest.mark.parametrize(
    ("ids", "written"),
    [(["8", "5"], ["8|", "9|", "5|"]), (["a-1", "5"], ["1|a-1", "2|a-1", "3|5"]), (["5", "5"], ["1|5", "2|5", "3|5"])],
)
def test_ids_are_kept_or_move_to_a_column(ids, written):
    rows, _ = read(f"id\tlanguage\tgloss\tipa\n{ids[0]}\tA\tx\tpa, ta\n{ids[1]}\tB\tx\tba\n")
    assert [row["ID"] + "|" + row.get("ORIGINAL_ID", "") for row in rows] == written


def test_tokens_stay_as_they_are_beside_columns_named_like_concepts():
    rows, _ = read("ID,DOCULECT,CONCEPT,TOKENS,name,head,root,tree\n1,A,x,k a N,,,,\n2,B,x,k a ~ R a,,,,\n")
    assert cells(rows, "DOCULECT", "TOKENS") == ["A|k a N", "B|k a ~ R a"]


def test_lingpys_comments_blocks_and_partial_sets():
    rows, said = read(
        "# Wordlist\n@author: X\n<dst>\n2\n</dst>\n#\nID\tTAXA\tGLOSS\tSEGMENTS\tCOGIDS\tALIGNMENT\n#\n"
        "1\tA\tsun\th₂/x a + tʃ i\t1 2\th₂/x a + tʃ i\n2\tB\tsun\tx a + ʃ i\t1 2\tx a + ( ʃ ) i\n"
        "#3\tB\tsun\tp a\t3\tp a\n4\tC\tsun\tx a\t1\tx a\n#@cognates=COGID\n",
        "--keep-sets",
    )
    assert cells(rows, "ID", "IPA", "TOKENS", "COGIDS") == [
        "1|xa+t͡ʃi|h₂/x a + tʃ i|1 2",
        "2|xa+ʃi|x a + ʃ i|1 2",
        "4|xa|x a|1",
    ]
    assert rows[0]["COGID"] == rows[1]["COGID"] != rows[2]["COGID"]
    assert rows[1]["ORIGINAL_ALIGNMENT"] == "x a + ( ʃ ) i"
    assert "line 11 skipped" in said


@pytest.mark.parametrize("path", ["set", "set/cldf", "set/cldf/cldf-metadata.json", "set/cldf/forms.csv", "set.zip"])
def test_a_cldf_data_set_is_read_by_its_metadata(path):
    def table(url, component, **properties):
        columns = [{"name": name, "propertyUrl": TERMS + term} for name, term in properties.items()]
        return {"url": url, "dc:conformsTo": TERMS + component, "tableSchema": {"columns": columns}}

    tables = [table("forms.csv", "FormTable", Lect="languageReference"), table("lects.csv", "LanguageTable")]
    write("set/metadata.json", '{"title": "not CLDF"}')
    write("set/cldf/cldf-metadata.json", json.dumps({"tables": tables}))
    write(
        "set/cldf/forms.csv", "ID,Lect,Parameter_ID,Value,Form,Segments\nd-1,d,p,Hand,hant,h a n t\nn-1,n,p,h,ɦɑnt,\n"
    )
    write("set/cldf/lects.csv", "ID,Name\nd,German\nn,Dutch\n")
    write("set/cldf/parameters.csv", "ID,Name,Concepticon_ID\np,the hand,1277\n")
    write("set/cldf/cognates.csv", "ID,Form_ID,Cognateset_ID\n1,d-1,h\n2,n-1,h\n")
    shutil.make_archive("set", "zip", ".", "set")

    rows, said = read(Path(path), "--keep-sets")
    assert "parameters.csv: not carried over: Concepticon_ID" in said
    assert cells(rows, "DOCULECT", "CONCEPT", "TOKENS", "COGID", "ORIGINAL_ID", "ORIGINAL_COGID", "Value") == [
        "German|the hand|h a n t|1|d-1|h|Hand",
        "Dutch|the hand|ɦ ɑ n t|1|n-1|h|h",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("cat,kæt\ndog,dɒɡ\n", "at least three columns"),
        ("language,concept,form\nA,x,pa\nA,y,ta\n", "only “A” has words"),
        (text(TABLE[1:]), "no row names the languages"),
        ("Concept,A,B\n", "no words"),
    ],
)
def test_what_is_no_word_list_is_refused_with_the_cause(content, cause):
    assert cause in run("cognates", saved(content), "-o", "sets.tsv", status=1).err
    assert not Path("sets.tsv").exists()
