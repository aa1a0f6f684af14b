import html
import io
import re

import pytest
from pypdf import PdfReader

from clausework.base.errors import InputError
from clausework.evaluation.statuses import Status
from clausework.packs.library import Library, standard_library
from clausework.projects.project import check_case
from clausework.reports.calculation import FORMATS, ReportOptions, SummaryTable, render
from support import EXAMPLES, case_in

DIGEST = "0123456789abcdef" * 4
MARKUP = '<script>alert(1)</script> #panic("x") $a$ *b* [c](d) | \\ `e` @f //g'
LONG_SUM = " + ".join(f"{n} * b_{'long' * 2}^2 / 1 in" for n in range(101, 131))
WIDE = f"""
    inputs:
      b_longlong: {{label: Width, unit: in, above: 0}}
      k: {{label: Factor, above: 0, default: "1", assumption: No reduction is taken.}}
    provisions:
      - {{id: a, clause: "1", says: Wide., value: "sqrt(({LONG_SUM}) / (k * 1 in))", standing: unconfirmed}}
      - {{id: enough, clause: "2", says: It is enough., require: a >= 1, caution: Mind the gap.}}
      - {{id: never, clause: "3", says: Only for a great factor., when: k > 5, require: a >= 9}}
"""


@pytest.fixture
def report(write):
    def report(case, format, library=None, units=None, **options):
        library = library or standard_library()
        project = check_case(case_in(write("case.yaml", case)), library, units)
        return render(project, library, format, ReportOptions(**options))

    return report


@pytest.fixture
def wide(pack, report):
    case = {"code": "demo", "checks": [{"mark": "A", "type": "part", "inputs": {"b_longlong": "2 in"}}]}
    return lambda format, **options: report(case, format, Library([pack(WIDE)]), **options)


@pytest.fixture
def opened(browser, write):
    page = browser.new_page(viewport={"width": 900, "height": 900})
    page.fetched = []
    page.on("request", lambda request: page.fetched.append(request.url))

    def opened(content):
        page.goto(write("calc.html", content).as_uri())
        return page

    yield opened
    page.close()


def sheets(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def words(content, format):
    if format == "pdf":
        return " ".join(sheets(content))
    text = content.decode()
    text = (
        re.sub(r"<[^>]*>", " ", text.partition("<body>")[2]) if format == "html" else text.replace("**", "")
    )
    return " ".join(html.unescape(text).split())


def several(corbel, *loads):
    first = corbel["checks"][0]
    checks = [
        first | {"mark": f"K{n}", "inputs": first["inputs"] | {"V_u": v}} for n, v in enumerate(loads, 1)
    ]
    return corbel | {"checks": checks}


@pytest.mark.parametrize("format", FORMATS)
def test_a_calculation_has_its_parts_in_order(report, corbel, format):
    text = words(report(corbel, format, run_digest=DIGEST), format)
    # 0.75 x 800 psi x 14 in x 14 in = 117.6 kip, and 104 / 117.6 = 0.884.
    parts = ["Riverside garage", "ACI 318-25", "PASS", "0.884", "Inputs", "Requirements", "117.6 kip"]
    parts += [
        "not applicable",
        "Attested by AB",
        "Not checked",
        "Working",
        "476.8 kip·in",
        "Program: clausework",
    ]
    parts += [DIGEST, standard_library().ruleset("aci318-25", "corbel").digest, "engineer of record"]
    for part in parts:
        assert part in text
        text = text.partition(part)[2]


def test_every_sheet_says_whose_it_is(report, corbel):
    pages = sheets(report(several(corbel, "90 kip", "120 kip"), "pdf", detail="summary", date="2026-03-04"))
    for number, page in enumerate(pages, 1):
        assert all(
            part in page for part in ("Riverside garage", "2026-03-04", f"Sheet {number} of {len(pages)}")
        )
    marks = [re.search(r"Mark (\w+)", page)[1] for page in pages]
    assert list(dict.fromkeys(marks)) == ["Summary", "K1", "K2"]
    assert "FAIL 2 checks: 1 fail, 1 pass" in pages[0]
    assert re.search(rf"K2: Bracket or corbel {marks.index('K2') + 1}\b", pages[0])


@pytest.mark.parametrize(
    ("units", "paper", "width"), [("us", None, 612), ("si", None, 595), ("si", "letter", 612)]
)
def test_the_paper_follows_the_units_unless_it_is_chosen(report, corbel, units, paper, width):
    content = report(corbel, "pdf", units=units, paper=paper, detail="summary")
    assert round(PdfReader(io.BytesIO(content)).pages[0].mediabox.width) == width
    assert ("355.6 mm" in words(content, "pdf")) == (units == "si")


@pytest.mark.parametrize("format", FORMATS)
def test_what_is_wrong_comes_before_the_inputs(report, corbel, format):
    del corbel["checks"][0]["attest"], corbel["checks"][0]["inputs"]["d_h"]
    top = words(report(several(corbel, "120 kip"), format, detail="summary"), format).partition("Inputs")[0]
    assert all(part in top for part in ("FAIL", "1.020", "Not met", "Missing inputs", "d_h", "For review"))
    assert "PASS" not in top


@pytest.mark.parametrize("format", FORMATS)
def test_even_a_summary_says_what_the_result_rests_on(wide, format):
    text = words(wide(format, detail="summary"), format)
    for part in ("assumed", "No reduction is taken.", "Mind the gap.", "Unconfirmed", "Office provisions"):
        assert part in text
    assert "Working" not in text


def test_only_full_detail_works_through_what_does_not_apply(wide):
    standard, full = (words(wide("md", detail=d), "md").partition("Working")[2] for d in ("standard", "full"))
    assert "great factor" in full and "great factor" not in standard


def test_a_long_equation_wraps_on_paper(wide):
    places = []

    def visit(text, matrix, text_matrix, *_):
        places.extend([matrix[4] + text_matrix[4]] * bool(text.strip()))

    pages = PdfReader(io.BytesIO(wide("pdf"))).pages
    text = "".join(page.extract_text(visitor_text=visit) for page in pages)
    assert all(str(number) in text for number in range(101, 131))
    assert 450 < max(places) < 612 - 39


def test_a_long_equation_wraps_on_screen(wide, opened):
    page = opened(wide("html"))
    assert page.evaluate(
        "[...document.querySelectorAll('html, .equation')].every(e => e.scrollWidth <= e.clientWidth)"
    )


def test_the_page_fetches_nothing_and_each_symbol_leads_to_its_definition(report, corbel, opened):
    case = several(corbel, {"D": "20 kip", "L": "50 kip"}, "=K1.V_u")
    for check in case["checks"]:
        check["assembly"] = "Beam seat"
    page = opened(report(case, "html"))
    assert len(page.fetched) == 1
    assert (
        page.evaluate("[...document.links].filter(a => !document.getElementById(a.hash.slice(1))).length")
        == 0
    )
    assert (
        page.evaluate(
            "(ids => ids.length - new Set(ids).size)([...document.querySelectorAll('[id]')].map(e => e.id))"
        )
        == 0
    )
    page.click('[id="c2-corbel.A_f"] a[data-name="a"]')
    assert "stress block" in page.inner_text(":target")
    page.click('a[data-name="K1.V_u"]')
    assert page.inner_text(":target").startswith("K1")
    assert all(
        part in page.inner_text("main") for part in ("1.2D + 1.6L", "Assembly Beam seat", "weakest part")
    )


def test_a_users_text_stays_text(report, corbel, opened):
    corbel["project"] = dict.fromkeys(corbel["project"], MARKUP) | {"name": f'"; }}</style>{MARKUP}'}
    corbel["checks"][0]["mark"] = MARKUP
    corbel["checks"][0]["attest"]["corbel.bar_stress"]["note"] = MARKUP
    page = opened(report(corbel, "html"))
    assert page.locator("script").count() == 0
    assert page.inner_text("h2").startswith(MARKUP)
    assert f"2026-03-02.{MARKUP}".replace(" ", "") in words(report(corbel, "pdf"), "pdf").replace(" ", "")
    markdown = report(corbel, "md").decode()
    assert "<script" not in markdown
    assert r"\$a\$ \*b\* \[c\](d) \| \\ \`e\`" in markdown


def test_a_schedule_has_its_own_summary_and_short_results(report, corbel):
    rows = [(f"K{n}", 0.5, Status.PASS) for n in range(1, 1100)] + [("Last", None, Status.ERROR)]
    summary, notes = SummaryTable(["Mark", "Utilization", "Verdict"], rows), {"Unused columns": ["Grid"]}
    case = several(corbel, "90 kip", "80 kip")
    text = words(report(case, "pdf", summary=summary, notes=notes, worked_marks=["K1"]), "pdf")
    assert "ERROR 1100 checks: 1 error, 1099 pass" in text
    assert all(part in text for part in ("Unused columns", "K1099 0.500 pass", "Last ERROR"))
    short = text.rpartition("Short results")[2]
    assert "K2" in short and "80 kip" in short and "Working" not in short
    assert text.count("Working") == 1


def test_a_negated_link_is_printed_once_with_a_true_minus_sign(report):
    text = report((EXAMPLES / "assemblies" / "cladding-tie-back.yaml").read_text(encoding="utf-8"), "md")
    line = next(line for line in text.decode().splitlines() if r"P_{\text{y}}=-R_" in line)
    assert line.count("kip") == 1 and "**−" in line


def test_an_unknown_format_is_refused(report, corbel):
    with pytest.raises(InputError, match="format cannot be docx"):
        report(corbel, "docx")
