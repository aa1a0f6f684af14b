import pytest

import clausework
from support import BARE_CORBEL, EXAMPLES


def test_the_library_prints_and_records_nothing_unless_asked(run, write, corbel, tmp_path, capsys):
    path = write("job.yaml", corbel)
    assert clausework.check_file(path).verdict == "pass"
    assert (list(tmp_path.iterdir()), *capsys.readouterr()) == ([path], "", "")
    clausework.check_file(path, store="job.db")
    clausework.check_schedule(EXAMPLES / "corbels.yaml", store="job.db")
    assert [run("audit", "replay", number, "--store", "job.db").exit_code for number in (1, 2)] == [0, 0]


@pytest.mark.parametrize(
    ("format", "start"),
    [
        ("pdf", b"%PDF"),
        ("html", b"<!"),
        ("md", b"#"),
        ("text", b"INCOMPLETE"),
        ("json", b"{"),
        ("xlsx", b"PK"),
    ],
)
def test_a_single_result_can_be_reported(format, start):
    assert clausework.report(clausework.check("aci318-25", "corbel", BARE_CORBEL), format).startswith(start)


def test_the_public_names_are_these():
    assert sorted(clausework.__all__) == [
        *("Batch", "ClauseworkError", "InputError", "Library", "PackError", "Project", "Quantity", "Result"),
        *(
            "Schedule",
            "Status",
            "__version__",
            "check",
            "check_file",
            "check_many",
            "check_schedule",
            "report",
        ),
    ]
    assert all(hasattr(clausework, name) for name in clausework.__all__)
