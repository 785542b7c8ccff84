"""Templates of returns: their layout, and their cells and checks as formulas."""
