"""Python's collector of cycles, which finds nothing while things are loaded but takes a good part of the time."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def paused(lasting: bool = False) -> Iterator[None]:
    """`lasting` says that what is made stays until exit, as modules do."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if lasting and not gc.get_freeze_count():
            # This moves all that was made to the oldest generation, which is seldom looked at.
            gc.freeze()
            gc.unfreeze()
        gc.enable()
