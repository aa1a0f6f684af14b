"""The docs page that sets the insulated-wall corbel method beside the thesis's seven tests."""

import csv
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import clausework

PAGE = "wall-corbel-tests.md"
PLOT = "wall-corbel-tests.svg"
TARGET_KIP = 42

# Specimen A2 as the thesis designs it in Appendix A. No other specimen's dimensions are in its text.
APPENDIX_A = {
    "V_u": f"{TARGET_KIP} kip",
    "V_ser": "28 kip",
    "V_sus": "20 kip",
    "a_v": "5 in",
    "b": "10 in",
    "h": "14 in",
    "d": "12 in",
    "A_s": "4-#3",
    "x_1": "3.81 in",
    "x_2": "1.81 in",
    "s_f": "6 in",
    "d_f": "15 in",
    "n_f": "2",
    "A_f": "0.11 in^2",
    "alpha": "46 deg",
    "f_c": "8 ksi",
    "w_c": "150 pcf",
    "f_fu_star": "110 ksi",
    "E_f": "5890 ksi",
    "C_E": "0.7",
}
FIT = {
    "described": "Described",
    "similar": "Not described; A2's dimensions stand in",
    "none": "Not described",
}


@dataclass(frozen=True)
class Prediction:
    """Loads in kip."""

    cracking: float
    short_term: float
    design: float


@dataclass(frozen=True)
class Specimen:
    """One test. Loads are in kip, and the concrete strength in ksi."""

    name: str
    hanger: str
    f_c: float
    cracked: float
    failed: float
    mode: str
    fit: str
    why: str
    predicted: Prediction | None


def predict(f_c: str) -> Prediction:
    """Run the Appendix A corbel in this concrete: as designed, and with new ties and no factors."""
    inputs = {**APPENDIX_A, "f_c": f_c}
    design = clausework.check("elkady-2013", "insulated-wall-corbel", inputs).values
    new = clausework.check("elkady-2013", "insulated-wall-corbel", {**inputs, "C_E": "1"}).values
    return Prediction(
        cracking=design["V_crack"].to("kip").value,
        short_term=new["phi_V_n"].to("kip").value / new["phi"].value,
        design=design["phi_V_n"].to("kip").value,
    )


def specimens() -> list[Specimen]:
    lines = Path(__file__).with_suffix(".csv").read_text("utf-8").splitlines()
    return [
        Specimen(
            name=row["specimen"],
            hanger=row["hanger"],
            f_c=float(row["f_c_ksi"]),
            cracked=float(row["cracked_kip"]),
            failed=float(row["failed_kip"]),
            mode=row["mode"],
            fit=row["fit"],
            why=row["why"],
            predicted=None if row["fit"] == "none" else predict(f"{row['f_c_ksi']} ksi"),
        )
        for row in csv.DictReader(line for line in lines if not line.startswith("#"))
    ]


INK, FAINT, BAR, NOMINAL, DESIGN = "#222", "#ddd", "#b9c0c7", "#c2500a", "#1463a5"
WIDTH, TOP, ROW, PIXELS_PER_KIP = 760, 50, 34, 3.6
FAILURE_LEFT, CRACKING_LEFT = 110, 520


def _text(x: float, y: float, words: str, anchor: str = "start", weight: str = "normal") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" font-weight="{weight}">{words}</text>'


def _bar(x: float, y: float, length: float) -> str:
    return f'<rect x="{x:.1f}" y="{y - 9:.1f}" width="{length:.1f}" height="18" fill="{BAR}"/>'


def _diamond(x: float, y: float, solid: bool) -> str:
    fill = NOMINAL if solid else "white"
    return (
        f'<path d="M{x:.1f} {y - 7:.1f}l7 7-7 7-7-7z" fill="{fill}" stroke="{NOMINAL}" stroke-width="1.8"/>'
    )


def _dot(x: float, y: float, solid: bool) -> str:
    fill = DESIGN if solid else "white"
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="5.5" fill="{fill}" stroke="{DESIGN}" stroke-width="1.8"/>'


def _axis(left: float, bottom: float, greatest: int, title: str) -> list[str]:
    parts = [_text(left, TOP - 16, title, weight="bold")]
    for load in range(0, greatest + 1, 20):
        x = left + load * PIXELS_PER_KIP
        parts += [
            f'<path d="M{x:.1f} {TOP}V{bottom}" stroke="{FAINT}"/>',
            _text(x, bottom + 16, str(load), "middle"),
        ]
    return parts


def _row(test: Specimen, y: float) -> list[str]:
    parts = [_text(12, y + 4, test.name, weight="bold"), _text(40, y + 4, test.mode)]
    for left, load in ((FAILURE_LEFT, test.failed), (CRACKING_LEFT, test.cracked)):
        parts += [_bar(left, y, load * PIXELS_PER_KIP), _text(left + 5, y + 4, f"{load:g}")]
    if test.predicted is None:
        return [*parts, _text(FAILURE_LEFT + test.failed * PIXELS_PER_KIP + 8, y + 4, "no prediction")]
    solid = test.fit == "described"
    return [
        *parts,
        _dot(FAILURE_LEFT + test.predicted.design * PIXELS_PER_KIP, y, solid),
        _diamond(FAILURE_LEFT + test.predicted.short_term * PIXELS_PER_KIP, y, solid),
        _diamond(CRACKING_LEFT + test.predicted.cracking * PIXELS_PER_KIP, y, solid),
    ]


def plot(tests: Sequence[Specimen]) -> str:
    bottom = TOP + ROW * len(tests)
    key, height = bottom + 46, bottom + 86
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}"',
            f' width="{WIDTH}" height="{height}"',
            f' font-family="sans-serif" font-size="13" fill="{INK}" role="img">',
            "<title>Tested and predicted loads of the insulated-wall corbels</title>",
            '<rect width="100%" height="100%" fill="white"/>',
            *_axis(FAILURE_LEFT, bottom, 100, "Failure load, kip"),
            *_axis(CRACKING_LEFT, bottom, 60, "First crack, kip"),
            *(part for index, test in enumerate(tests) for part in _row(test, TOP + ROW * (index + 0.5))),
            _bar(FAILURE_LEFT, key - 4, 24),
            _text(FAILURE_LEFT + 32, key, "Test"),
            _diamond(FAILURE_LEFT + 110, key - 4, True),
            _text(FAILURE_LEFT + 124, key, "Predicted, with no factors"),
            _dot(FAILURE_LEFT + 320, key - 4, True),
            _text(FAILURE_LEFT + 334, key, "Design strength"),
            _text(FAILURE_LEFT, key + 24, "Open marks borrow the dimensions of A2, and are only a guide."),
            "</svg>\n",
        ]
    )


def _table_row(test: Specimen) -> str:
    def cell(write: Callable[[Prediction], str]) -> str:
        if test.predicted is None:
            return "–"
        return write(test.predicted) if test.fit == "described" else f"({write(test.predicted)})"

    cells = [
        test.name,
        f"{test.f_c:g}",
        test.mode,
        f"{test.failed:g}",
        cell(lambda loads: f"{loads.short_term:.1f}"),
        cell(lambda loads: f"{test.failed / loads.short_term:.2f}"),
        cell(lambda loads: f"{loads.design:.1f}"),
        f"{test.cracked:g}",
        cell(lambda loads: f"{loads.cracking:.1f}"),
    ]
    return f"| {' | '.join(cells)} |"


def page(tests: Sequence[Specimen]) -> str:
    a2 = next(test for test in tests if test.fit == "described")
    assert a2.predicted is not None
    breakouts = [test.failed for test in tests if test.mode == "breakout"]
    cracks = [test.cracked for test in tests]
    results = "\n".join(map(_table_row, tests))
    fits = "\n".join(
        f"| {', '.join(test.name for test in alike)} | {hanger} | {FIT[fit]} | {why} |"
        for (hanger, fit, why), alike in groupby(tests, lambda test: (test.hanger, test.fit, test.why))
    )
    return f"""\
# The insulated-wall corbel against its tests

Elkady (2013) loaded {len(tests)} full-size corbels on insulated walls to failure. The method of
`elkady-2013` describes **one of them, {a2.name}**, so the tests do not validate it. clausework works out
the predictions below each time these docs are built.

![Tested and predicted loads at failure and at first cracking]({PLOT})

- **With no factors, the method overestimates {a2.name}.** It gives {a2.predicted.short_term:.1f} kip, and
  the ties broke at {a2.failed:g} kip. The method takes the strength of a straight bar, and they broke at a
  bend.
- **The design strength is below every test.** The thesis's corbel, in its specified concrete, has
  {predict(APPENDIX_A["f_c"]).design:.1f} kip against a target of {TARGET_KIP} kip. The thesis prints 53 kip
  because it [leaves out the environmental factor](source-errors/research.md). Short tests of new ties
  cannot show what that factor allows for, nor creep rupture.
- **Breakout ended {len(breakouts)} of the {len(tests)} tests,** at {min(breakouts):g} to {max(breakouts):g}
  kip. The method does not calculate it, so every check lists it for review.
- **The wall cracks before the corbel.** The predicted load is for the corbel's own section. In every
  test the first crack was in the wall, at {min(cracks):g} to {max(cracks):g} kip.

## Results

Loads are in kip, and the ratio is of the failure load to the prediction. Figures in brackets borrow the
dimensions of {a2.name}.

| Specimen | f_c, ksi | Mode | Failed at | Predicted | Ratio | Design | First crack | Predicted crack |
| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: |
{results}

## Which specimens the method describes

| Specimen | Hung on | The method | Why |
| --- | --- | --- | --- |
{fits}

## Method and source

Each prediction is a check of `insulated-wall-corbel` with the dimensions of the thesis's Appendix A and the
specimen's measured concrete strength. The predicted failure load is `M_n / a_v` with `C_E` = 1, since the
ties were new. The design strength is `phi_V_n` with `C_E` = {APPENDIX_A["C_E"]}. The cracking load is
`V_crack`. The other specimens' dimensions are in drawings that were not available, and the sorting of the
specimens is model-labelled.

The test results are from M. Elkady, *Precast Concrete Insulated Wall Panel Corbels without Thermal
Bridging*, thesis, University of Nebraska, 2013, Table 6 and section 4.3. Where those two differ, the
concrete strengths are the text's (the table seems to swap A1 and B1), and the failure load of A2 is the
table's (the text has 74.8 kip). Cracks were looked for every 5 kip, and all but A2 and B2 had some before
loading.
"""


def pages() -> dict[str, str]:
    """The generated files, by their path under docs/."""
    tests = specimens()
    return {PAGE: page(tests), PLOT: plot(tests)}
