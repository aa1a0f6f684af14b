"""The whole connections under examples/assemblies. Expected figures are worked out here, from the sources."""

from math import pi, sqrt

import pytest
import yaml
from pypdf import PdfReader

from support import EXAMPLES

FOLDER = EXAMPLES / "assemblies"
CLADDING, CORBEL = FOLDER / "cladding-tie-back.yaml", FOLDER / "beam-on-corbel.yaml"

FILLET = 0.75 * 0.6 * 70 / sqrt(2)  # kip for each inch of leg and of length
STUD_SHEAR = 0.65 * 4 * pi / 16 * 65
TIE_BACK_SHARE = 0.58 * (60 - 34.7) / (60 - 27.5)
FASTENER, BODY = 1.5 * 15.54 * TIE_BACK_SHARE, 1.6 * 0.58 * 4.433
ROD_WELD = FILLET * 3 / 16 * pi * 0.75
ANGLE = 0.9 * 36 * 6 * (7 / 16) ** 2 / 4 / (3 - 0.94)
BAR_COUPLE = sqrt(0.9 / (1 / 31.68**2 + (5 / 158.4) ** 2))
STIRRUP_SHEAR = 0.66 * 3 * 0.75 * 60 * 1.4  # A_h is a third of A_vf where shear friction governs

# By file: the verdict, the weakest part, and the force on each part with its design strength, in kip.
# A strength of None has no independent figure.
CHAINS = {
    "cladding-tie-back": (
        "fail",
        "rod_weld",
        {
            "panel": (FASTENER, 9.84),
            "studs": (FASTENER, 15.787),
            "plate": (BODY, 0.9 * 36 * 6 * 0.375**2 / 4),
            "rod_weld": (FASTENER, ROD_WELD),
            "rod": (FASTENER, 10.29),
            "angle": (BODY, ANGLE),
            "angle_weld": (FASTENER, FILLET / 4 / sqrt((3 / (25 / 3)) ** 2 + 0.1**2)),
        },
    ),
    "diaphragm-flange": (
        "review",
        "joint",
        {"joint": (178 / 30, 12.1), "weld": (178 / 30, 24.99), "plate": (178 / 30, 32.4 / (3 - 2 / 6))},
    ),
    "diaphragm-to-wall": (
        "fail",
        "deck",
        {
            "deck": (19.1, 12.1),
            "deck_weld": (19.1, 22.47),
            "plate": (19.1, 48.6 / 3.5),
            "wall_weld": (19.1, FILLET),
            "studs": (19.1, STUD_SHEAR),
        },
    ),
    "wall-tension": (
        "review",
        "anchors",
        {
            "bars": (40, 0.9 * 0.88 * 60),
            "upper_weld": (40, FILLET * 5 / 16 * 8),
            "plates": (40, 97.2),
            "lower_weld": (40, FILLET * 5 / 16 * 8),
            "anchors": (40, 43.2),
        },
    ),
    "wall-shear": (
        "review",
        "bars",
        {
            "anchors": (18, 0.75 * 0.93 * 60),
            "angle_weld": (18, FILLET * 3 / 8 * 5),
            "plate": (18, 101.25 / 2.72),
            "c_weld": (18, None),
            "bars": (18, BAR_COUPLE),
        },
    ),
    "moment-frame": (
        "fail",
        "bars",  # 25 in of the 37.1 in that they need; their welds are short by only 0.5%
        {
            "plate": (100, 113.4),
            "weld": (100, FILLET * 3 / 8 * 16),
            "bars": (100, 129.6),
            "bar_welds": (0.6 * 60, 0.75 * 0.6 * 70 * 0.2 * 0.875 * 2 * 3.25),
        },
    ),
    "beam-on-corbel": (
        "pass",
        "corbel",
        {"seat": (100, 0.65 * 240), "corbel": (100, STIRRUP_SHEAR), "hooks": (0, None)},
    ),
}
# What the moment connection needs before its load decides the verdict.
MENDED = {
    "bars": {"l_d": "38 in"},
    "bar_welds": {"l_w": "4 in", "pct_C": 0.24, "pct_Mn": 0.8, "pct_Cu": 0.2, "pct_Ni": 0.1},
}


@pytest.fixture
def check(run, write):
    """Checks an example, with inputs changed by mark. Gives its assembly, and its checks by mark."""

    def check(name, **changes):
        case = yaml.load((FOLDER / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)
        for entry in case["checks"]:
            entry["inputs"] |= changes.pop(entry["mark"], {})
        assert not changes
        result = run("check", write("case.yaml", case), "--format", "json", "--no-record").json()
        (assembly,) = result["assemblies"]
        return assembly, {part["mark"]: part for part in result["checks"]}

    return check


def failing(parts):
    return [mark for mark, part in parts.items() if part["verdict"] == "fail"]


def test_every_example_is_tested():
    assert {path.stem for path in FOLDER.glob("*.yaml")} == set(CHAINS)


@pytest.mark.parametrize("name", CHAINS)
def test_each_part_has_its_force_and_its_strength(check, name):
    verdict, weakest, expected = CHAINS[name]
    assembly, parts = check(name)
    assert (assembly["verdict"], assembly["weakest"], assembly["parts"]) == (verdict, weakest, list(expected))
    ratios = {mark: force / strength for mark, (force, strength) in expected.items() if strength}
    assert {mark: parts[mark]["utilization"] for mark in ratios} == pytest.approx(ratios, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "head", "loads", "broken", "unmoved"),
    [
        ("diaphragm-flange", "joint.V", (360, 366), ["joint", "plate"], []),
        ("diaphragm-to-wall", "deck.V", (48, 49), ["deck"], []),
        ("wall-tension", "bars.N_u", (43, 43.5), ["anchors"], []),
        ("wall-shear", "anchors.V_u", (21.2, 21.3), ["bars"], []),
        ("moment-frame", "plate.N_u", (113, 114), ["plate"], ["bar_welds"]),
        # Wind governs the body, so the panel's weight moves the fasteners alone.
        ("cladding-tie-back", "panel.W_p", (14.5, 14.6), ["panel", "rod_weld"], ["plate", "angle"]),
    ],
)
def test_each_part_follows_the_head_and_the_assembly_fails_with_its_weakest(
    check, name, head, loads, broken, unmoved
):
    mark, load = head.split(".")
    changes = MENDED if name == "moment-frame" else {}
    (held, before), (lost, after) = (
        check(name, **changes, **{mark: {load: f"{size} kip"}}) for size in loads
    )
    assert (held["verdict"], lost["verdict"], failing(after)) == ("review", "fail", broken)
    assert lost["weakest"] in broken
    growth = {mark: after[mark]["utilization"] / before[mark]["utilization"] for mark in before}
    assert growth == pytest.approx({mark: 1 if mark in unmoved else loads[1] / loads[0] for mark in before})


@pytest.mark.parametrize(("live", "verdict", "broken"), [(55, "pass", []), (56, "fail", ["corbel"])])
def test_the_corbel_follows_the_service_reaction(check, live, verdict, broken):
    assembly, parts = check("beam-on-corbel", seat={"V_u": {"D": "30 kip", "L": f"{live} kip"}})
    shear = 1.2 * 30 + 1.6 * live
    assert (assembly["verdict"], failing(parts)) == (verdict, broken)
    assert parts["seat"]["utilization"] == pytest.approx(shear / 156)
    assert assembly["utilization"] == pytest.approx(shear / STIRRUP_SHEAR)


def test_the_one_dead_load_sets_the_restraint_force_too(run, write):
    heavier = write("case.yaml", CORBEL.read_text("utf-8").replace("30 kip", "45 kip"))
    assert "A_n = 0.32 in^2" in run("explain", heavier, "A_n", "--mark", "corbel").stdout  # 14.4 / 45


def test_the_printed_cladding_loads_would_hide_the_failure(check):
    printed = {"rod_weld": {"P_u": "5.05 kip"}, "rod": {"C_u": "5.05 kip", "T_u": "5.05 kip"}}
    assert failing(check("cladding-tie-back")[1]) == ["panel", "rod_weld", "rod"]
    assert failing(check("cladding-tie-back", **printed)[1]) == ["panel"]


def test_the_moment_connection_fails_on_its_lengths_under_any_load(check):
    assert failing(check("moment-frame", plate={"N_u": "1 kip"})[1]) == ["bars", "bar_welds"]


def test_the_roof_needs_sixteen_connections(check):
    verdicts = [check("diaphragm-to-wall", deck={"n_conn": count})[0]["verdict"] for count in (15, 16)]
    assert verdicts == ["fail", "review"]


def test_the_text_lists_the_parts_once_and_names_every_failure(run):
    summary = run("check", FOLDER / "moment-frame.yaml", "--no-record").stdout.split("====")[0]
    assert summary.startswith("FAIL  assembly Moment connection")
    assert summary.count("steel-plate") == 1
    assert "Also failing: bar_welds." in " ".join(summary.split())


def test_explain_follows_the_links_to_the_head(run):
    text = run("explain", FOLDER / "diaphragm-to-wall.yaml", "steel_shear", "--mark", "studs").stdout
    chain = ["V_u = wall_weld.P_u", "P_u = plate.V_u", "V_u = deck.V_u_conn", "deck.V = 76.4 kip, given"]
    places = [text.index(link) for link in chain]
    assert places == sorted(places)


def test_the_pdf_names_the_weakest_part_and_the_source_of_a_link(run, tmp_path):
    run("check", CORBEL, "--no-record", "-o", "calc.pdf")
    pages = ["".join(page.extract_text().split()) for page in PdfReader(tmp_path / "calc.pdf").pages]
    assert "AssemblyBeamoncorbel" in pages[0]
    assert "weakestpartiscorbel" in pages[0]
    assert "9.6kipcomputedfromseat.N_uc" in "".join(pages)


def test_the_record_follows_a_link_after_the_file_is_gone(run, write):
    path = write("case.yaml", CORBEL.read_bytes())
    run("check", path, "--store", "job.db")
    path.unlink()
    shown = " ".join(run("audit", "show", 1, "--store", "job.db", "--trail").stdout.split())
    assert "PASS assembly Beam on corbel" in shown
    assert "N_uc = seat.N_uc = 9.6 kip" in shown
    replayed = run("audit", "replay", 1, "--store", "job.db")
    assert (replayed.exit_code, replayed.stdout.split()[0]) == (0, "SAME")


def test_impact_carries_a_changed_rule_down_the_chain(run, write):
    write("office/pack.yaml", "title: Office\nbased_on: pci-6\nstanding: inherited\nkeep_numbers: true\n")
    rule = write("office/cladding-force.yaml", "change:\n  R_u_wind: {value: 1.2 * R_D + 2 * R_W}\n")
    arguments = ("--from", "pci-6", "--to", "office", "--provisions", rule.parent, "--format", "json")
    parts = {part["mark"]: part for part in run("impact", CLADDING, *arguments).json()["checks"]}
    angle = parts["angle"]
    assert (angle["before"], angle["after"]) == ("review", "fail")
    assert angle["utilization_after"] == pytest.approx(BODY * 2 / 1.6 / ANGLE)
    assert any("R_u_wind" in cause for cause in angle["causes"])
    assert parts["rod"]["utilization_after"] == parts["rod"]["utilization_before"]
