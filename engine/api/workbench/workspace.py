"""The one folder that the server reads and writes."""

from __future__ import annotations

import os
import re
import shutil
import threading
from pathlib import Path

from ...base.problems import Problem, RegcapError

_FORBIDDEN = re.compile(
    r'[\x00-\x1f\x7f/\\:*?"<>|\ud800-\udfff]|^[. ~]|[. ]$|^(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)', re.IGNORECASE
)
_MAX_NAME_BYTES = 200


def refusal(code: str, message: str, remedy: str = "") -> RegcapError:
    """The codes `not-found`, `conflict`, `forbidden` and `too-large-upload` have HTTP statuses of their own."""
    return RegcapError(Problem(code, message, remedy))


class Workspace:
    """`lock` is held while anything in it is changed."""

    def __init__(self, root: Path) -> None:
        self.lock = threading.RLock()
        try:
            root.mkdir(mode=0o700, parents=True, exist_ok=True)
            self.root = root.resolve()
            self.books, self.rules, self.audits, self.packs, temporary = (
                self.child(self.root, name) for name in ("books", "rules", "audits", "packs", "temporary")
            )
            # Its own, since a second server may use the same workspace.
            self.scratch = temporary / f"regcap-{os.getpid()}-{id(self):x}"
            for folder in (self.books, self.rules, self.audits, self.packs, self.scratch):
                folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise refusal("file", f"the workspace {root} cannot be made: {error.strerror}.", "Name another.") from None

    def child(self, folder: Path, name: str) -> Path:
        """A plain name that means the same on every system, and does not lead out through a link."""
        if not name or _FORBIDDEN.search(name) or len(name.encode()) > _MAX_NAME_BYTES:
            raise refusal(
                "forbidden", f"'{name[:80]}' cannot be a name here.", "Leave out / \\ : and dots at its ends."
            )
        return self.confined(folder / name)

    def confined(self, path: Path) -> Path:
        if not Path(os.path.realpath(path)).is_relative_to(self.root):
            raise refusal("forbidden", f"'{path.name}' leads out of the workspace.", "Copy it into the workspace.")
        return path

    def close(self) -> None:
        shutil.rmtree(self.scratch, ignore_errors=True)
