"""Guided lessons: their files, and what their challenges ask."""
