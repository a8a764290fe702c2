"""The current graph through every method, side by side."""

from collections import Counter, defaultdict
from collections.abc import Sequence

import streamlit as st

from ....algorithms import tsp
from ....algorithms.experiments import crosscheck
from ....algorithms.experiments.crosscheck import Answer, Problem, Trial
from ....algorithms.matchings.pairing import has_too_many_loops
from ....graphs import gallery
from ....graphs.frozen import FrozenGraph
from ....graphs.gallery import Published
from ....graphs.model import exact_text
from ..runs import cache
from ..session import settings
from ..widgets.escaping import escape_markdown
from .trials import LONGER, SECONDS, Comparison, advance, offer_the_unfinished

TITLE = "Every method"
BEYOND = "\\* Beyond the paper."


def show(graph: FrozenGraph) -> None:
    controls = st.container(horizontal=True, vertical_alignment="center", gap="medium")
    with controls:
        seconds = settings.segments(
            "Time for each method", "verify.seconds", SECONDS, format_func="{} s each".format
        )
        problems = crosscheck.TOUR, counting_methods()
    tour, count = comparisons = [Comparison.of(graph, problem, seconds) for problem in problems]
    published = cache.remember(("published", graph.key), lambda: gallery.published(graph.G))
    places = {}
    for column, problem in zip(st.columns(2, gap="large"), problems, strict=True):
        column.subheader(problem.title, anchor=False)
        places[problem.title] = column.empty()
    pairs = (
        " Here cover-dp changes the pairs to avoid loops." if has_too_many_loops(graph.g) else ""
    )
    st.caption(
        f"{BEYOND} Each method counts its own kind of state. The tour's first two methods get "
        f"{LONGER} times as long. Times leave out all waits, but are no benchmark.{pairs}"
    )

    def draw(comparison: Comparison) -> None:
        with places[comparison.problem.title].container():
            report(graph, comparison, published if comparison is count else None)

    draw(tour)
    draw(count)
    # The style sheet floats this beside the navigation, so that the tables never move for it.
    with st.container(key="runs", horizontal=True, vertical_alignment="center"):
        while comparison := advance(comparisons):
            draw(comparison)
    with controls:
        offer_the_unfinished([*tour.jobs.values(), *count.jobs.values()])


def counting_methods() -> Problem:
    on = settings.get("verify.printed", False, lambda value: isinstance(value, bool))
    st.toggle("Also test §5.1's formula as printed", on, key=settings.bound("verify.printed", on))
    return crosscheck.WITH_PRINTED if on else crosscheck.MATCHINGS


def report(graph: FrozenGraph, comparison: Comparison, published: Published | None) -> None:
    if proof := comparison.problem.evident(graph.g):
        st.success(f"**✓ Confirmed by a proof.** {proof}")
        return
    announce(comparison, published)
    table(comparison.trials, published, comparison.to_run)
    for trial in comparison.trials:
        if not trial.not_run and tsp.caveat(trial.method):
            st.caption(tsp.caveat(trial.method))


def answer_text(answer: Answer) -> str:
    if answer is None:
        return "none exists"
    return f"{answer:,}" if isinstance(answer, int) else exact_text(answer)


def announce(comparison: Comparison, published: Published | None) -> None:
    trials = comparison.trials
    ran = [trial for trial in trials if not trial.not_run]
    match crosscheck.verdict(trials, published.matchings if published else None):
        case "agree":
            also = " So does the published value." if published else ""
            st.success(f"**✓ {len(ran)} methods agree: {answer_text(ran[0].answer)}.**{also}")
        case "disagree":
            st.error("**✕ The answers disagree.** At least one of them is wrong.")
        case "unconfirmed" if comparison.to_run:
            st.info("**Checking.** It takes two methods that agree.")
        case "unconfirmed":
            also = " It does match the published value." if published and ran else ""
            finished = "Only one method" if ran else "No method"
            st.warning(f"**Not confirmed.** {finished} finished, and it takes two.{also}")


def table(
    trials: list[Trial], published: Published | None = None, to_run: Sequence[str] = ()
) -> None:
    """Methods that have no answer for the same reason share a row."""
    ran = [trial for trial in trials if not trial.not_run]
    answers = Counter(trial.answer for trial in ran if not trial.fault)
    usual = published.matchings if published else max(answers, key=answers.__getitem__, default=0)
    rows = [[label(trial.method), *cells(trial, usual)] for trial in ran]
    if published:
        rows.append([f"Published: {escape_markdown(published.source)}", f"**{usual:,}**"])
    without: defaultdict[str, list[str]] = defaultdict(list)
    for trial in [*trials, *(Trial(name, not_run="Still to run.") for name in to_run)]:
        if trial.not_run:
            without[trial.not_run].append(label(trial.method))
    rows += [[", ".join(names), f"*{escape_markdown(why)}*"] for why, names in without.items()]
    lines = ["| Method | Answer | States | Time |", "|---|---|--:|--:|"]
    st.markdown("\n".join([*lines, *(f"| {' | '.join(row)} |" for row in rows)]))


def label(method: str) -> str:
    return f"{method}\\*" if method in crosscheck.BEYOND_THE_PAPER else method


def cells(trial: Trial, usual: Answer) -> list[str]:
    """An answer that stands out from the published one, or else from the commonest, is marked."""
    if trial.fault:
        return [f"**✕ failed:** {escape_markdown(trial.fault)}"]
    answer = f"**{answer_text(trial.answer)}**"
    if trial.answer != usual:
        answer = f":red-background[{answer} ✕ differs]"
    if tsp.caveat(trial.method):
        answer += " :small[by a floating-point proof]"
    return [answer, f"{trial.states:,}", duration(trial.seconds)]


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.1f}\u00a0s"
    return f"{1000 * seconds:.0f}\u00a0ms" if seconds >= 0.001 else "<\u00a01\u00a0ms"
