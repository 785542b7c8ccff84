"""What tells whether a rule set in the cache is still the one that its files state."""
