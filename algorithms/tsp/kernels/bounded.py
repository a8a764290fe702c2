"""Compiles the loops of `bounded`, by running each of them once."""

import networkx as nx

from ....graphs.model import Indexed
from ...compiled import Engine
from ...run import Budget, Run
from ..beyond.pruning import Pruner
from ..beyond.thinning import Squeeze
from .layers import cheapest_tour

COMPILE_SECONDS = 12


def warm_up() -> None:
    engine = Engine(Run(Budget(seconds=None)), __name__, compiled=True)
    squeeze = Squeeze(Indexed.of(nx.cycle_graph(4)), 0, None, engine, ties=True)
    cheapest_tour(squeeze.p, 0, {}, engine, Pruner(squeeze))
