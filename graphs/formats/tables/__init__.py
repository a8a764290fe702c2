"""Rows of cells, typed or saved: edge lists, matrices, adjacency lists and points."""
