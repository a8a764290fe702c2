"""What a topic is, and what it is given: its settings, its menu and its runner."""
