import os
import re
import shutil
import subprocess
import sys
from threading import Thread

import pytest
from fastapi.testclient import TestClient

from cdmcheck.web.app import create_app
from helpers.web_user import User

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="session")
def client():
    return TestClient(create_app(), base_url="http://localhost")


@pytest.fixture(scope="session")
def server():
    """The address of `cdmcheck serve`, on a free port."""
    command = [sys.executable, "-m", "cdmcheck", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            line = process.stderr.readline()
            found = re.search(r"http://127\.0\.0\.1:\d+/", line)
            assert found, line
            Thread(target=shutil.copyfileobj, args=(process.stderr, sys.__stderr__), daemon=True).start()
            yield found[0]
        finally:
            process.terminate()


# Playwright keeps an event loop running in this thread, so it is stopped before other modules' tests.
@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=[*QUIET, "--disable-gpu"])
        yield launched
        launched.close()


@pytest.fixture
def locale():
    return "en-GB"


@pytest.fixture
def user(browser, server, locale):
    """Someone at the start page of an empty browser. No script may fail, and nothing may come from elsewhere."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, base_url=server, locale=locale)
    faults = []
    context.on("weberror", lambda error: faults.append(error.error.stack))
    context.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
    context.on("request", lambda sent: sent.url.startswith((server, "data:", "blob:")) or faults.append(sent.url))
    yield User(context.new_page())
    context.close()
    assert faults == []
