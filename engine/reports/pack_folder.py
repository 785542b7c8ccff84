"""What a pack holds. Its checksums and seal are made like those of an audit trail."""

from __future__ import annotations

FORMAT = 1
RECORD, REPORT, WORKBOOK = "pack.json", "summary.html", "returns.xlsx"
# The packages, and a folder with each method's audit trail.
PACKAGES, TRAILS = "xbrl", "methods"
# These are added after the seal was made, and are no part of it.
APPROVALS = "approvals"
