"""Graphs that are known to have no tour, though no cut vertex or parity shows it."""

from io import BytesIO

import networkx as nx

from below2n.graphs.model import Graph

# In sparse6, by their orders. The edges are as SageMath lists them.
ELLINGHAM_HORTON = {
    54: (
        b":u_OWSMHDbOo{aIH_AgwmCKeo?_yaOhci\\?hVHDiLarULSAscaVbCbDKq[iEihnEaqhKmH"
        b"LhQIK]jVgUWdCDEhfHDUTUmrJKyv?qokuf"
    ),
    78: (
        b":~?@M_GEA_w?C`WGEaOOGaWWI_OmGBGKL`w}OcXINCxQGCPUWCp]WdPeOEh[Zc`q^Fh}_g"
        b"XwagyAfGaYfhAa^IYEgIyqlji}ojREqfa{rlbCtljKvjbatMYWv_Jq|hBy{hSAdn{M\\OCR"
        b"AeRtEa_wVlSHBhagjkBgzpCY}OSr"
    ),
}


def flower_snark(k: int) -> Graph:
    """Isaacs's J_k, for odd k: k claws, whose tips lie on a k-cycle and on a 2k-cycle."""
    G: Graph = nx.Graph()
    nx.add_cycle(G, [("b", i) for i in range(k)])
    nx.add_cycle(G, [(tip, i) for tip in "cd" for i in range(k)])
    G.add_edges_from((("a", i), (tip, i)) for tip in "bcd" for i in range(k))
    return G


def generalised_petersen(k: int) -> Graph:
    """GP(k, 2), which has no tour exactly when k ≡ 5 (mod 6) (Robertson; Bondy)."""
    G: Graph = nx.circulant_graph(k, [1])
    G.add_edges_from((k + i, v) for i in range(k) for v in (i, k + (i + 2) % k))
    return G


def meredith() -> Graph:
    """Petersen's graph with its spokes doubled, and K₄,₃ in place of each vertex: 70 vertices."""
    petersen = generalised_petersen(5)
    spokes = [(i, 5 + i) for i in range(5)]
    G: Graph = nx.Graph(((v, i), (v, j)) for v in petersen for i in range(4) for j in range(4, 7))
    sockets = {v: iter(range(4)) for v in petersen}
    for u, v in [*petersen.edges, *spokes]:
        G.add_edge((u, next(sockets[u])), (v, next(sockets[v])))
    return G


def ellingham_horton(n: int) -> Graph:
    """Cubic, bipartite and 3-connected, and so a counterexample to a conjecture of Tutte's."""
    G: Graph = nx.read_sparse6(BytesIO(ELLINGHAM_HORTON[n]))
    return G
