"""Guided lessons: their files, their pictures and their challenges."""
