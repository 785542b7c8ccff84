"""What a pack holds. Its checksums and seal are made like those of an audit trail."""

from __future__ import annotations

FORMAT = 1
RECORD, SCHEMA, REPORT, WORKBOOK = "pack.json", "pack.schema.json", "summary.html", "returns.xlsx"
# The packages, and a folder with each method's audit trail.
PACKAGES, TRAILS = "xbrl", "methods"
# The record and the checksums of the previous quarter's pack.
PREVIOUS = "previous"
# Copies of the statements by which a user's rule set was approved.
RULE_APPROVALS = "rule-approvals"
# These are added after the seal was made, and are no part of it.
APPROVALS = "approvals"
