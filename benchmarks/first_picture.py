"""From opening an address to the first picture, with nothing compiled: each graph on each page.

Run with `python -m benchmarks.first_picture [PAGE]...`. berlin52 needs BELOW2N_CORPUS.
"""

import argparse
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import BrowserContext

from below2n.algorithms import read_graph
from below2n.graphs import linkformat
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.gallery import GALLERY
from below2n.topics import registry
from below2n.topics.base.topic import Topic
from scripts.harness import PROJECTOR, chromium, serving, wait_until

TARGET = 2
WARM_UP = "example=cycle-4"  # it loads Python's modules and fills the browser's cache

# Milliseconds from the start of the navigation until a vertex has been drawn and painted.
PAINTED = """async () => {
  const drawn = () =>
    [...document.querySelectorAll('[data-testid="stBidiComponentIsolated"]')].some((component) =>
      component.shadowRoot?.querySelector(".player .panels .vertex"));
  while (!drawn()) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now();
}"""


def queries(topic: Topic) -> dict[str, str]:
    """The other graphs that suit the page, by name."""
    graphs = {key: (from_gallery(key), f"example={key}") for key in GALLERY if key != topic.example}
    if corpus := os.environ.get("BELOW2N_CORPUS"):
        berlin = FrozenGraph(read_graph(Path(corpus, "tsplib", "berlin52.tsp")))
        graphs["berlin52"] = berlin, f"link={linkformat.encode(berlin.saved, {})}"
    return {name: query for name, (graph, query) in graphs.items() if not topic.objection(graph)}


def first_picture(tabs: BrowserContext, server: psutil.Process, address: str) -> float:
    wait_until(lambda: server.cpu_percent(0.1) < 5, "the last page's runs to end")
    with tabs.new_page() as page:
        page.goto(address, wait_until="commit")
        return float(page.wait_for_function(PAINTED, timeout=120_000).json_value())


@contextmanager
def new_server(tabs: BrowserContext, topic: Topic) -> Iterator[Callable[[str], float]]:
    """A function that times the page with a query."""
    app = Path(__file__).with_name("uncompiled_app.py")
    with (
        tempfile.TemporaryDirectory() as empty,
        serving(app, NUMBA_CACHE_DIR=empty) as (root, process),
    ):

        def time_of(query: str) -> float:
            return first_picture(tabs, psutil.Process(process.pid), f"{root}/{topic.key}?{query}")

        time_of(WARM_UP)
        yield time_of
        assert not any(Path(empty).rglob("*.nbc")), "something was compiled"


def measure(tabs: BrowserContext, topic: Topic) -> tuple[float, dict[str, float]]:
    """The time of the page's own example, and those of the others."""
    own = []
    times: dict[str, float] = {}
    others = list(queries(topic).items())
    for share in (others[::2], others[1::2]):  # only a new server has not cached the example
        with new_server(tabs, topic) as time_of:
            own.append(time_of(""))
            times |= {name: time_of(query) for name, query in share}
    return median(own), times


def main() -> int:
    topics = {topic.key: topic for topic in registry.ALGORITHMS}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", metavar="PAGE", help=", ".join(topics))
    chosen = [registry.named(key) for key in parser.parse_args().pages or topics]
    worst = 0.0
    print("| Page | Its own example | Other graphs | Median | Slowest |\n|---|--:|--:|--:|---|")
    with chromium() as browser:
        for topic in chosen:
            own, times = measure(browser.new_context(viewport=PROJECTOR), topic)
            ratios = sorted(((time / own, name) for name, time in times.items()), reverse=True)
            slowest = ", ".join(f"{name} {ratio:.2f}×" for ratio, name in ratios[:3])
            usual = median(ratio for ratio, _ in ratios)
            row = f"| /{topic.key} | {own:,.0f} ms | {len(times)} | {usual:.2f}× | {slowest} |"
            print(row, flush=True)
            worst = max(worst, ratios[0][0])
    print(f"\nThe worst ratio is {worst:.2f}; the target is {TARGET}.")
    return int(worst > TARGET)


if __name__ == "__main__":
    sys.exit(main())
