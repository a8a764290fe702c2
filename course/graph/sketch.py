"""A small still drawing of a graph, by which to tell one reading of a file from another."""

from collections.abc import Collection, Hashable
from html import escape
from itertools import islice

import networkx as nx

from ...graphs import layout
from ...graphs.model import Graph

Places = dict[Hashable, layout.Point]

WIDTH, HEIGHT, MARGIN = 200, 130, 13
TIDIED, NAMED = 60, 12  # the most vertices that are laid out with care, and that are named
DRAWN, WEIGHED = 1500, 10  # the most edges that are drawn, and that show their weight
# An image cannot see the page's theme, so these show on both light and dark.
GREY, SLATE, BLUE, ORANGE = "#8792a2", "#667080", "#2f74d0", "#b85c00"


def places(G: Graph, *, two_sides: bool = False) -> Places:
    if two_sides and nx.is_bipartite(G):
        colour = nx.bipartite.color(G)
        sides = [[v for v in G if colour[v] == side] for side in (1, 0)]
        return {
            v: (x, -1.4 * k / max(len(side) - 1, 1))
            for x, side in enumerate(sides)
            for k, v in enumerate(side)
        }
    placed = len(G) <= TIDIED or len(nx.get_node_attributes(G, "pos")) == len(G)
    return layout.positions(G) if placed else layout.circle(G)


def fitted(at: Places) -> Places:
    xs, ys = zip(*at.values(), strict=True) if at else ((0,), (0,))
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    shrink = max(wide / (WIDTH - 2 * MARGIN), high / (HEIGHT - 2 * MARGIN)) or 1
    x0, y0 = min(xs) + wide / 2, min(ys) + high / 2
    return {
        v: (round(WIDTH / 2 + (x - x0) / shrink, 1), round(HEIGHT / 2 - (y - y0) / shrink, 1))
        for v, (x, y) in at.items()
    }


def sketch(G: Graph, at: Places, disputed: Collection[frozenset[Hashable]] = ()) -> str:
    """G as SVG. The edges that another reading lacks are dashed."""
    at = fitted(at)
    weights = nx.get_edge_attributes(G, "weight")
    weighted = G.size() <= WEIGHED and any(w != 1 for w in weights.values())
    stroke = max(0.15, min(1.2, 8 / (G.size() or 1) ** 0.5))
    shapes, words = [], []
    for (u, v), w in islice(weights.items(), DRAWN):
        (x1, y1), (x2, y2) = at[u], at[v]
        in_dispute = frozenset((u, v)) in disputed
        style = f'stroke="{ORANGE}" stroke-dasharray="4 2"' if in_dispute else f'stroke="{GREY}"'
        shapes.append(f'<path d="M{x1} {y1}L{x2} {y2}" stroke-width="{stroke:.2f}" {style}/>')
        if weighted or (in_dispute and len(disputed) <= WEIGHED):
            x, y = 0.6 * x1 + 0.4 * x2, 0.6 * y1 + 0.4 * y2  # off the centre, where edges cross
            words.append(tag(x, y, shortened(w, 7), ORANGE if in_dispute else SLATE))
    radius = 8 if len(G) <= NAMED else 2.5 if len(G) <= TIDIED else 1.2
    for v, (x, y) in at.items():
        shapes.append(f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{BLUE}"/>')
        if len(G) <= NAMED:
            words.append(tag(x, y, shortened(v, 5), BLUE))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-size="9" '
        f'font-family="sans-serif" text-anchor="middle">{"".join(shapes + words)}</svg>'
    )


def shortened(value: object, length: int) -> str:
    text = "".join(filter(str.isprintable, str(value)))
    return text if len(text) <= length else text[: length - 1] + "…"


def tag(x: float, y: float, text: str, colour: str) -> str:
    width = 5.2 * len(text) + 4
    box = f'x="{x - width / 2:.1f}" y="{y - 5.5:.1f}" width="{width:.1f}" height="11" rx="4"'
    words = f'<text x="{x:.1f}" y="{y + 3.2:.1f}" fill="white">{escape(text)}</text>'
    return f'<rect {box} fill="{colour}"/>{words}'
