"""The value of each node of a graph over typed tables: rows, columns, aggregates and pair sums."""
