"""The guide's consultation paper, entered in the workbench as an analyst would."""

from playwright.sync_api import expect

FLOOR = "MAX(other_residual_weight * ABS(held_share * amount); 50000)"


def settled(page):
    expect(page.locator("#effect:not(.stale) .effect")).to_be_visible()


def cite(page, paragraph, start=""):
    change = page.locator("#changes > li").last
    change.get_by_label("Paragraph").fill(f"CP 3/27 para {paragraph}")
    change.get_by_label("Applies from").fill(start)


def change_values(page):
    page.get_by_label("Search by word").fill("commodity_gamma")
    page.get_by_label("Correlation between buckets", exact=True).locator("visible=true").fill("30%")
    cite(page, 5, "01.01.2028")
    page.get_by_label("Search by word").fill("commodity risk weights")
    for bucket, weight, paragraph in (("2", "45%", "4(a)"), ("6", "50,5%", "4(b)")):
        page.get_by_label(f"Commodity risk weights: {bucket}", exact=True).fill(weight)
        cite(page, paragraph)
    settled(page)


def fill_in_bucket(page):
    page.get_by_text("Add, rename or remove a bucket of Commodity risk weights").click()
    form = page.locator(".reshape[open] form").first
    form.get_by_label("New bucket").fill("12")
    form.get_by_label("Commodity risk weights").fill("90%")
    form.get_by_label("Correlation between two commodities").fill("40%")
    for kind in ("carbon (now 3)", "EU ETS carbon (now 3)", "other carbon (now 3)"):
        form.get_by_label(kind, exact=True).check()


def add_bucket(page):
    page.get_by_role("button", name="Add the bucket").click()
    cite(page, 6)
    settled(page)


def change_formula(page):
    page.get_by_label("Search by word").fill("residual_charge")
    page.locator("[data-path='formulas.residual_charge'] summary").click()
    page.get_by_role("group", name="other residual risks").get_by_label("Then").fill(FLOOR)
    cite(page, 7)
    settled(page)


def save(page):
    for label, text in {"Save as": "cp-3-27", "Reference": "CP 3/27", "Your name": "A. Analyst"}.items():
        page.locator("#save").get_by_label(label).fill(text)
    page.locator("#save").get_by_label("Reason").fill("Impact study for the board")
    page.get_by_label("Standing").select_option("primary")
    page.get_by_role("button", name="Save rule set").click()
    expect(page.locator("#saved")).to_contain_text("Saved as cp-3-27, version 1")
