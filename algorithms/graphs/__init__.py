"""Graphs: the model, generators, the gallery and file formats."""
