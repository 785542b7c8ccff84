"""The five steps in a real browser, with the figures checked against the command line."""

import json
import re
import shutil
import zipfile

import openpyxl
import pytest
from helpers import EXAMPLE, ROOT, command, formula_fonts
from playwright.sync_api import expect
from tabs import INSPECT, go

import regcap

pytestmark = pytest.mark.slow

BANK = [ROOT / "examples" / "bank" / name for name in ("crif.csv", "look_through.csv")]
DATED = ("--as-of", "2026-12-31", "--currency", "EUR", "--format", "json")
FIRST_VERSION = {
    "base": "basel-2023",
    "revision": "shipped",
    "method": "sa-ccr",
    "version": "1",
    "reference": "R",
    "reason": "R",
}
expect.set_options(timeout=40_000)


def printed(*words):
    return json.loads(command(*words, *DATED).stdout)


def capital(rules, *more):
    return printed("run", "frtb-sa", *BANK, "--rules", rules, *more)["results"][0]["figures"]["capital"]


def amount(value):
    return f"{value:,.2f}".replace("-", "\N{MINUS SIGN}")


def test_a_simulation_gives_the_figures_of_the_command_line(new_tab, server, here):
    page, folder = new_tab("Simulated exposure"), ROOT / "examples" / "simulation"
    card, simulate = page.locator("#simulation"), page.get_by_role("button", name="Simulate", exact=True)
    card.get_by_label("Paths").fill("64")
    card.get_by_label("Leave out other products").uncheck()
    simulate.click()
    expect(card.locator(".problems")).to_contain_text("trade COM-8 has the product")
    assert str(server.workspace) not in card.inner_text()
    card.get_by_label("Leave out other products").check()
    simulate.click()
    expect(card.get_by_role("status")).to_contain_text("seed 1, 64 paths")
    expect(page.locator("#book-files")).to_contain_text("trade_shares.csv")

    tables = [folder / "trades.csv", folder / "netting_sets.csv"]
    options = ("--paths", 64, "--mixed", "--out", "profile.csv", "--shares", "shares.csv")
    command("simulate", *tables, "--model", folder / "model.yaml", *options)
    tables += ["profile.csv", "shares.csv", folder / "cds_curves.csv"]
    expected = printed("run", "fair-value", *tables, "--rules", "basel-2023", "--set", "form=time_buckets")
    go(page, "Capital")
    expect(page.locator("#capital")).to_contain_text(amount(expected["totals"]["cva"]))
    expect(page.locator("#capital")).to_contain_text(amount(expected["breakdowns"]["trades"][0]["figures"]["cva"]))

    go(page, "Files")
    changed = (folder / "trades.csv").read_bytes().replace(b"EUR,long,50000000", b"EUR,short,50000000")
    page.locator("#chooser").set_input_files({"name": "trades.csv", "mimeType": "text/csv", "buffer": changed})
    expect(page.locator("#reading")).to_contain_text("has a profile of other trades: they differ in direction")
    card.get_by_label("Allocate to trades").uncheck()
    simulate.click()
    expect(page.locator(".verdict.good")).to_be_visible()
    expect(page.locator("#book-files")).not_to_contain_text("trade_shares.csv")


def test_a_simulation_keeps_a_users_own_profile_and_can_be_cancelled(server):
    book = server.api.post("/books", json={"example": "simulation"}).json()["id"]
    asked, folder = {"book": book, "model": "model.yaml", "mixed": True}, server.workspace / "books" / book
    task = server.api.post("/simulations?wait=0", json=asked).json()
    server.api.delete(f"/tasks/{task['id']}")
    assert server.api.get(f"/tasks/{task['id']}").json()["state"] == "cancelled"
    assert server.api.post("/simulations", json=asked | {"model": "trades.csv"}).status_code == 404
    assert server.api.post("/simulations", json=asked | {"paths": 3}).json()["problems"]
    server.api.put(f"/books/{book}/files/profile.csv", content="netting_set,time,ee\nNS,0,1\n")
    assert server.api.post("/simulations", json=asked).status_code == 409
    assert (folder / "profile.csv").read_text() == "netting_set,time,ee\nNS,0,1\n"


def follow(page, link):
    address = link.get_attribute("href")
    link.click()
    expect(page.locator("#trail [aria-current]")).to_have_attribute("href", address)


def save(page, **fields):
    for label, text in fields.items():
        page.locator("#save").get_by_label(label.replace("_", " ")).fill(text)
    page.get_by_role("button", name="Save rule set").click()


def test_formulas_are_set_in_the_font_that_the_workbench_carries(new_tab):
    page = new_tab()
    go(page, "Rules")
    expect(page.locator("#rules math").first).to_be_attached()
    assert formula_fonts(page).keys() == {"Regcap Math"}


def test_the_whole_job(new_tab, server, tmp_path):
    page = new_tab()
    page.get_by_label("Reporting date").fill("2026-12-31")
    page.get_by_label("Choose files").set_input_files([*BANK, BANK[0].with_name("book.yaml")])
    for name in ("trades", "netting_sets", "counterparties", "collateral", "default_funds", "rates", "month_ends"):
        page.get_by_role("button", name=f"Remove {name}.csv").click()
    page.get_by_label("Rule set").first.select_option("basel-2023")
    expect(page.locator("#reading")).to_contain_text("801 rows, all used, commas")
    expect(page.locator("#settings [name=method]")).to_have_value("frtb-sa")

    go(page, "Capital")
    expect(page.locator("#capital .tile b").first).to_have_text(amount(capital("basel-2023")))
    assert page.locator("#capital .chart rect").count() > 5
    cell = page.locator("#capital details", has_text="Charge by risk class").locator("td a").nth(4)
    value = cell.inner_text()
    follow(page, cell)
    expect(page.locator(".step .value")).to_have_text(value)
    for _ in range(4):
        if page.locator(".step").get_by_text(re.compile(r"crif\.csv, line \d+")).count():
            break
        follow(page, page.locator(".worksheet tbody td.number a").last)
    follow(page, page.locator(".step").get_by_role("link", name="Amount", exact=True))
    line = int(re.search(r"crif\.csv, line (\d+)", page.locator(".step").inner_text())[1])
    assert (
        re.sub(r"[^\d.]", "", page.locator(".step .value").inner_text()).removesuffix(".00")
        in BANK[0].read_text().splitlines()[line - 1]
    )

    go(page, "Rules")
    page.get_by_label("Search by word").fill("girr")
    weight = page.get_by_label("Risk weights of yield curves: 5", exact=True)
    weight.fill("300%")
    expect(weight).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#rules .problems")).to_contain_text("Did you mean 3%?")
    weight.fill("1.5%")
    page.locator("[data-parameter='girr_tenor_correlations[1, 5]']").fill("80%")
    expect(page.locator("[data-parameter='girr_tenor_correlations[5, 1]']")).to_have_value("80%")
    expect(page.locator("#effect:not(.stale) b")).to_have_text(
        amount(capital("basel-2023", "--set", "girr_weights[5]=1.5%"))
    )
    page.get_by_label("Search by word").fill("scenario_gamma")
    editor = page.locator("[data-path='blocks.aggregation.formulas.scenario_gamma']")
    editor.locator("summary").click()
    editor.get_by_role("group", name="high").get_by_label("Then").fill("min(1.5 * gamma, 1)")
    expect(editor.locator(".typeset")).to_contain_text("1.5")
    previewed = page.locator("#effect b").inner_text()
    page.reload()
    expect(page.locator("#effect b")).to_have_text(previewed)
    save(page, Save_as="cp-3", Reference="CP 3/27 para 4", Reason="Consultation")
    expect(page.locator("#saved")).to_contain_text("Saved as cp-3, version 1")
    draft = server.workspace / "rules" / "cp-3"
    assert (previewed, command("check", draft).exit_code) == (amount(capital(draft)), 0)

    go(page, "Compare")
    expect(page.locator("[name=against]")).to_have_value("basel-2023")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("#differences")).to_contain_text("3 changes of meaning")
    expect(page.locator(".waterfall tr")).to_have_count(4)
    (bridge,) = printed("compare", "frtb-sa", *BANK, "--rules", "basel-2023", "--against", draft)["against"]
    stairs = [cell.get_attribute("title").lstrip("+") for cell in page.locator(".waterfall td:nth-child(3)").all()]
    assert stairs == list(
        map(amount, [bridge["from"], *(effect["amount"] for effect in bridge["effects"]), bridge["to"]])
    )

    go(page, "Downloads")
    page.get_by_role("button", name="Write the audit trail").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#trail-files")).to_contain_text("You cancelled it.")
    page.get_by_role("button", name="Write the audit trail").click()
    for button, name in {"The whole trail": "trail.zip", "Workbook with formulas": "book.xlsx"}.items():
        with page.expect_download() as fetched:
            page.get_by_role("button", name=button).click()
        fetched.value.save_as(tmp_path / name)
    zipfile.ZipFile(tmp_path / "trail.zip").extractall(tmp_path / "trail")
    assert command("verify", tmp_path / "trail", "--seal", page.locator("#seal").inner_text()).exit_code == 0
    summary = openpyxl.load_workbook(tmp_path / "book.xlsx", data_only=True, read_only=True)["Summary"]
    assert previewed in [amount(row[2]) for row in summary.values if row[1:2] == ("capital",)]
    go(page, "Data service")
    expect(page.locator("#api")).to_contain_text("POST /api/v1/runs")


def drop(page, name, text):
    carried = page.evaluate_handle(
        "([name, text]) => { const d = new DataTransfer(); d.items.add(new File([text], name)); return d; }",
        [name, text],
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": carried})


def test_errors_stand_beside_their_rows_and_users_text_stays_text(new_tab):
    page, name = new_tab(), "<img src=x onerror=alert(1)>"
    head = "trade_id;asset_class;underlying;direction;notional;market_value;maturity\n"
    drop(page, "t&.csv", f"{head}T1;fx;EUR/USD;long;1;0;2\n{name};fxx;EUR/USD;long;1;0;2\n")
    expect(page.locator(".rows .marked")).to_have_text("fxx")
    expect(page.locator(".rows tbody")).to_contain_text(f"trade {name} has the asset_class 'fxx'")
    assert page.evaluate(INSPECT) == []
    drop(page, "t&.csv", f"{head}T1;fx;EUR/USD;long;1;0;2\nT2;fx;EUR")
    expect(page.locator(".rows tbody")).to_contain_text(re.compile(r"3T2fxEUR.*cut off", re.DOTALL))
    drop(page, "t&.csv", f"{head}{name};fx;EUR/USD;long;1.000;0;2\n")
    expect(page.locator("#reading")).to_contain_text("Choose the decimal sign under 'More settings'")
    page.locator("#settings summary").click()
    page.get_by_label("Decimal sign").select_option("comma")
    expect(page.locator(".verdict.good")).to_be_visible()
    go(page, "Capital")
    follow(page, page.get_by_role("link", name="56.00").first)
    expect(page.locator(".step h3")).to_contain_text(name)
    assert page.locator("img").count() == 0


def test_a_file_is_mapped_with_drop_downs_and_the_command_line_agrees(new_tab, server):
    page, odd = new_tab(), "<b>'Marge' #"
    page.get_by_label("Reporting date").fill("2026-12-31")
    rows = f"Paar;Richtung;Nominal;Marktwert;Ende;{odd}\nEUR/USD;Kauf;1.000.000,00;0;31.12.2028;1.250,00\n"
    drop(page, "bestand.csv", rows)
    expect(page.locator(".verdict.bad")).to_be_visible()
    drop(page, "notes.csv", "Wer;Was;Wann\nich;dies;heute\n")
    form = page.locator(".mapping[data-file='bestand.csv']")

    def choose(control, label):
        control.focus()
        control.select_option(label=label)
        expect(page.locator(".verdict.good, .verdict.bad")).to_be_visible()
        expect(control).to_be_focused()
        expect(control.locator(":checked")).to_have_text(label)

    choose(page.locator(".mapping[data-file='notes.csv']").get_by_label("Table"), "Skip this file")
    choose(form.get_by_label("Table"), "trades")
    for name, label in {
        "Paar": "underlying",
        "Richtung": "direction",
        "Nominal": "notional",
        "Marktwert": "market_value",
        "Ende": "maturity",
        "asset_class on every row": "fx",
        "Kauf as direction": "long",
    }.items():
        choose(form.get_by_role("combobox", name=re.compile(f"^{name}")), label)
    expect(page.locator(".verdict.good")).to_contain_text("1 warning")
    choose(form.get_by_label(odd), "Ignore")
    go(page, "Capital")
    expect(page.locator("#capital .tile b").first).to_have_text(amount(1.4 * 0.04 * 1_000_000))
    folder = server.workspace / "books" / page.locator("[name=book]").input_value()
    found = json.loads(command("run", "sa-ccr", folder, "--strict", "--format", "json").stdout)
    assert found["totals"]["ead"] == pytest.approx(1.4 * 0.04 * 1_000_000)


def test_the_page_takes_its_settings_from_the_book_and_writes_them_back(new_tab, server):
    page = new_tab()
    drop(page, "book.yaml", "# Mine\nformat: 1\nas_of: 2025-06-30  # guess: so\ncurrency: USD\nrules: eu-crr3@1.0\n")
    expect(page.get_by_label("Rule set").first).to_have_value("eu-crr3@1.0")
    expect(page.get_by_label("Currency", exact=True)).to_have_value("USD")
    page.get_by_label("Reporting date").fill("2026-12-31")
    text = server.workspace / "books" / page.locator("[name=book]").input_value() / "book.yaml"
    go(page, "Capital")
    expect(page.locator("#capital")).to_contain_text("There is no book yet")
    assert text.read_text() == "# Mine\nformat: 1\nas_of: 2026-12-31\ncurrency: USD\nrules: eu-crr3@1.0\n"

    go(page, "Files")
    page.get_by_role("button", name="A bank's trading book").click()
    expect(page.locator(".verdict.good")).to_be_visible()
    page.get_by_label("Rule set").first.select_option("eu-crr3")
    page.locator("#settings summary").click()
    go(page, "Capital")
    expect(page.locator("#capital .tile b").first).to_have_text(amount(capital("eu-crr3")))
    expect(page.get_by_label("bucket_numbering").first).to_have_value("basel")


def test_any_trade_of_a_long_sum_and_any_row_of_a_long_result_can_be_reached(new_tab):
    page, rows = new_tab(), "".join(f"T{n},N{max(n - 29, 0)},fx,EUR/USD,long,1,{n + 1},2\n" for n in range(200))
    drop(page, "t.csv", "trade_id,netting_set,asset_class,underlying,direction,notional,market_value,maturity\n" + rows)
    expect(page.locator(".verdict.good")).to_be_visible()
    go(page, "Capital")
    page.get_by_label("Find a row").fill("n1")
    page.keyboard.press("Enter")
    expect(page.get_by_role("cell", name="N1", exact=True).first).to_be_visible()
    page.goto(page.url.partition("#")[0] + "#step/net_value@0")
    expect(page.locator(".step .value")).to_have_text("465")
    page.get_by_role("button", name="List up to 100 rows").click()
    follow(page, page.locator(".step tr", has=page.get_by_text("T0", exact=True)).locator("a").first)
    expect(page.locator(".step")).to_contain_text("t.csv, line 2")


def test_two_tabs_cannot_overwrite_each_other(new_tab, server):
    server.api.put("/rule-sets/shared", json=FIRST_VERSION | {"values": [{"parameter": "alpha", "value": "1.3"}]})
    tabs = new_tab("A small derivatives book"), new_tab()
    for page, name, value in zip(tabs, ("alpha", "multiplier_floor"), ("1.2", "10%"), strict=True):
        page.get_by_label("Rule set").first.select_option("shared")
        go(page, "Rules")
        expect(page.locator("#rules .lead")).to_contain_text("shared, version 1")
        page.get_by_label("Search by word").fill(name)
        page.locator(f"[data-parameter={name}]").fill(value)
        expect(page.locator("#effect:not(.stale) .effect")).to_be_visible()
    for page, said in zip(tabs, ("Saved as shared, version 2", "was changed elsewhere"), strict=True):
        save(page, Reference="CP", Reason="Test")
        expect(page.locator("#saved")).to_contain_text(said)
    page.get_by_role("button", name="Put my changes on the new version").click()
    expect(page.locator("#save [name=version]")).to_have_value("3")
    expect(page.locator("#saved")).to_be_empty()
    save(page)
    expect(page.locator("#saved")).to_contain_text("Saved as shared, version 3")
    go(page, "Capital")
    both = printed(
        "run", "sa-ccr", *EXAMPLE, "--rules", "basel-2023", "--set", "alpha=1.2", "--set", "multiplier_floor=10%"
    )
    expect(page.locator("#capital .tile b").first).to_have_text(amount(both["totals"]["ead"]))


def test_by_keyboard_alone(new_tab):
    page = new_tab()

    def press(target):
        expect(target).to_be_visible()
        for _ in range(80):
            page.keyboard.press("Tab")
            if target.evaluate("(one) => one === document.activeElement"):
                return page.keyboard.press("Enter")
        return pytest.fail("not reached")

    press(page.get_by_role("button", name="A small derivatives book"))
    press(page.get_by_role("link", name="See the capital"))
    press(page.locator("#capital .chart a").first)
    expect(page.locator(".step h3")).to_contain_text("Exposure at default")
    press(page.get_by_role("navigation").get_by_role("link", name="Rules"))
    press(page.locator("[data-parameter=alpha]"))
    page.keyboard.type("1,0x")
    expect(page.locator("#effect")).to_contain_text("Error")
    page.keyboard.press("Control+a")
    page.keyboard.type("1,05")
    expect(page.locator("#effect:not(.stale)")).to_contain_text("(-25.0%)")


def test_no_figure_outlives_its_settings(new_tab, server):
    page = new_tab("A small derivatives book")
    go(page, "Capital")
    follow(page, page.locator("#capital .chart a").first)
    go(page, "Files")
    page.get_by_role("button", name="A bank's trading book").click()
    expect(page.locator("#reading")).to_contain_text("crif.csv")
    page.go_back()
    expect(page.locator("#capital .tile b").first).to_have_text(amount(capital("basel-2023")))
    page.locator("#settings summary").click()
    page.get_by_label("girr_relief").first.select_option("false")
    without_relief = amount(capital("basel-2023", "--set", "girr_relief=false"))
    for rules, said in (
        ("basel-2023", without_relief),
        ("us-2021", "cannot be valued"),
        ("basel-2023", without_relief),
    ):
        page.get_by_label("Rule set").first.select_option(rules)
        expect(page.locator("#capital")).to_contain_text(said)
    page.get_by_label("Reporting date").fill("1899-12-31")
    expect(page.locator("#capital")).to_be_empty()


def test_a_case_saved_elsewhere_survives_my_change_to_another(new_tab, server):
    first = server.api.put(
        "/rule-sets/cases", json=FIRST_VERSION | {"values": [{"parameter": "alpha", "value": "1.3"}]}
    ).json()

    def cases():
        return next(
            one["cases"]
            for one in server.api.get("/rule-sets/cases/formulas?method=sa-ccr").json()
            if one["path"] == "formulas.ead"
        )

    page, theirs = new_tab("A small derivatives book"), cases()
    page.get_by_label("Rule set").first.select_option("cases")
    go(page, "Rules")
    page.get_by_label("Search by word").fill("exposure at default")
    page.locator("[data-path='formulas.ead'] summary").click()
    page.locator("[data-path='formulas.ead'] [name=then]").first.fill("1")
    theirs[-1]["then"] = "2 * alpha * (rc + pfe)"
    change = {
        "base": "cases",
        "revision": first["revision"],
        "version": "2",
        "formulas": [{"path": "formulas.ead", "cases": theirs}],
    }
    assert server.api.put("/rule-sets/cases", json=FIRST_VERSION | change).status_code == 200
    save(page, Reference="CP", Reason="Test")
    page.get_by_role("button", name="Put my changes on the new version").click()
    expect(page.locator("#saved")).to_be_empty()
    save(page)
    expect(page.locator("#saved")).to_contain_text("version 3")
    assert (cases()[0]["then"], cases()[-1]["then"]) == ("1", theirs[-1]["then"])


def test_the_pivot_its_cells_the_rows_and_a_trail_verified(new_tab, tmp_path):
    page = new_tab("A bank's trading book")
    go(page, "Capital")
    pivot, choice = page.locator("table.pivot"), page.locator("#pivot-choice")
    expect(pivot.locator("tfoot")).to_contain_text(amount(capital("basel-2023")))
    pivot.get_by_role("button", name="Desk").click()
    expect(pivot.locator("tbody td").first).to_have_text("Commodities")
    share = pivot.locator("tbody a").first.inner_text()
    pivot.locator("tbody a").first.click()
    expect(page.locator("#cell .value")).to_have_text(share)
    expect(page.locator("#cell tbody tr").first).to_contain_text("crif.csv, line")
    go(page, "Capital")

    choice.get_by_label("Shown as").select_option("stand-alone")
    choice.get_by_label("Beside it").select_option("crr-draft-2016")
    expect(pivot.locator("thead")).to_contain_text("Change")
    both = regcap.compare(
        "frtb-sa", ROOT / "examples" / "bank", rules="basel-2023", against="crr-draft-2016", by="PortfolioID"
    )
    values = [side.frame.filter(PortfolioID="Commodities")[0, "capital"] for side in both.sides.values()]
    desk = pivot.locator("tr", has_text="Commodities").locator("a")
    expect(desk).to_have_text(list(map(amount, values)))
    desk.last.click()
    expect(page.locator("#step .value").first).to_have_text(amount(values[1]))
    follow(page, page.locator("#step td a").first)
    expect(page.locator("#step header").first).to_contain_text("Commodities")

    go(page, "Downloads")
    page.get_by_label("One row per").select_option("factor")
    with page.expect_download() as rows:
        page.get_by_role("button", name="Download the rows").click()
    rows.value.save_as(tmp_path / "factor.xlsx")
    assert "ws" in [cell.value for cell in openpyxl.load_workbook(tmp_path / "factor.xlsx").active[1]]
    trail = regcap.audit("sa-ccr", *EXAMPLE, rules="basel-2023", as_of="2026-12-31", out=tmp_path / "trail")
    page.get_by_label("The trail's zip").set_input_files(shutil.make_archive(trail.folder, "zip", trail.folder))
    for seal, said in (
        ("", "No seal was given"),
        ("0" * 64, "does not have the seal given"),
        (trail.seal, "Verified."),
    ):
        page.get_by_label("Its seal").fill(seal)
        page.get_by_role("button", name="Verify").click()
        expect(page.locator("#verdict")).to_contain_text(said)


def test_the_methods_are_offered_in_the_groups_of_the_list(new_tab, server):
    page = new_tab()
    groups = json.loads(command("list", "basel-2023", "--format", "json").stdout)["groups"]
    offered = page.locator("#settings select[name=method] optgroup")
    expect(offered).to_have_count(len(groups))
    found = offered.evaluate_all(
        "all => all.map((one) => [one.label, [...one.children].map((option) => option.value)])"
    )
    assert dict(found) == groups


def test_rule_sets_side_by_side(new_tab):
    page = new_tab("A small derivatives book")
    go(page, "Compare")
    page.locator("[name=against]").select_option("basel-2016")
    page.get_by_text("Further rule sets, side by side").click()
    page.get_by_role("checkbox", name="eu-crr3", exact=True).check()
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("#effects .upshot").first).to_contain_text("Under basel-2016")
    expect(page.locator("#effects .waterfall")).to_have_count(2)
    expect(page.locator("#differences .across th")).to_have_text(
        ["What changes", "basel-2023", "basel-2016", "eu-crr3"]
    )
    assert page.evaluate(INSPECT) == []
