"""Python's collector of cycles, which finds nothing while modules load but takes a good part of the time."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def paused() -> Iterator[None]:
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():
            # This moves all that was made to the oldest generation, which is seldom looked at.
            gc.freeze()
            gc.unfreeze()
        gc.enable()
