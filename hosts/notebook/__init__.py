"""The host for Jupyter. Users import this package as `below2n.notebook`.

A file of that name at the top of a checkout would hide Jupyter's own `notebook` module. So
pyproject.toml and below2n.py give this folder the name, and the import below is absolute.
"""

from below2n.hosts.notebook.player import show

__all__ = ["show"]
