"""The command by which a second person approves."""

from __future__ import annotations

import getpass
import warnings
from pathlib import Path
from typing import Any

import click

from ..api.approval.approve import approve
from ..api.shells import Problem, RegcapError, printable
from .output import as_json, emit, format_option


def _ask_passphrase() -> str:
    with warnings.catch_warnings():
        # Without a terminal, getpass would read what a script pipes in, and show it.
        warnings.simplefilter("error", getpass.GetPassWarning)
        try:
            return getpass.getpass("Passphrase of the key: ")
        except (getpass.GetPassWarning, EOFError):
            remedy = "Run this in a terminal, or approve without a key and sign the statement with ssh-keygen."
            raise RegcapError(Problem("signature", "the key's passphrase could not be asked for.", remedy)) from None


@click.command()
@click.argument("folder", metavar="DIR")
@click.option("--name", required=True, metavar="NAME", help="Who approves. A typed name alone proves nothing.")
@click.option("--key", metavar="FILE", help="Sign with this SSH private key. Its passphrase is asked for.")
@click.option("--comment", default="", metavar="TEXT", help="Such as what you reviewed.")
@click.option("--seal", metavar="HASH", help="The seal of what you reviewed. Anything else is refused.")
@click.option("--as-author", is_flag=True, help="Sign as an author, which is no approval and bars your key from one.")
@format_option("text", "json")
def approve_command(folder: str, form: str, **options: Any) -> None:
    """Approve a pack, or the sealed version of a rule set, as a second person.

    It is checked first. The approval is bound to its seal, so any later change voids it.
    """
    approval = approve(folder, passphrase=_ask_passphrase, **options)
    written = f"Wrote {printable(str(Path(folder, approval.file)))}{' and its signature' * bool(approval.key)}."
    emit(as_json(approval.to_dict()) if form == "json" else f"{approval}\nSeal: {approval.seal}\n{written}\n")
