"""Section 3 of the paper, and the bounds."""
