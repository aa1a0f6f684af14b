"""A damaged schedule is checked or refused. It never ends in any other exception."""

import io
import random
import zipfile
from contextlib import suppress

import clausework
from clausework.reports.output import Options, rendered
from clausework.reports.schedule.starters import schedule_template
from clausework.schedules.jobs import Job, job_case, run_job

LIBRARY = clausework.Library()
SEED = (
    "mark,type,V_u.D [kip],V_u.L,N_u (kip),f_c,A_vf,interface,note\n"
    'A,shear-friction,20,"1,5 kip",0,4000 psi,2-#5,roughened,x\n'
    "B,,20.25,3 kip,=A.N_u,5 ksi,1 in2,monolithic,\n"
)
PIECES = [
    *'",;\t\n\r.=[]()-/# \0\ufeff\u00a0²٣½',
    *(
        "1e999",
        "nan",
        "none",
        "1,000",
        "1.000",
        "mark",
        "code",
        "kip",
        "^99",
        ".W",
        "=B.V_u",
        "9" * 400,
        "sep=;",
    ),
]


def mutated(text, chance, pieces):
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(text))
        text = (
            text[:start]
            + chance.choice([text[:0], *pieces])
            + text[start + chance.choice([0, 0, 1, 3, 12]) :]
        )
    return text


def damaged_workbook(data, chance):
    with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
        target = chance.choice([name for name in archive.namelist() if name.startswith("xl/")])
        pieces = [b"<", b'"', b"9999999", b"ZZZ", b' t="e"', b"<f>1</f>", b"-", b"\xff"]
        for name in archive.namelist():
            part = archive.read(name)
            copy.writestr(
                name, mutated(part, chance, pieces) if name in (target, "xl/worksheets/sheet1.xml") else part
            )
    return file.getvalue()


def attempt(name, data):
    """Whether it was checked."""
    job = Job(name, {name: data}, "aci318-25", "shear-friction")
    with suppress(clausework.InputError):
        schedule = run_job(job, LIBRARY)
        job_case(job, LIBRARY)
        for format in ("text", "json", "csv"):
            rendered(schedule, LIBRARY, format, Options(detail="summary"))
        return True
    return False


def test_damaged_text():
    chance = random.Random(8)
    assert 10 < sum(attempt("s.csv", mutated(SEED, chance, PIECES).encode()) for _ in range(60)) < 60


def test_damaged_workbooks():
    chance, data = random.Random(8), schedule_template(LIBRARY.ruleset("aci318-25", "shear-friction"), "xlsx")
    assert 0 < sum(attempt("s.xlsx", damaged_workbook(data, chance)) for _ in range(40)) < 40


def test_a_schedule_in_which_no_row_can_be_checked_is_still_reported():
    assert attempt("s.csv", b"mark,type\nA,nothing\n")
