"""Approvals of a rule set's version. Keys and outside signatures come from ssh-keygen, which also checks ours."""

import json
import shutil
import unicodedata

import pytest
from helpers import EXAMPLE, command, problems, rule_set, write
from signing import is_accepted, new_key, public, sign, ssh_keygen

import regcap
from regcap.api.approval import signatures

AUTHOR, SEALER = "Zoë Müller", "Sam Ford"
CAUTION = "typed name alone proves nothing"


@pytest.fixture(scope="module")
def sealed(tmp_path_factory):
    folder = rule_set(tmp_path_factory.mktemp("sealed") / "own", {})
    regcap.set_parameters(folder, {"alpha": 1.2}, reference="Draft", author=AUTHOR)
    regcap.seal(folder, author=SEALER)
    return folder


@pytest.fixture
def own(sealed, tmp_path):
    return shutil.copytree(sealed, tmp_path / "own")


@pytest.fixture
def key(tmp_path):
    return new_key(tmp_path / "key")


def reasons(folder, **options):
    return [one.void for one in regcap.verify(folder, **options).approvals]


def rewrite(path, **changes):
    path.write_text(json.dumps(json.loads(path.read_text(encoding="utf-8")) | changes))


def replace_in(path, old, new):
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_several_people_approve_and_every_output_says_what_a_name_proves(own, tmp_path):
    seal = regcap.rule_sets(own)[0].hash
    given = command("approve", own, "--name", "Ben Keller", "--comment", "Read <b>all</b>", "--seal", seal)
    second = regcap.approve(own, name="Cora Lind")
    assert (second.holds, second.seal, second.version, second.proof) == (True, seal, "1", "name")
    assert json.loads((own / second.file).read_text(encoding="utf-8"))["authors"] == [AUTHOR, SEALER]
    for result in (given, *(command(verb, own) for verb in ("check", "history", "verify"))):
        assert result.exit_code == 0
        assert "Approved by Ben Keller" in result.stdout and CAUTION in result.stdout
    listed = json.loads(command("history", own, "--format", "json").stdout)["approvals"]
    assert sorted((one["name"], one["holds"]) for one in listed) == [("Ben Keller", True), ("Cora Lind", True)]
    trail = regcap.audit("sa-ccr", *EXAMPLE, rules=own, as_of="2026-12-31", out=tmp_path / "trail")
    report = (trail.folder / "report.html").read_text(encoding="utf-8")
    assert "Approved by Cora Lind" in report and CAUTION in report and "Read &lt;b&gt;all" in report
    assert "has done so already" in problems(regcap.approve, own, name="ben  keller")[0]


@pytest.mark.parametrize(
    "name",
    [
        AUTHOR,
        " ZOË  müller",
        unicodedata.normalize("NFD", AUTHOR),
        "Zoë\u200bMül\u00adler",
        "Muller, Zoe",
        "Zoe Mueller",
        "Dr. Zoë A. Müller (Risk)",
        "sam.ford",
        "\uff33am Ford",
    ],
)
def test_an_author_cannot_approve(own, name):
    assert "an author cannot approve" in problems(regcap.approve, own, name=name)[0]
    assert not (own / "approvals").exists()


def test_only_what_is_sealed_and_as_reviewed_is_approved(own, tmp_path):
    assert "not what you reviewed" in problems(regcap.approve, own, name="Ben", seal="0" * 64)[0]
    assert "needs a name" in problems(regcap.approve, own, name=" . ")[0]
    assert "is not sealed" in problems(regcap.approve, rule_set(tmp_path / "open", {}), name="Ben")[0]
    assert "shipped rule set" in problems(regcap.approve, "basel-2023", name="Ben")[0]
    assert "neither a pack nor a rule set" in problems(regcap.approve, tmp_path, name="Ben")[0]
    replace_in(own / "sa-ccr.yaml", "1.2", "1.1")
    assert "has changed since" in problems(regcap.approve, own, name="Ben")[0]


@pytest.mark.parametrize(
    ("file", "old", "new", "reason"),
    [
        ("sa-ccr.yaml", "1.2", "1.1", "was changed after it was sealed"),
        ("ruleset.yaml", "status: draft", "status: draft\neffective_from: 2020-01-01", "differs in its effective_from"),
        ("ruleset.yaml", SEALER, "Ben Keller", "an author cannot approve"),
    ],
)
def test_a_later_change_voids_it(own, file, old, new, reason):
    regcap.approve(own, name="Ben Keller")
    replace_in(own / file, old, new)
    found = regcap.verify(own)
    assert not found.passed and reason in found.approvals[0].void
    assert "Void: the approval by Ben Keller" in command("check", own).stdout


def test_a_new_version_needs_a_new_approval_by_someone_who_had_no_hand_in_it(own):
    regcap.approve(own, name="Ben Keller")
    regcap.set_parameters(own, {"alpha": 1.3}, reference="Draft", version="2", author="Cora Lind")
    regcap.set_parameters(own, {"alpha": 1.1}, reference="Draft", version="3", author=SEALER)
    regcap.seal(own, author=SEALER)
    assert regcap.verify(own).passed
    assert reasons(own) == ["It is for version 1, and this is version 3."]
    # Version 2 was never sealed, so her work is first approved with version 3.
    assert "an author cannot approve" in problems(regcap.approve, own, name="Cora Lind")[0]
    assert regcap.approve(own, name=AUTHOR).holds


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"name": "zoë müller", "authors": []}, "an author cannot approve"),
        ({"subject": {"kind": "rule set", "version": "1", "seal": "0" * 64}}, "another seal"),
        ({"format": 2}, "Install a newer regcap"),
        *(
            ({key: value}, "no statement")
            for key, value in [("name", " "), ("when", "soon"), ("subject", []), ("authors", "x"), ("comment", 1)]
        ),
    ],
)
def test_a_statement_written_by_hand_is_judged_again(own, changes, reason):
    rewrite(own / regcap.approve(own, name="Ben Keller").file, **changes)
    found = regcap.verify(own)
    assert not found.passed and reason in found.approvals[0].void


def test_nothing_else_hides_among_the_approvals(own):
    write(own / "approvals" / ".DS_Store", "")
    assert regcap.verify(own).passed
    for name in ("figures.xlsx", "lost.json.sig", "more/x.txt", "empty.json"):
        write(own / "approvals" / name, "")
    assert [problem.code for problem in regcap.verify(own).differences] == ["approval"] * 4


@pytest.mark.parametrize("kind", ["ed25519", "ecdsa", "rsa"])
def test_ssh_keygen_and_regcap_accept_each_others_signatures(own, tmp_path, kind):
    ours, theirs = new_key(tmp_path / "ours", kind, "open sesame"), new_key(tmp_path / "theirs", kind)
    lines = (
        f'# Staff\n"Ben Keller" {public(ours)}\n"Cora Lind" namespaces="regcap-approval" {public(theirs)} für Cora\n'
    )
    signers = write(tmp_path / "signers", lines)
    first = regcap.approve(own, name="Ben Keller", key=ours, passphrase=lambda: "open sesame")
    assert first.key.encode() in ssh_keygen("-l", "-f", ours).stdout
    assert is_accepted(own / first.file, signers, "Ben Keller")
    assert not is_accepted(own / first.file, signers, "Cora Lind")
    sign(own / regcap.approve(own, name="cora lind").file, theirs)
    assert [one.proof for one in regcap.verify(own).approvals] == ["key", "key"]
    assert "nothing shows whose key" in command("verify", own).stdout
    found = regcap.verify(own, signers=signers)
    assert found.passed and [(one.holds, one.proof) for one in found.approvals] == [(True, "signer")] * 2


def test_a_signature_is_of_this_statement_and_for_this_purpose(own, key):
    statement = own / regcap.approve(own, name="Ben Keller").file
    signature = sign(statement, key, "git")
    assert "Its signature is not" in reasons(own)[0]
    signature.unlink()
    sound = sign(statement, key).read_bytes()
    signature.write_bytes(sound.replace(b"\n", b"\r\n"))
    assert reasons(own) == [""]
    for damaged in (b"", sound[:120], sound[:120] + b"\n-----END SSH SIGNATURE-----\n", b"\xff" * 50):
        signature.write_bytes(damaged)
        assert "Its signature is not" in reasons(own)[0]
    signature.write_bytes(sound)
    rewrite(statement, comment="Added later")
    assert "Its signature is not" in reasons(own)[0]


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ('"Cora Lind"', "does not give the key"),
        ('"Ben Keller" namespaces="git"', "does not give the key"),
        ('"Ben Keller" valid-before="20200101"', "does not give the key"),
        ('"Ben Keller,Sam Ford"', "also gives its key to Sam Ford"),
        ("*", "who is an author"),
    ],
)
def test_the_key_must_be_the_approvers_own(own, key, tmp_path, line, reason):
    regcap.approve(own, name="Ben Keller", key=key)
    result = command("verify", own, "--signers", write(tmp_path / "signers", f"{line} {public(key)}\n"))
    assert result.exit_code == 1 and reason in result.stdout


def test_a_typed_name_does_not_satisfy_a_list_of_signers(own, key, tmp_path):
    regcap.approve(own, name="Ben Keller")
    found = regcap.verify(own, signers=write(tmp_path / "signers", f'"Ben Keller" {public(key)}\n'))
    assert [str(one) for one in found.differences] == ["no approval holds that one of these signers has signed."]
    (tmp_path / "binary").write_bytes(b"\x81\x8d")
    assert "names no signer" in problems(regcap.verify, own, signers=tmp_path / "binary")[0]
    faulty = write(tmp_path / "faulty", f"Ben Keller {public(key)}\n\n{public(key)}\n")
    assert [text.split(": ")[0][-2:] for text in problems(regcap.verify, own, signers=faulty)] == [":1", ":3"]


def test_one_key_is_one_person(own, key, tmp_path):
    assert "is no author" in problems(regcap.approve, own, name="Ben", key=key, as_author=True)[0]
    assert not regcap.approve(own, name=AUTHOR, key=key, as_author=True).holds
    assert "signed as an author" in problems(regcap.approve, own, name="Ben Keller", key=key)[0]
    other = new_key(tmp_path / "other")
    regcap.approve(own, name="Cora Lind", key=other)
    assert "no further person" in problems(regcap.approve, own, name="Dan Roth", key=other)[0]
    sign(own / regcap.approve(own, name="Ben Keller").file, key)
    assert [one.name for one in regcap.verify(own).approvals if "signed as an author" in one.void] == ["Ben Keller"]


def test_a_key_that_cannot_be_used_is_refused_and_nothing_is_written(own, tmp_path, monkeypatch):
    locked = new_key(tmp_path / "locked", passphrase="open sesame")
    for options, words in [
        ({"key": locked}, "protected by a passphrase"),
        ({"key": locked, "passphrase": "sesame"}, "does not open this key"),
        ({"key": tmp_path / "locked.pub"}, "no private key"),
        ({"key": tmp_path / "absent"}, "cannot be read"),
    ]:
        assert words in problems(regcap.approve, own, name="Ben", **options)[0]
    assert not (own / "approvals").exists()
    monkeypatch.setattr("getpass.getpass", lambda _: "open sesame")
    assert "signature is sound" in command("approve", own, "--name", "Ben", "--key", locked).stdout
    monkeypatch.setattr(signatures, "is_available", lambda: False)
    assert "regcap[sign]" in problems(regcap.approve, own, name="Cora", key=locked)[0]
    assert "Its signature was not checked" in command("verify", own).stdout
