"""Lists slurs and strong obscenities, with their inflected forms."""

import re
from collections.abc import Callable

from . import corrections

FRENCH_VERB_ENDINGS = """er e es ent ons ez ais ait aient ions iez ai as a èrent é ée és ées ant
    erai eras era erons erez eront erais erait erions eriez eraient""".split()
SPANISH_VERB_ENDINGS = {
    "ar": """ar o as a amos áis an ás á é aste ó aron aba abas ábamos aban aré arás ará aremos arán aría arías arían
        e es emos en ara aras aran ando ado ada ados adas arme arte arse arla arlo arle arnos ándose ándome""".split(),
    "er": """er o es e emos éis en és í iste ió ieron ía ías ían eré erás erá eremos erán ería erían a as amos áis an
        iera ieran iendo ido ida idos idas erme erte erse erla erlo erle ernos idamente""".split(),
}


def english_noun(word: str) -> list[str]:
    if re.search("[^aeiou]y$", word):
        plural = word[:-1] + "ies"
    else:
        plural = word + ("es" if re.search("(s|z|ch|sh)$", word) else "s")
    return [word, plural, f"{word}'s", f"{plural}'"]


def english_verb(word: str) -> list[str]:
    doubles_last_letter = re.search("[^aeiou][aiy][pt]$", word)
    stem = word + word[-1] if doubles_last_letter else word.removesuffix("e")
    return [*english_noun(word), stem + "ed", stem + "ing"]


def french_noun(word: str) -> list[str]:
    return [word, word + "s"]


def french_verb(word: str) -> list[str]:
    return [word.removesuffix("er") + ending for ending in FRENCH_VERB_ENDINGS]


def german_noun(word: str) -> list[str]:
    endings = ["", "n", "s"] if re.search("(e|er|el)$", word) else ["", "s", "es", "e", "en"]
    return [word + ending for ending in endings]


def german_adjective(word: str) -> list[str]:
    return [word + ending for ending in ["", "e", "em", "en", "er", "es"]]


def german_verb(word: str) -> list[str]:
    stem = word.removesuffix("en")
    second_person = "t" if stem.endswith(("s", "x")) else "st"
    return [stem + ending for ending in ["", "en", "e", second_person, "t", "te", "ten", "test", "tet", "end"]]


def spanish_noun(word: str) -> list[str]:
    return [word, word + "s" if word[-1] in "aeiou" else re.sub("ón$", "on", word) + "es"]


def spanish_verb(word: str) -> list[str]:
    return [word[:-2] + ending for ending in SPANISH_VERB_ENDINGS[word[-2:]]]


INFLECTIONS: dict[str, dict[str, Callable[[str], list[str]]]] = {
    "en": {"nouns": english_noun, "verbs": english_verb},
    "fr": {"nouns": french_noun, "verbs": french_verb},
    "de": {"nouns": german_noun, "adjectives": german_adjective, "verbs": german_verb},
    "es": {"nouns": spanish_noun, "verbs": spanish_verb},
}


def words(language: str) -> set[str]:
    found = set(corrections.words("offensive", f"{language} fixed"))
    for kind, inflect in INFLECTIONS[language].items():
        for word in corrections.words("offensive", f"{language} {kind}"):
            found.update(inflect(word))
    # Switzerland writes ss for ß.
    found |= {word.replace("ß", "ss") for word in found}
    return found - corrections.words("offensive", f"{language} innocent")
