import base64
import re
import subprocess
import sys

import pytest
from starlette.testclient import TestClient

from clausework.packs.library import standard_library
from clausework.web.app import create_app


@pytest.fixture
def client(tmp_path):
    """The application without a socket. Its record is record.db in the test's folder."""
    return TestClient(create_app(standard_library(), tmp_path / "record.db"), "http://127.0.0.1:8318")


@pytest.fixture
def upload():
    def upload(name, content):
        data = content if isinstance(content, bytes) else content.encode()
        return {"file": name, "content": base64.b64encode(data).decode()}

    return upload


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    """That of `clausework serve`, started as a user starts it, in an empty folder."""
    command = [sys.executable, "-m", "clausework", "serve", "--port", "0"]
    folder = tmp_path_factory.mktemp("served")
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, address):
    """The page with its first result. A script error, a breach of its policy or a request elsewhere fails."""
    from playwright.sync_api import expect

    expect.set_options(timeout=20_000)
    page, faults = browser.new_page(viewport={"width": 1280, "height": 800}), []
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    page.on("request", lambda request: address not in request.url and faults.append(request.url))
    page.on("response", lambda response: response.status not in (200, 422) and faults.append(response.url))
    page.goto(address)
    page.wait_for_selector("[data-phase=current] #in-V_u")
    yield page
    page.context.close()
    assert not faults
