"""Keys and signatures made by OpenSSH's own ssh-keygen."""

import subprocess

from helpers import program

NAMESPACE = "regcap-approval"


def ssh_keygen(*words, given=b""):
    return subprocess.run([program("ssh-keygen"), *map(str, words)], input=given, capture_output=True, check=False)


def new_key(path, kind="ed25519", passphrase=""):
    ssh_keygen("-q", "-t", kind, "-a", 1, "-N", passphrase, "-C", "test", "-f", path).check_returncode()
    return path


def public(key):
    return key.with_name(key.name + ".pub").read_text().strip()


def sign(statement, key, namespace=NAMESPACE):
    ssh_keygen("-Y", "sign", "-n", namespace, "-f", key, statement).check_returncode()
    return statement.with_name(statement.name + ".sig")


def is_accepted(statement, signers, name):
    words = "-Y", "verify", "-f", signers, "-I", name, "-n", NAMESPACE, "-s", f"{statement}.sig"
    return ssh_keygen(*words, given=statement.read_bytes()).returncode == 0
