"""The cache of machine code follows everything that went into it."""

import shutil
import sys
from types import ModuleType

import pytest

from below2n.algorithms import jit

from .processes import copy_of_the_algorithms, edit, printed_by

SOURCES = {
    "toy.constants": "NEAR = 1\nFAR = 2\nDOTTED = 3\nINNER = 4\nUNUSED = 5",
    "toy.helpers": """
from toy.constants import FAR
def deep(x, by=6): return x + FAR + by
def helper(x): return deep(x) * 7
""",
    "toy.loops": """
from toy import constants
from toy.constants import INNER, NEAR, UNUSED
from toy.helpers import helper
def loop(x):
    def inner(): return INNER
    return helper(x) + NEAR + constants.DOTTED + inner()
""",
}


def toy_fingerprint(monkeypatch, old="", new=""):
    for name, source in {"toy": "", **SOURCES}.items():
        module = ModuleType(name)
        monkeypatch.setitem(sys.modules, name, module)
        exec(source.replace(old, new), vars(module))
    return jit.fingerprint(module.loop)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("NEAR = 1", "NEAR = 9"),
        ("FAR = 2", "FAR = 9"),
        ("DOTTED = 3", "DOTTED = 9"),
        ("INNER = 4", "INNER = 9"),
        ("by=6", "by=9"),
        ("* 7", "* 9"),
        ("x + FAR", "x - FAR"),
    ],
)
def test_the_fingerprint_follows_constants_and_helpers(old, new, monkeypatch):
    assert toy_fingerprint(monkeypatch, old, new) != toy_fingerprint(monkeypatch)


def test_an_unrelated_edit_costs_no_compilation(monkeypatch):
    assert toy_fingerprint(monkeypatch, "UNUSED = 5", "UNUSED = 9") == toy_fingerprint(monkeypatch)


TOUR = """
import networkx as nx
from below2n.algorithms import jit
from below2n.graphs.model import Indexed
from below2n.algorithms.run import Run
from below2n.algorithms.tsp.kernels import layers, trimmed

G = nx.Graph((u, v, {"weight": v - u}) for u, v in nx.complete_graph(8).edges)
tour = trimmed.solve(Indexed.of(G), 0, None, Run())
cached = jit.machine_code(layers.extend).stats.cache_hits
print(tour and tour.cost, "from disk" if cached else "new")
"""


@pytest.mark.slow
def test_a_warm_cache_does_not_outlive_an_edit_to_another_file(tmp_path):
    checkout = copy_of_the_algorithms(tmp_path)
    assert printed_by(TOUR, checkout) == "14 new"
    assert printed_by(TOUR, checkout) == "14 from disk"
    packed = checkout / "algorithms" / "tsp" / "kernels" / "packed.py"
    edit(packed, "TAIL, HEAD, WEIGHT = range(3)", "HEAD, TAIL, WEIGHT = range(3)")
    assert printed_by(TOUR, checkout) == "14 new"


@pytest.mark.slow
def test_a_loop_runs_without_the_gil_even_where_it_cannot_be_cached():
    double = jit.machine_code(eval(compile("lambda x: 2 * x", "no such file", "eval")))
    assert double(21) == 42
    assert double.targetoptions["nogil"]


COUNT = """
import networkx as nx
from below2n.algorithms import compiled, count_perfect_matchings, jit
from below2n.algorithms.matchings.kernels import merging

compiled.PLAIN_WORK = 0
count = count_perfect_matchings(nx.complete_graph(6), "frontier").count
stats = jit.machine_code(merging.merge.__wrapped__).stats
loaded = compiled.loader_of("below2n.algorithms.matchings.kernels.frontier").module
print(count, "plain" if not loaded else "from disk" if stats.cache_hits else "new")
"""


def truncated(path):
    path.write_bytes(path.read_bytes()[:40])


def with_a_block_of_zeros(path):
    data = path.read_bytes()
    code = data.find(b"\x7fELF") + 1024 if b"\x7fELF" in data else len(data) // 2
    path.write_bytes(data[:code] + bytes(512) + data[code + 512 :])


def unwritable(path):
    """Permissions would not stop root, but a folder in its place does."""
    path.unlink()
    path.mkdir()


@pytest.fixture(scope="module")
def cached_checkout(tmp_path_factory):
    checkout = copy_of_the_algorithms(tmp_path_factory.mktemp("cached"))
    assert printed_by(COUNT, checkout) == "15 new"
    return checkout


@pytest.mark.slow
@pytest.mark.parametrize(
    ("damage", "files", "afterwards"),
    [
        (truncated, "*.nbi", "15 from disk"),
        (with_a_block_of_zeros, "*.nbc", "15 from disk"),
        (unwritable, "*.nbi", "15 new"),
    ],
)
def test_a_faulty_cache_costs_only_a_compilation(
    cached_checkout, tmp_path, damage, files, afterwards
):
    checkout = shutil.copytree(cached_checkout, tmp_path / "checkout")
    (file,) = checkout.rglob(files)
    damage(file)
    assert printed_by(COUNT, checkout) == "15 new"
    assert printed_by(COUNT, checkout) == afterwards


@pytest.mark.slow
def test_the_cache_fits_the_paths_of_windows(cached_checkout):
    store_python = "PythonSoftwareFoundation.Python.3.13_qbz5n2kfra8p0"
    installed = (
        f"C:/Users/{'u' * 20}/AppData/Local/Packages/{store_python}"
        "/LocalCache/local-packages/Python313/site-packages/below2n"
    )
    (file,) = cached_checkout.rglob("*.nbc")  # in the deepest folder that has kernels
    while_written = f"{installed}/{file.relative_to(cached_checkout)}.tmp.{'0' * 16}"
    assert len(while_written) < 260


@pytest.mark.slow
def test_an_empty_cache_is_not_filled_for_a_small_map_but_for_many_counts(tmp_path, corpus):
    script = f"""
import networkx as nx
from pathlib import Path
from below2n.algorithms import count_perfect_matchings, read_graph, solve_tsp

result = solve_tsp(read_graph({str(corpus / "tsplib" / "att48.tsp")!r}))
print(result.cost, result.method, any(Path().rglob("*.nbc")))
for _ in range(10):
    count_perfect_matchings(nx.random_regular_graph(3, 32, seed=1), "cover-dp")
print(any(Path().rglob("*.nbc")))
"""
    assert printed_by(script, copy_of_the_algorithms(tmp_path)) == "10628 bounded False\nTrue"
