"""Where the files lie that come with regcap."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).parents[1]
# The rules are installed inside the package. In a checkout they lie beside it.
ROOT = PACKAGE if (PACKAGE / "rules").is_dir() else PACKAGE.parent


def installed(name: str) -> Path:
    return PACKAGE / name if (PACKAGE / name).exists() else ROOT / name
