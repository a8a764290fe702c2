"""The files that a user can take away from a topic's page."""
