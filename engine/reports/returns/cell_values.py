"""How a cell's value is rounded and written. A page and a package never round differently."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal

from ...analysis.returns.filled import Value
from ...rulesets.returns.layout import CellType

SHOWN_DECIMALS = {"amount": 0, "count": 0, "percent": 4, "number": 4}
_ANY_FLOAT = Context(prec=400, rounding=ROUND_HALF_UP)


def rounded(value: float, decimals: int) -> Decimal:
    """Half away from zero, on the digits that the number is written with. Zero has no sign."""
    exact = Decimal(repr(float(value))).quantize(Decimal(1).scaleb(-decimals), context=_ANY_FLOAT)
    return exact if exact else exact.copy_abs()


def written(value: Value, kind: CellType, is_exact: bool = False, is_signed: bool = False) -> str:
    """An exact amount has its cents."""
    if value is None or isinstance(value, str):
        return value or ""
    number = rounded(value, 2 if is_exact and kind == "amount" else SHOWN_DECIMALS.get(kind, 4))
    return format(number, "+" * (is_signed and bool(number)) + (",%" if kind == "percent" else ",f"))
