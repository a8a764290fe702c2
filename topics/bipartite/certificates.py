"""Evidence for section 6: the reached sets against the proof's bound."""

from ...algorithms.experiments import certificates
from ...algorithms.matchings import fill_bipartite
from ...algorithms.matchings.bipartite_dp import ALPHA, prepare
from ...algorithms.matchings.sides import NotBipartite
from ...algorithms.run import Run
from ...graphs.frozen import FrozenGraph
from ...graphs.model import exact_text
from ..base.certificates import Exhibit
from .table import plan_picture


def bipartite_bound(graph: FrozenGraph, run: Run) -> Exhibit:
    try:
        plan = prepare(graph.g, run)
    except NotBipartite as error:
        return Exhibit(f"{error} Section 6 does not apply.")
    if not plan or not plan.A:
        return Exhibit(
            "This graph is settled before the table begins, so there is no bound to check."
        )
    fill_bipartite(graph.g, plan.A, plan.B, run)
    A, B, B0 = ([graph.g.names[v] for v in part] for part in (plan.A, plan.B, plan.B0))
    reached = {layer.size: layer.sets for layer in run.layers}
    about = f"Here k = {len(A)} and α = {exact_text(ALPHA)}. "
    if B0:
        about += (
            "Early sets must avoid B₀, which a wrong order or table could break. The bound on late "
            "sets counts all that exist, so no run could fail it, and it gets no tick."
        )
    else:
        about += "With B₀ empty the bounds allow every subset, so no run could fail them."
    checks = certificates.bipartite_bound(graph.G, A, B, B0, ALPHA, reached)
    return Exhibit(about, tuple(checks), plan_picture(graph, plan, ALPHA))
