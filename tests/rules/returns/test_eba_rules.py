"""Each of the EBA's active validation rules is transcribed, with its severity, its comparison and its cells."""

import csv
import re
from itertools import product

import pytest
from helpers import ROOT

from regcap.rulesets.returns.definitions import read_templates
from regcap.rulesets.returns.layout import QUARTER_END, Address
from regcap.rulesets.returns.references import References
from regcap.rulesets.ruleset import load_rule_set

RULES = ROOT.parent / "shared" / "returns" / "validation_rules.csv"
COMPARISON = re.compile(r"(>=|<=|==?)")
# Its other terms are rows of C 02.00 that regcap does not have, so the total can only be held to be no less.
WEAKENED = {"v22969_m": ">="}

pytestmark = pytest.mark.skipif(not RULES.exists(), reason="needs the EBA's rules in ../shared")


def selected_by_the_eba(templates, scope, side):
    """The open cells of selections such as {tC_34.03, c0030-0050, s*}. What one leaves out, the `scope` says."""
    found = set()
    for selection in re.findall(r"\{(.*?)\}", side):
        table = re.search(r"\bt(C_[\w.]+)", f"{selection} {scope}")[1]
        spans = [
            re.findall(rf"\b{axis}(\d{{4}})(?:-(\d{{4}}))?", selection)
            or re.findall(rf"\b{axis}(\d{{4}})(?:-(\d{{4}}))?", scope)
            for axis in "src"
        ]
        found |= {
            address
            for template in templates.values()
            for address, cell in template.cells.items()
            if cell.table == table
            and all(
                not own or any(first <= name[1:] <= (last or first) for first, last in own)
                for own, name in zip(spans, address[1:], strict=True)
            )
        }
    return found


def named_by_us(templates, template, check, side):
    references = References(templates)
    places = (Address(template.name, *names) for names in product(*check.among))
    named = {one for own in places for asked in (False, True) for one in references.named(side, own, asked)}
    return {one for one in named if one in templates[one.template].cells}


def test_every_active_rule_is_transcribed():
    templates = read_templates(load_rule_set("eu-crr3").methods[QUARTER_END].merged, [])
    ours = {check.name: (one, check) for one in templates.values() for check in one.checks if not check.is_tie_out}
    with RULES.open(encoding="utf-8") as file:
        rules = [rule for rule in csv.DictReader(file) if rule["framework"] == "4.2"]
    active = {rule["rule"]: rule for rule in rules if rule["active"] == "true"}
    assert {rule["rule"] for rule in rules} & ours.keys() == active.keys()

    expected, found = {}, {}
    for name, rule in active.items():
        template, check = ours[name]
        scope, body = re.fullmatch(r"(?:with\s*\{(.*?)\}:)?(.*)", rule["expression"]).groups("")
        theirs, own = COMPARISON.split(body), COMPARISON.split(check.require.text)
        operators = [WEAKENED.get(name, "==" if one == "=" else one) for one in theirs[1::2]]
        expected[name] = (
            rule["severity"],
            operators,
            [selected_by_the_eba(templates, scope, side) for side in theirs[::2]],
        )
        found[name] = check.severity, own[1::2], [named_by_us(templates, template, check, side) for side in own[::2]]
    assert [name for name in active if found[name] != expected[name]] == []
