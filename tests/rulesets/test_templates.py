"""The language of templates, on a small method whose figures are added up by hand."""

import polars as pl
import pytest
from support.helpers import frame, rule_set
from support.returns import cells, failed, filled, values

import regcap
from regcap.api.result import as_public

LOANS = """
title: Loans
standing: primary
inputs:
  loan:
    file: loans.csv
    label: name
    columns:
      name: {type: text, required: true}
      kind: {type: text, required: true, values: [firm, home]}
      owed: {type: number, required: true}
      pledged: {type: number}
formulas:
  weighted: {title: Weighted, per: loan, formula: owed / 2, reference: Policy 1}
  cover: {title: Cover, per: loan, where: given(pledged), formula: pledged, reference: Policy 1}
  rwa: {title: RWA, per: total, formula: sum(weighted), reference: Policy 1}
breakdowns:
  trades_charge: {to: charge, per: total, texts: {risk: counterparty, basis: trades}, figures: {rwa: rwa}}
  for_returns: {to: credit, per: loan, key: {kind: kind}, figures: {risk_amount: weighted, cover: cover}}
results: {per: total, figures: rwa}
"""
TEMPLATES = """
method: quarter-end
inputs:
  credit:
    file: reported_credits.csv
    required: false
    recognised_by: [reported_by, risk_amount]
    columns:
      reported_by: {type: text}
      kind: {type: text, values: [firm, home]}
      risk_amount: {type: number}
      cover: {type: number}
templates:
  T:
    code: T 01.00
    title: Loans
    reference: Policy 2
    until: 2027-06-30
    rows:
      r0010: {label: Firms, where: kind == "firm"}
      r0020: {label: Homes, where: kind == "home", meaning: recalled}
      r0030: {label: Leases, left_to_bank: regcap reads no leases.}
      r0040: {label: Total, total: r0010 + r0020 + r0030}
    columns:
      c0010: {label: Loans, type: count, formula: "count(over=credit, where=in_cell)"}
      c0020: {label: Amount, only_if: "count(over=credit, where=in_cell) > 0", formula: "sum(risk_amount, where=in_cell)"}
      c0030:
        label: Cover
        known_if: all(given(cover), where=in_cell)
        left_to_bank: State what is pledged.
        formula: sum(cover, where=in_cell)
    cells:
      r0030 c0010: {closed: true}
    validations:
      covered: {require: c0030 <= c0020, for: r0010-r0020, severity: warning}
    tie_outs:
      whole: {require: r0040.c0020 == total_rwa}
  U:
    title: In thousands
    reference: Policy 3
    rows: {r1: {label: Total}}
    columns: {c1: {label: Amount, total: T.r0040.c0020 / 1000}}
"""
BOOK = [
    {"name": "A", "kind": "firm", "owed": 1000, "pledged": 100},
    {"name": "B", "kind": "firm", "owed": 3000, "pledged": 200},
    {"name": "C", "kind": "home", "owed": 500, "pledged": None},
]


def rules(folder, templates=TEMPLATES, loans=LOANS):
    files = {"rules/loans/method.yaml": loans, "returns.yaml": templates}
    return rule_set(folder / "own", files, "loans, quarter-end", "us-2021")


def adjustments(*rows):
    columns = ["template", "row", "column", "amount"]
    return pl.DataFrame(rows, columns, orient="row").with_columns(reason=pl.lit("Late"), author=pl.lit("Ada"))


def fill(folder, book=BOOK, templates=TEMPLATES, **more):
    return filled({"loans": [frame(book)]}, rules(folder, templates), **more)


def test_a_cell_is_its_columns_formula_under_its_rows_condition(tmp_path):
    returns = fill(tmp_path)
    assert {name: value for name, value in values(returns).items() if name[0] in "TU"} == {
        "T.r0010.c0010": 2,
        "T.r0010.c0020": 2000,
        "T.r0010.c0030": 300,
        "T.r0020.c0010": 1,
        "T.r0020.c0020": 250,
        "T.r0040.c0010": 3,
        "T.r0040.c0020": 2250,
        "U.r1.c1": 2.25,
    }
    assert (values(returns)["SUMMARY.r6.c1"], values(returns)["SUMMARY.r6.c2"]) == (180, 2250)
    assert (failed(returns), returns.warnings) == ({}, ())
    assert cells(returns)["T.r0020.c0020"].rule.meaning == "recalled"


def test_a_blank_says_why_and_an_unknown_part_leaves_its_total_blank(tmp_path):
    found = cells(fill(tmp_path))
    assert "T.r0030.c0010" not in found
    assert [(found[name].status, found[name].why_blank) for name in ("T.r0030.c0020", "T.r0040.c0030")] == [
        ("not_applicable", "regcap reads no leases."),
        ("unknown", "State what is pledged."),
    ]
    assert found["SUMMARY.r5.c1"].value is None
    assert "T.r0020.c0020" not in values(fill(tmp_path, BOOK[:2]))


def test_adjustments_are_kept_apart_and_flow_into_totals_and_other_templates(tmp_path):
    entered = [("T01.00", "10", "20", -100.0), ("t 01.00", "r0010", "0020", 30.0), ("T", "30", "20", 400.0)]
    returns = fill(tmp_path, remarks=[adjustments(*entered, ("T", "20", "30", 260.0))])
    found = cells(returns)
    names = "T.r0010.c0020", "T.r0030.c0020", "T.r0040.c0020", "T.r0040.c0030", "U.r1.c1"
    assert [(found[name].status, found[name].calculated, found[name].value) for name in names] == [
        ("calculated", 2000, 1930),
        ("entered", None, 400),
        ("total", 2250, 2580),
        ("total", None, 560),
        ("total", 2.25, 2.58),
    ]
    assert [(one.amount, one.text, one.author) for one in found[names[0]].adjustments] == [
        (-100, "Late", "Ada"),
        (30, "Late", "Ada"),
    ]
    # The tie-out is on the calculated values, and the validation on the reported ones.
    assert {name: [(one.where, one.left, one.right) for one in own] for name, own in failed(returns).items()} == {
        "covered": [("T 01.00, row 0020", 260, 250)]
    }


def test_all_faulty_adjustments_are_refused_at_once(tmp_path):
    rows = [("T 1", "10", "20"), ("T", "15", "20"), ("T", "30", "10"), ("T", "40", "20"), ("T", "10", "10")]
    with pytest.raises(regcap.RegcapError) as caught:
        fill(tmp_path, remarks=[adjustments(*((*row, 1.5) for row in rows))])
    expected = ["no template 'T 1'", "has no row '15'", "is a grey cell", "such as T 01.00, row 0010", "whole number"]
    assert all(words in str(problem) for words, problem in zip(expected, caught.value.problems, strict=True))


def test_a_cell_explains_itself_down_to_the_files_rows(tmp_path):
    result = fill(tmp_path).result
    steps = as_public(regcap.Result, result).explain("U.r1.c1").steps
    assert sorted(step.value for step in steps if step.name == "owed") == [500, 1000, 3000]
    assert next(step.formula for step in steps if step.name == "T.r0040.c0020") == "T.r0010.c0020 + T.r0020.c0020"


def test_an_ordinary_run_neither_calculates_nor_reports_what_is_handed_over(tmp_path):
    result = regcap.run("loans", frame(BOOK), rules=rules(tmp_path))
    assert (result.frame["rwa"][0], dict(result.breakdowns)) == (2250, {})
    assert result.inputs[0].ignored_columns == ("pledged",)


def test_a_template_outside_its_dates_is_left_out_with_a_warning(tmp_path):
    returns = fill(tmp_path, as_of="2027-09-30")
    assert [one.template.name for one in returns.templates if one.is_reported] == ["SUMMARY"]
    assert "no layout of T 01.00 for 2027-09-30" in str(returns.warnings[0])


def test_a_tie_out_fails_if_a_row_is_missed(tmp_path):
    returns = fill(tmp_path, templates=TEMPLATES.replace("r0010 + r0020 + r0030", "r0010 + r0030"))
    assert [(one.left, one.right) for one in failed(returns)["whole"]] == [(2000, 2250)]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("r0010 + r0020", "r0010 + r0025", "r0025"),
        ("T.r0040.c0020", "T.r0040", "T.r0040.c1"),
        ("sum(risk_amount,", "sum(risk_amout,", "risk_amount"),
        ('kind == "home"', 'kind == "homes"', "homes"),
        ("r0010 + r0020", "r0010 + r0040", "circle"),
        ("r0030 c0010", "r0030 c0015", "no sheet, row, column or range 'c0015'"),
        ("r0010-r0020", "r0020-r0010", "range 'r0020-r0010'"),
        ("type: count", "type: text", "gives a number, where a text is needed"),
        ("total: T.r0040.c0020 / 1000", "total: total_rwa", "names no cell"),
        ("c0030 <= c0020", "c0030 <= c0021", "c0021"),
        ("label: Firms,", "label: Firms, under: r0010,", "stands under itself"),
        ("title: In thousands", "title: Again\n    code: T 01.00", "two forms of T 01.00"),
        ("{closed: true}", "{formula: 1}\n      c0010 r0030: {formula: 2}", "both give a formula"),
        ("r0020: {label", "row2: {label", "Start the name of a row with r"),
    ],
)
def test_a_slip_in_a_template_is_named_with_its_line(tmp_path, old, new, words):
    assert old in TEMPLATES
    with pytest.raises(regcap.RegcapError) as caught:
        fill(tmp_path, templates=TEMPLATES.replace(old, new))
    assert any(words in str(one) and one.place.file.endswith("returns.yaml") for one in caught.value.problems)


def test_an_heir_changes_one_entry_and_the_diff_and_handbook_show_it(tmp_path):
    change = "method: quarter-end\ntemplates: {T: {columns: {c0020: {formula: 'sum(2 * risk_amount, where=in_cell)'}}}}"
    cover = "method: loans\nformulas: {cover: {formula: pledged / 2, reference: Policy 9}}"
    heir = rule_set(tmp_path / "heir", {"t.yaml": change, "l.yaml": cover}, "loans, quarter-end", None)
    manifest = heir / "ruleset.yaml"
    manifest.write_text(manifest.read_text().partition("shipped_rules")[0] + f"extends: {rules(tmp_path)}\n")
    found = values(filled({"loans": [frame(BOOK)]}, heir))
    assert (found["T.r0010.c0020"], found["T.r0010.c0030"], found["T.r0010.c0010"]) == (4000, 150, 2)
    diff = regcap.diff(tmp_path / "own", heir)
    assert [change.name for change in diff.changes] == ["cover", "T column c0020"]
    assert "'formula' was “sum(risk_amount, where=in_cell)” and is *“sum(2 *" in " ".join(repr(diff).split())
    assert "2 * risk_amount" in diff.to_html()
    assert "sum(2 * risk_amount, where=in_cell)" in regcap.handbook(heir)
