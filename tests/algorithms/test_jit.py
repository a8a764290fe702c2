"""The cache of machine code follows everything that went into it."""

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
