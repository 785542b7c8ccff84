"""Returns in the format in which they are filed."""
