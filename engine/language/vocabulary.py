"""The codes that stand for texts in a run."""

from __future__ import annotations

import itertools
import threading
from collections.abc import Iterable

import numpy as np

from ..base.arrays import Floats
from .expressions import Kind, Scalar


class Vocabulary:
    """One code per text for a whole run, so that texts from any table or formula compare as numbers."""

    def __init__(self) -> None:
        self._codes: dict[str, int] = {}
        self._texts: list[str] = []
        self._lock = threading.Lock()

    def __getstate__(self) -> dict[str, list[str]]:
        return {"texts": list(self._texts)}

    def __setstate__(self, state: dict[str, list[str]]) -> None:
        texts = state["texts"]
        self._codes, self._texts, self._lock = {text: code for code, text in enumerate(texts)}, texts, threading.Lock()

    def encode(self, value: Scalar | None) -> float:
        return float(self.encode_all([value])[0])

    def encode_all(self, values: Iterable[Scalar | None]) -> Floats:
        listed, codes = list(values), self._codes
        with self._lock:
            new = dict.fromkeys(value for value in listed if isinstance(value, str) and value not in codes)
            codes.update(zip(new, itertools.count(len(self._texts))))
            self._texts += new
        return np.array([codes[value] if isinstance(value, str) else value for value in listed], dtype=np.float64)

    def decode_all(self, values: Floats, kind: Kind) -> list[Scalar | None]:
        if kind == "text" and not np.isnan(values).any():
            return list(map(self._texts.__getitem__, values.astype(np.intp).tolist()))
        if kind == "text":
            return [self._texts[int(code)] if code == code else None for code in values.tolist()]
        # Adding zero turns -0.0 into 0.0.
        return [
            (bool(value) if kind == "flag" else value + 0.0) if value == value else None for value in values.tolist()
        ]
