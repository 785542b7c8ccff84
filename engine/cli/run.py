"""The commands that value a portfolio."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..api import terminal
from ..api.close.cells import returns_of
from ..api.result import formula_name
from ..api.run import run
from ..api.shells import files_in, printable, suggest
from .output import (
    Command,
    as_json,
    cluster_option,
    emit,
    format_option,
    progress_bar,
    reading_options,
    rules_option,
    strict_option,
    terminal_width,
)

if TYPE_CHECKING:
    from ..api.compare import Comparison, Diff
    from ..api.result import Result
    from ..api.simulate import Simulation

TREE_DEPTH = 4
# Python's indenting JSON writer is several times slower than its plain one.
INDENTED_RESULTS = 1000

out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="FILE",
    is_eager=True,
    help="Write to this file. Its ending sets the format.",
)
key_option = click.option("--key", metavar="KEY", help="The row: its keys joined by '/', or just enough of them.")
_figure_option = click.option(
    "--figure", metavar="NAME", help="Any formula of the method. Default: the first figure of the result."
)


def run_options(command: Command) -> Command:
    options = [
        click.argument("method"),
        click.argument("files", nargs=-1, required=True, metavar="FILE..."),
        rules_option,
        strict_option,
        click.option("--as-of", metavar="DATE", help="The reporting date, as 2026-12-31. Needed if anything is dated."),
        click.option("--currency", metavar="CCY", help="The reporting currency."),
        click.option("--by", multiple=True, metavar="COLUMN", help="Value each group as if it stood alone."),
        click.option(
            "--set",
            "settings",
            multiple=True,
            metavar="NAME=VALUE",
            help="Change a parameter, option or TABLE[KEY] for this run.",
        ),
    ]
    command = reading_options(command)
    for option in reversed(options):
        command = option(command)
    return command


def read_settings(settings: tuple[str, ...], flag: str = "--set") -> dict[str, str]:
    overrides: dict[str, str] = {}
    for setting in settings:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not equals or name in overrides:
            fault = "is set twice" if equals else "has no value: write NAME=VALUE"
            raise click.BadParameter(f"'{printable(name)}' {fault}.", param_hint=flag)
        overrides[name] = value
    return overrides


def warn(result: Result | Comparison | Simulation | Diff) -> None:
    for warning in result.warnings:
        click.echo(f"warning: {warning}", err=True)


def protect_inputs(out: Path | None, files: Sequence[str]) -> None:
    if (
        out
        and out.exists()
        and any(file.exists() and out.samefile(file) for name in files for file in files_in(Path(name), []))
    ):
        raise click.BadParameter("that would overwrite an input file.", param_hint="--out")


def _calculate(
    method: str, files: tuple[str, ...], settings: tuple[str, ...], out: Path | None, **options: Any
) -> Result:
    protect_inputs(out, files)
    with progress_bar("Reading") as progress:
        result = run(method, *files, overrides=read_settings(settings), progress=progress, **options)
    warn(result)
    return result


def _give_rows(result: Result, level: str, form: str, out: Path | None) -> None:
    if out:
        result.write_rows(level, out, form)
    else:
        emit(terminal.frame_csv(result, result.rows(level)))
    click.echo(terminal.basis_text(result, terminal_width()), err=True)


@click.command()
@run_options
@cluster_option
@out_option
@click.option(
    "--breakdown",
    "breakdowns",
    multiple=True,
    metavar="NAME",
    help="Show this further table. In CSV it replaces the result.",
)
@click.option(
    "--rows", "level", metavar="LEVEL", help="Give every row of a level, such as trade, with all its steps, instead."
)
@format_option("table", "json", "csv", "xlsx", "parquet")
def run_command(form: str, breakdowns: tuple[str, ...], level: str | None, **options: Any) -> None:
    """Calculate a method's figures from CSV, Excel or Parquet files, or folders of them.

    Example: regcap run sa-ccr trades.csv netting_sets.csv --rules basel-2023
    """
    if form in ("xlsx", "parquet") and not options["out"]:
        what = "a workbook" if form == "xlsx" else "Parquet"
        raise click.BadParameter(f"{what} needs a file. Give --out.", param_hint="--format")
    if level and (form == "json" or breakdowns):
        raise click.BadParameter("rows come on their own, as csv, xlsx or parquet.", param_hint="--rows")
    if form == "parquet" and not level:
        raise click.BadParameter("Parquet holds the rows of one level. Give --rows.", param_hint="--format")
    result = _calculate(keep_steps=bool(level), **options)
    if level:
        _give_rows(result, level, "csv" if form == "table" else form, options["out"])
        return
    if form == "xlsx":
        result.to_excel(options["out"])
        return
    for name in set(breakdowns) - set(result.breakdowns):
        remedy = suggest(name, result.breakdowns, "" if result.breakdowns else "It has none.")
        raise click.BadParameter(
            printable(f"{result.method} has no breakdown '{name}'. {remedy}"), param_hint="--breakdown"
        )
    if form == "json":
        rows = sum(frame.height for frame in (result.frame, *result.breakdowns.values()))
        text = as_json(result.to_dict(), 2 if rows <= INDENTED_RESULTS else None)
    elif form == "csv":
        if len(breakdowns) > 1:
            raise click.BadParameter("a CSV file holds one table.", param_hint="--breakdown")
        click.echo(terminal.basis_text(result, terminal_width()), err=True)
        text = terminal.frame_csv(result, result.breakdowns[breakdowns[0]] if breakdowns else result.frame)
    elif returns := returns_of(result):
        text = terminal.returns_text(result, returns, terminal_width())
    else:
        text = terminal.result_text(result, terminal_width(), breakdowns)
    emit(text, options["out"])


@click.command()
@run_options
@out_option
@_figure_option
@key_option
@click.option(
    "--depth",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Steps to follow. Default: {TREE_DEPTH} in the tree, all in JSON.",
)
@click.option("--conditions", is_flag=True, help="In the tree, also follow the values that decided each case.")
@click.option("--top", type=click.IntRange(1, 1000), default=25, show_default=True, help="Rows of each worksheet.")
@format_option("worksheet", "tree", "json")
def explain_command(
    figure: str | None, key: str | None, depth: int | None, conditions: bool, top: int, form: str, **options: Any
) -> None:
    """Show how a figure came about, step by step.

    Worksheets follow its largest part down to the input rows. The tree, which --depth and --conditions also ask
    for, has every single step.

    Example: regcap explain sa-ccr trades.csv --rules basel-2023 --figure ead --key NS1
    """
    result = _calculate(keep_steps=True, **options)
    if form == "json":
        emit(as_json(result.explain(figure, key, depth).to_dict()), options["out"])
        return
    if form == "worksheet" and depth is None and not conditions:
        emit(terminal.worksheet_text(result, formula_name(result, figure), key, top, terminal_width()), options["out"])
        return
    steps = result.explain(figure, key, TREE_DEPTH if depth is None else depth).steps
    emit(terminal.explanation_text(result, steps, terminal_width(), conditions), options["out"])


@click.command()
@run_options
@out_option
@_figure_option
@key_option
@click.option(
    "--to", required=True, metavar="COLUMN", help="The input column to allocate to, such as a desk or a trade."
)
@click.option(
    "--top", type=click.IntRange(min=1), default=20, show_default=True, help="Rows of the table. JSON and CSV have all."
)
@format_option("table", "json", "csv")
def contributions_command(figure: str | None, key: str | None, to: str, top: int, form: str, **options: Any) -> None:
    """Show which desks, trades or names drive a figure, and which parameters.

    Example: regcap contributions frtb-sa crif.csv --rules basel-2023 --currency EUR --to PortfolioID
    """
    shares = _calculate(keep_steps=True, **options).contributions(to, figure, key)
    if form == "csv":
        text = terminal.contributions_csv(shares)
    else:
        text = (
            terminal.contributions_json(shares)
            if form == "json"
            else terminal.contributions_text(shares, terminal_width(), top)
        )
    emit(text, options["out"])
