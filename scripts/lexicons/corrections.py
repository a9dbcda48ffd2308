"""Reads our own model-labelled corrections, which are in corrections/.

A file has sections, each under a name in square brackets. `#` starts a comment.
"""

from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent / "corrections"


@cache
def sections(file: str) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    section: list[str] = []
    for line in (FOLDER / f"{file}.txt").read_text("utf-8").splitlines():
        text = line.split("#")[0].strip()
        if text.startswith("["):
            section = found.setdefault(text.strip("[]"), [])
        else:
            section.extend(text.split())
    return found


@cache
def words(file: str, section: str) -> frozenset[str]:
    """A section of words with spaces between them."""
    return frozenset(sections(file)[section])


@cache
def pairs(file: str, section: str) -> dict[str, str]:
    """A section of `word=value` items with spaces between them."""
    return dict(item.split("=") for item in sections(file)[section])
