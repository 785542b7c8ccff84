"""Whether two typed names mean one person."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def folded(name: str) -> str:
    """Without case, spacing, invisible signs or a particular Unicode form."""
    plain = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(sign for sign in plain if sign.isprintable() and not sign.isspace())


def among(name: str, others: Iterable[str]) -> str | None:
    """The first that could be the same person, or could name them beside others.

    It errs towards yes: "Müller, Zoë" is "zoe.mueller", and is in "Dr. Zoe Muller / Sam Ford".
    """
    own = _words(name)
    for other in others:
        if folded(name) == folded(other) or any(_is_same(one, theirs) for one in own for theirs in _words(other)):
            return other
    return None


def _words(name: str) -> list[list[str]]:
    """With the umlauts' dots dropped, and with the umlauts written out."""
    plain, found = " ".join(map(folded, name.split())), []
    for text in (plain, plain.translate(_UMLAUTS)):
        letters = (sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))
        found.append(re.findall(r"[^\W_]+", "".join(letters)))
    return [words for words in found if words]


def _is_same(one: list[str], other: list[str]) -> bool:
    """One word in common is no sign: two people may share a surname."""
    if {"".join(one), "".join(sorted(one))} & {"".join(other), "".join(sorted(other))}:
        return True
    fewer, more = sorted(({*one}, {*other}), key=len)
    return len(fewer) > 1 and fewer <= more
