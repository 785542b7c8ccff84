"""A book in independent parts, which are valued in batches here or on a cluster."""
