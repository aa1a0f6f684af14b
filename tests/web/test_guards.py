import re
import socket

import pytest

from clausework.web import app
from support import EXAMPLES, ROOT


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.test"},
        {"Host": "localhost.other.test:8318"},
        {"Origin": "http://other.test"},
        {"Origin": "http://127.0.0.1:9000"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_can_neither_read_nor_record(client, corbel, tmp_path, headers):
    assert client.get("/api/runs", headers=headers).status_code == 403
    assert client.post("/api/report", json={"case": corbel}, headers=headers).status_code == 403
    assert not (tmp_path / "record.db").exists()


def test_the_page_itself_is_answered_under_either_name(client, corbel):
    for host in ("127.0.0.1:8318", "localhost:9000"):
        headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
        assert client.post("/api/check", json={"case": corbel}, headers=headers).status_code == 200
    linked_to = client.get("/", headers={"Sec-Fetch-Site": "cross-site"})
    assert linked_to.status_code == 200
    policy = linked_to.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy and "unsafe" not in policy


def test_a_body_must_be_a_json_object_within_the_limit(client, monkeypatch):
    json_type = {"Content-Type": "application/json"}
    assert client.post("/api/check", content="{}", headers={"Content-Type": "text/plain"}).status_code == 415
    for body in ("[]", "{", "[" * 100_000):
        assert client.post("/api/check", content=body, headers=json_type).status_code == 400
    monkeypatch.setattr(app, "BODY_BYTES", 1000)
    assert client.post("/api/open", content=iter([b" " * 600] * 2), headers=json_type).status_code == 413


def test_no_path_that_a_request_names_is_read(client, upload, write):
    schedule = write("private.csv", (EXAMPLES / "corbels.csv").read_bytes())
    case = {"code": "aci318-25", "type": "corbel", "schedule": str(schedule)}
    cover = upload("cover.yaml", f"code: aci318-25\ntype: corbel\nschedule: '{schedule}'\n")
    for route in ("check", "live", "report", "design"):
        assert client.post(f"/api/{route}", json={"case": case}).status_code == 422
    for route in ("open", "schedule", "report"):
        assert client.post(f"/api/{route}", json=cover).status_code == 422
    assert client.post("/api/schedule", json={"file": str(schedule), "content": ""}).status_code == 422
    for address in (
        "/static/../app.py",
        "/static/%2e%2e/app.py",
        "/api/codes/%2e%2e",
        "/api/codes/cp65/pack",
    ):
        assert client.get(address).status_code in (404, 422)


@pytest.mark.parametrize("route", [key.split()[1] for key in app.ROUTES if key.startswith("POST")])
def test_a_misshapen_request_is_refused_in_words(client, corbel, route):
    misshapen = [
        {},
        {"case": 3, "content": 3},
        {"case": {"checks": [1, None, {"inputs": [], "mark": {}}]}, "from": "x", "to": "y", "for": "V_u"},
        {"case": corbel, "file": [], "mark": 1},
        {"content": "not base64"},
    ]
    for body in misshapen[:2] + misshapen[3:] if route == "/api/save" else misshapen:
        response = client.post(route.replace("{id}", "1"), json=body)
        assert response.status_code == 422 and response.json()["problems"][0]["message"]


def test_a_taken_port_is_named_with_the_fix(run):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        result = run("serve", "--port", port)
    assert result.exit_code == 2 and f"Port {port}" in result.stderr and "--port" in result.stderr


def test_the_manual_lists_every_route():
    listed = re.findall(r"^\| `((?:GET|POST) /api/[^`]*)`", (ROOT / "docs/web.md").read_text("utf-8"), re.M)
    assert sorted(listed) == sorted(app.ROUTES)
