"""The page, as the server writes it."""

import html
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import palier
from palier.operations.loading import knowledge_of
from palier.web.address import Address
from palier.web.rendering import STATIC, Screen, bar_length
from palier.web.views import VIEWS
from palier_explain.style import Style

ROOT = Path(__file__).parents[2]
CASES = sorted((ROOT / "cases").rglob("*.yaml"))
AT_REST = {"family": "rod_end", "load": {"radial": "5 kN"}, "motion": {"type": "static"}}
MARKUP = "\"'><script>alert(1)</script>"


def query(case=AT_REST, **more):
    return {"case": json.dumps(case), **more}


def case_in(response):
    return json.loads(response.url.params["case"])


def link(response, pattern):
    return html.unescape(re.search(pattern, response.text)[1])


def text_of(response, identifier):
    inner = re.search(rf'id="{identifier}"[^>]*>(.*?)</(p|b)>', response.text, re.DOTALL)[1]
    return html.unescape(re.sub("<[^>]*>", "", inner))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_a_case_file_opens_leads_to_its_checks_and_downloads_unchanged(client, path, tmp_path):
    opened = client.post("/open?lang=fr&units=inch", files={"file": (path.name, path.read_bytes())})
    selection = palier.select(path)
    listed = selection.candidates or selection.assemblies
    assert int(text_of(opened, "passing")) == sum(found.verdict == "pass" for found in listed)

    checks = client.get(link(opened, r'<td class="who">\s*<a class="name" href="([^"]+)"'))
    assert f'id="summary" class="banner {listed[0].verdict}"' in checks.text

    (tmp_path / "saved.yaml").write_bytes(client.get(link(opened, r'href="(case\.yaml[^"]+)"')).content)
    assert palier.load_case(tmp_path / "saved.yaml").facts == palier.load_case(path).facts


def test_each_listed_assembly_leads_to_its_own_parts(client):
    duty = yaml.safe_load((ROOT / "cases/carriage.yaml").read_text("utf-8"))
    links = re.findall(r'<td class="who">\s*<a class="name" href="([^"]+)"', client.get("/", params=query(duty)).text)
    assemblies = palier.select(duty).assemblies
    assert len(links) == len(assemblies) > 1
    for address, assembly in zip(links, assemblies, strict=True):
        part = assembly.parts[0]
        assert f"part={part.designation}&amp;maker={part.maker}" in client.get(html.unescape(address)).text


def test_a_part_that_is_not_listed_says_why(client):
    small = client.get("/", params=query(AT_REST | {"load": {"radial": "50 kN"}}, view="part", part="gis 16"))
    assert "GIS16 fails" in text_of(small, "summary")
    left_hand = client.get("/", params=query(view="part", part="GILS16"))
    assert "GILS16 passes" in text_of(left_hand, "summary")
    assert "left" in text_of(left_hand, "left-out")


def test_brackets_give_steps_and_one_end_of_a_range(client):
    steps = "[{radial: 2 kN, share: 70 %}, {radial: 4 kN, share: 30 %}]"
    answered = client.get("/answer", params={"question": "load.steps", "value": steps})
    assert case_in(answered)["load"]["steps"][1] == {"radial": "4 kN", "share": "30 %"}
    assert f'value="{steps}"' in client.get(answered.url.copy_add_param("edit", "load.steps")).text
    limited = client.get("/answer", params={"question": "require.outer", "value": "{max: 50 mm}"})
    assert "≤ 50 mm" in limited.text


def test_readings_from_diagrams_go_when_the_duty_or_the_part_changes(client):
    duty = AT_REST | {"family": "spherical", "part": "GE50-UK-2TS", "factors": {"f_p": "0.29"}}

    def keeps(question, value):
        return "factors" in case_in(client.get("/answer", params=query(duty, question=question, value=value)))

    assert [keeps("load.radial", "5 kN"), keeps("title", "Ram"), keeps("factors.f_v", "0.9")] == [True] * 3
    assert [keeps("load.radial", "9 kN"), keeps("part", "GE30-UK"), keeps("checklist", "environment.dirt=dusty")] == [
        False
    ] * 3
    removal = link(client.get("/", params=query(duty)), r'class="remove" href="([^"]+)" title="Remove: motion"')
    assert case_in(client.get(removal)).keys() == {"family", "load", "part"}


def test_a_bad_case_in_the_address_can_be_mended_on_the_page(client):
    response = client.get("/", params=query({"famly": "bush", "load": {"radial": "25"}}))
    assert response.status_code == 422
    response = client.get(link(response, r'class="remove" href="([^"]+)" title="Remove: famly"'))
    assert (response.status_code, case_in(response)) == (422, {"load": {"radial": "25"}})
    assert '"25 kN"' in text_of(response, "field-error")


@pytest.mark.parametrize(
    ("path", "content", "status", "cure"),
    [
        ("/open", b"title: a\nload: {radial: 25}", 422, "sent.csv, line 2: load.radial"),
        ("/open", b"notes: " + b"x" * 2000 + b"\ntitle: " + "é".encode() * 1500, 422, "too long for an address"),
        ("/open", b" " * (256 * 1024 + 1), 413, "256 kB"),
        ("/audit", b"", 422, "is empty"),
        ("/audit", b"PK\x03\x04 not a workbook", 422, "sent.csv"),
        ("/audit", None, 422, "Choose one"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_a_bad_file_is_refused_beside_its_field(client, path, content, status, cure):
    response = client.post(path, params=query(), files=None if content is None else {"file": ("sent.csv", content)})
    assert response.status_code == status
    assert cure in text_of(response, "file-error")


def test_a_list_past_the_limit_gets_413(client):
    response = client.post("/audit", files={"file": ("list.csv", b" " * (20 * 1024 * 1024 + 1))})
    assert response.status_code == 413


def test_an_audit_can_take_the_case_as_its_duty(client):
    def verdict(**fields):
        sent = {"file": ("list.csv", b"Designation\nGIS16")}
        return client.post("/audit", params=query(), files=sent, data={"kind": "json", **fields}).json()["verdict"]

    assert (verdict(), verdict(share="on")) == ("open", "pass")


def test_markup_in_any_field_stays_text(client):
    noted = AT_REST | {"title": MARKUP, "part": MARKUP}
    names = ["lang", "units", "rank", "passed", "pending", "edit", "part", "maker", "with", "text", "bore"]
    responses = [
        *(client.get("/", params=query(noted, view=view) | {name: MARKUP}) for view in VIEWS for name in names),
        *(client.get("/", params=query({key: MARKUP})) for key in (MARKUP, "family", "temperature")),
        *(client.get(path, params={"question": "family", "value": MARKUP}) for path in ("/answer", "/preview")),
        client.get("/report", params=query(AT_REST | {"title": MARKUP}, kind="html")),
        client.post("/audit", files={"file": (f"{MARKUP}.csv", f"Designation,{MARKUP[1:]}\n{MARKUP[1:]},1".encode())}),
    ]
    assert {response.status_code for response in responses} == {200, 422}
    assert [str(r.url) for r in responses if "<script>alert" in r.text or "&lt;script&gt;" not in r.text] == []
    assert all("default-src 'none'" in response.headers["content-security-policy"] for response in responses)


KEYS = st.sampled_from([*knowledge_of().form.fields, "load", "checklist", "format", "expect", "", "a." * 400])
WORDS = st.sampled_from(["2 kN", "static", "16", "true", "tie_rod", "GIS16", "{max: 1}", "[", "²", "\x00", *VIEWS])
VALUES = st.recursive(
    WORDS | st.text(max_size=4) | st.none(), lambda v: st.lists(v, max_size=2) | st.dictionaries(KEYS, v, max_size=2)
)
NAMES = st.sampled_from(["view", "part", "maker", "with", "top", "edit", "rank", "pending", "passed", "value", "bore"])


def test_no_address_gets_a_500(client):
    @settings(max_examples=120)
    @given(
        st.sampled_from(["/", "/answer", "/preview", "/case.yaml"]),
        st.dictionaries(KEYS, VALUES, max_size=2),
        KEYS,
        st.dictionaries(NAMES, WORDS | KEYS, max_size=3),
    )
    def served(path, case, question, more):
        assert client.get(path, params=query(case, question=question, **more)).status_code in (200, 422)

    served()


def test_a_margin_bar_crosses_its_limit_at_zero():
    lengths = [bar_length(margin) for margin in (-1, -0.01, 0, 0.01, 1, 15, 1e9)]
    assert lengths == sorted(lengths)
    assert lengths[1] < lengths[2] < lengths[3]
    assert (lengths[2], lengths[4], lengths[-1]) == (20, 40, 100)  # Five doublings, from a half to sixteen.


def test_each_drawing_is_named_after_a_field_or_one_of_its_words():
    knowledge = knowledge_of()
    fields = knowledge.form.fields
    drawn = {path.stem for path in (STATIC / "drawings").iterdir()}
    assert drawn <= {*fields, *(f"{key}.{word}" for key, field in fields.items() for word in field.words)}
    families = next(topic for topic in knowledge.guidance.topics if topic.field.key == "family").spec.answers
    assert drawn >= {"motion.swing", "motion.tilt", "load.direction.alternating", *(f"family.{f}" for f in families)}


def test_each_series_with_dimensions_has_a_sketch_that_shows_them():
    knowledge = knowledge_of()
    catalogue, screen = knowledge.catalogue, Screen(Address(Style()), knowledge)
    rows = {(catalogue.cell(row, "maker"), catalogue.cell(row, "series")): row for row in range(len(catalogue))}
    for row in rows.values():
        if sizes := [size for name in ("bore", "outer", "width") if (size := catalogue.cell(row, name))]:
            labels = " ".join(
                "".join(text.itertext()) for text in ElementTree.fromstring(screen.sketch(row)).iterfind(".//{*}text")
            )
            assert {float(number) for number in re.findall(r"= ([\d.]+)\smm", labels)} >= set(sizes)


def test_not_knowing_the_rest_of_the_checklist_keeps_its_ticks(client):
    ticks = ["load.direction=alternating", "load.axial"]
    response = client.get("/answer", params=query(question="checklist", value=ticks, unknown="1"))
    assert case_in(response)["load"].items() >= {"direction": "alternating", "axial": "unknown"}.items()


@pytest.mark.parametrize(
    "view", [{}, {"view": "part", "part": "GIS16"}, {"view": "comparison", "with": ["GIS16", "GIS20"]}]
)
def test_a_verdict_comes_with_what_it_rests_on(client, view):
    asked = query(question="load.radial", value="1 kN", **view)
    page, preview = (client.get(path, params=asked) for path in ("/", "/preview"))
    assert "temperature 20" in page.text
    assert ('id="tentative"' in page.text, 'id="tentative"' in preview.text) == (False, True)


def test_in_inches_a_cases_bare_size_stays_metric_and_a_searched_one_is_in_inches(client):
    response = client.get("/", params=query({"require.bore": 16}, units="inch", edit="require.bore"))
    assert link(response, r'id="value" name="value" value="([^"]*)"') == "16 mm"
    assert ">GE25-ZO<" in client.get("/", params={"view": "catalogue", "units": "inch", "bore": "1"}).text


def test_an_error_names_its_field_as_the_page_does(client):
    response = client.get("/answer", params=query(question="load.radial", value="5", lang="fr"))
    assert text_of(response, "field-error").startswith('Charge radiale "5"')


def test_an_audit_points_to_the_forms_own_fields_and_they_cure_it(client):
    def audit(**fields):
        listed = b"Part,Load (kN),Motion,Effort bizarre\nGIS16,5,static,0.1 kN\nGIS12,,,\n"
        return client.post("/audit", files={"file": ("list.csv", listed)}, data=fields).text

    assert "“Ignore” D" in audit()
    assert not re.search(r" --[a-z]", audit())
    cures = [{}, {"ignore": "D"}, {"column": "A, load.axial=D"}]
    assert ["badge pass" in audit(**cure) for cure in cures] == [False, True, True]


def test_on_a_phone_an_empty_shortlist_points_to_the_advice(client):
    assert "<u>What to change</u>" in client.get("/", params=query(AT_REST | {"require": {"bore": "13 mm"}})).text


def test_an_unknown_fact_is_shown_in_the_pages_language(client):
    page = client.get("/", params={"lang": "fr", "case": '{"load": {"radial": "2 kN", "axial": "unknown"}}'}).text
    words = re.sub(r"<[^>]*>", " ", page).split()
    assert ("inconnu" in words, "unknown" in words) == (True, False)


@pytest.mark.parametrize(
    ("name", "view"), [("hg1/ge50_do", {"view": "part", "part": "GE50-DO"}), ("tie_rod", {"view": "assembly"})]
)
def test_each_repeated_step_leads_to_the_one_place_where_it_unfolds(client, name, view):
    duty = yaml.safe_load((ROOT / f"cases/{name}.yaml").read_text("utf-8"))
    text = client.get("/", params=query(duty | {"expect": None}, **view)).text
    anchors, links = re.findall(r'id="(step-[^"]+)"', text), set(re.findall(r'href="#(step-[^"]+)"', text))
    assert len(anchors) == len(set(anchors))
    assert links
    assert links <= set(anchors)
    assert len(text) < 600_000


def test_a_step_of_the_funnel_opens_into_all_that_it_removed(client):
    step = max(palier.select(AT_REST).funnel[1:], key=lambda step: step.removed)
    first = client.get("/", params=query())
    whole = client.get(link(first, rf'href="([^"#]*with={step.checks[0]}&[^"#]*)#removed'))
    listed = re.search(r"<details open data-check.*?</details>", whole.text, re.DOTALL)[0]
    assert listed.count('name="part"') == step.removed > 24


def test_a_comparison_names_where_the_parts_part_ways(client):
    page = client.get(
        "/", params=query(AT_REST | {"load": {"radial": "25 kN"}}, view="comparison", **{"with": ["GIS12", "GIS16"]})
    )
    assert "GIS12 fails and GIS16 passes because of the static load rating" in page.text


def test_a_suffix_that_makes_a_design_choice_holds_on_the_page_and_in_its_report(client):
    duty = {"load": {"radial": "5 kN"}, "motion": {"swing": "30 deg", "frequency": "6 /min"}}
    checked = palier.check(duty, "GE20-DO-C2")
    assert checked.conditions != palier.check(duty, "GE20-DO").conditions
    page = client.get("/", params=query(duty, view="part", part="GE20-DO-C2"))
    assert f'id="summary" class="banner {checked.verdict}"' in page.text
    assert "part=GE20-DO-C2" in link(page, r'href="(report[^"]+)"')
    assert palier.compare(duty, ["GE20-DO-C2", "GE20-DO"]).parts[0].conditions == checked.conditions
