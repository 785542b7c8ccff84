"""Signatures in OpenSSH's SSHSIG format. AsyncSSH makes and checks them, and is loaded only for that."""

from __future__ import annotations

import importlib.util
import os
import re
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from ...base.documents import as_text
from ...base.problems import Place, Problem, RegcapError
from .names import folded

if TYPE_CHECKING:
    from asyncssh import SSHKey

# It keeps a signature that was made for something else, such as a commit, from passing as an approval.
NAMESPACE = "regcap-approval"
INSTALL = "Install regcap with its extra 'sign': pip install 'regcap[sign]'."
MAX_BYTES = 100_000
# The library would pass over an option that it does not know, such as a misspelt end of validity.
_OPTION = r'(?:cert-authority|(?:namespaces|valid-after|valid-before)="[^"]*")'
_SIGNER = re.compile(rf'(?:"([^"]+)"|([^\s"]+))\s+((?:{_OPTION}(?:,{_OPTION})*\s+)?(?:ssh|ecdsa|sk)-.+)')
Passphrase = str | Callable[[], str] | None


def is_available() -> bool:
    return importlib.util.find_spec("asyncssh") is not None


def require_library() -> None:
    if not is_available():
        raise RegcapError(Problem("signature", "signatures need the package AsyncSSH.", INSTALL))
    with warnings.catch_warnings():
        # It is warned of old kinds of key as it loads, whichever kind is used.
        warnings.simplefilter("ignore")
        importlib.import_module("asyncssh")


def read_file(path: str | os.PathLike[str], limit: int = MAX_BYTES) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(limit)
    except (OSError, ValueError) as error:
        message = f"cannot be read: {getattr(error, 'strerror', 'this is no file name')}."
        raise RegcapError(Problem("file", message, "Check the path.", Place(os.fspath(path)))) from None


class PrivateKey:
    """It lives in memory only. No message quotes the key or its passphrase."""

    def __init__(self, content: bytes, passphrase: Passphrase, place: Place | None = None) -> None:
        require_library()
        import asyncssh

        def refusal(message: str, remedy: str) -> RegcapError:
            return RegcapError(Problem("signature", message, remedy, place))

        try:
            self._key = asyncssh.import_private_key(content)
        except ValueError as error:
            if not str(error).startswith("Passphrase"):
                remedy = "Name the file that ssh-keygen wrote without .pub at its end."
                raise refusal("this is no private key that regcap can read.", remedy) from None
            if not (given := passphrase() if callable(passphrase) else passphrase):
                raise refusal("this key is protected by a passphrase.", "Give the passphrase.") from None
            try:
                self._key = asyncssh.import_private_key(content, given)
            except ValueError:
                raise refusal("the passphrase does not open this key.", "Type it again.") from None
        if not re.fullmatch(r"ssh-(ed25519|rsa)|ecdsa-sha2-nistp\d+", kind := self._key.get_algorithm()):
            remedy = (
                "Use an Ed25519, ECDSA or RSA key, or approve without a key and sign the statement with ssh-keygen."
            )
            raise refusal(f"regcap does not sign with a key of type {kind}.", remedy)

    def sign(self, message: bytes) -> bytes:
        import asyncssh

        return asyncssh.create_sshsig([self._key], message, namespace=NAMESPACE)


def signing_key(message: bytes, signature: bytes) -> str | None:
    """The fingerprint of the key that made this signature, if it is a sound one of this message in our namespace."""
    require_library()
    from asyncssh import sshsig

    found = []

    class Anyone(sshsig.SSHAllowedSigners):
        def validate(self, key: SSHKey, principal: str, namespace: str, ca: bool = False) -> bool:
            found.append(key.get_fingerprint())
            return namespace == NAMESPACE and not ca

    try:
        is_sound = signature.startswith(b"-----") and sshsig.validate_sshsig(message, signature, "", Anyone())
    except ValueError:
        return None
    return found[0] if is_sound else None


class Signers:
    """An allowed_signers file, as ssh-keygen reads it, except that names match without regard to case and spacing."""

    def __init__(self, content: bytes, name: str) -> None:
        require_library()
        from asyncssh import sshsig

        class Folding(sshsig.SSHAllowedSigners):
            def validate(self, key: SSHKey, principal: str, namespace: str, ca: bool = False) -> bool:
                return super().validate(key, folded(principal), namespace, ca)

        self._allowed, problems = Folding(), []
        try:
            text = as_text(content)
        except UnicodeDecodeError:
            text = ""
        lines = {number: line.strip() for number, line in enumerate(text.splitlines(), 1)}
        lines = {number: line for number, line in lines.items() if line and not line.startswith("#")}
        remedy = 'Write a name in quotes and then its public key, such as: "Ben Keller" ssh-ed25519 AAAA...'
        for number, line in lines.items():
            if match := _SIGNER.fullmatch(line):
                # The library takes neither quotes around the names nor a comment beyond ASCII.
                plain = f"{folded(match[1] or match[2])} {match[3].encode('ascii', 'replace').decode()}"
                try:
                    sshsig.import_allowed_signers(plain)
                    self._allowed.load(plain)
                    continue
                except ValueError:
                    pass
            problems.append(Problem("signers", "this line names no signer.", remedy, Place(name, number)))
        if problems or not lines:
            raise RegcapError(problems or Problem("signers", "this file names no signer.", remedy, Place(name)))

    @classmethod
    def of(cls, path: str | os.PathLike[str] | None) -> Signers | None:
        return None if path is None else cls(read_file(path, 100 * MAX_BYTES), os.fspath(path))

    def allow(self, name: str, message: bytes, signature: bytes) -> bool:
        import asyncssh

        return asyncssh.validate_sshsig(message, signature, name, self._allowed)
