"""A class on one server: students open pages on new graphs, beside two heavy runs and a sweep.

Run with `python -m benchmarks.load`. The users speak Streamlit's own protocol to a server that
this script starts on 127.0.0.1; eighty browsers would measure the client, not the server.
"""

import argparse
import asyncio
import itertools
import os
import sys
import time
from collections import Counter, defaultdict, deque
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from random import Random
from statistics import median, quantiles
from typing import Any

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.Element_pb2 import Element
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from below2n.graphs import linkformat
from below2n.graphs.formats import native
from below2n.graphs.generators import generate
from scripts.harness import serving

PAUSE = 4, 12  # seconds between one student's clicks
PATIENCE = 60  # seconds after the end, for the clicks that are still unanswered
IDLE_CLICKS = 25
TARGET_RATIO, TARGET_MEMORY = 10, 2e9

# Each click brings a graph that the server has not seen, so no cache helps.
LIGHT = {
    "graph": ("planted-tour", 12),
    "tsp": ("planted-tour", 10),
    "inclusion_exclusion": ("planted-matching", 8),
    "cycle_covers": ("planted-matching", 10),
    "bipartite": ("bipartite", 16),
}
# The first fills the memory in a kernel. The second is too large for its kernel, so it runs in
# plain Python and competes with every other user for the interpreter.
HEAVY = {"tsp": ("regular", 64), "cycle_covers": ("regular", 120)}
SWEEP_DEGREES = 3.0, 4.0, 5.0, 6.0, 7.0  # whole, or no regular graph would exist

seeds = itertools.count()


def new_graph(graph: tuple[str, int], settings: dict[str, Any] | None = None) -> str:
    return linkformat.encode(native.to_dict(generate(*graph, 3, next(seeds))), settings or {})


def heavy_runs(page: str) -> Iterator[str]:
    while True:
        yield new_graph(HEAVY[page], {f"graph.anyway.{page}": True})  # in spite of the forecast


def sweeps() -> Iterator[str]:
    """No two share a row, and each ends with runs that are heavy."""
    for family, degree in itertools.product(["regular", "hubs"], SWEEP_DEGREES):
        plan = {"families": [family], "degrees": [degree], "sizes": [10, 36], "seeds": 10}
        yield linkformat.encode(None, {f"growth.{key}": value for key, value in plan.items()})


@dataclass
class Findings:
    waits: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    ended: Counter[str] = field(default_factory=Counter)  # heavy runs and sweeps, by page
    redraws: Counter[str] = field(default_factory=Counter)  # by page
    errors: list[str] = field(default_factory=list)
    memory: int = 0  # bytes, at the peak


class Tab:
    """One user's connection."""

    def __init__(self, socket: ClientConnection, found: Findings) -> None:
        self.socket, self.found = socket, found
        # A browser keeps the large elements of its last two runs, and is not sent them again.
        self.kept: deque[dict[str, Element]] = deque(maxlen=2)

    async def click(self, page: str, link: str) -> float:
        """Open a link; the seconds until the page has its final picture."""
        known = {name: element for run in self.kept for name, element in run.items()}
        request = BackMsg()
        request.rerun_script.page_name = page
        request.rerun_script.query_string = f"link={link}"
        request.rerun_script.cached_message_hashes.extend(known)
        began = time.perf_counter()
        await self.socket.send(request.SerializeToString())
        while (elements := await self.drawing(known)) is None:
            self.found.redraws[page] += 1
        waited = time.perf_counter() - began
        self.found.errors += [f"/{page}: {fault}" for fault in faults(page, elements)]
        return waited

    async def drawing(self, known: dict[str, Element]) -> list[Element] | None:
        """The elements of one run of the page, or None if the server will draw it again."""
        elements: list[Element] = []
        large: dict[str, Element] = {}
        while True:
            reply = ForwardMsg.FromString(await self.socket.recv(decode=False))
            if reply.HasField("script_finished"):
                if reply.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                    return None
                self.kept.append(large)
                return elements
            elements.append(known[reply.ref_hash] if reply.ref_hash else reply.delta.new_element)
            if reply.ref_hash or reply.metadata.cacheable:
                large[reply.ref_hash or reply.hash] = elements[-1]


def faults(page: str, elements: list[Element]) -> Iterator[str]:
    yield from (element.exception.message for element in elements if element.HasField("exception"))
    components = {element.bidi_component.component_name for element in elements}
    charts = any(element.HasField("plotly_chart") for element in elements)
    if not {"graph": "live-mount" in components, "growth": charts}.get(
        page, "player" in components
    ):
        yield "no picture"


@asynccontextmanager
async def open_tab(address: str, found: Findings) -> AsyncIterator[Tab]:
    url = f"{address.replace('http', 'ws')}/_stcore/stream"
    streamlit = [Subprotocol("streamlit")]
    async with connect(
        url, subprotocols=streamlit, max_size=None, proxy=None, open_timeout=PATIENCE
    ) as socket:
        yield Tab(socket, found)


async def student(address: str, found: Findings, rng: Random, end: float) -> None:
    await asyncio.sleep(rng.uniform(0, PAUSE[1]))
    async with open_tab(address, found) as tab:
        while time.monotonic() < end:
            page = rng.choice(list(LIGHT))
            found.waits[page].append(await tab.click(page, new_graph(LIGHT[page])))
            await asyncio.sleep(min(rng.uniform(*PAUSE), end - time.monotonic()))


async def heavy_user(address: str, found: Findings, page: str, links: Iterator[str]) -> None:
    async with open_tab(address, found) as tab:
        for link in links:
            await tab.click(page, link)
            found.ended[page] += 1


async def watch_memory(server: psutil.Process, found: Findings) -> None:
    while True:
        found.memory = max(found.memory, server.memory_info().rss)
        await asyncio.sleep(0.05)


async def alone(address: str, server: psutil.Process) -> dict[str, tuple[float, float]]:
    """For each page, a click's median wait and its mean processor time on an idle server."""
    idle, found = {}, Findings()
    async with open_tab(address, found) as tab:
        for page, graph in LIGHT.items():
            await tab.click(page, new_graph(graph))  # imports
            before = sum(server.cpu_times()[:2])
            waits = [await tab.click(page, new_graph(graph)) for _ in range(IDLE_CLICKS)]
            idle[page] = median(waits), (sum(server.cpu_times()[:2]) - before) / IDLE_CLICKS
    if found.errors:
        sys.exit("\n".join(found.errors))
    return idle


async def together(address: str, server: psutil.Process, users: int, seconds: float) -> Findings:
    found, end = Findings(), time.monotonic() + seconds
    long_work = {**{page: heavy_runs(page) for page in HEAVY}, "growth": sweeps()}
    async with asyncio.TaskGroup() as group:
        others = [
            group.create_task(watch_memory(server, found)),
            *(group.create_task(heavy_user(address, found, *work)) for work in long_work.items()),
        ]
        students = [
            group.create_task(student(address, found, Random(user), end)) for user in range(users)
        ]
        _, starved = await asyncio.wait(students, timeout=seconds + PATIENCE)
        found.errors += ["A student had no answer."] * len(starved)
        for task in [*others, *starved]:
            task.cancel()
    return found


def report(idle: dict[str, tuple[float, float]], found: Findings) -> bool:
    """Print the figures, and say whether they keep to the targets."""
    print("| Page | Clicks | Processor | Idle | Loaded | 95th percentile | Slowest | Ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    ratios = []
    for page, (wait, processor) in idle.items():
        waits = found.waits[page]
        if len(waits) < 2:
            found.errors.append(f"/{page}: too few clicks")
            continue
        slow = quantiles(waits, n=20, method="inclusive")[-1]
        ratios.append(slow / wait)
        times = processor, wait, median(waits), slow, max(waits)
        cells = " | ".join(f"{1000 * t:,.0f} ms" for t in times)
        print(f"| /{page} | {len(waits)} | {cells} | {ratios[-1]:.1f}× |")
    runs = ", ".join(f"{found.ended[page]} on /{page}" for page in HEAVY)
    print(f"\nPeak memory {found.memory / 1e6:,.0f} MB. Heavy runs that ended: {runs}.")
    print(f"{found.ended['growth']} sweeps ended; they were drawn {found.redraws['growth']} times.")
    print(f"{len(found.errors)} errors.", *found.errors[:5], sep="\n")
    return not found.errors and max(ratios) <= TARGET_RATIO and found.memory <= TARGET_MEMORY


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--users", type=int, default=80, help="students (default: 80)")
    parser.add_argument("--seconds", type=int, default=120, help="under load (default: 120)")
    asked = parser.parse_args()
    if asked.users < 1 or asked.seconds < 1:
        parser.error("--users and --seconds must be at least 1")
    with suppress(OSError):
        print(f"The machine's load before the run: {os.getloadavg()[0]:.1f}\n")
    with serving() as (address, process):
        server = psutil.Process(process.pid)
        idle = asyncio.run(asyncio.wait_for(alone(address, server), 5 * PATIENCE))
        found = asyncio.run(together(address, server, asked.users, asked.seconds))
    if not report(idle, found):
        limits = f"a ratio of {TARGET_RATIO}, {TARGET_MEMORY / 1e9:g} GB and no errors"
        sys.exit(f"This class is beyond the server's capacity, which means {limits}.")


if __name__ == "__main__":
    main()
