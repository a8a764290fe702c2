"""Data in brackets: JSON, the literals of programming languages, and a textbook's sets."""
