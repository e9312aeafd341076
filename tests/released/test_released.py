"""What was written against the release at 0e941bc, or stored with it, still works. The data here never changes."""

import csv
import runpy
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

import palier
from palier.operations.loading import knowledge_of
from palier.operations.rule_validation import check_rules
from palier.web.app import create_app

HERE = Path(__file__).parent
COMPANY = HERE / "company"


def rows(name):
    with (HERE / name).open(encoding="utf-8", newline="") as stream:
        return list(csv.reader(stream))


def test_the_released_surface_is_all_there():
    released = (HERE / "surface.txt").read_text("utf-8").splitlines()
    today = runpy.run_path(str(HERE / "surface.py"))["surface"]()
    assert len(released) > 500
    assert [line for line in released if line not in today] == []


@pytest.mark.parametrize("path", ["/", "/openapi.json", "/?view=catalogue", "/?view=audit", "/static/page.css"])
def test_the_pages_addresses_answer(path):
    assert TestClient(create_app()).get(path).status_code == 200


def test_the_made_up_companys_files_load_and_their_example_holds():
    assert check_rules(COMPANY, COMPANY).problems == []
    listed = palier.rules(lang="fr", rules=COMPANY, catalogue=COMPANY)
    own = [rule.title for rule in listed.rules if "company" in rule.file and rule.kind == "check"]
    assert own and all(title in "".join(p.read_text("utf-8") for p in COMPANY.rglob("*.yaml")) for title in own)


def test_a_case_may_still_use_the_french_title_of_a_word():
    fields = knowledge_of().form.fields
    read = [(fields[key].read(spelling)[fields[key].name], word) for key, spelling, word in rows("words.csv")]
    assert len(read) > 50
    assert [(found, word) for found, word in read if found not in (word, (word,))] == []


def test_a_designation_that_named_one_part_names_it_still():
    knowledge = knowledge_of()
    named = [(name, maker) for maker, *names in rows("designations.csv") for name in names]
    assert len(named) > 3000
    assert [
        name for name, maker in named if knowledge.catalogue.text(knowledge.find_part(name), "maker") != maker
    ] == []
