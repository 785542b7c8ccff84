"""An auditor recomputes the example bank's largest figures from the printed report alone.

Only the inputs and parameters are read from the PDF's text. The formulas are those that it prints beside them.
"""

import itertools
import math
import re
import subprocess
import unicodedata
from typing import NamedTuple

import pytest
from helpers import ROOT, program

import regcap

pytestmark = pytest.mark.slow
NUMBER = r"-?[\d,]*\.?\d+"
CUT_OFF = """[...document.querySelectorAll("main table, main math")]
    .filter(part => part.getBoundingClientRect().right > innerWidth + 1).map(part => part.textContent.slice(0, 150))"""


def printed(browser, folder, method):
    """The summary, and each sheet, with one space between the cells of a line."""
    regcap.audit(method, ROOT / "examples" / "bank", rules="basel-2023", out=folder / "trail")
    page = browser.new_page(viewport={"width": 672, "height": 1000})
    page.goto((folder / "trail" / "report.html").as_uri())
    page.emulate_media(media="print")
    page.pdf(path=folder / "report.pdf", prefer_css_page_size=True)
    assert page.evaluate(CUT_OFF) == []
    page.close()
    text = re.sub(r" ?\[\d+\]", "", read(folder, "-layout").replace("\f", "\n"))
    return re.split(r"SHEET \d+.*", "\n".join(" ".join(line.split()) for line in text.splitlines()))


def read(folder, form):
    command = [program("pdftotext"), form, folder / "report.pdf", "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    return unicodedata.normalize("NFKC", text).replace("\N{MINUS SIGN}", "-")


def number(text):
    return float(text.replace(",", "").removesuffix("%")) / (100 if text.endswith("%") else 1)


def stated(text, name):
    return number(re.search(rf"\b{name} = ({NUMBER}%?)", text)[1])


def rows(text, pattern):
    return re.findall(rf"^\d+ {pattern}", text, re.MULTILINE)


def test_the_largest_bucket_is_recomputed_from_the_pdf(browser, tmp_path):
    summary, *sheets = printed(browser, tmp_path, "frtb-sa")
    scenario = re.search(r"Scenario with the largest charge \S+ (\w+)", summary)[1]
    buckets = re.findall(
        rf"^(\w+) (delta|vega|curvature) (\S+) {NUMBER} {NUMBER} ({NUMBER}) -?\d", summary, re.MULTILINE
    )
    *name, reported = max(buckets, key=lambda bucket: number(bucket[3]))
    assert (scenario, name) == ("high", ["GIRR", "delta", "EUR"])
    sheet = next(one for one in sheets if "Charge of the bucket girr delta, high/EUR" in one)

    net = {}
    lines = rows(sheet, rf"(yield|inflation) (\S+) (\d+) P-\d+ \d+ ({NUMBER}) ")
    assert f"{len(lines)} rows behind them" in sheet
    for kind, curve, tenor, amount in lines:
        net[kind, curve, int(tenor)] = net.get((kind, curve, int(tenor)), 0) + number(amount)
    weights = {key: number(weight) for weight, key in re.findall(r"([\d.]+%)\sfor\s(\w+)", sheet)}
    relief = math.sqrt(stated(sheet, "relief radicand"))
    ws = {key: weights[str(key[2]) if key[0] == "yield" else key[0]] / relief * value for key, value in net.items()}
    decay = stated(sheet, "(?:\N{GREEK SMALL LETTER THETA}|\N{GREEK THETA SYMBOL})")

    def rho(one, other):
        base = stated(sheet, "girr inflation correlation")
        if one[0] == other[0]:
            tenors = math.exp(-decay * abs(one[2] - other[2]) / min(one[2], other[2]))
            curves = 1 if one[1] == other[1] else stated(sheet, "girr curve correlation")
            base = max(tenors, stated(sheet, "girr correlation floor")) * curves
        return min(stated(sheet, "high scenario multiple") * base, 1)

    def charge(correlation):
        cross = sum(correlation(one, other) * ws[one] * ws[other] for one, other in itertools.permutations(ws, 2))
        return math.sqrt(max(0, sum(value**2 for value in ws.values()) + cross))

    assert charge(rho) == pytest.approx(number(reported), abs=0.005)

    # A second way, with the matrices as printed. Where both rows would be one, the cell is blank.
    matrices = {}
    for among, table in re.findall(r"scenario: (same|different) curve\n(.*?)(?=Correlation within)", sheet, re.DOTALL):
        labels = re.search(r"Curve type/tenor (.*)", table)[1].split()
        for label, cells in re.findall(r"^(\w+/\d+) ([\d. ]+)$", table, re.MULTILINE):
            others = [one for one in labels if one != label or len(cells.split()) == len(labels)]
            matrices |= {(among, label, one): float(cell) for one, cell in zip(others, cells.split(), strict=True)}

    def looked_up(one, other):
        return matrices["same" if one[1] == other[1] else "different", f"{one[0]}/{one[2]}", f"{other[0]}/{other[2]}"]

    assert charge(looked_up) == pytest.approx(number(reported), rel=1e-5)


class Word(NamedTuple):
    page: int
    top: float
    left: float
    right: float
    text: str


def trade_cells(folder):
    """By sheet and trade: the words before its name, and each of its cells with the words that head that column."""
    box = r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="\S+">(.*?)</word>'
    words = sorted(
        Word(page, float(top), float(left), float(right), text)
        for page, own in enumerate(read(folder, "-bbox").split("<page"))
        for left, top, right, text in re.findall(box, own)
    )
    found, sheet, header = {}, 0, []
    for word in words:
        sheet += word.text == "SHEET" and word.left < 60
        if word.text == "Row" and word.left < 60:
            header = [one for one in words if one.page == word.page and -30 < one.top - word.top < 4]
        elif sheet and re.fullmatch(r"D-\d+", word.text):
            line = [one for one in words if one.page == word.page and abs(one.top - word.top) < 1]
            line.sort(key=lambda one: one.left)
            group = " ".join(one.text for one in line[1 : line.index(word)])
            cells = found.setdefault(sheet, {}).setdefault(word.text, (group, []))[1]
            for before, cell in itertools.pairwise(line[line.index(word) :]):
                above = (one for one in header if one.left > before.right and one.left < cell.right)
                cells.append(({one.text.lower() for one in above}, cell.text))
    return found


def under(cells, *words):
    return next(text for header, text in cells if header >= set(words))


def converted(amount, cells, sheet):
    rates = {name: number(rate) for rate, name in re.findall(r"([\d.]+) for ([A-Z]{3})\b", sheet)}
    return number(amount) * next((rates[text] for _, text in cells if text in rates), 1)


def add_on(sheet, trades, is_margined):
    """Of one hedging set of interest rate trades, as its sheet's formulas say."""
    bands, rate, year = {}, stated(sheet, "duration rate"), stated(sheet, "business days per year")
    shortest = stated(sheet, "floor days") / year
    for band, cells in trades.values():
        made = {"=", "currency", "adjusted", "effective"}
        foreign = [text for header, text in cells if "notional" in header and not header & made]
        notional = converted(foreign[0] if foreign else under(cells, "notional", "="), cells, sheet)
        start, end = max(number(under(cells, "start")), 0), number(under(cells, "end"))
        duration = max((math.exp(-rate * start) - math.exp(-rate * end)) / rate, shortest)
        if is_margined:
            factor = stated(sheet, "margined scalar") * math.sqrt(stated(sheet, "MPOR") / year)
        else:
            horizon = stated(sheet, "horizon")
            factor = math.sqrt(min(max(number(under(cells, "remaining")), shortest), horizon) / horizon)
        bands[band] = bands.get(band, 0) + number(under(cells, "delta")) * notional * duration * factor
    rho = {pair: number(value) for value, pair in re.findall(r"([\d.]+%)\sfor\s(\d/\d)", sheet)}
    pairs = itertools.product(bands, repeat=2)
    return stated(sheet, "SF") * math.sqrt(sum(rho[f"{a}/{b}"] * bands[a] * bands[b] for a, b in pairs))


def test_the_largest_netting_set_is_recomputed_from_the_pdf(browser, tmp_path):
    summary, *sheets = printed(browser, tmp_path, "sa-ccr")
    listed = re.findall(rf"^([A-Z]+-[A-Z]+) ({NUMBER}) {NUMBER} {NUMBER}", summary, re.MULTILINE)
    name, reported = max(listed, key=lambda row: number(row[1]))
    first, trades = sheets[0], trade_cells(tmp_path)
    assert f"Exposure at default {name}" in first

    addons, counted = {"margined": 0, "unmargined": 0}, {"margined": set(), "unmargined": set()}
    for position, sheet in enumerate(sheets, 1):
        if heading := re.match(rf"\s*Add-on of the hedging set[\s\d,.]+{name}/(\w+)/interest_rate/", sheet):
            addons[heading[1]] += add_on(sheet, trades[position], heading[1] == "margined")
            counted[heading[1]] |= trades[position].keys()
    assert counted["margined"] == counted["unmargined"] == trades[1].keys()

    # A trade's row ends with its market value, that value converted, and its share.
    value = sum(converted(cells[-3][1], cells, first) for _, cells in trades[1].values())
    items = re.findall(r"^(\d+) C-\d+ .*? ([\d,]+\.\d\d) [\d.]+ ([\d.]+) -?[\d,]+\.\d\d", first, re.MULTILINE)
    posted = re.search(r"· posted\b(?! to)[^(]*(?:\(-C[^\n]*\n)?\(row (\d+)\)", first)[1]
    held = {row: number(worth) * (-1 - float(cut) if row == posted else 1 - float(cut)) for row, worth, cut in items}
    net = value - sum(held.values())
    cost = max(net, stated(first, "threshold") + stated(first, "mta") - held[posted], 0)
    assert (net >= 0, "the cap of 1 applies" in first) == (True, True)
    # Times in years are printed with six digits.
    exposure = stated(first, "\N{GREEK SMALL LETTER ALPHA}") * (cost + addons["margined"])
    assert exposure == pytest.approx(number(reported), rel=1e-5)

    # The cap at the unmargined exposure does not bind.
    unmargined = next(sheet for sheet in sheets if f"Exposure in one calculation {name}/unmargined" in sheet)
    addon = re.search(rf"Aggregate add-on CRE52.25 ({NUMBER})", unmargined)[1]
    assert addons["unmargined"] == pytest.approx(number(addon), rel=1e-5)
    assert number(re.search(rf"{name}/unmargined ({NUMBER})", unmargined)[1]) > exposure
