"""The commands that show and change parameters and formulas."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from ..api.check import check
from ..api.describe import export_workbook, parameters, reaches, rule_sets
from ..api.edit import (
    add_entries,
    approvals,
    formulas_named,
    has_examples,
    history,
    import_workbook,
    remove_entries,
    rename_entry,
    seal,
    set_parameters,
)
from ..api.shells import (
    STANDINGS,
    Change,
    ParameterInfo,
    Problem,
    RegcapError,
    counted,
    parameter_json,
    printable,
    suggest,
)
from ..api.terminal import formula_listing, history_text, parameter_list, parameter_text, value_table
from .output import Command, as_json, emit, format_option, terminal_width
from .run import read_settings

_method_option = click.option("--method", metavar="METHOD", help="Only this method's parameters.")
_home_option = click.option("--method", metavar="METHOD", help="Needed only if several methods have that name.")
_reference_option = click.option("--reference", required=True, metavar="TEXT", help="The paragraph that it comes from.")
_author_option = click.option(
    "--author", envvar="REGCAP_AUTHOR", metavar="NAME", help="Who, for the history. By default, your login name."
)
_as_of_option = click.option("--as-of", metavar="DATE", help="Only the values in force on this day.")


def _as_json(found: Sequence[ParameterInfo]) -> str:
    return as_json({"parameters": list(map(parameter_json, found))})


@click.command()
@click.argument("rules", metavar="SET")
@click.argument("words", nargs=-1, metavar="[WORD]...")
@_method_option
@_as_of_option
@format_option("table", "json")
def parameters_command(rules: str, words: tuple[str, ...], form: str, **options: Any) -> None:
    """List a rule set's parameters, or those whose name, meaning or source has every WORD.

    Example: regcap parameters basel-2023 equity weight
    """
    found = parameters(rules, " ".join(words), **options)
    listing = parameter_list(found, terminal_width()) if found else "No parameter has all these words.\n"
    emit(_as_json(found) if form == "json" else listing)


@click.command()
@click.argument("rules", metavar="SET")
@click.argument("name")
@_method_option
@_as_of_option
@format_option("text", "json")
def show_command(rules: str, name: str, form: str, **options: Any) -> None:
    """Show one parameter in full, with the source of each value, and the formulas and figures that it reaches.

    Given the name of a formula, show that with its cases.
    """
    known = parameters(rules, **options)
    if not (found := [info for info in known if info.name == name.partition("[")[0]]):
        if formulas := formulas_named(rules, name.partition("[")[0], options["method"]):
            emit(as_json({"formulas": formulas}) if form == "json" else formula_listing(formulas))
            return
        remedy = suggest(name, [info.name for info in known], "'regcap parameters' lists them.")
        raise RegcapError(Problem("unknown-name", f"{rules} has no parameter '{name}'.", remedy))
    shown = list(zip(found, reaches(rules, found, options["method"]), strict=True))
    if form == "json":
        entries = [parameter_json(info) | {"reaches": list(map(asdict, reached))} for info, reached in shown]
        emit(as_json({"parameters": entries}))
        return
    emit("\n".join(parameter_text(info, reached, terminal_width()) for info, reached in shown))


def _change_options(command: Command) -> Command:
    options = [
        click.option(
            "--standing",
            type=click.Choice(STANDINGS),
            default="unverified",
            show_default=True,
            help="How well it is sourced.",
        ),
        click.option("--from", "start", metavar="DATE", help="The first day on which it applies."),
        click.option("--version", metavar="VERSION", help="Give the rule set a new version. A sealed one needs this."),
        click.option("--reason", metavar="TEXT", help="Why, for the history. By default, the reference."),
        _author_option,
        click.option("--dry-run", is_flag=True, help="Check and show the changes, but write nothing."),
        format_option("table", "json"),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def _report(changes: Sequence[Change], folder: str, form: str, dry_run: bool) -> None:
    if changes and not dry_run and has_examples(folder):
        for problem in check(folder).problems:
            click.echo(f"warning: {problem}", err=True)
    if form == "json":
        emit(as_json({"written": bool(changes) and not dry_run, "changes": [change.to_dict() for change in changes]}))
        return
    values = [change for change in changes if change.kind != "formula"]
    lines = value_table(values, ("was", "is"), terminal_width()) if values else []
    for change in (change for change in changes if change.kind == "formula" and change.after):
        lines += [
            f"{change.name} is now:",
            *(f"  {printable(line)}" for side in [change.after] if side for line in side.text.splitlines()),
        ]
    verdict = f"{'Would write' if dry_run else 'Wrote'} {counted(len(changes), 'change')} to {printable(folder)}."
    emit("\n".join([*lines, verdict if changes else "No value differs."]) + "\n")


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("settings", nargs=-1, required=True, metavar="NAME=VALUE...")
@_reference_option
@click.option("--when", metavar="CONDITION", help="A new condition for the case that is named.")
@_home_option
@_change_options
def set_command(folder: str, settings: tuple[str, ...], form: str, **options: Any) -> None:
    """Write values, table cells, formulas or FORMULA[CASE] into a rule set of your own.

    Example: regcap set my-draft "credit_factors[BBB]=0.6%" --reference "CP 3/27, art. 4" --from 2028-01-01
    """
    _report(
        set_parameters(folder, read_settings(settings, "NAME=VALUE"), **options),
        folder,
        form,
        options["dry_run"],
    )


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("settings", nargs=-1, required=True, metavar="NAME[NEW]=VALUE...")
@_reference_option
@click.option("--when", metavar="CONDITION", help="When the new case of a formula applies.")
@click.option("--before", metavar="CASE", help="The case that it precedes. By default, it follows all conditions.")
@_home_option
@_change_options
def add_command(folder: str, settings: tuple[str, ...], form: str, **options: Any) -> None:
    """Add a bucket, a row of a table or a case of a formula.

    Example: regcap add my-draft "commodity_weights[12]=90%" "commodity_correlations[12]=40%"
    "commodity_buckets_by_kind[carbon]=12" --method frtb-sa --reference "CP 3/27, art. 9"
    """
    _report(
        add_entries(folder, read_settings(settings, "NAME[NEW]=VALUE"), **options), folder, form, options["dry_run"]
    )


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("entry", metavar="NAME[OLD]")
@click.argument("to", metavar="NEW")
@_reference_option
@_home_option
@_change_options
def rename_command(folder: str, entry: str, to: str, form: str, **options: Any) -> None:
    """Rename a bucket, a row of a table or a case of a formula. A column is TABLE[*, OLD]."""
    _report(rename_entry(folder, entry, to, **options), folder, form, options["dry_run"])


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("entries", nargs=-1, required=True, metavar="NAME[OLD]...")
@_reference_option
@click.option("--into", default="", metavar="BUCKET", help="The bucket that takes what the removed one holds.")
@_home_option
@_change_options
def remove_command(folder: str, entries: tuple[str, ...], form: str, **options: Any) -> None:
    """Remove a bucket, a row of a table or a case of a formula. A column is TABLE[*, OLD]."""
    _report(remove_entries(folder, *entries, **options), folder, form, options["dry_run"])


@click.command()
@click.argument("rules", metavar="SET")
@format_option("text", "json")
def history_command(rules: str, form: str) -> None:
    """List who saved what into a rule set, when and why, and who approved it."""
    saves, given = history(rules), approvals(rules)
    if form == "json":
        emit(as_json({"saves": list(map(asdict, saves)), "approvals": [one.to_dict() for one in given]}))
    else:
        emit(history_text(saves, terminal_width()) + "".join(f"{one}\n" for one in given))


@click.command()
@click.argument("rules", metavar="SET")
@click.option("--out", required=True, type=click.Path(path_type=Path), metavar="FILE", help="The workbook to write.")
def export_command(rules: str, out: Path) -> None:
    """Write a rule set's parameters and formulas to an Excel workbook, to read or to edit."""
    if out.suffix.lower() != ".xlsx":
        raise click.BadParameter("a workbook's name ends in .xlsx.", param_hint="--out")
    if out.exists():
        raise click.BadParameter("it exists, and may hold edits. Name a new file.", param_hint="--out")
    export_workbook(rules, out)
    emit(f"Wrote {printable(str(out))}. Edit its shaded cells, then run 'regcap import'.\n")


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("workbook", metavar="FILE")
@click.option("--reference", default="", metavar="TEXT", help="For the changes to which the workbook gives none.")
@_change_options
def import_command(folder: str, workbook: str, form: str, **options: Any) -> None:
    """Write what was edited in an exported workbook into a rule set of your own."""
    _report(import_workbook(folder, workbook, **options), folder, form, options["dry_run"])


@click.command()
@click.argument("folder", metavar="DIR")
@_author_option
def seal_command(folder: str, author: str | None) -> None:
    """Fix the content of a rule set's version. From then on 'check' fails if it changes."""
    digest = seal(folder, author=author)
    emit(f"Sealed version {printable(rule_sets(folder)[0].version)} of {printable(folder)} with hash {digest}.\n")
