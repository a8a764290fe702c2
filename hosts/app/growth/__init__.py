"""The Growth page: choosing a sweep, running it, and drawing its rows."""
