from pathlib import Path

from playwright.sync_api import expect

EXAMPLE = Path(__file__).parents[2] / "examples/press_history.csv"


def test_a_history_leads_to_the_shortlist(page):
    page.goto('/?case={"family":"rod_end"}')
    page.get_by_role("link", name="Loads from a file").click()
    page.set_input_files("[name=file]", EXAMPLE)
    page.get_by_role("button", name="Read the loads").click()
    expect(page.locator("#results svg")).to_contain_text("peak 14 000 N")
    page.get_by_role("link", name="See the parts that fit").click()
    expect(page.locator("#results [data-tally]")).to_contain_text("pass")
    assert "rod_end" in page.url
    assert "14000" in page.url


def test_a_doubt_is_settled_in_the_form(client):
    files = {"file": ("<i>.csv", b"Case,Force\n<b>,2\n")}
    refused = client.post("/duty", files=files)
    assert (refused.status_code, "--unit B=kN" in refused.text) == (422, True)
    read = client.post("/duty", files=files, data={"unit": "B=kN"})
    assert (read.status_code, "2000\xa0N" in read.text) == (200, True)
    assert "<b>" not in read.text
    assert "<i>" not in read.text
    assert client.post("/duty", files=files, data={"rate": "fast"}).status_code == 422
