"""Lists slurs and strong obscenities, from two public lists and our corrections to them."""

import json
import re

from . import corrections
from .sources import npm_folder

CUSS_FILES = {"en": "index.js", "fr": "fr.js", "es": "es.js"}


def public_words(language: str) -> set[str]:
    """The single words that naughty-words lists, or that cuss rates as likely to be profane."""
    listed = json.loads((npm_folder("naughty-words") / f"{language}.json").read_text("utf-8"))
    if language in CUSS_FILES:
        script = (npm_folder("cuss") / CUSS_FILES[language]).read_text("utf-8")
        listed += re.findall(r"^  '?(\w+)'?: 2,?$", script, re.MULTILINE)
    return {word.lower() for word in listed if word.isalpha()}


def words(language: str) -> set[str]:
    return public_words(language)
