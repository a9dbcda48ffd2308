"""Rewrites Wiktionary's German transcriptions in one broad convention."""

import re
import unicodedata

VOWELS = "aɪ aʊ ɔɪ ɑ̃ ɛ̃ ɔ̃ aː ɛː eː iː oː uː yː øː a ɛ e ɪ i ɔ o ʊ u ʏ y œ ø ə ɐ".split()
CONSONANTS = "p͡f t͡s t͡ʃ d͡ʒ p b t d k ɡ f v s z ʃ ʒ ç x h m n ŋ l ʁ j w".split()
STRESSES = ["ˈ", "ˌ"]
TENSE_VOWELS = set("eiouyø")
DEVOICED = {"b": "p", "d": "t", "ɡ": "k", "v": "f", "z": "s", "ʒ": "ʃ", "d͡ʒ": "t͡ʃ"}
# Longer segments come first in each list, so they are tried first. Any other character is a fault.
SEGMENT = re.compile("|".join([*VOWELS, *CONSONANTS, "."]))

# Applied in order. A full stop keeps two vowels from being read as a diphthong.
REWRITES = [
    # Detail that no word is told apart by.
    ("[\u0325\u030a\u031d\u032aʰˑ‿]", ""),
    (":", "ː"),
    ("g", "ɡ"),
    ("χ", "x"),
    ("ɫ", "l"),
    ("ʔ", "."),
    ("(?<=[ptkmn])ː", ""),
    # A syllabic consonant is a schwa and that consonant.
    ("(?<=[pbfm])m\u0329|ŋ[\u0329\u030d]", "ən"),
    ("ə?([mnl])\u0329", r"ə\1"),
    ("r\u0329|əʁ$", "ɐ"),
    # An r that is no syllable of its own is ʁ, whether or not it is vocalised.
    ("ɐ\u032f|[rʀɹɾ]", "ʁ"),
    ("ʁʁ", "ʁ"),
    # Diphthongs and glides.
    ("a[ɪie]\u032f", "aɪ"),
    ("a[ʊuo]\u032f", "aʊ"),
    ("[ɔo][ɪʏiyø]\u032f|ɔʏ", "ɔɪ"),
    ("[ɛe]ɪ\u032f|[ɛe]ɪ", "eː"),
    ("[ɔoə]ʊ\u032f|[ɔo]ʊ", "oː"),
    ("[iɪ]\u032f", "j"),
    ("[uʊo]\u032f", "w"),
    ("aj$", "aɪ"),
    ("(?<![aɔ])ɪ$", "i"),
    ("y[\u0311\u032f]", "y"),
    # The sounds of loans, as German has them.
    ("[aɑ]\u0303ː?", "ɑ̃"),
    ("[oɔ]\u0303ː?", "ɔ̃"),
    ("[eɛœ]\u0303ː?", "ɛ̃"),
    ("æ", "ɛ"),
    ("ʌ", "a"),
    ("ɒ", "ɔ"),
    ("ɔː", "oː"),
    ("[œəɜ]ː", "øː"),
    ("θ", "s"),
    # The source ties these in some words and not in others.
    ("ts", "t͡s"),
    ("dʒ", "d͡ʒ"),
]


def segments(word: str, transcription: str) -> list[str] | None:
    """The word's segments and stress marks, or None if it has a stray symbol or lacks its stress."""
    # Decomposing finds every tilde, but ç must stay whole.
    text = unicodedata.normalize("NFD", transcription).replace("c\u0327", "ç")
    for pattern, replacement in REWRITES:
        text = re.sub(pattern, replacement, text)
    text = mend_by_spelling(word.lower(), text)

    sounds = [sound for sound in SEGMENT.findall(text) if sound != "."]
    if not sounds or not set(sounds) <= {*VOWELS, *CONSONANTS, *STRESSES}:
        return None
    # No German word ends in a voiced stop or fricative, though the source lets some loans do so.
    sounds[-1] = DEVOICED.get(sounds[-1], sounds[-1])
    return with_stress_at_vowels(sounds)


def mend_by_spelling(spelling: str, text: str) -> str:
    """Settles what the source writes in two ways, where the spelling shows which sound is meant."""
    if "pf" in spelling:
        text = text.replace("pf", "p͡f")
    if "sch" not in spelling and "ts" not in spelling:
        text = text.replace("tʃ", "t͡ʃ")
    if "tsch" in spelling:
        text = re.sub("tʃ(?=$|[əɐt])|(?<=^ˈ)tʃ|^tʃ", "t͡ʃ", text)
    # The north says Käse with eː, and Hamburg with ç.
    if "ä" in spelling and "ɛ" not in text and text.count("eː") == 1 and "äu" not in spelling:
        text = text.replace("eː", "ɛː")
    if spelling.endswith("rg"):
        text = re.sub("ç$", "k", text)
    # The standard has ç in König and wichtigste, and the source often has the southern k.
    if re.search("ig(s?t?|s?te[mnrs]?|keit(en)?|stens)$", spelling):
        text = re.sub("(?<![aɔ])ɪk(?=(s?t?|s?t(ə[mns]?|ɐ)|ˌ?kaɪt(ən)?|stəns)$)", "ɪç", text)
    # A stem that starts with sp or st keeps its ʃ after a prefix.
    if re.match("(ab|an|auf|aus|ein|ver|vor|zu)s[pt]", spelling):
        text = re.sub("^(ˈ?[^ˈˌ]{2,5}[ˈˌ])s(?=[pt])", r"\1ʃ", text)
    # An unstressed last vowel is short in most of the source (Oma), and long in the rest (Daniela).
    if re.search("[^aeiou][aio]$", spelling):
        text = re.sub("([aɛeɪiɔoʊuʏyœø][^ˈˌ]+[aio])ː$", r"\1", text)
    return text


def with_stress_at_vowels(sounds: list[str]) -> list[str] | None:
    """Moves each stress mark from the start of its syllable to its vowel, where English has it."""
    vowels = [sound for sound in sounds if sound in VOWELS]
    syllables = len(vowels)
    # The source often leaves the mark out where only the first syllable could have it.
    if all(vowel in ("ə", "ɐ") for vowel in vowels[1:]):
        sounds = ["ˈ", *(sound for sound in sounds if sound not in STRESSES)]

    moved = []
    mark = None
    for sound in sounds:
        if sound in STRESSES:
            mark = sound
            continue
        if mark and sound in VOWELS:
            if mark == "ˈ" and sound in TENSE_VOWELS:
                sound += "ː"
            # A stressed schwa is a slip, and a rhyme would start from it.
            if sound not in ("ə", "ɐ") or syllables == 1:
                moved.append(mark)
            mark = None
        moved.append(sound)
    return moved if "ˈ" in moved else None
