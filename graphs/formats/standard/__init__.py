"""Formats with a published grammar, one module each."""
