"""The command line: a thin shell over the public API."""

from __future__ import annotations

import errno
import io
import os
import signal
import sys
from collections import UserDict
from typing import Any

import click

from ..api.shells import RegcapError, counted, imported
from . import tuning

BAD_INPUT = 2


_TASKS = {
    "Calculate and explain": ("serve", "run", "explain", "contributions"),
    "Prepare your files": ("book", "template", "simulate", "estimate"),
    "Read the rules": ("list", "docs", "parameters", "show"),
    "Change the rules": (
        "new",
        "set",
        "add",
        "rename",
        "remove",
        "export",
        "import",
        "check",
        "history",
        "seal",
        "upgrade",
    ),
    "Compare": ("diff", "compare"),
    "Close a quarter": ("close",),
    "Hand over to auditors": ("audit", "approve", "verify"),
}
# The commands that are not in a file of their own name.
_SHARED_FILES = {
    "run": ("explain", "contributions"),
    "simulate": ("estimate",),
    "rule_sets": ("check", "new", "list", "upgrade", "template"),
    "edit": ("parameters", "show", "set", "add", "rename", "remove", "history", "export", "import", "seal"),
    "compare": ("diff",),
    "audit": ("verify", "docs"),
}


class _OnDemand(UserDict[str, Any]):
    """A command's file is imported when the command is asked for."""

    def __init__(self) -> None:
        super().__init__({name: name for names in _TASKS.values() for name in names})
        self.update({name: file for file, names in _SHARED_FILES.items() for name in names})

    def __getitem__(self, name: str) -> Any:
        return imported(f".{self.data[name]}", __name__, f"{name}_command")


class _Commands(click.Group):
    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """By task, each with the whole of its first sentence."""
        width = max(map(len, self.commands))
        for task, names in _TASKS.items():
            with formatter.section(task):
                lines = [(name.ljust(width), self.commands[name].get_short_help_str(sys.maxsize)) for name in names]
                formatter.write_dl(lines)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except RegcapError as error:
            click.echo(str(error), err=True)
            if len(error.problems) > 1:
                click.echo(f"{counted(len(error.problems), 'problem')}.", err=True)
            ctx.exit(BAD_INPUT)
        except MemoryError:
            click.echo(
                "there is not enough memory for this run. docs/reference/limits.md says what needs how much.", err=True
            )
            ctx.exit(BAD_INPUT)
        except OSError as error:
            if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
                raise
            click.echo(f"the output cannot be written: {error.strerror}.", err=True)
            # Python would try the rest of it again at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(BAD_INPUT)


@click.group(
    cls=_Commands,
    commands=_OnDemand(),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="regcap")
def cli() -> None:
    """Bank capital rules as data: run them, explain any figure, and change them without code.

    Exit status: 0 done, 1 a check or verification failed, 2 bad input or usage.
    """


def main() -> None:
    tuning.tune_interpreter()
    # A server runs for days, and should give back what it no longer needs.
    if sys.argv[1:2] != ["serve"]:
        tuning.reuse_freed_memory()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # As an exception, so that a half-written file is removed.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(number := getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(number, lambda number, _: sys.exit(128 + number))
    cli(prog_name="regcap")
