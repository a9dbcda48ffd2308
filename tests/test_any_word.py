"""Any word gets an answer: guesses, phrases, everyday words, near rhymes and four languages."""

import itertools
import os
from pathlib import Path

import pytest
from harness import problem, rows_of, run, run_json, write

LANGUAGES = ["fr", "en", "de", "es"]


def pronounce(*arguments, **options):
    return [(row["ipa"], row["source"]) for row in rows_of(run("pronounce", *arguments, **options).out)]


def neighbours(*arguments):
    return [found["words"][0] for found in run_json("neighbours", *arguments)["neighbours"]]


def greek_lexicon():
    """A made-up language, in which κ is c before a front vowel."""
    consonants = {"π": "p", "τ": "t", "κ": "k", "μ": "m", "σ": "s"}
    vowels = {"α": "a", "ι": "i", "ο": "o", "ου": "u"}
    syllables = {c + v: consonants[c] + vowels[v] for c in consonants for v in vowels} | {"κι": "ci"}
    rows = [f"{a}{b}\t{syllables[a]}{syllables[b]}" for a, b in itertools.product(syllables, repeat=2)]
    return write("greek.tsv", "word\tipa\n" + "\n".join(rows))


@pytest.mark.parametrize(
    ("corpus", "text", "ipa"),
    [
        ("en", "blick", "b l ɪ k"),
        ("en", "SMEEP", "s m i p"),
        ("fr", "plouchon", "p l u ʃ ɔ̃"),
        ("de", "Schmucht", "ʃ m ʊ x t"),
        ("es", "chiquerro", "t͡ʃ i k e r o"),
    ],
)
def test_a_new_word_is_pronounced(corpus, text, ipa):
    assert pronounce(text, "--corpus", corpus)[0][0] == ipa


def test_a_guess_is_marked_and_made_only_on_request():
    assert [source for _, source in pronounce("steeple", "smeeple", "--corpus", "en")] == ["lexicon", "guess"]
    refusal = run("neighbours", "smeeple", "--corpus", "en", status=1).err
    assert "--guess" in refusal and "/smip" in refusal
    done = run("neighbours", "smeeple", "--corpus", "en", "--guess", "--common")
    assert "steeple" in done.out and "guess" in done.err


def test_a_users_lexicon_teaches_its_own_script_once():
    lexicon = greek_lexicon()
    own_cache = {**os.environ, "PARONYM_CACHE_DIR": "cache"}
    ask = lambda: pronounce("Κιπουκα", "--corpus", lexicon, env=own_cache)  # noqa: E731
    assert ask() == [("c i p u k a", "guess")]
    (model,) = Path("cache").rglob("*.guesser")
    learned = model.read_bytes()

    model.write_bytes(learned[: len(learned) // 2])
    assert ask() == [("c i p u k a", "guess")]
    assert model.read_bytes() == learned


def test_a_letter_that_the_corpus_never_had_is_named():
    assert "“λ”" in run("align", "καλα", "κατα", "--corpus", greek_lexicon(), "--guess", status=1).err
    assert "ř" in run("pronounce", "Smeřple", "--corpus", "en").err


def test_a_compound_is_its_parts_and_what_the_language_puts_between_them():
    assert pronounce("cat-spoon", "--corpus", "en") == [("k æ t s p u n", "guess")]
    assert pronounce("garde-tomate", "--corpus", "fr") == [("ɡ a ʁ d ə t o m a t", "guess")]


def test_initials_that_end_a_name_are_said_letter_by_letter():
    assert pronounce("ChatGPT", "--corpus", "en") == [("t͡ʃ æ t d͡ʒ i p i t i", "guess")]


def test_phrases_and_two_languages_align():
    assert run_json("align", "grey tape", "great ape", "--corpus", "en")["similarity"] == 100
    assert run_json("align", "house", "Haus", "--corpus", "en", "--against", "de")["similarity"] == 100
    assert neighbours("house", "--corpus", "en", "--against", "de", "--common")[0] == "Haus"


@pytest.mark.parametrize(
    ("corpus", "word"), [("en", "either"), ("en", "colour"), ("fr", "plus"), ("de", "Weg"), ("es", "casa")]
)
def test_no_everyday_word_is_its_own_neighbour(corpus, word):
    found = neighbours(word, "--corpus", corpus, "--common", "-k", 200)
    assert word not in found
    assert len(set(found)) == 200


def test_everyday_words_leave_out_surnames_but_any_can_be_asked_about():
    assert "mueller" not in neighbours("colour", "--corpus", "en", "--common", "-k", 200)
    assert "colour" in run("neighbours", "kuller", "--corpus", "en", "--common", "--guess").out.replace(
        "color", "colour"
    )


def test_heard_puts_similar_sounds_first():
    first = neighbours("tin", "--corpus", "en", "--common", "--scheme", "heard")
    assert len({"pin", "kin", "din", "thin", "chin", "ten", "teen", "ting"} & set(first)) >= 6


@pytest.mark.parametrize(("word", "wanted"), [("orange", "porridge"), ("month", "once")])
def test_a_word_with_no_rhyme_has_near_ones(word, wanted):
    near = run_json("rhymes", word, "--corpus", "en", "--common")["near_rhymes"]
    assert any(wanted in rhyme["words"] for rhyme in near)
    similarities = [rhyme["similarity"] for rhyme in near]
    assert similarities == sorted(similarities, reverse=True)


def test_everyday_rhymes_start_with_short_common_words():
    rhymes = run_json("rhymes", "tea", "--corpus", "en", "--common")["rhymes"]
    first = {rhyme["words"][0] for rhyme in rhymes[:12]}
    assert {"be", "we", "me", "see"} <= first and "ability" not in first


def test_a_guess_that_sounds_like_a_rare_word_has_its_frequency():
    table = run("measures", "en", "--words", write("list.txt", "cafe\ncafé\n"), "--guess", "--common", "-o", "-")
    header, plain, accented = (line.split("\t") for line in table.out.splitlines())
    at = header.index("frequency")
    assert float(accented[at]) == float(plain[at]) > 0


def test_a_typed_sound_that_the_corpus_lacks_has_its_counterpart_offered():
    as_typed = run("align", "/rɛd/", "red", "--corpus", "en", "--json")
    assert "ɹ" in as_typed.err and '"similarity":100' not in as_typed.out.replace(" ", "")
    assert run_json("align", "/rɛd/", "red", "--corpus", "en", "--guess")["similarity"] == 100


def test_the_api_gives_the_commands_answers(server):
    flags = ["--corpus", "en", "--guess", "--common"]
    for question in ("neighbours", "rhymes"):
        asked = server.get(f"/corpora/en/{question}", word="smeeple", guess=True, common=True, k=5)
        assert asked[question] == run_json(question, "smeeple", *flags, "-k", 5)[question]
        assert asked["readings"][0]["source"] == "guess"
    assert "/smip" in problem(server.api.get("/corpora/en/neighbours?word=smeeple"), 404)
    (row,) = server.get("/corpora/en/pronounce", text="smeeple")["rows"]
    assert [(row["ipa"], row["source"])] == pronounce("smeeple", "--corpus", "en")


def test_an_upload_is_learned_from(server):
    corpus = server.upload(Path(greek_lexicon()).read_bytes())["id"]
    assert server.get(f"/corpora/{corpus}/pronounce", text="κιπουκα")["rows"][0]["ipa"] == "c i p u k a"
    server.api.delete(f"/corpora/{corpus}")


def test_a_words_languages_come_commonest_first(server):
    assert server.get("/languages", word="perro")["languages"][0]["corpus"] == "es"
    assert server.get("/languages", word="smeeple")["languages"] == []


@pytest.mark.parametrize("corpus", LANGUAGES)
def test_each_sounds_example_has_that_sound(server, corpus):
    examples = server.get(f"/corpora/{corpus}/sounds", common=True)["sounds"]
    said = pronounce(*(example["word"] for example in examples), "--corpus", corpus)
    assert len(examples) > 20
    assert [
        example for example, (ipa, _) in zip(examples, said, strict=True) if example["sound"] not in ipa.split()
    ] == []


@pytest.mark.parametrize(
    ("corpus", "slur"), [("en", "gypsy"), ("en", "midgets"), ("fr", "tapette"), ("de", "Krüppel"), ("es", "trolo")]
)
def test_a_slur_is_hidden_from_those_who_ask(corpus, slur):
    (row,) = rows_of(run("pronounce", slur, "--corpus", corpus).out)
    # With a sound more, the slur is a neighbour and not the word itself.
    question = ["neighbours", f"/{row['ipa'].replace(' ', '')}m/", "--corpus", corpus, "--json"]
    assert f'"{slur}"' in run(*question).out
    assert f'"{slur}"' not in run(*question, "--hide-offensive").out


def test_an_abbreviation_of_two_words_is_in_doubt():
    said = run("pronounce", "Dr. Who", "St. John", "Mr. Bean", "a tomato", "--corpus", "en").err
    assert "“Dr.” is taken as /dɹaɪv/, but may stand for /dɑktɚ/" in said
    assert "/seɪnt/" in said and said.count("may stand for") == 2
