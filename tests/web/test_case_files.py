import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from clausework.base import strict_yaml
from clausework.packs.library import standard_library
from clausework.reports.audit.recorded import Shown
from clausework.web.documents import case_text
from support import EXAMPLES

WHOLE = """\
# Grid line 4
project: {name: "Müller & Söhne #2", number: "007", client: "no"}
code: aci318-25
inputs: {f_c: 4000 psi}
loads: {W: strength, T: 1.6}
checks:
  - mark: "010"
    type: corbel
    assembly: Seat 4
    inputs:
      # From the frame model
      V_u: {D: 20 kip, L: 50 kip, W: -3 kip}
      A_sc: "(6) #5"   # as drawn
      a_v: 4 1/2 in    # with tolerance
      b_w: 1'-2"
    attest:
      front_anchorage: {by: AB, date: 2026-03-02, note: "Bar #5: welded", seen: 0123abcd, met: false}
  - mark: W1
    code: pci-6
    type: weld-group
    assembly: Seat 4
    inputs:
      P_y: ='010'.V_u
      welds:
        - {x_1: 0 in, y_1: 0 in, x_2: 0 in, y_2: 6 in}  # left
"""


def loaded(text):
    return yaml.load(text, yaml.BaseLoader)


def test_a_file_that_was_not_changed_is_saved_as_it_was(client, upload):
    opened = client.post("/api/open", json=upload("seat.yaml", WHOLE)).json()
    assert opened["case"] == loaded(WHOLE)
    assert client.post("/api/save", json=opened).content.decode() == WHOLE


def test_a_changed_file_keeps_all_else_with_its_comments(client, upload):
    opened = client.post("/api/open", json=upload("seat.yaml", WHOLE.encode("utf-16"))).json()
    inputs = opened["case"]["checks"][0]["inputs"]
    inputs["A_sc"] = "4-#7"
    del inputs["a_v"]
    saved = client.post("/api/save", json=opened).content.decode()
    assert loaded(saved) == opened["case"]
    assert saved.startswith("# Grid line 4\n") and "# From the frame model\n      V_u:" in saved
    assert '"4-#7"  # as drawn' in saved and "}  # left" in saved and "with tolerance" in saved


@pytest.mark.parametrize(
    ("before", "after", "kind"),
    [
        ('"(6) #5"', "(6) #5", "cut-short"),
        ("      b_w:", "      a_v:", "repeated-key"),
        ("    assembly:", "    assembley:", "unknown-key"),
    ],
)
def test_a_file_that_the_form_would_not_hold_whole_is_refused(client, upload, before, after, kind):
    response = client.post("/api/open", json=upload("seat.yaml", WHOLE.replace(before, after, 1)))
    (problem,) = response.json()["problems"]
    assert (problem["kind"], problem["file"]) == (kind, "seat.yaml") and problem["line"]


@given(st.text(min_size=1).filter(lambda text: text == text.strip()))
def test_any_text_is_saved_as_text(text):
    case = {"project": {"name": text}, "checks": [{"mark": text, "inputs": {"x": [{"y": text}]}}]}
    assert strict_yaml.load(case_text(case, "", standard_library()), "saved") == case


def verdicts(client, opened):
    return [check["verdict"] for check in client.post("/api/check", json=opened).json()["checks"]]


def test_an_opened_attestation_stands_until_an_input_that_it_concerns_is_changed(client, upload):
    text = (EXAMPLES / "assemblies" / "beam-on-corbel.yaml").read_text(encoding="utf-8")
    opened = client.post("/api/open", json=upload("seat.yaml", text)).json()
    assert verdicts(client, opened) == ["pass", "pass", "pass"]
    assert client.post("/api/save", json=opened).content.decode() == text
    opened["case"]["checks"][1]["inputs"]["A_sc"] = "5-#6"
    assert verdicts(client, opened)[:2] == ["pass", "review"]
    saved = client.post("/api/save", json=opened).content
    reopened = client.post("/api/open", json=upload("seat.yaml", saved)).json()
    assert verdicts(client, reopened)[:2] == ["pass", "review"]


def test_an_attestation_does_not_cover_a_value_that_could_not_be_read(client, upload, corbel):
    corbel["checks"][0]["inputs"]["A_sc"] = "six"
    opened = client.post("/api/open", json=upload("slip.yaml", yaml.safe_dump(corbel))).json()
    opened["case"]["checks"][0]["inputs"]["A_sc"] = "6-#5"
    assert verdicts(client, opened) == ["review"]


def test_a_report_that_is_worded_otherwise_than_its_run_says_so(client, corbel, monkeypatch):
    client.post("/api/report", json={"case": corbel, "format": "md"})
    assert "Clausework-Caveat" not in client.post("/api/runs/1/report", json={"format": "md"}).headers
    monkeypatch.setattr("clausework.web.routes.record.shown_again", lambda *_: Shown(b"", "Reworded."))
    assert client.post("/api/runs/1/report", json={}).headers["Clausework-Caveat"] == "Reworded."


def test_the_result_is_that_of_the_command_line(client, run, corbel):
    expected = run("check", EXAMPLES / "corbel.yaml", "--format", "json", "--no-record", "--units", "si")
    assert client.post("/api/check", json={"case": corbel, "units": "si"}).json() == expected.json()


def test_only_a_report_is_recorded_and_the_command_line_can_replay_it(client, run, corbel, tmp_path):
    for route in ("live", "working", "save"):
        assert client.post(f"/api/{route}", json={"case": corbel}).status_code == 200
    assert client.get("/api/runs").json()["runs"] == [] and not (tmp_path / "record.db").exists()
    response = client.post("/api/report", json={"case": corbel, "format": "html"})
    (listed,) = run("audit", "list", "--store", "record.db", "--format", "json").json()["runs"]
    assert response.headers["Clausework-Run"] == "1" and listed["digest"] in response.text
    assert run("audit", "replay", 1, "--store", "record.db").exit_code == 0
    assert client.post("/api/runs/1/report", json={"format": "html"}).text == response.text


def test_a_row_of_a_schedule_opens_with_the_rows_that_it_takes_values_from(client, upload):
    rows = "mark,a [in],l_w [in],n,F_exx [ksi],P_u\n"
    rows += "W1,0.25,4,2,70,35 kip\nW2,0.25,4,2,70,10 kip\nW3,0.25,4,2,70,=W1.P_u / 2\n"
    schedule = upload("welds.csv", rows) | {"code": "pci-6", "type": "fillet-weld"}
    opened = client.post("/api/schedule/case", json=schedule | {"row": 3}).json()
    checks = client.post("/api/check", json=opened).json()["checks"]
    loads = {check["mark"]: check["inputs"]["P_u"]["value"] for check in checks}
    assert loads == pytest.approx({"W1": 35, "W3": 17.5})
