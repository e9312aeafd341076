"""What matters, on a part's page."""

import json

ROLLING = {"load": {"radial": "2 kN"}, "motion": {"velocity": "1 m/s"}, "require": {"life": "5000 h"}}


def part_page(client, case):
    return client.get("/", params={"case": json.dumps(case), "view": "part", "part": "NUTR25"}).text.replace(
        "\xa0", " "
    )


def test_it_has_every_influence_the_faults_and_the_chart_with_its_table(client):
    page = part_page(client, ROLLING)
    for said in (
        "27 % less life",
        "10 K hotter: the same life",
        "(Too hot)",
        "NUTR25 passes</text>",
        "Passes at 1 m/s",
    ):
        assert said in page


def test_a_part_at_rest_has_no_chart(client):
    page = part_page(client, {"load": {"radial": "2 kN"}, "motion": {"type": "static"}})
    assert ("What each figure does" in page, "The chart as a table" in page) == (True, False)
