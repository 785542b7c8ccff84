"""A second person's approval of a pack or a rule set's version: its statement, its signature, and whether it holds."""
