"""The app for first_picture.py. Its compiler never finishes, so each graph meets an empty cache."""

from concurrent.futures import Future

from below2n.algorithms import compiled
from below2n.hosts.app import shell

compiled.start_loading = lambda kernels: Future()
shell.run()
