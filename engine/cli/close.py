"""The command that closes a quarter."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from ..api.close.pack import close, pack_text
from .output import (
    as_json,
    emit,
    format_option,
    progress_bar,
    reading_options,
    rules_option,
    strict_option,
    terminal_width,
)
from .rule_sets import CHECK_FAILED


@click.command()
@click.argument("book", metavar="BOOK")
@click.option("--out", required=True, type=click.Path(path_type=Path), metavar="DIR", help="The folder to create.")
@click.option("--previous", metavar="DIR", help="The last quarter's pack, or its zip.")
@click.option("--author", metavar="NAME", help="Who closes it. Default: your login name.")
@rules_option
@reading_options
@strict_option
@format_option("text", "json")
def close_command(book: str, form: str, **options: Any) -> None:
    """Write a quarter's pack: the bank's total, its returns, and each method's audit trail.

    If a check of the returns fails, the pack is still written and says so, and the exit status is 1.

    Example: regcap close books/2026-q4 --out packs/2026-q4 --previous packs/2026-q3
    """
    with progress_bar("Closing") as progress:
        pack = close(book, progress=progress, **options)
    if form == "json":
        for warning in pack.warnings:
            click.echo(f"warning: {warning}", err=True)
    emit(as_json(pack.to_dict()) if form == "json" else pack_text(pack, terminal_width()))
    if not pack.passed:
        raise SystemExit(CHECK_FAILED)
