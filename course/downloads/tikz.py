"""A scene's graphs as a LaTeX document, a page for each."""

import re
from collections.abc import Iterator

from ...topics.scene.panels import Edge, Pair, Panel
from .sheet import Sheet

PREAMBLE = r"""% Compile with pdflatex. For names outside the Latin script, use lualatex and name
% a font that has them in \setmainfont.
\documentclass[tikz, border=4pt]{standalone}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\else\usepackage{fontspec}\fi
\usetikzlibrary{backgrounds, shapes.misc}
\tikzset{
  vertex/.style={draw, fill=white, rounded rectangle, minimum size=6mm, inner sep=2pt},
  square/.style={rectangle},
  pair/.style={red!15, line width=3mm, line cap=round},
  merged pair/.style={pair, line width=8.5mm},
  edge/.style={black!70},
  red edge/.style={red!80!black, dashed, thick},
  arc/.style={black!70, -stealth},
  faint/.style={black!45, very thin},
  aside/.style={font=\footnotesize},
  edge label/.style={fill=white, inner sep=1pt, font=\scriptsize},
}
"""
STYLES = {"": "edge", "red": "red edge", "arc": "arc"}
SPELLED = {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "-": "-{}",  # or two would become a dash
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "ℓ": r"$\ell$",
    **{mark: "\\" + mark for mark in "#$%&_{}"},
    **{digit: f"$_{i}$" for i, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}


def text(name: str) -> str:
    r"""
    >>> print(text(r"50% & \z"))
    50\% \& \textbackslash{}z
    """
    return "".join(SPELLED.get(mark, mark) for mark in re.sub(r"[\s\x00-\x1f\x7f]", " ", name))


def point(z: complex) -> str:
    return f"({z.real:.2f}, {z.imag:.2f})"


def route(link: Edge | Pair, sheet: Sheet) -> str:
    if link.u != link.v and not link.bend:
        return "--"
    curve = sheet.curves[link.id]
    return f".. controls {point(curve.first)} and {point(curve.second)} .."


def lines(sheet: Sheet) -> Iterator[str]:
    for v in sheet.vertices:
        style = "vertex, square" if v.square else "vertex"
        yield rf"\node[{style}] ({v.id}) at {point(sheet.at[v.id])} {{{text(v.label)}}};"
    yield r"\begin{scope}[on background layer]"
    for pair in sheet.drawing.pairs:
        style = "merged pair" if pair.merged else "pair"
        yield rf"  \draw[{style}] ({pair.u}.center) {route(pair, sheet)} ({pair.v}.center);"
    for edge in sheet.drawing.edges:
        style = STYLES[edge.kind] + (", faint" if sheet.dense and edge.kind != "red" else "")
        # TikZ is slow to find a node's border, and only an arrowhead has to end there.
        end = edge.v if edge.kind == "arc" else f"{edge.v}.center"
        yield rf"  \draw[{style}] ({edge.u}.center) {route(edge, sheet)} ({end});"
    yield r"\end{scope}"
    for spot, label in sheet.labels:
        yield rf"\node[edge label] at {point(spot)} {{{text(label)}}};"
    for spot, words in sheet.asides():
        yield rf"\node[aside] at {point(spot)} {{{text(words)}}};"
    if note := sheet.drawing.note:
        yield rf"\node[aside, below] at (current bounding box.south) {{{text(note)}}};"


def picture(panel: Panel) -> str:
    body = "".join(f"  {line}\n" for line in lines(Sheet(panel)))
    comment = f"% {panel.title}".rstrip()
    return f"{comment}\n\\begin{{tikzpicture}}\n{body}\\end{{tikzpicture}}"


def document(panels: list[Panel]) -> str:
    pictures = "\n\n".join(map(picture, panels))
    return f"{PREAMBLE}\\begin{{document}}\n\n{pictures}\n\n\\end{{document}}\n"
