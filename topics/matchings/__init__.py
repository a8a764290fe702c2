"""What the three topics on perfect matchings share. It is not a topic itself."""
