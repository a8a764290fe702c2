"""Scenes: what the player shows and says at each step, derived from a trace."""
