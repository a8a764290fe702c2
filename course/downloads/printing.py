"""Charts and graphs for print, as PDF or SVG."""

import cmath
import io
import math
from collections.abc import Sequence
from typing import Any

from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure  # not pyplot, whose state all sessions would share
from matplotlib.font_manager import get_font_names
from matplotlib.patches import FancyBboxPatch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox

from ...topics.scene.cards import Chart
from ...topics.scene.palette import PALETTE
from ...topics.scene.panels import Edge, Pair, Panel
from .sheet import RADIUS, Curve, Sheet, half_width

MARKERS = {"": "", "circle": "o", "square": "s", "diamond": "D", "star": "*", "x": "x"}
DASHES = {"": "", "solid": "-", "dash": "--", "dot": ":"}
WIDE_FONTS = {"Noto Sans CJK JP", "Arial Unicode MS", "Microsoft YaHei", "Segoe UI"}
WIRE, RED, BAND = "0.35", "#d03a00", "#f6d8cc"
INCH, GAP = 2.54, 0.8  # centimetres; the gap is between two graphs

rcParams["font.family"] = ["DejaVu Sans", *sorted(WIDE_FONTS.intersection(get_font_names()))]
rcParams["pdf.fonttype"] = 42  # text that can be selected, and that publishers accept


def saved(page: Figure, format: str) -> bytes:
    file = io.BytesIO()
    page.savefig(file, format=format, bbox_inches="tight", pad_inches=0.04)
    return file.getvalue()


def chart(chart: Chart, subject: str, format: str) -> bytes:
    """With `subject`, the graph's name, under the title."""
    page = Figure(figsize=(6.4, 4.4), layout="constrained")
    axes = page.subplots()
    for series in chart.series:
        look = series.look
        axes.plot(
            series.x,
            [float(y) for y in series.y],
            label=series.name,
            color=PALETTE[look.colour],
            linestyle=DASHES[look.dash],
            linewidth=0.8 * look.width,
            marker=MARKERS[look.marker],
            markersize=4 if look.dash else 9,
            alpha=look.opacity,
        )
    for x, text in chart.rules:
        axes.axvline(x, color=PALETTE["grey"], linewidth=0.8)
        axes.annotate(f" {text}", (x, 0.02), xycoords=("data", "axes fraction"), fontsize=8)
    axes.set(xlabel=chart.x_title, ylabel=chart.y_title, yscale="log" if chart.log else "linear")
    if all(x == int(x) for series in chart.series for x in series.x):
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.spines[["top", "right"]].set_visible(False)
    axes.set_title(subject, fontsize=9, parse_math=False)
    page.suptitle(chart.title)
    page.legend(loc="outside lower center", ncols=2, frameon=False, fontsize=9)
    return saved(page, format)


def graphs(panels: list[Panel], format: str) -> bytes:
    """Side by side, on a page that is no larger than they are."""
    sheets = [Sheet(panel) for panel in panels]
    boxes = [extent(sheet) for sheet in sheets]
    width = sum(box.width for box in boxes) + GAP * (len(boxes) - 1)
    height = max(box.height for box in boxes)
    page = Figure(figsize=(width / INCH, height / INCH))
    left = 0.0
    for sheet, box in zip(sheets, boxes, strict=True):
        axes = page.add_axes((left / width, 0, box.width / width, 1))
        spare = (height - box.height) / 2
        axes.set(xlim=(box.x0, box.x1), ylim=(box.y0 - spare, box.y1 + spare))
        axes.set_axis_off()
        if title := f"{sheet.drawing.title}\n{sheet.drawing.note}".strip():
            axes.set_title(title, size=11)
        draw(axes, sheet)
        left += box.width + GAP
    return saved(page, format)


def extent(sheet: Sheet) -> Bbox:
    rims = [
        sheet.at[vertex.id] + side * complex(half_width(vertex) + 0.15, RADIUS + 0.15)
        for vertex in sheet.vertices
        for side in (1, -1)
    ]
    middles = [curve.at(0.5) for curve in sheet.curves.values()]
    middles += [spot for spot, _ in sheet.asides()]
    points = rims + [z + side * (0.25 + 0.25j) for z in middles for side in (1, -1)]
    xs, ys = [z.real for z in points], [z.imag for z in points]
    return Bbox.from_extents(min(xs), min(ys), max(xs), max(ys))


def draw(axes: Axes, sheet: Sheet) -> None:
    def stroke(links: Sequence[Edge | Pair], **look: Any) -> None:
        points = [(z.real, z.imag) for link in links for z in sheet.curves[link.id]]
        if points:
            codes = [Path.MOVETO, *[Path.CURVE4] * 3] * len(links)
            axes.add_artist(PathPatch(Path(points, codes), fill=False, clip_on=False, **look))

    edges, pairs = sheet.drawing.edges, sheet.drawing.pairs
    for merged, points in ((False, 9), (True, 24)):
        stroke([p for p in pairs if p.merged == merged], ec=BAND, lw=points, capstyle="round")
    stroke([e for e in edges if e.kind != "red"], ec=WIRE, lw=0.2 if sheet.dense else 0.9)
    stroke([e for e in edges if e.kind == "red"], ec=RED, lw=1.3, ls="--")
    widths = {vertex.id: half_width(vertex) for vertex in sheet.vertices}
    heads = [arrow_head(sheet.curves[e.id], widths[e.v]) for e in edges if e.kind == "arc"]
    axes.add_collection(PolyCollection(heads, facecolors=WIRE), autolim=False)
    plate = {"boxstyle": "round,pad=0.1", "ec": "none", "fc": "white"}
    for spot, label in sheet.labels:
        write(axes, spot, label, size=7.5, bbox=plate)
    for vertex in sheet.vertices:
        z, width = sheet.at[vertex.id], widths[vertex.id]
        style = "square,pad=0" if vertex.square else f"round,pad=0,rounding_size={RADIUS}"
        corner = z.real - width, z.imag - RADIUS
        axes.add_artist(
            FancyBboxPatch(corner, 2 * width, 2 * RADIUS, style, fc="white", lw=0.8, zorder=2)
        )
        write(axes, z, vertex.label, size=9)
    for spot, words in sheet.asides():
        write(axes, spot, words, size=8)


def arrow_head(curve: Curve, width: float) -> list[tuple[float, float]]:
    """Its tip is where the curve meets its last vertex, which is twice `width` wide."""

    def is_outside(z: complex) -> bool:
        across = max(abs(z.real - curve.end.real) - (width - RADIUS), 0)
        return math.hypot(across, z.imag - curve.end.imag) > RADIUS

    low, high = 0.5, 1.0
    for _ in range(12):
        t = (low + high) / 2
        low, high = (t, high) if is_outside(curve.at(t)) else (low, t)
    tip = curve.at(low)
    back = cmath.phase(curve.at(low - 0.02) - tip)
    corners = [tip, *(tip + cmath.rect(0.22, back + turn) for turn in (-0.35, 0.35))]
    return [(z.real, z.imag) for z in corners]


def write(axes: Axes, z: complex, text: str, **look: Any) -> None:
    axes.text(z.real, z.imag, text, ha="center", va="center_baseline", parse_math=False, **look)
