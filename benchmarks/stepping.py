"""Click to paint: the player against a button that redraws with `st.pyplot`, in one browser.

Run with `python -m benchmarks.stepping`.
"""

from pathlib import Path
from statistics import median

from playwright.sync_api import Page

from scripts.harness import PROJECTOR, chromium, serving, visit

CLICKS = 100
TARGET = 20

# The time from a click until the watched element has changed and been painted. It includes the
# wait for the screen's next frame, which at 60 Hz is 8 ms on average.
TIME_CLICK = """async ([button, watched]) => {
  const look = () => watched.querySelector("img")?.currentSrc ?? watched.textContent;
  const loaded = () => watched.querySelector("img")?.complete ?? true;
  const [before, began] = [look(), performance.now()];
  button.click();
  do await new Promise(requestAnimationFrame);
  while (look() === before || !loaded());
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - began;
}"""


TIME_WORK = """(button) => {
  const began = performance.now();
  button.click();
  button.getBoundingClientRect();  // forces style and layout
  return performance.now() - began;
}"""


def click_to_paint(page: Page, watched: str) -> list[float]:
    times = []
    for _ in range(CLICKS):
        button = page.get_by_role("button", name="Next step").element_handle()
        times.append(page.evaluate(TIME_CLICK, [button, page.locator(watched).element_handle()]))
        page.wait_for_timeout(200)
    return times


def main() -> None:
    with chromium() as browser:
        page = browser.new_page(viewport=PROJECTOR)
        with serving(Path(__file__).with_name("pyplot_app.py")) as (address, _):
            visit(page, address)
            peer = median(click_to_paint(page, '[data-testid="stMain"]'))
        with serving() as (address, _):
            visit(page, f"{address}/tsp?example=dodecahedron")
            page.get_by_role("slider", name="Step").fill("9000")
            times = click_to_paint(page, ".player .sentence")
            button = page.get_by_role("button", name="Next step")
            work = median(button.evaluate(TIME_WORK) for _ in range(CLICKS))
    ratio = peer / median(times)
    print(f"st.pyplot: median {peer:.0f} ms")
    print(f"player:    median {median(times):.1f} ms, slowest {max(times):.1f} ms")
    print(f"           of which script and layout: {work:.1f} ms")
    print(f"ratio {ratio:.1f}×, target {TARGET}×: {'met' if ratio >= TARGET else 'MISSED'}")


if __name__ == "__main__":
    main()
