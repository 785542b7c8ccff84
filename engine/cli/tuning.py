"""Settings of the whole process that make a command faster. The Python API leaves its host's settings alone."""

from __future__ import annotations

import atexit
import ctypes
import gc
import platform
import sys

# From glibc's malloc.h.
_TRIM_THRESHOLD, _MMAP_MAX, _ARENA_MAX = -1, -4, -8


def tune_interpreter() -> None:
    # At exit, the collector need not look for anything to free.
    atexit.register(gc.freeze)
    # Compiling makes many small objects that all stay, so frequent collections would find nothing.
    gc.set_threshold(100_000)
    # The thread that reads often needs the interpreter for a moment, and would wait 5 ms each time for the compiler.
    sys.setswitchinterval(0.0005)


def reuse_freed_memory() -> None:
    """glibc hands each large column back to the system, which must clear fresh pages for the next."""
    if sys.platform == "linux" and platform.libc_ver()[0] == "glibc":
        mallopt = ctypes.CDLL(None).mallopt
        for setting, value in ((_ARENA_MAX, 1), (_MMAP_MAX, 0), (_TRIM_THRESHOLD, 256_000_000)):
            mallopt(setting, value)
