import io
import json
import shutil

import numpy as np
import pytest
from pypdf import PdfReader

from clausework.audit.store import Store
from clausework.evaluation import outcome
from support import BARE_CORBEL, EXAMPLES


def test_runs_are_found_by_mark_code_verdict_and_date(check, check_schedule, run):
    def ids(*options):
        return [item["id"] for item in run("audit", "list", *options, "--format", "json").json()["runs"]]

    check(4, mark="A")
    check(9, mark="B%")
    check_schedule()
    first, *_, last = (item.run.recorded_at[:10] for item in Store("clausework.db").runs())
    assert ids() == ids("--code", "demo") == ids("--since", first, "--until", last) == [1, 2, 3]
    assert (ids("--verdict", "fail"), ids("--mark", "B%"), ids("--latest", 2)) == ([2, 3], [2], [2, 3])
    assert 1 in ids("--date", first)
    assert ids("--mark", "S1", "--verdict", "fail") == ids("--mark", "%") == ids("--code", "cp65") == []
    assert ids("--date", "2001-01-01") == ids("--until", "2001-01-01") == ids("--since", "2999-01-01") == []
    text = run("audit", "list", "--mark", "S2").stdout
    assert ("S2" in text, "1.50" in text, "S3" in text) == (True, True, False)


@pytest.mark.parametrize("format", ["text", "json", "md", "html", "csv"])
def test_show_gives_the_same_bytes_when_the_input_and_the_pack_are_gone(
    format, check, check_schedule, run, tie, tmp_path
):
    options = ("--format", format, "--units", "si")
    then = [check(6, *options).stdout_bytes, check_schedule(*options).stdout_bytes]
    shutil.rmtree(tie)
    written = [(tmp_path / name).read_bytes() for name in ("job.yaml", "rows.csv")]
    for name in ("job.yaml", "rows.csv"):
        (tmp_path / name).unlink()
    assert all(then)
    assert [run("audit", "show", id, "--format", format).stdout_bytes for id in (1, 2)] == then
    assert [run("audit", "show", id, "--input").stdout_bytes for id in (1, 2)] == written
    assert [run("audit", "replay", id).exit_code for id in (1, 2)] == [0, 0]
    assert "--provisions" in run("audit", "replay", 1, "--current").stderr


def test_links_combinations_overlays_and_sketches_come_from_the_record(run, write):
    office = write(
        "office/pack.yaml", "title: Office\nbased_on: aci318-25\nstanding: inherited\nkeep_numbers: true\n"
    ).parent
    checks = [
        {"mark": "C1", "inputs": BARE_CORBEL | {"V_u": {"D": "20 kip", "L": "50 kip"}}},
        {"mark": "C2", "code": "aci318-14", "inputs": BARE_CORBEL | {"V_u": "=C1.V_u / 2"}},
    ]
    case = write("job.yaml", {"code": "office", "type": "corbel", "checks": checks})
    result = run("check", case, "--provisions", office, "--format", "html")
    then = result.stdout
    shutil.rmtree(office)
    assert "<svg" in then, result.stderr
    assert run("audit", "show", 1, "--format", "html").stdout == then
    linked = run("audit", "show", 1, "--format", "json").json()["checks"][1]["inputs"]["V_u"]
    assert (linked["origin"], linked["value"]) == ("linked", pytest.approx((1.2 * 20 + 1.6 * 50) / 2))
    assert "1.6" in Store("clausework.db").runs()[0].checks[0].combination


def test_a_case_file_is_kept_with_the_schedule_that_it_names(run, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "job", ignore=shutil.ignore_patterns("*.db"))
    then = run("check", "job/corbels.yaml", "--store", "clausework.db").stdout
    shutil.rmtree(tmp_path / "job")
    assert len(Store("clausework.db").load(1).job.files) == 2
    assert run("audit", "show", 1).stdout == then


def test_a_failing_run_is_shown_with_the_same_cures(run):
    then = run("check", EXAMPLES / "corbel-fails.yaml", "--store", "clausework.db").stdout
    assert "aci318-25/corbel.design.yaml" in Store("clausework.db").load(1).provisions
    assert run("audit", "show", 1).stdout == then


def test_the_digest_on_a_pdf_proves_its_run(check, run):
    check(4, "-o", "calc.pdf")
    digest = Store("clausework.db").load(1).run.digest
    run("audit", "show", 1, "-o", "again.pdf")
    for name in ("calc.pdf", "again.pdf"):
        assert digest in PdfReader(name).pages[0].extract_text()
    assert "Run 1" in run("audit", "verify", "--digest", digest).stdout


@pytest.mark.parametrize("id", [0, 2, 10**30])
def test_an_unknown_run_is_named(id, check, run):
    check(4)
    result = run("audit", "show", id)
    assert (result.exit_code, f"no run {id}" in result.stderr) == (2, True)


def test_a_schedule_keeps_a_row_a_check_and_its_values_as_documented(check_schedule, sql):
    check_schedule("--units", "si")
    assert sql("SELECT mark, verdict, utilization FROM checks") == [
        ("S1", "pass", 2 / 8),
        ("S2", "fail", 12 / 8),
        ("S3", "pass", 12 / 16),
        ("S4", "error", None),
    ]
    assert "heavy" in sql("SELECT result FROM checks WHERE mark = 'S4'")[0][0]
    [(content,)] = sql(
        "SELECT content FROM runs, json_each(value_files) v JOIN files f ON f.digest = v.value"
    )
    archive = np.load(io.BytesIO(content))
    about = json.loads(archive["about"].item())
    assert (archive["position"][:3].tolist(), about["units"]["R"]) == ([1, 2, 3], "kN")
    assert archive["value:R"][:3] == pytest.approx(np.array([8, 8, 16]) * 4.4482216)
    assert [about["words"]["is_light"][i] for i in archive["value:is_light"][:3]] == [True, False, False]
    assert [about["statuses"][i] for i in archive["status:holds"][:3]] == ["pass", "fail", "pass"]


def test_replay_with_the_current_provisions_lists_what_a_change_does(check, check_schedule, run, tie):
    def replayed(id):
        result = run("audit", "replay", id, "--current", "--provisions", tie, "--format", "json")
        found = {(d["mark"], d["what"]): (d["recorded"], d["now"]) for d in result.json()["differences"]}
        assert (result.exit_code, result.json()["changed_files"]) == (int(bool(found)), ["demo/part.yaml"])
        return found

    check(6)
    check_schedule()
    part = tie / "part.yaml"
    part.write_text(part.read_text() + "# A comment changes no result.\n")
    assert replayed(1) == replayed(2) == {}
    part.write_text(part.read_text().replace("8 kip", "4 kip"))
    strengths = ({"value": 8, "unit": "kip"}, {"value": 4, "unit": "kip"})
    case, rows = replayed(1), replayed(2)
    assert case["T1", "verdict"] == case["T1", "trail part.holds status"] == ("pass", "fail")
    assert case["T1", "values R"] == rows["S1", "values R"] == strengths
    assert (rows["S1", "utilization"], {mark for mark, _ in rows}) == ((0.25, 0.5), {"S1", "S2"})
    assert "8 kip" in run("audit", "replay", 1, "--current", "--provisions", tie).stdout
    assert run("audit", "replay", 1).exit_code == 0
    part.write_text(part.read_text() + '  - {id: small, clause: "4", says: New., require: P <= 3 kip}\n')
    assert replayed(1)["T1", "trail part.small"] == (None, "fail")
    assert ("", "trail part.small status") in replayed(2)


def test_another_engines_numbers_are_never_shown_as_the_old_runs(check, check_schedule, run, monkeypatch):
    then = check(6, "--format", "json").json()
    check_schedule()
    ratio = outcome._ratio
    monkeypatch.setattr(outcome, "_ratio", lambda *sides: ratio(*sides) * 0.9)
    assert run("audit", "show", 1, "--format", "json").json() == then
    assert run("audit", "show", 2, "--format", "json").json()["checks"][2]["utilization"] == 0.75
    for id in (1, 2):
        text, report = (run("audit", "show", id, "--format", format) for format in ("text", "html"))
        assert ("0.75" in text.stdout, "0.67" in text.stdout, "audit replay" in text.stderr) == (
            True,
            False,
            True,
        )
        assert (report.exit_code, report.stdout) == (2, "")
        assert run("audit", "replay", id).exit_code == 1


def test_a_later_releases_wording_does_not_withhold_a_report(check, run, monkeypatch):
    check(6)
    monkeypatch.setattr("clausework.evaluation.result.Result.assumptions", ["Reworded."])
    result = run("audit", "show", 1, "--format", "md")
    assert (result.exit_code, "words them otherwise" in result.stderr) == (0, True)
