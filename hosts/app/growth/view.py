"""A sweep's rows on the page: the charts, what they leave out, and the way to the player."""

from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import streamlit as st

from ....algorithms.experiments import fit
from ....algorithms.experiments.fit import Curve, Quantity
from ....algorithms.experiments.sweep import DONE, FAMILIES, IMPOSSIBLE, METHODS, WORST, Case, Row
from ....algorithms.matchings.pairing import IN_ORDER
from ....graphs.errors import InputError
from ....topics import registry
from ....topics.base.runs import Outcome
from ....topics.matchings import pairing
from ....topics.scene.text import percent, several, total
from .. import shell
from ..runs.executor import RUNNER
from ..session import current, settings
from ..widgets.escaping import escape_markdown
from . import plots

ABREAST, MOST_CHARTS, MOST_DOTS, MOST_NOTES = 3, 9, 1500, 6
QUANTITIES: tuple[Quantity, ...] = "sets", "states"


@dataclass
class View:
    """The part of a sweep that is on screen. `cases` include those that are still to come."""

    cases: list[Case]
    rows: list[Row]
    quantity: Quantity

    @cached_property
    def curves(self) -> list[Curve]:
        return fit.curves(self.rows, self.quantity)

    @cached_property
    def styles(self) -> plots.Styles:
        return plots.styles(self.cases)

    @cached_property
    def dotted(self) -> list[Row]:
        """The rows that get a dot: of a large file, those of the first seeds."""
        rows = sorted(self.rows, key=lambda row: (row.case.seed, row.case))
        ends = list(accumulate(Counter(row.case.seed for row in rows).values()))
        whole_seeds = bisect_right(ends, MOST_DOTS)
        return sorted(rows[: ends[whole_seeds - 1] if whole_seeds else MOST_DOTS])


def choose(cases: list[Case], rows: list[Row]) -> View | None:
    """Draws the switches. Tours and matchings have different baselines, so never share a chart."""
    absent = {row.case for row in rows if row.status == IMPOSSIBLE}
    cases = [case for case in cases if case not in absent]
    if not cases:
        return None
    problems = sorted({METHODS[case.method].problem for case in cases}, reverse=True)
    problem = problems[0]
    if len(problems) > 1:
        problem = settings.segments("Problem", "growth.problem", problems, format_func=str.title)
    cases = [case for case in cases if METHODS[case.method].problem == problem]
    degrees = sorted({case.d for case in cases})
    if len(degrees) > MOST_CHARTS:
        starts = range(0, len(degrees), MOST_CHARTS)
        first = settings.select(
            "Degrees shown",
            "growth.first",
            starts,
            0,
            format_func=lambda i: f"d from {degrees[i]:g} to {degrees[i : i + MOST_CHARTS][-1]:g}",
            label_visibility="collapsed",
            width=190,
        )
        cases = [case for case in cases if case.d in degrees[first : first + MOST_CHARTS]]
    quantity = settings.segments("Count", "growth.quantity", QUANTITIES, format_func=str.title)
    shown = set(cases)
    return View(cases, [row for row in rows if row.case in shown], quantity)


def headline(view: View) -> str:
    """The least and the greatest share of the baseline, at the largest size that is complete."""
    method = next(iter(view.styles))[0]
    rows = [row for row in view.rows if row.case.method == method]
    expected = Counter(case.n for case in view.cases if case.method == method)
    done = Counter(row.case.n for row in rows if row.status == DONE)
    n = max((n for n in expected if done[n] == expected[n]), default=None)
    if n is None:
        return "Each dot is one graph."
    amounts = [fit.amount(row, view.quantity) for row in rows if row.case.n == n]
    name, size = fit.baseline(method, view.quantity)
    least, most = min(amounts), max(amounts)
    counts, shares = f"{least:,}", share(least, size(n))
    if most > least:
        counts, shares = f"{counts} to {most:,}", f"{shares} to {share(most, size(n))}"
    verb = "reaches" if view.quantity == "sets" else "stores"
    say = (
        f"At n = {n}, `{method}` {verb} {counts} {view.quantity}: "
        f"**{shares}** of {name} ({total(size(n))})."
    )
    if any(row.case.family == WORST for row in rows):
        say += " That includes the worst found, and worse graphs may exist."
    return say


def share(part: int, whole: int) -> str:
    return percent(part, whole) if part <= whole else f"{100 * part // whole:,}%"


def charts(view: View) -> None:
    """Counts against n. A click on a dot leaves the page."""
    sizes, drawn = sorted({case.n for case in view.cases}), {row.case for row in view.dotted}
    named = {plots.describe(case): case for case in drawn}
    panels = {
        d: plots.against_n(
            [curve for curve in view.curves if curve.d == d],
            view.quantity,
            view.styles,
            sizes,
            drawn,
        )
        for d in sorted({case.d for case in view.cases})
    }
    figures = list(plots.side_by_side(panels, view.quantity, sizes).items())
    for first in range(0, len(figures), ABREAST):
        columns = st.columns(min(len(figures), ABREAST))
        for column, (d, figure) in zip(columns, figures[first:], strict=False):
            chosen = column.plotly_chart(
                figure,
                key=f"growth {d}",
                on_select="rerun",
                selection_mode="points",
                config={"displayModeBar": False},
                alt=f"{plots.NOUNS[view.quantity]} against n, for d = {d:g}",
            )
            for point in chosen["selection"]["points"]:
                if case := named.get(point.get("customdata", "")):
                    open_in_player(case)


def about_hubs(view: View) -> None:
    if any(family in ("hubs", "one-hub") for _, family in view.styles):
        st.markdown(
            "**Hubs spoil the proof, and need not raise the count.** A hub, with degree above 2d, "
            "makes neighbourhoods overlap, so the argument for small degrees fails. But a path "
            "passes it only once, and its edges are missing elsewhere."
        )


def open_in_player(case: Case) -> None:
    try:
        found = RUNNER.run(("graph", case), "Searching for that graph again", case.graph)
    except InputError as error:  # a file can name any graph
        found = Outcome(None, problem=str(error))
    if found.value is None:
        st.error(escape_markdown(found.problem))
        return
    current.replace(found.value.copy())
    settings.put(pairing.SETTING, IN_ORDER)  # as in the sweep, so that the counts are the same
    st.switch_page(shell.script(registry.teaching(case.method).key))


def picker(view: View) -> None:
    """What a click on a dot does, for the keyboard."""
    names = {f"{plots.describe(row.case)}: {plots.tally(row)}": row.case for row in view.dotted}
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox(
            "Or choose a run", names, None, key="growth run", filter_mode="contains"
        )
        if st.button("Open in the player", disabled=name is None) and name:
            open_in_player(names[name])


def remarks(view: View) -> list[str]:
    """What the charts or the fits leave out."""
    cut = [curve for curve in view.curves if curve.left_out]
    told = [
        f"The fit of {view.styles[c.method, c.family].name}, d = {c.d:g} leaves out {c.left_out}."
        for c in cut[:MOST_NOTES]
    ]
    if len(cut) > MOST_NOTES:
        told.append(f"So do {len(cut) - MOST_NOTES} more; the table gives the sizes fitted.")
    if any(row.cut_off for row in view.rows):
        told.append("The runs that finish are the smaller ones, so fitting them would lower c.")
    if empty := sum(not fit.amount(row, view.quantity) for row in view.rows):
        told.append(f"{several(empty, 'run')} stored nothing; a log scale shows and fits 0 as 1.")
    if any(method == "frontier" for method, _ in view.styles):
        told.append("frontier has no full table: the grey line is a yardstick for it, not a bound.")
    if any(method == "bounded" for method, _ in view.styles):
        told.append("bounded stores 1 state if its bounds settle a graph. Their work is not shown.")
    if any(method == "bipartite-dp" for method, _ in view.styles):
        told.append("Theorem 1.3's term leaves out a constant factor, so a dot can lie above it.")
    if len(view.dotted) < len(view.rows):
        told.append(
            f"Only {len(view.dotted):,} of {len(view.rows):,} runs have a dot. The fits use all."
        )
    return told


def table(view: View) -> str:
    lines = ["| | d | Max. degree | n fitted | c (single seeds) |", "|---|--:|--:|--:|---|"]
    order = list(view.styles)
    for curve in sorted(view.curves, key=lambda c: (c.d, order.index((c.method, c.family)))):
        degrees = [row.max_degree for row in curve.rows]
        cells = ["too few", ""]
        if found := curve.fit:
            spread = " ({:.2f}–{:.2f})".format(*found.spread) if found.spread else ""
            cells = [between(found.sizes), f"**{found.c:.2f}**{spread}"]
        name = view.styles[curve.method, curve.family].name
        lines.append(f"| {name} | {curve.d:g} | {between(degrees)} | {' | '.join(cells)} |")
    return "\n".join(lines)


def between(values: list[int]) -> str:
    return f"{min(values)}–{max(values)}" if min(values) < max(values) else str(values[0])


def fits(view: View) -> None:
    left, right = st.columns(2, gap="large")
    if any(curve.fit for curve in view.curves):
        figure = plots.against_d(view.curves, view.quantity, view.styles)
        left.plotly_chart(
            figure, key="growth c", config={"displayModeBar": False}, alt="The base c against d"
        )
        left.caption("A bar reaches from the least c of a single seed to the greatest.")
    else:
        left.info(f"A fit needs {fit.LEAST_SIZES} sizes at which every run has finished.")
    right.markdown(table(view))
    families = dict.fromkeys(FAMILIES[family] for _, family in view.styles)
    right.caption(" ".join(f"**{family.title}.** {family.about}" for family in families))
