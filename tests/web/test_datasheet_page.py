"""A part by its datasheet, on the page and through the API."""

import json

DUTY = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}}


def test_the_api_checks_a_datasheet_when_no_part_is_named(client):
    for load, verdict in (("21 kN", "pass"), ("19 kN", "fail")):
        case = DUTY | {"datasheet": {"name": "M-8", "family": "rod_end", "breaking_load": load}}
        assert client.post("/api/check", json=case).json()["verdict"] == verdict


def test_an_unknown_part_leads_to_its_figures_and_its_verdict(page):
    from playwright.sync_api import expect

    page.goto("/?view=part&part=Acme <M-8>&case=" + json.dumps(DUTY))
    page.click("#enter-figures")
    expect(page.locator('[name="datasheet.name"]')).to_have_value("Acme <M-8>")
    page.select_option('[name="datasheet.family"]', "rod_end")
    page.fill('[name="datasheet.breaking_load"]', "9000")
    page.refusals = 1
    page.click("#datasheet button")
    expect(page.locator("#datasheet-error")).to_contain_text("has no unit")
    expect(page.locator('[name="datasheet.family"]')).to_have_value("rod_end")
    page.fill('[name="datasheet.breaking_load"]', "9000 lbf")
    page.click("#datasheet button")
    expect(page.locator("#summary")).to_contain_text("Acme <M-8> passes")


def test_the_form_sends_back_what_the_case_holds(page):
    from playwright.sync_api import expect

    sheet = {"family": "Bushing", "bore": 20, "width": 20, "max_pressure": "10 MPa", "temperature": {"max": "30 °C"}}
    page.goto(
        "/?view=datasheet&units=inch&case=" + json.dumps(DUTY | {"datasheet": sheet | {"media": ["oil", "water"]}})
    )
    before = page.locator("#summary").inner_text()
    page.click("#datasheet button")
    page.wait_for_url("**20+mm**")
    expect(page.locator("#summary")).to_have_text(before)
    assert "fails" in before  # 5000 / (20 × 20) = 12.5 N/mm²
