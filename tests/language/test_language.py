"""The rule language, on methods that have nothing to do with banking."""

import json

import pytest
from helpers import command, figures, own_method, problems, write

import regcap

BAKERY = """
    title: What a bakery charges
    standing: choice
    inputs:
      line:
        file: orders.csv
        columns:
          customer: {type: text, required: true}
          product: {type: text, required: true, values: [bread, cake]}
          quantity: {type: integer, required: true, min: 1}
    parameters:
      prices: {title: Prices, unit: amount, keys: {product: [bread, cake]}, table: {bread: 3, cake: 20}, reference: Price list}
      rebate: {title: Rebate, unit: percent, value: 10%, reference: Terms 4}
      minimum: {title: Smallest bill, unit: amount, value: 5, reference: Terms 2}
    levels:
      order: {from: line, by: customer}
    formulas:
      goods:
        title: Price of the goods
        per: order
        formula: sum(quantity * prices[product])
        reference: Terms 1
      bill:
        title: Amount due
        per: order
        cases:
          - {label: a large order, when: goods > 50, then: goods * (1 - rebate), reference: Terms 4}
          - {label: a small order, then: "max(goods, minimum)"}
        reference: Terms 2
    results: {per: order, figures: bill, totals: bill}
"""


def test_a_method_in_yaml_alone_runs_and_is_explained(here):
    rules = own_method(here, BAKERY)
    orders = write(here / "orders.csv", "customer,product,quantity\nAda,bread,4\nAda,cake,3\nBo,bread,1\n")
    assert command("check", rules).exit_code == 0
    result = json.loads(command("run", "test", orders, "--rules", rules, "--format", "json").stdout)
    assert result["results"] == [
        {"key": {"customer": "Ada"}, "figures": {"bill": pytest.approx(64.8)}},
        {"key": {"customer": "Bo"}, "figures": {"bill": 5}},
    ]
    tree = command("explain", "test", orders, "--rules", rules, "--key", "Ada", "--format", "tree").stdout
    for line in ("* case: a large order, as goods > 50 (72 > 50)", "= 72 * (1 - 0.1)", "= 12 + 60", "orders.csv:3"):
        assert line in tree
    assert "prices[cake] = 20    Price list (a choice, not law), own/rules/test/method.yaml:11" in tree
    assert "* the floor applied: minimum" in command("explain", "test", orders, "--rules", rules, "--key", "Bo").stdout


ROWS = "name,team,x,y\na,red,1,\nb,red,4,2\nc,blue,-2,0\n"
SKELETON = """
title: Test
standing: primary
inputs:
  row:
    file: rows.csv
    label: name
    columns: {name: {type: text}, team: {type: text, required: true}, x: {type: number}, y: {type: number}}
levels: {group: {from: row, by: team}}
checks: {any_group: {per: group, require: true, message: never}}
results: {per: LEVEL, figures: answer}
formulas:
  answer: {title: Answer, per: LEVEL, reference: Test 1, formula: FORMULA}
"""


def run(here, formula, level="total", more="", rows=ROWS, **options):
    text = SKELETON.replace("LEVEL", level).replace("FORMULA", json.dumps(formula)) + more
    return regcap.run("test", write(here / "rows.csv", rows), rules=own_method(here, text), **options)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 2^2 - 8 / 4", 12),
        ("-2^2", -4),
        ("2**3**2", 512),
        ("1e-3 * 1000", 1),
        ("ln(exp(2)) + sqrt(9) + abs(-1) + sign(-5)", 5),
        ("normal_cdf(1.959963984540054)", 0.975),
        ("max(1, 7, 3) + min(4, 2)", 9),
        ("1 if 1 < 2 <= 2 and not (3 > 4 or false) else 0", 1),
        ("sum(x)", 3),
        ("sum(x, where=x > 0)", 5),
        ("sum(y, where=given(y))", 2),
        ('sum(x, where=team not in ["red"])', -2),
        ("sum(x, where=x in [-2, 4])", 2),
        ("largest(x) - smallest(x)", 6),
        ("count(over=row) + count(over=group) + count(where=x > 0)", 7),
        ("count_distinct(row.team)", 2),
        ('only(x, where=name == "b")', 4),
        ("(1 if any(x < 0) else 0) + (2 if all(x < 0) else 0)", 1),
        ("sum(x / y if given(y) and y != 0 else 0)", 2),
        ('number(after("é^/2.5", "/")) + occurrences(upper(join("a", "A")), "A")', 4.5),
        ('1 if sorts_before(before("a/b", "/"), "b") and contains("ab", "b") and not is_number("x") else 0', 1),
        ("sum_pairs(k.x * l.x)", 9),
        ("sum_distinct_pairs(k.x * l.x)", 9 - 21),
        ("sum_distinct_pairs((1 if k.team == l.team else 0.5) * k.x * l.x)", 8 - 10),
    ],
)
def test_expression(here, formula, expected):
    assert run(here, formula).frame["answer"].item() == pytest.approx(expected)


LISTS = 'parameters:\n  pieces: {title: Pieces, unit: text, list: [ED, lu, "."], reference: Test 2}\n'
SIZES = "  sizes: {title: Sizes, unit: amount, list: [1, 2], reference: Test 2}\n"


def test_a_text_is_searched_for_those_of_a_list(here):
    assert run(here, "sum(x, where=contains_any(team, pieces))", more=LISTS).frame["answer"].item() == -2
    assert run(here, "sum(x, where=contains_any(upper(team), pieces))", more=LISTS).frame["answer"].item() == 5


@pytest.mark.parametrize(
    ("test", "said"),
    [
        ("contains_any(team, sizes)", "needs a list of texts"),
        ('contains_any(team, ["ed"])', "takes a text and the name of a list"),
        ("contains_any(team, peaces)", "Did you mean 'pieces'?"),
        ("contains_any(name, pieces)", "has no name"),
    ],
)
def test_a_search_needs_a_text_and_a_list_of_texts(here, test, said):
    with pytest.raises(regcap.RegcapError) as raised:
        run(here, f"sum(x, where={test})", more=LISTS + SIZES * ("sizes" in test), rows=ROWS + ",red,1,\n")
    assert said in str(raised.value)


def test_a_running_sum_is_calculated_explained_and_differentiated(here):
    text = """
        title: Savings
        inputs:
          line:
            file: savings.csv
            columns:
              saver: {type: text, required: true}
              day: {type: number, required: true}
              paid: {type: number, required: true, amount: true}
        formulas:
          balance: {title: Balance, per: line, formula: "sum_so_far(paid, day, saver)", reference: Terms 1}
          balances: {title: All balances, per: total, formula: sum(balance), reference: Terms 2}
        results: {per: total, figures: balances}
    """
    rows = write(here / "savings.csv", "saver,day,paid\nAda,3,100\nBo,2,1000\nAda,1,1\nAda,2,10\n")
    result = regcap.run("test", rows, rules=own_method(here, text))
    assert result.frame["balances"].item() == 1 + 11 + 111 + 1000
    assert dict(result.contributions("day").frame.rows()) == pytest.approx({"1": 3, "2": 1020, "3": 100})
    decided = [text for step in result.explain("balances").steps for text in step.decided]
    assert "sum_so_far(paid) adds 3 rows up to day 3" in decided


def test_a_row_may_use_the_aggregates_of_its_group(here):
    more = "  size: {title: Size, per: group, formula: sum(x), reference: Test 2}\n"
    assert figures(run(here, "x / size", "row", more)) == {
        "a": {"answer": 0.2},
        "b": {"answer": 0.8},
        "c": {"answer": 1},
    }


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("sum(y)", "rows.csv:2, column y: row a has no y, which answer (Test 1) needs. Fill it in."),
        ("sum(min(y, 0))", "row a has no y"),
        ("sum(y^0)", "row a has no y"),
        ("sum(1 if y > 0 else 0)", "row a has no y"),
        ("count(where=y > 0)", "row a has no y"),
        ("count_distinct(y)", "row a has no y"),
        ("1 if any(y > 0) else 0", "row a has no y"),
        ("sum_pairs(k.y * l.y)", "row a has no y"),
        ("sum_pairs((1 if same(y) else 0) * k.x * l.x)", "row a has no y"),
        ("sum(min(1, x / y), where=given(y))", "rows.csv:4: row c gives answer (Test 1) no value: x / y is undefined"),
        ("sum(sqrt(x))", "row c gives answer (Test 1) no value: sqrt(x) is undefined for -2."),
        ("min(9^9^9, 1)", "9^9^9 is undefined"),
        ("only(x)", "has rows that differ in x (1, 4, -2)"),
        ("largest(x, where=x > 9)", "has no rows for largest(x, where=x > 9)"),
        ("sum(number(row.team), where=x < 0)", "number(row.team) is undefined for blue"),
        ('1 if reporting_currency == "EUR" else 0', "needs reporting_currency. Give --currency."),
    ],
)
def test_nothing_missing_or_undefined_becomes_a_figure(here, formula, message):
    (problem,) = problems(run, here, formula)
    assert message in problem


def test_a_look_up_without_a_match_names_the_row(here):
    more = "parameters:\n  bonus: {title: Bonus, unit: number, keys: {team: any}, table: {red: 1}, reference: Test}\n"
    (problem,) = problems(run, here, "sum(bonus[row.team])", more=more)
    assert problem.startswith("rows.csv:4: row c has no entry in the table bonus for 'blue', which answer (Test 1)")


def test_a_row_that_fits_no_case_or_lies_outside_where_is_named(here):
    more = "  part: {title: Part, per: row, reference: T, where: x > 0, cases: [{label: big, when: x > 2, then: 1}]}\n"
    assert [problem.split(". ")[0] for problem in problems(run, here, "sum(part)", more=more)] == [
        "rows.csv:2: row a fits no case of part (T)",
        "rows.csv:4: row c has no part, which answer (Test 1) needs",
    ]


def test_rows_that_a_filter_leaves_out_are_reported(here):
    text = SKELETON.replace("group: {from: row, by: team}", "group: {from: row, where: x > 0}")
    rules = own_method(here, text.replace("LEVEL", "total").replace("FORMULA", '"sum(x, over=group)"'))
    result = regcap.run("test", write(here / "rows.csv", ROWS), rules=rules)
    assert [str(warning) for warning in result.warnings] == ["rows.csv:4: row c enters no result."]


def test_yamls_traps_are_read_as_written(here):
    more = """parameters:
  fees: {title: Fees, unit: number, keys: {team: any}, table: {NO: 1e-3, on: 2, 010: 3, "1:30": 4}, reference: Test}
"""
    result = run(here, "fees[team]", "group", more, "name,team\na,NO\nb,on\nc,010\nd,1:30\n")
    assert result.frame["answer"].to_list() == [0.001, 2, 3, 4]


def test_blocks_are_written_once_and_may_build_on_each_other(here):
    more = """blocks:
  mean:
    title: Mean of a measure
    formulas:
      measure: {title: Measure, per: row, supplied: true}
      result: {title: Mean, per: total, formula: sum(measure) / count(over=row), reference: Test 3}
  root_mean:
    title: Root of a mean
    extends: mean
    formulas:
      root: {title: Root, per: total, formula: sqrt(result), reference: Test 4}
parts:
  plain: {block: mean, formulas: {measure: {formula: x, reference: Test 5}}}
  squares: {block: root_mean, formulas: {measure: {formula: x^2, reference: Test 6}}}
"""
    result = run(here, "plain.result + squares.root", more=more)
    assert result.frame["answer"].item() == pytest.approx(1 + 7**0.5)
    assert result.explain("squares.measure", "b").steps[0].substituted == "4^2"
