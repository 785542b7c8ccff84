"""The report and the handbook in headless Chromium, and users' names as text everywhere."""

import math
import re
import string

import openpyxl
import pytest
from books import derivatives
from helpers import EXAMPLE, VARIED_RULE_SETS, command, formula_fonts, frame, rule_set, write
from playwright.sync_api import expect

import regcap
from regcap.reports.html import audit_report, mathml, overview
from regcap.rulesets.ruleset import RuleSet

pytestmark = pytest.mark.slow

NAMES = ["<script>document.title='ran'</script>", "=SUM(A1)", '"><img src=x onerror=alert(1)>', "{=1+1}", "#1", "@x"]


@pytest.fixture
def page(browser):
    """Offline. Any script error, or any request but for the page itself, fails the test."""
    page, troubles = browser.new_page(offline=True), []
    page.on("pageerror", lambda error: troubles.append(error))
    # When asked for the fonts in use, Chromium's own tools try to read the page again.
    page.on("console", lambda message: f"load URL {page.url} from" in message.text or troubles.append(message.text))
    page.on(
        "request",
        lambda request: request.is_navigation_request() or request.url == page.url or troubles.append(request.url),
    )
    yield page
    page.close()
    assert troubles == []


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    out, overrides = tmp_path_factory.mktemp("report") / "a", {"alpha": 1.2}
    regcap.audit("sa-ccr", *EXAMPLE, rules="basel-2023", as_of="2026-12-31", overrides=overrides, out=out)
    return (out / "report.html").as_uri()


def broken_links(page):
    return page.evaluate(
        "[...document.links].filter(a => !a.matches('.law')).map(a => a.hash.slice(1)).filter(id => !document.getElementById(id))"
    )


def amount(text):
    return float(text.replace(",", "").replace("\N{MINUS SIGN}", "-"))


def test_a_figure_leads_down_to_its_input_row(page, report):
    page.goto(report)
    expect(page.locator(".alert")).to_contain_text("alpha was set to 1.2")
    page.locator("tbody tr", has_text="NORTH-ENERGY").get_by_text("675,000.00").click()
    step = page.locator(".step:visible")
    expect(step.locator("h3")).to_contain_text("Replacement cost NORTH-ENERGY")
    assert step.locator("math").first.bounding_box()["height"] > 10
    trades = step.locator(".worksheet", has_text="trades.csv")
    assert amount(trades.locator("tfoot .number").first.inner_text()) == 1_175_000
    trades.locator("td.number a").first.click()
    expect(step).to_contain_text("trades.csv, line")
    assert page.locator("#trail a").count() == 2
    assert broken_links(page) == []


def test_search_finds_a_step_and_its_link_opens_it(page, browser, report):
    page.goto(report)
    page.fill("#search", "river CRE52.23 excess collateral")
    page.press("#search", "Enter")
    expect(page.locator(".step:visible")).to_contain_text("Case: collateral exceeds the value")
    other = browser.new_page(java_script_enabled=False)
    other.goto(page.url)
    expect(other.locator(".step:visible")).to_contain_text("params/basel-2023/sa-ccr.yaml, line")
    page.fill("#search", "no such words")
    expect(page.locator("#found")).to_have_text("No step on this page matches.")


def test_printing_leaves_out_the_controls_and_fits_the_page(page, report):
    page.goto(report)
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 672, "height": 1000})
    expect(page.locator("nav")).to_be_hidden()
    assert 2 < page.locator(".step:visible").count() < page.locator(".step").count() / 2
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert 3 < len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) < 40


def test_a_report_printed_before_any_formula_is_shown_has_its_maths_font(page, report):
    page.goto(report)
    assert set(re.findall(rb"RegcapMath-(\w+)", page.pdf())) == {b"Regular", b"Italic"}


def test_the_report_and_the_notebook_carry_their_maths_font(page, report):
    page.goto(report)
    assert (formula_fonts(page).keys(), "SIL Open Font License" in page.content()) == ({"Regcap Math"}, True)
    result = regcap.run("sa-ccr", *EXAMPLE, rules="basel-2023", as_of="2026-12-31")
    page.goto("about:blank")
    page.set_content(result.explain("ead", {"netting_set": "ALPINE-BANK"})._repr_html_())
    assert (formula_fonts(page).keys(), "SIL Open Font License" in page.content()) == ({"Regcap Math"}, True)


def test_the_maths_font_has_latin_and_greek_symbols_and_every_sign(page, report):
    letters = string.ascii_letters + "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωϑϕϵäéñß"
    symbols = [mathml.identifier("x", symbol) for one in letters for symbol in (one, f"{one}{one}_{one}")]
    signs = [f"<mo>{sign}</mo>" for sign in "\N{MINUS SIGN}\N{MULTIPLICATION SIGN}≠≤≥∈∉∑“”"]
    page.goto(report)
    page.locator("main").evaluate(
        "(main, html) => main.innerHTML = html", mathml.math([*symbols, *signs, "<mi>ж</mi>"])
    )
    fonts = formula_fonts(page)
    del fonts["Regcap Math"]
    assert fonts.popitem()[1] == ["ж"]
    assert fonts == {}


@pytest.mark.parametrize("sign", "([{|√")
def test_brackets_and_roots_grow_with_what_they_hold(page, report, sign):
    tall = '<mspace width="20px" height="100px" depth="100px"/>'
    formula = f"<msqrt>{tall}</msqrt>" if sign == "√" else f"<mo>{sign}</mo>{tall}"
    page.goto(report)
    page.locator("main").evaluate("(main, html) => main.innerHTML = html", mathml.math([formula]))
    assert formula_fonts(page).keys() <= {"Regcap Math"}
    assert 200 <= page.locator("msqrt, mo").bounding_box()["height"] < 230


def test_a_large_book_shows_the_largest_and_an_exact_remainder(page, tmp_path, monkeypatch):
    monkeypatch.setattr(audit_report, "STEPS", 300)
    monkeypatch.setattr(overview, "RESULTS", 5)
    tables = map(frame, derivatives(1, sets=20, trades=300))
    total = regcap.audit("sa-ccr", *tables, rules="basel-2023", out=tmp_path / "a").result.totals["ead"]
    page.goto((tmp_path / "a" / "report.html").as_uri())
    *parts, shown_total = map(amount, page.locator(".scroll").first.locator("td:nth-child(2)").all_inner_texts())
    assert (len(parts), math.fsum(parts), shown_total) == (6, pytest.approx(total, abs=0.03), round(total, 2))
    for chart in page.locator("table.chart").all()[:-1]:
        assert math.fsum(map(amount, chart.locator(".number").all_inner_texts())) == pytest.approx(total, abs=0.1)
    assert page.locator(".step").count() < 1000
    assert page.locator(".step", has_text="from frame 1").count() > 0
    assert broken_links(page) == []


@pytest.fixture
def hostile():
    trade = {"asset_class": "equity", "notional": 1e6, "maturity": 1, "market_value": 0, "direction": "long"}
    return frame([trade | {"trade_id": name, "netting_set": name, "underlying": name, NAMES[0]: 1} for name in NAMES])


def test_names_stay_text_in_the_report_and_the_notebook(page, tmp_path, hostile):
    result = regcap.audit("sa-ccr", hostile, rules="basel-2023", out=tmp_path / "a").result
    page.goto((tmp_path / "a" / "report.html").as_uri())
    page.fill("#search", "<")
    assert set(NAMES) <= set(page.locator(".scroll td:first-child").all_inner_texts())
    assert (page.locator("script").count(), page.locator("img").count()) == (1, 0)
    for name in NAMES[:3]:
        page.set_content(result.explain("ead", {"netting_set": name})._repr_html_() + result._repr_html_())
        assert name in page.locator("summary").first.inner_text()
        assert (page.locator("script, img").count(), page.locator("math").count() > 10) == (0, True)


def test_names_stay_text_in_workbooks_and_csv(tmp_path, hostile):
    regcap.audit("sa-ccr", hostile, rules="basel-2023", out=tmp_path / "a").result.to_excel(tmp_path / "r.xlsx")
    for path in (tmp_path / "a" / "workbook.xlsx", tmp_path / "r.xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet.rows for cell in row]
        assert {(cell.value, cell.data_type) for cell in cells if cell.value in NAMES} == {
            (name, "s") for name in NAMES
        }
    listed = command(
        "run", "sa-ccr", tmp_path / "a" / "inputs" / "frame_1.csv", "--rules", "basel-2023", "--format", "csv"
    )
    assert "\n'=SUM(A1)," in listed.stdout


@pytest.mark.parametrize("rules", VARIED_RULE_SETS)
def test_the_handbook_has_every_formula_and_table_with_its_paragraph(page, tmp_path, rules):
    assert command("docs", rules, "--out", tmp_path / "h.html").exit_code == 0
    page.goto((tmp_path / "h.html").as_uri())
    text, resolved = page.locator("main").text_content(), RuleSet(rules)
    for graph in map(resolved.graph, resolved.methods):
        # A formula that a child rule set has made idle is left out.
        method, idle = graph.method, graph.formulas.keys() - {node.name for node in graph.needed}
        formulas = [formula for name, formula in method.formulas.items() if name not in idle]
        used = {node.name for node in graph.needed}
        parameters = [parameter for name, parameter in method.parameters.items() if name in used]
        cells = [cell for parameter in parameters for cell in parameter.versions[-1].cells.values()]
        expected = {part.title for part in (*formulas, *parameters)}
        expected |= {part.citation.reference for part in (*formulas, *cells)}
        assert [words for words in expected | {cell.written for cell in cells} if words not in text] == []
    assert page.locator(".picture").count() == len(resolved.methods)
    assert broken_links(page) == []
    assert formula_fonts(page).keys() == {"Regcap Math"}


@pytest.mark.slow
def test_the_handbook_leads_to_a_rule_by_search_by_article_and_by_its_picture(page, tmp_path):
    page.goto(write(tmp_path / "h.html", regcap.handbook("basel-2023")).as_uri())
    # Unopened, a method takes about two screens.
    assert page.evaluate("document.body.scrollHeight / innerHeight") < 2.3 * page.locator(".chapter").count()
    page.get_by_label("Search the handbook").fill("supervisory duration")
    page.keyboard.press("Enter")
    assert page.locator(".definition:target").is_visible()
    assert "CRE52.34" in page.locator(".definition:target").inner_text()
    articles = page.locator(".articles td:first-child").all_text_contents()
    assert articles.index("MAR21.4") < articles.index("MAR21.42") < articles.index("MAR21.100")
    page.get_by_text("Basel Framework, market risk").click()
    page.locator(".articles tr", has=page.get_by_text("MAR20.4", exact=True)).get_by_text("Market risk capital").click()
    assert page.locator("#frtb-sa-capital").is_visible()
    stages = page.locator("section:has(#sa-ccr) .picture b").all_inner_texts()
    wanted = ["Your files", "For each trade", "For each hedging set", "For each asset class", "For each netting set"]
    assert [stage for stage in stages if stage in wanted] == wanted


def test_a_rule_sets_own_words_stay_text_in_the_handbook(tmp_path):
    change = "method: sa-ccr\nparameters:\n  alpha: {value: 1.1, reference: <script>1</script>, symbol: <img>}"
    page = regcap.handbook(rule_set(tmp_path / "own", {"x.yaml": change}))
    assert ("&lt;script&gt;1" in page, "<script>1" in page, "<img" in page) == (True, False, False)
