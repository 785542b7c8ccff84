"""Identifiers that carry their own check digits."""

from __future__ import annotations

import re
from collections.abc import Callable


def _lei_fault(text: str) -> str:
    """ISO 17442: with A as 10 up to Z as 35, the whole number leaves 1 when divided by 97."""
    if not re.fullmatch("[A-Z0-9]{18}[0-9]{2}", text):
        return "which is not 18 letters or digits and two check digits"
    return "" if int("".join(str(int(sign, 36)) for sign in text)) % 97 == 1 else "whose check digits do not fit"


# For each kind, what is wrong with a text, or '' if nothing is.
IDENTIFIER_FAULTS: dict[str, Callable[[str], str]] = {"lei": _lei_fault}
