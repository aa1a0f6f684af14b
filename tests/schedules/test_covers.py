"""A case file that names a schedule."""

import shutil

import pytest
import yaml

import clausework
from clausework.schedules.jobs import job_case, read_job, run_job
from support import EXAMPLES


@pytest.fixture
def cover(tmp_path):
    shutil.copy(EXAMPLES / "corbels.csv", tmp_path)
    return yaml.load((EXAMPLES / "corbels.yaml").read_text("utf-8"), yaml.BaseLoader)


def test_an_attestation_holds_only_for_the_marks_that_it_lists(write, cover):
    schedule = clausework.check_schedule(write("c.yaml", cover))
    assert schedule.verdicts.tolist() == ["pass", "pass", "fail", "pass", "review"]
    assert schedule.utilizations[2] == pytest.approx((1.2 * 26 + 1.6 * 62) / 117.6)
    assert schedule.details["name"] == "Riverside garage"


def test_a_digest_is_judged_row_by_row(write, cover):
    seen = clausework.check_schedule(write("c.yaml", cover)).check("C1").step("bar_stress").seen
    cover["attest"]["corbel.bar_stress"]["seen"] = seen
    assert clausework.check_schedule(write("c.yaml", cover)).verdicts[:2].tolist() == ["pass", "review"]


def test_a_cell_comes_before_a_shared_input_and_a_blank_one_takes_it(write, cover, tmp_path):
    text = (tmp_path / "corbels.csv").read_text()
    write("corbels.csv", text.replace(",4000,6-#5", ",,6-#5", 1))
    cover["inputs"]["f_c"] = "3000 psi"
    # 0.2 f'c governs: 0.75 x 600 psi x 14 in x 14 in = 88.2 kip.
    found = clausework.check_schedule(write("c.yaml", cover)).utilizations[:2]
    assert found == pytest.approx([104 / 88.2, (1.2 * 18 + 1.6 * 40) / 117.6])


def test_its_own_checks_may_take_values_from_rows(write, cover, corbel):
    cover["checks"] = [corbel["checks"][0] | {"mark": "X"}]
    cover["checks"][0]["inputs"]["V_u"] = "=C3.V_u"
    schedule = clausework.check_schedule(write("c.yaml", cover))
    assert (schedule.marks[-1], schedule.utilizations[-1]) == ("X", pytest.approx(130.4 / 117.6))


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda case: case["attest"]["corbel.bar_stress"].pop("marks"), "must list the checks"),
        (lambda case: case["attest"]["corbel.bar_stress"].update(marks=["C9"]), "no row marked C9"),
        (lambda case: case["attest"]["corbel.bar_stress"].pop("by"), "who and when"),
        (lambda case: case["inputs"].update(f_yy="60 ksi"), "Did you mean f_y"),
        (lambda case: case["inputs"].update(f_y="60 in"), "is a length"),
        (lambda case: case["inputs"].update(V_u={"S": "9 kip"}), "both here and in"),
        (lambda case: case.update(schedule="gone.csv"), "cannot be read"),
        (lambda case: case.update(schedule="c.yaml"), "must name a .csv"),
    ],
)
def test_a_fault_of_the_case_file_stops_the_run(run, write, cover, change, said):
    change(cover)
    done = run("check", write("c.yaml", cover), "--no-record")
    assert (done.exit_code, done.stdout) == (2, "")
    assert said in done.stderr


def test_the_schedule_is_never_overwritten(run, write, cover):
    assert "is an input" in run("check", write("c.yaml", cover), "-o", "corbels.csv", "--no-record").stderr


def test_a_job_runs_again_without_the_disk(write, cover, tmp_path):
    job, library = read_job(write("c.yaml", cover)), clausework.Library()
    (tmp_path / "corbels.csv").unlink()
    assert run_job(job, library).verdict == "fail"
    assert job_case(job, library).entries[0].inputs["V_u"] == {"D": "20 kip", "L": "50 kip"}


def test_a_row_can_be_explained(run, write, cover):
    assert "117.6 kip" in run("explain", write("c.yaml", cover), "section_size", "--mark", "C3").stdout
