"""Make the README's picture. Run with `make screenshot`."""

from scripts.harness import PROJECTOR, ROOT, chromium, serving, visit

if __name__ == "__main__":
    with serving() as (address, _), chromium() as browser:
        page = browser.new_page(viewport=PROJECTOR)
        visit(page, f"{address}/tsp?step=76")
        page.locator(".map .lit").wait_for()
        page.screenshot(path=ROOT / "docs" / "screenshot.png")
