"""Every cell of C 91.00 under the CRR, from CRIF rows with the CRR's bucket numbers."""

from collections import defaultdict

from oracles import frtb
from oracles.frtb_default import default_risk, gross_jump, is_exempt

CLASS_ROWS = {"GIRR": 20, "CSR_NS": 30, "CSR_SNC": 40, "CSR_SC": 50, "EQ": 60, "COMM": 70, "FX": 80}
DEFAULT_ROWS = {"DRC_NS": 90, "DRC_SNC": 100, "DRC_SC": 110}
RESIDUAL_ROWS = {"RRAO_1_PERCENT": (120, 0.01), "RRAO_01_PERCENT": (130, 0.001)}
FIRST_COLUMNS = {"low": 40, "medium": 80, "high": 120}


def unweighted_deltas(terms, kind, rows):
    """One for each risk factor."""
    factors = defaultdict(float)
    for row in rows:
        share = frtb.UNDERWRITING.get(row.get("UnderwritingDay"), 1.0)
        factors[frtb.bucket_of(terms, kind, row), frtb.delta_factor(terms, kind, row)] += share * row["Amount"]
    return list(factors.values())


def by_sign(amounts):
    return sum(x for x in amounts if x > 0), sum(x for x in amounts if x < 0)


def c_91_00(rows, terms):
    by_type, form = defaultdict(list), {}
    for row in rows:
        by_type[row["RiskType"]].append(row)
    for kind, line in CLASS_ROWS.items():
        deltas = unweighted_deltas(terms, kind, by_type[f"{kind}_DELTA"])
        form[line, 10], form[line, 20], form[line, 30] = *by_sign(deltas), sum(deltas)
        for step, measure in enumerate(("DELTA", "VEGA", "CURV")):
            buckets = frtb.net_factors(terms, kind, measure, by_type[f"{kind}_{measure}"])
            for scenario, first in FIRST_COLUMNS.items():
                form[line, first + 10 * step] = frtb.charge(terms, kind, measure, scenario, buckets)
        for first in FIRST_COLUMNS.values():
            form[line, first + 30] = form[line, first] + form[line, first + 10] + form[line, first + 20]
    for column in range(10, 160, 10):
        form[10, column] = sum(form[line, column] for line in CLASS_ROWS.values())
    binding = max((110, 150, 70), key=lambda column: form[10, column])
    for line in CLASS_ROWS.values():
        form[line, 190] = form[line, binding]

    charges = default_risk(terms, by_type)
    for kind, line in DEFAULT_ROWS.items():
        form[line, 160], form[line, 170] = by_sign([gross_jump(row | {"CloseOut": False}) for row in by_type[kind]])
        form[line, 190] = charges[kind.lower()]
    for kind, (line, rate) in RESIDUAL_ROWS.items():
        form[line, 180] = sum(abs(row["Amount"]) for row in by_type[kind] if not is_exempt(terms, row))
        form[line, 190] = rate * form[line, 180]

    form[10, 190] = sum(amount for (_, column), amount in form.items() if column == 190)
    form[10, 200] = 12.5 * form[10, 190]
    return {f"C_91_00.r{line:04}.c{column:04}": amount for (line, column), amount in form.items()}
