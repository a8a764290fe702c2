"""A real server and a real browser, on this computer only: for tests, benchmarks and pictures."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, ViewportSize, sync_playwright

ROOT = Path(__file__).parents[1]
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
PROJECTOR: ViewportSize = {"width": 1366, "height": 768}


def find_chromium() -> str | None:
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)
        yield browser
        browser.close()


@contextmanager
def serving(
    app: Path = ROOT / "app.py", **environment: str
) -> Iterator[tuple[str, subprocess.Popen[bytes]]]:
    """A fresh server; yields its address and its process."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    flags = f"--server.address 127.0.0.1 --server.port {port} --server.headless true"
    flags += " --browser.gatherUsageStats false"
    command = [sys.executable, "-m", "streamlit", "run", str(app), *flags.split()]
    process = subprocess.Popen(command, env=os.environ | environment, stdout=subprocess.DEVNULL)
    address = f"http://127.0.0.1:{port}"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        for _ in range(300):
            try:
                direct.open(f"{address}/_stcore/health", timeout=1).close()
                break
            except OSError:
                time.sleep(0.2)
        yield address, process
    finally:
        process.kill()
        process.wait()


def settle(page: Page, timeout: float = 120_000) -> None:
    """Wait until the script has run and stayed idle for a moment."""
    for _ in range(2):
        page.wait_for_timeout(250)
        page.locator('[data-test-script-state="notRunning"]').wait_for(timeout=timeout)


def visit(page: Page, address: str) -> None:
    page.goto(address)
    page.locator("h1").first.wait_for(timeout=60_000)
    settle(page)
