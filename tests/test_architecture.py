"""The rules of docs/architecture.md that a machine can hold."""

import ast
import re
import subprocess
import sys
from importlib.machinery import PathFinder
from importlib.util import resolve_name
from pathlib import Path

import pytest

from scripts import messages

ROOT = Path(__file__).parents[1]
# Each layer may import those before it.
LAYERS = ["graphs", "algorithms", "topics", "course", "hosts", "pages"]
MODULE_NAME = re.compile(r"(below2n|\.*)(\.\w+){2,}")  # as in an import by string
COMPILED = ["numpy", "scipy", "numba", "plotly"]
FORBIDDEN = {"topics": [*COMPILED, "matplotlib"], "course": COMPILED}

WITHOUT_LIBRARIES = """
import sys
sys.modules.update(dict.fromkeys(["streamlit", "numpy", "scipy", "numba", "matplotlib", "plotly"]))
from pathlib import Path
from below2n.topics import registry
from below2n.graphs.frozen import from_gallery
from below2n.course.lessons.file import parse
from below2n.topics.base.runs import Runner
from below2n.topics.scene.packing import pack
from below2n.topics.base.settings import Settings

for name, (topic, scenes) in registry.PICTURES.items():
    assert pack(scenes(from_gallery(topic.example), Settings(), Runner()))
    print(name)
for lesson in Path("lessons").glob("*.toml"):
    parse(lesson.read_bytes())
"""


def imported(path):
    package = ".".join(["below2n", *path.relative_to(ROOT).parent.parts])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Constant) and MODULE_NAME.fullmatch(str(node.value)):
            yield resolve_name(node.value, package)


def modules_importing(folder, forbidden):
    paths = list((ROOT / folder).rglob("*.py"))
    assert paths
    return {
        path.relative_to(ROOT).as_posix()
        for path in paths
        for name in imported(path)
        if any(f"{name}.".startswith(f"{start}.") for start in forbidden)
    }


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_only_go_down(layer):
    above = LAYERS[LAYERS.index(layer) + 1 :]
    forbidden = [f"below2n.{name}" for name in above] + LAYERS  # a bare name is a second copy
    assert not modules_importing(layer, forbidden + FORBIDDEN.get(layer, []))


def test_only_the_app_needs_streamlit():
    found = set().union(*(modules_importing(layer, ["streamlit"]) for layer in LAYERS[:-1]))
    outside = {path for path in found if not path.startswith("hosts/app/")}
    assert outside == {"hosts/command/main.py"}  # the command starts the app


@pytest.mark.parametrize("host", ["app", "site", "notebook"])
def test_no_host_imports_another(host):
    others = {"app", "site", "notebook", "command"} - {host}
    assert not modules_importing(f"hosts/{host}", [f"below2n.hosts.{name}" for name in others])


def test_nothing_in_a_checkout_hides_jupyters_notebook():
    assert PathFinder.find_spec("notebook", [str(ROOT)]) is None


def test_topics_run_on_networkx_alone():
    shown = subprocess.check_output([sys.executable, "-c", WITHOUT_LIBRARIES], cwd=ROOT, text=True)
    assert {"tsp", "trade-off", "proof-6"} <= set(shown.split())


def test_the_browser_has_the_same_messages_as_python():
    written = messages.FILE.read_text(encoding="utf-8")
    assert written == messages.declarations(), "run `python -m scripts.messages`"
