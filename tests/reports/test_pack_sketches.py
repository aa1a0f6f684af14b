"""The sketches that come with the packs."""

from functools import cache
from xml.etree import ElementTree

import pytest

from clausework import check
from clausework.evaluation.result import Result
from clausework.evaluation.row import Row
from clausework.packs.library import standard_library
from clausework.packs.sketches import read_sketch
from clausework.quality.examples import read_examples
from clausework.reports.sketch import sketch_svg
from clausework.reports.sketch.figures import views_of
from support import ROOT

LIBRARY = standard_library()
SKETCHED = sorted(
    f"{path.parent.name}/{path.name.removesuffix('.sketch.yaml')}"
    for path in (ROOT / "provisions").glob("*/*.sketch.yaml")
)
MAIN_INPUTS = {
    "aci318-25/corbel": "V_u N_uc a_v b_w h d A_sc A_h",
    "cp65/base-plate": "N M b d d_prime l_b c t",
    "cp65/corbel": "V T a_v b h d l_c h_tip w l_b A_s A_sh",
    "cp65/half-joint": "V N a_v b h d l_p A_s A_sh A_sv",
    "cp65/nib": "V l_n h bar s_b A_sv",
    "cp65/socket-base": "N M H_D a b h t z gap A_sB A_sA A_sv",
    "elkady-2013/insulated-wall-corbel": "V_u a_v b h d d_f s_f A_s n_f alpha",
    "kriz-raths-1965/corbel": "V_u H a_v b d h_1 w l_b edge A_s A_v",
    "mattock-1976/corbel": "V_u N_u a_v b h d A_s A_h",
    "pci-6/cazaly-hanger": "V_u N_u l_p g c s b b_1 h l_bar A_s A_n A_vf",
    "pci-6/column-base": "b_c h_c t X Y d_o h_ef d_e1 d_e2 d_e3 d_e4 A_s",
    "pci-6/corbel": "V_u N_u a b h d w b_p A_s A_h",
    "pci-6/corbel-strut-tie": "V_u N_u a b h d h_c c_c A_s A_s_mp A_s_mn",
    "pci-6/dapped-end": "V_u N_u a b H D h d l_s l_sh A_s A_h A_v A_sh A_sh_prime",
    "pci-6/ledge": "V_u N_u a b h b_l h_l d d_s s d_e b_t A_s A_sh A_l",
    "pci-6/loov-hanger": "V_u N_u alpha b h_pl h d A_sh A_n",
    "pci-6/steel-corbel": "V_u N_u a l_e w b_confined s h A_s",
    "pci-6/stud-group": "N_u V_u X Y d_e3 d_o h",
    "pci-6/weld-group": "P_y a",
}


def ruleset_of(name):
    return LIBRARY.ruleset(*name.split("/"))


def from_template(name, **changes):
    return check(*name.split("/"), {**ruleset_of(name).template, **changes})


@cache
def sketch_of(code, type):
    return read_sketch(LIBRARY, LIBRARY.ruleset(code, type))


def figures(result):
    sketch = sketch_of(result.ruleset.code, result.ruleset.type)
    return [f for _, view in views_of(sketch, result.row) for f in view]


def named(result):
    """A dimension keeps its symbol only if it spans the length that it names."""
    return {f.shape.of: f.shape.form for f in figures(result) if f.caption.symbol}


@pytest.mark.parametrize("name", SKETCHED)
def test_every_example_is_drawn_and_each_dimension_spans_what_it_names(name):
    ruleset = ruleset_of(name)
    assert not read_sketch(LIBRARY, ruleset).problems
    results = {
        e.name: Result(Row(ruleset, e.givens)) for e in read_examples(LIBRARY, ruleset) if not e.refused
    }
    for example, result in {"template": from_template(name), **results}.items():
        svg = sketch_svg(result, LIBRARY)
        assert svg, example
        assert ElementTree.fromstring(svg).find(".//{*}path") is not None, example
        assert [f.shape.of for f in figures(result) if f.shape.of and not f.caption.symbol] == [], example


@pytest.mark.parametrize(("name", "inputs"), MAIN_INPUTS.items())
def test_the_main_inputs_are_labelled(name, inputs):
    assert set(inputs.split()) <= set(named(from_template(name)))


@pytest.mark.parametrize("name", ["pci-6/stud-group", "pci-6/column-base"])
@pytest.mark.parametrize(("distance", "form"), [("6 in", "dimension"), ("300 in", "label"), ("none", None)])
def test_a_near_edge_is_dimensioned_and_a_far_one_is_noted(name, distance, form):
    assert named(from_template(name, d_e1=distance)).get("d_e1") == form


def test_a_ledge_too_long_to_draw_still_states_its_spacing():
    assert named(from_template("pci-6/ledge", s="200 in"))["s"] == "label"


def test_every_stud_and_weld_is_drawn():
    studs = figures(from_template("pci-6/stud-group", n_x=3, X="8 in"))
    centres = {f.points[0] for f in studs if f.shape.form == "circle"}
    assert {(round(x / 0.0254, 6), round(y / 0.0254, 6)) for x, y in centres} == {
        (x, y) for x in (-4, 0, 4) for y in (-2, 2)
    }
    assert sum(f.shape.style == "weld" for f in figures(from_template("pci-6/weld-group"))) == 3


def test_a_reaction_is_written_on_the_side_away_from_the_beam():
    drawing = ElementTree.fromstring(sketch_svg(from_template("pci-6/dapped-end"), LIBRARY))
    (reaction,) = (
        text
        for text in drawing.findall(".//{*}text")
        if "100 kip" in " ".join("".join(text.itertext()).split())
    )
    assert reaction.get("text-anchor") == "end"
