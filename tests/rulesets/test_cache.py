"""The cache of compiled rules changes nothing but time."""

import json
import os
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import EXAMPLE, ROOT, command, figures, own_method, problems, rule_set, write

import regcap
from regcap.api.workbench.library import Library
from regcap.api.workbench.workspace import Workspace
from regcap.base import cache
from regcap.base.joint_saves import JOURNAL
from regcap.rulesets import folders, ruleset
from regcap.rulesets.caching import fingerprints

METHOD = """
title: Test
standing: primary
inputs: {row: {file: rows.csv, columns: {x: {type: number, required: true}}}}
parameters:
  weight: {title: Weight, unit: number, value: 2, reference: none}
formulas:
  y: {title: Y, per: total, formula: weight * sum(x), reference: none}
results: {per: total, figures: [y]}
"""
WEIGHT = "method: test\nparameters:\n  weight: {{value: {}, reference: none}}\n"


@pytest.fixture(autouse=True)
def store(here, tmp_path, monkeypatch):
    monkeypatch.setenv("REGCAP_CACHE", str(tmp_path / "cache"))
    write(here / "rows.csv", "x\n4\n6\n")
    return tmp_path / "cache"


@pytest.fixture
def own(here):
    return own_method(here, METHOD)


@pytest.fixture
def made(monkeypatch):
    """The rule sets that are read from their files, and the methods that are compiled."""
    found, load, compile_one = [], ruleset.RuleSet.__init__, ruleset.RuleSet._compile

    def noted(original, word):
        return lambda *arguments, **options: found.append(word) or original(*arguments, **options)

    monkeypatch.setattr(ruleset.RuleSet, "__init__", noted(load, "read"))
    monkeypatch.setattr(ruleset.RuleSet, "_compile", noted(compile_one, "compiled"))
    return found


def y(rules):
    return figures(regcap.run("test", "rows.csv", rules=rules))[""]["y"]


def heir(folder, parent="../own", files=None):
    return rule_set(Path(folder), files or {}, "test", parent)


def test_a_second_run_reads_and_compiles_nothing(own, made, store):
    assert (y(own), y(own)) == (20, 20)
    assert made == ["read", "compiled"]
    assert {path.stat().st_mode & 0o777 for path in store.iterdir()} == {0o600}
    assert store.stat().st_mode & 0o777 == 0o700


def test_an_edit_is_seen_though_it_keeps_the_size_and_the_time(own):
    file = own / "rules/test/method.yaml"
    before = file.stat()
    assert y(own) == 20
    file.write_text(file.read_text().replace("value: 2", "value: 3"))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert y(own) == 30


def test_files_that_come_and_go_are_seen(own):
    assert y(own) == 20
    added = write(own / "deep/test.yaml", WEIGHT.format(5))
    assert y(own) == 50
    misnamed = added.rename(own / "test.yaml.txt")
    assert problems(y, own) == ["own/test.yaml.txt: this file is not read. Let its name end in .yaml."]
    misnamed.unlink()
    assert y(own) == 20


@pytest.mark.parametrize("link", ["extends: ../middle", "method_bases: {test: ../middle}"])
def test_an_edit_to_a_grandparent_is_seen(own, link):
    heir("middle")
    child = heir("child", "../middle")
    manifest = child / "ruleset.yaml"
    manifest.write_text(manifest.read_text().replace("extends: ../middle", link))
    assert y(child) == 20
    write(own / "test.yaml", WEIGHT.format(7))
    assert y(child) == 70


def test_links_that_lead_elsewhere_than_before_are_followed(own, here):
    heir("other", files={"test.yaml": WEIGHT.format(3)})
    (link := here / "current").symlink_to("own")
    child = heir("child", "../current")
    assert y(child) == 20
    link.unlink()
    link.symlink_to("other")
    assert y(child) == 30

    (own / "rules").rename("moved")
    (own / "rules").symlink_to("../moved")
    assert y(own) == 20
    write(here / "moved/test/method.yaml", METHOD.replace("value: 2", "value: 4"))
    assert y(own) == 40


def test_a_save_is_seen_at_once_and_so_is_a_broken_seal(own):
    child = heir("child")
    assert y(child) == 20
    assert command("set", child, "weight=6", "--reference", "none").exit_code == 0
    assert y(child) == 60
    sealed = regcap.seal(child)
    results = [regcap.run("test", "rows.csv", rules=child) for _ in range(2)]
    assert [(one.rule_set.hash, one.warnings) for one in results] == [(sealed, ())] * 2
    write(own / "rules/test/method.yaml", METHOD.replace("weight *", "2 * weight *"))
    results = [regcap.run("test", "rows.csv", rules=child) for _ in range(2)]
    assert [[warning.code for warning in one.warnings] for one in results] == [["seal"]] * 2


def test_rules_that_change_while_they_are_read_are_not_stored(own, monkeypatch, store):
    file, read = own / "rules/test/method.yaml", folders.Reader.read
    original = file.read_text()

    def read_between_two_saves(*arguments):
        file.write_text(original.replace("value: 2", "value: 9"))
        document = read(*arguments)
        file.write_text(original)
        return document

    os.utime(file, (0, 0))
    with monkeypatch.context() as patch:
        patch.setattr(folders.Reader, "read", read_between_two_saves)
        assert y(own) == 90
    assert y(own) == 20


def test_the_shipped_rules_and_the_engine_are_part_of_the_key(own, here, made, monkeypatch):
    copies = {name: folders.Folder(write(here / name / "a.yaml", "").parent, name) for name in ("rules", "params")}
    monkeypatch.setattr(fingerprints, "shipped", copies.get)
    monkeypatch.setattr(cache, "PACKAGE", write(here / "engine/a.py", "").parent)
    for file in ("rules/a.yaml", "params/a.yaml", "params/releases/1.zip", "engine/a.py"):
        write(here / file, "# changed")
        monkeypatch.setattr(cache, "_ENGINE", cache._engine_digest())
        made.clear()
        assert (y(own), y(own), made) == (20, 20, ["read", "compiled"]), file


def test_an_engine_that_was_replaced_while_it_runs_stores_nothing(own, here, monkeypatch, store):
    monkeypatch.setattr(cache, "PACKAGE", write(here / "engine/a.py", "").parent)
    assert y(own) == 20
    assert list(store.iterdir()) == []


def test_faults_are_placed_by_the_name_that_the_user_gave(here, monkeypatch):
    faulty = own_method(here, METHOD.replace("weight *", "wieght * weight *"))
    names = ["own", "own", faulty.resolve(), shutil.copytree(faulty, "copy")]
    said = [problems(y, name) for name in names]
    assert [own[0].partition("/rules/test/method.yaml:7:")[0] for own in said] == list(map(str, names))
    monkeypatch.setenv("REGCAP_CACHE", "off")
    assert [problems(y, name) for name in names] == said


DAMAGES = {
    "empty": lambda content, _: b"",
    "cut short": lambda content, _: content[: len(content) // 2],
    "a number changed": lambda content, _: content.replace(pickle.dumps(2.0)[-10:-1], pickle.dumps(3.0)[-10:-1]),
    "another entry": lambda _, other: other,
}


@pytest.mark.parametrize("damage", DAMAGES.values(), ids=DAMAGES)
def test_a_damaged_entry_is_made_anew(own, made, store, damage):
    assert y(own) == 20
    held = {path: path.read_bytes() for path in store.iterdir()}
    for (path, content), other in zip(held.items(), reversed(held.values()), strict=True):
        path.write_bytes(damage(content, other))
        assert path.read_bytes() != content
    assert (y(own), y(own)) == (20, 20)
    assert made == ["read", "compiled"] * 2


@pytest.mark.parametrize("mode", [0o620, 0o602])
def test_an_entry_that_others_can_write_is_not_loaded(store, mode):
    cache.store("kept", "key")
    assert cache.load("key") == "kept"
    next(store.iterdir()).chmod(mode)
    assert cache.load("key") is None


def test_a_folder_that_others_can_write_or_own_is_not_used(store, monkeypatch):
    cache.store("kept", "key")
    for mode in (0o770, 0o1777):
        store.chmod(mode)
        cache.store("more", "other key")
        assert (cache.load("key"), len(list(store.iterdir()))) == (None, 1)
    store.chmod(0o500)
    assert cache.load("key") == "kept"
    store.chmod(0o700)
    monkeypatch.setattr(os, "geteuid", lambda: store.stat().st_uid + 1)
    assert cache.load("key") is None


@pytest.mark.parametrize("place", ["off", "relative", "{here}/own/cache", "{here}/rows.csv/cache", "{here}/rows.csv"])
def test_runs_do_without_a_folder_that_cannot_be_used(own, here, made, monkeypatch, place):
    monkeypatch.setenv("REGCAP_CACHE", place.format(here=here.resolve()))
    before = sorted(here.rglob("*"))
    assert (y(own), y(own)) == (20, 20)
    assert made == ["read", "compiled"] * 2
    assert sorted(here.rglob("*")) == before


def test_a_full_disk_leaves_nothing_behind(own, store, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "replace", full)
    assert y(own) == 20
    assert list(store.iterdir()) == []


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have other folders")
def test_it_lies_in_the_users_cache_folder(tmp_path, monkeypatch):
    monkeypatch.delenv("REGCAP_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "usual"))
    cache.store("kept", "key")
    assert len(list((tmp_path / "usual/regcap").iterdir())) == 1


@pytest.mark.parametrize("limit", [("MAX_BYTES", 2500), ("MAX_ENTRIES", 2)])
def test_what_was_used_longest_ago_makes_room(store, monkeypatch, limit):
    monkeypatch.setattr(cache, *limit)
    for second, key in enumerate("ab"):
        cache.store(key * 1000, key)
        os.utime(cache._entry((key,)), (second, second))
    foreign = write(store / "notes.txt", "x" * 5000)
    assert cache.load("a")
    cache.store("c" * 1000, "c")
    assert [key for key in "abc" if cache.load(key)] == ["a", "c"]
    assert foreign.exists()


def test_a_book_is_checked_again_once_it_changes_and_is_not_stored(own, here, store):
    text = "format: 1\nbank: {name: Secret Bank}\nrules: ../own\n"
    book = write(here / "book/book.yaml", text).parent
    shutil.copy("rows.csv", book)
    assert [regcap.run("test", book).frame["y"][0] for _ in range(2)] == [20, 20]
    assert not any(b"Secret" in path.read_bytes() for path in store.iterdir())
    write(book / "book.yaml", text + "curency: EUR\n")
    said = ["book/book.yaml:4:1: 'curency' is not a key here. Did you mean 'currency'?"]
    assert [problems(regcap.run, "test", book) for _ in range(2)] == [said, said]


def test_check_and_verify_take_nothing_from_it(own, here, monkeypatch):
    write(here / "book/book.yaml", "format: 1\nrules: ../own\nfiles: {rows.csv: {columns: {z: x}}}\n")
    write(here / "book/rows.csv", "z\n10\n")
    regcap.audit("test", "book", out="trail")
    taken, loads = [], pickle.loads
    monkeypatch.setattr(pickle, "loads", lambda content: taken.append(content) or loads(content))
    assert regcap.check(own).passed
    assert [regcap.verify("trail", "book/rows.csv").differences for _ in range(2)] == [[], []]
    assert taken == []
    assert regcap.run("test", "book").frame["y"][0] == 20
    assert taken


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        ["run", "frtb-sa", ROOT / "examples/bank", "--format", "json"],
        ["explain", "sa-ccr", *EXAMPLE, "--rules", "draft", "--as-of", "2026-12-31", "--key", "ALPINE-BANK", "--depth", "9"],
    ],
    ids=["shipped", "heir of an outdated version"],
)  # fmt: skip
def test_a_command_prints_the_same_without_it_and_while_it_fills(here, words, store):
    alpha = "method: sa-ccr\nparameters:\n  alpha: {value: 1.2, reference: none}\n"
    manifest = rule_set(here / "draft", {"sa-ccr.yaml": alpha}, extends="../old") / "ruleset.yaml"
    manifest.write_text(manifest.read_text().replace("../old", "eu-crr3@1.0"))

    def start(place):
        program = [sys.executable, "-m", "regcap", *words]
        env = os.environ | {"REGCAP_CACHE": str(place)}
        return subprocess.Popen(program, env=env, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    said = start("off").communicate()[0]
    assert ("has these corrections" if "draft" in words else '"capital"') in said
    assert [one.communicate()[0] for one in [start(store), start(store)]] == [said, said]
    assert list(store.glob("*.regcap"))
    assert start(store).communicate()[0] == said


def test_a_save_that_was_cut_short_is_finished_first(own):
    assert y(own) == 20
    write(own / JOURNAL, json.dumps({"format": 1, "files": {"test.yaml": [None, WEIGHT.format(8)]}}))
    assert y(own) == 80


def test_each_start_of_the_workbench_has_the_rules_as_they_were_last_saved(here):
    def weight():
        library = Library(Workspace(here.resolve()))
        return library.load("own").graph("test").method.parameters["weight"].in_force(None).cells[()].value

    own = own_method(Workspace(here.resolve()).rules, METHOD)
    assert (weight(), weight()) == (2, 2)
    regcap.set_parameters(own, {"weight": 6}, reference="none")
    assert weight() == 6
