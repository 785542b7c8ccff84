"""What verifying a pack finds, also where its checksums were rewritten."""

import shutil
import zipfile

import pytest
from helpers import ROOT, command, problems

import regcap
from regcap.reports.audit_folder import write_checksums

RULES = "rules/rules/quarter-end/method.yaml"


def test_a_pack_verifies_from_its_zip_and_says_what_is_left_open(march, here):
    zipped = shutil.make_archive("pack", "zip", march.folder.parent, march.folder.name)
    outcome = regcap.verify(zipped, seal=march.seal)
    assert (outcome.differences, outcome.seal) == ([], march.seal)
    assert "No seal was given" in command("verify", march.folder).stdout
    assert "does not have the seal given" in str(regcap.verify(zipped, seal="0" * 64).differences[0])


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        (
            "pack.json",
            '"value": 2010.0',
            '"value": 2011.0',
            "Summary, row 1, column 2: its reported value is recorded as 2011.0",
        ),
        ("pack.json", '"calculated": 2000.0', '"calculated": 2010.0', "its calculated value is recorded as 2010.0"),
        ("pack.json", "Late booking", "Agreed", "Summary, row 2, column 2: its adjustments are not those"),
        ("pack.json", '"applied": 1', '"applied": 0', "its applied is recorded as 0"),
        ("pack.json", '"passed": true', '"passed": false', "it says that the checks failed"),
        ("pack.json", "Small Bank", "Large Bank", "it differs from the trail of loans in its bank"),
        ("pack.json", '"templates"', '"forms"', "does not fit its schema"),
        ("pack.json", "{", "", "it cannot be read"),
        ("book/book.yaml", "loans: ", "flat: ", "book/book.yaml: it is not the one that the trails hold"),
        ("inputs/adjustments.csv", ",10,", ",20,", "is recorded as 2010.0, and recomputed as 2020.0"),
        (RULES, "<= 50000", "<= 90000", "the template L was altered"),
        ("methods/loans/inputs/loans.csv", "3000", "3200", "methods/loans/inputs/loans.csv: it was altered"),
        ("methods/loans/rules/rules/loans/method.yaml", "50%", "40%", "the parameter weight was altered"),
    ],
)
def test_an_alteration_is_named(march, altered, file, old, new, named):
    assert named in altered(march, file, old, new)


def test_an_altered_package_and_a_missing_trail_are_named(march, here):
    folder = shutil.copytree(march.folder, here / "pack")
    (package,) = march.to_dict()["packages"]
    with zipfile.ZipFile(march.folder / package) as old, zipfile.ZipFile(folder / package, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"dp1,2000", b"dp1,1000"))
    write_checksums(folder)
    assert list(map(str, regcap.verify(folder).differences)) == [
        f"{package}: it is not what the returns give, in l_01.00.csv."
    ]
    shutil.rmtree(folder / "methods")
    write_checksums(folder)
    assert "methods/loans: it is missing." in map(str, regcap.verify(folder).differences)


def test_a_pack_of_a_later_format_asks_for_a_newer_regcap(march, altered):
    assert "Install a newer regcap" in problems(altered, march, "pack.json", '"format": 1', '"format": 2')[0]


@pytest.mark.slow
def test_the_example_bank_closes_and_verifies(tmp_path):
    pack = regcap.close(ROOT / "examples" / "bank", out=tmp_path / "pack", strict=True)
    assert pack.passed
    assert len(pack.to_dict()["packages"]) == 2
    assert regcap.verify(pack.folder, seal=pack.seal).differences == []
