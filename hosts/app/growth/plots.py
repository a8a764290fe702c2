"""The charts of a sweep: counts against n, one chart for each d, and the fitted c against d."""

import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import cycle, product
from textwrap import wrap
from typing import Any, NamedTuple

from ....algorithms.experiments.fit import Curve, Quantity, amount, baseline
from ....algorithms.experiments.sweep import FAMILIES, METHODS, WORST, Case, Row
from ....algorithms.matchings.bipartite_dp import ALPHA
from ....algorithms.structure.entropy import early_exponent
from ....topics.scene.palette import PALETTE

Figure = dict[str, Any]  # as plotly takes it

SHAPES = "cross", "circle", "star", "x", "diamond", "hourglass", "square"
# Triangles are kept for "at least".
MARKERS = dict(zip(FAMILIES, cycle(SHAPES))) | {WORST: "hexagram"}
DASHES = "solid", "dash", "dashdot", "longdash"
PLOT_HEIGHT, LEGEND_LINE = 400, 24  # pixels
LEGEND_WIDTH = 39  # characters that fit on a phone
NOUNS = {"sets": "sets reached", "states": "states stored"}


class Look(NamedTuple):
    """A line and its markers, in plotly's words."""

    colour: str
    dash: str = "solid"
    marker: str = ""
    width: float = 2


class Style(NamedTuple):
    name: str
    look: Look


Styles = dict[tuple[str, str], Style]  # by method and family


def describe(case: Case) -> str:
    family = FAMILIES[case.family].title
    return f"{case.method}, {family}, n = {case.n}, d = {case.d:g}, seed {case.seed}"


def tally(row: Row) -> str:
    least = "at least " if row.cut_off else ""
    return f"{least}{row.sets:,} sets, {least}{row.states:,} states"


def styles(cases: Iterable[Case]) -> Styles:
    """The marker tells the family. Green and dotted is beyond the paper, as on the other pages."""
    used = {(case.method, case.family) for case in cases}
    one_method = len({method for method, _ in used}) == 1
    lines = cycle(product(DASHES, (PALETTE["blue"], PALETTE["amber"], PALETTE["purple"])))
    found = {}
    for method, family in product(METHODS, FAMILIES):
        if (method, family) in used:
            beyond, title = METHODS[method].beyond, FAMILIES[family].title
            dash, colour = ("dot", PALETTE["green"]) if beyond else next(lines)
            name = title if one_method else f"{method}, {title}"
            if beyond:
                name = f"beyond the paper: {method}, {title}"
            found[method, family] = Style(name, Look(colour, dash, MARKERS[family]))
    return found


def line(name: str, x: Iterable[float], y: Iterable[float], look: Look, **more: Any) -> Figure:
    drawn = {"color": look.colour, "dash": look.dash, "width": look.width}
    trace = {"name": name, "x": list(x), "y": list(map(float, y)), "mode": "lines", "line": drawn}
    return trace | {"hoverinfo": "skip"} | more


def dots(rows: list[Row], quantity: Quantity, style: Style, symbol: str, size: int) -> Figure:
    return {
        "x": [row.case.n for row in rows],
        "y": [amount(row, quantity) or 1 for row in rows],
        "customdata": [describe(row.case) for row in rows],
        "text": [
            f"{style.name}<br>n = {row.case.n}, seed {row.case.seed}<br>{tally(row)}"
            for row in rows
        ],
        "hovertemplate": "%{text}<br>Click to open it<extra></extra>",
        "mode": "markers",
        "marker": {"color": style.look.colour, "symbol": symbol, "size": size, "opacity": 0.75},
        "showlegend": False,
    }


def key(name: str, look: Look, mode: str = "lines+markers") -> Figure:
    """An entry of the legend, with nothing on the chart."""
    marker = {"color": look.colour, "symbol": look.marker, "size": 9}
    name = "<br>".join(wrap(name, LEGEND_WIDTH, break_on_hyphens=False))
    return line(name, [], [], look, mode=mode, marker=marker) | {"x": [None], "y": [None]}


def baselines(methods: Iterable[str], sizes: list[int], quantity: Quantity) -> list[Figure]:
    distinct = dict.fromkeys(baseline(method, quantity) for method in methods)
    return [
        line(name, sizes, map(size, sizes), Look(PALETTE["grey"], dash, width=4.5))
        for (name, size), dash in zip(distinct, cycle(DASHES))
    ]


def theorem_term(d: float, sizes: list[int]) -> Figure:
    """Without its constant factor, so a dot may lie above it."""
    exponent = early_exponent(float(ALPHA), d)
    name = "Theorem 1.3's exponential term"
    return line(name, sizes, (2 ** (exponent * n / 2) for n in sizes), Look(PALETTE["grey"], "dot"))


def measured(curve: Curve, quantity: Quantity, style: Style, drawn: set[Case]) -> list[Figure]:
    fit, rows = curve.fit, [row for row in curve.rows if row.case in drawn]
    traces = [
        key(f"{style.name}: fitted\xa0c\xa0=\xa0{fit.c:.2f}" if fit else style.name, style.look),
        dots([row for row in rows if not row.cut_off], quantity, style, style.look.marker, 9),
        dots([row for row in rows if row.cut_off], quantity, style, "triangle-up-open", 13),
    ]
    if fit:
        ends = fit.sizes[0], fit.sizes[-1]
        traces.insert(0, line("", ends, map(fit.at, ends), style.look, showlegend=False))
    return traces


def against_n(
    curves: list[Curve], quantity: Quantity, looks: Styles, sizes: list[int], drawn: set[Case]
) -> list[Figure]:
    """The traces for one d. `drawn` are the cases that get a dot."""
    traces = baselines((method for method, _ in looks), sizes, quantity)
    if bipartite := [curve for curve in curves if curve.method == "bipartite-dp" and curve.d >= 1]:
        traces.append(theorem_term(bipartite[0].d, sizes))
    by_style = {(curve.method, curve.family): curve for curve in curves}
    for which, style in looks.items():
        if which in by_style:
            traces += measured(by_style[which], quantity, style, drawn)
    if any(row.cut_off for curve in curves for row in curve.rows):
        look = Look(PALETTE["grey"], marker="triangle-up-open")
        traces.append(key("at least this: hit the budget", look, "markers"))
    return traces


def side_by_side(
    panels: dict[float, list[Figure]], quantity: Quantity, sizes: list[int]
) -> dict[float, Figure]:
    """A figure for each d, all on the same axes."""
    every = [trace for traces in panels.values() for trace in traces]
    powers = [math.log10(y) for trace in every for y in trace["y"] if y]
    low, high = min(powers), max(powers)
    margin, side = 0.05 * (high - low) + 0.05, 0.04 * (sizes[-1] - sizes[0]) + 0.2
    x = {"title": "vertices n", "range": [sizes[0] - side, sizes[-1] + side], "tickformat": "d"}
    y = {
        "title": f"{NOUNS[quantity]} (log scale)",
        "type": "log",
        "range": [low - margin, high + margin],
        "exponentformat": "power",
        "dtick": math.ceil((high - low + 0.01) / 8),
    }
    if len(sizes) <= 10:
        x["tickvals"] = sizes
    lines = max(map(legend_lines, panels.values()))
    return {d: framed(f"Average degree d = {d:g}", t, x, y, lines) for d, t in panels.items()}


def against_d(curves: list[Curve], quantity: Quantity, looks: Styles) -> Figure:
    """The bars reach from the least c of a single seed to the greatest."""
    traces = trivial_bases(curves, quantity)
    for which, (name, look) in looks.items():
        fits = {c.d: c.fit for c in curves if c.fit and (c.method, c.family) == which}
        spreads = [(fit.c, *(fit.spread or (fit.c, fit.c))) for fit in fits.values()]
        bars = {
            "array": [max(high - c, 0) for c, _, high in spreads],
            "arrayminus": [max(c - low, 0) for c, low, _ in spreads],
            "color": look.colour,
            "thickness": 1.2,
        }
        if fits:
            points = {"x": list(fits), "y": [fit.c for fit in fits.values()], "error_y": bars}
            traces.append(key(name, look) | points | {"hoverinfo": "x+y"})
    degrees = sorted({curve.d for curve in curves})
    x = {"title": "average degree d", "tickvals": degrees if len(degrees) <= 10 else None}
    y = {"title": "fitted base c", "hoverformat": ".3f"}
    return framed("The base c against d", traces, x, y, legend_lines(traces))


def trivial_bases(curves: list[Curve], quantity: Quantity) -> list[Figure]:
    """Each baseline, fitted over the same sizes as the curves that it is compared with."""
    bases: dict[str, set[tuple[float, float]]] = defaultdict(set)
    for curve in curves:
        if curve.fit:
            bases[baseline(curve.method, quantity).name].add((curve.d, curve.fit.baseline))
    traces = []
    for (name, points), dash in zip(bases.items(), cycle(DASHES)):
        x, y = zip(*sorted(points), strict=True)
        look = Look(PALETTE["grey"], dash, "square", 3)
        traces.append(key(name, look) | {"x": x, "y": y, "hoverinfo": "x+y"})
    return traces


def legend_lines(traces: list[Figure]) -> int:
    return sum(1 + t["name"].count("<br>") for t in traces if t.get("showlegend", True))


def axis(own: Figure) -> Figure:
    title = {"text": own["title"], "standoff": 8, "font": {"size": 15}}
    return own | {"title": title, "tickfont": {"size": 14}, "fixedrange": True, "automargin": False}


def upright(text: str) -> Figure:
    """The title of the y axis. Plotly's own is misplaced where the margins are fixed."""
    place = {"xref": "paper", "yref": "paper", "x": 0, "y": 0.5, "xanchor": "left", "xshift": -70}
    return place | {"text": text, "textangle": -90, "showarrow": False, "font": {"size": 15}}


def framed(title: str, traces: list[Figure], x: Figure, y: Figure, lines: int) -> Figure:
    """With room for a legend of so many lines below."""
    below = 56 + LEGEND_LINE * lines
    place = {"x": 0, "xanchor": "left", "yanchor": "top"}
    legend = place | {"y": -56 / (PLOT_HEIGHT - 40), "maxheight": below, "font": {"size": 14}}
    layout = {
        "title": {"text": title, "font": {"size": 17}},
        "height": PLOT_HEIGHT + below,
        "margin": {"t": 40, "b": below, "l": 70, "r": 10, "autoexpand": False},
        "legend": legend | {"itemclick": False, "itemdoubleclick": False},
        "showlegend": True,
        "font": {"size": 14},
        "dragmode": False,
        "xaxis": axis(x),
        "yaxis": axis(y) | {"title": None},
        "annotations": [upright(y["title"])],
    }
    return {"data": traces, "layout": layout}
