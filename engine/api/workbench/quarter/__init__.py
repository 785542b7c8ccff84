"""The workbench's quarter end: its packs, the adjustments and comments that it writes, and approvals."""
