"""Sweeps and cross-checks."""
