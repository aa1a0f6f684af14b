import json
import os
import subprocess
import sys

import pytest

from support import EXAMPLES

TEXT = (EXAMPLES / "corbel.yaml").read_text("utf-8")


def line_of(text):
    return TEXT[: TEXT.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("N_uc: 6.4 kip", "Nuc: 6.4 kip", "Did you mean N_uc?"),
        (
            "V_u: 104 kip",
            "V_u: 80 in",
            'V_u is a force, but "80 in" is a length. Write it like "80 kip" or "356 kN"',
        ),
        ("V_u: 104 kip", "V_u: 104", "has no unit"),
        ("V_u: 104 kip", "V_u: .nan", "number"),
        ("V_u: 104 kip", "V_u:", "blank"),
        ("V_u: 104 kip", "V_u: none", "cannot be none"),
        ("V_u: 104 kip", "A_sc_req: 1 in^2", "worked out by the check"),
        ("f_c: 4000 psi", "f_c: 34,474 MPa", "comma"),
        ("b_w: 14 in", "b_w: -14 in", "must be more than 0"),
        ("d: 14 in", "d: 16 in", "h (15.375 in)"),
        ("d: 14 in", "h: 14 in", "repeated"),
        ('A_sc: "6-#5"', "A_sc: (6) #5", "in quotes"),
        ('A_sc: "6-#5"', "A_sc: 6 #5", "in quotes"),
        ('A_sc: "6-#5"', 'A_sc: "6-#12"', "no #12 bar"),
        ("interface: monolithic", "interface: monolitic", "Did you mean monolithic?"),
        ("code: aci318-25", "code: aci318-26", "no code called aci318-26"),
        ("type: corbel", "type: corbels", "Did you mean corbel?"),
        ("    attest:", "    atest:", "Did you mean attest?"),
        ("mark: C1", "mark: C #1", "in quotes"),
        ("      b_w: 14 in", "\tb_w: 14 in", "tabs"),
    ],
)
def test_bad_input_names_its_file_line_and_fix(run, write, old, new, message):
    done = run("check", write("job.yaml", TEXT.replace(old, new)).name, "--no-record")
    assert (done.exit_code, done.stdout) == (2, "")
    assert done.stderr.startswith(f"job.yaml:{line_of(old)}: ")
    assert message in done.stderr


def test_all_the_faults_of_a_file_are_reported_together(run, write):
    text = TEXT.replace("V_u: 104 kip", "V_u: 104").replace("b_w: 14 in", "b_w: 0 in").replace("c_c:", "cc:")
    done = run("check", write("job.yaml", text.replace("c_tie:", "s:")), "--no-record")
    assert len(done.stderr.splitlines()) == 4


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not a case file"),
        (b"- 1", "not a case file"),
        (b"code: aci318-25\nchecks: []", "no checks"),
        (b"code: aci318-25\nchecks: [{mark: A}]", "type is missing"),
        (b"checks: [[], 3, {inputs: []}]", "must be a mapping"),
        (b"code: cp65\ntype: nib\nchecks: [{mark: A}, {mark: A}]", "already used"),
        (b"code: cp65\ntype: nib\ninputs: {zz: 1}\nchecks: [{mark: A}]", "zz is not an input"),
        (b"code: cp65\ntype: nib\nchecks: [{inputs: {f_c: 30 MPa}}]", "cube"),
        (b"a: 1\n---\nb: 2", "second YAML document"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0\x81", "not a"),
        (b"[" * 5000, "nesting limit"),
        (
            b"a0: &a0 [x, x]\n"
            + b"".join(b"a%d: &a%d [*a%d, *a%d]\n" % (i + 1, i + 1, i, i) for i in range(40)),
            "alias",
        ),
        (b"a: &a [*a]", "no anchor"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_no_case_file_is_refused(run, write, content, message):
    done = run("check", write("job.yaml", content), "--no-record")
    assert done.exit_code == 2
    assert message in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_a_file_is_read_however_it_was_saved(run, write, encoding, newline):
    text = (
        TEXT.replace("Riverside", "Café")
        .replace("104 kip", "104\u00a0kip")
        .replace("monolithic", "Monolithic")
    )
    found = run(
        "check", write("job.yaml", text.replace("\n", newline).encode(encoding)), "--format", "json"
    ).json()
    assert (found["verdict"], found["project"]["name"]) == ("pass", "Café garage")


def test_json_is_a_case_file_too(run, write, corbel):
    corbel["checks"][0]["mark"] = "C\U0001f3d7"
    done = run("check", write("job.json", json.dumps(corbel, indent="\t").encode()), "--format", "json")
    assert (done.exit_code, done.json()["checks"][0]["mark"]) == (0, "C\U0001f3d7")


@pytest.mark.parametrize("mark", ["007", "16.10", "1:10", "no"])
def test_a_mark_stays_the_text_that_was_typed(run, write, mark):
    path = write("job.yaml", TEXT.replace("mark: C1", f"mark: {mark}"))
    assert run("check", path, "--format", "json").json()["checks"][0]["mark"] == mark


def test_shared_inputs_serve_the_checks_that_take_them(run, write, corbel):
    first = corbel["checks"][0]
    corbel["inputs"] = first.pop("inputs")
    corbel["checks"] += [first | {"mark": "C2", "inputs": {"V_u": "130 kip"}}]
    done = run("check", write("job.yaml", corbel), "--format", "json")
    assert [check["verdict"] for check in done.json()["checks"]] == ["pass", "fail"]
    assert (done.exit_code, done.json()["verdict"]) == (1, "fail")


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        ("", "", 0),
        ("104 kip ", "130 kip ", 1),
        ("4 1/2 in", "15 in", 1),
        ("V_u:", "# V_u:", 3),
        ("corbel.bar_", "# ", 3),
    ],
)
def test_the_exit_status_follows_the_verdict(run, write, old, new, status):
    assert run("check", write("job.yaml", TEXT.replace(old, new)), "--no-record").exit_code == status


def test_the_text_result_opens_with_the_verdict_and_fits_100_columns(run, write):
    path = write("job.yaml", (EXAMPLES / "corbel-fails.yaml").read_text("utf-8").replace("C2", "C" * 150))
    lines = run("check", path, "--trail", "--no-record").stdout.splitlines()
    assert lines[0].startswith("FAIL")
    assert any(line.startswith("Governed by 16.5.5.1 primary_steel") for line in lines[:4])
    assert max(map(len, lines)) <= 100


def test_results_can_be_shown_in_si(run):
    check = run("check", EXAMPLES / "corbel.yaml", "--format", "json", "--units", "si", "--no-record").json()
    assert check["checks"][0]["values"]["M_u"] == {
        "value": pytest.approx(476.8 * 0.112984829),
        "unit": "kN*m",
    }


def test_output_under_a_windows_code_page_does_not_crash(write):
    path = write("job.yaml", TEXT.replace("mark: C1", "mark: 柱-φ1"))
    command = [sys.executable, "-m", "clausework", "check", path, "--trail", "--no-record"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (done.returncode, done.stderr, done.stdout[:4]) == (0, b"", b"PASS")
