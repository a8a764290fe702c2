"""Everything between the algorithms and the screen."""
