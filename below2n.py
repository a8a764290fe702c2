"""Lets a checkout be imported under its installed name, as in `import below2n.algorithms`."""

from pathlib import Path

ROOT = Path(__file__).parent
__path__ = [str(ROOT), str(ROOT / "hosts")]  # the second is for `below2n.notebook`
