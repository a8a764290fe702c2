"""What two machines must have in common for a sweep to give the same results."""

import hashlib
from functools import cache
from pathlib import Path

from ...graphs.generators import FAMILIES, generate

SOURCE = Path(__file__).parents[2]
LAYERS = "graphs", "algorithms"


def source_digest() -> str:
    """A hash of every module in LAYERS, ignoring the kind of line ends."""
    digest = hashlib.sha256()
    paths = (path for layer in LAYERS for path in (SOURCE / layer).rglob("*.py"))
    for name in sorted(path.relative_to(SOURCE).as_posix() for path in paths):
        digest.update(name.encode() + (SOURCE / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


IMPORTED_DIGEST = source_digest()


@cache
def graphs_digest() -> str:
    """A hash of a graph from each family. Other versions may use a seed differently."""
    graphs = (generate(family, 20, 3, weighted=True) for family in FAMILIES)
    return hashlib.sha256(repr([list(G.edges(data="weight")) for G in graphs]).encode()).hexdigest()


def difference(source: str, graphs: str) -> str:
    """How this process differs from one with these digests; nothing if it does not."""
    if source_digest() != IMPORTED_DIGEST:
        return "its copy of Below 2ⁿ has changed since it started. Restart it."
    if source != IMPORTED_DIGEST:
        return "it has another release of Below 2ⁿ. Install the same source everywhere."
    if graphs != graphs_digest():
        return "it makes other graphs from the same seeds. Install the same Python and networkx."
    return ""
