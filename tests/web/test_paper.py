"""From a consultation paper to a board paper in the browser, without touching a file."""

import csv
import itertools
import math
import re

import openpyxl
import paper
import pytest
from helpers import ROOT
from playwright.sync_api import expect
from test_workbench import amount, go, save

pytestmark = pytest.mark.slow

ROWS = list(csv.DictReader((ROOT / "examples" / "bank" / "crif.csv").read_text().splitlines()))


def commodity_charge(changes):
    """MAR21.4 and 21.82-85 in the high scenario, which is this bank's worst: correlations times 1.25, up to 100%."""
    weights = {"2": 0.45 if "oil" in changes else 0.35, "6": 0.505 if "gas" in changes else 0.45}
    weights |= {"3": 0.6, "7": 0.2, "12": 0.9}
    buckets = {}
    for row in (row for row in ROWS if row["RiskType"] == "COMM_DELTA"):
        bucket = "12" if "carbon" in changes and row["Qualifier"] == "Carbon" else row["Bucket"]
        buckets.setdefault(bucket, []).append((row, weights[bucket] * float(row["Amount"])))

    def rho(one, other):
        # Only bucket 3 has two commodities, at 40%.
        terms = {"Qualifier": 0.4, "Label1": 0.99, "Label2": 0.999}
        return min(1.25 * math.prod(value for name, value in terms.items() if one[name] != other[name]), 1)

    within = sum(rho(k, m) * x * y for own in buckets.values() for (k, x), (m, y) in itertools.product(own, own))
    sums = [sum(weighted for _, weighted in own) for own in buckets.values()]
    gamma = 1.25 * (0.3 if "gamma" in changes else 0.2)
    return math.sqrt(within + gamma * sum(x * y for x, y in itertools.permutations(sums, 2)))


def by_hand():
    """The bucket changes first. Each weight then gets the mean of its effects before and after the other."""
    today = ("carbon", "oil", "gas")

    def effect(name, *earlier):
        return commodity_charge((*earlier, name)) - commodity_charge(earlier)

    effects = {"carbon": effect("carbon")}
    for name, other in itertools.permutations(("oil", "gas")):
        effects[name] = (effect(name, "carbon") + effect(name, "carbon", other)) / 2
    charges = (0.001 * abs(float(row["Amount"])) for row in ROWS if row["RiskType"] == "RRAO_01_PERCENT")
    effects["floor"] = sum(max(50_000 - charge, 0) for charge in charges)
    return effects, effect("gamma", *today)


def fetch(page, button, path):
    with page.expect_download() as fetched:
        button.click()
    fetched.value.save_as(path)
    return path


def test_the_paper_is_entered_and_its_report_downloaded(new_tab, tmp_path):
    page, (effects, from_2028) = new_tab("A bank's trading book"), by_hand()
    go(page, "Rules")
    for step in (paper.change_values, paper.fill_in_bucket, paper.add_bucket, paper.change_formula):
        step(page)
    expect(page.locator("#effect .effect")).to_contain_text(f"+{amount(sum(effects.values()))}")
    expect(page.locator("#effect .later")).to_contain_text(f"+{amount(sum(effects.values()) + from_2028)}")
    paper.save(page)
    page.get_by_text("History", exact=True).click()
    expect(page.locator(".saves")).to_contain_text(
        re.compile(r"A\. Analyst.*45% becomes 50\.5% \(CP 3/27 para 4\(b\)\)")
    )

    go(page, "Compare")
    expect(page.locator("[name=against]")).to_have_value("basel-2023")
    page.get_by_role("button", name="Compare").click()
    button = page.locator("#effects").get_by_role("button", name="Download as a page")
    report = fetch(page, button, tmp_path / "report.html").read_text()
    assert "Example Bank" in report
    rows = re.findall(r"<tr\b.*?</tr>", report, re.DOTALL)
    words = {"oil": "liquid combustibles", "gas": "gaseous combustibles", "carbon": "carbon", "floor": "Add-on"}
    wanted = {words[name]: value for name, value in effects.items()} | {"Correlation between buckets": from_2028}
    assert [
        said for said, value in wanted.items() if not any(said in row and f'{amount(value)}"' in row for row in rows)
    ] == []


def test_rows_and_cases_are_changed_and_a_workbook_joins_the_draft(new_tab, server, tmp_path):
    page = new_tab("A bank's trading book")
    go(page, "Rules")
    book = openpyxl.load_workbook(fetch(page, page.get_by_role("button", name="Export to Excel"), tmp_path / "a.xlsx"))
    row = next(row for row in book["frtb-sa"].iter_rows() if row[0].value == "other_residual_weight")
    row[1].value, row[2].value = "0,2%", "Annex 1"
    book.save(tmp_path / "a.xlsx")
    page.get_by_label("Import a workbook").set_input_files(tmp_path / "a.xlsx")
    notionals = [abs(float(row["Amount"])) for row in ROWS if row["RiskType"] == "RRAO_01_PERCENT"]
    expect(page.locator("#effect:not(.stale)")).to_contain_text(f"+{amount(0.001 * sum(notionals))}")

    page.get_by_label("Search by word").fill("residual_charge")
    editor = page.locator("[data-path='formulas.residual_charge']")
    editor.locator("summary").click()
    editor.get_by_role("button", name="Add a case above").last.click()
    expect(editor.locator(".problems")).to_contain_text("has no name")
    editor.get_by_role("button", name="Remove this case").first.click()
    expect(editor.get_by_role("group")).to_have_count(3)
    page.get_by_role("button", name="Undo Add-on of the instrument").click()
    expect(editor.get_by_role("group", name="exempt")).to_be_visible()
    editor.get_by_role("button", name="Add a case above").last.click()
    for label, text in {"Name of the case": "small", "If": "amount < 20000000", "Then": "0"}.items():
        editor.get_by_role("group", name="A new case").get_by_label(label, exact=True).fill(text)
    cost = sum(0.002 * one * (one >= 20_000_000) - 0.001 * one for one in notionals)
    expect(page.locator("#effect:not(.stale)")).to_contain_text(f"+{amount(cost)}")

    page.get_by_label("Search by word").fill("commodity risk weights")
    opener, forms = (
        page.get_by_text("Add, rename or remove a bucket of Commodity risk weights"),
        page.locator(".reshape[open]"),
    )
    opener.click()
    forms.get_by_label("New number or name").fill("Coal")
    forms.get_by_role("button", name="Rename it").click()
    opener.click()
    forms.locator("[data-action=remove] [name=row]").select_option("9")
    forms.get_by_label("What it holds goes into").select_option("10")
    forms.get_by_role("button", name="Remove it").click()
    save(page, Save_as="annex", Reference="CP", Reason="Test")
    expect(page.locator("#saved")).to_contain_text("Saved as annex")
    expect(page.get_by_role("rowheader", name="1 Coal")).to_be_visible()
    expect(page.get_by_label("Commodity risk weights: 9", exact=True)).to_have_count(0)
    (saved,) = server.api.get("/rule-sets/annex").json()["saves"]
    assert saved["what"][0].endswith("0.1% becomes 0.2% (Annex 1)")
    go(page, "Files")
