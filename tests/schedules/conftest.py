import csv
import io
import json

import pytest

import clausework
from clausework.packs.library import standard_library
from clausework.reports.output import Options, rendered
from support import BARE_CORBEL


@pytest.fixture
def rows():
    """A header and two corbels. Under 104 kip and 130 kip, on 117.6 kip: 0.88435 and 1.10544."""
    head = ["mark", "V_u [kip]", "N_uc [kip]", "a_v (in)", "h [in]", "f_c [psi]"]
    others = {name: text for name, text in BARE_CORBEL.items() if name not in [h.split()[0] for h in head]}
    return [
        [*head, *others],
        ["C1", "104", "6.4", "4.5", "15.375", "4000", *others.values()],
        ["C2", "130", "6.4", "4.5", "15.375", "4000", *others.values()],
    ]


@pytest.fixture
def as_csv():
    def as_csv(rows, delimiter=","):
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
        return text.getvalue()

    return as_csv


@pytest.fixture
def check(run, write, as_csv):
    """Checks rows, text or bytes as ACI 318-25 corbels."""

    def check(content, *options, name="s.csv"):
        content = as_csv(content) if isinstance(content, list) else content
        write(name, content.encode() if isinstance(content, str) else content)
        return run("check", name, "--code", "aci318-25", "--type", "corbel", "--no-record", *options)

    return check


@pytest.fixture
def brief(write, as_csv):
    """The JSON, without trails."""

    def brief(content, name="s.csv"):
        content = as_csv(content) if isinstance(content, list) else content
        path = write(name, content.encode() if isinstance(content, str) else content)
        schedule = clausework.check_schedule(path, code="aci318-25", type="corbel")
        return json.loads(rendered(schedule, standard_library(), "json", Options(detail="summary")))

    return brief
