"""Run mypy on the source. It cannot follow below2n.py, so it sees the checkout through a link."""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ["graphs", "algorithms", "topics", "course", "hosts", "pages", "app.py"]
TOOLS = ["benchmarks", "scripts"]

with tempfile.TemporaryDirectory() as folder:
    for name, target in {"below2n": ROOT, **{name: ROOT / name for name in TOOLS}}.items():
        Path(folder, name).symlink_to(target)
    options = [f"--config-file={ROOT / 'pyproject.toml'}", f"--cache-dir={ROOT / '.mypy_cache'}"]
    sources = [*(f"below2n/{name}" for name in PACKAGE), *TOOLS]
    sys.exit(subprocess.call([sys.executable, "-m", "mypy", *options, *sources], cwd=folder))
