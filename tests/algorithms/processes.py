"""A Python of its own, for tests of what a new process imports or reads from disk."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def printed_by(script, folder=ROOT):
    # Without -B, an edit that keeps a file's size could be missed within the same second.
    done = subprocess.run(
        [sys.executable, "-B", "-c", script], cwd=folder, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def copy_of_the_algorithms(folder):
    """A checkout with no compiled code in it."""
    ignore = shutil.ignore_patterns("__pycache__")
    for layer in "graphs", "algorithms":
        shutil.copytree(ROOT / layer, folder / layer, ignore=ignore)
    shutil.copy(ROOT / "below2n.py", folder)
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
