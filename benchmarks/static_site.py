"""The first picture of each page: on the static site, and in the app while it is running.

Run with `python -m benchmarks.static_site [FOLDER]`, where FOLDER holds a written site.
Each visit is a new student's, with an empty cache. The app has shown the page once before.
"""

import argparse
import sys
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from below2n.hosts.command.site import write
from below2n.topics.registry import TOPICS
from scripts.harness import PROJECTOR, chromium, serving, serving_files

PAGES = ["", "graph", *TOPICS, "lessons"]
MOST_BYTES = 1_000_000

# Until a vertex has been drawn and painted: milliseconds from the navigation, and bytes.
PAINTED = """async () => {
  const drawn = () =>
    [...document.querySelectorAll("div")].some((box) => box.shadowRoot?.querySelector(".vertex"));
  while (!drawn()) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  const sizes = performance.getEntries().map((entry) => entry.encodedBodySize ?? 0);
  return [performance.now(), sizes.reduce((sum, size) => sum + size)];
}"""


def first_picture(browser: Browser, address: str) -> tuple[float, int]:
    with browser.new_context(viewport=PROJECTOR) as student:
        page = student.new_page()
        page.goto(address, wait_until="commit")
        milliseconds, size = page.wait_for_function(PAINTED, timeout=120_000).json_value()
        return milliseconds, size


def compare(folder: Path, repeats: int) -> bool:
    """Whether the site is never later, and always small enough."""
    good = True
    print("| Page | App | Site | Site ÷ app | Fetched by the site |\n|---|--:|--:|--:|--:|")
    with serving() as (app, _), serving_files(folder) as site, chromium() as browser:
        for page in PAGES:
            addresses = f"{app}/{page}", f"{site}/{page}/" if page else site
            first_picture(browser, addresses[0])
            visits = [[first_picture(browser, each) for each in addresses] for _ in range(repeats)]
            theirs, ours = (median(visit[i][0] for visit in visits) for i in (0, 1))
            size = max(visit[1][1] for visit in visits)
            times = f"{theirs:,.0f} ms | {ours:,.0f} ms | {ours / theirs:.2f}"
            print(f"| /{page} | {times} | {size / 1000:.0f} kB |", flush=True)
            good = good and ours <= theirs and size < MOST_BYTES
    return good


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as fresh:
        if not asked.folder:
            write(Path(fresh), None, None)
        return int(not compare(asked.folder or Path(fresh), asked.repeats))


if __name__ == "__main__":
    sys.exit(main())
