"""Pronounces Spanish from its spelling, as it is spoken in most of Spain."""

import re

PLAIN = str.maketrans("áéíóú", "aeiou")
VOWELS = "aeiouáéíóú"

# Applied in order. Capitals stand for sounds whose own letter a later rule would change.
RULES = [
    ("ch", "C"),
    ("(?<!de)(?<!tran)sh", "ʃ"),
    ("ll", "ʝ"),
    ("ñ", "ɲ"),
    # A few names keep the old spelling of j.
    ("(?<=^m[eé])x(?=i[cq])|(?<=^oa)x|(?<=^te)x(?=a)|^x(?=avi|imen|alap)", "j"),
    ("^x", "s"),
    ("x", "ks"),
    ("j|g(?=[eiéí])", "x"),
    ("gu(?=[eiéí])|g", "ɡ"),
    ("ü", "u"),
    ("z|c(?=[eiéí])", "θ"),
    ("qu(?=[eiéí])|ck|[cq]", "k"),
    ("v", "b"),
    ("n(?=[bp])", "m"),
    ("^p(?=s)", ""),
    ("rr|^r|(?<=[lns])r|(?<=^sub)r", "R"),
    ("r", "ɾ"),
    ("R", "r"),
    (f"y(?=[{VOWELS}])|(?:^|(?<=^des))hi(?=[aeoáéó])", "ʝ"),
    ("y", "i"),
    ("hu(?=[aeiáéí])", "w"),
    ("h", ""),
    # Only n and b are said twice, as in innato and obvio.
    (r"([dfklmpstθ])\1", r"\1"),
    # An unaccented i or u is a glide beside another vowel. Of the two together, the first is.
    ("i(?=[aeouáéóú])", "j"),
    ("u(?=[aeoiáéóí])", "w"),
    ("(?<=[aeoáéó])i", "j"),
    ("(?<=[aeoáéó])u", "w"),
]

ONSET = "(?:[pbcgfk][lr]|[td]r|ch|ll|rr|qu|gü|[bcdfghjklmnñpqrstvxyz])"
INNER_CODA = "(?:[nbdr]s|[bcdfgjlmnprstxz])"
SYLLABLES = re.compile(
    f"(?!rr)(?:ps|{ONSET})?[{VOWELS}]+(?:{INNER_CODA}?{ONSET}[{VOWELS}]+)*(?:[dlnrszjx]|(?<=[aeou])y)?"
)
FOREIGN_LETTERS = re.compile(r"([cdfgmpstz])\1(?<!cc)|cc[^eiéí]|ck|[tpgks]h|q(?!u[eiéí])|([aeiou])\2\2|ii|uu")


def looks_native(word: str) -> bool:
    """Whether it is spelt as a Spanish word can be, so that the rules can be trusted with it."""
    spelling = word.lower()
    has_one_accent_at_most = len(re.findall("[áéíóú]", spelling)) <= 1
    is_foreign = FOREIGN_LETTERS.search(re.sub("^(des|trans)h", r"\1", spelling))
    return bool(SYLLABLES.fullmatch(spelling)) and has_one_accent_at_most and not is_foreign


def segments(word: str) -> list[str]:
    """The word's segments, with a mark before the stressed vowel."""
    spelling = word.lower()
    text = spelling
    for pattern, replacement in RULES:
        text = re.sub(pattern, replacement, text)

    at = stressed_vowel(spelling, text)
    marked = f"{text[:at]}ˈ{text[at:]}".translate(PLAIN)
    return ["t͡ʃ" if sound == "C" else sound for sound in marked]


def stressed_vowel(spelling: str, text: str) -> int:
    vowels = [at for at, sound in enumerate(text) if sound in VOWELS]
    accented = [at for at in vowels if text[at] in "áéíóú"]
    if accented:
        return accented[-1]
    stresses_last_but_one = re.search("[aeiou][ns]?$", spelling) and len(vowels) > 1
    return vowels[-2] if stresses_last_but_one else vowels[-1]


def adverb_segments(adjective: str) -> list[str]:
    """An adverb in -mente keeps its adjective's stress as a secondary one."""
    return ["ˌ" if sound == "ˈ" else sound for sound in segments(adjective)] + segments("mente")


def outline(transcription: str) -> str:
    """A transcription without the detail in which the source's convention differs from ours."""
    broad = transcription.translate(str.maketrans("βðɣgŋmzʎʝjw", "bdɡɡnnsiiiu", "ˈˌ.\u0361\u031d\u032a"))
    broad = re.sub("ɲ(?=tʃ|i)", "n", broad)
    broad = re.sub("ɡ(?=[st])", "k", broad)
    broad = re.sub("^[pk]s", "s", broad)
    return re.sub(r"(.)\1", r"\1", broad)
