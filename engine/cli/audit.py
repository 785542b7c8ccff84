"""The commands that write and check documents for auditors."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from ..api.audit import audit
from ..api.describe import handbook, rule_sets
from ..api.shells import counted, printable
from ..api.verify import verify
from .output import as_json, emit, format_option
from .rule_sets import CHECK_FAILED
from .run import key_option, read_settings, run_options, warn


@click.command()
@run_options
@click.option("--out", required=True, type=click.Path(path_type=Path), metavar="DIR", help="The folder to create.")
@click.option("--to", multiple=True, metavar="COLUMN", help="Show contributions by this column in the report.")
@click.option("--figure", metavar="NAME", help="Limit the workbook to what this formula rests on.")
@key_option
@click.option("--hashes-only", is_flag=True, help="Keep only the checksums of the input files, not copies.")
@format_option("text", "json")
def audit_command(
    method: str, files: tuple[str, ...], settings: tuple[str, ...], hashes_only: bool, form: str, **options: Any
) -> None:
    """Write an audit trail: a report, a workbook of live formulas, and a record that can be verified."""
    trail = audit(method, *files, overrides=read_settings(settings), copy_inputs=not hashes_only, **options)
    warn(trail.result)
    if form == "json":
        emit(as_json({"folder": trail.folder, "seal": trail.seal}))
        return
    emit(f"Wrote {printable(str(trail.folder))}. Start with report.html.\nSeal: {trail.seal}\n")
    emit("Keep the seal apart from the folder. 'regcap verify --seal' then shows that nothing in it was changed.\n")


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("files", nargs=-1, metavar="[FILE]...")
@click.option("--seal", metavar="HASH", help="The seal that 'regcap audit' or 'regcap close' printed.")
@click.option("--signers", metavar="FILE", help="An allowed_signers file. One of its signers must have approved.")
@format_option("text", "json")
def verify_command(folder: str, files: tuple[str, ...], seal: str | None, signers: str | None, form: str) -> None:
    """Recompute an audit trail or a pack from its folder or zip, and name whatever was altered.

    FILEs must be the trail's inputs. They are needed if it holds only their checksums.
    DIR may also be a sealed rule set.
    """
    outcome = verify(folder, *files, seal=seal, signers=signers)
    checked = f"{counted(outcome.files, 'file')} as listed, {counted(outcome.figures, 'figure')} recomputed"
    checked = checked if outcome.files else "its content is as it was sealed"
    verdict = (
        f"verified ({checked}). Seal: {outcome.seal}"
        if outcome.passed
        else f"NOT verified: {counted(len(outcome.differences), 'difference')}"
    )
    lines = [*map(str, outcome.differences), f"{printable(folder)}: {verdict}", *map(str, outcome.approvals)]
    if outcome.passed and outcome.not_checked:
        lines += ["Not checked:", *(f"- {printable(point)}" for point in outcome.not_checked)]
    emit(as_json(outcome.to_dict()) if form == "json" else "\n".join(lines) + "\n")
    if not outcome.passed:
        raise SystemExit(CHECK_FAILED)


@click.command()
@click.argument("rules", metavar="SET")
@click.option(
    "--out", type=click.Path(path_type=Path), metavar="FILE", help="Default: the rule set's name, with .html."
)
def docs_command(rules: str, out: Path | None) -> None:
    """Write a rule set as a handbook: every formula and table with its paragraph."""
    page = handbook(rules)
    out = out or Path(f"{rule_sets(rules)[0].id}.html")
    emit(page, out)
    emit(f"Wrote {printable(str(out))}.\n")
