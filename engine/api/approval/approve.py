"""Approve a pack, or the sealed version of a rule set."""

from __future__ import annotations

import datetime
import os
import re
import secrets
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ...base import cache
from ...base.atomic_files import replace_files
from ...base.problems import Place, Problem, RegcapError, raise_errors
from ...base.progress import report
from ...reports.pack_folder import APPROVALS, RECORD
from ...rulesets.folders import MANIFEST
from ...rulesets.releases import is_shipped
from ...rulesets.ruleset import RuleSet
from ..check import check
from ..close.verification import verify_pack
from ..verify import check_folder
from .names import among, folded
from .signatures import Passphrase, PrivateKey, Signers, read_file, require_library
from .statements import SIGNATURE, STATEMENT, Approval, Statement, Subject, judged, statements_in, wording
from .subjects import pack_subject, rule_set_subject

_LONGEST_NAME, _LONGEST_COMMENT = 200, 5000


@dataclass(frozen=True)
class Asked:
    """With `signers`, a key that they do not give to the name is refused."""

    name: str
    comment: str
    key: PrivateKey | None
    seal: str | None
    as_author: bool = False
    signers: Signers | None = None


def approve(
    folder: str | os.PathLike[str],
    *,
    name: str,
    comment: str = "",
    key: str | os.PathLike[str] | None = None,
    passphrase: Passphrase = None,
    seal: str | None = None,
    as_author: bool = False,
) -> Approval:
    """Check a pack or a sealed rule set, and add a statement to its folder that `name` approves it.

    A typed name alone proves nothing: `key` is the file of an SSH private key, with which the statement is signed.
    `passphrase` may be a function, which is called if the key needs one. `seal` is that of what you reviewed.
    `as_author` signs as an author. That is no approval, and bars this key from giving one.
    """
    private = None if key is None else PrivateKey(read_file(key), passphrase, Place(os.fspath(key)))
    return approve_with(folder, Asked(name, comment, private, seal, as_author))


@cache.bypassed()
def approve_with(folder: str | os.PathLike[str], asked: Asked) -> Approval:
    name, place = " ".join(asked.name.split()), Place(os.fspath(folder))
    if not any(map(str.isalnum, name)) or len(name) > _LONGEST_NAME:
        raise _refusal(f"an approval needs a name, of at most {_LONGEST_NAME} characters.", "Give your full name.")
    if len(asked.comment) > _LONGEST_COMMENT:
        raise _refusal(f"the comment has more than {_LONGEST_COMMENT:,} characters.", "Shorten it.")
    if asked.as_author and not asked.key:
        raise _refusal("an author's statement is there to show their key.", "Give a key.")
    subject = _subject(folder)
    if asked.seal is not None and asked.seal.strip().lower() != subject.facts["seal"]:
        raise _refusal("it does not have the seal given, so it is not what you reviewed.", "Review it again.", place)
    if asked.as_author and not among(name, subject.authors):
        remedy = f"Its authors are: {', '.join(subject.authors)}."
        raise _refusal(f"{name} is no author of this {subject.facts['kind']}.", remedy, place)
    content = wording(subject, "author" if asked.as_author else "approver", name, asked.comment.strip())
    statement = Statement(f"{APPROVALS}/{_file_name(name)}", content, asked.key.sign(content) if asked.key else None)
    # The cheap refusals come before everything is recomputed.
    _admitted(subject, statement, asked.signers, place)
    if subject.facts["kind"] == "pack":
        _require_intact(verify_pack(subject.folder, (), subject.facts["seal"], [])[0].differences)
    else:
        raise_errors(check(subject.folder).problems)
    if _subject(folder) != subject:
        raise RegcapError(Problem("conflict", "it was changed while it was checked.", "Try again.", place))
    approval = _admitted(subject, statement, asked.signers, place)
    report("Writing the statement")
    files = {statement.file: content, statement.file + SIGNATURE: statement.signature}
    _write(subject.folder, {file: held for file, held in files.items() if held})
    return approval


def add_signature(folder: Path, file: str, signature: bytes, signers: Signers | None) -> Approval:
    """To a statement that has none: one that its approver made with ssh-keygen."""
    require_library()
    subject = _subject(folder)
    statement = next((one for one in statements_in(folder) if one.file == file), None)
    if not statement or statement.signature is not None:
        raise RegcapError(Problem("conflict", "there is no such statement, or it is signed already."))
    approval = _admitted(subject, replace(statement, signature=signature), signers, None)
    _write(folder, {file + SIGNATURE: signature})
    return approval


def _refusal(message: str, remedy: str, place: Place | None = None) -> RegcapError:
    return RegcapError(Problem("approval", message, remedy, place))


def _subject(folder: str | os.PathLike[str]) -> Subject:
    path, place = Path(folder), Place(os.fspath(folder))
    if os.path.isfile(path / MANIFEST):  # noqa: PTH113 - false, not an error, on an impossible name
        rule_set = RuleSet(path.resolve())
        raise_errors([*rule_set.problems, *filter(None, [rule_set.broken_seal()])])
        if "seal" not in (subject := rule_set_subject(rule_set)).facts:
            message = f"version {subject.facts['version']} is not sealed, and an approval is bound to the seal."
            raise _refusal(message, "Its author seals it first.", place)
        return subject
    if os.path.isfile(path / RECORD):  # noqa: PTH113
        check_folder(path, None, differences := list[Problem](), APPROVALS)
        _require_intact(differences)
        if (subject := pack_subject(path, is_intact=True)).flaw:
            raise _refusal("nothing was approved.", subject.flaw, place)
        return subject
    if is_shipped(os.fspath(folder)):
        raise _refusal("a shipped rule set takes no approval.", "Make one of your own that extends it.", place)
    remedy = "Name a folder that 'regcap close' or 'regcap new' wrote. Unpack a zip first."
    raise _refusal("this is neither a pack nor a rule set.", remedy, place)


def _require_intact(differences: Sequence[Problem]) -> None:
    if differences:
        verdict = Problem(
            "approval", "this pack does not verify, so it cannot be approved.", "Close the quarter again."
        )
        raise RegcapError([verdict, *differences])


def _admitted(subject: Subject, new: Statement, signers: Signers | None, place: Place | None) -> Approval:
    found = judged(subject, [*(one for one in statements_in(subject.folder) if one.file != new.file), new], signers)
    own = next(one for one in found if one.file == new.file)
    if own.void:
        raise _refusal("nothing was added.", own.void, place)
    for other in (one for one in found if one is not own and not one.void and one.role == own.role):
        if folded(other.name) == folded(own.name) and (other.key == own.key or not own.key):
            raise _refusal(f"{other.name} has done so already, in {other.file}.", "Nothing was added.", place)
    return own


def _file_name(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    words = [str(datetime.datetime.now(datetime.UTC).date()), *re.findall("[a-z0-9]+", plain[:40])]
    return "-".join([*words, secrets.token_hex(3)]) + STATEMENT


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    home = folder / APPROVALS
    if home.is_symlink():
        raise RegcapError(Problem("file", "this is a link.", "Put a folder in its place.", Place(str(home))))
    # If it cannot be made, writing into it says why.
    with suppress(OSError):
        home.mkdir(exist_ok=True)
    contents = {folder / file: content for file, content in files.items()}
    replace_files(contents, dict.fromkeys(contents))
