"""A table pasted into the audit's form."""

from fastapi.testclient import TestClient

from palier.web.app import create_app

TABLE = "Part\tLoad (kN)\tMotion\r\nGIS20\t900\tstatic\r\n"


def sent(file, **fields):
    return TestClient(create_app(), base_url="http://127.0.0.1").post("/audit", files={"file": file}, data=fields)


def test_a_pasted_table_is_audited_and_can_be_downloaded():
    assert "GIS20 fails" in sent(("", b""), pasted=TABLE).text
    assert "GIS20,900,static,fail" in sent(("", b""), pasted=TABLE, kind="csv").text


def test_a_file_and_a_pasted_table_are_not_chosen_between():
    answer = sent(("list.csv", b"Part\nGIS16"), pasted=TABLE)
    assert (answer.status_code, "Remove one" in answer.text) == (422, True)
