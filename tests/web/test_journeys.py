"""The page in Chromium. It opens on the corbel whose arithmetic is in tests/support.py."""

import io
import re

import pypdf
import pytest
import yaml
from playwright.sync_api import expect

from clausework.packs.library import standard_library
from support import BARE_CORBEL, EXAMPLES

MARKUP = '<img src=x onerror="alert(1)">'


def verdict(page):
    return page.locator("#verdict .word")


def remark(page, name):
    return page.locator(f"#in-{name}-remark")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def downloaded(page, name):
    with page.expect_download() as download:
        press(page, name)
    return download.value.path().read_bytes()


def saved(page):
    return yaml.load(downloaded(page, "Save"), yaml.BaseLoader)


def open_files(page, *paths):
    page.set_input_files("#chooser", paths)
    expect(page.locator("#notice:has-text('Opened'), #schedule-rows table")).to_be_visible()


def schedule_text(loads):
    inputs = {name: value for name, value in BARE_CORBEL.items() if name != "V_u"}
    rows = [["mark", "code", "type", "V_u [kip]", *inputs]]
    rows += [[mark, "aci318-25", "corbel", load, *inputs.values()] for mark, load in loads.items()]
    return "".join(",".join(row) + "\n" for row in rows)


def test_the_result_follows_the_form_and_is_never_current_when_it_does_not_match(page):
    expect(page.locator("#verdict")).to_contain_text("0.884")
    held = []
    page.route("**/api/live", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/live"):
        page.fill("#in-V_u", "100")
    expect(verdict(page)).to_have_text("…")
    expect(page.locator("#panels .follows")).to_have_css("opacity", "0.35")
    expect(page.locator("#mark-0")).to_have_attribute("data-status", "")
    expect(page.locator("#example")).to_contain_text("values are still the example's")
    page.fill("#in-V_u", "130")
    held[0].continue_()
    expect(page.locator("#verdict")).to_contain_text("1.105")  # 130 / 117.6
    expect(verdict(page)).to_have_text("fail")
    expect(page.locator(".sketch")).to_contain_text("130 kip")

    page.fill("#in-V_u", "80 in")
    expect(remark(page, "V_u")).to_contain_text("is a length")
    expect(verdict(page)).to_have_text("No result")
    expect(page.locator("#panels .follows")).to_have_css("opacity", "0.35")
    page.fill("#in-V_u", "")
    expect(verdict(page)).to_have_text("incomplete")
    expect(remark(page, "V_u")).to_contain_text("Needed")

    page.fill("#in-V_u", "104")
    page.fill("#in-A_sc", "2-#5")
    expect(page.locator(".unmet")).to_contain_text("A_sc of at least 1.25 in²")


def test_a_lost_server_leaves_no_verdict(page):
    page.route("**/api/live", lambda route: route.abort(), times=1)
    page.fill("#in-V_u", "130")
    expect(page.locator("#verdict")).to_contain_text("does not answer")
    press(page, "Try again")
    expect(verdict(page)).to_have_text("fail")


def test_units_change_the_results_and_not_what_was_typed(page):
    page.select_option("#units", "si")
    expect(page.locator("#panels")).to_contain_text("523.1 kN")  # 117.6 x 4.44822
    page.fill("#in-b_w", "355.6 mm")
    page.fill("#in-V_u", "100")
    inputs = saved(page)["checks"][0]["inputs"]
    assert (inputs["b_w"], inputs["V_u"]) == ("355.6 mm", "100 kip")


def test_a_symbol_leads_to_its_clause_what_it_uses_and_what_uses_it(page):
    page.click("#tab-working")
    page.locator("#steps a[data-name=A_sc_req]").first.click()
    inspector = page.locator("#inspector")
    expect(inspector).to_contain_text(
        re.compile("1.243 in².*16.5.5.1.*Uses.*A_vf.*Used by.*primary_steel", re.S)
    )
    inspector.get_by_role("button", name="A_vf").click()
    expect(inspector.locator("h2")).to_have_text("A_vf = 1.651 in²")
    held = []
    page.route("**/api/explain", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/explain"):
        page.fill("#in-V_u", "52")
    expect(inspector.locator("h2")).to_have_css("opacity", "0.35")
    held[0].continue_()
    expect(inspector.locator("h2")).to_have_text("A_vf = 0.8254 in²")
    expect(page.locator("#steps")).to_contain_text("0.8254")
    inspector.get_by_role("link", name="Clause").click()
    expect(page.locator(".sought .name").first).to_have_text("A_vf")


def test_an_attestation_needs_a_typed_name_and_lapses_with_its_inputs(page):
    for name in ("front_anchorage", "bar_stress", "stirrup_layout"):
        page.wait_for_selector("[data-phase=current]")
        press(page, f"Judge {name}")
        expect(page.locator("#attest-by")).to_have_value("")
        press(page, "It is met")
        expect(page.locator("#dialog")).to_be_visible()
        page.fill("#attest-by", "AB")
        press(page, "It is met")
    expect(verdict(page)).to_have_text("pass")
    assert all(len(made["seen"]) == 8 for made in saved(page)["checks"][0]["attest"].values())
    page.fill("#in-A_sc", "4-#6")
    expect(verdict(page)).to_have_text("review")
    expect(page.locator("#panels")).to_contain_text("The inputs have changed since AB")
    press(page, "Undo")
    expect(verdict(page)).to_have_text("pass")


def test_a_part_that_passes_shows_that_its_file_does_not(page):
    open_files(page, EXAMPLES / "assemblies" / "beam-on-corbel.yaml")
    expect(page.locator("#notice")).to_contain_text("aliases are separate copies")
    page.set_viewport_size({"width": 400, "height": 760})
    page.click("#tab-inputs")
    page.click("#mark-2")
    page.fill("#in-l_e", "4")
    expect(verdict(page)).to_have_text("fail")
    page.click("#mark-0")
    expect(verdict(page)).to_have_text("pass")
    expect(page.locator("#verdict .overall")).to_contain_text("fail", ignore_case=True)
    expect(page.locator("#verdict .overall")).to_be_in_viewport()


def test_the_old_form_goes_while_that_of_an_opened_file_is_fetched(page):
    held = []
    page.route("**/aci318-25/bearing-connection/form", lambda route: held.append(route), times=1)
    open_files(page, EXAMPLES / "assemblies" / "beam-on-corbel.yaml")
    expect(verdict(page)).to_have_text("pass")
    expect(page.locator("#form input")).to_have_count(0)
    held[0].continue_()
    expect(page.locator("#in-V_u-D")).to_have_value("30")


def test_service_loads_links_lists_and_an_assembly_survive_a_reload_and_a_save(page, run, write):
    page.click("#in-V_u-kinds")
    expect(page.locator("#in-V_u-D")).to_have_value("")
    page.fill("#in-V_u-D", "20")
    page.fill("#in-V_u-L", "50")
    expect(remark(page, "V_u")).to_have_text("= 104 kip under 1.2D + 1.6L")
    page.fill("#assembly", "Seat")
    page.select_option("#code", "pci-6")
    expect(page.locator("#notice")).to_contain_text("C1 is kept as you typed it")
    page.select_option("#type", "weld-group")
    page.fill("#in-P_y", "=C1.V_u")
    expect(remark(page, "P_y")).to_contain_text("104 kip")
    count = page.locator(".items tr:has(input)").count()
    press(page, "Add an item to welds")
    for name, text in {"x_1": "9", "y_1": "0", "x_2": "9", "y_2": "100 mm"}.items():
        page.fill(f"#in-welds-{count + 1}-{name}", text)
    page.reload()
    expect(page.locator("#panels")).to_contain_text("The weakest part is W1")
    shown = page.locator("#verdict .utilization b").inner_text()

    case = saved(page)
    corbel, welds = case["checks"]
    assert corbel["inputs"]["V_u"] == {"D": "20 kip", "L": "50 kip"}
    assert welds["inputs"]["welds"][-1] == {"x_1": "9 in", "y_1": "0 in", "x_2": "9 in", "y_2": "100 mm"}
    result = run("check", write("seat.yaml", case), "--format", "json", "--no-record").json()
    assert result["assemblies"][0]["parts"] == ["C1", "W1"]
    assert f"{result['checks'][1]['utilization']:.3f}" == shown


def test_two_editions_stand_side_by_side_and_switching_drops_nothing(page):
    page.fill("#in-l_brg", "5.5")
    before = saved(page)["checks"]
    page.click("#tab-compare")
    page.select_option("#compare-with", "aci318-14")
    expect(page.locator(".sides .card")).to_contain_text(["ACI 318-25", "ACI 318-14"])
    expect(page.locator("#sides")).to_contain_text("6.4 kip → 20.8 kip")  # 0.2 x 104
    press(page, "Switch to ACI 318-14")
    expect(page.locator("#code")).to_have_value("aci318-14")
    after = saved(page)
    assert (after["code"], after["checks"]) == ("aci318-14", before)


def test_an_input_that_the_type_does_not_take_stays_in_view_with_its_error(page, corbel, write):
    corbel["checks"][0]["inputs"]["Vu"] = "90 kip"
    open_files(page, write("slip.yaml", corbel))
    expect(remark(page, "Vu")).to_contain_text("Did you mean V_u?")
    press(page, "Remove Vu")
    expect(verdict(page)).to_have_text("pass")


def test_capacity_and_design(page):
    open_files(page, EXAMPLES / "corbel.yaml")
    page.click("#tab-design")
    press(page, "Find the capacity")
    expect(page.locator("#capacity")).to_contain_text(re.compile("V_u = 117.6 kip.*section_size"))
    page.fill("#only-A_sc", "2..6, #6")
    press(page, "Find the design")
    press(page, "Use the lightest design")
    expect(page.locator("#in-A_sc")).to_have_value("3-#6")  # 1.243 in^2 needed, at 0.44 a bar
    expect(verdict(page)).to_have_text("review")
    expect(page.locator("#capacity")).not_to_contain_text("117.6")


def test_the_pdf_is_recorded_and_users_text_stays_text(page, corbel, write):
    corbel["project"]["name"] = corbel["checks"][0]["mark"] = corbel["checks"][0]["assembly"] = MARKUP
    corbel["checks"][0]["attest"]["corbel.bar_stress"]["note"] = MARKUP
    open_files(page, write("garage.yaml", corbel))
    expect(page.locator("#verdict")).to_contain_text(MARKUP)
    for tab, content in (("working", "#steps .step"), ("compare", ".sides")):
        page.click(f"#tab-{tab}")
        page.wait_for_selector(content)
        expect(page.locator("main img")).to_have_count(0)
    text = "".join(
        sheet.extract_text() for sheet in pypdf.PdfReader(io.BytesIO(downloaded(page, "PDF"))).pages
    )
    page.get_by_role("link", name="of the record").click()
    assert page.locator(".digest").inner_text() in text
    expect(page.locator("#view-record td").first).to_have_text(MARKUP)
    press(page, "Replay as recorded")
    expect(page.locator("#finding")).to_contain_text("the same as those recorded")
    page.get_by_role("link", name="All runs").click()
    press(page, "Verify the record")
    expect(page.locator("#finding")).to_contain_text("The record is whole")
    expect(page.locator("main img")).to_have_count(0)


def test_a_dropped_schedule_is_sorted_and_a_row_opens_in_the_form(page):
    text = schedule_text({"C10": "60", "C2": "130", "C3": "heavy", "C1": "100"})
    page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "level-2.csv"));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }""",
        text,
    )
    marks = page.locator("#schedule-rows td button")
    expect(marks).to_have_text(["C3", "C2", "C1", "C10"])
    press(page, "Mark")
    expect(marks).to_have_text(["C1", "C2", "C3", "C10"])
    page.reload()
    press(page, "1 fail")
    expect(marks).to_have_text(["C2"])
    assert b"C10" in downloaded(page, "CSV")
    press(page, "C2")
    expect(page.locator("#verdict")).to_contain_text(re.compile("fail.*C2.*1.105"))


def test_a_case_file_opens_together_with_the_schedule_that_it_names(page, write):
    cover = write("job.yaml", "schedule: rows/level-2.csv\ninputs: {s: 0.7 in, d_agg: 1 in}\n")
    open_files(page, write("level-2.csv", schedule_text({"C1": "100"})), cover)
    expect(page.locator("#schedule-rows .card")).to_contain_text("FAIL")  # on the shared spacing


def test_provisions_and_edition_differences_can_be_browsed(page):
    page.get_by_role("link", name="Provisions").click()
    page.fill("#search", "primary tension steel")
    page.get_by_role("link", name="corbel.primary_steel").click()
    expect(page.locator(".sought")).to_contain_text("16.5.5.1")
    page.get_by_role("link", name="Editions").click()
    page.select_option("#diff-from", "aci318-14")
    expect(page.locator(".entry:has-text('corbel.N_uc_design') .marked")).to_contain_text("0.2")


def test_the_keyboard_is_enough(page):
    def tab_to(id, key="Tab"):
        for _ in range(120):
            page.keyboard.press(key)
            if page.evaluate("document.activeElement.id") == id:
                return
        pytest.fail(f"{id} cannot be reached")

    tab_to("in-V_u")
    page.keyboard.type("110")
    expect(page.locator("#verdict")).to_contain_text("0.935")
    tab_to("skip", "Shift+Tab")
    page.keyboard.press("Enter")
    tab_to("trace-rule-section_size")
    page.keyboard.press("Enter")
    expect(page.locator("#inspector")).to_contain_text("Used by")
    page.keyboard.press("Escape")
    expect(page.locator("#trace-rule-section_size")).to_be_focused()
    tab_to("judge-corbel.bar_stress")
    page.keyboard.press("Enter")
    page.keyboard.type("AB\n")
    expect(page.locator("#panels")).to_contain_text("Attested by AB")
    expect(page.locator("[id='judge-corbel.bar_stress']")).to_be_focused()
    tab_to("tab-result", "Shift+Tab")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#steps")).to_contain_text("16.5.5.1")


def test_at_400_pixels_nothing_spills_and_the_verdict_stays_in_view(page):
    page.set_viewport_size({"width": 400, "height": 760})
    spills = """[...document.querySelectorAll("html, .view, #form, #panels")]
        .some(element => element.scrollWidth > element.clientWidth)"""
    tabs = {
        "inputs": "#in-l_e",
        "result": ".values",
        "working": "#steps .step",
        "compare": ".sides",
        "design": "#vary",
    }
    for tab, content in tabs.items():
        page.click(f"#tab-{tab}")
        page.locator(content).last.scroll_into_view_if_needed()
        expect(verdict(page)).to_be_in_viewport()
        assert not page.evaluate(spills), tab
    views = {
        "Schedule": ".drop",
        "Provisions": "#reading .entry",
        "Editions": "#changes .block",
        "Record": "#runs p",
    }
    for view, content in views.items():
        page.get_by_role("link", name=view, exact=True).click()
        page.wait_for_selector(content)
        assert not page.evaluate(spills), view


def test_the_form_of_every_type_opens_with_a_result_and_a_field_for_each_input(page):
    # In the page, since a round trip for each step would take most of the time.
    choose = """async ([code, type]) => {
        const find = (selector) => document.querySelector(selector);
        const set = (id, value) => Object.assign(find(id), {value}).dispatchEvent(new Event("change"));
        const until = async (selector) => {
            const end = Date.now() + 20000;
            while (!find(selector) && Date.now() < end) await new Promise(done => setTimeout(done, 5));
        };
        if (find("#code").value !== code) {
            set("#code", code);
            await until(`#form[data-form^="${code} "]`);
        }
        set("#type", type);
        await until(`[data-phase=current] #form[data-form="${code} ${type}"]`);
        const fields = [...document.querySelectorAll(".inputs .field")].map(field => field.dataset.name);
        return [find("#verdict .word").textContent, fields];
    }"""
    library = standard_library()
    for code in library.codes():
        for type in library.types(code):
            word, fields = page.evaluate(choose, [code, type])
            assert word in ("pass", "review", "computed"), (code, type)
            assert sorted(fields) == sorted(library.ruleset(code, type).inputs)
    expect(page.locator(".mark")).to_have_count(1)
