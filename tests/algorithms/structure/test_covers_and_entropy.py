from collections import Counter
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given

from below2n.algorithms.matchings import bipartite_dp
from below2n.algorithms.run import Run
from below2n.algorithms.structure.covers import clashes, cycle_covers
from below2n.algorithms.structure.entropy import bounds
from below2n.graphs.generators import generate
from below2n.graphs.model import Indexed

from ...oracles import graphs, matching_count


@given(graphs(least=6, most=6) | graphs(least=8, most=8))
def test_cycle_covers_are_those_of_the_definition(G):
    g = Indexed.of(G)
    defined = [
        list(edges)
        for edges in combinations(g.edges(), g.n // 2)
        if set(Counter(x // 2 for edge in edges for x in edge).values()) == {2}
    ]
    assert sorted(cycle_covers(g, Run(), disjoint=False)) == defined
    disjoint = sorted(cycle_covers(g, Run(), disjoint=True))
    assert disjoint == [cover for cover in defined if not clashes(cover)]
    assert len(disjoint) == matching_count(G)


@pytest.mark.parametrize("alpha", [Fraction(a) for a in ("2", "2.5", "3.55", "6")])
@pytest.mark.parametrize("seed", range(6))
def test_section_6_bounds_hold(alpha, seed):
    g = Indexed.of(generate("bipartite", 28, 3.5, seed))
    plan = bipartite_dp.prepare(g, Run(), alpha)
    run = Run()
    bipartite_dp.fill(g, plan.A, plan.B, run)
    bound = bounds(len(plan.A), len(plan.B0), alpha)
    assert all(layer.sets <= bound.layers[layer.size] for layer in run.layers)
    assert sum(bound.layers[: bound.cut + 1]) <= bound.early
    assert sum(bound.layers[bound.cut + 1 :]) <= bound.late
