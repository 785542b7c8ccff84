"""The previous quarter's values, and the split of the change, against sums by hand.

In March the loans are 4,000, and at 50% that is 2,000, with an adjustment of 10. In June they are 8,000.
"""

import shutil

import pytest
from helpers import command, problems
from quarters import JUNE, JUNE_LOANS, adjusting, small_book, small_rules

import regcap
from regcap.api.close import movements

TRADES, MARKET, TOTAL, CAPITAL = "SUMMARY.r2.c2", "SUMMARY.r5.c2", "SUMMARY.r6.c2", "SUMMARY.r6.c1"


def close(folder, rules, previous, as_of=JUNE, **book):
    book = small_book(folder / f"book-{as_of}", rules, as_of, **{"loans": JUNE_LOANS} | book)
    return regcap.close(book, out=folder / f"pack-{as_of}", previous=previous)


def split(pack, cell):
    return pytest.approx(tuple(pack.to_dict()["previous"]["movements"][cell].values()))


def words(pack):
    return pack.to_dict()["previous"]["method"]


@pytest.fixture(scope="module")
def june(rules, march, tmp_path_factory):
    folder = tmp_path_factory.mktemp("june")
    zipped = shutil.make_archive(folder / "march", "zip", march.folder.parent, march.folder.name)
    return close(folder, rules, zipped, adjustments=adjusting(25))


def test_a_dated_weight_is_the_rules_part(june, march):
    # 8,000 at March's 50% is 4,000, and at 60% it is 4,800.
    assert split(june, TRADES) == split(june, TOTAL).expected == (4000 - 2000, 4800 - 4000, 25 - 10)
    assert split(june, CAPITAL) == (160, 64, 1.2)
    assert MARKET not in june.to_dict()["previous"]["movements"]
    assert june.to_dict()["previous"]["seal"] == march.seal
    assert ["Total", "2,010", "+2,000", "+800", "+15", "4,825"] in [line.split() for line in repr(june).splitlines()]
    assert [one.code for one in june.warnings] == []


def test_a_cell_is_matched_by_its_codes_and_a_ranked_row_by_its_key(june):
    previous = {cell["name"]: cell["previous"] for one in june.to_dict()["templates"] for cell in one["cells"]}
    assert (previous["L_NEW.r2.c1"], previous["L_NEW.r1.c1"]) == (2000, None)
    # A was second in March and is first now. C is new.
    assert [june.value(f"Top {row} 1") for row in (1, 2)] == ["A", "C"]
    assert (previous["TOP.r1.c2"], previous["TOP.r2.c2"]) == (500, None)


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("pack.json", '"previous": 500.0', '"previous": 501.0', "its previous value is recorded as 501.0"),
        ("pack.json", '"rules": 800.0', '"rules": 700.0', "do not add up"),
        ("previous/pack.json", '"value": 500.0', '"value": 501.0', "it is not the record of the pack whose seal"),
    ],
)
def test_verify_holds_the_previous_values_against_their_seal(june, altered, file, old, new, named):
    assert named in altered(june, file, old, new)


def test_verify_says_that_it_does_not_repeat_the_split(june):
    outcome = regcap.verify(june.folder, seal=june.seal)
    assert outcome.passed
    assert "divides between the book and the rules" in outcome.not_checked[0]


def test_under_the_same_rules_nothing_is_valued_again(rules, june, here, monkeypatch):
    monkeypatch.setattr(movements, "run_under", None)
    pack = close(here, rules, june.folder, "2027-12-31", loans={"A": 9000}, adjustments=adjusting(25))
    assert split(pack, TOTAL) == (5400 - 4800, 0, 0)
    assert "the same in both quarters" in words(pack)
    assert sorted(one.code for one in pack.warnings) == ["carried-over", "not-previous-quarter"]


def test_an_option_is_the_rules_part_and_a_new_method_the_books(rules, march, here):
    pack = close(here, rules, march.folder, methods="loans: {relief: true}, shares: ", shares="held\n700")
    assert split(pack, TRADES) == (2000, 0.9 * 4800 - 4000, -10)
    assert split(pack, MARKET) == (700, 0, 0)
    assert "Only this quarter has shares" in words(pack)

    # The shares are sold, and the loans are charged in full by another method.
    later = close(here, rules, pack.folder, "2027-09-30", loans={"A": 10_000}, methods="flat: ")
    assert split(later, TRADES) == (0.9 * 6000 - 0.9 * 4800, 10_000 - 0.9 * 6000, 0)
    assert split(later, MARKET) == (-700, 0, 0)
    assert split(later, TOTAL) == (1080 - 700, 4600, 0)


def test_two_new_approaches_count_as_the_book_chooses_and_a_later_choice_is_the_rules_part(rules, march, here):
    methods = "loans: , shares: , doubled: , quarter-end: {market_approach: %s}"
    pack = close(here, rules, march.folder, methods=methods % "simplified", shares="held\n700")
    assert (split(pack, MARKET), split(pack, TRADES)) == ((700, 0, 0), (2000, 800, -10))
    later = close(here, rules, pack.folder, "2027-09-30", methods=methods % "frtb", shares="held\n1000")
    assert split(later, MARKET) == (1000 - 700, 2000 - 1000, 0)


def test_a_book_that_the_old_rules_refuse_is_split_the_other_way_round(march, here):
    # March's 4,000 at June's 60% are 2,400.
    pack = close(here, small_rules(here / "wider", kinds="firm, home"), march.folder, kind="home")
    assert split(pack, TRADES) == (4800 - 2400, 2400 - 2000, -10)
    assert "the previous book was valued under the present rules" in words(pack)


def test_where_neither_way_works_nothing_is_split(march, here):
    pack = close(here, small_rules(here / "other", kinds="home"), march.folder, kind="home")
    assert pack.to_dict()["previous"]["movements"] == {}
    assert [one.code for one in pack.warnings] == ["not-split"]


def test_the_previous_rules_are_those_in_its_pack(march, here):
    # The rule set's folder now says 40% for March, which was closed at 50%.
    pack = close(here, small_rules(here / "own", weight="40%"), march.folder)
    assert split(pack, TRADES) == (2000, 800, -10)


def test_a_pack_that_does_not_fit_is_refused(rules, march, here):
    book = small_book(here / "book", rules, "2026-12-31") / "book.yaml"
    book.write_text(book.read_text().replace("Small Bank", "Other Bank").replace("EUR", "USD"))
    found = "\n".join(problems(regcap.close, book, out="pack", previous=march.folder))
    for text in ("of 'Small Bank', and the book of 'Other Bank'", "reports in EUR", "is later than 2026-12-31"):
        assert text in found
    assert "this is no pack" in command("close", book, "--out", "pack", "--previous", march.folder / "book").stderr

    changed = shutil.copytree(march.folder, here / "changed")
    (changed / "inputs" / "adjustments.csv").write_text("")
    assert "inputs/adjustments.csv: it was altered" in problems(close, here, rules, changed)[0]
    assert not (here / "pack").exists()
