"""What a run returns: its figures, the explanation of any of them, and what drives them."""

from __future__ import annotations

import html
import os
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import polars as pl

from ..analysis.contributions.drivers import ContributionsData, Drivers
from ..analysis.explanation.steps import Step, working_of
from ..analysis.pivot.level_rows import level_rows, level_titles
from ..analysis.runs.result import ResultData, calculation_of, stamp
from ..base.atomic_files import new_file
from ..base.problems import Place, Problem, RegcapError
from ..reports.csv_text import frame_csv, stamped

if TYPE_CHECKING:
    import pandas as pd
    from _typeshed import DataclassInstance


Public = TypeVar("Public")
ROW_FORMATS = ("csv", "xlsx", "parquet")


def as_public(kind: type[Public], data: DataclassInstance, **changes: object) -> Public:
    """The same fields in the subclass that can also explain and write itself."""
    return kind(**{one.name: getattr(data, one.name) for one in fields(data)} | changes)


@dataclass(frozen=True, repr=False)
class Result(ResultData):
    """The figures of one run, and what they rest on.

    `frame` has a row per result: the `key_columns`, the `figures`, the `labels`, and `notes` if the
    method has any. A figure that does not apply to a row is null. In each of the `breakdowns`, text
    columns are keys and number columns are figures.
    """

    def __repr__(self) -> str:
        return f"{self.method} under {self.rule_set.id} {self.rule_set.version}\n{self.frame}"

    def _repr_html_(self) -> str:
        title = html.escape(f"{self.method} under {self.rule_set.id} {self.rule_set.version}")
        with pl.Config(float_precision=4, thousands_separator=",", tbl_hide_column_data_types=True):
            return f"<p>{title}</p>{self.frame._repr_html_()}"

    def to_excel(self, path: str | os.PathLike[str]) -> None:
        """Write the results, the breakdowns and what they rest on, as values."""
        from ..reports.excel.result_workbook import write_result_workbook

        with new_file(Path(path)) as staging:
            write_result_workbook(staging, self)

    @property
    def levels(self) -> dict[str, str]:
        """The levels that `rows` takes, each with its title."""
        return level_titles(self)

    def rows(self, level: str) -> pl.DataFrame:
        """One row for each trade, risk factor or other row of a level, with its keys and a column for each step."""
        return level_rows(self, level).frame

    def write_rows(self, level: str, path: str | os.PathLike[str], form: str | None = None) -> None:
        """Write `rows` as csv, xlsx or parquet: by default as the file's ending says."""
        form, found = form or Path(path).suffix.lower().lstrip("."), level_rows(self, level)
        if form not in ROW_FORMATS:
            remedy = f"Name a file that ends in one of: {', '.join(ROW_FORMATS)}."
            raise RegcapError(Problem("format", "the rows cannot be written in this format.", remedy, Place(str(path))))
        with new_file(Path(path)) as staging:
            if form == "xlsx":
                from ..reports.excel.result_workbook import write_rows_workbook

                write_rows_workbook(staging, self, found)
            elif form == "csv":
                staging.write_text(frame_csv(self, found.frame), encoding="utf-8", newline="")
            else:
                with staging.open("wb") as file:
                    stamped(self, found.frame).write_parquet(file)

    def to_pandas(self) -> pd.DataFrame:
        import pandas as pd

        return pd.DataFrame({column.name: column.to_numpy() for column in self.frame})

    def _formula_name(self, figure: str | None) -> str:
        return figure or self.figures[0]

    def explain(
        self, figure: str | None = None, key: str | Mapping[str, str] | None = None, depth: int | None = None
    ) -> Explanation:
        """How any formula of the method got its value on one row.

        `figure` defaults to the first one reported. `key` is a row's key, or its parts joined by '/'.
        `depth` limits the steps followed; by default they go down to the inputs.
        """
        from ..analysis.explanation.derivation import explain

        formula = calculation_of(self).formula(self._formula_name(figure))
        return Explanation(self, explain(calculation_of(self), formula, calculation_of(self).row(formula, key), depth))

    def contributions(
        self, to: str, figure: str | None = None, key: str | Mapping[str, str] | None = None
    ) -> Contributions:
        """Allocate a figure to the values of the input column `to`, and rank the parameters by their effect.

        Without a `key`, a figure that adds up is taken as the total over all results.
        """
        shares = Drivers(self, figure, key).by(to)
        return as_public(Contributions, shares, result=as_public(Result, shares.result))


def formula_name(result: Result, figure: str | None) -> str:
    """The formula that a user means."""
    return result._formula_name(figure)  # noqa: SLF001


@dataclass(frozen=True, repr=False)
class Contributions(ContributionsData):
    """`frame` has the run's group columns, the column asked for and `amount`, the largest first.

    The amounts and `unallocated` add up to `total`. `unallocated_by_cause` says what is left over and why.
    """

    result: Result


@dataclass(frozen=True, repr=False)
class Explanation:
    """`steps` starts with the figure asked for. Printing it gives a tree."""

    result: Result
    steps: Sequence[Step]

    def __repr__(self) -> str:
        from ..reports.terminal.explanation import step_tree

        return "\n".join(step_tree(self.steps))

    def _repr_html_(self) -> str:
        from ..reports.html.pages import render
        from ..reports.html.step_cards import cards

        return render("notebook.html", root=cards(self.steps, calculation_of(self.result).graph.method)[0])

    def to_dict(self) -> dict[str, Any]:
        """What `regcap explain --format json` prints."""
        from ..language.symbolic import to_latex

        method = calculation_of(self.result).graph.method
        symbols = {
            name.rpartition(".")[2]: formula.symbol for name, formula in method.formulas.items() if formula.symbol
        }
        symbols |= {name: parameter.symbol for name, parameter in method.parameters.items() if parameter.symbol}
        expressions = [working_of(step).expression for step in self.steps]
        latex = {expr: expr and to_latex(expr, symbols) for expr in set(expressions)}
        names = (
            *("id", "kind", "name", "title", "symbol", "key", "formula", "substituted", "value", "decided"),
            *("reference", "standing", "note", "uses", "conditions", "truncated"),
        )
        steps = [
            {name: getattr(step, name) for name in names}
            | {"latex": latex[expr], "source": step.source and asdict(step.source)}
            for step, expr in zip(self.steps, expressions, strict=True)
        ]
        return stamp(self.result) | {"steps": steps}
