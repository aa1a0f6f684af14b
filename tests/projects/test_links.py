import pytest

PART = """
    inputs:
      P: {label: Force, unit: kip, at_least: 0}
      R: {label: Strength, unit: kip, above: 0}
      gain: {label: Gain, above: 0, default: 2}
    provisions:
      - {id: P_out, clause: "1", says: s, unit: kip, value: gain * P}
      - {id: holds, clause: "2", says: s, require: P <= R, failure: brittle}
    """


@pytest.fixture
def chain(run, write, pack):
    def chain(*arguments, **parts):
        checks = [{"mark": mark, "assembly": "Joint", "inputs": inputs} for mark, inputs in parts.items()]
        path = write("case.yaml", {"code": "demo", "type": "part", "checks": checks})
        command, *rest = arguments or ("check", "--format", "json", "--no-record")
        return run(command, path, *rest, "--provisions", pack(PART))

    return chain


def three(load):
    """Listed against the load path. The weld takes 2 P, and the studs 4 P + 1 kip."""
    return {
        "studs": {"P": "=W-1.P_out + 1 kip", "R": "41 kip"},
        "W-1": {"P": "=007.P_out", "R": "100 kip"},
        "007": {"P": load, "R": "100 kip"},
    }


@pytest.mark.parametrize(("load", "verdict", "ratio"), [("10 kip", "pass", 1), ("11 kip", "fail", 45 / 41)])
def test_each_part_follows_the_load_and_the_assembly_its_weakest(chain, load, verdict, ratio):
    (assembly,) = chain(**three(load)).json()["assemblies"]
    assert assembly["parts"] == ["007", "W-1", "studs"]
    assert (assembly["verdict"], assembly["weakest"], assembly["failure"]) == (verdict, "studs", "brittle")
    assert assembly["utilization"] == pytest.approx(ratio)


def test_the_trail_and_explain_follow_a_link(chain):
    studs = chain(**three("10 kip")).json()["checks"][0]
    assert studs["inputs"]["P"] == {
        "value": 41,
        "unit": "kip",
        "origin": "linked",
        "from": "=W-1.P_out + 1 kip",
    }
    assert (studs["trail"][0]["id"], studs["trail"][0]["substituted"]) == ("link.P", "40 kip + 1 kip")
    text = chain("explain", "holds", "--mark", "studs", **three("10 kip")).stdout
    assert "007.P = 10 kip, given" in text


def test_a_value_that_could_not_be_worked_out_is_not_replaced_by_a_default(chain):
    middle = {"P": "1 kip", "R": "5 kip", "gain": "=A.P / A.R"}
    checks = chain(A={"R": "5 kip"}, B=middle, C={"P": "=B.P_out", "R": "5 kip"}).json()["checks"]
    assert [check["verdict"] for check in checks] == ["incomplete"] * 3


def test_a_linked_value_outside_the_range_is_out_of_scope(chain):
    checks = chain(A={"P": "1 kip", "R": "5 kip"}, B={"P": "=A.P - A.R", "R": "5 kip"}).json()["checks"]
    assert checks[1]["verdict"] == "out_of_scope"


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("=B.P_out", "A -> B -> A"),
        ("=A.R", "A -> A"),
        ("=C.P", "no check marked C"),
        ("=B.Pout", "Did you mean P_out?"),
        ("=B.gain", "P is a force, but =B.gain is a plain number"),
        ("=P_out", "=MARK.NAME"),
    ],
)
def test_a_faulty_link_is_refused_with_its_line(chain, link, message):
    done = chain(A={"P": link, "R": "5 kip"}, B={"P": "=A.P", "R": "5 kip"})
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr
    assert "case.yaml:7:" in done.stderr
