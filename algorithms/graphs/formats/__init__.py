"""Graph files: one reader for every format, and the writers."""
