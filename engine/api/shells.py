"""What the command line and the server need besides the verbs: problems, settings, files and templates."""

from typing import TYPE_CHECKING

from ..base.lazy_imports import imported, on_first_use

if TYPE_CHECKING:
    from ..analysis.diff.change import Change
    from ..base.atomic_files import write_file, write_folder
    from ..base.problems import Problem, RegcapError, counted, printable, suggest
    from ..base.references import LegalText
    from ..inputs.formats.archives import files_in
    from ..inputs.options import DATE_ORDERS, DECIMALS, Reading
    from ..inputs.templates import TableTemplate
    from ..language.parameters import label
    from ..reports.facts import how_read
    from ..reports.html.pages import environment, template_source
    from ..rulesets.coverage import grouped
    from ..rulesets.editing.edits import STANDINGS
    from ..rulesets.parameter_list import ParameterInfo, parameter_json
    from ..rulesets.releases import shipped_rule_sets
else:
    __getattr__ = on_first_use(__name__)

__all__ = [
    "DATE_ORDERS",
    "DECIMALS",
    "STANDINGS",
    "Change",
    "LegalText",
    "ParameterInfo",
    "Problem",
    "Reading",
    "RegcapError",
    "TableTemplate",
    "counted",
    "environment",
    "files_in",
    "grouped",
    "how_read",
    "imported",
    "label",
    "parameter_json",
    "printable",
    "shipped_rule_sets",
    "suggest",
    "template_source",
    "write_file",
    "write_folder",
]
