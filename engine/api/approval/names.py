"""Whether two typed names mean one person."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable


def folded(name: str) -> str:
    """Without case, spacing, invisible signs or a particular Unicode form."""
    plain = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(sign for sign in plain if sign.isprintable() and not sign.isspace())


def among(name: str, others: Iterable[str]) -> str | None:
    """The first that could be the same person. It errs towards yes: "Meier, Zoë" is "zoe.meier"."""
    return next((other for other in others if _spellings(name) & _spellings(other)), None)


def _spellings(name: str) -> set[str]:
    letters = unicodedata.normalize("NFKD", " ".join(map(folded, name.split())))
    words = re.findall(r"[^\W_]+", "".join(sign for sign in letters if not unicodedata.combining(sign)))
    return {folded(name), "".join(words), "".join(sorted(words))} - {""}
