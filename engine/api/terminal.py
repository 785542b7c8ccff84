"""The text that the command line prints for what each verb returns."""

from typing import TYPE_CHECKING

from ..base.lazy_imports import on_first_use

if TYPE_CHECKING:
    from ..reports.csv_text import contributions_csv, frame_csv, inert_csv
    from ..reports.terminal.closing import returns_text
    from ..reports.terminal.comparison import comparison_text
    from ..reports.terminal.contributions import contributions_json, contributions_text
    from ..reports.terminal.diff import diff_text, value_table
    from ..reports.terminal.explanation import explanation_text
    from ..reports.terminal.parameters import formula_listing, history_text, parameter_list, parameter_text
    from ..reports.terminal.result import basis_text, result_text
    from ..reports.terminal.rule_sets import rule_set_list, template_text
    from ..reports.terminal.simulation import estimates_text, simulation_text
    from ..reports.terminal.upgrade import upgrade_text
    from ..reports.terminal.worksheets import worksheet_text
else:
    __getattr__ = on_first_use(__name__)

__all__ = [
    "basis_text",
    "comparison_text",
    "contributions_csv",
    "contributions_json",
    "contributions_text",
    "diff_text",
    "estimates_text",
    "explanation_text",
    "formula_listing",
    "frame_csv",
    "history_text",
    "inert_csv",
    "parameter_list",
    "parameter_text",
    "result_text",
    "returns_text",
    "rule_set_list",
    "simulation_text",
    "template_text",
    "upgrade_text",
    "value_table",
    "worksheet_text",
]
