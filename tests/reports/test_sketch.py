import re
from xml.etree import ElementTree

import pytest

from clausework.packs.library import Library
from clausework.projects.project import check_case
from clausework.quality.lint import lint
from clausework.reports.sketch import sketch_svg
from support import case_in

PLATE = """
    inputs:
      b: {label: Width, unit: in, above: 0}
      h: {label: Height, unit: in, above: 0}
      n: {label: Columns of studs, kind: count, at_least: 1}
      P: {label: Load, unit: kip, at_least: 0}
    provisions:
      - {id: strength, clause: "1", says: It holds., require: P <= n * b * h * 1 ksi}
    template: {b: 12 in, h: 4 in, n: 3, P: 5 kip}
"""
OUTLINE = "{rectangle: [[0, 0], [b, h]]}"


@pytest.fixture
def draw(pack, write):
    def draw(*shapes, values="{}", units=None, **inputs):
        write(
            "demo/part.sketch.yaml",
            f"values: {values}\nviews:\n- shapes:\n" + "\n".join(f"  - {s}" for s in shapes),
        )
        library = draw.library = Library([pack(PLATE)])
        check = {"mark": "</title><script>", "type": "part", "inputs": {"b": "12 in", "h": "4 in"} | inputs}
        case = case_in(write("case.yaml", {"code": "demo", "checks": [check]}))
        svg = sketch_svg(check_case(case, library, units).checks[0], library)
        return svg and ElementTree.fromstring(svg)

    return draw


def texts(svg):
    return [
        " ".join(words) for text in svg.findall(".//{*}text") if (words := "".join(text.itertext()).split())
    ]


def test_it_is_to_scale(draw):
    numbers = list(
        map(float, re.findall(r"-?[\d.]+", draw(OUTLINE, h="101.6 mm").find(".//{*}path").get("d")))
    )
    assert numbers[4] / numbers[5] == pytest.approx(-3, rel=1e-3)


def test_shapes_repeat_over_a_grid_and_each_has_its_own_condition(draw):
    stud = "{circle: [i * 1 in, j * 1 in], diameter: 0.5 in, when: i + j > 2}"
    svg = draw(OUTLINE, stud, values='{i: cut(n), j: "cut(i, 2)"}', n="3")
    assert len(svg.findall(".//{*}circle")) == 3 * 2 - 1


def test_a_shape_whose_input_is_missing_is_left_out(draw):
    shapes = OUTLINE, "{force: [0, h], angle: -90 deg, of: P}", "{circle: [i * 1 in, 0], diameter: 1 in}"
    assert texts(draw(*shapes, values="{i: cut(n)}", P="5 kip")) == ["P = 5 kip"]
    svg = draw(*shapes, values="{i: cut(n)}")
    assert (texts(svg), svg.findall(".//{*}circle")) == ([], [])
    assert draw("{rectangle: [[0, 0], [n * b, h]]}") is None


def test_a_dimension_states_only_what_it_spans(draw):
    right, wrong = (f"{{dimension: [[0, 0], [{end}, 0]], side: below, of: b}}" for end in ("b", "b / 2"))
    assert texts(draw(OUTLINE, right, wrong, units="si")) == ["152.4 mm", "b = 304.8 mm"]


def test_text_stays_text(draw):
    svg = draw(OUTLINE, '{label: [0, 0], text: "<b>&amp;"}')
    assert texts(svg) == ["<b>&amp;"]
    assert svg.find("{*}title").text == "Sketch of </title><script>"


@pytest.mark.parametrize(
    ("shape", "kind"),
    [
        ("{circle: [P, 0], diameter: 1 in}", "dimension-clash"),
        ("{circle: [width, 0], diameter: 1 in}", "unknown-name"),
        ("{circle: [0, 0]}", "bad-shape"),
        ("{circle: [0, 0, 0], diameter: 1 in}", "bad-shape"),
        ("{circle: [b +, 0], diameter: 1 in}", "syntax"),
        ("{circle: [0, 0], diameter: 1 in, colour: red}", "unknown-key"),
        ("{dimension: [[0, 0], [b, 0]], side: below, of: P}", "dimension-clash"),
    ],
)
def test_a_faulty_shape_is_left_out_and_lint_names_its_line(draw, shape, kind):
    svg = draw(OUTLINE, shape)
    assert [element.tag.rpartition("}")[2] for element in svg.find("{*}g")] == ["path"]
    assert [(p.kind, p.place.line) for p in lint(draw.library, "demo")] == [(kind, 5)]


def test_a_sketch_that_is_not_yaml_stops_nothing(draw):
    assert draw("{[") is None
    assert lint(draw.library, "demo")[0].place.file.endswith("part.sketch.yaml")


@pytest.mark.parametrize("code", ["aci318-25", "aci318-14"])
def test_the_corbel_has_its_loads_dimensions_and_bars(corbel, write, code):
    library = Library()
    inputs = corbel["checks"][0]["inputs"]
    inputs = {name: inputs[name] for name in inputs if name in library.ruleset(code, "corbel").inputs}
    case = case_in(write("c.yaml", {"code": code, "checks": [{"type": "corbel", "inputs": inputs}]}))
    svg = ElementTree.fromstring(sketch_svg(check_case(case, library).checks[0], library))
    assert {"Vu = 104 kip", "av = 4.5 in", "d = 14 in", "hedge = 8 in", "Asc = 6-#5"} <= set(texts(svg))
