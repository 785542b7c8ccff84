"""Untidy books and adjustments. The loans are 4,000, so at 50% the calculated total is 2,000."""

import shutil

import pytest
from helpers import command, problems, write
from quarters import JUNE, JUNE_LOANS, adjusting, small_book

import regcap
from regcap.api.approval.names import among


def outcome(book, rules=None):
    result = regcap.run("quarter-end", book, rules=rules)
    return result.explain("Summary 6 2").steps[0].value, [one.code for one in result.warnings]


@pytest.mark.parametrize(
    ("files", "total", "codes"),
    [
        ({"adjustments": adjusting("1250.00")}, 3250, []),
        ({"adjustments": adjusting("1.250")}, 2001.25, ["adjustment-unit"]),
        ({"adjustments": adjusting("1.250"), "more": "files: {adjustments.csv: {decimal: point}}"}, 2001.25, []),
        ({"adjustments": adjusting("5%")}, 2000.05, ["adjustment-unit"]),
        ({"adjustments": adjusting(500) + "\nsummary,02,2,500,late booking,Bo"}, 3000, ["repeated-adjustment"]),
        ({"adjustments": adjusting(500) + "\nSummary,2,2,500,Another trade,Ada"}, 3000, []),
        ({"adjustments": adjusting(500), "old/adjustments": adjusting(70)}, 2570, ["several-adjustments"]),
        ({"adjustments": adjusting(500), "adjustments-workbench": adjusting(70)}, 2570, []),
    ],
)
def test_a_likely_slip_is_added_as_written_and_warned_of(rules, here, files, total, codes):
    assert outcome(small_book(here / "book", rules, **files)) == (pytest.approx(total), codes)


@pytest.mark.parametrize("header", ["Betrag,reason", "value,comment"])
def test_adjustments_with_a_misnamed_amount_are_neither_comments_nor_a_methods_table(rules, here, header):
    book = small_book(here / "book", rules, adjustments=adjusting(500).replace("amount,reason", header))
    assert "adjustments.csv:1: the column 'amount' is missing" in problems(outcome, book)[0]


def test_a_file_cannot_pose_as_a_methods_result(rules, here):
    book = small_book(here / "book", rules, extra="reported_by,risk,basis,rwa\nloans,counterparty,trades,900")
    assert "extra.csv: only a method can hand this table over" in problems(outcome, book)[0]


def test_an_earlier_pack_in_the_book_is_not_read_nor_is_its_zip(rules, march, here):
    book = small_book(here / "book", rules)
    shutil.copytree(march.folder, book / "packs" / "march")
    shutil.make_archive(book / "march", "zip", march.folder.parent, march.folder.name)
    assert outcome(book) == (2000, [])


def test_a_flag_that_settles_a_notation_holds_for_the_split_and_for_verify(rules, march, here, altered):
    book = small_book(here / "book", rules, JUNE, JUNE_LOANS)
    write(book / "loans.csv", "name;kind;owed\nA;firm;5.000\nB;firm;1.000\nC;firm;2.000\n")
    assert command("close", book, "--out", "refused").exit_code == 2
    assert command("close", book, "--out", "typed", "--decimal", "comma").exit_code == 0
    pack = regcap.close(book, out="june", previous=march.folder, reading=regcap.Reading(decimal="comma"))
    # 8,000 at March's 50% is 4,000, and at 60% it is 4,800.
    moved = pack.to_dict()["previous"]["movements"]["SUMMARY.r6.c2"]
    assert moved == pytest.approx({"book": 2000, "rules": 800, "adjustments": -10})
    assert regcap.verify("june").passed
    named = '"rule_set": "{}"'.format(pack.to_dict()["previous"]["rule_set"])
    assert "whose seal, date and rules are named" in altered(pack, "pack.json", named, '"rule_set": "other 9"')


@pytest.mark.slow
def test_another_rule_set_may_lack_a_method_that_gives_no_capital(rules, here):
    def book(method):
        stated = small_book(here / method, rules, methods=f"loans: , {method}: ") / "book.yaml"
        return write(stated, stated.read_text().replace(str(rules.resolve()), "eu-crr3"))

    assert outcome(book("frtb-scope"), rules) == (2000, ["method-left-out"])
    assert "frtb-sa" in problems(outcome, book("frtb-sa"), rules)[0]


def test_each_of_two_authors_in_one_cell_is_an_author_and_a_namesake_is_not():
    authors = ["Zoë Müller / Dr. Kai Roth"]
    assert all(among(name, authors) for name in ("Kai Roth", "Mueller, Zoe"))
    assert not any(among(name, authors) for name in ("Roth", "Eva Roth"))
