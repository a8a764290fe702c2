"""The wheel holds the whole app, and works from any folder under its installed name."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
LAYERS = ["graphs", "algorithms", "topics", "course", "hosts"]
SHIPPED = [*LAYERS, "pages", "web", "lessons", ".streamlit"]
NEW_MODULES = [Path(folder, "new", "deep", "module.py") for folder in LAYERS]

USE = """
import networkx as nx
from below2n.algorithms import count_perfect_matchings, deg2sets, read_graph, solve_tsp
from below2n.hosts.command.main import APP
from below2n.notebook import show

G = nx.petersen_graph()
print(count_perfect_matchings(G).count, solve_tsp(G).tour, len(deg2sets(G, 0, 1)), APP.parent)
"""


def files(top):
    paths = (path for folder in SHIPPED for path in (top / folder).rglob("*"))
    return {p.relative_to(top) for p in paths if p.is_file() and "__pycache__" not in p.parts}


def test_the_built_package(tmp_path):
    source, built = tmp_path / "source", tmp_path / "built"
    for path in [*files(ROOT), *NEW_MODULES]:
        (source / path).parent.mkdir(parents=True, exist_ok=True)
    for path in files(ROOT):
        shutil.copy(ROOT / path, source / path)
    for path in NEW_MODULES:  # a package that is added needs no edit to pyproject.toml
        (source / path).touch()
    for name in ("app.py", "pyproject.toml", "requirements.txt", "README.md"):
        shutil.copy(ROOT / name, source)
    build = [sys.executable, "-c", "from setuptools import setup; setup()", "build_py", "-d", built]
    subprocess.run(build, cwd=source, check=True, capture_output=True)
    assert files(built / "below2n") == {*files(ROOT), *NEW_MODULES}
    assert (built / "below2n" / "app.py").exists()

    environment = os.environ | {"PYTHONPATH": str(built)}
    printed = subprocess.check_output(
        [sys.executable, "-c", USE], cwd=built, env=environment, text=True
    )
    assert printed.strip() == f"6 None 32 {(built / 'below2n').resolve()}"
