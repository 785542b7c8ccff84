"""Write the datapoints of eu-crr3's returns from an extract of the EBA's data point model.

Usage: python tools/eba_datapoints.py DATAPOINTS.csv
The extract has the columns module, framework, table, sheet, row, column and datapoint.
"""

from __future__ import annotations

import csv
import sys
import textwrap
from pathlib import Path

FRAMEWORK, MODULES = "4.2", ("corep_of", "corep_frtb")
TARGET = Path(__file__).parent.parent / "params/eu-crr3/quarter-end/datapoints.yaml"
HEAD = f"""\
# Source: the European Banking Authority's data point model, reporting framework {FRAMEWORK}. Reproduced with
# acknowledgement, as its legal notice allows. Written by tools/eba_datapoints.py.
method: quarter-end

datapoints:
"""
# An open table has one set of datapoints for all its rows.
OPEN_ROWS = "r1-r20"


def main(extract: str) -> None:
    tables: dict[str, dict[str, dict[str, dict[str, str]]]] = {}
    with Path(extract).open(encoding="utf-8") as file:
        for cell in csv.DictReader(file):
            if cell["framework"] == FRAMEWORK and cell["module"] in MODULES:
                template = "_".join(cell["table"].split(".")[:2])
                rows = f"s{cell['sheet']} " * bool(cell["sheet"]) + (f"r{cell['row']}" if cell["row"] else OPEN_ROWS)
                own = tables.setdefault(template, {}).setdefault(cell["table"], {}).setdefault(rows, {})
                own[f"c{cell['column']}"] = cell["datapoint"]
    lines = []
    for template, parts in sorted(tables.items()):
        lines.append(f"  {template}:")
        for table, own_rows in sorted(parts.items()):
            lines.append(f"    {table}:")
            for rows, columns in sorted(own_rows.items()):
                cells = ", ".join(f"{column}:~{datapoint}" for column, datapoint in sorted(columns.items()))
                wrapped = textwrap.wrap(f"{rows}: {{{cells}}}", 120, initial_indent=" " * 6, subsequent_indent=" " * 8)
                lines += (line.replace("~", " ") for line in wrapped)
    TARGET.write_text(HEAD + "".join(f"{line}\n" for line in lines), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
