"""The commands about rule sets."""

from __future__ import annotations

import shlex
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from ..api.check import check
from ..api.describe import listing, template
from ..api.edit import new_rule_set
from ..api.shells import counted, grouped, printable, shipped_rule_sets, write_folder
from ..api.terminal import comparison_text, rule_set_list, template_text, upgrade_text
from ..api.upgrade import upgrade
from .output import as_json, emit, format_option, reading_options, terminal_width
from .run import read_settings

CHECK_FAILED = 1


@click.command()
@click.argument("sets", nargs=-1, metavar="[SET]...")
@format_option("text", "json")
def check_command(sets: tuple[str, ...], form: str) -> None:
    """Find every problem in rule sets, and run their worked examples. Default: the shipped ones."""
    reports = [check(name) for name in sets or shipped_rule_sets()]
    lines = []
    for report in reports:
        examples = f"{counted(report.examples, 'worked example')}, {counted(report.figures, 'figure')}"
        verdict = f"passed ({examples})" if report.passed else counted(len(report.problems), "problem")
        verdict += "; it changes nothing yet" * (report.passed and report.changes_nothing)
        lines += [*map(str, report.problems), f"{printable(report.rule_set)}: {verdict}", *map(str, report.approvals)]
    emit(
        as_json({"rule_sets": [report.to_dict() for report in reports]}) if form == "json" else "\n".join(lines) + "\n"
    )
    if not all(report.passed for report in reports):
        raise SystemExit(CHECK_FAILED)


@click.command()
@click.argument("folder", metavar="DIR")
@click.option("--extends", required=True, metavar="SET", help="The rule set to start from.")
def new_command(folder: str, extends: str) -> None:
    """Create a rule set of your own, which states only what differs from another."""
    new_rule_set(folder, extends=extends)
    quoted = printable(shlex.quote(folder))
    emit(
        f"Created {quoted}. Edit its parameter files, run 'regcap check {quoted}', and use it with --rules {quoted}.\n"
    )


@click.command()
@click.argument("sets", nargs=-1, metavar="[SET]...")
@format_option("table", "json")
def list_command(sets: tuple[str, ...], form: str) -> None:
    """List rule sets, and their methods by what they tell you. Default: the shipped ones."""
    found = listing(*sets)
    if form == "json":
        entries = [asdict(one.info) | {"versions": one.versions, "percent_read": one.percent_read} for one in found]
        groups = grouped(dict.fromkeys(name for one in found for name in one.info.methods))
        emit(as_json({"rule_sets": entries, "groups": groups}))
        return
    emit(rule_set_list(found, terminal_width()))


@click.command()
@click.argument("folder", metavar="DIR")
@click.argument("files", nargs=-1, metavar="[FILE]...")
@click.option("--method", metavar="METHOD", help="The method by which the files are valued.")
@click.option("--as-of", metavar="DATE", help="The files' reporting date.")
@click.option("--currency", metavar="CCY", help="The reporting currency.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="An option for both valuations.")
@reading_options
@click.option("--version", metavar="VERSION", help="Give the rule set a new version. A sealed one needs this.")
@click.option("--dry-run", is_flag=True, help="Show what would change, but write nothing.")
@format_option("table", "json")
def upgrade_command(folder: str, files: tuple[str, ...], settings: tuple[str, ...], form: str, **options: Any) -> None:
    """Move a rule set of your own to the newest version of its parent.

    It shows what that changes and, given files, what it costs.

    Example: regcap upgrade my-draft trades.csv --method sa-ccr --dry-run
    """
    done = upgrade(folder, *files, overrides=read_settings(settings), **options)
    for problem in (*done.warnings, *(check(folder).problems if done.written else ())):
        click.echo(f"warning: {problem}", err=True)
    if form == "json":
        emit(as_json(done.to_dict()))
    elif done.diff is None:
        emit(f"{printable(folder)} names no outdated parent.\n")
    else:
        width = terminal_width()
        sections = [upgrade_text(done.pins, done.corrections, done.diff, width)]
        sections += [comparison_text(done.comparison, width)] if done.comparison else []
        verdict = f"Upgraded {printable(folder)}." if done.written else "Nothing was written."
        emit("\n".join([*sections, verdict]) + "\n")


@click.command()
@click.argument("method")
@click.option("--rules", metavar="SET", help="The rule set. Not for simulate and estimate.")
@click.option(
    "--out", type=click.Path(path_type=Path), metavar="DIR", help="Also write empty CSV files to this new folder."
)
@format_option("table", "json")
def template_command(method: str, rules: str | None, out: Path | None, form: str) -> None:
    """Describe the input tables of a method, or of simulate or estimate."""
    tables = template(method, rules=rules)
    if out:
        write_folder(out, {table.file: ",".join(column.name for column in table.columns) + "\n" for table in tables})
        click.echo(f"Wrote {', '.join(printable(str(out / table.file)) for table in tables)}.", err=True)
    if form == "json":
        emit(as_json({"method": method, "tables": [asdict(table) for table in tables]}))
        return
    emit(template_text(tables, terminal_width()))
