"""Seal and approve in the workbench. A private key is used once, in memory, and is written nowhere."""

from __future__ import annotations

from pathlib import Path
from typing import Literal

from ....base.problems import Problem
from ....base.progress import report
from ....reports.pack_folder import APPROVALS
from ...approval import approve
from ...approval.signatures import MAX_BYTES, PrivateKey, Signers, read_file
from ...approval.statements import Approval, Subject, approvals_of, statements_in
from ...approval.subjects import pack_subject, rule_set_subject
from ...edit import seal_version
from ...verify import check_folder
from ..session import Workbench
from ..tasks import Product, Task
from ..workspace import refusal
from .closes import without_paths
from .messages import ApprovalRequest, SealRequest

Kind = Literal["packs", "rule-sets"]
SIGNERS = "allowed_signers"


def _folder(bench: Workbench, kind: Kind, name: str) -> Path:
    if kind == "packs":
        return bench.packs.checked(name)
    if (folder := bench.library.folder(name)).release:
        raise refusal("usage", "a shipped rule set is neither sealed nor approved here.", "Save one of your own.")
    return folder.path


def signers_of(bench: Workbench) -> Signers | None:
    path = bench.workspace.child(bench.workspace.root, SIGNERS)
    return Signers(read_file(path, 100 * MAX_BYTES), SIGNERS) if path.exists() else None


def subject_of(bench: Workbench, kind: Kind, name: str) -> Subject:
    folder = _folder(bench, kind, name)
    if kind == "rule-sets":
        return rule_set_subject(bench.library.load(name))
    check_folder(folder, None, differences := list[Problem](), APPROVALS)
    return pack_subject(folder, is_intact=not differences)


def listed(bench: Workbench, kind: Kind, name: str) -> list[Approval]:
    return approvals_of(subject_of(bench, kind, name), signers_of(bench))


def start_approval(bench: Workbench, kind: Kind, name: str, request: ApprovalRequest, is_local: bool) -> Task:
    folder, key = _folder(bench, kind, name), None
    if request.key:
        if not is_local:
            message = "a private key is taken only from the machine that runs regcap."
            raise refusal("forbidden", message, "Approve without one, and add a signature made with ssh-keygen.")
        passphrase = request.passphrase.get_secret_value() if request.passphrase else None
        key = PrivateKey(request.key.get_secret_value().encode(errors="replace"), passphrase)
    asked = approve.Asked(request.name, request.comment, key, request.seal, signers=signers_of(bench))

    def work() -> Product:
        report("Checking it first")
        with without_paths(bench):
            approval = approve.approve_with(folder, asked)
        return Product(approval, approval.to_dict)

    return bench.tasks.start("approval", work)


def statement(bench: Workbench, kind: Kind, name: str, file: str) -> bytes:
    for one in statements_in(_folder(bench, kind, name)):
        if one.file == f"{APPROVALS}/{file}":
            return one.content
    raise refusal("not-found", "there is no such statement.")


def add_signature(bench: Workbench, kind: Kind, name: str, file: str, signature: bytes) -> Approval:
    if not signature.startswith(b"-----BEGIN SSH SIGNATURE-----") or b"PRIVATE KEY" in signature:
        raise refusal("usage", "this is no signature, and was not kept.", "Choose the file that ends in .sig.")
    with bench.workspace.lock, without_paths(bench):
        return approve.add_signature(_folder(bench, kind, name), f"{APPROVALS}/{file}", signature, signers_of(bench))


def seal_rule_set(bench: Workbench, name: str, request: SealRequest) -> None:
    with bench.workspace.lock, without_paths(bench):
        folder = _folder(bench, "rule-sets", name)
        if bench.library.revision(name) != request.revision:
            raise refusal("conflict", f"{name} was changed elsewhere.", "Look at it again.")
        if "seal" in subject_of(bench, "rule-sets", name).facts:
            raise refusal("conflict", "this version is sealed already.")
        seal_version(folder, request.author, "workbench")
