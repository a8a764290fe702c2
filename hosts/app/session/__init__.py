"""What one user's session holds: the graph, the settings, and the links that carry them."""
