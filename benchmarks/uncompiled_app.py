"""The app for first_picture.py. Its compiler never finishes, so each graph meets an empty cache."""

from below2n.algorithms import compiled
from below2n.hosts.app import shell

compiled.Loader.load = lambda self, ended: None  # type: ignore[method-assign]
shell.run()
