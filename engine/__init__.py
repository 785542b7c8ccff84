"""regcap: bank capital rules as data.

The names below are the public API. Everything in the submodules may change.
"""

import typing as _typing

from .base import lazy_imports as _lazy_imports

if _typing.TYPE_CHECKING:
    from .analysis.contributions.euler import ParameterEffect
    from .analysis.diff.change import Change, Statement
    from .analysis.explanation.steps import Step
    from .analysis.impact.comparison import Effect
    from .analysis.runs.assumptions import Assumption
    from .api.approval.approve import approve
    from .api.approval.statements import Approval
    from .api.audit import AuditTrail, audit
    from .api.book_draft.draft import draft_book
    from .api.check import CheckReport, check
    from .api.close.pack import Pack, close
    from .api.compare import Bridge, Comparison, Diff, compare, diff
    from .api.describe import export_workbook, handbook, parameters, rule_sets, template
    from .api.edit import (
        add_entries,
        history,
        import_workbook,
        new_rule_set,
        remove_entries,
        rename_entry,
        seal,
        set_parameters,
    )
    from .api.result import Contributions, Explanation, Result
    from .api.run import run
    from .api.simulate import Simulation, estimate, simulate
    from .api.symbolic import formula, graph
    from .api.upgrade import Upgrade, upgrade
    from .api.verify import Verification, verify
    from .base.problems import Place, Problem, RegcapError
    from .inputs.options import Reading
    from .inputs.tables import InputSummary
    from .inputs.templates import ColumnTemplate, TableTemplate
    from .rulesets.editing.history import Save
    from .rulesets.parameter_list import ParameterInfo, ParameterValue
    from .rulesets.ruleset import RuleSetInfo
    from .simulation.estimation import Estimate
else:
    __getattr__ = _lazy_imports.on_first_use(__name__)

__version__ = "0.2.0"
__all__ = [
    "Approval",
    "Assumption",
    "AuditTrail",
    "Bridge",
    "Change",
    "CheckReport",
    "ColumnTemplate",
    "Comparison",
    "Contributions",
    "Diff",
    "Effect",
    "Estimate",
    "Explanation",
    "InputSummary",
    "Pack",
    "ParameterEffect",
    "ParameterInfo",
    "ParameterValue",
    "Place",
    "Problem",
    "Reading",
    "RegcapError",
    "Result",
    "RuleSetInfo",
    "Save",
    "Simulation",
    "Statement",
    "Step",
    "TableTemplate",
    "Upgrade",
    "Verification",
    "add_entries",
    "approve",
    "audit",
    "check",
    "close",
    "compare",
    "diff",
    "draft_book",
    "estimate",
    "export_workbook",
    "formula",
    "graph",
    "handbook",
    "history",
    "import_workbook",
    "new_rule_set",
    "parameters",
    "remove_entries",
    "rename_entry",
    "rule_sets",
    "run",
    "seal",
    "set_parameters",
    "simulate",
    "template",
    "upgrade",
    "verify",
]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
