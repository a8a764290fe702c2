"""One user's tab, in the app or on the static site. Both are driven through the same methods."""

from playwright.sync_api import expect

from scripts.harness import PROJECTOR, settle, visit, watch_requests

PYTHON = 300_000  # milliseconds for the site's Python to start, on a loaded machine
SITE_SETTLED = """async () => {
    const idle = () =>
        document.querySelector("h1") &&
        !document.querySelector("[aria-busy=true]:not([hidden] *), [data-kind=waiting] p") &&
        [...document.querySelectorAll(".component")].every((c) => c.shadowRoot.children.length);
    for (let quiet = 0; quiet < 3; quiet = idle() ? quiet + 1 : 0) {
        await new Promise(requestAnimationFrame);
    }
    return true;
}"""


class Host:
    """Leaving it checks for errors, and for requests to anywhere else."""

    def __init__(self, browser, address, **options):
        self.browser, self.address, self.problems = browser, address, []
        self.context = browser.new_context(**{"viewport": PROJECTOR} | options)
        watch_requests(self.context)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.problems.append(str(error)))
        self.context.route(self.is_outside, self.refuse)

    def is_outside(self, url):
        return url.startswith("http") and not url.startswith(f"{self.address}/")

    def refuse(self, route):
        self.problems.append(f"request to {route.request.url}")
        route.abort()

    def __enter__(self):
        return self

    def __exit__(self, kind, *_):
        self.problems += self.page.get_by_test_id("stException").all_inner_texts()
        self.context.close()
        assert kind or not self.problems, self.problems

    def another_user(self, **options):
        return type(self)(self.browser, self.address, **options)

    def wait_turn(self):
        """Until the host is ready for the next click."""

    def wait_for_edits(self):
        self.settle()

    def press(self, name, *, at_once=False):
        if not at_once:
            self.wait_turn()
        self.page.get_by_role(self.role_of(name), name=name, exact=True).click()

    def role_of(self, name):
        return "button"

    def tab(self, name):
        self.wait_turn()
        self.page.get_by_role("tab", name=name).click()
        self.wait_turn()

    def upload(self, name, data):
        box = self.page.locator("input[type=file]:not([aria-label='Hand in'] *)")
        expect(box).to_be_attached()
        self.settle()
        box.set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})

    def paste(self, text):
        self.page.get_by_label("Or paste a graph").fill(text)
        self.press("Read the text")
        self.settle()

    def result(self):
        """The heading of the player's last part."""
        self.settle()
        self.press("Result")
        return self.page.locator(".player .words h2")

    def copied(self):
        """The link to what is on screen, from the host's top."""
        self.press("Copy link")
        link = self.page.get_by_label("Link", exact=True).input_value()
        self.page.keyboard.press("Escape")
        return link.removeprefix(self.address)

    @property
    def sentence(self):
        return self.page.locator(".player .sentence")

    @property
    def subtitle(self):
        return self.page.locator(".heading span")

    @property
    def alerts(self):
        site = ".text:is(.info, .success, .warning, .error), [data-kind=problem] p"
        return self.page.locator(f"[data-testid=stAlert], {site}")


class App(Host):
    def open(self, path):
        visit(self.page, self.address + path)
        return self.page

    def settle(self):
        settle(self.page)

    def wait_turn(self):
        """Streamlit can drop a click or an upload that meets another.

        A test that is about such a meeting asks for `at_once`.
        """
        if self.page.get_by_test_id("stApp").count():
            settle(self.page, frames=2)

    def wait_for_edits(self):
        """Until the server has confirmed every edit, and the page has stopped running."""
        self.page.wait_for_function("below2n.editing.sync?.unconfirmed.size === 0")
        self.settle()

    def go(self, title, *, at_once=False):
        """To another page, in the same session."""
        if not at_once:
            self.wait_turn()
        self.page.get_by_test_id("stTopNavLink").filter(has_text=title).last.click()
        self.settle()

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=label)
        self.settle()
        box.scroll_into_view_if_needed()
        self.settle()  # scrolling closes an open list
        box.click()
        self.page.get_by_role("option", name=option, exact=True).click()
        self.settle()


class Site(Host):
    """Without `python`, the worker never arrives: what is seen then was built beforehand."""

    def __init__(self, browser, address, *, python=True, **options):
        super().__init__(browser, address, **options)
        self.page.on("response", lambda got: got.status >= 400 and self.problems.append(got.url))
        if not python:
            self.context.route("**/worker-*.js", lambda route: route.abort())

    def open(self, path):
        self.page.goto(self.address + path)
        self.settle()
        return self.page

    def settle(self):
        self.page.wait_for_function(SITE_SETTLED, timeout=PYTHON)

    def role_of(self, name):
        """A button that leads to another page is a link."""
        return "link" if name.endswith("→") else "button"

    def go(self, title, *, at_once=False):
        self.page.get_by_role("navigation", name="Pages").get_by_role("link", name=title).click()
        self.settle()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).select_option(label=option)
        self.settle()
