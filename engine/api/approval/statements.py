"""The statements in a folder's approvals/, and which of them hold."""

from __future__ import annotations

import datetime
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, Literal

from ...base.problems import printable
from ...reports.audit_folder import LITTER
from ...reports.pack_folder import APPROVALS
from . import signatures
from .names import among, folded
from .signatures import MAX_BYTES, Signers

FORMAT = 1
STATEMENT, SIGNATURE = ".json", ".sig"
TYPED_NAME = "A typed name alone proves nothing: anyone who can write to the folder could have given it."
_TEXTS = ("role", "name", "when", "comment")
Proof = Literal["name", "unchecked", "key", "signer"]
_PROOFS: dict[Proof, str] = {
    "name": f"It is not signed. {TYPED_NAME}",
    "unchecked": f"Its signature was not checked, and a typed name alone proves nothing. {signatures.INSTALL}",
    "key": "Its signature is sound, but nothing shows whose key {key} is. A typed name alone proves nothing: "
    "check the key against a list of signers.",
    "signer": "It is signed with the key {key}, which the list of signers gives to this name.",
}


@dataclass(frozen=True)
class Subject:
    """What can be approved. A statement repeats its `facts`, the seal among them, and holds while they do."""

    folder: Path
    facts: Mapping[str, str]
    authors: Sequence[str]
    # Why nothing can hold for it at present.
    flaw: str = ""


@dataclass(frozen=True)
class Approval:
    """`void` says why it does not hold, and is empty if it does. With the `role` author it is no approval.

    `proof` is "name" for a typed name, which proves nothing, "key" for a sound signature, "signer" if a list of signers
    gives its `key` to this name, and "unchecked" for a signature without the extra `sign`. `version` is a rule set's.
    """

    file: str
    role: str = "approver"
    name: str = ""
    when: str = ""
    comment: str = ""
    seal: str = ""
    version: str = ""
    proof: Proof = "name"
    key: str = ""
    void: str = ""

    @property
    def holds(self) -> bool:
        return not self.void and self.role == "approver"

    @property
    def headline(self) -> str:
        when = f"on {self.when.replace('T', ' ').replace('Z', ' UTC')}"
        if not self.name:
            return f"Void: {self.file}."
        if self.role == "author":
            return f"{'Void: signed' if self.void else 'Signed'} as an author by {self.name} {when}."
        return f"Void: the approval by {self.name} {when}." if self.void else f"Approved by {self.name} {when}."

    @property
    def standing(self) -> str:
        """Why it is void, or what it proves."""
        return self.void or _PROOFS[self.proof].format(key=self.key)

    def __str__(self) -> str:
        return printable(f"{self.headline} {self.standing}" + f" Comment: {self.comment}" * bool(self.comment))

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"holds": self.holds, "text": str(self)}


@dataclass(frozen=True)
class Statement:
    """`file` is its path within the folder."""

    file: str
    content: bytes
    signature: bytes | None


def wording(subject: Subject, role: str, name: str, comment: str) -> bytes:
    stated = {
        "format": FORMAT,
        "role": role,
        "name": name,
        "when": f"{datetime.datetime.now(datetime.UTC):%Y-%m-%dT%H:%M:%SZ}",
        "comment": comment,
        "subject": dict(subject.facts),
        "authors": list(subject.authors),
    }
    return (json.dumps(stated, indent=1, ensure_ascii=False) + "\n").encode(errors="backslashreplace")


def statements_in(folder: Path) -> Iterator[Statement]:
    """The seal does not cover approvals/, so whatever else lies there is given too, and will be found void."""
    home = folder / APPROVALS

    def read(path: Path) -> bytes:
        is_plain = path.is_file() and not path.is_symlink() and os.access(path, os.R_OK)
        return signatures.read_file(path) if is_plain and path.stat().st_size < MAX_BYTES else b""

    if home.is_symlink() or (home.exists() and not home.is_dir()):
        yield Statement(APPROVALS, b"", None)
        return
    for path in sorted(home.glob("*")):
        if LITTER.fullmatch(path.name) or path.name.startswith(".regcap-"):
            continue
        if not path.name.endswith(STATEMENT + SIGNATURE) or not os.path.lexists(path.with_suffix("")):
            signed = path.with_name(path.name + SIGNATURE)
            content = read(path) if path.suffix == STATEMENT else b""
            yield Statement(f"{APPROVALS}/{path.name}", content, read(signed) if os.path.lexists(signed) else None)


def approvals_of(subject: Subject, signers: Signers | None = None) -> list[Approval]:
    return judged(subject, list(statements_in(subject.folder)), signers)


def judged(subject: Subject, statements: Sequence[Statement], signers: Signers | None = None) -> list[Approval]:
    """The oldest first. Every rule of `approve` is applied again, since a statement can be written by hand."""
    read = sorted(((*_read(one, subject), one) for one in statements), key=lambda entry: entry[0].when)
    present = [(one, named) for one, named, _ in read if one.name and one.version == subject.facts.get("version", "")]
    signed = [one for one, _ in present if one.role == "author" and one.key]
    found: list[Approval] = []
    for one, named, statement in read:
        authors = [*subject.authors, *named, *(author.name for author in signed)]
        if not one.void and signers and statement.signature:
            one = _by_signers(one, statement, authors, signers)
        if one.holds:
            one = replace(one, void=_not_a_second_person(one, authors, signed, found))
        found.append(one)
    return found


def _read(statement: Statement, subject: Subject) -> tuple[Approval, Sequence[str]]:
    """As far as it can be judged alone, and the authors that it names."""
    try:
        stated = json.loads(statement.content, object_pairs_hook=_without_repeats)
        if isinstance(version := stated["format"], int) and version > FORMAT:
            void = f"It has format {version}, and this regcap reads format {FORMAT}. Install a newer regcap."
            return Approval(statement.file, void=void), ()
        facts, authors = stated["subject"], stated["authors"]
        texts = [*map(stated.get, _TEXTS), facts["seal"], *facts.values(), *authors]
        datetime.datetime.fromisoformat(stated["when"])
        is_whole = version == FORMAT and isinstance(authors, list) and all(isinstance(text, str) for text in texts)
        is_whole = is_whole and stated["role"] in ("approver", "author") and bool(folded(stated["name"]))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        is_whole = False
    if not is_whole:
        return Approval(statement.file, void="This is no statement of approval that regcap can read."), ()
    # Half of a surrogate pair is valid JSON, and could be neither printed nor sent.
    own = {key: stated[key].encode(errors="replace").decode() for key in _TEXTS}
    seal, version = (printable(facts.get(key, "")) for key in ("seal", "version"))
    one = Approval(statement.file, **own, seal=seal, version=version, void=_outdated(facts, subject))
    if statement.signature is None:
        return (one if one.role == "approver" else replace(one, void="Its signature is missing.")), authors
    if not signatures.is_available():
        return replace(one, proof="unchecked"), authors
    if key := signatures.signing_key(statement.content, statement.signature):
        return replace(one, proof="key", key=key), authors
    void = f"Its signature is not one of this statement in the namespace {signatures.NAMESPACE}."
    return replace(one, void=one.void or void), authors


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A reader would see the first of two seals, and the parser keep the last."""
    if len(dict(pairs)) < len(pairs):
        raise ValueError
    return dict(pairs)


def _outdated(facts: Mapping[str, str], subject: Subject) -> str:
    changed = [key for key in {**subject.facts, **facts} if facts.get(key) != subject.facts.get(key)]
    kind = subject.facts["kind"]
    if "version" in changed and facts.get("kind") == kind:
        return printable(f"It is for version {facts.get('version')}, and this is version {subject.facts['version']}.")
    if subject.flaw or not changed:
        return subject.flaw
    if "seal" in changed:
        return f"It was given for another seal, so the {kind} was changed since or is another one."
    return printable(f"The {kind} is not as the statement says: it differs in its {', '.join(changed)}.")


def _by_signers(one: Approval, statement: Statement, authors: Sequence[str], signers: Signers) -> Approval:
    def is_allowed(name: str) -> bool:
        return signers.allow(name, statement.content, statement.signature or b"")

    if not is_allowed(one.name):
        return replace(one, void=f"The list of signers does not give the key {one.key} to this name today.")
    if one.holds and not among(one.name, authors) and (author := next(filter(is_allowed, authors), None)):
        return replace(one, void=f"The list of signers also gives its key to {printable(author)}, who is an author.")
    return replace(one, proof="signer")


def _not_a_second_person(
    one: Approval, authors: Sequence[str], signed: Sequence[Approval], earlier: Sequence[Approval]
) -> str:
    if author := among(one.name, authors):
        return f"{printable(author)} is an author, and an author cannot approve."
    if twin := next((other for other in signed if other.key == one.key), None):
        return f"Its key is the one with which {twin.name} signed as an author, and an author cannot approve."
    for other in earlier:
        if other.holds and one.key and other.key == one.key and not among(one.name, [other.name]):
            return f"{other.name} has approved with the same key, so this is no further person."
    return ""
