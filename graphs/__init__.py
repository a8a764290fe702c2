"""Graphs: the model, generators, the gallery, layouts and file formats."""
