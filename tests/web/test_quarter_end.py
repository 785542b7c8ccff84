"""From files to an approved pack, in a real browser, and what the routes behind that page refuse."""

import io
import json
import shutil
import zipfile

import pytest
from helpers import ROOT, command, problems, rule_set
from playwright.sync_api import expect
from serving import serving
from signing import is_accepted, new_key, public, sign
from tabs import INSPECT, go

import regcap
from regcap.api.workbench.quarter.approvals import start_approval
from regcap.api.workbench.quarter.messages import ApprovalRequest
from regcap.api.workbench.session import Workbench

pytestmark = pytest.mark.slow

BANK = ROOT / "examples" / "bank"
EXPOSURE, TOTAL, SECRET = "C_34_02.s0001.r0030.c0180", "C_34_02.s0001.r0030.c0170", "open sesame"
# What waits for a close, which values the whole bank.
CLOSED = 240_000
expect.set_options(timeout=40_000)


def downloaded(page, control, folder):
    with page.expect_download() as download:
        control.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def cells_in(record):
    return {cell["name"]: cell for template in record["templates"] for cell in template["cells"]}


def remark(page, opener, button, **fields):
    panel = page.locator("#explained")
    panel.get_by_text(opener).click()
    for label, text in fields.items():
        panel.locator("details[open]").get_by_label(label.replace("_", " ")).fill(text)
    panel.get_by_role("button", name=button).click()


def test_from_files_to_an_approved_pack(new_tab, server, tmp_path):
    page = new_tab()
    # The book says nothing of the bank or of CVA, so the page has to.
    stated = (BANK / "book.yaml").read_text().splitlines(keepends=True)
    (tmp_path / "book.yaml").write_text("".join(line for line in stated if not line.startswith(("bank:", "  sa-ccr+"))))
    page.locator("#chooser").set_input_files([tmp_path / "book.yaml", *BANK.glob("*.csv")])
    expect(page.locator("#book-files tr")).to_have_count(1 + len(list(BANK.glob("*.csv"))))
    expect(page.locator("#reading .verdict.good")).to_be_visible()
    go(page, "Quarter end")
    for label, text in {
        "Name of the bank": "Example <b>Bank</b>",
        "LEI": "example00000bank0177",
        "Country": "de",
        "Prepared by": "Anna Berg",
    }.items():
        page.locator("#close").get_by_label(label, exact=True).fill(text)
    page.get_by_label("Accounting framework").select_option("IFRS")
    page.get_by_label("Level of consolidation").select_option("Individual")
    page.locator('#applying [value="sa-ccr+ba-cva"]').check()
    assert page.evaluate(INSPECT) == []
    page.get_by_role("button", name="Close the quarter").click()
    page.get_by_role("button", name="Cancel: Closing the quarter").click()
    expect(page.locator("#closed")).to_contain_text("no pack was written")
    page.get_by_role("button", name="Close the quarter").click()
    expect(page.get_by_role("heading", name="Example <b>Bank</b>: quarter end 2026-12-31")).to_be_visible(
        timeout=CLOSED
    )

    # The cell leads through the returns into the method, and takes an adjustment.
    calculated = cells_in(json.loads(next(server.workspace.glob("packs/*/pack.json")).read_text()))[EXPOSURE]["value"]
    cell, panel = page.locator(f'[data-cell="{EXPOSURE}"]'), page.locator("#explained")
    expect(cell).to_contain_text(f"{calculated:,.0f}")
    page.locator(f'[data-cell="{TOTAL}"]').click()
    remark(page, "Comment on it", "Save later", Comment="Seen", Your_name="Ben Keller")
    page.locator(f'[data-cell="{TOTAL}"]').click()
    panel.get_by_role("link", name="row 0030, column 0180").first.click()
    expect(panel.get_by_text("Adjust it")).to_be_visible()
    panel.locator(".worksheet tbody td.number a").first.click()
    expect(panel.locator(".kicker")).to_contain_text("SA-CCR")
    panel.get_by_role("button", name="Back").click()
    remark(
        page,
        "Adjust it",
        "Save the adjustment",
        Amount_to_add="-1000.125",
        Reason='=Late, "booked" trade',
        Your_name="Carl Dahl",
    )
    expect(cell).to_contain_text(f"{calculated - 1000.125:,.0f}", timeout=CLOSED)
    expect(panel).to_contain_text('=Late, "booked" trade (Carl Dahl)')
    expect(page.locator(f'[data-cell="{TOTAL}"]')).to_contain_text("adjusted \N{MINUS SIGN}1,000")
    expect(page.locator(f'[data-cell="{TOTAL}"]')).to_contain_text("comment")
    assert page.evaluate(INSPECT) == []
    panel.get_by_role("button", name="Close").click()

    approval, key = page.locator("#pack-approval"), new_key(tmp_path / "key", passphrase=SECRET)
    expect(approval).to_contain_text("A typed name alone proves nothing")
    for author in ("anna  berg", "Carl Dahl"):
        approval.get_by_label("Approved by").fill(author)
        approval.get_by_role("button", name="Approve").click()
        expect(approval.get_by_role("alert")).to_contain_text(f"{' '.join(author.title().split())} is an author")
    approval.get_by_label("Approved by").fill("Ben Keller")
    approval.get_by_text("Sign with your SSH key").click()
    approval.get_by_label("Private key").set_input_files(key)
    approval.get_by_label("Its passphrase").fill(SECRET)
    approval.get_by_role("button", name="Approve").click()
    expect(approval.locator(".good")).to_contain_text("Approved by Ben Keller", timeout=CLOSED)

    packed = downloaded(page, page.get_by_role("button", name="The whole pack"), tmp_path)
    signers = tmp_path / "signers"
    signers.write_text(f'"Ben Keller" {public(key)}\n')
    verified = command("verify", packed, "--signers", signers, "--seal", approval.locator(".seal").inner_text())
    assert verified.exit_code == 0 and "Approved by Ben Keller" in verified.stdout
    shutil.unpack_archive(packed, tmp_path)
    assert is_accepted(next((tmp_path / packed.stem).glob("approvals/*.json")), signers, "Ben Keller")
    held = cells_in(json.loads((tmp_path / packed.stem / "pack.json").read_text()))[EXPOSURE]
    assert (held["calculated"], held["value"]) == pytest.approx((calculated, calculated - 1000.125), rel=1e-12)
    assert zipfile.is_zipfile(downloaded(page, page.get_by_role("link", name="The returns for Excel"), tmp_path))
    secrets = SECRET.encode(), key.read_bytes().splitlines()[2]
    assert not [
        path
        for path in server.workspace.rglob("*")
        if path.is_file() and any(one in path.read_bytes() for one in secrets)
    ]

    # A later change voids the approval, and the approved pack stays.
    cell.click()
    panel.get_by_role("button", name="Take back the adjustment").click()
    expect(approval).to_contain_text("Void: the approval by Ben Keller", timeout=CLOSED)
    expect(approval).to_contain_text("This pack is not approved")
    expect(cell).not_to_contain_text("adjusted")
    expect(page.locator("#packs option")).to_have_count(2)
    assert not list(server.workspace.glob("books/*/adjustments.csv"))


def test_a_rule_set_is_sealed_approved_and_signed_beside_its_rules(new_tab, server, tmp_path):
    saved = {
        "base": "basel-2023",
        "revision": "shipped",
        "method": "sa-ccr",
        "version": "1",
        "reference": "R",
        "reason": "R",
    }
    saved |= {"author": "Anna Berg", "values": [{"parameter": "alpha", "value": "1.2"}]}
    assert server.api.put("/rule-sets/own", json=saved).status_code == 200
    page = new_tab()
    page.get_by_label("Rule set").first.select_option("own")
    go(page, "Rules")
    page.get_by_text("version 1 is not sealed", exact=False).first.click()
    panel = page.locator("#rule-approval")
    panel.get_by_label("Sealed by").fill("Anna Berg")
    panel.get_by_role("button", name="Seal version 1").click()
    panel.get_by_label("Approved by").fill("Ben Keller")
    panel.get_by_role("button", name="Approve").click()
    expect(panel.locator(".good")).to_contain_text("It is not signed")
    panel.get_by_text("Sign it with ssh-keygen").click()
    statement, key = (
        downloaded(page, panel.get_by_role("button", name="Download the statement"), tmp_path),
        new_key(tmp_path / "key"),
    )
    for file, said in ((key, "this is no signature"), (sign(statement, key), "Its signature is sound")):
        panel.get_by_label("The .sig file").set_input_files(file)
        panel.get_by_role("button", name="Add the signature").click()
        expect(panel).to_contain_text(said)
    assert page.evaluate(INSPECT) == []
    assert [one.proof for one in regcap.verify(server.workspace / "rules" / "own").approvals if one.holds] == ["key"]


def test_a_book_is_left_as_it_was_unless_its_close_succeeds_and_packs_travel(tmp_path):
    with serving(tmp_path / "first") as first, serving(tmp_path / "second") as second:
        api, book = first.api, first.workspace / "books" / "trades-to-capital"
        api.post("/books", json={"example": "trades-to-capital"})
        api.patch(f"/books/{book.name}/settings", json={"rules": "eu-crr3"})
        theirs = b"template;sheet;row;column;amount;reason;author\r\nC 34.02;1;30;180;10,5;Sp\xe4t;Dora\r\n"
        api.put(f"/books/{book.name}/files/adjustments.csv", content=theirs)
        name = api.post(
            "/packs?wait=190", json={"book": book.name, "author": "Anna", "reading": {"dates": "day-first"}}
        ).json()["result"]["name"]

        def change(route, **body):
            body = {"cell": EXPOSURE} | body
            return api.post(
                f"/packs/{name}/{route}?wait=190", json={"remarks": [body]} if route == "remarks" else body
            ).json()

        assert change("remarks", cell="C_34_02.r9", text="x", author="A")["problems"][0]["code"] == "not-found"
        before = sorted(book.iterdir())
        assert (
            "made of other cells"
            in change("remarks", cell=TOTAL, amount=1, text="x", author="A")["problems"][0]["message"]
        )
        assert sorted(book.iterdir()) == before
        name = change("remarks", amount=1.125, text="Two\nlines", author="Carl")["result"]["name"]
        assert sorted(book.iterdir()) == sorted([*before, book / "adjustments-workbench.csv"])
        assert (book / "adjustments.csv").read_bytes() == theirs
        cell = cells_in(api.get(f"/packs/{name}/files/pack.json").json())[EXPOSURE]
        amounts = [one["amount"] for one in cell["adjustments"]]
        assert sorted(amounts) == [1.125, 10.5]
        name = change("withdrawals", kind="adjustment", position=amounts.index(10.5))["result"]["name"]
        assert not (book / "adjustments.csv").exists()
        assert [one["name"] for one in api.get("/packs").json()] == [name]
        for path in ("..%2F..%2Fbooks%2Ftrades-to-capital%2Fbook.yaml", "%2Fetc%2Fhostname"):
            assert api.get(f"/packs/{name}/files/{path}").status_code == 404
        api.patch(f"/books/{book.name}/settings", json={"bank": {"country": "NO"}})
        assert change("remarks", text="Late", author="A")["problems"][0]["code"] == "stale"

        # The second person works in a workspace of their own.
        packed, api = api.get(f"/packs/{name}/zip").content, second.api
        assert api.put("/packs", content=b"PK").status_code == 422
        entry = api.put("/packs", content=packed).json()
        path = f"/packs/{entry['name']}"
        assert api.post(f"{path}/verifications?wait=190").json()["result"]["passed"]
        assert "1.125" in api.get(f"{second.address}/ui{path}/cell", params={"address": EXPOSURE}).text
        key = new_key(tmp_path / "key")
        (second.workspace / "allowed_signers").write_text(f"Ben {public(key)}\n")
        asked = {"seal": entry["seal"], "key": key.read_text()}
        assert "does not give the key" in api.post(f"{path}/approvals", json=asked | {"name": "Eve"}).text
        assert (
            api.post(f"{path}/approvals?wait=190", json=asked | {"name": "Ben"}).json()["result"]["proof"] == "signer"
        )
        assert api.delete(path).status_code == 409
        (second.workspace / "packs" / entry["name"] / "summary.html").write_text("Changed")
        assert [one["holds"] for one in api.get(f"{path}/approvals").json()] == [False]

        with zipfile.ZipFile(io.BytesIO(packed)) as source, zipfile.ZipFile(other := io.BytesIO(), "w") as target:
            for member in source.namelist():
                parent = f"extends: {tmp_path}/first\n".encode() * member.endswith("ruleset.yaml")
                target.writestr(member, source.read(member) + parent)
        assert api.put("/packs", content=other.getvalue()).status_code == 403
        assert len(api.get("/packs").json()) == 1


def test_no_private_key_is_taken_where_other_machines_reach_the_server(tmp_path):
    bench, asked = Workbench(tmp_path), ApprovalRequest(name="Ben", seal="0", key="secret")
    rule_set(bench.workspace.rules / "own", {})
    assert "only from the machine" in problems(start_approval, bench, "rule-sets", "own", asked, is_local=False)[0]
    bench.close()
