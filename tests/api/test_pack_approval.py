"""Approvals of a pack, also as an auditor checks them without regcap."""

import json
import re
import shutil
import subprocess

import pytest
from helpers import ROOT, command, problems, program, rule_set, write
from signing import is_accepted, new_key, public

import regcap
from regcap.reports.audit_folder import write_checksums

pytestmark = pytest.mark.slow

LIMIT = """
method: quarter-end
templates:
  BOARD:
    code: Board 1
    title: Netting sets
    reference: Risk policy
    rows: {r1: {label: All}}
    columns: {c1: {label: Limit used, formula: "1"}}
    validations: {limit: {title: It is within the limit, reference: Risk policy, require: r1.c1 <= 10}}
"""


def closed(folder, amount):
    book = folder / "book"
    write(
        book / "book.yaml",
        "format: 1\nbank: {name: Test}\nas_of: 2026-12-31\ncurrency: EUR\nrules: ../own\nmethods: {frtb-sa: {look_through: where_needed}}\n",
    )
    for name in ("crif.csv", "look_through.csv"):
        shutil.copy(ROOT / "examples" / "bank" / name, book)
    write(book / "adjustments.csv", f"template,row,column,amount,reason,author\nBoard 1,1,1,{amount},Late,Carl Dahl\n")
    write(book / "comments.csv", "template,row,column,comment,author\nBoard 1,1,1,Seen,Ben Keller\n")
    return regcap.close(book, out=folder / f"pack-{amount}", author="Anna Berg").folder


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """The pack that fails its check is closed before the rule set is approved, and the other after."""
    folder = tmp_path_factory.mktemp("quarter")
    own = rule_set(folder / "own", {"quarter-end.yaml": LIMIT}, "frtb-sa, quarter-end")
    regcap.seal(own, author="Anna Berg")
    closed(folder, 20)
    key = new_key(folder / "key")
    write(folder / "allowed_signers", f'"Ben Keller" {public(key)}\n')
    regcap.approve(own, name="Ben Keller", key=key)
    closed(folder, 2)
    return folder


@pytest.fixture
def pack(home, tmp_path):
    shutil.copy(home / "allowed_signers", tmp_path)
    return shutil.copytree(home / "pack-2", tmp_path / "pack")


def test_authors_and_a_failed_check_are_refused_also_in_a_statement_written_by_hand(home, pack, tmp_path):
    for name in ("ANNA BERG", "carl dahl"):
        assert "an author cannot approve" in problems(regcap.approve, pack, name=name)[0]
    failed = shutil.copytree(home / "pack-20", tmp_path / "failed")
    assert "has failed in this pack" in problems(regcap.approve, failed, name="Ben Keller")[0]
    approval = regcap.approve(pack, name="Ben Keller")
    stated = json.loads((pack / approval.file).read_text())
    write(pack / "approvals" / "own.json", json.dumps(stated | {"name": "Carl Dahl", "authors": []}))
    found = regcap.verify(pack)
    assert not found.passed and {one.name: one.holds for one in found.approvals} == {
        "Ben Keller": True,
        "Carl Dahl": False,
    }
    stated["subject"]["seal"] = regcap.verify(failed).seal
    write(failed / "approvals" / "own.json", json.dumps(stated))
    assert "has failed in this pack" in regcap.verify(failed).approvals[0].void


def test_a_pack_whose_figures_were_rewritten_with_its_checksums_is_not_approved(pack):
    record = (pack / "pack.json").read_text()
    assert '"calculated": 1.0, "value": 3.0' in record
    (pack / "pack.json").write_text(
        record.replace('"calculated": 1.0, "value": 3.0', '"calculated": 1.0, "value": 4.0')
    )
    write_checksums(pack)
    assert "does not verify" in problems(regcap.approve, pack, name="Ben Keller")[0]
    assert not (pack / "approvals").exists()


def test_an_auditor_follows_the_docs_and_any_later_change_shows(home, pack):
    script = re.findall(r"(?ms)^```sh\n(.*?)^```", (ROOT / "docs" / "approval.md").read_text(encoding="utf-8"))[-1]
    program("sha256sum")

    def convinces():
        return (
            subprocess.run([program("bash"), "-ec", script], cwd=pack, capture_output=True, check=False).returncode == 0
        )

    regcap.approve(pack, name="Ben Keller", key=home / "key")
    assert convinces() and command("verify", pack, "--signers", home / "allowed_signers").exit_code == 0
    added = write(pack / "extra.txt", "More")
    assert not convinces()
    assert regcap.verify(pack).approvals[0].void == "The pack is not as it was sealed."
    approvals = shutil.move(pack / "approvals", pack.parent)
    write_checksums(added.parent)
    shutil.move(approvals, pack)
    assert not convinces()
    assert "another seal" in regcap.verify(pack).approvals[0].void


def test_a_pack_says_whether_its_rule_set_was_approved(home):
    before, after = (
        json.loads((home / name / "pack.json").read_text())["rule_set_approval"] for name in ("pack-20", "pack-2")
    )
    assert (before["approved"], before["text"], after["approved"]) == (False, "Not approved.", True)
    assert "Approved by Ben Keller" in (home / "pack-2" / "summary.html").read_text(encoding="utf-8")
    assert is_accepted(next(home.glob("pack-2/rule-approvals/*.json")), home / "allowed_signers", "Ben Keller")
