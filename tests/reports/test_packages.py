"""xBRL-CSV packages. The expected files are written out by hand from the format's description."""

import json
import zipfile
from dataclasses import replace

import pytest
from closings import RULES, closing

from regcap import RegcapError
from regcap.reports.returns import lists
from regcap.reports.returns.cell_values import rounded
from regcap.reports.xbrl.packages import write_packages

NAME = "EXAMPLE00000BANK0177.IND_EXAMPLE_2027-03-31_20270415123005123"


@pytest.fixture(scope="module")
def closed(tmp_path_factory):
    return closing(tmp_path_factory.mktemp("close"), name='#1 "Bänk", Ltd ')


def files(path):
    with zipfile.ZipFile(path) as archive:
        return {name.removeprefix(f"{NAME}/"): archive.read(name).decode().splitlines() for name in archive.namelist()}


def with_package(closed, **changes):
    return replace(closed, returns=replace(closed.returns, packages=[replace(closed.returns.packages[0], **changes)]))


def with_values(closed, **values):
    """By the cells' names, with two underscores for a dot."""

    def changed(filled):
        named = {at: at.name.replace(".", "__") for at in filled.cells}
        return replace(
            filled,
            cells={at: replace(cell, value=values.get(named[at], cell.value)) for at, cell in filled.cells.items()},
        )

    return with_package(closed, templates=list(map(changed, closed.returns.packages[0].templates)))


def test_a_package_has_each_filled_cell_once_and_every_filing_indicator(closed, tmp_path):
    (path,) = write_packages(tmp_path / "xbrl", closed)
    assert path == tmp_path / "xbrl" / f"{NAME}.zip"
    found = files(path)
    assert json.loads(found.pop("reports/report.json")[0])["documentInfo"] == {
        "documentType": "https://xbrl.org/2021/xbrl-csv",
        "extends": ["http://example.org/module.json"],
    }
    assert found == {
        "META-INF/reportPackage.json": ['{"documentInfo": {"documentType": "https://xbrl.org/report-package/2023"}}'],
        "reports/parameters.csv": [
            "name,value",
            "entityID,rs:EXAMPLE00000BANK0177.IND",
            "refPeriod,2027-03-31",
            "baseCurrency,iso4217:EUR",
            "decimalsMonetary,0",
            "decimalsInteger,0",
            "decimalsPercentage,4",
            "decimalsDecimal,4",
        ],
        "reports/FilingIndicators.csv": [
            "templateID,reported",
            "X_0,false",
            "X_1,true",
            "X_2,true",
            "X_3,true",
            "X_4,false",
        ],
        "reports/x_1.a.csv": ["datapoint,factValue", "dp1,2", "dp2,3", "dp3,-1235", "dp4,0.1235"],
        "reports/x_1.b.csv": ["datapoint,factValue", "dp6,0", "dp7,1000000000000000000000"],
        "reports/x_2.csv": ["datapoint,factValue,qA,qB", 'dp8,"##1 ""Bänk"", Ltd",A,B', "dp9,7,A,B"],
    }


def test_the_same_closing_gives_the_same_bytes(closed, tmp_path):
    (first,), (second,) = (write_packages(tmp_path / name, closed) for name in "ab")
    assert first.read_bytes() == second.read_bytes()
    with zipfile.ZipFile(first) as archive:
        assert {entry.date_time for entry in archive.infolist()} == {(2027, 4, 15, 12, 30, 4)}


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (0.5, 0, "1"),
        (-0.5, 0, "-1"),
        (1.005, 2, "1.01"),
        (-1e-9, 4, "0.0000"),
        (-0.0, 0, "0"),
        (2500.0, -3, "3000"),
        (-499.0, -3, "0"),
        (1e-7, 8, "0.00000010"),
    ],
)
def test_rounding_is_half_away_from_zero(value, decimals, text):
    assert f"{rounded(value, decimals):f}" == text


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (
            {"X_3__r1__c1": 4.0},
            "dp2, for two cells that differ: X 1, row 20, column 10 is 3, and X 3, row 1, column 1 is 4",
        ),
        ({"X_2__r1__c3": " "}, "needs X 2, row 1, column 3, which identifies its row"),
        ({"X_2__r2__c4": 7.0, "X_2__r2__c2": "B", "X_2__r2__c3": "A"}, "X 2, row 1 and X 2, row 2 are both for A, B"),
    ],
)
def test_facts_that_cannot_be_filed_stop_all_writing(closed, tmp_path, values, words):
    with pytest.raises(RegcapError, match=words):
        write_packages(tmp_path / "xbrl", with_values(closed, **values))
    assert list(tmp_path.iterdir()) == []


def test_an_open_row_without_its_key_is_left_out_with_a_warning(tmp_path):
    rules = RULES.replace("""r1 c2: {formula: '"B"'}""", "r1 c2: {left_to_bank: Give its code.}")
    closed = closing(tmp_path, rules=rules)
    found = files(*write_packages(tmp_path, closed))
    assert "X_2,false" in found["reports/FilingIndicators.csv"]
    assert "reports/x_2.csv" not in found
    told = "lacks 1 row of X 2 whose key is blank."
    assert f"the package for Example module {told} Give its code." in map(str, closed.warnings)
    assert told in lists.packages(closed)[0].standing


def test_cells_that_differ_in_their_last_bit_share_a_fact(closed, tmp_path):
    (path,) = write_packages(tmp_path, with_values(closed, X_3__r1__c1=2.4999999999999996))
    assert "dp2,3" in files(path)["reports/x_1.a.csv"]


def test_a_name_cannot_leave_the_folder(closed, tmp_path):
    with pytest.raises(RegcapError, match="no plain file name"):
        write_packages(tmp_path / "xbrl", with_package(closed, file_name="../other"))


def test_only_a_whole_module_without_gaps_is_called_whole(closed):
    def standing(**changes):
        return lists.packages(with_package(closed, package=replace(closed.returns.packages[0].package, **changes)))[0]

    assert standing().standing.startswith(
        "A contribution to the bank's filing, and not the filing: it has cells of 3 of"
    )
    assert (
        standing(is_complete=True, templates=["X_1"]).standing
        == "Not complete yet. It lacks 1 cell left for the bank, in X 1."
    )
    assert standing(is_complete=True, templates=["X_3"]).is_whole
    assert standing(is_complete=True, templates=["X_3", "X_4"]).standing.startswith("Complete only if")
    assert not standing(templates=["X_3"]).is_whole
