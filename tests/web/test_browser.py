"""The page in Chromium. The `page` fixture fails a test on any console error or request off the machine."""

import json
from pathlib import Path
from urllib.parse import urlencode

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

import palier

ROOT = Path(__file__).parents[2]
AT_REST = {"family": "rod_end", "load": {"radial": "5 kN"}, "motion": {"type": "static"}, "require": {"bore": "16 mm"}}
# FLI GLF-1C, p. A15: GIS16 has C0 = 32 kN, all of which a constant load may use.
OVERLOADED = AT_REST | {"load": {"radial": "40 kN"}, "require": {"bore": "16 mm", "maker": "fli"}}

# FLI GLF-1C, p. A8, example 1: GIS16 lasts about 32 500 h.
TYPED = {
    "load.radial": "2 kN",
    "motion.swing": "20",
    "motion.frequency": "150",
    "temperature": "50 °C",
    "require.bore": "16",
    "require.life": "25000 h",
}
PICKED = {"family": "rod_end", "motion.type": "swing"}
TICKED = ["load.direction=alternating", "temperature", "require.gender=female"]


def address(case=AT_REST, **more):
    return "/?" + urlencode({"case": json.dumps(case), **more}, doseq=True)


def follow(page, target):
    with page.expect_navigation():
        (page.locator(target) if isinstance(target, str) else target).first.click()


def press(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def download(page, target, folder):
    with page.expect_download() as started:
        target.click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


@pytest.mark.parametrize(
    ("language", "first", "report", "passes"),
    [
        ("EN", "What does the joint do?", "Report (PDF)", "GIS16 passes"),
        ("FR", "Que fait la liaison ?", "Justification (PDF)", "GIS16 convient"),
    ],
)
def test_from_the_first_question_to_a_downloaded_report(page, tmp_path, language, first, report, passes):
    page.goto("/")
    follow(page, page.get_by_role("link", name=language, exact=True))
    expect(page.locator("#asked")).to_have_text(first)
    for _ in range(15):
        if page.locator("#done").count():
            break
        question = page.get_attribute("#question", "data-question")
        if question in PICKED:
            follow(page, f'button[value="{PICKED[question]}"]')
        elif question in TYPED:
            page.fill("#value", TYPED[question])
            press(page, "Enter")
        elif question == "checklist":
            for box in page.locator(", ".join(f'[type=checkbox][value="{tick}"]' for tick in TICKED)).all():
                box.check()
            follow(page, "#question .primary")
        else:
            follow(page, "button[name=unknown]")
    expect(page.locator("#done h2")).to_be_focused()

    saved = download(page, page.locator('a[href^="case.yaml"]'), tmp_path)
    assert palier.load_case(saved).facts["temperature.max"] == 50
    names = page.locator(".shortlist .who > .name").all_inner_texts()
    assert names == [c.designation for c in palier.select(saved).candidates if c.variant_of is None][: len(names)]

    follow(page, page.get_by_role("link", name="GIS16", exact=True))
    expect(page.locator("#summary")).to_contain_text(passes)
    expect(page.locator("svg.sketch")).to_contain_text("D = 42 mm")
    expect(page.locator(".decides > details > summary .yours").first).to_be_visible()
    assert download(page, page.get_by_role("link", name=report), tmp_path).read_bytes().startswith(b"%PDF")
    assert passes in download(page, page.get_by_role("link", name=".md"), tmp_path).read_text("utf-8")


def test_from_a_failed_part_to_the_answer_that_caused_it_and_on_to_a_pass(page):
    page.goto(address(OVERLOADED))
    page.locator("#funnel summary", has_text="Radial load too high for the housing").click()
    follow(page, page.get_by_role("button", name="GIS16", exact=True))
    expect(page.locator("#summary")).to_contain_text("GIS16 fails")
    failure = page.locator(".checks > li").first
    expect(failure.locator(".account b")).to_have_text("Radial load too high for the housing")
    answer = failure.get_by_label("Radial load")
    expect(answer).to_have_value("40 kN")
    answer.fill("20 kN")
    press(page, "Enter")
    expect(page.locator("#summary")).to_contain_text("GIS16 passes")
    expect(page.locator('[data-key="load.radial"] b')).to_have_text("20 kN")


def test_the_steps_open_by_keyboard_and_without_a_script(browser, server):
    with browser.new_context(base_url=server, java_script_enabled=False, locale="en-GB") as context:
        page = context.new_page()
        page.goto(address(OVERLOADED, view="part", part="GIS16"))
        failure = page.locator(".checks > li").first
        expect(failure.locator(".step", has_text="Static load rating").first).to_contain_text("FLI GLF-1C, p. A15")
        expect(failure.get_by_label("Temperature")).to_be_hidden()
        failure.locator("summary", has_text="Temperature factor").press("Enter")
        failure.locator("summary", has_text="Temperature (highest)").press("Enter")
        page.keyboard.press("Tab")
        page.keyboard.type("80 °C")
        press(page, "Enter")
        expect(page.locator('[data-key="temperature"] b')).to_have_text("80 °C")
        expect(page.locator("#summary")).to_contain_text("GIS16 fails")


def test_the_shortlist_follows_the_typing(page):
    page.goto(address(edit="load.radial"))
    before, passing = page.url, page.inner_text("#passing")
    assert int(passing) > 0
    page.fill("#value", "900 kN")
    expect(page.locator("#passing")).to_have_text("0")
    page.fill("#value", "900")
    expect(page.locator("#field-error")).to_contain_text("has no unit")
    expect(page.locator("#passing")).to_have_text(passing)
    expect(page.locator("#value")).to_be_focused()
    assert page.url == before


def test_by_keyboard_alone_with_an_error_beside_the_field_and_back(page):
    page.refusals = 1
    page.goto("/")
    for question in ("family", "motion.type"):
        expect(page.locator(f'[data-question="{question}"] #asked')).to_be_focused()
        for key in ("Tab", "ArrowDown", "ArrowUp"):
            page.keyboard.press(key)
        press(page, "Enter")
    expect(page.locator("#value")).to_be_focused()
    page.keyboard.type("<script>alert(1)</script>")
    press(page, "Enter")
    expect(page.locator("#question .error")).to_contain_text("<script>alert(1)</script>")
    expect(page.locator("#value")).to_be_focused()
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type("5 kN")
    press(page, "Enter")
    expect(page.locator(".answers b")).to_have_text(["rod end", "at rest", "5 kN"])

    follow(page, '[data-key="motion.type"] .remove')
    expect(page.locator(".answers b")).to_have_text(["rod end", "5 kN"])
    page.go_back()
    expect(page.locator(".answers b")).to_have_count(3)


def test_back_shows_no_tick_that_the_results_leave_out(page):
    page.goto(address())
    page.check('[value="load.direction=alternating"]')
    follow(page, "#question .primary")
    page.go_back()
    expect(page.locator('[data-question="checklist"]')).to_be_visible()
    expect(page.locator("#question :checked")).to_have_count(0)


def test_results_that_could_not_follow_the_typing_are_hidden(page):
    page.goto(address(edit="load.radial"))
    page.route("**/preview?*", lambda route: route.fulfill(body="A proxy's own page"))
    page.fill("#value", "900 kN")
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator("#results")).to_be_hidden()


def test_one_click_applies_advice(page):
    page.goto(address(AT_REST | {"load": {"radial": "90 kN"}}))
    expect(page.locator("#passing")).to_have_text("0")
    expect(page.locator(".advice-box")).to_contain_text("No part meets these together")
    follow(page, page.get_by_role("link", name="Apply"))
    assert int(page.inner_text("#passing")) > 0


def test_ranking_units_comparison_and_why_not(page):
    page.goto(address())
    with page.expect_navigation():
        page.select_option("[name=rank]", "margin")
    follow(page, page.get_by_role("link", name="inch"))
    best = [candidate.designation for candidate in palier.select(AT_REST, rank="margin").candidates[:2]]
    expect(page.locator(".shortlist tbody").first).to_contain_text("0.6299 ×")  # 16 mm
    expect(page.locator("#compare")).to_be_disabled()
    for box in page.locator("[name=with]").all()[:2]:
        box.check()
    follow(page, "#compare")
    expect(page.locator(".comparison thead .name")).to_have_text(best)

    follow(page, ".back")
    page.fill("#why-not", "gis 12")
    press(page, "Enter")
    expect(page.locator("#summary")).to_contain_text("GIS12 fails")


def test_the_catalogue_is_searched_while_typing(page):
    page.goto("/?view=catalogue")
    page.fill("[name=text]", "gis")
    page.fill("[name=bore]", "16")
    found = ["GIS16", "GIS16", "GISW16", "GIS16x1.5", "GISW16x1.5"]  # FLI's, then FLURO's
    expect(page.locator("#results .name")).to_have_text(found)
    page.reload()
    expect(page.locator("#results .name")).to_have_text(found)


def test_opening_an_assembly_and_adding_a_detail(page):
    page.goto("/")
    with page.expect_navigation():
        page.set_input_files("[type=file]", ROOT / "cases/tie_rod.yaml")
    page.select_option("[name=edit]", "author")
    follow(page, page.get_by_role("button", name="Add"))
    page.fill("#value", "<b>Design office</b>")
    press(page, "Enter")
    expect(page.locator("[data-key=author] b")).to_have_text("<b>Design office</b>")
    follow(page, page.get_by_role("link", name="GKAW12 + GKLAW12"))
    expect(page.locator("[id^=member-] svg.sketch")).to_have_count(2)
    expect(page.locator("#results .card").first.locator(".portrait svg")).to_have_count(1)


def test_a_list_is_audited_and_its_findings_downloaded(page, tmp_path):
    listed = tmp_path / "list.csv"
    listed.write_text("Part,Load (kN),Motion\nGIS16,5,static\nGIS16,500,static\nHex nut M16,,\n")
    page.goto("/?view=audit")
    page.set_input_files("[type=file]", listed)
    page.get_by_role("button", name="Audit").click()
    expect(page.locator(".findings .badge")).to_have_text(["pass", "fail", "n/a"])
    workbook = load_workbook(download(page, page.get_by_role("button", name="Download .xlsx"), tmp_path))
    assert [row[3] for row in workbook.active.values][1:] == ["pass", "fail", "n/a"]

    page.set_input_files("[type=file]", ROOT / "cases/pivot.yaml")
    expect(page.locator(".findings")).to_have_count(0)


@pytest.mark.parametrize("lang", ["en", "fr", "de"])
def test_every_view_fits_a_phone(page, lang):
    page.set_viewport_size({"width": 360, "height": 740})
    views = [
        {},
        {"edit": "family"},
        {"view": "part", "part": "GIKR16-PB"},
        {"view": "comparison", "with": ["GIS16", "GKIW16", "GIKR16-PB"]},
        {"view": "catalogue"},
        {"view": "audit"},
    ]
    for view in views:
        page.goto(address(lang=lang, **view))
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, view


def test_the_widest_shortlist_keeps_its_verdicts_in_its_card(page):
    cam = {"family": "track_roller", "load": {"radial": "2.5 kN"}, "motion": {"speed": "300 rpm"}}
    page.goto(address(cam, lang="fr", units="inch", top=40))
    for width in range(360, 1500, 40):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.eval_on_selector("#results .card", "card => card.scrollWidth <= card.clientWidth"), width
